#pragma once

#include "core/model/level_surface.h"
#include "core/pit/pit_lines.h"

namespace pitwright {

/// The parts of a bench's closed toe or crest that run along a wall in rock: the line itself, if
/// all of it does. `crossings` are those of its ring.
std::vector<PitLine> wallLinesOf(const PitLine& line,
                                 std::span<const BenchOutline::Crossing> crossings,
                                 OutlineStyle style, const Grid& grid, const LevelSurface& ground);

} // namespace pitwright
