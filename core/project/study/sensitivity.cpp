#include "core/project/study/sensitivity.h"

#include "core/project/study/freezing.h"
#include "core/project/study/varied_settings.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <atomic>
#include <mutex>
#include <numeric>

namespace pitwright {
namespace {

class SensitivityRun {
public:
    SensitivityRun(const SensitivityKey& key, SharedExcavation base, std::vector<Pit> pushbacks)
        : key_(key), base_(std::move(base)), pushbacks_(std::move(pushbacks)),
          deposit_(*base_->deposit),
          limits_(deposit_.model(), deposit_.ground, key.rules.limits, unusedWarnings_),
          baseShells_(shellsOf(deposit_.valuation, base_->pit)), chart_(baseShells_, rates()) {}

    ShellSettings rates() const {
        return {.discountPercent = key_.discountPercent, .capacity = key_.capacity};
    }
    const PitByPit& chart() const { return chart_; }
    Sensitivity::Case baseCase() const { return caseOf(baseShells_, key_.finance, 0); }

    /// `steps` run from the base outwards, so that each pit is a hint for the next. Stops short if
    /// cancelled.
    std::vector<Sensitivity::Case> casesOf(const VariedSetting& setting,
                                           const std::vector<double>& steps,
                                           const Progress& progress) const {
        std::vector<Sensitivity::Case> cases;
        Pit last = base_->pit;
        for (const double step : steps) {
            auto found = caseAt(setting, step, last, progress);
            if (!found) {
                break;
            }
            cases.push_back(std::move(*found));
        }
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

    /// A pit is dug in the study's own steps, as far as it shares them.
    Shells shellsOf(const Valuation& valuation, const Pit& whole) const {
        std::vector<Pit> pits;
        if (key_.fixesThePit && base_->fixed) {
            pits = pushbacks_;
        } else {
            for (const Pit& pushback : pushbacks_) {
                Pit& shared =
                    pits.emplace_back(Pit{.floors = whole.floors, .chosen = whole.chosen});
                std::ranges::transform(pushback.floors, whole.floors, shared.floors.begin(),
                                       std::ranges::max);
            }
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
    std::vector<Pit> pushbacks_;
    const Deposit& deposit_;
    std::vector<std::string> unusedWarnings_; ///< The base has them.
    PlacedLimits limits_;
    Shells baseShells_;
    PitByPit chart_; ///< For its capacity, which may be assumed.
};

/// Empty if cancelled.
std::optional<std::vector<Pit>> pushbacksToMineBy(const SensitivityKey& key,
                                                  const Excavation& chosen, Stages& stages,
                                                  const Progress& progress) {
    std::vector<Pit> pits;
    if (chosen.kind != Excavation::Kind::ultimatePit) {
        std::ranges::transform(stepsOfDigging(chosen), std::back_inserter(pits),
                               [](const Pit* pit) { return *pit; });
        return pits;
    }
    // A few shells are enough for an order, and all of them would cost more than the cases do.
    const auto solved =
        ShellsKey{key.rules, {0.3, 0.4, 0.5, 0.6, 0.7, 0.85, 1}}.compute(stages, progress);
    if (!solved) {
        return std::nullopt;
    }
    const Shells& shells = solved->shells;
    for (const std::size_t end : balancedPushbacks(shells, shells.list.size() - 1, 3)) {
        if (end + 1 < shells.list.size()) {
            pits.push_back(shells.list[end].pit);
        }
    }
    return pits;
}

void warnOfMinWidth(const SensitivityKey& key, std::vector<std::string>& warnings) {
    if (!key.rules.limits.minWidth) {
        return;
    }
    if (!key.fixesThePit) {
        warnings.emplace_back("Each case's pit has the minimum width. It is the best that was "
                              "found, and is not proven optimal, so a small difference may be the "
                              "search's own.");
    }
    if (!key.fixesThePit || std::holds_alternative<PitKey>(key.chosen.source)) {
        warnings.emplace_back("The steps in which each case is mined, for its NPV, are not held to "
                              "the minimum width.");
    }
}

/// One parameter's steps on one side of the base.
struct ChainOfCases {
    std::size_t setting = 0;
    std::vector<double> steps;
    std::vector<Sensitivity::Case> cases;
};

/// The slope's come first, since they take longest. `steps` are rising.
std::vector<ChainOfCases> chainsOf(const std::vector<VariedSetting>& settings,
                                   const std::vector<double>& steps) {
    const auto firstRise = std::ranges::upper_bound(steps, 0.0);
    std::vector<ChainOfCases> chains;
    for (std::size_t setting = 0; setting < settings.size(); ++setting) {
        chains.push_back({setting, {std::make_reverse_iterator(firstRise), steps.rend()}});
        chains.push_back({setting, {firstRise, steps.end()}});
    }
    std::stable_partition(chains.begin(), chains.end(), [&](const ChainOfCases& chain) {
        return settings[chain.setting].isOfSlope();
    });
    return chains;
}

/// Stops short if cancelled.
void runChains(std::vector<ChainOfCases>& chains, const std::vector<VariedSetting>& settings,
               const SensitivityRun& run, const Progress& progress) {
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::size_t done = 0;
    std::exception_ptr failure;
    progress.report("Trying each case", 0);
    tbb::parallel_for(
        std::size_t{0}, chains.size(),
        [&](std::size_t /*turn*/) {
            ChainOfCases& chain = chains[next++];
            const Progress silent(&progress);
            const auto work = [&] {
                return run.casesOf(settings[chain.setting], chain.steps, silent);
            };
            // An exception that reached oneTBB would cut the other cases' loops short.
            try {
                // Isolated, or a thread that waits within one chain would start another.
                tbb::this_task_arena::isolate(
                    [&] { chain.cases = unlessCancelled(silent, work).value_or(chain.cases); });
            } catch (...) {
                const std::lock_guard lock(mutex);
                failure = std::current_exception();
            }
            const std::lock_guard lock(mutex);
            ++done;
            progress.report("Trying each case",
                            static_cast<double>(done) / static_cast<double>(chains.size()));
        },
        tbb::simple_partitioner());
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace

SensitivityKey SensitivityKey::of(const Scenario& scenario) {
    requireRanges(scenario.sensitivity);
    requireRanges(scenario.shells);
    const bool fixesThePit = scenario.sensitivity.pit == SensitivitySettings::Treatment::fixed;
    Scenario quick = scenario;
    if (!fixesThePit && !scenario.limits.minWidth && !scenario.shells.choosesPushbacks()) {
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
    auto pushbacks = pushbacksToMineBy(*this, *ofStudy, stages, progress);
    if (!pushbacks) {
        return nullptr;
    }
    const SensitivityRun run(*this, base, std::move(*pushbacks));
    const auto result = std::make_shared<Sensitivity>(
        Sensitivity{base, fixesThePit, discountPercent, run.baseCase()});
    warnOfRates(*base->deposit, run.rates(), run.chart(), result->warnings);
    warnOfMinWidth(*this, result->warnings);
    const std::vector<VariedSetting> settings =
        settingsToVary(*base, finance, fixesThePit, steps.back(), result->warnings);
    std::vector<ChainOfCases> chains = chainsOf(settings, steps);
    runChains(chains, settings, run, progress);
    std::ranges::transform(settings, std::back_inserter(result->parameters),
                           [](const VariedSetting& setting) {
                               return Sensitivity::Parameter{setting.key, setting.name};
                           });
    for (const ChainOfCases& chain : chains) {
        std::vector<Sensitivity::Case>& cases = result->parameters[chain.setting].cases;
        std::ranges::copy(chain.cases, std::back_inserter(cases));
        std::ranges::sort(cases, {}, &Sensitivity::Case::stepPercent);
    }
    return progress.cancelled() ? nullptr : result;
}

} // namespace pitwright
