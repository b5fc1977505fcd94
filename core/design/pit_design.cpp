#include "core/design/pit_design.h"

#include "core/design/checks/access_checks.h"
#include "core/design/checks/wall_checks.h"
#include "core/design/design_notes.h"
#include "core/design/design_surface.h"
#include "core/design/site/barred_ground.h"
#include "core/design/site/fair_outlines.h"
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
    PitDesign design{.surface = drawn.surface.mesh(), .checks = drawn.checks};
    design.narrowestRoad =
        board.sizes.singleLaneHeight > 0 ? board.sizes.singleLaneWidth : board.sizes.rampWidth;
    design.steepestDrive = board.sizes.steepestDrive();
    design.floorWidth = board.sizes.floorWidth;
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
    design.steepestWall = steepestWallOf(drawn.surface, board.overallSlope, board.sizes);
    if (design.steepestWall) {
        design.steepestWall->crest = site.toWorld(design.steepestWall->crest);
    }
    for (const Road& road : drawn.roads) {
        design.ramps.push_back(rampOf(road, site, middle));
    }
    return design;
}

/// By column: the lowest bench that is not under a floor of the guide which the design leaves.
/// Empty if those floors are worth little.
std::vector<Bench> lowestBenchesOf(const DrawingBoard& board, const Benches& benches) {
    const Grid& grid = board.site.grid();
    const ColumnBox box = board.site.columns();
    std::vector<const PitGuide::Floor*> left;
    double valueLeft = 0;
    double wholeValue = 0;
    for (const PitGuide::Floor& floor : board.guide.floors) {
        wholeValue += floor.value;
        if (floor.region.commonWith(benches.toes[floor.level]).area() < floor.region.area() / 4) {
            left.push_back(&floor);
            valueLeft += std::max(floor.value, 0.0);
        }
    }
    if (valueLeft < 0.02 * wholeValue) {
        return {};
    }
    std::vector<Bench> lowest(grid.columnCount());
    for (const PitGuide::Floor* floor : left) {
        const double bench =
            (board.site.elevationOf(floor->level + 1) - grid.origin.z) / grid.blockSize.z;
        const Region reach = floor->region.grown(board.site.fairing());
        for (int y = box.firstY; y < box.endY; ++y) {
            for (int x = box.firstX; x < box.endX; ++x) {
                if (reach.holds({(x + 0.5) * grid.blockSize.x, (y + 0.5) * grid.blockSize.y})) {
                    lowest[grid.column(x, y)] =
                        static_cast<Bench>(std::min<double>(std::floor(bench + 0.49), grid.nz));
                }
            }
        }
    }
    return lowest;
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
        const PlanPoint middle = middleOf(site_.grid(), request_.ground, shell);
        Attempt best = attempt(shell, middle);
        if (!best.lowestBenches.empty() && request_.smallerShell) {
            if (const std::optional<Pit> smaller =
                    request_.smallerShell(shell, best.lowestBenches)) {
                improve(best, *smaller, middle);
            }
        }
        if (best.value <= 0) {
            best.design.warnings.emplace_back(
                "The design is worth less than nothing: its ramp, its berms and its width cost "
                "more than the shell gains.");
        }
        laterToes_ = std::move(best.toes);
        return std::move(best.design);
    }

private:
    struct Attempt {
        PitDesign design;
        double value = 0;
        std::vector<Region> toes;
        std::vector<std::string> warningsOfBasins;
        std::vector<Bench> lowestBenches; ///< See lowestBenchesOf.
    };

    Attempt attempt(const Pit& shell, PlanPoint middle) const {
        currentProgress().report("Fairing the walls", 0);
        const std::vector<Region> outlines = fairOutlinesOf(site_, shell);
        const AskedWalls asked(site_, request_.settings, sizes_, request_.slopes, request_.zones,
                               outlines);
        stopIfCancelled();
        const WallRuns runs(site_, asked);
        stopIfCancelled();
        const OverallSlope overallSlope(site_, asked);
        const Bars bars{request_.ground, request_.values,
                        forbidden_,      request_.limits.lowestElevation,
                        laterToes_,      overallSlope.steepest()};
        const PitGuide guide(site_, runs, values_, sizes_.floorWidth, outlines,
                             barredGroundOf(site_, runs, bars));
        const DrawingBoard board{site_, sizes_, runs, values_, guide, overallSlope};

        const bool isFinalPit = laterToes_.empty();
        const RoadPins pins = pinsOf(request_.settings, site_, middle, isFinalPit);
        ChosenLayout chosen =
            chooseLayout(board, pins, [&](const LinkedMesh& surface, std::span<const Road> roads) {
                return checksOf(surface, roads, asked);
            });
        requireSomePit(board, chosen);

        Attempt made{inTheWorld(chosen.drawn, board, middle), chosen.drawn.value};
        made.warningsOfBasins = warningsOfBasins(board, chosen);
        made.lowestBenches = lowestBenchesOf(board, chosen.drawn.benches);
        std::vector<std::string>& warnings = made.design.warnings;
        if (isFinalPit) {
            warnings = warningsOfSettings(request_, board, asked);
        }
        std::ranges::copy(made.warningsOfBasins, std::back_inserter(warnings));
        std::ranges::move(warningsOfPins(board, chosen, pins, made.design),
                          std::back_inserter(warnings));
        made.toes = std::move(chosen.drawn.benches.toes);
        return made;
    }

    void improve(Attempt& best, const Pit& smallerShell, PlanPoint middle) const {
        std::optional<Attempt> other;
        try {
            other = attempt(smallerShell, middle);
        } catch (const Error&) {
            // It has no room for a ramp, so the first design stands.
            return;
        }
        if (other->value > best.value && (other->design.isSound() || !best.design.isSound())) {
            std::ranges::copy(best.warningsOfBasins, std::back_inserter(other->design.warnings));
            other->design.warnings.emplace_back("Some of the shell's floors would not pay for a "
                                                "ramp, so the design follows a smaller shell, "
                                                "without them and the waste over them.");
            best = std::move(*other);
        }
    }

    std::vector<DesignCheck> checksOf(const LinkedMesh& surface, std::span<const Road> roads,
                                      const AskedWalls& asked) const {
        std::vector<std::vector<Point>> centreLines;
        for (const Road& road : roads) {
            centreLines.push_back(centreLineOf(road, site_));
        }
        std::vector<DesignCheck> checks = checkWalls(surface, site_, sizes_, asked);
        std::ranges::move(checkAccess(surface, centreLines, sizes_), std::back_inserter(checks));
        if (sizes_.hasRamp()) {
            DesignCheck& exits = checks.emplace_back(
                DesignCheck{"exit_ground", "Exits into a hollow, or onto a cliff",
                            DesignCheck::count, DesignCheck::Bound::atMost, 0, 0});
            for (const Road& road : roads) {
                if (road.exit && !site_.leadsAway(road.exit->at, road.exit->width)) {
                    exits.note(
                        exits.worst.value_or(0) + 1, 0, 0.5,
                        {road.exit->at.x, road.exit->at.y, site_.elevationOf(road.exit->level)});
                }
            }
        }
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
