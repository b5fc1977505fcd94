#include "core/selection/time_cost.h"

#include "core/support/text.h"
#include "core/support/wide_integer.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace pitwright {
namespace {

constexpr double costScale = 1e4;

void requirePossible(const Task& task, const Location& place) {
    const std::string name = "task " + inQuotes(task.name);
    if (task.name.empty()) {
        throw Error(place, "a task has no name");
    }
    if (task.minDuration < 0 || task.minDuration > task.normalDuration ||
        task.normalDuration > 1'000'000'000) {
        throw Error(place, name + " needs 0 <= min_duration <= normal_duration <= 1,000,000,000");
    }
    if (!(task.crashCost >= 0 && task.crashCost <= 1e11)) {
        throw Error(place, name + " needs a crash_cost from 0 to 100,000,000,000");
    }
}

} // namespace

TaskNetwork::TaskNetwork(std::vector<Task> tasks, const std::vector<Location>& places)
    : tasks_(std::move(tasks)), before_(tasks_.size()) {
    const auto placeOf = [&](std::size_t task) {
        return places.empty() ? Location{} : places[task];
    };
    std::map<std::string, std::size_t> numberOf;
    for (std::size_t task = 0; task < tasks_.size(); ++task) {
        requirePossible(tasks_[task], placeOf(task));
        if (!numberOf.emplace(tasks_[task].name, task).second) {
            throw Error(placeOf(task), "task " + inQuotes(tasks_[task].name) + " is listed twice");
        }
    }
    for (std::size_t task = 0; task < tasks_.size(); ++task) {
        for (const std::string& name : tasks_[task].after) {
            if (!numberOf.contains(name)) {
                throw Error(placeOf(task),
                            "task " + inQuotes(tasks_[task].name) + " comes after " +
                                inQuotes(name) +
                                ", and there is no such task (part names by ; or |)");
            }
            before_[task].push_back(numberOf[name]);
        }
    }
    sortTasks(placeOf);
    shortest_ = lengthWith(&Task::minDuration);
    normal_ = lengthWith(&Task::normalDuration);
}

void TaskNetwork::sortTasks(const std::function<Location(std::size_t)>& placeOf) {
    enum class State { unseen, onPath, placed };
    std::vector<State> state(tasks_.size(), State::unseen);
    std::vector<std::size_t> tried(tasks_.size());
    for (std::size_t first = 0; first < tasks_.size(); ++first) {
        for (std::vector path{first}; state[first] != State::placed;) {
            const std::size_t task = path.back();
            state[task] = State::onPath;
            if (tried[task] == before_[task].size()) {
                state[task] = State::placed;
                order_.push_back(task);
                path.pop_back();
            } else if (const std::size_t next = before_[task][tried[task]++];
                       state[next] == State::unseen) {
                path.push_back(next);
            } else if (state[next] == State::onPath) {
                std::string cycle;
                for (auto at = std::ranges::find(path, next); at != path.end(); ++at) {
                    cycle += inQuotes(tasks_[*at].name) + " after ";
                }
                throw Error(placeOf(next),
                            "these tasks form a cycle: " + cycle + inQuotes(tasks_[next].name));
            }
        }
    }
}

Amount TaskNetwork::lengthWith(Amount Task::*duration) const {
    std::vector<Amount> durations(tasks_.size());
    std::ranges::transform(tasks_, durations.begin(), duration);
    const std::vector<Amount> finishes = latestFinishes(durations, 0);
    Amount length = 0;
    for (const std::size_t task : order_) {
        length = std::max(length, durations[task] - finishes[task]);
    }
    return length;
}

std::vector<Amount> TaskNetwork::latestFinishes(std::span<const Amount> durations,
                                                Amount end) const {
    std::vector<Amount> finishes(tasks_.size(), end);
    for (std::size_t place = order_.size(); place-- > 0;) {
        const std::size_t task = order_[place];
        for (const std::size_t earlier : before_[task]) {
            finishes[earlier] = std::min(finishes[earlier], finishes[task] - durations[task]);
        }
    }
    return finishes;
}

Amount TaskNetwork::costOf(std::size_t task, Amount duration) const {
    const WideInteger rate = std::llround(tasks_[task].crashCost * costScale);
    return narrowed(rate * (tasks_[task].normalDuration - duration), "the cost");
}

