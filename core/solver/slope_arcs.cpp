#include "core/solver/slope_arcs.h"

#include "core/slopes/zoned_precedence.h"
#include "core/support/parallel.h"

#include <algorithm>

namespace pitwright {
namespace {

/// Longer steps would make a guess slower, and hardly better.
constexpr int coarseBenches = 10;

Grid coarseGridOf(Grid grid) {
    grid.nx = (grid.nx + 1) / 2;
    grid.ny = (grid.ny + 1) / 2;
    grid.nz = (grid.nz + 1) / 2;
    grid.blockSize = {2 * grid.blockSize.x, 2 * grid.blockSize.y, 2 * grid.blockSize.z};
    return grid;
}

/// Each coarse cell takes one of its own, from its two benches by turns.
SlopeField coarseFieldOf(const ZoneRule* rule) {
    if (rule == nullptr) {
        return {};
    }
    const Grid& grid = rule->grid();
    const Grid coarse = coarseGridOf(grid);
    SlopeField field{rule->field().rosettes, LargeArray<std::uint8_t>(coarse.cellCount())};
    std::uint8_t* next = field.rosetteOfCell.data();
    for (int z = 0; z < grid.nz; z += 2) {
        for (int y = 0; y < grid.ny; y += 2) {
            for (int x = 0; x < grid.nx; x += 2) {
                const int bench = std::min(z + (x + y) / 2 % 2, grid.nz - 1);
                *next++ = rule->field().rosetteOfCell[grid.cell(x, y, bench)];
            }
        }
    }
    return field;
}

std::vector<Step> stepsWithin(std::vector<Step> steps, int benches) {
    std::erase_if(steps, [&](const Step& step) { return step.dz > benches; });
    return steps;
}

/// Steps that imply all of the flattest cone. For a long reach, the automatic one of a slope that
/// is a degree flatter does that with far fewer.
std::vector<Step> stepsOverCone(const Grid& grid, const PrecedencePattern& pattern) {
    const Degrees flattest = pattern.rosette.flattest();
    if (pattern.benches <= 24 || flattest.value < 10) {
        return buildPattern(grid, Rosette(flattest), pattern.benches).steps;
    }
    return buildPattern(grid, Rosette(flattest - Degrees{1}), std::nullopt).steps;
}

/// A chain of equal steps implies their sum. In a short pattern such sums save relabelling.
std::vector<Step> withMultiples(const Grid& grid, std::vector<Step> steps, int times, int benches) {
    constexpr std::size_t shortPattern = 24;
    if (steps.size() > shortPattern) {
        return steps;
    }
    for (const Step& step : stepsWithin(steps, benches)) {
        const Step multiple{times * step.dx, times * step.dy, times * step.dz};
        if (std::abs(multiple.dx) < grid.nx && std::abs(multiple.dy) < grid.ny &&
            multiple.dz < grid.nz) {
            steps.push_back(multiple);
        }
    }
    return steps;
}

} // namespace

SlopeArcs::SlopeArcs(const Grid& grid, const PrecedencePattern& pattern, Use use)
    : grid_(grid),
      zones_(pattern.zones
                 ? std::make_unique<const Zones>(grid, pattern.zones->field, pattern.benches)
                 : nullptr),
      commonSteps_(zones_ ? zones_->steps.common() : pattern.steps), lists_(stepsToTry()),
      box_(grid, longestStep()) {
    completeLists();
    if (use == Use::preview) {
        return;
    }
    widestSteps_ = zones_ ? stepsOverCone(grid, pattern) : pattern.steps;
    if (zones_) {
        runSideBySide([&] { lineSearch_ = std::make_unique<const LineSearch>(zones_->rule); },
                      [&] { makeCoarser(); });
    } else {
        makeCoarser();
    }
}

SlopeArcs::SlopeArcs(const SlopeArcs& finer, Coarsened /*tag*/)
    : grid_(coarseGridOf(finer.grid_)), coarseField_(coarseFieldOf(finer.rule())),
      zones_(finer.zones_
                 ? std::make_unique<const Zones>(
                       grid_, coarseField_, std::min(finer.rule()->longest().dz, coarseBenches))
                 : nullptr),
      commonSteps_(zones_ ? zones_->steps.common()
                          : stepsWithin(finer.commonSteps_, coarseBenches)),
      lists_(stepsToTry()), box_(grid_, longestStep()) {
    completeLists();
    makeCoarser();
}

/// The orders are those that measure fastest. Ore tries sideways before straight up, which makes
/// shallower trees. Waste tries the longest steps first, which come nearest to the ore.
SlopeArcs::Lists SlopeArcs::stepsToTry() const {
    Lists lists;
    auto& [upwards, downwards] = lists;
    if (zones_) {
        for (const std::vector<Step>& steps : zones_->steps.lists()) {
            upwards.push_back({steps});
            downwards.push_back({steps});
        }
    } else {
        upwards.push_back({withMultiples(grid_, commonSteps_, 2, 1)});
        downwards.push_back({withMultiples(grid_, commonSteps_, 4, 8)});
    }
    for (StepList& list : upwards) {
        if (!list.steps.empty()) {
            const auto higher =
                std::ranges::find_if(list.steps, [](const Step& step) { return step.dz > 1; });
            std::rotate(list.steps.begin(), list.steps.begin() + 1, higher);
        }
    }
    for (StepList& list : downwards) {
        std::ranges::reverse(list.steps);
    }
    return lists;
}

Step SlopeArcs::longestStep() const {
    std::vector<Step> longest;
    for (const std::vector<StepList>& lists : lists_) {
        for (const StepList& list : lists) {
            longest.push_back(longestOf(list.steps));
        }
    }
    return longestOf(longest);
}

void SlopeArcs::completeLists() {
    const double leastRun =
        zones_ ? grid_.blockSize.z / std::tan(rule()->field().steepest().radians()) : 0;
    for (const Direction direction : {Direction::up, Direction::down}) {
        for (StepList& list : lists_[static_cast<int>(direction)]) {
            for (const Step& step : list.steps) {
                const auto offset = static_cast<std::int32_t>(box_.offsetOf(step));
                list.offsets.push_back(direction == Direction::up ? offset : -offset);
                const bool isSure =
                    !zones_ || ZoneRule::isWithin(rule()->run(step), step.dz * leastRun);
                list.paths.push_back(isSure ? nullptr : pathOf(step));
            }
            list.offsets.resize(list.steps.size() + StepList::batch,
                                list.steps.empty() ? 0 : list.offsets.back());
        }
    }
}

const ZoneRule::Path* SlopeArcs::pathOf(const Step& step) {
    return &paths_.try_emplace({step.dx, step.dy, step.dz}, *rule(), step).first->second;
}

void SlopeArcs::makeCoarser() {
    constexpr std::size_t fewCells = 200;
    if (grid_.nz > 1 && grid_.cellCount() > fewCells) {
        coarser_.reset(new SlopeArcs(*this, Coarsened()));
    }
}

} // namespace pitwright
