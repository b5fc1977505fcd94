#pragma once

#include "core/project/shell_study.h"
#include "core/schedule/schedule_problem.h"

namespace pitwright {

/// The blocks of a shell, ready to be scheduled.
struct PitAsProblem {
    PitAsProblem() = default;
    /// With no resources yet.
    PitAsProblem(const Deposit& deposit, const SolvedShells& solved, const Pit& pit);

    /// For as many periods as there may be. Throws Error if one block is more than a limit.
    void limitTo(const Capacity& capacity, double discountPercent);
    /// Takes the periods, discount rate and resources of a .cpit.
    void limitAsIn(const std::filesystem::path& file, const BlockModel& model);
    /// Takes those that came with the model. Throws Error if they could not be read.
    void limitAsStated(const StatedSchedule& given, const BlockModel& model);

    ScheduleProblem problem;
    std::vector<std::uint32_t> cells; ///< By vertex. The vertices after them are obstacles.
    std::vector<double> tonnes;       ///< By vertex.
    std::vector<double> feed;         ///< By vertex.
};

} // namespace pitwright