std::optional<std::vector<Amount>> TaskNetwork::cheapestDurations(Amount deadline,
                                                                  const SelectionOptions& options,
                                                                  const Progress& progress) const {
    SelectionProblem problem;
    std::vector<Vertex> startOf(tasks_.size());
    for (const std::size_t task : order_) {
        const Vertex start = startOf[task] = static_cast<Vertex>(problem.values.size());
        const Amount rate = costOf(task, tasks_[task].normalDuration - 1);
        problem.values.insert(problem.values.end(), {-rate, rate});
        problem.arcs.push_back({start + 1, start, tasks_[task].normalDuration});
        problem.arcs.push_back({start, start + 1, -tasks_[task].minDuration});
        for (const std::size_t earlier : before_[task]) {
            problem.arcs.push_back({startOf[earlier] + 1, start, 0});
        }
    }
    problem.lower.assign(problem.values.size(), 0);
    problem.upper.assign(problem.values.size(), std::min(deadline, normal_));
    const auto times =
        deadline < shortest_ ? std::nullopt : solveSelection(problem, options, progress);
    if (!times) {
        return std::nullopt;
    }
    if (!times->verdict.proven()) {
        throw Error({}, "the schedule failed its check, because " + times->verdict.flaw);
    }
    std::vector<Amount> durations(tasks_.size());
    std::ranges::transform(startOf, durations.begin(),
                           [&](Vertex start) { return times->x[start + 1] - times->x[start]; });
    return durations;
}

std::optional<TaskSchedule> TaskNetwork::schedule(Amount deadline, const SelectionOptions& options,
                                                  const Progress& progress) const {
    auto cheapest = cheapestDurations(deadline, options, progress);
    if (!cheapest) {
        return std::nullopt;
    }
    std::vector<Amount>& durations = *cheapest;
    std::vector<Amount> latest = latestFinishes(durations, deadline);
    TaskSchedule result{std::vector<TaskTiming>(tasks_.size())};
    WideInteger cost = 0;
    for (const std::size_t task : order_) {
        TaskTiming& timing = result.tasks[task];
        for (const std::size_t earlier : before_[task]) {
            timing.start = std::max(timing.start, result.tasks[earlier].start + durations[earlier]);
        }
        // A task that is free to shorten may have been shortened for nothing.
        timing.duration = durations[task] =
            std::min(tasks_[task].normalDuration, latest[task] - timing.start);
        timing.cost = static_cast<double>(costOf(task, timing.duration)) / costScale;
        cost += costOf(task, timing.duration);
        result.duration = std::max(result.duration, timing.start + timing.duration);
    }
    result.cost = static_cast<double>(cost) / costScale;
    latest = latestFinishes(durations, result.duration);
    for (const std::size_t task : order_) {
        result.tasks[task].slack = latest[task] - result.tasks[task].start - durations[task];
    }
    return result;
}

std::optional<std::vector<CurvePoint>> TaskNetwork::costCurve(const SelectionOptions& options,
                                                              const Progress& progress) const {
    std::map<Amount, WideInteger> costs;
    const auto costAt = [&](Amount deadline) {
        if (const auto [entry, isNew] = costs.try_emplace(deadline); isNew) {
            const auto durations = cheapestDurations(deadline, options, progress);
            if (durations) {
                for (std::size_t task = 0; task < tasks_.size(); ++task) {
                    entry->second += costOf(task, (*durations)[task]);
                }
            }
        }
        return costs[deadline];
    };
    // The curve is convex, so a stretch whose middle lies on its chord is straight.
    for (std::vector pending{std::pair{shortest_, normal_}}; !pending.empty();) {
        const auto [low, high] = pending.back();
        pending.pop_back();
        const Amount middle = (low + high) / 2;
        const WideInteger chord = costAt(low) * (high - middle) + costAt(high) * (middle - low);
        if (progress.cancelled()) {
            return std::nullopt;
        }
        if (costAt(middle) * (high - low) != chord) {
            pending.insert(pending.end(), {{low, middle}, {middle, high}});
        }
    }
    std::vector<CurvePoint> curve;
    for (auto point = costs.begin(); point != costs.end(); ++point) {
        const auto next = std::next(point);
        const Amount run = next == costs.end() ? 1 : next->first - point->first;
        const WideInteger slope = run == 1 ? 0 : (next->second - point->second) / run;
        for (Amount along = 0; along < (normal_ - shortest_ <= 1000 ? run : 1); ++along) {
            curve.push_back({point->first + along,
                             static_cast<double>(point->second + slope * along) / costScale});
        }
    }
    return progress.cancelled() ? std::nullopt : std::optional(curve);
}

} // namespace pitwright
