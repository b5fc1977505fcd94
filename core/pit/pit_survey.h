#pragma once

#include "core/model/ground.h"
#include "core/pit/pit.h"
#include "core/slopes/slope_audit.h"

#include <string>
#include <vector>

namespace pitwright {

/// What is measured on a finished pit. Lengths are in the model's unit.
struct PitSurvey {
    std::size_t blocks = 0; ///< The file's blocks in the pit, less any that it says are air.
    double volume = 0;      ///< Of those blocks below ground, and of any fill.

    int benches = 0;           ///< From the lowest rock mined to the highest.
    double depth = 0;          ///< The height of those benches.
    double floorElevation = 0; ///< Of the lowest.

    std::vector<std::string> sidesTouched; ///< "north", "east", "south", "west".
    bool touchesBottom = false;
    std::size_t buriedAbsentCells = 0; ///< Taken as air, though they lie under listed blocks.
};

/// A sparse model's side is wherever its columns end, and its bottom is each column's lowest block.
PitSurvey surveyPit(const BlockModel& model, const Ground& ground, const Pit& pit);

Walls wallsOf(const BlockModel& model, const Pit& pit);

/// measureSlopeError, between the model's rock alone.
SlopeError slopeErrorOf(const BlockModel& model, const PrecedencePattern& pattern, const Pit& pit,
                        const Progress& progress = Progress());

} // namespace pitwright
