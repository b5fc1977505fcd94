#include "core/design/site/wall_runs.h"

#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

WallRuns::Run runOf(PlanField field) {
    const auto [least, greatest] = std::ranges::minmax(field.values);
    if (least == greatest) {
        return {greatest, {}};
    }
    return {greatest, std::move(field)};
}

/// Each node takes the greatest value within `nodes` of it.
PlanField widened(PlanField field, int nodes) {
    const PlanLattice& lattice = field.lattice;
    for (const auto& [dx, dy] : {std::pair{1, 0}, {0, 1}}) {
        const std::vector<float> before = field.values;
        for (int y = 0; y < lattice.ny; ++y) {
            for (int x = 0; x < lattice.nx; ++x) {
                float& value = field.values[lattice.node(x, y)];
                for (int step = -nodes; step <= nodes; ++step) {
                    if (lattice.hasNode(x + step * dx, y + step * dy)) {
                        value = std::max(value, before[lattice.node(x + step * dx, y + step * dy)]);
                    }
                }
            }
        }
    }
    return field;
}

WallRuns::Run tapered(const PlanField& asked) {
    if (WallRuns::Run same = runOf(asked); same.field.values.empty()) {
        return same;
    }
    // Widened first, so that the blur leaves no node below what it or its neighbours asked.
    constexpr double taper = 0.125;
    return runOf(widened(asked, 3).spread(taper).blurred(asked.lattice.spacing));
}

} // namespace

double WallRuns::Run::from(PlanPoint point, PlanPoint outwards) const {
    const double here = at(point);
    return std::max(here, at(point + outwards * here));
}

Region WallRuns::Run::grow(const Region& region, double times) const {
    if (field.values.empty()) {
        return region.grown(times * greatest);
    }
    return region.grownBy(
        [&](PlanPoint point, PlanPoint outwards) { return times * from(point, outwards); },
        field.lattice.spacing);
}

WallRuns::OfLift WallRuns::runsOf(const DesignSite& site, const AskedWalls& asked, int lift) {
    const auto faceRunOf = [&](const AskedWall& wall) {
        return site.lift() / std::tan(wall.bench.faceAngle.radians());
    };
    if (!asked.varyInPlan()) {
        const AskedWall wall = asked.at({}, lift);
        return {{faceRunOf(wall)}, {wall.bermAbove}};
    }
    const PlanLattice& lattice = site.lattice();
    PlanField faces(lattice, 0);
    PlanField berms(lattice, 0);
    PlanField ownBerms(lattice, 0);
    OfLift runs;
    for (std::size_t node = 0; node < lattice.size(); ++node) {
        const AskedWall wall = asked.at(lattice.placeOf(node), lift, lattice.spacing / 2);
        faces.values[node] = float(faceRunOf(wall));
        berms.values[node] = float(wall.bermAbove);
        ownBerms.values[node] = float(wall.bench.bermWidth);
        runs.isWidenedForZone = runs.isWidenedForZone || wall.isWidenedForZone;
    }
    runs.face = tapered(faces);
    runs.berm = tapered(berms);
    const Run own = tapered(ownBerms);
    PlanField leftOut(lattice, 0);
    for (std::size_t node = 0; node < lattice.size(); ++node) {
        leftOut.values[node] = float(
            std::max(own.at(lattice.placeOf(node)) - runs.berm.at(lattice.placeOf(node)), 0.0));
    }
    runs.bermLeftOut = runOf(std::move(leftOut));
    return runs;
}

WallRuns::WallRuns(const DesignSite& site, const AskedWalls& asked) : lifts_(site.lifts() + 1) {
    tbb::parallel_for(0, site.lifts(), [&](int lift) { lifts_[lift] = runsOf(site, asked, lift); });
    PlanField sum(site.lattice(), 0);
    for (int lift = 0; lift < site.lifts(); ++lift) {
        const OfLift& runs = lifts_[lift];
        for (std::size_t node = 0; node < sum.values.size(); ++node) {
            const PlanPoint place = sum.lattice.placeOf(node);
            sum.values[node] += float(runs.face.at(place) + runs.berm.at(place));
        }
        lifts_[lift + 1].below = runOf(sum);
        greatest_ = std::max(greatest_, runs.face.greatest + runs.berm.greatest);
        areWidenedForZones_ = areWidenedForZones_ || runs.isWidenedForZone;
    }
}

double WallRuns::sinceFloor(PlanPoint point, double level) const {
    const std::size_t lift = clamped(static_cast<int>(level));
    const double low = lifts_[lift].below.at(point);
    return low + (level - double(lift)) * (lifts_[lift + 1].below.at(point) - low);
}

} // namespace pitwright
