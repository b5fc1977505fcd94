#pragma once

#include "core/geometry/point.h"
#include "core/selection/time_cost.h"
#include "core/support/setting.h"

// What a scenario says of its development tasks and its waste.
namespace pitwright {

struct Development {
    std::vector<Task> tasks;
    std::optional<Amount> deadline; ///< Empty for the normal duration.

    bool operator==(const Development&) const = default;
};

void fieldsOf(Task& task, auto& field) {
    declareSetting(field, task.name,
                   {.key = "name",
                    .label = "Task",
                    .help = "Such as permits, haul road, pre-strip or plant",
                    .presence = Presence::required});
    declareSetting(field, task.minDuration,
                   {.key = "min_duration",
                    .label = "Shortest",
                    .range = SettingRange::atLeastZero(),
                    .help = "Its duration at any cost, in whole weeks, months or the like",
                    .presence = Presence::required});
    declareSetting(field, task.normalDuration,
                   {.key = "normal_duration",
                    .label = "Normal",
                    .range = SettingRange::atLeastZero(),
                    .help = "Its duration at no extra cost",
                    .presence = Presence::required});
    declareSetting(field, task.crashCost,
                   {.key = "crash_cost",
                    .label = "Crash cost",
                    .range = SettingRange::atLeastZero(),
                    .help = "For each unit of time saved",
                    .presence = Presence::required});
    declareSetting(field, task.after,
                   {.key = "after",
                    .label = "After",
                    .help = "The tasks that must finish first, parted by semicolons"});
}

void fieldsOf(Development& development, auto& field) {
    declareSetting(field, development.deadline,
                   {.key = "deadline",
                    .label = "Deadline",
                    .range = SettingRange::atLeastZero(),
                    .help = "In the tasks' unit of time",
                    .whenEmpty = "the normal duration"});
    declareSetting(field, development.tasks, {.key = "tasks", .label = "Tasks"});
}

struct Dump {
    std::string name;
    Point place;         ///< Where trucks tip.
    double capacity = 0; ///< In tonnes.

    bool operator==(const Dump&) const = default;
};

void fieldsOf(Dump& dump, auto& field) {
    constexpr SettingRange onEarth{-1e9, 1e9};
    declareSetting(
        field, dump.name,
        {.key = "name", .label = "Dump", .help = "Its name", .presence = Presence::required});
    declareSetting(field, dump.place.x,
                   {.key = "x",
                    .label = "Easting",
                    .range = onEarth,
                    .help = "Where trucks tip",
                    .presence = Presence::required});
    declareSetting(field, dump.place.y,
                   {.key = "y",
                    .label = "Northing",
                    .range = onEarth,
                    .help = "Where trucks tip",
                    .presence = Presence::required});
    declareSetting(field, dump.place.z,
                   {.key = "z",
                    .label = "Elevation",
                    .range = onEarth,
                    .help = "Where trucks tip",
                    .presence = Presence::required});
    declareSetting(field, dump.capacity,
                   {.key = "capacity",
                    .label = "Capacity",
                    .unit = "t",
                    .range = {0, 1e15},
                    .help = "Such as 250e6",
                    .presence = Presence::required});
}

struct HaulageSettings {
    static constexpr std::size_t maxDumps = 100;

    std::vector<Dump> dumps;
    // For a tonne, over one unit of the model's length.
    double distanceCost = 0.0002;
    double liftCost = 0.003;

    /// Throws Error (a bad setting).
    void check() const;
    bool operator==(const HaulageSettings&) const = default;
};

void fieldsOf(HaulageSettings& haulage, auto& field) {
    declareSetting(
        field, haulage.distanceCost,
        {.key = "distance_cost",
         .label = "Cost of distance",
         .range = {0, 1e6},
         .help = "For a tonne, over one unit of the model's length, in a straight line in plan"});
    declareSetting(field, haulage.liftCost,
                   {.key = "lift_cost",
                    .label = "Cost of lift",
                    .range = {0, 1e6},
                    .help = "For a tonne, up one unit of the model's length"});
    declareSetting(field, haulage.dumps, {.key = "dumps", .label = "Dumps"});
}

} // namespace pitwright
