#include "core/design/design_notes.h"

#include "core/slopes/slope_rules.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

std::string sizeInWords(double number) {
    return shortDecimal(number, 1);
}

std::string placeOfBasin(const DrawingBoard& board, std::size_t basin) {
    const PitGuide::Floor& floor = board.guide.floors[board.guide.basins[basin].floors.front()];
    const PlanPath& ring = floor.region.rings.front();
    PlanPoint sum;
    for (const PlanPoint& corner : ring) {
        sum = sum + corner * (1.0 / double(ring.size()));
    }
    const Point place = board.site.toWorld({sum.x, sum.y, board.site.elevationOf(floor.level)});
    return fmt::format("{:.0f}, {:.0f}, {:.0f}", place.x, place.y, place.z);
}

void warnOfBasins(const DrawingBoard& board, const std::vector<std::size_t>& basins,
                  const char* why, std::vector<std::string>& warnings) {
    if (basins.empty()) {
        return;
    }
    double gain = 0;
    for (const std::size_t basin : basins) {
        gain += board.guide.basins[basin].gain;
    }
    warnings.push_back(fmt::format(
        "The design leaves {} of the shell, worth about {}, because {}. {} at {}.",
        counted(basins.size(), "bottom"), grouped(gain), why,
        basins.size() == 1 ? "It is" : "The best is", placeOfBasin(board, basins.front())));
}

/// In the middle of its sector, or else the flattest.
Degrees slopeOf(const WallRule& walls, const Slopes& slopes) {
    const auto zone = std::ranges::find(slopes.zones, walls.zone, &SlopeZone::name);
    const Rosette rosette = !walls.zone.empty() && zone != slopes.zones.end()
                                ? zone->rosette
                                : slopes.rosette.value_or(Rosette());
    if (!walls.fromAzimuth || !walls.toAzimuth) {
        return rosette.flattest();
    }
    const double span = std::fmod(*walls.toAzimuth - *walls.fromAzimuth + 360, 360);
    return rosette.angleAt({std::fmod(*walls.fromAzimuth + span / 2, 360)});
}

void warnOfFlatBenches(const BenchShape& bench, Degrees slope, const std::string& which,
                       std::vector<std::string>& warnings) {
    if (const Degrees interRamp = bench.interRampAngle(); interRamp.value < slope.value - 0.05) {
        warnings.push_back(
            fmt::format("{} give an inter-ramp angle of {} degrees, which is flatter than the "
                        "shell's {}, so the design takes waste beyond "
                        "the shell. For a better one, set the slope there a few degrees under "
                        "that: see ‹slopes.rosette›.",
                        which, sizeInWords(interRamp.value), sizeInWords(slope.value)));
    }
}

