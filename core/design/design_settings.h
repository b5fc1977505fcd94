#pragma once

#include "core/support/setting.h"

#include <optional>
#include <string>
#include <vector>

namespace pitwright {

/// The benches of some walls, where they differ from the design's own. What is left empty does not.
struct WallRule {
    std::string name;
    std::string zone; ///< A slope zone's name. Empty for any rock.
    /// The sector, clockwise. As in a rosette, an azimuth points from the pit out to the wall.
    std::optional<double> fromAzimuth;
    std::optional<double> toAzimuth;
    std::optional<double> benchHeight;
    std::optional<double> faceAngle;
    std::optional<double> bermWidth;

    bool operator==(const WallRule&) const = default;
};

/// Seen from above, as a truck climbs the last stretch to the exit.
enum class RampDirection { best, clockwise, anticlockwise };

inline std::vector<std::string> namesOf(RampDirection /*tag*/) {
    return {"best", "clockwise", "anticlockwise"};
}

enum class SwitchbackUse { wherePaying, never };

inline std::vector<std::string> namesOf(SwitchbackUse /*tag*/) {
    return {"best", "none"};
}

/// Lengths are in the model's unit.
struct DesignSettings {
    bool isOn = false;

    std::optional<double> benchHeight;
    double faceAngle = 70;
    std::optional<double> bermWidth;
    std::optional<int> wideBermEvery;
    std::optional<double> wideBermWidth;
    std::vector<WallRule> walls;

    std::optional<double> rampWidth;
    double rampGrade = 10; ///< Per cent, along the centre line.
    int singleLaneBenches = 0;
    std::optional<double> singleLaneWidth;
    std::optional<double> switchbackRadius;

    // What is pinned, and so not searched.
    std::optional<double> exitAzimuth;
    RampDirection direction = RampDirection::best;
    SwitchbackUse switchbacks = SwitchbackUse::wherePaying;
    NumberList switchbackElevations;

    bool designsEachPushback = false;

    /// Throws Error (a bad setting).
    void check() const;
    bool operator==(const DesignSettings&) const = default;
};

inline constexpr SettingRange designLengths{0, 10'000, true};
inline constexpr SettingRange faceAngles{10, 89};
inline constexpr SettingRange bermWidths{0, 10'000};
inline constexpr SettingRange azimuths{0, 360};

void fieldsOf(WallRule& wall, auto& field) {
    declareSetting(field, wall.name, {.key = "name", .label = "Name", .help = "Of these walls"});
    declareSetting(field, wall.zone,
                   {.key = "zone",
                    .label = "In zone",
                    .help = "The name of a slope zone",
                    .whenEmpty = "any"});
    declareSetting(
        field, wall.fromAzimuth,
        {.key = "from_azimuth",
         .label = "From azimuth",
         .range = azimuths,
         .help = "Clockwise from north, from the pit out to the wall: 45 to 135 is the east wall",
         .whenEmpty = "any"});
    declareSetting(field, wall.toAzimuth,
                   {.key = "to_azimuth",
                    .label = "To azimuth",
                    .range = azimuths,
                    .help = "Where the sector ends, going clockwise",
                    .whenEmpty = "any"});
    declareSetting(field, wall.benchHeight,
                   {.key = "bench_height",
                    .label = "Bench height",
                    .range = designLengths,
                    .help = "From berm to berm",
                    .whenEmpty = "as elsewhere"});
    declareSetting(field, wall.faceAngle,
                   {.key = "face_angle",
                    .label = "Face angle",
                    .unit = "degrees",
                    .range = faceAngles,
                    .help = "From toe to crest",
                    .whenEmpty = "as elsewhere"});
    declareSetting(field, wall.bermWidth,
                   {.key = "berm_width",
                    .label = "Berm width",
                    .range = bermWidths,
                    .help = "From a crest to the next toe",
                    .whenEmpty = "as elsewhere"});
}

void fieldsOf(DesignSettings& design, auto& field) {
    declareSetting(field, design.isOn,
                   {.key = "on",
                    .label = "Design the pit",
                    .help = "Whether the window keeps a design of the study's pit"});
    declareSetting(field, design.benchHeight,
                   {.key = "bench_height",
                    .label = "Bench height",
                    .range = designLengths,
                    .help = "From berm to berm, in the model's unit of length",
                    .whenEmpty = "about 10 to 15 m"});
    declareSetting(field, design.faceAngle,
                   {.key = "face_angle",
                    .label = "Face angle",
                    .unit = "degrees",
                    .range = faceAngles,
                    .help = "From toe to crest"});
    declareSetting(field, design.bermWidth,
                   {.key = "berm_width",
                    .label = "Berm width",
                    .range = bermWidths,
                    .help = "From a crest to the next toe",
                    .whenEmpty = "4.5 m + 0.2 H"});
    declareSetting(field, design.wideBermEvery,
                   {.key = "wide_berm_every",
                    .label = "Wide berm every",
                    .unit = "benches",
                    .range = {2, 100},
                    .help = "Counted up from the shell's lowest bench",
                    .whenEmpty = "none"});
    declareSetting(field, design.wideBermWidth,
                   {.key = "wide_berm_width",
                    .label = "Wide berm",
                    .range = designLengths,
                    .help = "The width of those berms",
                    .whenEmpty = "twice a berm"});
    declareSetting(field, design.rampWidth,
                   {.key = "ramp_width",
                    .label = "Ramp width",
                    .range = designLengths,
                    .help = "With its windrow and drain. Two lanes need about 3.5 truck widths",
                    .whenEmpty = "no ramp"});
    declareSetting(field, design.rampGrade,
                   {.key = "ramp_grade",
                    .label = "Ramp grade",
                    .unit = "%",
                    .range = {2, 25},
                    .help = "Along the centre line"});
    declareSetting(field, design.singleLaneBenches,
                   {.key = "single_lane_benches",
                    .label = "Single lane for",
                    .unit = "benches",
                    .range = {0, 100},
                    .help = "At the bottom of each ramp"});
    declareSetting(field, design.singleLaneWidth,
                   {.key = "single_lane_width",
                    .label = "Single lane",
                    .range = designLengths,
                    .help = "The ramp's width there",
                    .whenEmpty = "60% of the ramp"});
    declareSetting(field, design.switchbackRadius,
                   {.key = "switchback_radius",
                    .label = "Turning radius",
                    .range = designLengths,
                    .help = "Of the road's inner edge in a switchback",
                    .whenEmpty = "15 m"});
    declareSetting(field, design.exitAzimuth,
                   {.key = "exit",
                    .label = "Exit at azimuth",
                    .unit = "degrees",
                    .range = azimuths,
                    .help = "Where the main ramp meets the ground, clockwise from north, seen from "
                            "the middle of the shell",
                    .whenEmpty = "the best"});
    declareSetting(
        field, design.direction,
        {.key = "direction", .label = "Climbs", .help = "Seen from above, on the way to the exit"});
    declareSetting(field, design.switchbacks,
                   {.key = "switchbacks",
                    .label = "Switchbacks",
                    .help = "Wherever they pay or must be, or none but those that are pinned"});
    declareSetting(
        field, design.switchbackElevations,
        {.key = "switchback_elevations",
         .label = "Switchbacks at",
         .help = "Elevations at which the main ramp turns back. It then turns nowhere else",
         .whenEmpty = "not pinned"});
    declareSetting(field, design.designsEachPushback,
                   {.key = "each_pushback",
                    .label = "Each pushback",
                    .help = "Design every pushback, and not only the final pit"});
    declareSetting(field, design.walls, {.key = "walls", .label = "Walls"});
}

} // namespace pitwright
