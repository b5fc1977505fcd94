#pragma once

#include "core/selection/selection.h"
#include "core/support/error.h"

namespace pitwright {

// The time-cost trade-off of a project (3.4): shorten the tasks that meet a deadline most cheaply.
// Each task is two vertices of a selection, its start and its finish.

struct Task {
    std::string name;
    Amount minDuration = 0;
    Amount normalDuration = 0;
    double crashCost = 0; ///< For each unit of time saved. Counted to 4 decimals.
    std::vector<std::string> after;

    bool operator==(const Task&) const = default;
};

struct TaskTiming {
    Amount start = 0; ///< As early as can be.
    Amount duration = 0;
    Amount slack = 0; ///< 0 on a critical path.
    double cost = 0;
};

struct TaskSchedule {
    std::vector<TaskTiming> tasks;
    Amount duration = 0;
    double cost = 0;
};

struct CurvePoint {
    Amount duration = 0;
    double cost = 0;

    bool operator==(const CurvePoint&) const = default;
};

class TaskNetwork {
public:
    /// Throws Error for a repeated or unknown name, an impossible duration or cost, or a cycle of
    /// tasks. `places` says where each task was read, if it was.
    explicit TaskNetwork(std::vector<Task> tasks, const std::vector<Location>& places = {});

    const std::vector<Task>& tasks() const { return tasks_; }
    Amount shortestDuration() const { return shortest_; }
    Amount normalDuration() const { return normal_; }

    /// No task is shortened without need. Empty if cancelled, or if the deadline is under
    /// shortestDuration().
    std::optional<TaskSchedule> schedule(Amount deadline, const SelectionOptions& options = {},
                                         const Progress& progress = {}) const;

    /// The least cost of each whole duration, from the shortest to the normal one. Where those are
    /// more than 1,000 apart, just enough points to join by straight lines. Empty if cancelled.
    std::optional<std::vector<CurvePoint>> costCurve(const SelectionOptions& options = {},
                                                     const Progress& progress = {}) const;

private:
    void sortTasks(const std::function<Location(std::size_t)>& placeOf);
    Amount lengthWith(Amount Task::*duration) const;
    std::vector<Amount> latestFinishes(std::span<const Amount> durations, Amount end) const;
    std::optional<std::vector<Amount>> cheapestDurations(Amount deadline,
                                                         const SelectionOptions& options,
                                                         const Progress& progress) const;
    Amount costOf(std::size_t task, Amount duration) const;

    std::vector<Task> tasks_;
    std::vector<std::vector<std::size_t>> before_; ///< By task, those that it follows.
    std::vector<std::size_t> order_;               ///< Each task comes after those.
    Amount shortest_ = 0;
    Amount normal_ = 0;
};

} // namespace pitwright
