#include "core/design/site/design_site.h"

#include "core/design/site/hollows.h"
#include "core/model/surface_levels.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

/// A column with no rock takes the level of the nearest that has some.
LevelSurface groundEverywhere(const BlockModel& model, const Ground& ground) {
    const Grid& grid = model.grid;
    std::vector<double> levels = groundSurface(model, ground).levels();
    std::vector<std::size_t> known;
    for (std::size_t column = 0; column < levels.size(); ++column) {
        if (!std::isnan(levels[column])) {
            known.push_back(column);
        }
    }
    for (std::size_t index = 0; index < known.size(); ++index) {
        const CellIndex at = grid.indexOf(known[index]);
        for (const auto& [x, y] :
             {std::pair{at.x - 1, at.y}, {at.x + 1, at.y}, {at.x, at.y - 1}, {at.x, at.y + 1}}) {
            if (grid.hasColumn(x, y) && std::isnan(levels[grid.column(x, y)])) {
                levels[grid.column(x, y)] = levels[known[index]];
                known.push_back(grid.column(x, y));
            }
        }
    }
    return {grid, std::move(levels)};
}

/// Of the rock that a pit takes.
struct RockBounds {
    PlanPoint low{HUGE_VAL, HUGE_VAL};
    PlanPoint high{-HUGE_VAL, -HUGE_VAL};
    int lowestBench = Grid::maxBenches;
    int topBench = 0;

    RockBounds(const Grid& grid, const Ground& ground, const Pit& pit) {
        for (std::size_t column = 0; column < grid.columnCount(); ++column) {
            if (pit.floors[column] < ground.top[column]) {
                const CellIndex at = grid.indexOf(column);
                low = {std::min(low.x, at.x * grid.blockSize.x),
                       std::min(low.y, at.y * grid.blockSize.y)};
                high = {std::max(high.x, (at.x + 1) * grid.blockSize.x),
                        std::max(high.y, (at.y + 1) * grid.blockSize.y)};
                lowestBench =
                    std::min<int>(lowestBench, std::max(pit.floors[column], ground.base[column]));
                topBench = std::max<int>(topBench, ground.top[column]);
            }
        }
    }
};

void requireFit(const RockBounds& rock, const Grid& grid, const DesignSizes& sizes) {
    if (rock.topBench == 0) {
        throw Error({}, "the pit is empty, so there is nothing to design");
    }
    const double depth = (rock.topBench - rock.lowestBench) * grid.blockSize.z;
    constexpr double mostLifts = 400;
    if (sizes.bench.height > depth) {
        throw Error::badSetting(fmt::format("a bench height of {} does not fit: the whole pit is "
                                            "only {} deep. Give a lower ‹design.bench_height›",
                                            shortDecimal(sizes.bench.height, 3),
                                            shortDecimal(depth, 3)));
    }
    if (depth / sizes.lift > mostLifts) {
        throw Error::badSetting(
            fmt::format("a bench height of {} does not fit: the pit is {} deep, and a design may "
                        "have {} levels. Is ‹design.bench_height› in the model's unit?",
                        shortDecimal(sizes.lift, 3), shortDecimal(depth, 3), mostLifts));
    }
    const double across = std::min(rock.high.x - rock.low.x, rock.high.y - rock.low.y);
    if (sizes.rampWidth >= across / 2) {
        throw Error::badSetting(
            fmt::format("a ramp {} wide is too wide for this pit, which is only {} across at its "
                        "rim: it could not turn there. Give a narrower ‹design.ramp_width›",
                        shortDecimal(sizes.rampWidth, 3), shortDecimal(across, 3)));
    }
    if (sizes.floorWidth >= across) {
        throw Error::badSetting(
            fmt::format("a floor {} wide does not fit in this pit, which is only {} across at its "
                        "rim. See ‹limits.min_width› and ‹design.berm_width›",
                        shortDecimal(sizes.floorWidth, 3), shortDecimal(across, 3)));
    }
}

} // namespace

