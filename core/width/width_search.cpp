#include "core/width/width_search.h"

#include "core/solver/pit_solver.h"
#include "core/solver/taut_lines.h"
#include "core/support/parallel.h"
#include "core/support/random.h"
#include "core/width/width_cut.h"

#include <algorithm>
#include <array>

namespace pitwright {
namespace {

/// One line of descent, from a pit that keeps the rule.
class WidthSearch {
public:
    WidthSearch(const WidthSite& site, const WidthRepair& repair, const BlockValues& values,
                Floors start, std::vector<CellArc> lines)
        : site_(site), repair_(repair), values_(values), floors_(std::move(start)),
          lines_(std::move(lines)) {}

    const Floors& floors() const { return floors_; }

    /// Returns what it gained.
    WideInteger tryOneRound() {
        const auto cut = cutWith(nextVariation());
        if (!cut) {
            return 0;
        }
        // A cut may break a long line through zones, or leave waste narrow beside a side of the
        // grid or the pit before. Either way of mending that may be the cheaper.
        const WallClosure& walls = site_.walls();
        const Floors start = floors_;
        const Floors more = walls.grown(walls.shrunk(start, *cut, &lines_), *cut, &lines_);
        keepIfBetter(repair_.widened(more, &lines_));
        keepIfBetter(repair_.trimmed(walls.shrunk(more, *cut, &lines_), &lines_));
        return gainBetween(site_.grid(), values_, start, floors_);
    }

    /// No one round can swap a footprint for another that overlaps it. So this steps to a pit that
    /// may be worse, and keeps what a few rounds make of that only if it is better.
    void tryADetour() {
        constexpr int roundsAfter = 3;
        constexpr int most = 99;
        CutVariation variation = nextVariation();
        variation.leanX = random_.integer(-most, most);
        const int rest = most - std::abs(variation.leanX);
        variation.leanY = random_.integer(-rest, rest);
        variation.isBold = true;
        const auto cut = cutWith(variation);
        if (!cut || *cut == floors_) {
            return;
        }
        const WallClosure& walls = site_.walls();
        Floors start = floors_;
        floors_ = repair_.widened(walls.grown(walls.shrunk(start, *cut), *cut));
        for (int round = 0; round < roundsAfter; ++round) {
            tryOneRound();
        }
        keepIfBetter(std::move(start));
    }

private:
    CutVariation nextVariation() {
        constexpr int mostBenches = 10;
        constexpr int mostLean = 45;
        const Footprint& size = repair_.room().footprint;
        const int deepest = std::min(std::max(size.alongX, size.alongY), mostBenches);
        const auto lean = [this] { return random_.integer(-mostLean, mostLean); };
        // A narrow floor is about half a width too deep, so the first round looks that far.
        const std::array cycle{deepest / 2 + 1, 2, deepest, 1};
        const std::size_t round = rounds_++;
        if (round == 0) {
            return {cycle[0]};
        }
        return {cycle[round % cycle.size()], lean(), lean()};
    }

    Floors keptAbove(int benches) const {
        Floors raised = floors_;
        for (Bench& floor : raised) {
            floor = static_cast<Bench>(std::min(floor + benches, site_.grid().nz));
        }
        return deeperOf(site_.quickWalls().shrunk(floors_, raised), repair_.room().before);
    }

    std::optional<Floors> cutWith(const CutVariation& variation) {
        const auto ends = [](const CellArc& line) { return std::pair(line.tail, line.head); };
        std::ranges::sort(lines_, {}, ends);
        const auto areTheSame = [&](const CellArc& a, const CellArc& b) {
            return ends(a) == ends(b);
        };
        lines_.erase(std::unique(lines_.begin(), lines_.end(), areTheSame), lines_.end());
        return bestCutNear(floors_, keptAbove(variation.benches), repair_, values_, lines_,
                           variation, site_.progress());
    }

    void keepIfBetter(Floors floors) {
        if (gainBetween(site_.grid(), values_, floors_, floors) > 0) {
            floors_ = std::move(floors);
        }
    }

