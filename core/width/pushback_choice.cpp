#include "core/width/pushback_choice.h"

#include "core/width/pushback_room.h"
#include "core/width/width_search.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace pitwright {
namespace {

/// How a pushback gets its width.
enum class Mending {
    trimming, ///< What is narrow is left to the next.
    widening,
    takingStrips ///< It is widened, after taking the ore that would be too narrow for the next.
};

struct PushbackPlan {
    std::optional<Degrees> advance;
    std::size_t followingShells = 0; ///< So many come first. The rest follow the front alone.
    std::vector<double> tonnes;      ///< That each but the last aims at.
    Mending mending = Mending::trimming;

    std::vector<Floors> pits;
    double npv = -HUGE_VAL;
    double misfit = HUGE_VAL;

    bool isBetterThan(const PushbackPlan& other) const {
        return std::pair(-std::max(misfit, 1.0), npv) >
               std::pair(-std::max(other.misfit, 1.0), other.npv);
    }
};

struct OrdersOfFront {
    OrdersOfFront(const PitCells& cells, std::optional<Degrees> advance)
        : withShells(cells, advance, DiggingOrder::Sequence::shellByShell) {
        if (cells.site().hasWidth()) {
            alone.emplace(cells, advance, DiggingOrder::Sequence::frontAlone);
        }
    }

    DiggingOrder withShells;
    std::optional<DiggingOrder> alone;
};

/// Plans are cut with the quick walls, and only the best is then made to obey every line.
class PushbackPlanner {
public:
    PushbackPlanner(const PitCells& cells, const BlockValues& values, const PushbackWishes& wishes,
                    const PushbackJudge& judge)
        : cells_(cells), site_(cells.site()), progress_(site_.progress()), values_(values),
          wishes_(wishes), judge_(judge),
          total_(cells.tonnesBetween(site_.freeAir(), cells.floors())),
          trimmedWhole_(trimmedToWidth(site_.roomAfter(site_.freeAir()), site_.quickWalls(),
                                       cells.floors(), progress_)) {}

    ChosenPushbacks choose() const {
        progress_.report("Choosing pushbacks", 0);
        const std::vector<std::optional<Degrees>> fronts = frontsToTry();
        std::vector<PushbackPlan> plans(fronts.size());
        tbb::parallel_for(std::size_t{0}, fronts.size(),
                          [&](std::size_t index) { plans[index] = bestBehind(fronts[index]); });
        PushbackPlan best = plans.front();
        for (PushbackPlan& plan : plans) {
            keepBetter(best, std::move(plan));
        }
        progress_.report("Choosing pushbacks", 0.7);
        shiftTonnes(best);
        return {underEveryLine(best.pits), best.advance};
    }

private:
    static void keepBetter(PushbackPlan& best, PushbackPlan other) {
        if (other.isBetterThan(best)) {
            best = std::move(other);
        }
    }

    std::vector<std::optional<Degrees>> frontsToTry() const {
        if (wishes_.advance) {
            return {wishes_.advance};
        }
        std::vector<std::optional<Degrees>> fronts{std::nullopt};
        for (int turn = 0; turn < 360; turn += 45) {
            fronts.emplace_back(Degrees{std::fmod(site_.grid().rotation.value + 360 + turn, 360)});
        }
        return fronts;
    }

    double evenShare() const {
        const double stated = std::reduce(wishes_.tonnes.begin(), wishes_.tonnes.end());
        return (total_ - stated) / static_cast<double>(wishes_.count - wishes_.tonnes.size());
    }

    PushbackPlan bestBehind(std::optional<Degrees> advance) const {
        const OrdersOfFront orders(cells_, advance);
        std::vector<double> tonnes = wishes_.tonnes;
        tonnes.resize(wishes_.count - 1, evenShare());
        const std::size_t all = tonnes.size();
        if (!site_.hasWidth()) {
            return cut({advance, all, tonnes}, orders);
        }
        PushbackPlan best;
        for (const std::size_t following : std::set<std::size_t>{0, 1, all}) {
            for (const Mending mending :
                 {Mending::trimming, Mending::widening, Mending::takingStrips}) {
                keepBetter(best, cut({advance, following, tonnes, mending}, orders));
            }
        }
        return best;
    }

    /// Moves rock between each pushback and the next, by less each time.
    void shiftTonnes(PushbackPlan& best) const {
        const OrdersOfFront orders(cells_, best.advance);
        for (const double share : {0.6, 0.3}) {
            const double step = share * wishes_.balance * evenShare();
            for (std::size_t index = wishes_.tonnes.size(); index < best.tonnes.size(); ++index) {
                std::array<PushbackPlan, 2> shifted;
                tbb::parallel_for(0, 2, [&](int side) {
                    const double moved = side == 0 ? -step : step;
                    std::vector<double> tonnes = best.tonnes;
                    tonnes[index] += moved;
                    if (index + 1 < tonnes.size()) {
                        tonnes[index + 1] -= moved;
                    }
                    shifted[side] =
                        cut({best.advance, best.followingShells, tonnes, best.mending}, orders);
                });
                for (PushbackPlan& plan : shifted) {
                    keepBetter(best, std::move(plan));
                }
            }
        }
    }

