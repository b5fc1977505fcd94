#include "core/exports/development_report.h"

#include "core/exports/currency.h"
#include "core/exports/plot.h"

#include <algorithm>

namespace pitwright {

ReportTable taskTable(const DevelopmentPlan& plan) {
    ReportTable table{"Development schedule",
                      {{"Task"},
                       {"Start", 0},
                       {"Finish", 0},
                       {"Saved", 0},
                       {"Slack", 0},
                       moneyColumn("Cost of saving")},
                      {},
                      true};
    for (const auto& [start, duration, slack, cost] : plan.schedule.tasks) {
        const Task& task = plan.tasks[table.rows.size()];
        table.rows.push_back({task.name, double(start), double(start + duration),
                              double(task.normalDuration - duration), double(slack), cost});
    }
    table.rows.push_back({"All", 0.0, double(plan.schedule.duration), {}, {}, plan.schedule.cost});
    return table;
}

Figure ganttChart(const DevelopmentPlan& plan, double width, double height) {
    constexpr Colour critical{204, 62, 62};
    constexpr double mostForNames = 260;
    double left = 60;
    for (const Task& task : plan.tasks) {
        left = std::clamp(7.2 * double(task.name.size()) + 16, left, mostForNames);
    }
    const auto count = static_cast<double>(plan.tasks.size());
    Figure figure{.title = "Gantt chart", .height = height, .width = width};
    // The axis spans the normal duration, so that it stands still while the deadline moves.
    Plot plot(figure, {left, width - 20}, {28, height - 42},
              {0, double(plan.curve.back().duration)}, {0, count});
    plot.xAxis("Time", Plot::Ticks::positions);
    for (std::size_t index = 0; index < plan.tasks.size(); ++index) {
        const TaskTiming& timing = plan.schedule.tasks[index];
        const double row = count - double(index) - 0.5;
        const auto finish = double(timing.start + timing.duration);
        plot.fill({plot.box({finish, finish + double(timing.slack)}, {row - 0.08, row + 0.08})},
                  ink::waste);
        figure.shapes.push_back({{plot.box({double(timing.start), finish}, {row - 0.3, row + 0.3})},
                                 timing.slack == 0 ? critical : ink::accent,
                                 timing.slack == 0 ? critical : ink::accent});
        if (height - 70 > 11 * count) {
            figure.labels.push_back(
                {{left - 8, plot.at(0, row)[1]}, plan.tasks[index].name, Figure::Label::end});
        }
    }
    const auto end = double(plan.schedule.duration);
    plot.stroke({plot.at(end, 0), plot.at(end, count)}, ink::dark, 1.5);
    plot.key("Slack", ink::waste);
    plot.key("Other", ink::accent);
    plot.key("Critical", critical);
    return figure;
}

Figure costCurveChart(const DevelopmentPlan& plan, double width, double height) {
    Figure figure{.title = "Time-cost curve", .height = height, .width = width};
    const Plot::Span down{28, height - 42};
    Plot plot(figure, {62, width - 20}, down,
              {double(plan.curve.front().duration), double(plan.curve.back().duration)},
              roundSpanUp({0, plan.curve.front().cost}, down));
    plot.xAxis("Duration", Plot::Ticks::positions);
    plot.yAxis("Cost of saving time", Plot::Ticks::amounts);
    Figure::Path path;
    for (const auto& [duration, cost] : plan.curve) {
        path.push_back(plot.at(double(duration), cost));
    }
    plot.stroke(std::move(path), ink::accent, 2);
    plot.mark(plot.at(double(plan.schedule.duration), plan.schedule.cost), ink::ore);
    return figure;
}

} // namespace pitwright
