#include "ui/steps/schedule/sensitivity_page.h"

#include "core/exports/study/sensitivity_report.h"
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

SensitivityPage::SensitivityPage(Document& document)
    : PlanPage(document, "sensitivityOutcome"), method_(makeHint("sensitivityMethod")),
      spider_(new FigureView("spiderChart")), tornado_(new FigureView("tornadoChart")),
      table_(makeTable("sensitivityTable")) {
    document.awaitSideWork(study_.job());
    refreshAsWorkEnds();
    narrowSettings();
    table_->verticalHeader()->hide();
    auto* list = new SettingsList(document, {"sensitivity.steps", "sensitivity.pit",
                                             "sensitivity.measure", "sensitivity.in_report"});
    method_->setFixedWidth(list->width());
    settings().addWidget(list, 1);
    settings().addWidget(method_);
    auto* charts = new QHBoxLayout;
    charts->addWidget(spider_, 1);
    charts->addWidget(tornado_, 1);
    figures().addLayout(charts, 1);
    figures().addWidget(table_, 1);
}

void SensitivityPage::refresh() {
    const Scenario& scenario = document().scenario();
    std::optional<SensitivityKey> key;
    if (document().results().currentChosenPit()) {
        key = SensitivityKey::of(scenario);
    }
    if (!follow(study_, std::move(key), whyThereIsNoChosenPit())) {
        if (study_.isBusy()) {
            showAbsence("Trying each case…");
        }
        return;
    }
    const auto study = study_.value();
    const SensitivitySettings::Measure measure = scenario.sensitivity.measure;
    showWarnings(study->warnings);
    method_->setText(toQString(methodOf(*study)));
    fillTable(*table_, sensitivityTable(*study), scenario.finance.currency);
    spider_->showFigure(
        [=](double width, double height) { return spiderChart(*study, measure, width, height); });
    tornado_->showFigure(
        [=](double width, double height) { return tornadoChart(*study, measure, width, height); });
}

void SensitivityPage::showAbsence(const QString& reason) {
    method_->clear();
    spider_->showMessage(reason);
    tornado_->showMessage({});
    fillTable(*table_, {});
}

} // namespace pitwright
