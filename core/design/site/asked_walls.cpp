#include "core/design/site/asked_walls.h"

#include "core/slopes/slope_rules.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

bool sectorHolds(const WallRule& rule, Degrees azimuth) {
    if (!rule.fromAzimuth || !rule.toAzimuth) {
        return true;
    }
    const double from = *rule.fromAzimuth;
    const double to = *rule.toAzimuth;
    return from <= to ? azimuth.value >= from && azimuth.value <= to
                      : azimuth.value >= from || azimuth.value <= to;
}

PlanField facingsOf(const Region& outline, const DesignSite& site) {
    const PlanField distance =
        PlanField::distanceTo(outline, site.lattice()).blurred(site.fairing());
    PlanField facings = distance;
    for (std::size_t node = 0; node < facings.values.size(); ++node) {
        facings.values[node] =
            float(site.azimuthOf(distance.uphillAt(site.lattice().placeOf(node))).value);
    }
    return facings;
}

} // namespace

AskedWalls::AskedWalls(const DesignSite& site, const DesignSettings& settings,
                       const DesignSizes& sizes, const Slopes& slopes, const ZoneMap* zones,
                       std::span<const Region> outlines)
    : site_(site), settings_(settings), sizes_(sizes), zones_(zones), rosettes_(rosettesOf(slopes)),
      generalRock_(slopes.zones.size()) {
    std::vector<std::string> names;
    std::ranges::transform(slopes.zones, std::back_inserter(names), &SlopeZone::name);
    for (const WallRule& rule : settings.walls) {
        Rocks& rocks = rocksOfRule_.emplace_back();
        for (std::size_t rock = 0; rock < rosettes_.size(); ++rock) {
            rocks[rock] = rule.zone.empty() || (rock < names.size() && names[rock] == rule.zone);
        }
        if (rocks.none()) {
            throw Error::badSetting(
                "the walls " + inQuotes(rule.name) + " are in the zone " + inQuotes(rule.zone) +
                ", but the slopes have none of that name. " +
                (names.empty() ? "They have no zones" : suggestionFor(rule.zone, names)));
        }
    }
    Rocks used;
    used[generalRock_] = true;
    if (zones != nullptr) {
        used |= zones->isUsed;
        for (const ZoneMap::MixedCell& mixed : zones->mixedCells) {
            mixedCells_.push_back(&mixed);
            for (const SlopeShare& share : mixed.shares) {
                used[share.rosette] = true;
            }
        }
    }
    std::ranges::sort(mixedCells_, {}, &ZoneMap::MixedCell::cell);
    for (std::size_t rock = 0; rock < rosettes_.size(); ++rock) {
        if (used[rock]) {
            rocksInUse_.push_back(rock);
        }
    }
    if (varyInPlan()) {
        facings_.resize(outlines.size());
        tbb::parallel_for(std::size_t{0}, outlines.size(), [&](std::size_t lift) {
            facings_[lift] = facingsOf(outlines[lift], site);
        });
    }
}

AskedWalls::Rocks AskedWalls::rocksAt(PlanPoint point, int lift, double reach) const {
    Rocks rocks;
    if (zones_ == nullptr) {
        return rocks.set(generalRock_);
    }
    const Grid& grid = site_.grid();
    const auto benchAt = [&](double level) {
        return int(std::clamp<double>((site_.elevationOf(level) - grid.origin.z) / grid.blockSize.z,
                                      0, grid.nz - 1));
    };
    const ColumnBox box = site_.columnsNear(point, reach);
    for (int z = benchAt(lift + 0.01); z <= benchAt(lift + 0.99); ++z) {
        for (int y = box.firstY; y < box.endY; ++y) {
            const std::size_t first = grid.cell(box.firstX, y, z);
            const std::size_t end = first + (box.endX - box.firstX);
            auto mixed =
                std::ranges::lower_bound(mixedCells_, first, {}, &ZoneMap::MixedCell::cell);
            for (std::size_t cell = first; cell < end; ++cell) {
                if (mixed == mixedCells_.end() || (*mixed)->cell != cell) {
                    rocks[zones_->rosetteOfCell[cell]] = true;
                    continue;
                }
                for (const SlopeShare& share : (*mixed)->shares) {
                    rocks[share.rosette] = true;
                }
                ++mixed;
            }
        }
    }
    return rocks;
}

