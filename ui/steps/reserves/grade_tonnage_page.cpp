#include "ui/steps/reserves/grade_tonnage_page.h"

#include "core/exports/study/grade_tonnage_report.h"
#include "ui/charts/figure_view.h"
#include "ui/forms/settings_list.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>

namespace pitwright {

GradeTonnagePage::GradeTonnagePage(Document& document)
    : PlanPage(document, "gradeTonnageOutcome"), chart_(new FigureView("gradeTonnageChart")),
      table_(makeTable("gradeTonnage")) {
    document.awaitSideWork(inventory_.job());
    refreshAsWorkEnds();
    narrowSettings();
    table_->verticalHeader()->hide();
    settings().addWidget(new SettingsList(
        document, {"inventory.grade", "inventory.cutoffs", "inventory.by", "inventory.within"}));
    figures().addWidget(chart_, 1);
    figures().addWidget(table_, 1);
}

void GradeTonnagePage::refresh() {
    const Scenario& scenario = document().scenario();
    const bool isOfPit = scenario.inventory.extent == InventorySettings::Extent::pit;
    const SharedExcavation pit = isOfPit ? document().results().currentChosenPit() : nullptr;
    const bool hasGrade = hasGradeToTabulate(scenario.inventory, scenario.economics);
    std::optional<GradeTonnageKey> key;
    if (document().model() && hasGrade && (pit || !isOfPit)) {
        key = {scenario.economics, scenario.inventory, pit};
    }
    if (!follow(inventory_, std::move(key),
                hasGrade ? whyThereIsNoChosenPit() : "Type the name of a column of grades.")) {
        return;
    }
    const auto inventory = inventory_.value();
    showWarnings(inventory->warnings);
    fillTable(*table_, gradeTonnageTable(*inventory));
    chart_->showFigure([inventory](double width, double height) {
        return gradeTonnageChart(*inventory, width, height);
    });
}

void GradeTonnagePage::showAbsence(const QString& reason) {
    chart_->showMessage(reason);
    fillTable(*table_, {});
}

} // namespace pitwright
