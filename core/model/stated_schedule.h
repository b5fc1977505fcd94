#pragma once

#include "core/support/error.h"

#include <optional>
#include <vector>

namespace pitwright {

/// The periods, discount rate and resources that a model's file sets for its own schedule.
struct StatedSchedule {
    static constexpr int maxPeriods = 200;
    static constexpr std::size_t maxResources = 8;

    struct Resource {
        std::string name;
        std::vector<double> use;    ///< By the block's number in the file.
        std::vector<double> limits; ///< By period. HUGE_VAL never binds.
    };

    int periodCount = 1;
    double discountRate = 0; ///< For each period, as a fraction.
    std::vector<Resource> resources;
    /// Why they cannot be used. That does not stand in the way of a pit, so it waits for a
    /// schedule.
    std::optional<Error> obstacle;
};

} // namespace pitwright
