#include "core/design/layout_choice.h"

#include "core/design/design_surface.h"
#include "core/support/interruption.h"

#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

class LayoutChooser {
public:
    LayoutChooser(const DrawingBoard& board, const LayoutChecker& check)
        : board_(board), guide_(board.guide), check_(check) {}

    ChosenLayout choose(const RoadPins& pins) {
        chosen_.drawn.benches = carve(board_, {}, 0);
        chosen_.drawn.value = chosen_.drawn.benches.valueOn(board_.values);
        if (board_.sizes.hasRamp()) {
            QuickValue quick(board_);
            for (std::size_t basin = 0; basin < guide_.basins.size(); ++basin) {
                currentProgress().report("Laying ramps",
                                         double(basin) / double(guide_.basins.size()));
                layRoad(basin,
                        basin == 0 ? pins : RoadPins{.switchbacks = switchbacksOfBranches(pins)},
                        quick);
            }
        }
        if (chosen_.drawn.roads.empty()) {
            finish(chosen_.drawn);
        }
        if (!pins.exit || !chosen_.drawn.isSound()) {
            chooseInset();
        }
        return std::move(chosen_);
    }

private:
    struct Carved {
        TriedRoad tried;
        DrawnLayout drawn;

        double score() const { return drawn.value + tried.prospect - tried.penalty; }
    };

    /// Where the main road may have none, no other may.
    static std::optional<std::vector<int>> switchbacksOfBranches(const RoadPins& main) {
        return main.switchbacks && main.switchbacks->empty() ? main.switchbacks : std::nullopt;
    }

    void finish(DrawnLayout& drawn) const {
        drawn.surface = surfaceOf(board_, drawn.benches, drawn.roads);
        drawn.checks = check_(drawn.surface, drawn.roads);
    }

    bool isWorthARoad(std::size_t basin) const {
        constexpr std::size_t mostRoads = 12;
        return basin < mostRoads && guide_.basins[basin].gain > 5e-4 * guide_.basins.front().gain;
    }

    /// Whether the roads before its own should make way for that.
    bool isWorthRoom(std::size_t basin) const {
        return isWorthARoad(basin) && guide_.basins[basin].gain > 2e-3 * guide_.basins.front().gain;
    }

    /// The floor at which a basin opens into this one, if it does.
    std::optional<std::size_t> mergerOf(std::size_t branch, std::size_t basin) const {
        const std::optional<std::size_t> floor =
            guide_.floors[guide_.basins[branch].floors.back()].above;
        return floor && std::ranges::count(guide_.basins[basin].floors, *floor) > 0 ? floor
                                                                                    : std::nullopt;
    }

    std::vector<int> landingsFor(std::size_t basin) const {
        std::vector<int> levels;
        for (std::size_t branch = basin + 1; branch < guide_.basins.size() && isWorthRoom(branch);
             ++branch) {
            if (const auto floor = mergerOf(branch, basin)) {
                levels.push_back(guide_.floors[*floor].level);
            }
        }
        return levels;
    }

    std::optional<RoadLinks> linksFor(std::size_t branch) const {
        const std::vector<Road>& roads = chosen_.drawn.roads;
        for (std::size_t road = 0; road < roads.size(); ++road) {
            const auto floor = mergerOf(branch, basinOfRoad_[road]);
            for (const RoadStation& landing : roads[road].landings) {
                if (floor && landing.level == guide_.floors[*floor].level) {
                    return RoadLinks(board_, landing, roads);
                }
            }
        }
        return std::nullopt;
    }

    /// Adds those that could be laid, and sorts them all with the best first.
    void carveAll(std::vector<std::optional<TriedRoad>> tried, std::vector<Carved>& all) const {
        const std::size_t first = all.size();
        for (std::optional<TriedRoad>& one : tried) {
            if (one) {
                all.push_back({std::move(*one)});
            }
        }
        tbb::parallel_for(first, all.size(), [&](std::size_t index) {
            DrawnLayout& drawn = all[index].drawn;
            drawn.roads = chosen_.drawn.roads;
            drawn.roads.push_back(all[index].tried.road);
            drawn.benches = carve(board_, drawn.roads, 0);
            drawn.value = drawn.benches.valueOn(board_.values);
        });
        std::ranges::stable_sort(all, std::greater(), &Carved::score);
    }