bool appliesToSomeWall(std::size_t rule, const DrawingBoard& board, const AskedWalls& asked) {
    for (const PitGuide::Floor& floor : board.guide.floors) {
        for (const PlanPoint& toe :
             divided(floor.region.rings.front(), board.site.lattice().spacing)) {
            if (board.site.groundAt(toe) > board.site.elevationOf(floor.level) &&
                asked.ruleAt(toe, floor.level) == rule) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

void requireSteepEnoughFaces(const DesignRequest& request, const DesignSizes& sizes) {
    const Rosette general = request.slopes.rosette.value_or(Rosette());
    const auto require = [](Degrees face, Degrees slope, const std::string& whose) {
        if (face.value < slope.value) {
            throw Error::badSetting(fmt::format(
                "a face angle of {} degrees{} is flatter than the overall slope of {}. Berms and "
                "ramps only flatten a wall, so no benches could "
                "follow the shell. Steepen ‹design.face_angle›, or flatten ‹slopes.rosette›",
                sizeInWords(face.value), whose, sizeInWords(slope.value)));
        }
    };
    require(sizes.bench.faceAngle, general.flattest(), "");
    for (std::size_t index = 0; index < sizes.byRule.size(); ++index) {
        const WallRule& rule = request.settings.walls[index];
        require(sizes.byRule[index].faceAngle, slopeOf(rule, request.slopes),
                ", for the walls " + inQuotes(rule.name) + ",");
    }
}

std::vector<std::string> warningsOfSettings(const DesignRequest& request, const DrawingBoard& board,
                                            const AskedWalls& asked) {
    std::vector<std::string> warnings;
    const DesignSizes& sizes = board.sizes;
    const double blockHeight = request.model.grid.blockSize.z;
    const auto [lower, higher] = std::minmax(blockHeight, sizes.bench.height);
    if (std::abs(std::remainder(higher, lower)) > 1e-3 * lower) {
        warnings.push_back(
            fmt::format("A bench height of {} does not fit blocks that are {} high, so benches cut "
                        "through blocks, which count by their "
                        "share. Ore and waste may not be parted as the model has them.",
                        shortDecimal(sizes.bench.height, 3), shortDecimal(blockHeight, 3)));
    }
    warnOfFlatBenches(sizes.bench, request.slopes.rosette.value_or(Rosette()).steepest(),
                      "The benches", warnings);
    for (std::size_t rule = 0; rule < sizes.byRule.size(); ++rule) {
        const WallRule& walls = request.settings.walls[rule];
        warnOfFlatBenches(sizes.byRule[rule], slopeOf(walls, request.slopes),
                          "The benches of the walls " + inQuotes(walls.name), warnings);
    }
    if (board.runs.areWidenedForZones()) {
        warnings.emplace_back("In rock whose slope is flatter than the general one, berms are "
                              "widened until the inter-ramp angle is that slope. To set a "
                              "zone's benches yourself, name it in ‹design.walls›.");
    }
    for (std::size_t rule = 0; rule < sizes.byRule.size(); ++rule) {
        if (!appliesToSomeWall(rule, board, asked)) {
            warnings.push_back("The walls " + inQuotes(request.settings.walls[rule].name) +
                               " are nowhere in the pit, or earlier ones cover them.");
        }
    }
    if (!sizes.hasRamp()) {
        warnings.emplace_back("The design has no ramp, and so no way out. The ramp's other "
                              "settings have no effect until you give ‹design.ramp_width›.");
    }
    return warnings;
}

std::vector<std::string> warningsOfBasins(const DrawingBoard& board, const ChosenLayout& chosen) {
    std::vector<std::string> warnings;
    warnOfBasins(board, chosen.unreached, "no sound ramp was found there", warnings);
    warnOfBasins(board, chosen.unpaid, "a ramp there would not pay", warnings);
    return warnings;
}

std::vector<std::string> warningsOfPins(const DrawingBoard& board, const ChosenLayout& chosen,
                                        const RoadPins& pins, const PitDesign& design) {
    std::vector<std::string> warnings;
    if (design.ramps.empty()) {
        if (pins.exit) {
            warnings.emplace_back("The pinned exit has no effect, because the design has no ramp: "
                                  "each of its floors runs out onto the hillside.");
        }
        return warnings;
    }
    const std::optional<Degrees> exit = design.ramps.front().exitAzimuth;
    if (pins.exit && exit && std::abs(std::remainder((*exit - *pins.exit).value, 360)) > 3) {
        warnings.push_back(fmt::format("The ramp leaves at azimuth {:.0f}, and not at {:.0f}. No "
                                       "ramp was found that meets the ground there: it would "
                                       "come out lower down first, or have no room.",
                                       exit->value, pins.exit->value));
    }
    for (const int level : pins.switchbacks.value_or(std::vector<int>{})) {
        if (std::ranges::count(chosen.drawn.roads.front().switchbacks, level) == 0) {
            warnings.push_back(fmt::format(
                "There is no switchback at elevation {}, because the ramp runs only from {} to {}.",
                sizeInWords(board.site.elevationOf(level)),
                sizeInWords(design.ramps.front().foot.z), sizeInWords(design.ramps.front().top.z)));
        }
    }
    return warnings;
}

void requireSomePit(const DrawingBoard& board, const ChosenLayout& chosen) {
    const DesignSizes& sizes = board.sizes;
    const bool isMainLost =
        !board.guide.basins.empty() && chosen.drawn.roads.empty() && sizes.hasRamp();
    const bool isDug = chosen.drawn.surface.triangleCount() > 0;
    if (isMainLost && !chosen.unreached.empty() && chosen.unreached.front() == 0 &&
        !(isDug && chosen.drawn.value > 0)) {
        throw Error(
            {},
            fmt::format(
                "no ramp {} wide could be laid from this pit to the ground: it has no room to "
                "turn, or would break a limit or a pin. "
                "Try a narrower ‹design.ramp_width›, a steeper ‹design.ramp_grade›, or fewer pins",
                sizeInWords(sizes.rampWidth)));
    }
    if (isMainLost && !(isDug && chosen.drawn.value > 0)) {
        throw Error({}, fmt::format("a ramp {} wide is too wide for this pit: it would cost more "
                                    "than the pit is worth. Try a narrower ‹design.ramp_width›, "
                                    "or ‹design.single_lane_benches›",
                                    sizeInWords(sizes.rampWidth)));
    }
    if (!isDug) {
        throw Error({}, fmt::format("nothing is left to design: no bench of the shell that pays is "
                                    "{} wide, with walls that stay inside the model and its limits",
                                    sizeInWords(sizes.floorWidth)));
    }
}

} // namespace pitwright