    const WidthSite& site_;
    const WidthRepair& repair_;
    const BlockValues& values_;
    Floors floors_;
    std::vector<CellArc> lines_;
    std::size_t rounds_ = 0;
    Random random_{1};
};

/// With zones, a cut that lacked these would steepen every wall. They are found again, in one strip
/// and with no hint, since those of an earlier solve depend on its threads and on what came before.
std::vector<CellArc> linesThatHoldUp(const Floors& optimum, const WidthSite& site,
                                     const BlockValues& values) {
    const SlopeArcs& arcs = site.walls().arcs();
    if (arcs.rule() == nullptr) {
        return {};
    }
    const PitRequest request{.guess = optimum,
                             .thresholds = {.sharing = std::numeric_limits<std::size_t>::max()}};
    const auto solution = solvePit(arcs, values, request, Progress(&site.progress()));
    return solution ? tautLinesOf(site.grid(), *solution) : std::vector<CellArc>();
}

/// A detour changes the whole pit at once. In a large one its gains and losses cancel, so the
/// smaller the pit, the more are worth trying.
int detoursFor(const Floors& floors, const WorkingRoom& room) {
    constexpr std::int64_t cellsToSpend = 200'000;
    constexpr std::int64_t most = 24;
    std::int64_t cells = 1;
    for (std::size_t column = 0; column < floors.size(); ++column) {
        cells += room.before[column] - floors[column];
    }
    return static_cast<int>(std::min(cellsToSpend / cells, most));
}

} // namespace

WideInteger gainBetween(const Grid& grid, const BlockValues& values, const Floors& from,
                        const Floors& to) {
    WideInteger gain = 0;
    for (std::size_t column = 0; column < from.size(); ++column) {
        for (int z = to[column]; z < from[column]; ++z) {
            gain += values[grid.cell(column, z)];
        }
        for (int z = from[column]; z < to[column]; ++z) {
            gain -= values[grid.cell(column, z)];
        }
    }
    for (const Charge& charge : values.charges()) {
        const int more = int{incurs(grid, to, charge)} - int{incurs(grid, from, charge)};
        gain += WideInteger{values.toAmount(-charge.cost)} * more;
    }
    return gain;
}

Floors bestPitOfWidth(const WidthSite& site, const BlockValues& values, const Floors& before,
                      const Floors& optimum) {
    constexpr int roundsFromEachStart = 3;
    constexpr int mostRounds = 24;
    constexpr int mostIdleRounds = 8;
    const Progress& progress = site.progress();
    const WorkingRoom room = site.roomAfter(deeperOf(before, site.freeAir()));
    Floors target = deeperOf(optimum, room.before);
    if (room.narrowCellsOf(target).isEmpty) {
        return target;
    }
    progress.report("Enforcing the width", 0);
    const WidthRepair repair(room, site.walls(), site.allowed(), progress);
    const std::vector<CellArc> lines = linesThatHoldUp(optimum, site, values);
    WidthSearch fromInside(site, repair, values, repair.trimmed(target), lines);
    WidthSearch fromOutside(site, repair, values, repair.widened(target), lines);
    const auto begin = [&](WidthSearch& search) {
        for (int round = 0; round < roundsFromEachStart && !progress.cancelled(); ++round) {
            search.tryOneRound();
        }
    };
    runSideBySide([&] { begin(fromInside); }, [&] { begin(fromOutside); });
    const auto gainTo = [&](const WidthSearch& from, const Floors& to) {
        return gainBetween(site.grid(), values, from.floors(), to);
    };
    WidthSearch& search = gainTo(fromInside, fromOutside.floors()) > 0 ? fromOutside : fromInside;
    for (int round = 0, idle = 0;
         round < mostRounds && idle < mostIdleRounds && !progress.cancelled(); ++round) {
        progress.report("Enforcing the width", (round + 1.0) / (mostRounds + 1));
        // A round is idle unless it closes a five-hundredth of the gap.
        const WideInteger gain = search.tryOneRound();
        idle = 500 * gain > gainTo(search, target) ? 0 : idle + 1;
    }
    for (int detour = detoursFor(target, room); detour > 0 && !progress.cancelled(); --detour) {
        search.tryADetour();
    }
    // Where the width costs more than the ore is worth, it is best to add nothing.
    return gainTo(search, room.before) >= 0 ? room.before : search.floors();
}

} // namespace pitwright