    PushbackPlan cut(PushbackPlan plan, const OrdersOfFront& orders) const {
        Floors before = site_.freeAir();
        double surplus = 0;
        for (std::size_t index = 0; index < plan.tonnes.size(); ++index) {
            const bool followsShells = index < plan.followingShells || !orders.alone;
            // What the earlier ones took too much is made up by all that are still to come.
            const double relief = index < wishes_.tonnes.size()
                                      ? 0
                                      : surplus / static_cast<double>(wishes_.count - index);
            Floors pit = nextOfTonnes(followsShells ? orders.withShells : *orders.alone, before,
                                      plan.tonnes[index] - relief, plan.mending);
            // Mending with the quick walls can give back cells of the pit before.
            pit = deeperOf(std::move(pit), before);
            surplus += cells_.tonnesBetween(before, pit) - plan.tonnes[index];
            before = pit;
            plan.pits.push_back(std::move(pit));
        }
        std::vector<Floors> pits = plan.pits;
        pits.push_back(deeperOf(roughLastAfter(before), before));
        if (!progress_.cancelled()) {
            const PushbackWorth worth = judge_(pits);
            plan.npv = worth.npv;
            plan.misfit = wishes_.misfitOf(worth.tonnes);
        }
        return plan;
    }

    /// The width takes rock away and adds it, so the tonnes to ask for are found by bracketing.
    Floors nextOfTonnes(const DiggingOrder& order, const Floors& before, double tonnes,
                        Mending mending) const {
        constexpr int mostTries = 6;
        constexpr double nearEnough = 0.02;
        const WallClosure& walls = site_.quickWalls();
        if (!site_.hasWidth()) {
            return order.next(before, tonnes);
        }
        const WorkingRoom room = site_.roomAfter(before);
        const WidthRepair repair(room, walls, site_.allowed(), progress_);
        Floors best = before;
        double leastMiss = HUGE_VAL;
        double low = 0;
        double high = total_;
        double asked = tonnes;
        for (int tries = 0; tries < mostTries && leastMiss > nearEnough * tonnes; ++tries) {
            Floors pit = order.next(before, asked);
            if (mending == Mending::trimming) {
                pit = repair.trimmed(std::move(pit));
            } else if (mending == Mending::takingStrips) {
                pit = withOreStripsTaken(site_, values_, pit, trimmedWhole_);
            }
            pit = withRidgesTaken(site_, repair, std::move(pit), cells_.floors());
            const double miss = cells_.tonnesBetween(before, pit) - tonnes;
            if (std::abs(miss) < leastMiss) {
                leastMiss = std::abs(miss);
                best = std::move(pit);
            }
            if (miss > 0) {
                high = asked;
            } else {
                low = asked;
            }
            asked -= miss;
            if (asked <= low || asked >= high) {
                asked = (low + high) / 2;
            }
        }
        return best;
    }

    /// Close enough to rank plans by, and far quicker than a search.
    Floors roughLastAfter(const Floors& before) const {
        const WorkingRoom room = site_.roomAfter(before);
        const WidthRepair repair(room, site_.quickWalls(), site_.allowed(), progress_);
        const Floors whole = deeperOf(cells_.floors(), before);
        const Floors less = repair.trimmed(whole);
        const Floors more = repair.widened(whole);
        return gainBetween(site_.grid(), values_, less, more) > 0 ? more : less;
    }

    std::vector<Floors> underEveryLine(const std::vector<Floors>& rough) const {
        std::vector<Floors> pits;
        Floors before = site_.freeAir();
        for (const Floors& pit : rough) {
            const WorkingRoom room = site_.roomAfter(before);
            const WidthRepair repair(room, site_.walls(), site_.allowed(), progress_);
            before =
                withRidgesTaken(site_, repair, site_.walls().grown(before, pit), cells_.floors());
            pits.push_back(before);
        }
        return pits;
    }

    const PitCells& cells_;
    const WidthSite& site_;
    const Progress& progress_;
    const BlockValues& values_;
    const PushbackWishes& wishes_;
    const PushbackJudge& judge_;
    double total_;
    Floors trimmedWhole_;
};

} // namespace

double PushbackWishes::misfitOf(std::span<const double> tonnesOfEach) const {
    const std::span<const double> even = tonnesOfEach.subspan(tonnes.size());
    const double mean = std::reduce(even.begin(), even.end()) / static_cast<double>(even.size());
    if (mean <= 0) {
        return std::numeric_limits<double>::max();
    }
    double misfit = 0;
    for (std::size_t index = 0; index < tonnes.size(); ++index) {
        misfit =
            std::max(misfit, std::abs(tonnesOfEach[index] / tonnes[index] - 1) / slackOfStated);
    }
    for (const double own : even) {
        misfit = std::max(misfit, std::abs(own / mean - 1) / balance);
    }
    return misfit;
}

ChosenPushbacks choosePushbacks(const PitCells& cells, const BlockValues& values,
                                const PushbackWishes& wishes, const PushbackJudge& judge) {
    if (wishes.count < 2) {
        return {};
    }
    return PushbackPlanner(cells, values, wishes, judge).choose();
}

} // namespace pitwright
