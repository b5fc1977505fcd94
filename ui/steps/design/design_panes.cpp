#include "ui/steps/design/design_panes.h"

#include "core/exports/study/design_report.h"
#include "core/exports/study/phase_report.h"
#include "core/project/study/fixed_phases.h"
#include "ui/charts/figure_view.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/table_sheet.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QComboBox>

namespace pitwright {
namespace {

/// Null while there is none.
SharedExcavation designIn(const Document& document) {
    const SharedExcavation& design = document.results().excavationOf(Results::Subject::design);
    return design && drawnDesignsOf(*design) != nullptr ? design : nullptr;
}

QString whyThereIsNoDesign(const Document& document) {
    if (!document.scenario().design.isOn) {
        return "Set the benches and the ramp, and press Design the Pit.";
    }
    const QString failure = document.results().failureOf(Results::Subject::design);
    return failure.isEmpty() ? "Searching for the best ramp…" : capitalised(failure);
}

} // namespace

ValueOf<DesignTablesKey> DesignTablesKey::compute(Stages& /*stages*/,
                                                  const Progress& /*progress*/) const {
    Value tables;
    if (part == Part::checks) {
        tables = {designCheckTable(*design), rampTable(*design)};
    } else {
        tables = {comparisonTable(*design, *drawnDesignsOf(*design)->shell),
                  phaseTable(*design->fixed)};
    }
    std::erase_if(tables, [](const ReportTable& table) { return table.rows.empty(); });
    return std::make_shared<const Value>(std::move(tables));
}

DesignTablesPane::DesignTablesPane(Document& document, DesignTablesKey::Part part)
    : PlanPage(document, "designOutcome"), part_(part),
      sheet_(
          new TableSheet(part == DesignTablesKey::Part::checks ? "designChecks" : "designValue")) {
    document.awaitSideWork(tables_.job());
    refreshAsWorkEnds();
    narrowSettings();
    outcome().hide();
    layout()->setContentsMargins({});
    figures().addWidget(sheet_, 1);
}

void DesignTablesPane::refresh() {
    std::optional<DesignTablesKey> key;
    if (const SharedExcavation design = designIn(document())) {
        key = {design, part_};
    }
    if (follow(tables_, std::move(key), whyThereIsNoDesign(document()))) {
        sheet_->showTables(*tables_.value(), document().scenario().finance.currency);
    }
    sheet_->setEnabled(!tables_.value() ||
                       (!tables_.isBusy() && document().results().isShownCurrent()));
}

void DesignTablesPane::showAbsence(const QString& reason) {
    sheet_->showMessage(reason);
}

DesignPlanPage::DesignPlanPage(Document& document)
    : PlanPage(document, "designPlanOutcome"),
      phase_(makeCombo("designPhase", "The pushback to draw")),
      plan_(new FigureView("designPlan")) {
    refreshAsWorkEnds();
    narrowSettings();
    outcome().hide();
    figures().addWidget(phase_, 0, Qt::AlignLeft);
    figures().addWidget(plan_, 1);
    connect(phase_, &QComboBox::activated, this, &DesignPlanPage::refresh);
}

void DesignPlanPage::refresh() {
    const SharedExcavation design = designIn(document());
    if (!design) {
        showAbsence(whyThereIsNoDesign(document()));
        return;
    }
    const QStringList names = toQStrings(design->fixed->names);
    if (phase_->count() != names.size()) {
        phase_->clear();
        phase_->addItems(names);
        phase_->setCurrentIndex(phase_->count() - 1);
    }
    phase_->setVisible(names.size() > 1);
    plan_->showFigure([design, phase = phase_->currentIndex()](double width, double height) {
        return designPlan(*design, phase, width, height);
    });
}

void DesignPlanPage::showAbsence(const QString& reason) {
    phase_->hide();
    plan_->showMessage(reason);
}

} // namespace pitwright
