#include "app/arguments/pit_arguments.h"
#include "app/arguments/study_arguments.h"
#include "app/cli/command.h"
#include "core/io/problems/task_table.h"
#include "core/project/project.h"
#include "core/project/settings/setting_text.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

struct TasksRequest {
    std::filesystem::path input;
    StudyArguments study;
    std::optional<Amount> deadline;
    SelectionOptions options;
};

void describeSchedule(const TaskNetwork& network, const TaskSchedule& schedule, Report& report) {
    report.json = {
        {"cost", schedule.cost}, {"duration", schedule.duration}, {"tasks", Json::array()}};
    report.line("Duration", fmt::format("{} (from {} to {} is possible)", schedule.duration,
                                        network.shortestDuration(), network.normalDuration()));
    report.line("Cost", grouped(schedule.cost, 2));
    const auto row = [&](const auto&... cells) {
        report.text += fmt::format("{:<24}{:>8}{:>8}{:>8}{:>8}{:>18}\n", cells...);
    };
    report.text += "\n";
    row("Task", "Start", "Finish", "Saved", "Slack", "Cost");
    for (std::size_t index = 0; index < schedule.tasks.size(); ++index) {
        const Task& task = network.tasks()[index];
        const auto& [start, duration, slack, cost] = schedule.tasks[index];
        report.json["tasks"].push_back({{"task", task.name},
                                        {"start", start},
                                        {"finish", start + duration},
                                        {"duration", duration},
                                        {"slack", slack},
                                        {"critical", slack == 0},
                                        {"cost", cost}});
        row(task.name, start, start + duration, task.normalDuration - duration, slack,
            grouped(cost, 2));
    }
}

/// With no tasks unless the input is a project.
Development developmentIn(const TasksRequest& request) {
    if (!isProjectFile(request.input)) {
        if (request.study.hasOverrides()) {
            throw Error::badSetting("--set changes a project, and this is a table of tasks");
        }
        return {.deadline = request.deadline};
    }
    const Project project = request.study.project();
    if (project.scenario().development.tasks.empty()) {
        throw Error({request.input},
                    "the scenario " + inQuotes(project.scenario().name) + " has no tasks");
    }
    return project.scenario().development;
}

std::optional<Report> run(const TasksRequest& request, const Progress& progress) {
    const Development saved = developmentIn(request);
    const TaskNetwork network =
        saved.tasks.empty()
            ? readTasks(request.input)
            : TaskNetwork(saved.tasks, std::vector(saved.tasks.size(), Location{request.input}));
    const Amount deadline = saved.deadline.value_or(network.normalDuration());
    Report report;
    if (deadline < network.shortestDuration()) {
        report.fail(fmt::format("a deadline of {} is impossible: the shortest possible is {}",
                                deadline, network.shortestDuration()));
        report.json["shortest_duration"] = network.shortestDuration();
        return report;
    }
    const auto schedule = network.schedule(deadline, request.options, progress);
    const auto curve = network.costCurve(request.options, progress);
    if (!schedule || !curve) {
        return std::nullopt;
    }
    describeSchedule(network, *schedule, report);
    report.text += fmt::format("\n{:>8}{:>18}\n", "Duration", "Least cost");
    for (const auto& [duration, cost] : *curve) {
        report.json["curve"].push_back({{"duration", duration}, {"cost", cost}});
        report.text += fmt::format("{:>8}{:>18}\n", duration, grouped(cost, 2));
    }
    return report;
}

Command::Run declareTasks(const Arguments& arguments) {
    const auto request = std::make_shared<TasksRequest>();
    arguments.option(
        "FILE", "FILE",
        "A project, or a table of task,min_duration,normal_duration,crash_cost,after",
        [=](const std::string& text) {
            request->input = text;
            request->study.setInput(text);
        },
        Arguments::Need::required);
    request->study.declareScenario(arguments);
    arguments.option("--deadline", "N", "Default: the project's, or the normal duration",
                     [=](const std::string& text) {
                         request->deadline = wholeNumberIn(text, 0, SelectionProblem::largest);
                         request->study.changeScenario(
                             [deadline = request->deadline](Scenario& scenario) {
                                 scenario.development.deadline = deadline;
                             });
                     });
    declareSelectionMethods(arguments, request->options);
    return [=](const Progress& progress) { return run(*request, progress); };
}

} // namespace

Command tasksCommand() {
    return {"tasks", "Meet a project's deadline at least cost, and give the time-cost curve",
            "pitwright-cli tasks docs/examples/tasks.csv --deadline 13", declareTasks};
}

} // namespace pitwright