DesignSite::DesignSite(const BlockModel& model, const Ground& ground, const Pit& shell,
                       const DesignSizes& sizes)
    : model_(model), natural_(groundEverywhere(model, ground)), lift_(sizes.lift) {
    const Point block = grid().blockSize;
    const RockBounds rock(grid(), ground, shell);
    requireFit(rock, grid(), sizes);
    datum_ = grid().floorElevation(rock.lowestBench);

    // Ramps, and benches that are flatter than the shell, push the rim out.
    const double run = sizes.bench.faceRun() + sizes.bench.bermWidth;
    const double depth = (rock.topBench - rock.lowestBench) * block.z;
    const double margin =
        4 * sizes.rampWidth + 2 * sizes.innerRadius + 0.4 * depth * run / sizes.bench.height;
    const PlanPoint low{std::max(rock.low.x - margin, 0.0), std::max(rock.low.y - margin, 0.0)};
    const PlanPoint high{std::min(rock.high.x + margin, grid().nx * block.x),
                         std::min(rock.high.y + margin, grid().ny * block.y)};

    constexpr double mostNodesAlongASide = 300;
    fairing_ = std::max({1.8 * block.x, 1.8 * block.y, 2.5 * run});
    lattice_.spacing =
        std::max(fairing_ / 3, std::max(high.x - low.x, high.y - low.y) / mostNodesAlongASide);
    lattice_.origin = low - PlanPoint{2, 2} * lattice_.spacing;
    lattice_.nx = static_cast<int>(std::ceil((high.x - low.x) / lattice_.spacing)) + 5;
    lattice_.ny = static_cast<int>(std::ceil((high.y - low.y) / lattice_.spacing)) + 5;
    measureGround();
    hollowDepths_ = hollowDepthsOf(grid(), natural_.levels());
}

void DesignSite::measureGround() {
    const Point block = grid().blockSize;
    groundRanges_.resize(grid().columnCount());
    tbb::parallel_for(0, grid().ny, [&](int y) {
        for (int x = 0; x < grid().nx; ++x) {
            std::array<float, 9> elevations{};
            for (int sample = 0; sample < 9; ++sample) {
                const int row = sample / 3;
                elevations[sample] = float(
                    groundAt({(x + 0.5 * (sample % 3)) * block.x, (y + 0.5 * row) * block.y}));
            }
            const auto [lowest, highest] = std::ranges::minmax(elevations);
            groundRanges_[grid().column(x, y)] = {lowest, highest};
        }
    });
    const CoveringSurface ground = cover();
    const PlanPoint reach{lattice_.spacing, lattice_.spacing};
    lowness_ = PlanField(lattice_, 0);
    for (std::size_t node = 0; node < lattice_.size(); ++node) {
        lowness_.values[node] =
            -float(ground.rangeOver(lattice_.placeOf(node) - reach, lattice_.placeOf(node) + reach)
                       .second);
    }
    // With one to spare, in which a ramp that leaves on the highest ground can run out.
    lifts_ =
        1 + std::max(1, static_cast<int>(std::ceil(levelOf(-std::ranges::min(lowness_.values)))));
}

Point DesignSite::toWorld(const Point& local) const {
    const Point world =
        grid().toWorld(local.x / grid().blockSize.x, local.y / grid().blockSize.y, 0);
    return {world.x, world.y, local.z};
}

PlanPoint DesignSite::fromWorld(const Point& world) const {
    const Point cells = GridFrame(grid()).fromWorld(world);
    return {cells.x * grid().blockSize.x, cells.y * grid().blockSize.y};
}

Degrees DesignSite::azimuthOf(PlanPoint direction) const {
    const Degrees azimuth =
        Degrees::fromRadians(std::atan2(direction.x, direction.y)) + grid().rotation;
    return {azimuth.value - 360 * std::floor(azimuth.value / 360)};
}

ColumnBox DesignSite::columnsNear(PlanPoint centre, double reach) const {
    const auto alongX = [&](double x) {
        return int(std::clamp<double>(x / grid().blockSize.x, 0, grid().nx - 1));
    };
    const auto alongY = [&](double y) {
        return int(std::clamp<double>(y / grid().blockSize.y, 0, grid().ny - 1));
    };
    return {alongX(centre.x - reach), alongY(centre.y - reach), alongX(centre.x + reach) + 1,
            alongY(centre.y + reach) + 1};
}

