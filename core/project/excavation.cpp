#include "core/project/excavation.h"

#include "core/project/minable_pit.h"

#include <fmt/format.h>

#include <cassert>

namespace pitwright {
namespace {

void sayWhatItIs(const PitResult& result, Excavation& made) {
    using Kind = Excavation::Kind;
    using Claim = Excavation::Claim;
    const bool hasWidth = result.scenario.limits.minWidth.has_value();
    const bool isShortOfBound = result.bound && !result.bound->isMet;
    made.title = titleOf(result);
    if (result.period) {
        made.kind = Kind::period;
        made.claim = Claim::feasible;
        made.statement =
            fmt::format("Mined by the end of period {}, within every limit{}. Not discounted",
                        result.period->index, hasWidth ? " but the width" : "");
        made.valueName = "Cash, undiscounted";
    } else if (result.shell) {
        made.kind = Kind::shell;
        made.claim = Claim::optimalAtItsFactor;
        made.statement = fmt::format("Shell {}, proven at factor {}. Valued at base prices",
                                     result.shell->index + 1, result.shell->factor);
        if (result.shell->part > 0) {
            made.claim = Claim::feasible;
            made.statement = "The end of a pushback, checked but not claimed to be optimal. "
                             "Valued at base prices";
        } else if (isShortOfBound) {
            made.claim = Claim::feasible;
            made.statement = fmt::format(
                "Shell {}, of checked width, and {} at factor {}. Valued at base prices",
                result.shell->index + 1, gapInWords(*result.bound), result.shell->factor);
        }
        made.valueName = "Value at base prices";
    } else if (result.isFixed) {
        made.kind = Kind::fixed;
        made.claim = Claim::measured;
        made.statement = "Fixed, and valued at today's settings. Not claimed to be optimal";
        made.valueName = "Value of the fixed pit";
    } else if (result.isPreview) {
        made.kind = Kind::preview;
        made.statement =
            hasWidth ? "Preview, before the width is enforced" : "Preview, not yet proven";
        made.valueName = "Value, not proven";
    } else if (isShortOfBound) {
        made.claim = Claim::feasible;
        made.statement = "Of checked width, and " + gapInWords(*result.bound);
        made.valueName = "Value, at the minimum width";
    } else {
        made.claim = Claim::optimal;
        made.statement = "Proven optimal";
        made.valueName = "Value, proven optimal";
    }
}

void addShells(const Excavation::OfShells& origin, Excavation& made) {
    const ShellStudy* study = origin.study.get();
    const Shells& shells = study->shells();
    made.origin = origin;
    // Its pushbacks and its blocks' numbers rest on all of them.
    for (const Shell& shell : shells.list) {
        if (!shell.pit.verdict.proven()) {
            made.verdict = shell.pit.verdict;
        }
    }
    made.phaseName = "pushback";
    for (const std::size_t end : study->pitByPit.pushbacks) {
        made.phases.push_back({made.phases.size() + 1, &shells.list[end].pit});
        made.otherWalls.push_back(&shells.list[end].pit);
    }
    const auto shellOf = [&shells](std::size_t cell) -> int { return shells.numberOfCell[cell]; };
    const auto pushbackOf = [study, shellOf](std::size_t cell) {
        return shellOf(cell) == 0 ? 0 : static_cast<int>(study->pushbackOf(shellOf(cell) - 1));
    };
    made.numberings = {{"shell", "Shell", shellOf, 0, "None"},
                       {"pushback", "Pushback", pushbackOf, 0, "None"}};
    made.narrow = &study->narrow;
}

void addSchedule(const Excavation::OfSchedule& origin, Excavation& made) {
    const Shells& growth = origin.plan->of(origin.period.kind).growth;
    made.origin = origin;
    made.phaseName = "period";
    made.fixed = origin.plan->fixed;
    for (std::size_t period = 0; period < growth.list.size(); ++period) {
        made.phases.push_back({period, &growth.list[period].pit});
        if (period < origin.period.index) {
            made.otherWalls.push_back(&growth.list[period].pit);
        }
    }
    const auto periodOf = [&growth](std::size_t cell) { return growth.numberOfCell[cell] - 1; };
    made.numberings = {{"period", "Period", periodOf, -1, "Never"}};
}

} // namespace

std::string titleOf(ScheduleKind kind) {
    return kind == ScheduleKind::blocks ? "Block schedule" : "Pushback schedule";
}

std::string titleOf(const PitResult& result) {
    if (result.period) {
        return fmt::format("{}, to the end of period {}", titleOf(result.period->kind),
                           result.period->index);
    }
    if (result.isFixed) {
        return "Fixed pit";
    }
    if (result.shell && result.shell->part > 0) {
        return fmt::format("Shell {}, cut short of factor {}", result.shell->index + 1,
                           result.shell->factor);
    }
    return result.shell ? fmt::format("Shell {}, at factor {}", result.shell->index + 1,
                                      result.shell->factor)
                        : "Ultimate pit";
}

const Excavation::Sums& Excavation::sums() const {
    const std::lock_guard lock(sums_->mutex);
    if (!sums_->areDone && !isPreview()) {
        sums_->reserves = reservesOf(deposit->valuation, deposit->ground, pit);
        sums_->cutoffs = cutoffsByRock(deposit->valuation);
        sums_->areDone = true;
    }
    return *sums_;
}

SharedExcavation excavationOf(std::shared_ptr<const Deposit> deposit, PitResult result,
                              std::shared_ptr<const ShellStudy> shells,
                              std::shared_ptr<const ProductionPlan> plan) {
    const auto made = std::make_shared<Excavation>();
    assert(int{result.isPreview} + int{result.shell.has_value()} + int{result.period.has_value()} <=
           1);
    assert(!result.isPreview || !result.pit.verdict.proven());
    sayWhatItIs(result, *made);
    made->deposit = std::move(deposit);
    made->scenario = result.scenario.ofPit();
    made->verdict = result.pit.verdict;
    made->bound = result.bound;
    made->pit = std::move(result.pit);
    made->doubts = std::move(result.doubts);
    made->warnings = std::move(result.warnings);
    made->value = result.value;
    made->survey = std::move(result.survey);
    made->obstacles = std::move(result.obstacles);
    made->slope = std::move(result.slope);
    made->benches = result.benches;
    made->slopeError = std::move(result.slopeError);
    made->solveSeconds = result.solveSeconds;
    made->auditSeconds = result.auditSeconds;
    if (shells) {
        const std::size_t index = result.shell ? result.shell->index : shells->finalPit();
        addShells({std::move(shells), index}, *made);
    } else if (plan) {
        addSchedule({std::move(plan), result.period.value()}, *made);
    }
    return made;
}

SharedExcavation excavationOf(std::shared_ptr<const FixedPhases> fixed, bool auditsSlopes) {
    const Shells& shells = fixed->shells();
    const auto made = std::make_shared<Excavation>(
        *excavationOf(fixed->deposit,
                      fixed->solved->resultOf(*fixed->deposit, shells.list.back(), auditsSlopes)));
    made->title = fixed->isDesigned ? "Designed pit" : "Frozen pit";
    made->phaseName = "phase";
    for (const Pit* pit : shells.pits()) {
        made->phases.push_back({made->phases.size() + 1, pit});
        made->otherWalls.push_back(pit);
    }
    made->numberings = {{"phase", "Pushback",
                         [&shells](std::size_t cell) -> int { return shells.numberOfCell[cell]; },
                         0, "None"}};
    made->fixed = std::move(fixed);
    return made;
}

SharedExcavation withSlopesAudited(const SharedExcavation& excavation) {
    const std::shared_ptr<const Deposit>& deposit = excavation->deposit;
    if (const auto* shell = std::get_if<Excavation::OfShells>(&excavation->origin)) {
        return excavationOf(deposit, shell->study->resultOf(*deposit, shell->index, true),
                            shell->study);
    }
    if (const auto* end = std::get_if<Excavation::OfSchedule>(&excavation->origin)) {
        return excavationOf(deposit, end->plan->resultOf(*deposit, end->period, true), nullptr,
                            end->plan);
    }
    return excavation;
}

} // namespace pitwright
