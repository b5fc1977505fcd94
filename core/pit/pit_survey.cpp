#include "core/pit/pit_survey.h"

#include "core/pit/mined_shares.h"
#include "core/slopes/slope_audit.h"
#include "core/slopes/zoned_audit.h"
#include "core/slopes/zoned_precedence.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace pitwright {
namespace {

std::vector<std::string> sidesTouched(const Grid& grid, const Ground& ground, const Pit& pit) {
    constexpr std::array<std::array<int, 2>, 4> outwards{{{0, 1}, {1, 0}, {0, -1}, {-1, 0}}};
    constexpr std::array names{"north", "east", "south", "west"};
    std::vector<std::string> sides;
    for (const auto& [dx, dy] : outwards) {
        // A section has no thickness for a pit to widen into.
        if ((dx != 0 ? grid.nx : grid.ny) == 1) {
            continue;
        }
        bool touched = false;
        for (int y = 0; y < grid.ny && !touched; ++y) {
            for (int x = 0; x < grid.nx && !touched; ++x) {
                const std::size_t column = grid.column(x, y);
                touched = pit.floors[column] < ground.top[column] &&
                          (!grid.hasColumn(x + dx, y + dy) ||
                           ground.isEmpty(grid.column(x + dx, y + dy)));
            }
        }
        if (touched) {
            sides.emplace_back(names[std::lround(grid.azimuth(dx, dy).value / 90) & 3]);
        }
    }
    return sides;
}

} // namespace

PitSurvey surveyPit(const BlockModel& model, const Ground& ground, const Pit& pit) {
    const Grid& grid = model.grid;
    const bool everyCellCounts = model.rowsAreCells() && pit.chosen.empty() && !pit.parts &&
                                 ground.airRows.empty() && model.sharesBelowGround.empty();
    PitSurvey survey;
    int lowest = grid.nz;
    int highest = 0;
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        const int floor = pit.floors[column];
        const int top = ground.top[column];
        if (floor < top) {
            lowest = std::min(lowest, std::max<int>(floor, ground.base[column]));
            highest = std::max(highest, top);
            survey.touchesBottom = survey.touchesBottom || floor <= ground.base[column];
        }
        if (everyCellCounts) {
            survey.blocks += grid.nz - floor;
            continue;
        }
        for (int z = floor; z < grid.nz; ++z) {
            if (z < top && pit.takes(grid, column, z) && !model.isRock(grid.cell(column, z))) {
                ++survey.buriedAbsentCells;
            }
        }
    }
    const Point size = grid.blockSize;
    survey.volume = static_cast<double>(survey.blocks) * grid.cellVolume();
    if (!everyCellCounts) {
        forEachPiece(model, pit, [&](const Piece& piece) {
            if (piece.isFill()) {
                survey.volume += piece.share * model.fillAt(piece.cell) * grid.cellVolume();
            } else if (!ground.isAirRow(piece.row)) {
                survey.blocks += piece.share >= 0.5 ? 1 : 0;
                survey.volume +=
                    piece.share * model.volumeOf(piece.row) * model.shareBelowGround(piece.row);
            }
        });
    }
    survey.benches = std::max(highest - lowest, 0);
    survey.depth = survey.benches * size.z;
    survey.floorElevation = grid.floorElevation(lowest);
    survey.sidesTouched = sidesTouched(grid, ground, pit);
    return survey;
}

Walls wallsOf(const BlockModel& model, const Pit& pit) {
    const Grid& grid = model.grid;
    std::vector<Bench> lowestMined = pit.floors;
    std::vector<Bench> highestRock(grid.columnCount());
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        Bench& mined = lowestMined[column];
        while (mined < grid.nz && !model.isRock(grid.cell(column, mined))) {
            ++mined;
        }
        int rock = pit.floors[column] - 1;
        while (rock >= 0 && !model.isRock(grid.cell(column, rock))) {
            --rock;
        }
        highestRock[column] = static_cast<Bench>(rock);
    }
    return {std::move(lowestMined), std::move(highestRock)};
}

SlopeError slopeErrorOf(const BlockModel& model, const PrecedencePattern& pattern, const Pit& pit,
                        const Progress& progress) {
    const Walls walls = wallsOf(model, pit);
    return pattern.zones ? ZonedAudit(model, pattern.zones->field).worstError(walls, 0, progress)
                         : measureSlopeError(model.grid, pattern, walls, progress);
}

} // namespace pitwright