    /// The quick values know nothing of narrow floors, so the search ends on true ones.
    std::vector<Carved> candidatesOf(const RoadSearch& search, const RoadSearch::Effort& effort,
                                     int rounds) const {
        const std::vector<TriedRoad> shortlist = search.shortlist(effort);
        std::vector<Carved> all;
        carveAll({shortlist.begin(), shortlist.end()}, all);
        Random random(1);
        for (int round = 0; round < rounds && !all.empty(); ++round) {
            std::vector<std::optional<TriedRoad>> near;
            if (round == 0) {
                near = {search.raised(all.front().tried, 1), search.raised(all.front().tried, -1)};
            }
            for (int turn = 0; turn < 8; ++turn) {
                near.push_back(search.neighbourOf(
                    all[turn % std::min<std::size_t>(all.size(), 2)].tried, random));
            }
            carveAll(std::move(near), all);
        }
        return all;
    }

    /// It draws and checks each up to that one.
    std::vector<Carved>::iterator firstSoundAmong(std::vector<Carved>& all) const {
        return std::ranges::find_if(all, [this](Carved& one) {
            finish(one.drawn);
            return one.drawn.isSound();
        });
    }

    void layRoad(std::size_t basin, RoadPins pins, QuickValue& quick) {
        if (!isWorthARoad(basin)) {
            chosen_.unpaid.push_back(basin);
            return;
        }
        pins.landings = landingsFor(basin);
        std::size_t end = basin + 1;
        while (end < guide_.basins.size() && isWorthRoom(end)) {
            ++end;
        }
        quick.turnTo(guide_.basins[basin],
                     std::span(guide_.basins).subspan(basin + 1, end - basin - 1));
        const std::optional<RoadLinks> links = linksFor(basin);
        const RoadSearch search(board_, quick, guide_.basins[basin], pins, chosen_.drawn.roads,
                                links ? &*links : nullptr);
        std::vector<Carved> all;
        auto kept = all.end();
        // A pinned exit leaves less to find, and may be being dragged.
        if (pins.exit) {
            all = candidatesOf(search, RoadSearch::brief, 0);
            std::erase_if(all, [&](const Carved& one) {
                return !search.meetsItsPins(one.tried) ||
                       one.drawn.value - chosen_.drawn.value < 0.75 * guide_.basins[basin].gain;
            });
            kept = firstSoundAmong(all);
        }
        if (kept == all.end()) {
            all = candidatesOf(search, RoadSearch::thorough, basin == 0 ? 5 : 0);
            const bool couldBeLaid = !all.empty();
            std::erase_if(all, [&](const Carved& one) {
                return (basin == 0 ? one.drawn.value : one.drawn.value - one.tried.penalty) <=
                       chosen_.drawn.value;
            });
            if (couldBeLaid && all.empty()) {
                chosen_.unpaid.push_back(basin);
                return;
            }
            kept = firstSoundAmong(all);
        }
        if (kept == all.end() && basin == 0) {
            kept = all.begin();
        }
        if (kept == all.end()) {
            chosen_.unreached.push_back(basin);
            return;
        }
        quick.add(kept->tried.road, kept->tried.layout.floor);
        basinOfRoad_.push_back(basin);
        chosen_.drawn = std::move(kept->drawn);
    }

    void chooseInset() {
        const double run = board_.sizes.bench.faceRun() + board_.sizes.bench.bermWidth;
        const std::array insets{0.3 * run, -0.3 * run};
        std::array<DrawnLayout, insets.size()> others;
        tbb::parallel_for(std::size_t{0}, insets.size(), [&](std::size_t index) {
            others[index].roads = chosen_.drawn.roads;
            others[index].benches = carve(board_, chosen_.drawn.roads, insets[index]);
            others[index].value = others[index].benches.valueOn(board_.values);
        });
        DrawnLayout& best = *std::ranges::max_element(others, {}, &DrawnLayout::value);
        if (best.value > chosen_.drawn.value + 2e-4 * std::abs(best.value) ||
            !chosen_.drawn.isSound()) {
            finish(best);
            if (best.isSound()) {
                chosen_.drawn = std::move(best);
            }
        }
    }

    const DrawingBoard& board_;
    const PitGuide& guide_;
    const LayoutChecker& check_;
    ChosenLayout chosen_;
    std::vector<std::size_t> basinOfRoad_;
};

} // namespace

ChosenLayout chooseLayout(const DrawingBoard& board, const RoadPins& pins,
                          const LayoutChecker& check) {
    return LayoutChooser(board, check).choose(pins);
}

} // namespace pitwright
