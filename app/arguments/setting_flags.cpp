#include "app/arguments/setting_flags.h"

#include "core/project/settings/setting_labels.h"

#include <algorithm>
#include <array>

namespace pitwright {
namespace {

constexpr auto settingFlags = std::to_array<SettingFlag>({
    {"--density-unit", "", "economics.density_unit"},
    {"--slope", "ANGLE", "slopes.rosette"},
    {"--slope-column", "COLUMN", "slopes.angle_column"},
    {"--benches", "N|all", "slopes.benches"},
    {"--min-elevation", "Z", "limits.min_elevation"},
    {"--min-width", "LENGTH", "limits.min_width"},
    {"--bench-height", "HEIGHT", "design.bench_height"},
    {"--face-angle", "ANGLE", "design.face_angle"},
    {"--berm-width", "WIDTH", "design.berm_width"},
    {"--wide-berm-every", "BENCHES", "design.wide_berm_every"},
    {"--wide-berm-width", "WIDTH", "design.wide_berm_width"},
    {"--ramp-width", "WIDTH", "design.ramp_width"},
    {"--ramp-grade", "PERCENT", "design.ramp_grade"},
    {"--single-lane-benches", "N", "design.single_lane_benches"},
    {"--single-lane-width", "WIDTH", "design.single_lane_width"},
    {"--switchback-radius", "RADIUS", "design.switchback_radius"},
    {"--exit", "AZIMUTH", "design.exit"},
    {"--direction", "", "design.direction"},
    {"--switchbacks", "", "design.switchbacks"},
    {"--switchback-at", "ELEVATIONS", "design.switchback_elevations"},
    {"--factors", "LIST", "shells.factors"},
    {"--pushbacks", "LIST", "shells.pushbacks"},
    {"--pushback-count", "N", "shells.pushback_count"},
    {"--pushback-tonnes", "LIST", "shells.pushback_tonnes"},
    {"--advance", "AZIMUTH", "shells.advance_azimuth"},
    {"--balance", "PERCENT", "shells.balance_percent"},
    {"--discount", "PERCENT", "shells.discount_percent"},
    {"--mining-limit", "TONNES", "shells.mining_limit"},
    {"--processing-limit", "TONNES", "shells.processing_limit"},
    {"--mining-width", "LENGTH", "shells.mining_width"},
    {"--time-limit", "SECONDS", "schedule.time_limit"},
    {"--periods", "N", "schedule.periods"},
    {"--benches-per-period", "N", "schedule.benches_per_period"},
    {"--lead", "BENCHES", "schedule.lead"},
    {"--distance-cost", "COST", "haulage.distance_cost"},
    {"--lift-cost", "COST", "haulage.lift_cost"},
    {"--capital", "LIST", "finance.capital"},
    {"--construction", "PERIODS", "finance.construction_periods"},
    {"--fixed-cost", "COST", "finance.fixed_cost"},
    {"--closure-cost", "COST", "finance.closure_cost"},
    {"--tax", "PERCENT", "finance.tax_percent"},
    {"--timing", "", "finance.timing"},
    {"--resource-factor", "FACTOR", "statement.resource_factor"},
    {"--grade", "COLUMN", "inventory.grade"},
    {"--cutoffs", "LIST", "inventory.cutoffs"},
    {"--by", "COLUMN", "inventory.by"},
    {"--within", "", "inventory.within"},
    {"--steps", "PERCENTS", "sensitivity.steps"},
});

/// Empty if the setting has none.
std::string flagFor(const std::string& key) {
    if (const ModelSetting* setting = findModelSetting(key)) {
        return "--" + setting->name;
    }
    if (key == "limits.layers") {
        return "--limit-layer (or FILE#LAYER, if there are several drawings)";
    }
    if (key == "fixed_pit.layers") {
        return "--design FILE#LAYER";
    }
    if (key == "reconciliation.previous") {
        return "--previous";
    }
    if (key == "design.walls") {
        return "the project's design.walls";
    }
    if (key == "exports.rock_only") {
        return "--outline-rock-only";
    }
    const auto* found = std::ranges::find(settingFlags, key, &SettingFlag::key);
    return found == settingFlags.end() ? "" : std::string(found->name);
}

} // namespace

const SettingFlag& settingFlagNamed(std::string_view name) {
    const auto* found = std::ranges::find(settingFlags, name, &SettingFlag::name);
    if (found == settingFlags.end()) {
        throw std::logic_error("no setting has the flag " + std::string(name));
    }
    return *found;
}

std::string inFlags(std::string_view message) {
    return rewordMentions(message, [](const SettingMention& mention) -> std::string {
        if (const std::string flag = flagFor(mention.key); !flag.empty()) {
            return mention.value.empty() ? flag : flag + " " + mention.value;
        }
        if (labelOfSetting(mention.key).empty()) {
            return "";
        }
        return "--set " + mention.key + "=" + (mention.value.empty() ? "VALUE" : mention.value);
    });
}

} // namespace pitwright
