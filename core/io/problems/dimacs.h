#pragma once

#include "core/io/problems/problem_reader.h"

namespace pitwright {

/// The max, min and asn formats of the first DIMACS challenge. Arcs keep the file's order. In a min
/// file, a negative capacity with a lower bound of 0 means none.
GraphProblem readDimacs(const std::filesystem::path& file);

} // namespace pitwright
