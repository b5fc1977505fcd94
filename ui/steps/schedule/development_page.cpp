#include "ui/steps/schedule/development_page.h"

#include "core/exports/development_report.h"
#include "core/io/problems/task_table.h"
#include "core/project/settings/scenario_settings.h"
#include "core/project/settings/setting_text.h"
#include "core/support/text.h"
#include "ui/charts/figure_view.h"
#include "ui/forms/setting_records.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/slider.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QPushButton>

namespace pitwright {
namespace {

void renameTask(std::vector<Task>& tasks, std::size_t row, const std::string& name) {
    if (name.empty() || name.find_first_of(";|") != std::string::npos) {
        throw Error::badSetting("A task needs a name, without ; or |");
    }
    if (name != tasks[row].name && std::ranges::count(tasks, name, &Task::name) > 0) {
        throw Error::badSetting("Another task has that name");
    }
    const std::string old = std::exchange(tasks[row].name, name);
    for (Task& task : tasks) {
        std::ranges::replace(task.after, old, name);
    }
}

void editTask(Scenario& scenario, std::size_t row, const std::string& key,
              const std::string& text) {
    if (key.ends_with(".name")) {
        renameTask(scenario.development.tasks, row, text);
    } else if (key.ends_with(".after")) {
        scenario.development.tasks[row].after = taskNamesIn(text);
    } else {
        changeSetting(scenario, key, text);
    }
}

void addTask(std::vector<Task>& tasks) {
    tasks.push_back({unusedName("Task", tasks), 1, 1});
}

/// Those that followed it follow what it did, so that no order is lost.
void removeTask(std::vector<Task>& tasks, int row) {
    if (row < 0) {
        return;
    }
    const Task gone = tasks[row];
    tasks.erase(tasks.begin() + row);
    for (Task& task : tasks) {
        if (std::erase(task.after, gone.name) > 0) {
            std::ranges::copy_if(gone.after, std::back_inserter(task.after), [&](const auto& name) {
                return std::ranges::count(task.after, name) == 0;
            });
        }
    }
}

} // namespace

DevelopmentPage::DevelopmentPage(Document& document)
    : PlanPage(document, "developmentOutcome"),
      tasks_(new SettingRecords(document, "development.tasks", {.development = {.tasks = {Task()}}},
                                editTask)),
      deadline_(new Slider), deadlineText_(new QLabel), timings_(makeTable("taskTimings")),
      gantt_(new FigureView("gantt")), curve_(new FigureView("costCurve")) {
    document.awaitSideWork(plan_.job());
    deadline_->setObjectName("deadlineSlider");
    deadline_->setToolTip("From the shortest possible duration to the normal one");
    deadlineText_->setMinimumWidth(90);
    timings_->verticalHeader()->hide();
    settings().addWidget(tasks_, 1);
    settings().addWidget(packedLeft(
        {makeButton("addTask", "Add", [this] { changeTasks("Add Task", addTask); }),
         makeButton("removeTask", "Remove",
                    [this] {
                        changeTasks("Remove Task",
                                    [&](auto& tasks) { removeTask(tasks, tasks_->currentRow()); });
                    }),
         makeButton("importTasks", "Import…", [this] {
             askForFile(this, "Import Tasks", "Task tables (*.csv *.txt)",
                        [this](const std::filesystem::path& file) { importTasks(file); });
         })}));
    settings().addWidget(timings_, 1);
    figures().addWidget(sideBySide({deadline_, deadlineText_}));
    figures().addWidget(gantt_, 1);
    figures().addWidget(curve_, 1);

    connect(deadline_, &QSlider::sliderPressed, &document, &Document::beginDrag);
    connect(deadline_, &QSlider::sliderReleased, &document, &Document::endDrag);
    connect(deadline_, &QSlider::valueChanged, this, [this](int time) {
        this->document().change("Deadline", [&](Scenario& scenario) {
            scenario.development.deadline =
                time < deadline_->maximum() ? std::optional<Amount>(time) : std::nullopt;
        });
    });
}

void DevelopmentPage::changeTasks(const QString& what,
                                  const std::function<void(std::vector<Task>&)>& change) {
    document().change(what, [&](Scenario& scenario) { change(scenario.development.tasks); });
}

void DevelopmentPage::importTasks(const std::filesystem::path& file) {
    try {
        const TaskNetwork network = readTasks(file);
        document().changeStudy("Import Tasks", [&](Study& study) {
            study.project.scenario().development = {network.tasks()};
            study.project.noteImported(file);
        });
    } catch (const Error& error) {
        showError(this, "Import Tasks", error.what());
    }
}

void DevelopmentPage::refresh() {
    const Development& development = document().scenario().development;
    tasks_->refresh();
    deadlineText_->setText(development.deadline ? QString("Deadline %1").arg(*development.deadline)
                                                : "No deadline");
    // The slider works even where the deadline cannot be met, since it is the way to mend that.
    const QSignalBlocker quiet(deadline_);
    try {
        const TaskNetwork network(development.tasks);
        const auto fitted = [](Amount time) { return int(std::min<Amount>(time, INT_MAX)); };
        deadline_->setRange(fitted(network.shortestDuration()), fitted(network.normalDuration()));
        deadline_->setValue(fitted(development.deadline.value_or(INT_MAX)));
        deadline_->setEnabled(!development.tasks.empty());
    } catch (const Error&) {
        deadline_->setEnabled(false);
    }
    std::optional<DevelopmentKey> key;
    if (!development.tasks.empty()) {
        key = {development};
    }
    if (follow(plan_, std::move(key),
               "Add the tasks that come before production, or import a table with the columns "
               "task, min_duration, normal_duration, crash_cost and after.")) {
        showPlan(*plan_.value());
    }
}

void DevelopmentPage::showAbsence(const QString& reason) {
    gantt_->showMessage(reason);
    curve_->showMessage({});
    timings_->setRowCount(0);
}

void DevelopmentPage::showPlan(const DevelopmentPlan& plan) {
    const Amount saved = plan.curve.back().duration - plan.schedule.duration;
    outcome().setText(QString("Finishes at %1").arg(plan.schedule.duration) +
                      (saved == 0
                           ? ", with no task hurried. Drag the deadline to see what time costs."
                           : QString(", which is %1 sooner than normal, for %2 more.")
                                 .arg(saved)
                                 .arg(fullNumber(plan.schedule.cost))));
    outcome().show();
    setTone(outcome(), Tone::good);
    fillTable(*timings_, taskTable(plan), document().scenario().finance.currency);
    gantt_->showFigure(std::bind_front(ganttChart, plan));
    curve_->showFigure(std::bind_front(costCurveChart, plan));
}

} // namespace pitwright
