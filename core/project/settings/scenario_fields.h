#pragma once

#include "core/project/scenario.h"
#include "core/project/settings/json_fields.h"
#include "core/project/settings/study_fields.h"

namespace pitwright {

// The sections of a scenario, and the settings of slopes and limits, which have forms of their own
// in JSON. The other sections declare their settings beside their structures.

/// A count, or "all".
struct ReachField {
    std::optional<int>& benches;

    void readFrom(const JsonInput& json) const {
        benches = json.isText() && json.text() == "all" ? Slopes::allBenches
                                                        : int(json.integer(1, Slopes::allBenches));
    }
    WrittenJson json() const {
        return benches == Slopes::allBenches ? WrittenJson("all") : FieldWriter::jsonOf(benches);
    }
};

/// A list of [x, y].
struct PolygonField {
    Polygon& corners;

    void readFrom(const JsonInput& json) const {
        for (const JsonInput& corner : json.items(3, 1'000'000)) {
            const auto pair = corner.items(2, 2);
            corners.push_back({pair[0].number(), pair[1].number()});
        }
    }
    WrittenJson json() const {
        WrittenJson list = WrittenJson::array();
        for (const Point& corner : corners) {
            list.push_back(FieldWriter::jsonOf(std::vector{corner.x, corner.y}));
        }
        return list;
    }
};

struct PolygonsField {
    std::vector<Polygon>& polygons;

    void readFrom(const JsonInput& json) const {
        for (const JsonInput& item : json.items()) {
            PolygonField{polygons.emplace_back()}.readFrom(item);
        }
    }
    WrittenJson json() const {
        WrittenJson list = WrittenJson::array();
        for (Polygon& polygon : polygons) {
            list.push_back(PolygonField{polygon}.json());
        }
        return list;
    }
};

/// A doubt about a drawing, kept with the limits that were read from it.
struct DoubtsField {
    std::vector<Doubt>& doubts;

    void readFrom(const JsonInput& json) const {
        for (const JsonInput& item : json.items()) {
            item.allowOnly({"kind", "file", "line", "cause", "amount", "unit", "setting"});
            Doubt& doubt = doubts.emplace_back();
            FieldReader::read(item["kind"], doubt.kind);
            FieldReader::read(item["unit"], doubt.size.unit);
            doubt.place.file = item["file"].text();
            doubt.place.line = static_cast<std::size_t>(item["line"].integer(0));
            doubt.cause = item["cause"].text();
            doubt.size.amount = item["amount"].number();
            doubt.setting = item["setting"].text();
        }
    }

