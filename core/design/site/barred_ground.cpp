#include "core/design/site/barred_ground.h"

#include "core/geometry/boundary_rings.h"
#include "core/support/parallel.h"

#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

Region boxOf(const PlanLattice& lattice, double inset) {
    const PlanPoint low = lattice.origin + PlanPoint{inset, inset};
    const PlanPoint high = lattice.placeOf(lattice.size() - 1) - PlanPoint{inset, inset};
    return {{{low, {high.x, low.y}, high, {low.x, high.y}}}};
}

Region regionOf(const Polygon& polygon, const DesignSite& site) {
    PlanPath ring;
    for (const Point& corner : polygon) {
        const PlanPoint local = site.fromWorld(corner);
        ring.push_back({std::clamp(local.x, -1e12, 1e12), std::clamp(local.y, -1e12, 1e12)});
    }
    return Region::within({ring});
}

/// The columns that hold rock, of which alone anything is known.
Region modelledPart(const DesignSite& site, const Ground& ground) {
    const Grid& grid = site.grid();
    std::vector<std::uint8_t> hasRock(grid.columnCount());
    for (std::size_t column = 0; column < hasRock.size(); ++column) {
        hasRock[column] = ground.isEmpty(column) ? 0 : 1;
    }
    Region region;
    for (const BoundaryRing& boundary : traceBoundaries(hasRock, grid.nx, grid.ny)) {
        PlanPath& ring = region.rings.emplace_back();
        for (const auto& [x, y, outX, outY] : boundary) {
            ring.push_back({(x + 0.5 + 0.5 * outX) * grid.blockSize.x,
                            (y + 0.5 + 0.5 * outY) * grid.blockSize.y});
        }
    }
    // A column missing here and there is no edge of the model.
    return region.withoutHoles().simplified(0.1 * std::min(grid.blockSize.x, grid.blockSize.y));
}

/// The blocks in one lift that cost more than all the ore gains, as those marked never to be mined
/// do.
Region unpayableIn(int lift, const DesignSite& site, const BlockValues& values) {
    const Grid& grid = site.grid();
    const auto benchAt = [&](double level) {
        return (site.elevationOf(level) - grid.origin.z) / grid.blockSize.z;
    };
    const ColumnBox box = site.columns();
    std::vector<PlanPath> blocks;
    for (int z = std::max(int(benchAt(lift + 0.001)), 0);
         z < std::min<double>(benchAt(lift + 0.999), grid.nz); ++z) {
        for (int y = box.firstY; y < box.endY; ++y) {
            for (int x = box.firstX; x < box.endX; ++x) {
                const int first = x;
                while (x < box.endX && values[grid.cell(x, y, z)] <= -amountLimit) {
                    ++x;
                }
                if (x > first) {
                    const PlanPoint low{first * grid.blockSize.x, y * grid.blockSize.y};
                    const PlanPoint high{x * grid.blockSize.x, (y + 1) * grid.blockSize.y};
                    blocks.push_back({low, {high.x, low.y}, high, {low.x, high.y}});
                }
            }
        }
    }
    return Region::within(blocks).grown(site.fairing()).grown(site.fairing() / 10 - site.fairing());
}

/// Each level gains what `widen` makes of the one above it.
template <class Widen>
void carryDown(std::vector<Region>& byLevel, const DesignSite& site, Widen widen) {
    for (int level = site.lifts() - 2; level >= 0; --level) {
        byLevel[level] = byLevel[level]
                             .unitedWith(widen(byLevel[level + 1], level))
                             .simplified(site.tolerance());
    }
}

} // namespace

Region forbiddenBy(std::span<const LimitArea> limits, const DesignSite& site) {
    std::optional<Region> leased;
    Region forbidden;
    for (const LimitArea& limit : limits) {
        Region area = regionOf(limit.polygon, site);
        for (const Polygon& hole : limit.holes) {
            area = area.without(regionOf(hole, site));
        }
        if (limit.kind == LimitArea::Kind::lease) {
            leased = leased.value_or(Region{}).unitedWith(area);
        } else {
            forbidden = forbidden.unitedWith(area);
        }
    }
    const Region all = boxOf(site.lattice(), -site.lattice().spacing * site.lattice().nx);
    if (leased) {
        // Leases that share a border leave a crack along it, once their corners are rounded.
        forbidden = forbidden.unitedWith(
            all.without(leased->grown(site.tolerance()).grown(-site.tolerance())));
    }
    return forbidden.commonWith(all);
}

BarredGround barredGroundOf(const DesignSite& site, const WallRuns& runs, const Bars& bars) {
    const Point block = site.grid().blockSize;
    const Region known = modelledPart(site, bars.ground)
                             .commonWith(boxOf(site.lattice(), 2 * site.lattice().spacing));
    // The shell takes no block that a limit passes through, and so neither does most of the design.
    const Region unminable = boxOf(site.lattice(), 0)
                                 .without(known)
                                 .unitedWith(bars.forbidden.grown(std::max(block.x, block.y) / 2));

    BarredGround barred{std::vector<Region>(site.lifts()), std::vector<Region>(site.lifts())};
    tbb::parallel_for(0, site.lifts(), [&](int level) {
        const Region rock = site.groundAbove(level);
        Region own = unminable.commonWith(rock).simplified(site.tolerance());
        // Across each dip in the ground too, or every knoll on a lease's line would scallop the
        // wall.
        const double dip = 3 * site.fairing();
        own = own.grown(dip).grown(-dip).commonWith(unminable).unitedWith(own);
        if (bars.values.toAmount(bars.values.least()) <= -amountLimit) {
            own = own.unitedWith(unpayableIn(level, site, bars.values));
        }
        barred.toTheShell[level] = runs.face(level).grow(own);
        barred.toAll[level] = barred.toTheShell[level];
        if (!bars.laterToes.empty()) {
            barred.toAll[level] =
                barred.toAll[level].unitedWith(rock.without(bars.laterToes[level]));
        }
        if (site.elevationOf(level) + site.tolerance() < bars.lowestElevation) {
            barred.toAll[level] = boxOf(site.lattice(), 0);
        }
    });
    const double overallRun = site.lift() / std::tan(bars.overallSlope.radians());
    runSideBySide(
        [&] {
            carryDown(barred.toAll, site, [&](const Region& above, int level) {
                return runs.face(level).grow(runs.bermAbove(level).grow(above));
            });
        },
        [&] {
            carryDown(barred.toTheShell, site,
                      [&](const Region& above, int /*level*/) { return above.grown(overallRun); });
        });
    return barred;
}

} // namespace pitwright
