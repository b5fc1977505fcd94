#include "core/design/pit_design.h"

#include "core/design/access_checks.h"
#include "core/design/barred_ground.h"
#include "core/design/design_notes.h"
#include "core/design/design_surface.h"
#include "core/design/fair_outlines.h"
#include "core/design/wall_checks.h"
#include "core/support/error.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

RoadPins pinsOf(const DesignSettings& settings, const DesignSite& site, PlanPoint middle,
                bool isFinalPit) {
    RoadPins pins{.middle = middle};
    if (settings.switchbacks == SwitchbackUse::never) {
        pins.switchbacks.emplace();
    }
    if (!isFinalPit) {
        return pins;
    }
    if (settings.exitAzimuth) {
        pins.exit = Degrees{*settings.exitAzimuth};
    }
    if (settings.direction != RampDirection::best) {
        pins.endsClockwise = settings.direction == RampDirection::clockwise;
    }
    std::vector<int> levels;
    for (const double elevation : settings.switchbackElevations.numbers) {
        const double level = std::round(site.levelOf(elevation));
        if (!(level > 0 && level < site.lifts())) {
            throw Error::badSetting(
                fmt::format("a switchback at elevation {} is outside the pit, whose floor is at "
                            "{}. See ‹design.switchback_elevations›",
                            shortDecimal(elevation, 3), shortDecimal(site.elevationOf(0), 3)));
        }
        levels.push_back(static_cast<int>(level));
    }
    if (!levels.empty()) {
        std::ranges::sort(levels);
        levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
        pins.switchbacks = levels;
    }
    return pins;
}

Ramp rampOf(const Road& road, const DesignSite& site, PlanPoint middle) {
    const std::vector<Point> line = centreLineOf(road, site);
    Ramp ramp{.foot = site.toWorld(line.front()),
              .top = site.toWorld(line.back()),
              .isClockwise = road.endsClockwise};
    for (std::size_t index = 1; index < line.size(); ++index) {
        ramp.length += (inPlan(line[index]) - inPlan(line[index - 1])).length();
    }
    if (road.exit) {
        ramp.exitAzimuth = site.azimuthOf(road.exit->at - middle);
    }
    for (const int level : road.switchbacks) {
        ramp.switchbacks.push_back(site.elevationOf(level));
    }
    return ramp;
}

PitDesign inTheWorld(const DrawnLayout& drawn, const DrawingBoard& board, PlanPoint middle) {
    const DesignSite& site = board.site;
    PitDesign design{.surface = drawn.surface.mesh(),
                     .checks = drawn.checks,
                     .benchHeight = board.sizes.bench.height};
    design.lines = stringsOf(site, drawn.benches, drawn.roads, drawn.surface);
    design.floorElevation = std::ranges::min(design.surface.points, {}, &Point::z).z;
    design.middle = site.toWorld({middle.x, middle.y, site.groundAt(middle)});
    for (Point& point : design.surface.points) {
        point = site.toWorld(point);
    }
    for (DesignCheck& check : design.checks) {
        if (check.where) {
            check.where = site.toWorld(*check.where);
        }
    }
    for (const Road& road : drawn.roads) {
        design.ramps.push_back(rampOf(road, site, middle));
    }
    return design;
}

/// Designs the last shell first, and then each one before it inside the one just drawn.
class Designer {
public:
    Designer(const DesignRequest& request, const Pit& finalShell)
        : request_(request), sizes_(request.settings, request.limits.minWidth, request.model),
          site_(request.model, request.ground, finalShell, sizes_), values_(site_, request.values),
          forbidden_(forbiddenBy(request.limits.areas, site_)) {
        requireSteepEnoughFaces(request, sizes_);
    }

    PitDesign design(const Pit& shell) {
        currentProgress().report("Fairing the walls", 0);
        const std::vector<Region> outlines = fairOutlinesOf(site_, shell);
        const AskedWalls asked(site_, request_.settings, sizes_, request_.slopes, request_.zones,
                               outlines);
        stopIfCancelled();
        const WallRuns runs(site_, asked);
        stopIfCancelled();
        const PitGuide guide(site_, runs, values_, sizes_.floorWidth, outlines,
                             barredGroundOf(site_, runs, request_.ground, forbidden_, laterToes_));
        const DrawingBoard board{site_, sizes_, runs, values_, guide};

        const bool isFinalPit = laterToes_.empty();
        const PlanPoint middle = middleOf(site_.grid(), request_.ground, shell);
        const RoadPins pins = pinsOf(request_.settings, site_, middle, isFinalPit);
        ChosenLayout chosen =
            chooseLayout(board, pins, [&](const LinkedMesh& surface, std::span<const Road> roads) {
                return checksOf(surface, roads, asked);
            });
        requireSomePit(board, chosen);

        PitDesign drawn = inTheWorld(chosen.drawn, board, middle);
        if (isFinalPit) {
            drawn.warnings = warningsOfSettings(request_, board, asked);
        }
        std::ranges::move(warningsOfLayout(board, chosen, pins, drawn),
                          std::back_inserter(drawn.warnings));
        laterToes_ = std::move(chosen.drawn.benches.toes);
        return drawn;
    }

private:
    std::vector<DesignCheck> checksOf(const LinkedMesh& surface, std::span<const Road> roads,
                                      const AskedWalls& asked) const {
        std::vector<std::vector<Point>> centreLines;
        for (const Road& road : roads) {
            centreLines.push_back(centreLineOf(road, site_));
        }
        std::vector<DesignCheck> checks = checkWalls(surface, site_, sizes_, asked);
        std::ranges::move(checkAccess(surface, centreLines, sizes_), std::back_inserter(checks));
        if (!request_.limits.areas.empty()) {
            checks.push_back(checkLimits(surface, forbidden_, sizes_));
        }
        return checks;
    }

    const DesignRequest& request_;
    DesignSizes sizes_;
    DesignSite site_;
    ValueMap values_;
    Region forbidden_;
    std::vector<Region> laterToes_;
};

} // namespace

std::vector<PitDesign> designPits(const DesignRequest& request,
                                  std::span<const Pit* const> shells) {
    Designer designer(request, *shells.back());
    std::vector<PitDesign> designs(shells.size());
    designs.back() = designer.design(*shells.back());
    for (std::size_t index = shells.size() - 1; index-- > 0;) {
        try {
            designs[index] = designer.design(*shells[index]);
        } catch (const Error& error) {
            throw Error(error.kind(), {},
                        fmt::format("in pushback {}, {}", index + 1, error.what()));
        }
    }
    return designs;
}

} // namespace pitwright
