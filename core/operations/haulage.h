#pragma once

#include "core/operations/operation_settings.h"
#include "core/pit/reserves.h"

namespace pitwright {

struct WasteBench {
    Point centre; ///< Of its waste by weight, on the bench's floor.
    double tonnes = 0;
};

/// From the top down. Throws Error for a model with no positions.
std::vector<WasteBench> wasteByBench(const Valuation& valuation, const Ground& ground,
                                     const Pit& pit);

struct Haul {
    std::size_t bench = 0;
    std::size_t dump = 0;
    double distance = 0; ///< In plan, in a straight line.
    double lift = 0;     ///< Never negative: going down earns nothing.
    double tonnes = 0;
    double cost = 0;
};

struct HaulPlan {
    std::vector<WasteBench> benches;
    std::vector<Dump> dumps;
    /// The tonnes for which there is no room. If there are any, there are no hauls.
    double shortfall = 0;
    std::vector<Haul> hauls; ///< By bench, and then by dump.
    double tonnes = 0;
    double cost = 0;

    /// The sum of the tonnes and costs to one dump.
    Haul totalTo(std::size_t dump) const;
};

/// The cheapest hauls, as a minimum-cost flow through generalized selection, with costs counted to
/// a millionth of the dearest. Empty if cancelled. Throws Error for bad settings, or no dumps.
std::optional<HaulPlan> planHaulage(std::vector<WasteBench> benches,
                                    const HaulageSettings& settings, const Progress& progress = {});

} // namespace pitwright
