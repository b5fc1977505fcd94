#include "core/schedule/schedule_relaxation.h"

#include "core/schedule/mixture_program.h"
#include "core/schedule/ratio_rings.h"
#include "core/schedule/real_closure.h"
#include "core/support/stopwatch.h"

#include <tbb/parallel_for.h>

#include <cmath>
#include <map>
#include <numeric>

namespace pitwright {
namespace {

using Plan = MixtureProgram::Plan;

/// Vertex period * size + block stands for "the block is mined by the end of the period".
Digraph overTime(const ScheduleProblem& problem) {
    std::vector<Arc> arcs;
    arcs.reserve((problem.precedence.arcCount() + problem.size()) * problem.periodCount);
    for (Vertex first = 0, end = problem.size() * problem.periodCount; first < end;
         first += problem.size()) {
        for (Vertex block = 0; block < problem.size(); ++block) {
            if (first + problem.size() < end) {
                arcs.push_back({first + block, first + problem.size() + block});
            }
            for (const Vertex head : problem.precedence.heads(block)) {
                arcs.push_back({first + block, first + head});
            }
        }
    }
    return {std::size_t{problem.size()} * problem.periodCount, arcs};
}

/// Values are in units of `money`, and each resource in units of its greatest limit.
class GroupedRelaxation {
public:
    GroupedRelaxation(const ScheduleProblem& problem, double money, const Progress& progress)
        : problem_(problem), progress_(progress), graph_(overTime(problem)),
          worth_(problem.discounts()), groups_(graph_.vertexCount()) {
        std::ranges::for_each(worth_, [&](double& worth) { worth /= money; });
        for (const Resource& resource : problem.resources) {
            const double total = std::reduce(resource.use.begin(), resource.use.end());
            const double greatest = std::min(std::ranges::max(resource.limits), total);
            units_.push_back(greatest > 0 ? greatest : 1);
            for (const double limit : resource.limits) {
                limits_.push_back(std::min(limit, 2 * total) / units_.back());
            }
        }
        prices_.assign(limits_.size(), 0);
    }

    /// Parts the vertices for which `keyOf` differs. False if none are.
    template <class KeyOf>
    bool split(KeyOf keyOf) {
        std::vector<std::map<std::int64_t, Vertex>> parts(groupCount_);
        const Vertex before = std::exchange(groupCount_, 0);
        for (Vertex vertex = 0; vertex < groups_.size(); ++vertex) {
            const auto [part, isNew] =
                parts[groups_[vertex]].try_emplace(keyOf(vertex), groupCount_);
            groupCount_ += isNew ? 1 : 0;
            groups_[vertex] = part->second;
        }
        return groupCount_ > before;
    }

    /// Solves the program on the groups, by column generation, and returns its value.
    double solveGroups(const std::function<bool()>& mustStop) {
        const std::vector<Plan> groups = plansOfGroups();
        const Digraph graph = graphOfGroups();
        MixtureProgram mixture(limits_);
        std::vector<std::vector<bool>> closures;
        double least = HUGE_VAL;
        // Prices swing wildly, so each trial stays close to the best yet, while that finds new
        // plans.
        std::vector<double> trial = prices_;
        for (double caution = 0.8;
             least - mixture.value() > 1e-6 && caution > -0.1 && !mustStop();) {
            std::vector<double> weights(groups.size());
            std::ranges::transform(groups, weights.begin(), [&](const Plan& group) {
                return group.value - costAt(trial, group.use);
            });
            auto closure = realClosure(graph, weights, progress_);
            if (!closure) {
                break;
            }
            if (const double bound = closure->bound + costAt(trial, limits_); bound < least) {
                least = bound;
                prices_ = trial;
            }
            caution = mixture.add(sumOf(groups, closure->chosen)) ? 0.8 : caution - 0.2;
            closures.push_back(std::move(closure->chosen));
            for (std::size_t row = 0; row < trial.size(); ++row) {
                trial[row] = std::lerp(std::max(mixture.prices()[row], 0.0), prices_[row],
                                       std::max(caution, 0.0));
            }
        }
        keepTimes(closures, mixture.shares());
        return mixture.value();
    }

