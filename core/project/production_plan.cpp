#include "core/project/production_plan.h"

#include "core/project/pit_as_problem.h"
#include "core/project/production_planning.h"
#include "core/project/review/pit_doubts.h"
#include "core/project/shell_fitting.h"
#include "core/project/shell_solving.h"
#include "core/project/study/phases_as_problem.h"
#include "core/schedule/block_schedule.h"
#include "core/schedule/pushback_schedule.h"
#include "core/schedule/schedule_checker.h"
#include "core/solver/cones/cone_spread.h"
#include "core/support/stopwatch.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>
#include <functional>
#include <numeric>

namespace pitwright {
namespace {

/// Within a bench, from the inner shells outwards.
PushbackBenches benchesOf(const Grid& grid, const Shells& shells, std::span<const std::size_t> ends,
                          const PitAsProblem& pit) {
    PushbackBenches pushbacks(ends.size(), std::vector<std::vector<Vertex>>(grid.nz));
    const auto shellOf = [&](Vertex vertex) -> std::size_t {
        return shells.numberOfCell[pit.cells[vertex]] - 1;
    };
    for (Vertex vertex = 0; vertex < pit.cells.size(); ++vertex) {
        if (shellOf(vertex) <= ends.back() &&
            (pit.tonnes[vertex] > 0 || pit.problem.values[vertex] != 0)) {
            pushbacks[std::ranges::lower_bound(ends, shellOf(vertex)) - ends.begin()]
                     [grid.nz - 1 - grid.indexOf(pit.cells[vertex]).z]
                         .push_back(vertex);
        }
    }
    for (auto& benches : pushbacks) {
        for (std::vector<Vertex>& bench : benches) {
            std::ranges::stable_sort(bench, {}, shellOf);
        }
    }
    return pushbacks;
}

int lifeOf(const ScheduleProblem& problem, std::span<const Period> periods) {
    int life = 1;
    for (Vertex vertex = 0; vertex < problem.size(); ++vertex) {
        if (periods[vertex] < problem.never() && problem.values[vertex] != 0) {
            life = std::max(life, periods[vertex] + 1);
        }
    }
    return life;
}

/// One more than both the pushbacks and the whole pit take.
int horizonFor(const ScheduleProblem& problem, std::span<const Period> byPushbacks) {
    double life = lifeOf(problem, byPushbacks);
    for (const Resource& resource : problem.resources) {
        life = std::max(life, std::ceil(std::reduce(resource.use.begin(), resource.use.end()) /
                                        resource.limits.front()));
    }
    if (life >= ScheduleProblem::maxPeriods) {
        throw Error::badSetting(
            fmt::format("mining would take {} periods or more. Raise the limits, which are in "
                        "tonnes for each period, or set the number of periods",
                        ScheduleProblem::maxPeriods));
    }
    return static_cast<int>(life) + 1;
}

void shortenTo(int periodCount, ScheduleProblem& problem) {
    problem.periodCount = periodCount;
    for (Resource& resource : problem.resources) {
        resource.limits.resize(periodCount);
    }
}

Pit pitAfter(int period, const Grid& grid, const SolvedShells& solved, const PitAsProblem& pit,
             std::span<const Period> periods) {
    Pit end{.floors = std::vector(grid.columnCount(), static_cast<Bench>(grid.nz)),
            .chosen = std::vector<bool>(solved.pattern ? 0 : grid.cellCount())};
    for (Vertex vertex = 0; vertex < pit.cells.size(); ++vertex) {
        if (const std::size_t cell = pit.cells[vertex]; periods[vertex] <= period) {
            Bench& floor = end.floors[grid.columnOf(cell)];
            floor = std::min(floor, static_cast<Bench>(grid.indexOf(cell).z));
            if (!solved.pattern) {
                end.chosen[cell] = true;
            }
        }
    }
    if (solved.pattern) {
        // This adds the air.
        ConeSpread cone(grid, *solved.pattern, ConeSpread::Direction::up);
        for (std::size_t column = 0; column < end.floors.size(); ++column) {
            cone.add(column, end.floors[column]);
        }
        end.floors = cone.close();
    }
    return end;
}

/// The pit at the end of each of so many periods.
using GrowthOf = std::function<Shells(std::span<const Period> periods, int count)>;

std::vector<Pit> pitsAfterEach(int count, const std::function<Pit(int period)>& pitAfterPeriod) {
    std::vector<Pit> ends;
    ends.reserve(count);
    for (int period = 0; period < count; ++period) {
        ends.push_back(pitAfterPeriod(period));
    }
    return ends;
}

/// Its figures are summed afresh from the model's rows, so they check the problem as well.
MineSchedule mineScheduleOf(const GrowthOf& growthOf, const SolvedShells& solved,
                            const ScheduleProblem& problem, std::span<const Period> periods,
                            bool keepsIdlePeriods) {
    const int count = keepsIdlePeriods ? problem.periodCount : lifeOf(problem, periods);
    MineSchedule schedule{growthOf(periods, count)};

    const Loads loads(problem, periods);
    const std::vector<double> worth = problem.discounts();
    const Shell none;
    for (int period = 0; period < count; ++period) {
        const Shell& end = schedule.growth.list[period];
        const Shell& start = period > 0 ? schedule.growth.list[period - 1] : none;
        auto& figures = schedule.periods.emplace_back();
        figures.blocks = end.blocks - start.blocks;
        std::ranges::for_each(end.added, [&](const Tally& bench) { figures.rock += bench; });
        figures.cash = end.value - start.value;
        figures.discounted = figures.cash * worth[period];
        schedule.npv += figures.discounted;
        for (std::size_t resource = 0; resource < problem.resources.size(); ++resource) {
            figures.use.push_back(loads.of(resource, period));
        }
    }
    schedule.verdict = checkSchedule(problem, periods, schedule.npv);
    for (const Shell& shell : solved.shells.list) {
        if (!shell.pit.verdict.proven()) {
            schedule.verdict = shell.pit.verdict;
        }
    }
    for (Shell& end : schedule.growth.list) {
        end.pit.verdict = schedule.verdict;
    }
    return schedule;
}

/// True if the model's file states its own.
bool applyLimits(const Deposit& deposit, const ShellSettings& rates,
                 const ScheduleSettings& settings, const PitByPit& chart, PitAsProblem& pit,
                 std::vector<std::string>& warnings) {
    const BlockModel& model = deposit.model();
    if (model.statedSchedule) {
        pit.limitAsStated(*model.statedSchedule, model);
        if (rates.capacity != Capacity{} || settings.periods ||
            rates.discountPercent != ShellSettings{}.discountPercent) {
            warnings.emplace_back("A .cpit sets its own periods, limits and discount rate, so "
                                  "those that you gave are not used.");
        }
        return true;
    }
    pit.limitTo(chart.capacity, rates.discountPercent);
    warnOfRates(deposit, rates, chart, warnings);
    return false;
}

struct RockToSchedule {
    const Deposit& deposit;
    const std::shared_ptr<const SolvedShells>& solved;
    PitAsProblem& pit;
    const PushbackBenches& benches;
    const GrowthOf& growthOf;
    const PitByPit& chart;
    double tonnesOfPushbacks = 0;
};

/// Null if cancelled.
std::shared_ptr<ProductionPlan> planBothKinds(const RockToSchedule& rock,
                                              const ShellSettings& rates,
                                              const ScheduleSettings& settings,
                                              const Stopwatch& stopwatch,
                                              const Progress& progress) {
    std::vector<std::string> warnings;
    const bool hasOwnLimits =
        applyLimits(rock.deposit, rates, settings, rock.chart, rock.pit, warnings);
    ScheduleProblem& problem = rock.pit.problem;
    if (settings.periods && !hasOwnLimits) {
        shortenTo(*settings.periods, problem);
    }

    const int lead =
        settings.lead ? *settings.lead : bestLead(problem, rock.benches, settings.benchesPerPeriod);
    std::vector<Period> byPushbacks =
        schedulePushbacks(problem, rock.benches, lead, settings.benchesPerPeriod);
    const bool hasHorizon = hasOwnLimits || settings.periods;
    if (!hasHorizon) {
        shortenTo(horizonFor(problem, byPushbacks), problem);
        std::ranges::for_each(byPushbacks,
                              [&](Period& period) { period = std::min(period, problem.never()); });
    }
    const auto byBlocks =
        scheduleBlocks(problem, settings.timeLimit, byPushbacks, progress, stopwatch.seconds());
    if (!byBlocks) {
        return nullptr;
    }

    MineSchedule ofBlocks =
        mineScheduleOf(rock.growthOf, *rock.solved, problem, byBlocks->periods, hasHorizon);
    MineSchedule ofPushbacks =
        mineScheduleOf(rock.growthOf, *rock.solved, problem, byPushbacks, hasHorizon);
    ProductionPlan plan{rock.solved,     std::move(ofBlocks), std::move(ofPushbacks),
                        byBlocks->bound, problem.periodCount, 100 * problem.discountRate};
    plan.lead = lead;
    plan.warnings = std::move(warnings);
    std::ranges::transform(problem.resources, std::back_inserter(plan.resources), &Resource::name);
    if (plan.byPushbacks.growth.list.back().total.tonnes() < rock.tonnesOfPushbacks * (1 - 1e-9)) {
        plan.warnings.push_back("The pushbacks are not finished in " +
                                counted(plan.horizon, "period") + ".");
    }
    if (const double seconds = stopwatch.seconds(); seconds > 1.2 * settings.timeLimit + 1) {
        plan.warnings.push_back(fmt::format(
            "The schedule took {:.0f} s, past its time limit of {} s. The limit stops the search "
            "for a better one, but not the shells, the bound or the first schedule.",
            seconds, settings.timeLimit));
    }
    return std::make_shared<ProductionPlan>(std::move(plan));
}

} // namespace

PitResult ProductionPlan::resultOf(const Deposit& deposit, PitResult::PeriodName period,
                                   bool auditsSlopes) const {
    PitResult result =
        solved->resultOf(deposit, of(period.kind).growth.list.at(period.index), auditsSlopes);
    result.period = period;
    // They are made afresh, since a period is not worded as a shell is.
    result.warnings = solved->common.warnings;
    completeNotes(deposit, result);
    std::ranges::copy(warnings, std::back_inserter(result.warnings));
    if (fixed && period.kind == ScheduleKind::pushbacks && fixed->names.size() == 1) {
        result.warnings.emplace_back("The fixed pit has one phase, so each bench is finished "
                                     "before the next. With pushbacks it may be worth much more.");
    }
    if (fixed && period.kind == ScheduleKind::blocks) {
        const double left = 1 - byBlocks.growth.list.back().total.tonnes() /
                                    fixed->shells().list.back().total.tonnes();
        if (left > 1e-4) {
            result.warnings.push_back(
                fmt::format("The block schedule leaves {}% of the fixed pit unmined, so it does "
                            "not match the reserves. The pushback schedule follows the phases.",
                            shortDecimal(100 * left, 2)));
        }
    }
    return result;
}

std::shared_ptr<const ProductionPlan>
planProduction(const Deposit& deposit,
               // NOLINTNEXTLINE(performance-unnecessary-value-param): it is released so.
               Scenario scenario, const Progress& progress) {
    const Stopwatch stopwatch;
    scenario.schedule.check();
    const auto solved = fitShells(
        deposit, solveShellsAt(factorsToScheduleOn(scenario.shells), deposit, scenario, progress),
        pushbacksToScheduleOn(scenario), progress);
    if (!solved) {
        return nullptr;
    }
    return planProductionOn(solved, deposit, scenario.shells, scenario.schedule, stopwatch,
                            progress);
}

std::shared_ptr<const ProductionPlan>
planProductionOn(const std::shared_ptr<const SolvedShells>& solved, const Deposit& deposit,
                 const ShellSettings& rates, const ScheduleSettings& settings,
                 const Stopwatch& stopwatch, const Progress& progress) {
    constexpr std::size_t suggestedPushbacks = 3;
    const Shells& shells = solved->shells;
    const PitByPit chart(shells, rates);
    const bool suggests = rates.pushbacks.empty() && shells.pushbackEnds.empty();
    const std::vector<std::size_t> ends =
        suggests ? balancedPushbacks(shells, chart.mostCash, suggestedPushbacks) : chart.pushbacks;
    progress.report("Scheduling pushbacks", 0);
    PitAsProblem pit(deposit, *solved, shells.list[std::max(ends.back(), shells.nearest(1))].pit);
    const Grid& grid = deposit.model().grid;
    const GrowthOf growthOf = [&](std::span<const Period> periods, int count) {
        return Shells(deposit.valuation, deposit.ground, solved->limits, std::vector(count, 1.0),
                      pitsAfterEach(count, [&](int period) {
                          return pitAfter(period, grid, *solved, pit, periods);
                      }));
    };
    const PushbackBenches benches = benchesOf(grid, shells, ends, pit);
    auto plan = planBothKinds(
        {deposit, solved, pit, benches, growthOf, chart, shells.list[ends.back()].total.tonnes()},
        rates, settings, stopwatch, progress);
    if (!plan) {
        return nullptr;
    }
    std::ranges::transform(ends, std::back_inserter(plan->pushbacks),
                           [&](std::size_t shell) { return shells.list[shell].factor; });
    plan->pushbackShells = ends;
    if (shells.list[ends.back()].blocks < shells.list[shells.nearest(1)].blocks) {
        plan->warnings.emplace_back(
            "The pushbacks end short of the ultimate pit. The block schedule and the bound are not "
            "held to them, and may go beyond.");
    }
    return plan;
}

std::shared_ptr<const ProductionPlan>
planFixedProduction(const std::shared_ptr<const FixedPhases>& fixed, const ShellSettings& rates,
                    const ScheduleSettings& settings, const Stopwatch& stopwatch,
                    const Progress& progress) {
    const Deposit& deposit = *fixed->deposit;
    progress.report("Scheduling phases", 0);
    PhasesAsProblem phases(*fixed);
    const GrowthOf growthOf = [&](std::span<const Period> periods, int count) {
        return Shells(
            deposit.valuation, deposit.ground, fixed->solved->limits,
            pitsAfterEach(count, [&](int period) { return phases.pitAfter(period, periods); }));
    };
    const PitByPit chart(fixed->shells(),
                         {.discountPercent = rates.discountPercent, .capacity = rates.capacity});
    const PushbackBenches benches = phases.benches();
    const double tonnes = fixed->shells().list.back().total.tonnes();
    auto plan =
        planBothKinds({deposit, fixed->solved, phases.pit, benches, growthOf, chart, tonnes}, rates,
                      settings, stopwatch, progress);
    if (!plan) {
        return nullptr;
    }
    plan->fixed = fixed;
    return plan;
}

} // namespace pitwright
