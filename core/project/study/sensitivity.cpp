#include "core/project/study/sensitivity.h"

#include "core/project/study/freezing.h"
#include "core/project/study/varied_settings.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <mutex>
#include <numeric>

namespace pitwright {
namespace {

class SensitivityRun {
public:
    SensitivityRun(const SensitivityKey& key, SharedExcavation base, SharedExcavation chosen)
        : key_(key), base_(std::move(base)), chosen_(std::move(chosen)), deposit_(*base_->deposit),
          limits_(deposit_.model(), deposit_.ground, key.rules.limits, unusedWarnings_),
          baseShells_(shellsOf(deposit_.valuation, base_->pit)), chart_(baseShells_, rates()) {}

    ShellSettings rates() const {
        return {.discountPercent = key_.discountPercent, .capacity = key_.capacity};
    }
    const PitByPit& chart() const { return chart_; }
    Sensitivity::Case baseCase() const { return caseOf(baseShells_, key_.finance, 0); }

    /// From the base outwards, so that each pit is a hint for the next. Stops short if cancelled.
    std::vector<Sensitivity::Case> casesOf(const VariedSetting& setting,
                                           const Progress& progress) const {
        std::vector<double> steps = key_.steps;
        std::ranges::sort(steps, {},
                          [](double step) { return std::pair(step > 0, std::abs(step)); });
        std::vector<Sensitivity::Case> cases;
        Pit last = base_->pit;
        for (const double step : steps) {
            if (!cases.empty() && (cases.back().stepPercent > 0) != (step > 0)) {
                last = base_->pit;
            }
            auto found = caseAt(setting, step, last, progress);
            if (!found) {
                break;
            }
            cases.push_back(std::move(*found));
        }
        std::ranges::sort(cases, {}, &Sensitivity::Case::stepPercent);
        return cases;
    }

private:
    /// Replaces `last` by any pit that it finds.
    std::optional<Sensitivity::Case> caseAt(const VariedSetting& setting, double step, Pit& last,
                                            const Progress& progress) const {
        const double factor = 1 + step / 100;
        if (setting.isOfFinance()) {
            return caseOf(baseShells_, setting.financeAt(key_.finance, factor), step);
        }
        Deposit varied = deposit_;
        Scenario scenario = key_.rules.scenario();
        scenario.auditsSlopes = false;
        if (setting.figure) {
            varied.valuation = deposit_.valuation.varied(*setting.figure, setting.product, factor);
        } else {
            scenario.slopes = steepenedBy(scenario.slopes, factor);
        }
        if (!key_.fixesThePit) {
            if (setting.figure) {
                varied.values = varied.valuation.cellValues();
            }
            auto result = optimizeAfter(last, varied, scenario, progress);
            if (!result) {
                return std::nullopt;
            }
            if (!result->pit.verdict.proven()) {
                throw Error(Error::Kind::internalFault, {},
                            "a pit failed its check, because " + result->pit.verdict.flaw);
            }
            last = std::move(result->pit);
        }
        return caseOf(shellsOf(varied.valuation, last), key_.finance, step);
    }

    /// A pit that is found again is dug in the study's own steps, as far as it shares them.
    Shells shellsOf(const Valuation& valuation, const Pit& whole) const {
        std::vector<Pit> pits;
        for (const Pit* step : stepsOfDigging(*chosen_)) {
            if (key_.fixesThePit) {
                pits.push_back(*step);
            } else if (chosen_ != base_ && whole.chosen.empty()) {
                Pit& shared = pits.emplace_back(Pit{.floors = whole.floors});
                std::ranges::transform(step->floors, whole.floors, shared.floors.begin(),
                                       std::ranges::max);
            }
        }
        if (!key_.fixesThePit) {
            pits.push_back(whole);
        }
        return {valuation, deposit_.ground, limits_, std::move(pits)};
    }