    /// The best closure of all the vertices, at the last prices.
    std::optional<RealClosure> priceVertices() const {
        std::vector<double> weights(groups_.size());
        forEachTerm([&](Vertex vertex, double value) { weights[vertex] = value; },
                    [&](Vertex vertex, std::size_t row, double use) {
                        weights[vertex] -= prices_[row] * use;
                    });
        auto closure = realClosure(graph_, weights, progress_);
        if (closure) {
            closure->bound += costAt(prices_, limits_);
        }
        return closure;
    }

    Vertex groupCount() const { return groupCount_; }
    const std::vector<double>& times() const { return times_; }

private:
    static double costAt(const std::vector<double>& prices, const std::vector<double>& use) {
        return std::transform_reduce(prices.begin(), prices.end(), use.begin(), 0.0);
    }

    /// Being mined by one period, and not only by the next, moves a block's cash and use forward.
    template <class OnValue, class OnUse>
    void forEachTerm(OnValue onValue, OnUse onUse) const {
        const int periods = problem_.periodCount;
        for (int period = 0; period < periods; ++period) {
            for (Vertex block = 0; block < problem_.size(); ++block) {
                const Vertex vertex = period * problem_.size() + block;
                onValue(vertex, problem_.values[block] * (worth_[period] - worth_[period + 1]));
                for (std::size_t resource = 0; resource < units_.size(); ++resource) {
                    const double use = problem_.resources[resource].use[block] / units_[resource];
                    onUse(vertex, resource * periods + period, use);
                    if (period + 1 < periods) {
                        onUse(vertex, resource * periods + period + 1, -use);
                    }
                }
            }
        }
    }

    std::vector<Plan> plansOfGroups() const {
        std::vector groups(groupCount_, Plan{0, std::vector<double>(limits_.size())});
        forEachTerm([&](Vertex vertex, double value) { groups[groups_[vertex]].value += value; },
                    [&](Vertex vertex, std::size_t row, double use) {
                        groups[groups_[vertex]].use[row] += use;
                    });
        return groups;
    }

    Digraph graphOfGroups() const {
        std::vector<bool> isJoined(std::size_t{groupCount_} * groupCount_);
        std::vector<Arc> arcs;
        graph_.forEachArc([&](Vertex tail, Vertex head, std::uint32_t) {
            const Arc arc{groups_[tail], groups_[head]};
            if (const std::size_t pair = std::size_t{arc.tail} * groupCount_ + arc.head;
                arc.tail != arc.head && !isJoined[pair]) {
                isJoined[pair] = true;
                arcs.push_back(arc);
            }
        });
        return {groupCount_, arcs};
    }

    Plan sumOf(const std::vector<Plan>& groups, const std::vector<bool>& chosen) const {
        Plan sum{0, std::vector<double>(limits_.size())};
        for (std::size_t group = 0; group < groups.size(); ++group) {
            if (chosen[group]) {
                sum.value += groups[group].value;
                std::ranges::transform(sum.use, groups[group].use, sum.use.begin(), std::plus<>());
            }
        }
        return sum;
    }

    void keepTimes(const std::vector<std::vector<bool>>& closures,
                   const std::vector<double>& shares) {
        std::vector<double> mined(groupCount_);
        for (std::size_t plan = 0; plan < shares.size(); ++plan) {
            if (shares[plan] > 0) {
                for (Vertex group = 0; group < groupCount_; ++group) {
                    mined[group] += closures[plan][group] ? shares[plan] : 0;
                }
            }
        }
        times_.assign(problem_.size(), problem_.periodCount);
        for (Vertex vertex = 0; vertex < groups_.size(); ++vertex) {
            times_[vertex % times_.size()] -= mined[groups_[vertex]];
        }
    }

