#include "core/design/carving.h"

#include "core/support/interruption.h"

namespace pitwright {
namespace {

/// How far beyond a road's edge, from that edge and outwards, at a share of the way up its lift.
using SwathReach = std::function<double(PlanPoint edge, PlanPoint outwards, double share)>;

/// A stretch of road, widened. It is square at its start, and also reaches on past its end.
PlanPath swathOf(const Road::Stretch& stretch, const SwathReach& reach) {
    PlanPath ring;
    for (const int side : {-1, 1}) {
        PlanPath line;
        double last = 0;
        for (std::size_t index = 0; index < stretch.stations.size(); ++index) {
            const RoadStation& station = stretch.stations[index];
            const RoadStation& before = stretch.stations[index > 0 ? index - 1 : 0];
            const RoadStation& after =
                stretch.stations[std::min(index + 1, stretch.stations.size() - 1)];
            // Square to the edge, which is askew to the centre line where the road widens.
            const PlanPoint along = after.edge(side) - before.edge(side);
            const PlanPoint outwards = along.unit().left() * side;
            const auto reachAt = [&](double share) {
                return reach(station.edge(side), outwards, share);
            };
            // The swath's side is askew to the edge in turn, and more so where that climbs steeply.
            const double skew =
                std::abs(reachAt(1) - reachAt(0)) * (after.level - before.level) / along.length();
            last =
                reachAt(station.level - stretch.level) / std::sqrt(1 - std::min(skew * skew, 0.5));
            line.push_back(station.edge(side) + outwards * last);
        }
        line.push_back(line.back() + stretch.stations.back().heading * last);
        if (side > 0) {
            std::ranges::reverse(line);
        }
        ring.insert(ring.end(), line.begin(), line.end());
    }
    return ring;
}

PlanPath footprintOf(const Road::Stretch& stretch) {
    return swathOf(stretch, [](PlanPoint, PlanPoint, double) { return 0; });
}

class Carver {
public:
    Carver(const DrawingBoard& board, std::span<const Road> roads, double inset)
        : board_(board), runs_(board.runs), tolerance_(board.site.tolerance()), inset_(inset),
          levels_(board.site.lifts() + 1) {
        for (const Road& road : roads) {
            place(road);
        }
    }

    Benches carve() {
        findSupport();
        Benches benches;
        Region setBack;
        for (int lift = 0; lift < board_.site.lifts(); ++lift) {
            stopIfCancelled();
            benches.toes.push_back(toeAt(lift, setBack));
            const Region crest = runs_.face(lift).grow(benches.toes.back());
            setBack = runs_.bermAbove(lift).grow(crest);
            benches.crests.push_back(crest.unitedWith(swathsOn(lift, nullptr, true))
                                         .without(levels_[lift + 1].underCrest));
        }
        return benches;
    }

private:
    struct Level {
        std::vector<Road::Stretch> climbs;
        Region flats;
        Region pads;
        // The rock that must stay, just below the level and just above it.
        Region underCrest;
        Region overToe;
    };

    void place(const Road& road) {
        for (const Road::Stretch& stretch : road.stretches()) {
            Level& level = levels_[stretch.level];
            if (stretch.isFlat) {
                level.flats = level.flats.unitedWith(Region::within({footprintOf(stretch)}));
            } else {
                level.climbs.push_back(stretch);
            }
        }
        for (const auto& [level, centre, radius] : road.pads) {
            levels_[level].pads =
                levels_[level].pads.unitedWith(Region::disc(centre, radius, tolerance_));
        }
        if (!road.link.empty()) {
            const RoadStation& end = road.stations.back();
            Region& flats = levels_[static_cast<int>(end.level)].flats;
            flats =
                flats.unitedWith(Region::around(road.link, end.width / 2 + tolerance_, tolerance_));
        }
    }

