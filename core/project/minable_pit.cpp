#include "core/project/minable_pit.h"

#include "core/proof/width_checker.h"
#include "core/support/text.h"
#include "core/width/width_search.h"

#include <fmt/format.h>

#include <cmath>

namespace pitwright {

void reviewMinWidth(const BlockModel& model, const Limits& limits, bool hasSlopes,
                    std::vector<std::string>& warnings) {
    if (!limits.minWidth) {
        return;
    }
    const double width = *limits.minWidth;
    if (!(width > 0) || !std::isfinite(width)) {
        throw Error::badSetting("‹limits.min_width› must be above 0");
    }
    if (!hasSlopes) {
        throw Error::badSetting("‹limits.min_width› cannot be enforced under the file's own "
                                "precedence. Give ‹slopes.rosette› to replace that");
    }
    const Point& size = model.grid.blockSize;
    if (model.blockSizeIsAssumed) {
        warnings.emplace_back("No block size was given, so the minimum width is in blocks.");
    }
    if (width > std::max(model.grid.nx * size.x, model.grid.ny * size.y)) {
        warnings.push_back(fmt::format("The minimum width of {} is more than the model's own. Is "
                                       "it in the model's unit of length?",
                                       shortDecimal(width, 4)));
    }
    if (width <= std::min(size.x, size.y)) {
        warnings.push_back(fmt::format("The minimum width of {} has no effect, because each block "
                                       "is at least as wide.",
                                       shortDecimal(width, 4)));
    }
}

void enforceMinWidth(const Deposit& deposit, const PlacedLimits& limits, const BlockValues& values,
                     const PrecedencePattern& pattern, PitResult& result,
                     const Progress& progress) {
    const Grid& grid = deposit.model().grid;
    const double width = result.scenario.limits.minWidth.value();
    const Pit optimum = std::move(result.pit);
    const Floors nothing(grid.columnCount(), static_cast<Bench>(grid.nz));
    const WidthSite site(grid, pattern, deposit.ground.top, values, Footprint::of(grid, width),
                         progress);
    const Floors found = bestPitOfWidth(site, values, nothing, optimum.floors);
    const bool isUnchanged = site.holdTheSameRock(found, optimum.floors);
    Pit pit{.floors = site.finished(found, isUnchanged ? optimum.floors : nothing),
            .tautLines = optimum.tautLines};
    if (progress.cancelled()) {
        return;
    }
    pit.value = narrowed(optimum.value + gainBetween(grid, values, optimum.floors, pit.floors),
                         "the pit's value");
    progress.report("Checking the width", 0);
    pit.verdict = checkMinablePit(PitProver(grid, pattern),
                                  {grid, values, deposit.ground.top, limits.allowedFrom, width},
                                  {.floors = pit.floors, .value = pit.value}, progress);
    if (!optimum.verdict.proven()) {
        pit.verdict = optimum.verdict;
    } else if (pit.verdict.proven() && pit.value > optimum.value) {
        pit.verdict = {"the pit is worth more than its bound"};
    }
    result.bound = {values.toMoney(optimum.value), values.toMoney(pit.value),
                    pit.value == optimum.value};
    result.pit = std::move(pit);
}

std::string minWidthInWords(const Grid& grid, double width) {
    const Footprint cells = Footprint::of(grid, width);
    return fmt::format("{}, which takes {} by {} cells", shortDecimal(width, 4), cells.alongX,
                       cells.alongY);
}

std::string gapInWords(const PitResult::Bound& bound) {
    if (bound.upper <= 0 || bound.value < 0) {
        return grouped(bound.upper - bound.value) + " under the bound";
    }
    const double hundredths = std::ceil(1e4 * (1 - bound.value / bound.upper));
    return fmt::format("within {:.2f}% of the best possible", std::max(hundredths, 1.0) / 100);
}

} // namespace pitwright