    WrittenJson json() const {
        WrittenJson list = WrittenJson::array();
        for (const Doubt& doubt : doubts) {
            list.push_back({{"kind", nameOf(doubt.kind)},
                            {"file", doubt.place.file.string()},
                            {"line", doubt.place.line},
                            {"cause", doubt.cause},
                            {"amount", FieldWriter::jsonOf(doubt.size.amount)},
                            {"unit", nameOf(doubt.size.unit)},
                            {"setting", doubt.setting}});
        }
        return list;
    }
};

void fieldsOf(SlopeZone& zone, auto& field) {
    PolygonField polygon{zone.polygon};
    declareSetting(field, zone.name, {.key = "name", .label = "Name", .help = "Of the zone"});
    declareSetting(field, zone.rosette,
                   {.key = "rosette",
                    .label = "Slope",
                    .help = "Degrees, or azimuth:angle pairs",
                    .presence = Presence::required});
    declareSetting(field, zone.column,
                   {.key = "column",
                    .label = "Column",
                    .help = "Rock type, or any other attribute",
                    .whenEmpty = "any"});
    declareSetting(field, zone.values,
                   {.key = "values", .label = "Is one of", .help = "Parted by semicolons"});
    declareSetting(
        field, zone.least,
        {.key = "min", .label = "Is at least", .help = "In the column's unit", .whenEmpty = "any"});
    declareSetting(
        field, zone.greatest,
        {.key = "max", .label = "Is at most", .help = "In the column's unit", .whenEmpty = "any"});
    declareSetting(field, zone.lowest,
                   {.key = "min_elevation",
                    .label = "From elevation",
                    .help = "Of a block's centre",
                    .whenEmpty = "any"});
    declareSetting(field, zone.highest,
                   {.key = "max_elevation",
                    .label = "To elevation",
                    .help = "Of a block's centre",
                    .whenEmpty = "any"});
    declareSetting(field, polygon,
                   {.key = "polygon",
                    .label = "In polygon",
                    .help = "Corners as x y, parted by semicolons",
                    .whenEmpty = "anywhere"});
}

void fieldsOf(Slopes& slopes, auto& field) {
    ReachField reach{slopes.benches};
    declareSetting(field, slopes.rosette,
                   {.key = "rosette",
                    .label = "Slope",
                    .help = "Degrees, or azimuth:angle pairs",
                    .whenEmpty = "45, or the file's own precedence"});
    declareSetting(field, reach,
                   {.key = "benches",
                    .label = "Reach",
                    .help = "How many benches up each block's cone is followed exactly",
                    .whenEmpty = "enough to keep each wall within 1 degree"});
    declareSetting(field, slopes.zones, {.key = "zones", .label = "Zones"});
    declareSetting(field, slopes.angleColumn,
                   {.key = "angle_column",
                    .label = "Angle column",
                    .help = "An angle in degrees for each block that is in no zone",
                    .whenEmpty = "none"});
}

void fieldsOf(LimitArea& area, auto& field) {
    PolygonField polygon{area.polygon};
    PolygonsField holes{area.holes};
    DoubtsField doubts{area.doubts};
    declareSetting(field, area.name, {.key = "name", .label = "Name", .help = "Of the area"});
    declareSetting(field, area.kind,
                   {.key = "kind",
                    .label = "Kind",
                    .help = "A block that the line passes through counts as forbidden",
                    .presence = Presence::required});
    declareSetting(field, area.cost,
                   {.key = "cost",
                    .label = "Cost to move",
                    .range = {0, BlockValues::maxGain},
                    .help = "Paid once, and only if the pit gains more",
                    .applies = area.kind == LimitArea::Kind::obstacle});
    declareSetting(field, polygon,
                   {.key = "polygon",
                    .label = "Corners",
                    .help = "As x y, parted by semicolons",
                    .presence = Presence::required});
    declareSetting(field, holes,
                   {.key = "holes",
                    .label = "Holes",
                    .help = "Polygons, parted by bars",
                    .whenEmpty = "none"});
    field("drawing", area.drawing);
    field("doubts", doubts);
}

void fieldsOf(Limits& limits, auto& field) {
    declareSetting(field, limits.lowestElevation,
                   {.key = "min_elevation",
                    .label = "Lowest elevation",
                    .help = "No block that reaches below it is mined",
                    .whenEmpty = "any"});
    declareSetting(
        field, limits.minWidth,
        {.key = "min_width",
         .label = "Minimum width",
         .range = SettingRange::aboveZero(),
         .help = "Of the floor, of every bench and of each pushback, in the model's unit of length",
         .whenEmpty = "any"});
    declareSetting(field, limits.areas, {.key = "areas", .label = "Areas"});
}

/// A column's values, which may be written as text or as numbers.
struct ValuesField {
    std::vector<std::string>& values;