    /// The climbs of one lift, with the face above them or below, and that share of any `berm`.
    Region swathsOn(int lift, const WallRuns::Run* berm, bool isAbove) const {
        const auto reach = [&](PlanPoint edge, PlanPoint outwards, double share) {
            const double height = isAbove ? 1 - share : share;
            const double face = height * runs_.face(lift).from(edge, outwards);
            return face +
                   (berm != nullptr ? height * berm->from(edge + outwards * face, outwards) : 0);
        };
        std::vector<PlanPath> rings;
        for (const Road::Stretch& climb : levels_[lift].climbs) {
            rings.push_back(swathOf(climb, reach));
        }
        return rings.empty() ? Region{} : Region::within(rings);
    }

    void findSupport() {
        for (int lift = board_.site.lifts() - 1; lift >= 0; --lift) {
            Level& level = levels_[lift];
            const Region fromAbove = runs_.face(lift).grow(levels_[lift + 1].underCrest);
            level.overToe = fromAbove.unitedWith(swathsOn(lift, nullptr, false));
            if (lift > 0) {
                const WallRuns::Run& berm = runs_.bermAbove(lift - 1);
                level.underCrest =
                    berm.grow(fromAbove)
                        .simplified(tolerance_)
                        .unitedWith(swathsOn(lift, &berm, false).unitedWith(level.flats));
            }
        }
    }

    /// The guide and all that is `needed`, with the noses and ribs between them faired away.
    Region fairedAt(int level, const Region& needed) const {
        std::vector<PlanPath> climbs;
        for (const Road::Stretch& climb : levels_[level].climbs) {
            climbs.push_back(footprintOf(climb));
        }
        const Region wanted =
            board_.guide.wanted[level].grown(-inset_).without(board_.guide.barred[level]);
        const double radius = board_.site.fairing();
        return wanted.unitedWith(needed.unitedWith(Region::within(climbs)))
            .grown(radius)
            .grownRound(-radius, tolerance_)
            .without(board_.guide.barred[level]);
    }

    /// What can be worked of that, where it can be driven to from what is needed or a hillside.
    Region floorsAt(int level, const Region& needed) const {
        const double radius = board_.sizes.floorWidth / 2;
        // A little over, so that it reaches all the way to the rock that holds a road.
        Region workable = fairedAt(level, needed)
                              .without(levels_[level].overToe)
                              .simplified(tolerance_)
                              .grown(-radius)
                              .grownRound(radius + 3 * tolerance_, tolerance_);
        if (!board_.sizes.hasRamp() || workable.isEmpty()) {
            return workable;
        }
        Region floors;
        for (const Region& part : workable.parts()) {
            if (part.commonWith(needed).area() > radius * radius ||
                board_.site.isOpen(part, level, board_.sizes.floorWidth)) {
                floors.rings.insert(floors.rings.end(), part.rings.begin(), part.rings.end());
            }
        }
        return floors;
    }

    /// `setBack` is the lift below, with its face and berm.
    Region toeAt(int level, const Region& setBack) const {
        const Level& here = levels_[level];
        Region roads = here.flats.unitedWith(here.pads);
        if (level > 0) {
            roads = roads.unitedWith(swathsOn(level - 1, &runs_.bermAbove(level - 1), true));
        }
        const Region walls =
            setBack.unitedWith(floorsAt(level, setBack.unitedWith(roads))).simplified(tolerance_);
        Region toe = walls.unitedWith(roads).without(here.overToe);
        const double speck = std::pow(1.5 * runs_.face(level).greatest, 2);
        std::erase_if(toe.rings,
                      [&](const PlanPath& ring) { return std::abs(areaWithin(ring)) < speck; });
        return toe;
    }

    const DrawingBoard& board_;
    const WallRuns& runs_;
    double tolerance_;
    double inset_;
    std::vector<Level> levels_;
};

} // namespace

double Benches::valueOn(const ValueMap& values) const {
    double sum = 0;
    for (int lift = 0; lift < std::ssize(toes); ++lift) {
        sum += (values.valueWithin(toes[lift], lift) + values.valueWithin(crests[lift], lift)) / 2;
    }
    return sum;
}

Benches carve(const DrawingBoard& board, std::span<const Road> roads, double inset) {
    return Carver(board, roads, inset).carve();
}

} // namespace pitwright
