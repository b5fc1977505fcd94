#pragma once

#include "core/model/block_model.h"

namespace pitwright {

/// By row, or empty for none: whether the rock column calls it air.
std::vector<bool> rowsNamedAir(const Table& table, std::optional<std::size_t> rockAttribute);

/// The same, and also those that weigh nothing and are worth nothing, by the columns' usual names.
std::vector<bool> listedAirOf(const BlockModel& model);

/// True for the name of a column, such as "material", whose categories may tell air from rock.
bool mayNameAir(const std::string& column);

bool meansAir(const std::string& category);
/// True for "air", and also for "void" and other words that may be a rock's name too.
bool mayMeanAir(const std::string& category);

} // namespace pitwright
