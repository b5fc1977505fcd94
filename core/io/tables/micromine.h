#pragma once

#include "core/io/tables/stated_grid.h"

#include <span>

namespace pitwright {

/// True for a row of origin and size along each axis, and then a word for where in a block the
/// coordinates lie, with no other field. Micromine may put one under its header.
bool isMicromineOriginRow(std::span<const std::string_view> fields);

StatedGrid micromineGridOf(const TableLayout& layout);

} // namespace pitwright