ColumnBox DesignSite::columns() const {
    const ColumnBox first = columnsNear(lattice_.origin, 0);
    const ColumnBox last = columnsNear(lattice_.placeOf(lattice_.size() - 1), 0);
    return {first.firstX, first.firstY, last.endX, last.endY};
}

double DesignSite::groundAt(PlanPoint point) const {
    const double x = std::clamp(point.x / grid().blockSize.x, 1e-5, grid().nx - 1e-5);
    const double y = std::clamp(point.y / grid().blockSize.y, 1e-5, grid().ny - 1e-5);
    double level = model_.topography ? model_.topography->interpolated(x, y) : NAN;
    if (std::isnan(level)) {
        level = natural_.levelAt(x, y);
    } else if (model_.minedOut) {
        level = std::fmin(level, model_.minedOut->interpolated(x, y));
    }
    return grid().origin.z + level * grid().blockSize.z;
}

CoveringSurface DesignSite::cover() const {
    const auto elevationAt = [this](PlanPoint point) { return groundAt(point) - tolerance() / 4; };
    const auto rangeOver = [this](PlanPoint low, PlanPoint high) {
        const ColumnBox first = columnsNear(low, 0);
        const ColumnBox last = columnsNear(high, 0);
        std::pair range{HUGE_VAL, -HUGE_VAL};
        for (int y = first.firstY; y < last.endY; ++y) {
            for (int x = first.firstX; x < last.endX; ++x) {
                const auto [lowest, highest] = groundRanges_[grid().column(x, y)];
                range = {std::min<double>(range.first, lowest),
                         std::max<double>(range.second, highest)};
            }
        }
        // A topography may rise and fall between the places where it was measured.
        const double slack = model_.topography ? grid().blockSize.z / 4 : 0;
        return std::pair{range.first - slack - tolerance(), range.second + slack};
    };
    return {elevationAt, rangeOver,
            std::max(std::min(grid().blockSize.x, grid().blockSize.y) * 0.6, lattice_.spacing / 2)};
}

Region DesignSite::groundAbove(int level) const {
    return lowness_.regionBelow(-elevationOf(level) - tolerance());
}

bool DesignSite::isOpen(const Region& floor, int level, double width) const {
    const double step = width / 4;
    const PlanPath edge = divided(floor.rings.front(), step);
    double openLength = 0;
    for (std::size_t index = 1; index < edge.size() && openLength <= 2 * width; ++index) {
        if (groundAt(edge[index]) <= elevationOf(level) + tolerance() / 8 &&
            !isInAHollow(edge[index])) {
            openLength += (edge[index] - edge[index - 1]).length();
        }
    }
    return openLength > 2 * width;
}

bool DesignSite::isInAHollow(PlanPoint point) const {
    const ColumnBox box = columnsNear(point, 0);
    // Whole blocks leave dimples that are a block deep.
    const double deepest = 1.5 * std::max(1.0, lift_ / grid().blockSize.z);
    return hollowDepths_[grid().column(box.firstX, box.firstY)] > deepest;
}

bool DesignSite::leadsAway(PlanPoint exit, double width) const {
    const double reach =
        std::max({width, grid().blockSize.x, grid().blockSize.y, 1.5 * grid().blockSize.z});
    const auto slopeAlong = [&](PlanPoint way) {
        return (groundAt(exit + way * reach) - groundAt(exit - way * reach)) / (2 * reach);
    };
    return !isInAHollow(exit) &&
           std::hypot(slopeAlong({1, 0}), slopeAlong({0, 1})) <= std::tan(steepestExit.radians());
}

PlanPoint middleOf(const Grid& grid, const Ground& ground, const Pit& pit) {
    PlanPoint sum;
    double count = 0;
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        if (pit.floors[column] < ground.top[column]) {
            const CellIndex at = grid.indexOf(column);
            sum = sum + PlanPoint{(at.x + 0.5) * grid.blockSize.x, (at.y + 0.5) * grid.blockSize.y};
            ++count;
        }
    }
    return sum * (1 / std::max(count, 1.0));
}

} // namespace pitwright