    Sensitivity::Case caseOf(const Shells& shells, const FinanceSettings& finance,
                             double step) const {
        std::vector<std::size_t> each(shells.list.size());
        std::iota(each.begin(), each.end(), 0);
        const CashFlow flow = discountAfterFinance(parcelsOf(shells, each), chart_.capacity,
                                                   key_.discountPercent, finance);
        const Shell& whole = shells.list.back();
        return {step, whole.value, flow.npv, whole.blocks, whole.total};
    }

    const SensitivityKey& key_;
    SharedExcavation base_;
    SharedExcavation chosen_;
    const Deposit& deposit_;
    std::vector<std::string> unusedWarnings_; ///< The base has them.
    PlacedLimits limits_;
    Shells baseShells_;
    PitByPit chart_; ///< For its capacity, which may be assumed.
};

} // namespace

SensitivityKey SensitivityKey::of(const Scenario& scenario) {
    requireRanges(scenario.sensitivity);
    requireRanges(scenario.shells);
    const bool fixesThePit = scenario.sensitivity.pit == SensitivitySettings::Treatment::fixed;
    Scenario quick = scenario;
    if (!fixesThePit) {
        quick.shells.factors = "1"; // Only the pushbacks are needed, for their order.
    }
    std::vector<double> steps = scenario.sensitivity.steps.numbers;
    std::erase(steps, 0.0);
    std::ranges::sort(steps);
    steps.erase(std::unique(steps.begin(), steps.end()), steps.end());
    return {ChosenPitKey::of(quick),
            PitRules::of(scenario),
            scenario.shells.discountPercent,
            scenario.shells.capacity,
            scenario.finance.terms(),
            std::move(steps),
            fixesThePit};
}

ValueOf<SensitivityKey> SensitivityKey::compute(Stages& stages, const Progress& progress) const {
    if (steps.empty()) {
        throw Error::badSetting("‹sensitivity.steps› needs a step other than 0");
    }
    const SharedExcavation ofStudy = stages.get(chosen, progress);
    const bool isItsOwnBase = fixesThePit || std::holds_alternative<PitKey>(chosen.source);
    const SharedExcavation base =
        isItsOwnBase
            ? ofStudy
            : stages.get(PitKey{.rules = rules, .auditsSlopes = chosen.auditsSlopes}, progress);
    if (!ofStudy || !base) {
        return nullptr;
    }
    const SensitivityRun run(*this, base, ofStudy);
    const auto result = std::make_shared<Sensitivity>(
        Sensitivity{base, fixesThePit, discountPercent, run.baseCase()});
    warnOfRates(*base->deposit, run.rates(), run.chart(), result->warnings);
    const std::vector<VariedSetting> settings =
        settingsToVary(*base, finance, fixesThePit, steps.back(), result->warnings);
    result->parameters.resize(settings.size());

    std::mutex mutex;
    std::size_t done = 0;
    std::exception_ptr failure;
    progress.report("Trying each case", 0);
    tbb::parallel_for(
        tbb::blocked_range<std::size_t>(0, settings.size(), 1),
        [&](const auto& range) {
            const std::size_t index = range.begin();
            const VariedSetting& setting = settings[index];
            const Progress silent(&progress);
            // An exception that reached oneTBB would cut the other cases' loops short.
            try {
                const auto work = [&] {
                    return tbb::this_task_arena::isolate(
                        [&] { return run.casesOf(setting, silent); });
                };
                result->parameters[index] = {
                    setting.key, setting.name,
                    unlessCancelled(silent, work).value_or(std::vector<Sensitivity::Case>())};
            } catch (...) {
                const std::lock_guard lock(mutex);
                failure = std::current_exception();
            }
            const std::lock_guard lock(mutex);
            ++done;
            progress.report("Trying each case",
                            static_cast<double>(done) / static_cast<double>(settings.size()));
        },
        tbb::simple_partitioner());
    if (failure) {
        std::rethrow_exception(failure);
    }
    return progress.cancelled() ? nullptr : result;
}

} // namespace pitwright
