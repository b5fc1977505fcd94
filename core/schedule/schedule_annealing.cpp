#include "core/schedule/schedule_annealing.h"

#include "core/schedule/schedule_rounding.h"
#include "core/support/random.h"
#include "core/support/stopwatch.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace pitwright {
namespace {

// Tuned on MineLib's problems, whose values depend little on them.
constexpr double priceAgility = 0.005;
constexpr double lastHeat = 0.01;
constexpr double firstStiffness = 0.05;
constexpr double lastStiffness = 0.5;

class Annealer {
public:
    Annealer(const ScheduleProblem& problem, const Digraph& neededBy, std::vector<Period> periods,
             std::uint64_t seed)
        : problem_(problem), neededBy_(neededBy), periods_(std::move(periods)),
          worth_(problem.discounts()), holds_(problem.size()), random_(seed),
          temperatures_(problem.periodCount),
          limits_((problem.periodCount + 1) * problem.resources.size()), luck_(luckCount) {
        problem.precedence.forEachArc([&](Vertex tail, Vertex head, std::uint32_t) {
            if (periods_[tail] == periods_[head]) {
                ++holds_[tail][earlier];
                ++holds_[head][later];
            }
        });
        for (const double value : problem.values) {
            typicalGain_ += std::abs(value) / problem.size();
        }
        typicalGain_ *= std::max(problem.discountRate, 0.02);
        const Loads loads(problem, periods_);
        for (std::size_t resource = 0; resource < problem.resources.size(); ++resource) {
            double sum = 0;
            double squares = 0;
            for (const double use : problem.resources[resource].use) {
                sum += use;
                squares += use * use;
            }
            typicalUses_.push_back(sum > 0 ? squares / sum : 1);
            for (int period = 0; period < problem.periodCount; ++period) {
                limit(resource, period).overrun =
                    loads.of(resource, period) -
                    std::min(problem.resources[resource].limits[period], 2 * sum);
            }
        }
        for (std::size_t index = 0; index < luckCount; ++index) {
            luck_[index] = -std::log((double(index) + 0.5) / luckCount);
        }
    }

    const std::vector<Period>& periods() const { return periods_; }

    /// `stiffness` is the penalty for one typical block too many, in temperatures.
    void setHeat(double heat, double stiffness) {
        for (int period = 0; period < problem_.periodCount; ++period) {
            temperatures_[period] = heat * typicalGain_ * worth_[period];
            for (std::size_t resource = 0; resource < typicalUses_.size(); ++resource) {
                SoftLimit& soft = limit(resource, period);
                soft.stiffness =
                    stiffness * temperatures_[period] / std::pow(typicalUses_[resource], 2);
                soft.price =
                    std::max(soft.price + priceAgility * soft.stiffness * soft.overrun, 0.0);
            }
        }
    }

    void sweep() {
        const Period never = problem_.never();
        for (Vertex block = 0; block < periods_.size(); ++block) {
            const bool mayAdvance = holds_[block][earlier] == 0 && periods_[block] > 0;
            const bool mayWait = holds_[block][later] == 0 && periods_[block] < never;
            if (mayAdvance || mayWait) {
                const std::uint64_t bits = random_.bits();
                const bool advances = mayAdvance && (!mayWait || (bits >> 63) != 0);
                tryMove(block, periods_[block] + (advances ? -1 : 1), luck_[bits % luckCount]);
            }
        }
    }

private:
    static constexpr std::size_t luckCount = 2048;
    enum Way { earlier, later };

    struct SoftLimit {
        double overrun = 0;
        double price = 0;
        double stiffness = 0;

        /// By the midpoint rule, which is exact while the limit binds.
        double costOf(double more) const {
            return more * std::max(price + stiffness * (overrun + more / 2), 0.0);
        }
    };

    SoftLimit& limit(std::size_t resource, int period) {
        return limits_[period * problem_.resources.size() + resource];
    }

    void tryMove(Vertex block, int to, double luck) {
        const int from = periods_[block];
        double loss = problem_.values[block] * (worth_[from] - worth_[to]);
        for (std::size_t resource = 0; resource < typicalUses_.size(); ++resource) {
            const double use = problem_.resources[resource].use[block];
            loss += limit(resource, from).costOf(-use) + limit(resource, to).costOf(use);
        }
        if (loss >= luck * temperatures_[std::min(from, to)]) {
            return;
        }
        for (std::size_t resource = 0; resource < typicalUses_.size(); ++resource) {
            limit(resource, from).overrun -= problem_.resources[resource].use[block];
            limit(resource, to).overrun += problem_.resources[resource].use[block];
        }
        periods_[block] = static_cast<Period>(to);
        const auto recount = [&](std::span<const Vertex> neighbours, Way theirs) {
            int count = 0;
            for (const Vertex other : neighbours) {
                const int joins = periods_[other] == to ? 1 : 0;
                holds_[other][theirs] += joins - (periods_[other] == from ? 1 : 0);
                count += joins;
            }
            return count;
        };
        holds_[block] = {recount(problem_.precedence.heads(block), later),
                         recount(neededBy_.heads(block), earlier)};
    }

    const ScheduleProblem& problem_;
    const Digraph& neededBy_;
    std::vector<Period> periods_;
    std::vector<double> worth_;
    /// By block: how many neighbours in its own period keep it from moving each way.
    std::vector<std::array<int, 2>> holds_;
    Random random_;
    double typicalGain_ = 0;
    std::vector<double> typicalUses_;
    std::vector<double> temperatures_; ///< For a move between a period and the next.
    std::vector<SoftLimit> limits_;
    std::vector<double> luck_; ///< Quantiles of the exponential distribution.
};

} // namespace

std::vector<Period> anneal(const ScheduleProblem& problem, const Digraph& neededBy,
                           std::vector<Period> start, const Annealing& annealing,
                           const Progress& progress) {
    const Stopwatch stopwatch;
    Annealer annealer(problem, neededBy, start, annealing.seed);
    std::vector<Period> best = std::move(start);
    double bestNpv = problem.npvOf(best);
    double nextLook = 0.7;
    double done = 0;
    for (std::size_t sweep = 1; done < 1 && !progress.cancelled(); ++sweep) {
        done = double(sweep) / double(annealing.sweeps);
        done = std::max(done, 2 * stopwatch.seconds() / annealing.seconds - 1);
        const double heat = annealing.heat * std::pow(lastHeat / annealing.heat, done);
        annealer.setHeat(heat, firstStiffness * std::pow(lastStiffness / firstStiffness, done));
        annealer.sweep();
        if (done >= nextLook || done >= 1) {
            nextLook = done + 0.005;
            std::vector<Period> settled = annealer.periods();
            settle(problem, neededBy, settled);
            if (const double npv = problem.npvOf(settled); npv > bestNpv) {
                bestNpv = npv;
                best = std::move(settled);
            }
        }
        if (sweep % 16 == 0) {
            progress.report("Improving the schedule", std::min(done, 1.0));
        }
    }
    return best;
}

} // namespace pitwright