    const ScheduleProblem& problem_;
    const Progress& progress_;
    Digraph graph_;
    std::vector<double> worth_;
    std::vector<double> units_;
    std::vector<double> limits_; ///< By resource, and then period.
    std::vector<double> prices_;
    std::vector<Vertex> groups_; ///< By vertex.
    Vertex groupCount_ = 1;
    std::vector<double> times_;
};

/// By each period's end, no schedule has made more than the tightest resource allows.
Relaxation relaxationOf(const ScheduleProblem& problem, const std::vector<RatioRings>& rings) {
    const std::vector<double> worth = problem.discounts();
    Relaxation relaxation{0, std::vector<double>(problem.size())};
    for (int period = 0; period < problem.periodCount; ++period) {
        double cash = std::reduce(problem.values.begin(), problem.values.end());
        for (const RatioRings& one : rings) {
            cash = std::min(cash, one.mostCash[period]);
        }
        relaxation.bound += (worth[period] - worth[period + 1]) * cash;
    }
    for (const RatioRings& one : rings) {
        std::ranges::transform(relaxation.times, one.times, relaxation.times.begin(),
                               [](double a, double b) { return std::max(a, b); });
    }
    return relaxation;
}

void tighten(const ScheduleProblem& problem, const std::vector<RatioRings>& rings,
             Relaxation& relaxation, double seconds, const Progress& progress) {
    constexpr double closeEnough = 1e-4;
    constexpr Vertex mostGroups = 10'000;
    const Stopwatch stopwatch;
    const double money = relaxation.bound;
    GroupedRelaxation grouped(problem, money, progress);
    const Vertex size = problem.size();
    grouped.split([&](Vertex vertex) { return vertex / size; });
    for (const RatioRings& one : rings) {
        grouped.split([&](Vertex vertex) {
            const Vertex period = vertex / size;
            return std::int64_t(
                std::clamp(std::floor(one.times[vertex % size]) - period, -2.0, 2.0));
        });
    }
    const auto mustStop = [&] { return progress.cancelled() || stopwatch.seconds() > seconds; };
    while (!mustStop() && grouped.groupCount() < mostGroups) {
        const double reached = grouped.solveGroups(mustStop) * money;
        const auto closure = mustStop() ? std::nullopt : grouped.priceVertices();
        if (!closure) {
            return;
        }
        relaxation.bound = std::min(relaxation.bound, closure->bound * money);
        if (reached > 0.99 * relaxation.bound) {
            relaxation.times = grouped.times();
        }
        progress.report("Bounding the schedule", stopwatch.seconds() / seconds);
        if (reached >= (1 - closeEnough) * relaxation.bound ||
            !grouped.split([&](Vertex vertex) { return closure->chosen[vertex] ? 1 : 0; })) {
            return;
        }
    }
}

} // namespace

std::optional<Relaxation> relaxSchedule(const ScheduleProblem& problem, double seconds,
                                        const Progress& progress) {
    // A closure takes about a second for this many arcs, and it is no use to find just a few.
    constexpr double arcsInASecond = 1e7;
    constexpr double mostArcs = 1e8;
    const Stopwatch stopwatch;
    progress.report("Bounding the schedule", 0);
    std::vector<RatioRings> rings(problem.resources.size());
    tbb::parallel_for(std::size_t{0}, rings.size(), [&](std::size_t index) {
        rings[index] =
            ratioRings(problem, problem.resources[index], progress).value_or(RatioRings{});
    });
    if (progress.cancelled()) {
        return std::nullopt;
    }
    Relaxation relaxation = relaxationOf(problem, rings);
    const double arcs =
        double(problem.precedence.arcCount() + problem.size()) * problem.periodCount;
    // With one resource, the rings are the whole relaxation.
    if (rings.size() > 1 && relaxation.bound > 0 &&
        arcs < std::min(mostArcs, seconds * arcsInASecond / 8)) {
        tighten(problem, rings, relaxation, seconds - stopwatch.seconds(), progress);
    }
    // Far more than all the rounding of the sums.
    relaxation.bound *= 1 + 1e-9;
    return progress.cancelled() ? std::nullopt : std::optional(std::move(relaxation));
}

} // namespace pitwright
