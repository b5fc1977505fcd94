#pragma once

#include "core/closure/digraph.h"
#include "core/support/progress.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

// The two keyword formats of MineLib. In both, % starts a comment and blocks count from 0.
namespace pitwright {

struct MineLibProblem {
    std::vector<double> values;
    std::vector<std::size_t> valueLines;
};

/// In lower case. Some files write OBJECTIVE FUNCTION for OBJECTIVE_FUNCTION.
std::string mineLibKeywordOf(std::string_view line);

/// Reads a .upit or .cpit. Throws Error unless each of its NBLOCKS blocks has one value.
MineLibProblem readMineLibProblem(const std::filesystem::path& file);

/// Reads a .prec as arcs between rows. Throws Error unless each block has one line. Empty if
/// cancelled.
std::optional<Digraph> readMineLibPrecedence(const std::filesystem::path& file,
                                             std::span<const Vertex> rowOfBlock,
                                             std::vector<std::string>& warnings,
                                             const Progress& progress);

} // namespace pitwright
