#pragma once

#include "core/project/scenario.h"
#include "core/project/settings/json_fields.h"

namespace pitwright {

// The keys of a scenario in the project file. Saved files depend on them: add, but never rename.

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

/// Left out while it is false.
struct FlagField {
    bool& isSet;

    void readFrom(const JsonInput& json) const { isSet = json.boolean(); }
    WrittenJson json() const { return isSet ? WrittenJson(true) : WrittenJson(); }
};

void fieldsOf(SlopeZone& zone, auto& field) {
    PolygonField polygon{zone.polygon};
    field("name", zone.name);
    field("rosette", zone.rosette, Presence::required);
    field("column", zone.column);
    field("values", zone.values);
    field("min", zone.least);
    field("max", zone.greatest);
    field("min_elevation", zone.lowest);
    field("max_elevation", zone.highest);
    field("polygon", polygon);
}

void fieldsOf(Slopes& slopes, auto& field) {
    ReachField reach{slopes.benches};
    field("rosette", slopes.rosette);
    field("benches", reach);
    field("zones", slopes.zones);
    field("angle_column", slopes.angleColumn);
}

void fieldsOf(Product& product, auto& field) {
    field("name", product.name, Presence::required);
    field("grade", product.grade, Presence::required);
    field("grade_unit", product.gradeUnit, Presence::required);
    field("price", product.price, Presence::required);
    field("selling_cost", product.sellingCost);
    field("price_unit", product.priceUnit, Presence::required);
}

void fieldsOf(Process& process, auto& field) {
    field("name", process.name, Presence::required);
    field("cost", process.cost, Presence::required);
    field("cost_by_rock", process.costByRock);
    field("recovery", process.recovery, Presence::required);
    field("min_grade", process.minGrade);
    field("max_grade", process.maxGrade);
}

void fieldsOf(DepthCost& cost, auto& field) {
    field("elevation", cost.elevation, Presence::required);
    field("below", cost.below);
    field("above", cost.above);
}

void fieldsOf(Economics& economics, auto& field) {
    field("tonnes", economics.tonnes);
    field("density", economics.density);
    field("density_unit", economics.densityUnit);
    field("default_density", economics.defaultDensity);
    field("waste_value", economics.wasteValue);
    field("ton", economics.ton);
    field("rock", economics.rockColumn);
    field("mining_recovery", economics.miningRecovery);
    field("dilution", economics.dilution);
    field("products", economics.products);
    field("processes", economics.processes);
    field("mining_cost", economics.miningCost,
          economics.usesValueColumn() ? Presence::optional : Presence::required);
    field("mining_cost_by_rock", economics.miningCostByRock);
    field("depth_cost", economics.depthCost);
    FlagField draft{economics.beganAsDraft};
    field("began_as_draft", draft);
}

void fieldsOf(LimitArea& area, auto& field) {
    PolygonField polygon{area.polygon};
    PolygonsField holes{area.holes};
    field("name", area.name);
    field("kind", area.kind, Presence::required);
    field("cost", area.cost);
    field("polygon", polygon, Presence::required);
    field("holes", holes);
    field("drawing", area.drawing);
    DoubtsField doubts{area.doubts};
    field("doubts", doubts);
}

void fieldsOf(Limits& limits, auto& field) {
    field("min_elevation", limits.lowestElevation);
    field("areas", limits.areas);
}

void fieldsOf(ShellSettings& shells, auto& field) {
    field("factors", shells.factors);
    field("pushbacks", shells.pushbacks);
    field("discount_percent", shells.discountPercent);
    field("mining_limit", shells.capacity.mining);
    field("processing_limit", shells.capacity.processing);
    field("mining_width", shells.miningWidth);
}

void fieldsOf(ScheduleSettings& schedule, auto& field) {
    field("periods", schedule.periods);
    field("benches_per_period", schedule.benchesPerPeriod);
    field("lead", schedule.lead);
    field("time_limit", schedule.timeLimit);
}

void fieldsOf(Task& task, auto& field) {
    field("name", task.name, Presence::required);
    field("min_duration", task.minDuration, Presence::required);
    field("normal_duration", task.normalDuration, Presence::required);
    field("crash_cost", task.crashCost, Presence::required);
    field("after", task.after);
}

void fieldsOf(Development& development, auto& field) {
    field("deadline", development.deadline);
    field("tasks", development.tasks);
}

void fieldsOf(Dump& dump, auto& field) {
    field("name", dump.name, Presence::required);
    field("x", dump.place.x, Presence::required);
    field("y", dump.place.y, Presence::required);
    field("z", dump.place.z, Presence::required);
    field("capacity", dump.capacity, Presence::required);
}

void fieldsOf(HaulageSettings& haulage, auto& field) {
    field("distance_cost", haulage.distanceCost);
    field("lift_cost", haulage.liftCost);
    field("dumps", haulage.dumps);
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

void fieldsOf(Scenario& scenario, auto& field) {
    UnlessDefault<ShellSettings> shells{scenario.shells};
    UnlessDefault<ScheduleSettings> schedule{scenario.schedule};
    UnlessDefault<Development> development{scenario.development};
    UnlessDefault<HaulageSettings> haulage{scenario.haulage};
    field("name", scenario.name);
    field("slopes", scenario.slopes);
    field("economics", scenario.economics);
    field("pit", scenario.extreme);
    field("limits", scenario.limits);
    field("shells", shells);
    field("schedule", schedule);
    field("development", development);
    field("haulage", haulage);
}

} // namespace pitwright
