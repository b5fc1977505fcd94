#pragma once

#include "core/design/layout_choice.h"
#include "core/design/pit_design.h"

namespace pitwright {

/// Throws Error (a bad setting) for faces that are flatter than the slopes.
void requireSteepEnoughFaces(const DesignRequest& request, const DesignSizes& sizes);

/// Of settings that are allowed, but may not give what was meant.
std::vector<std::string> warningsOfSettings(const DesignRequest& request, const DrawingBoard& board,
                                            const AskedWalls& asked);

/// Of the bottoms that the design leaves.
std::vector<std::string> warningsOfBasins(const DrawingBoard& board, const ChosenLayout& chosen);

/// Of pins that it misses.
std::vector<std::string> warningsOfPins(const DrawingBoard& board, const ChosenLayout& chosen,
                                        const RoadPins& pins, const PitDesign& design);

/// Throws Error, with the reason, if the layout takes nothing worth taking.
void requireSomePit(const DrawingBoard& board, const ChosenLayout& chosen);

} // namespace pitwright
