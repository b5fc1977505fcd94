#pragma once

#include "core/model/grid.h"
#include "core/selection/time_cost.h"

// What a scenario says of its production schedule, its development tasks and its waste.
namespace pitwright {

enum class ScheduleKind {
    blocks,    ///< Each block in whichever period pays best.
    pushbacks, ///< The pushbacks, bench by bench.
};

/// The limits, the discount rate and the pushbacks are those of the ShellSettings.
struct ScheduleSettings {
    std::optional<int> periods; ///< Empty for as many as the pit takes.
    /// The most that one pushback may be worked on.
    std::optional<int> benchesPerPeriod;
    /// The benches by which a pushback stays above the one before. Empty for whatever pays best.
    std::optional<int> lead;
    double timeLimit = 30; ///< In seconds.

    /// Throws Error (a bad setting).
    void check() const;
    bool operator==(const ScheduleSettings&) const = default;
};

struct Development {
    std::vector<Task> tasks;
    std::optional<Amount> deadline; ///< Empty for the normal duration.

    bool operator==(const Development&) const = default;
};

struct Dump {
    std::string name;
    Point place;         ///< Where trucks tip.
    double capacity = 0; ///< In tonnes.

    bool operator==(const Dump&) const = default;
};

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

} // namespace pitwright