    void readFrom(const JsonInput& json) const {
        values.clear();
        for (const JsonInput& item : json.items()) {
            values.push_back(item.isNumber() ? Formula(item.number()).text : item.text());
        }
    }
    WrittenJson json() const { return FieldWriter::jsonOf(values); }
};

void fieldsOf(ResourceClasses& classes, auto& field) {
    const auto declareValues = [&](std::vector<std::string>& values, const char* key,
                                   const char* label, const char* help) {
        ValuesField list{values};
        declareSetting(field, list,
                       {.key = key, .label = label, .help = help, .whenEmpty = "none"});
    };
    declareSetting(field, classes.column,
                   {.key = "column",
                    .label = "Class column",
                    .help = "Says how well each block is known. With none, all rock earns",
                    .whenEmpty = "none"});
    declareValues(classes.measured, "measured", "Measured",
                  "The column's values for Measured rock, parted by semicolons");
    declareValues(classes.indicated, "indicated", "Indicated",
                  "The column's values for Indicated rock, parted by semicolons");
    declareValues(classes.inferred, "inferred", "Inferred",
                  "The column's values for Inferred rock, parted by semicolons");
    declareValues(classes.unclassified, "unclassified", "Unclassified",
                  "The values that are known to have no class. That rock is waste");
    declareSetting(field, classes.earning,
                   {.key = "earning",
                    .label = "Classes that earn",
                    .help = "Any of measured, indicated and inferred. The rest is waste"});
}

inline std::vector<std::string> namesOf(Extreme /*tag*/) {
    return {"smallest", "largest"};
}

/// A section that is left out until something in it is changed.
template <class Section>
struct UnlessDefault {
    Section& section;

    void readFrom(const JsonInput& json) const { FieldReader::read(json, section); }
    WrittenJson json() const {
        return section == Section{} ? WrittenJson() : FieldWriter::jsonOf(section);
    }
};

/// The same, and with only its keys that are changed.
struct FinanceField : UnlessDefault<FinanceSettings> {
    WrittenJson json() const {
        WrittenJson changed = FieldWriter::jsonOf(section);
        const WrittenJson usual = FieldWriter::jsonOf(FinanceSettings{});
        for (const auto& [key, value] : usual.items()) {
            if (changed.contains(key) && changed[key] == value) {
                changed.erase(key);
            }
        }
        return changed;
    }
};

void fieldsOf(Scenario& scenario, auto& field) {
    UnlessDefault<ShellSettings> shells{scenario.shells};
    UnlessDefault<ScheduleSettings> schedule{scenario.schedule};
    UnlessDefault<Development> development{scenario.development};
    UnlessDefault<HaulageSettings> haulage{scenario.haulage};
    FinanceField finance{{scenario.finance}};
    UnlessDefault<ResourceClasses> classes{scenario.economics.classes};
    UnlessDefault<FixedPit> fixedPit{scenario.fixedPit};
    UnlessDefault<StatementSettings> statement{scenario.statement};
    UnlessDefault<InventorySettings> inventory{scenario.inventory};
    UnlessDefault<SensitivitySettings> sensitivity{scenario.sensitivity};
    UnlessDefault<EarlierStudy> earlier{scenario.earlier};
    UnlessDefault<DesignSettings> design{scenario.design};
    field("name", scenario.name);
    declareSetting(field, scenario.slopes, {.key = "slopes", .label = "Slopes"});
    declareSetting(field, scenario.economics, {.key = "economics", .label = "Economics"});
    declareSetting(field, classes, {.key = "classes", .label = "Classes"});
    declareSetting(field, scenario.extreme,
                   {.key = "pit",
                    .label = "Of equal pits",
                    .help = "Where several pits share the best value"});
    declareSetting(field, scenario.limits, {.key = "limits", .label = "Limits"});
    declareSetting(field, shells, {.key = "shells", .label = "Shells"});
    declareSetting(field, design, {.key = "design", .label = "Design"});
    declareSetting(field, schedule, {.key = "schedule", .label = "Schedule"});
    declareSetting(field, development, {.key = "development", .label = "Development"});
    declareSetting(field, haulage, {.key = "haulage", .label = "Haulage"});
    declareSetting(field, finance, {.key = "finance", .label = "Finance"});
    declareSetting(field, statement, {.key = "statement", .label = "Statement"});
    declareSetting(field, inventory, {.key = "inventory", .label = "Inventory"});
    declareSetting(field, sensitivity, {.key = "sensitivity", .label = "Sensitivity"});
    declareSetting(field, earlier, {.key = "reconciliation", .label = "Reconciliation"});
    declareSetting(field, fixedPit, {.key = "fixed_pit", .label = "Fixed pit"});
    field("unused_economics", scenario.unusedEconomics);
}

} // namespace pitwright
