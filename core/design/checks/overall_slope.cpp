#include "core/design/checks/overall_slope.h"

#include "core/design/checks/level_patches.h"

#include <numbers>

namespace pitwright {

OverallSlope::OverallSlope(const DesignSite& site, const AskedWalls& asked)
    : halfBlock_(std::max(site.grid().blockSize.x, site.grid().blockSize.y) / 2) {
    for (std::size_t index = 0; index < byDirection_.size(); ++index) {
        const PlanPoint direction =
            PlanPoint::towards(2 * std::numbers::pi * double(index) / double(byDirection_.size()));
        byDirection_[index] = asked.steepestSlopeAt(site.azimuthOf(direction));
        gentlest_ = std::min(gentlest_, std::tan(byDirection_[index].radians()));
    }
}

Degrees OverallSlope::towards(PlanPoint direction) const {
    const double turns = 1 + direction.angle() / (2 * std::numbers::pi);
    return byDirection_[std::lround(turns * double(byDirection_.size())) % byDirection_.size()];
}

std::optional<SteepestWall> steepestWallOf(const LinkedMesh& surface, const OverallSlope& slope,
                                           const DesignSizes& sizes) {
    std::vector<Point> rim;
    for (const std::vector<LinkedMesh::Id>& border : surface.borders()) {
        for (const LinkedMesh::Id edge : border) {
            if (rim.empty() ||
                (inPlan(surface.startOf(edge)) - inPlan(rim.back())).length() > sizes.lift / 3) {
                rim.push_back(surface.startOf(edge));
            }
        }
    }
    std::optional<SteepestWall> steepest;
    const auto measure = [&](const Point& toe, const Point& crest) {
        const PlanPoint step = inPlan(crest) - inPlan(toe);
        const double rise = crest.z - toe.z;
        if (rise < OverallSlope::fewestBenches * sizes.bench.height) {
            return;
        }
        const double run = (rise - sizes.bench.height) / std::tan(slope.towards(step).radians()) +
                           sizes.bench.faceRun();
        const auto angleOver = [rise](double length) {
            return Degrees::fromRadians(std::atan2(rise, length));
        };
        const SteepestWall wall{angleOver(step.length()), angleOver(run), slope.towards(step),
                                angleOver(step.length()) - angleOver(run - slope.halfBlock()),
                                crest};
        if (!steepest || wall.excess.value > steepest->excess.value) {
            steepest = wall;
        }
    };
    for (const LevelPatch& patch : LevelPatches(surface, sizes).patches) {
        for (std::size_t index = 0; patch.isABottom && index < patch.toes.size(); ++index) {
            for (const Point& crest : rim) {
                measure(patch.toes[index], crest);
            }
        }
    }
    return steepest;
}

} // namespace pitwright
