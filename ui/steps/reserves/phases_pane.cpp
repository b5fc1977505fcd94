#include "ui/steps/reserves/phases_pane.h"

#include "core/exports/study/phase_report.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/table_sheet.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QLabel>

namespace pitwright {

ValueOf<PhaseTablesKey> PhaseTablesKey::compute(Stages& /*stages*/,
                                                const Progress& /*progress*/) const {
    return std::make_shared<const Value>(
        Value{phaseTable(*fixed->fixed), comparisonTable(*fixed, *optimum)});
}

PhasesPane::PhasesPane(Document& document)
    : PlanPage(document, "phasesOutcome"), sheet_(new TableSheet("phases")) {
    document.awaitSideWork(tables_.job());
    refreshAsWorkEnds();
    narrowSettings();
    layout()->setContentsMargins({});
    figures().addWidget(sheet_, 1);
}

void PhasesPane::refresh() {
    const Results& results = document().results();
    std::optional<PhaseTablesKey> key;
    if (const SharedExcavation pit = results.currentChosenPit(); pit && pit->fixed) {
        key = {pit, results.pit().latest()};
    }
    const QString reason =
        document().scenario().fixedPit.isInUse()
            ? whyThereIsNoChosenPit()
            : "Freeze the pit, or add a design, to see its phases beside the optimum.";
    if (follow(tables_, std::move(key), reason)) {
        sheet_->showTables(*tables_.value(), document().scenario().finance.currency);
    }
    sheet_->setEnabled(!tables_.isBusy());
}

void PhasesPane::showAbsence(const QString& reason) {
    sheet_->showMessage(reason);
}

} // namespace pitwright
