#include "ui/window/docks.h"

#include "ui/steps/economics/economics_panel.h"
#include "ui/steps/limits/limits_panel.h"
#include "ui/steps/results/results_panel.h"
#include "ui/steps/results/table_panels.h"
#include "ui/steps/results/view_panel.h"
#include "ui/steps/schedule/schedule_view.h"
#include "ui/steps/shells/pit_by_pit_view.h"
#include "ui/steps/shells/shells_panel.h"
#include "ui/steps/slopes/slope_chart.h"
#include "ui/steps/slopes/slope_panel.h"
#include "ui/viewport/section_view.h"

#include <QDockWidget>
#include <QMainWindow>

namespace pitwright {

void addDocks(QMainWindow& window, Document& document, ViewState& view) {
    const auto addTabs = [&](Qt::DockWidgetArea area,
                             std::initializer_list<std::pair<const char*, QWidget*>> panels) {
        QDockWidget* first = nullptr;
        for (const auto& [title, panel] : panels) {
            auto* dock = new QDockWidget(title, &window);
            dock->setObjectName(title);
            dock->setWidget(panel);
            if (first == nullptr) {
                first = dock;
                window.addDockWidget(area, dock);
            } else {
                window.tabifyDockWidget(first, dock);
            }
        }
        first->raise();
        return first;
    };
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window.setTabPosition(Qt::LeftDockWidgetArea, QTabWidget::North);
    QDockWidget* settings =
        addTabs(Qt::LeftDockWidgetArea, {{"Slopes", new SlopePanel(document)},
                                         {"Economics", new EconomicsPanel(document)},
                                         {"Limits", new LimitsPanel(document, view)},
                                         {"Shells", new ShellsPanel(document, view)},
                                         {"View", new ViewPanel(document, view)}});
    QDockWidget* results =
        addTabs(Qt::RightDockWidgetArea, {{"Optimal Pit", new ResultsPanel(document)}});
    QDockWidget* block =
        addTabs(Qt::RightDockWidgetArea, {{"Block", makeBlockPanel(document, view)}});
    addTabs(Qt::BottomDockWidgetArea,
            {{"Pit by Pit", new PitByPitView(document)}, {"Schedule", new ScheduleView(document)}});
    matchDocksTo(document, window);
    auto* slopeChart = new SlopeChart(document);
    QDockWidget* below =
        addTabs(Qt::BottomDockWidgetArea, {{"Section", new SectionView(document, view)},
                                           {"Reserves", makeReservesPanel(document)},
                                           {"Value of a Degree", slopeChart},
                                           {"Compare", makeComparePanel(document, view)}});
    QObject::connect(window.findChild<QDockWidget*>("Value of a Degree"),
                     &QDockWidget::visibilityChanged, slopeChart, &SlopeChart::setInView);
    settings->widget()->setMinimumWidth(300);
    results->widget()->setMinimumWidth(204);
    const int height = window.height();
    window.resizeDocks({settings, results}, {304, 220}, Qt::Horizontal);
    window.resizeDocks({results, block, below}, {height * 3 / 4, height / 4, height / 4},
                       Qt::Vertical);
}

void matchDocksTo(const Document& document, QMainWindow& window) {
    const Results& results = document.results();
    for (const auto& [title, subject] : {std::pair{"Pit by Pit", Results::Subject::shell},
                                         {"Schedule", Results::Subject::period}}) {
        const bool isWanted = results.isWanted(subject);
        auto* dock = window.findChild<QDockWidget*>(title);
        const bool appears = isWanted && dock->isHidden();
        dock->setVisible(isWanted);
        if (subject == results.subject()) {
            dock->raise();
        }
        if (appears) {
            window.resizeDocks({dock}, {window.centralWidget()->width() * 2 / 3}, Qt::Horizontal);
            window.resizeDocks({dock}, {window.height() / 3}, Qt::Vertical);
        }
    }
}

void raiseDockOf(const QString& key, QMainWindow& window) {
    for (QDockWidget* dock : window.findChildren<QDockWidget*>()) {
        if (dock->objectName().toLower() == key.section('.', 0, 0)) {
            dock->show();
            dock->raise();
        }
    }
}

} // namespace pitwright
