#pragma once

#include "core/pit/grid_solution.h"
#include "core/pit/solver/pit_forest.h"

#include <unordered_map>

namespace pitwright {

/// Writes a forest's flow into a GridSolution, and lists each step as it is met.
class FlowReading {
public:
    FlowReading(const PitForest& forest, GridSolution& solution);

    /// The flows, the payments and the value. Stops short if cancelled.
    void readFlows(const Progress& progress);
    void readReasons(std::span<const SiteArc> reasons);

private:
    CellFlow flowAlong(SiteArc arc, Amount amount);
    std::uint32_t numberOf(const Step& step);

    const PitForest& forest_;
    GridSolution& solution_;
    std::unordered_map<std::uint64_t, std::uint32_t> numbers_;
    /// The last step met with each hash, since nearly every flow takes one of a few.
    std::array<std::pair<std::uint64_t, std::uint32_t>, 1024> recent_{};
};

} // namespace pitwright
