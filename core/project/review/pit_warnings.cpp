#include "core/project/review/pit_warnings.h"

#include "core/project/review/pit_doubts.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

std::string inWords(std::vector<std::string> items) {
    std::string last = items.back();
    items.pop_back();
    return items.empty() ? last : joined(items, ", ") + " and " + last;
}

std::string whyItIsEmpty(const Deposit& deposit, const Limits& limits) {
    if (limits.minWidth) {
        return "at the minimum width, and within the limits, no ore was found that pays for its "
               "waste.";
    }
    if (limits != Limits{}) {
        return "within the limits, no ore pays for the waste above it.";
    }
    if (deposit.values.greatest() > 0) {
        return "no ore pays for the waste above it.";
    }
    return "no block has a positive value.";
}

std::string whyWallsAreSteep(const PitResult& result) {
    if (result.isFixed) {
        return ", because the pit is fixed and does not follow the slopes";
    }
    const bool isScheduledInZones = result.period && result.scenario.slopes.varyByBlock();
    if (result.scenario.slopes.benches && !isScheduledInZones) {
        return fmt::format(
            ", because precedence reaches only {}. An automatic reach keeps this under 1 degree",
            counted(result.benches, "bench"));
    }
    return ", over a few benches where slope zones meet";
}

void warnOfUnkeptWidth(const PitResult& result, std::vector<std::string>& warnings) {
    if (!result.scenario.limits.minWidth) {
        return;
    }
    if (result.isFixed) {
        warnings.emplace_back("A fixed pit is taken as it is given: the minimum width is neither "
                              "enforced on it nor checked.");
    } else if (result.period) {
        warnings.emplace_back("The pushbacks have the minimum width, but what a period mines of "
                              "them may be narrower, and the block schedule need not follow them.");
    }
}

void warnOfEdges(const PitSurvey& survey, std::vector<std::string>& warnings) {
    if (!survey.sidesTouched.empty()) {
        warnings.push_back(warningOfSides(survey));
    }
    if (survey.touchesBottom) {
        warnings.emplace_back("The pit touches the model's bottom. A deeper model may give a "
                              "deeper pit.");
    }
}

} // namespace

std::string warningOfSides(const PitSurvey& survey) {
    const std::vector<std::string>& sides = survey.sidesTouched;
    if (sides.empty()) {
        return "";
    }
    return fmt::format(
        "The pit touches the model's {} side{}. Any waste beyond is not paid for, so the value "
        "may be too high: extend the model.",
        inWords(sides), sides.size() > 1 ? "s" : "");
}

std::vector<std::string> warningsAbout(const Deposit& deposit, const PitResult& result) {
    const BlockModel& model = deposit.model();
    const std::vector<Doubt> doubts = doubtsAbout(deposit, result);
    std::vector<std::string> warnings;
    std::ranges::transform(doubts, std::back_inserter(warnings), &Doubt::message);
    const std::vector<std::string> ofModel = warningsBesides(model.doubts, model.warnings);
    for (const auto* more : {&ofModel, &deposit.valuation.warnings(), &result.warnings}) {
        std::ranges::copy(warningsBesides(doubts, *more), std::back_inserter(warnings));
    }
    if (!result.pit.verdict.proven()) {
        warnings.push_back(fmt::format("Do not use this pit: it failed its check, because {}. This "
                                       "is a fault in Pitwright; please report it.",
                                       result.pit.verdict.flaw));
    }
    if (result.survey.blocks == 0 && result.period) {
        warnings.push_back(fmt::format("Nothing is mined by the end of period {}: within the "
                                       "limits, no ore that pays is reached by then.",
                                       result.period->index));
    } else if (result.survey.blocks == 0 && !result.isFixed) {
        warnings.push_back("The pit is empty: " + whyItIsEmpty(deposit, result.scenario.limits));
    }
    if (!result.slope && result.scenario.slopes.benches && !result.isFixed) {
        warnings.emplace_back("The reach in benches has no effect, because the precedence is the "
                              "file's own. Give a slope to replace it.");
    }
    if (result.slopeError && result.slopeError->angle.value >= 1) {
        warnings.push_back(fmt::format("Some walls are up to {:.1f} degrees steeper than asked{}.",
                                       result.slopeError->angle.value, whyWallsAreSteep(result)));
    }
    warnOfUnkeptWidth(result, warnings);
    if (model.hasPositions) {
        warnOfEdges(result.survey, warnings);
    }
    return warnings;
}

} // namespace pitwright