Degrees AskedWalls::facingAt(PlanPoint point, int lift) const {
    if (facings_.empty()) {
        return {};
    }
    return {facings_[std::min<std::size_t>(lift, facings_.size() - 1)]
                .values[site_.lattice().nodeNear(point)]};
}

std::optional<std::size_t> AskedWalls::ruleFor(std::size_t rock, Degrees facing) const {
    for (std::size_t rule = 0; rule < settings_.walls.size(); ++rule) {
        if (rocksOfRule_[rule][rock] && sectorHolds(settings_.walls[rule], facing)) {
            return rule;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> AskedWalls::ruleAt(PlanPoint point, int lift) const {
    const Rocks rocks = rocksAt(point, lift, 0);
    for (const std::size_t rock : rocksInUse_) {
        if (const auto rule = ruleFor(rock, facingAt(point, lift)); rule && rocks[rock]) {
            return rule;
        }
    }
    return std::nullopt;
}

Degrees AskedWalls::steepestSlopeAt(Degrees azimuth) const {
    Degrees steepest;
    for (const std::size_t rock : rocksInUse_) {
        steepest.value = std::max(steepest.value, rosettes_[rock].angleAt(azimuth).value);
    }
    return steepest;
}

AskedWall AskedWalls::wallIn(std::size_t rock, Degrees facing) const {
    const auto rule = ruleFor(rock, facing);
    AskedWall wall{rule ? sizes_.byRule[*rule] : sizes_.bench};
    if (rock == generalRock_ || (rule && !settings_.walls[*rule].zone.empty())) {
        return wall;
    }
    // Nothing says what benches this weaker rock can stand, so no wall in it passes its own slope.
    const Degrees slope = rosettes_[rock].angleAt(facing);
    if (slope.value < rosettes_[generalRock_].angleAt(facing).value) {
        const double berm = wall.bench.height / std::tan(slope.radians()) - wall.bench.faceRun();
        wall.isWidenedForZone = berm > wall.bench.bermWidth;
        wall.bench.bermWidth = std::max(wall.bench.bermWidth, berm);
    }
    return wall;
}

AskedWall AskedWalls::weakestAt(PlanPoint point, int lift, double reach, int level) const {
    const Rocks rocks = rocksAt(point, lift, reach);
    const Degrees facing = facingAt(point, lift);
    AskedWall weakest{{HUGE_VAL, Degrees{90}, 0}};
    for (const std::size_t rock : rocksInUse_) {
        if (!rocks[rock]) {
            continue;
        }
        const auto [bench, unused, isWidened] = wallIn(rock, facing);
        weakest.bench.height = std::min(weakest.bench.height, bench.height);
        weakest.bench.faceAngle.value =
            std::min(weakest.bench.faceAngle.value, bench.faceAngle.value);
        weakest.bench.bermWidth = std::max(weakest.bench.bermWidth, bench.bermWidth);
        weakest.isWidenedForZone = weakest.isWidenedForZone || isWidened;
        const int lifts = static_cast<int>(std::lround(bench.height / sizes_.lift));
        if (level % lifts == 0) {
            const bool isWide =
                settings_.wideBermEvery && level / lifts % *settings_.wideBermEvery == 0;
            const double wide = isWide ? settings_.wideBermWidth.value_or(2 * bench.bermWidth) : 0;
            weakest.bermAbove = std::max({weakest.bermAbove, bench.bermWidth, wide});
        }
    }
    return weakest;
}

AskedWall AskedWalls::at(PlanPoint point, int lift, double reach) const {
    AskedWall wall = weakestAt(point, lift, reach, lift + 1);
    // Where the height of benches changes, one face could otherwise pass for both.
    if (wall.bermAbove == 0 && varyInPlan() &&
        weakestAt(point, lift + 1, reach, lift + 1).bench.height != wall.bench.height) {
        wall.bermAbove = wall.bench.bermWidth;
    }
    return wall;
}

} // namespace pitwright
