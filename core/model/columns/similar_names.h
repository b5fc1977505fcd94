#pragma once

#include "core/model/table.h"
#include "core/support/doubt.h"

namespace pitwright {

/// Where a category that no setting names differs from one of the `named` codes only in its accents
/// or its gaps, as "OXIDO" does from "Óxido".
std::optional<Doubt> doubtOfSimilarNames(const Table& table, const Attribute& column,
                                         std::span<const double> named);

} // namespace pitwright
