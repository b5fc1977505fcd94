#pragma once

#include "core/proof/grid_solution.h"
#include "core/solver/pit_forest.h"

#include <mutex>
#include <unordered_map>

namespace pitwright {

/// Writes a forest's flow into a GridSolution, and lists each step as it is met.
class FlowReading {
public:
    FlowReading(const PitForest& forest, GridSolution& solution);

    /// The flows, the payments and the value, in no set order. Stops short if cancelled.
    void readFlows(const Progress& progress);
    void readReasons(std::span<const SiteArc> reasons);

private:
    class Part;

    std::uint32_t numberOf(const Step& step);

    const PitForest& forest_;
    GridSolution& solution_;
    std::mutex writing_; ///< Guards the solution and the numbers.
    std::unordered_map<std::uint64_t, std::uint32_t> numbers_;
};

} // namespace pitwright
