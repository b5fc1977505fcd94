#pragma once

#include "core/geometry/point.h"
#include "core/selection/time_cost.h"

// What a scenario says of its development tasks and its waste.
namespace pitwright {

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
