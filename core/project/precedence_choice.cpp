#include "core/project/precedence_choice.h"

#include "core/model/listed_air.h"
#include "core/slopes/zone_map.h"
#include "core/slopes/zoned_precedence.h"

#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

std::optional<PrecedencePattern> patternWith(const BlockModel& model,
                                             const std::vector<bool>& airRows,
                                             ZoneMapCache& zoneMaps, const Slopes& slopes,
                                             PitResult& result, std::span<const Step> moreSteps) {
    const bool isGiven = slopes.rosette || slopes.varyByBlock();
    if (isGiven && !model.hasPositions) {
        throw Error(
            {model.sources.front()},
            "a slope needs the blocks' positions, and there is no .blocks file beside this");
    }
    if (!isGiven && model.precedence) {
        return std::nullopt;
    }
    if (!isGiven && model.expectsPrecedence) {
        throw Error(
            Error::Kind::needsModelOption, {model.sources.front()},
            "there is no .prec file beside this one that fits these blocks. Put it there, or give "
            "‹slopes.rosette› and ‹model.block_size› to take the precedence from geometry");
    }
    result.slope = slopes.rosette.value_or(Rosette());
    std::optional<PrecedencePattern> pattern;
    if (slopes.varyByBlock()) {
        SlopeField field =
            slopeFieldOf(*zoneMaps.mapOf(model, airRows, slopes), slopes, result.warnings);
        std::ranges::copy(field.doubts, std::back_inserter(result.doubts));
        pattern = buildZonedPattern(model.grid, std::move(field), slopes.benches, moreSteps);
    } else {
        pattern = buildPattern(model.grid, *result.slope, slopes.benches);
    }
    result.benches = pattern->benches;
    return pattern;
}

} // namespace

std::optional<PrecedencePattern> patternFor(const Deposit& deposit, const Slopes& slopes,
                                            PitResult& result, std::span<const Step> moreSteps) {
    return patternWith(deposit.model(), deposit.ground.airRows, *deposit.zoneMaps, slopes, result,
                       moreSteps);
}

std::optional<PrecedencePattern> patternFor(const BlockModel& model, const Slopes& slopes,
                                            PitResult& result, std::span<const Step> moreSteps) {
    ZoneMapCache zoneMaps;
    return patternWith(model, listedAirOf(model), zoneMaps, slopes, result, moreSteps);
}

void lengthenReach(const Grid& grid, PrecedencePattern& pattern, PitResult& result) {
    const std::vector<Rosette>& rosettes = pattern.zones->field.rosettes;
    std::vector<int> reaches(rosettes.size());
    tbb::parallel_for(std::size_t{0}, rosettes.size(), [&](std::size_t index) {
        reaches[index] = buildPattern(grid, rosettes[index], std::nullopt).benches;
    });
    const int longest = std::ranges::max(reaches);
    pattern.benches = longest > pattern.benches ? longest : grid.nz - 1;
    result.benches = pattern.benches;
}

} // namespace pitwright
