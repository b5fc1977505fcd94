#include "ui/steps/reserves/statement_pane.h"

#include "core/exports/study/statement_notes.h"
#include "core/exports/study/statement_tables.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/table_sheet.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QLabel>

namespace pitwright {

StatementPane::StatementPane(Document& document)
    : PlanPage(document, "statementOutcome"), sheet_(new TableSheet("statement")) {
    document.awaitSideWork(statement_.job());
    refreshAsWorkEnds();
    narrowSettings();
    layout()->setContentsMargins({});
    figures().addWidget(sheet_, 1);
}

void StatementPane::refresh() {
    const Scenario& scenario = document().scenario();
    std::optional<StatementKey> key;
    if (const SharedExcavation pit = document().results().currentChosenPit()) {
        key = {pit, scenario.statement.resourceFactor};
    }
    if (!follow(statement_, std::move(key), whyThereIsNoChosenPit())) {
        sheet_->setEnabled(!statement_.isBusy());
        return;
    }
    const ReserveStatement& statement = *statement_.value();
    std::vector<ReportTable> tables = statementTables(statement, scenario.statement.figures);
    tables.push_back(statementNotes(statement, document().project()));
    sheet_->setEnabled(true);
    sheet_->showTables(std::move(tables), scenario.finance.currency);
    showWarnings(warningsAbout(statement));
}

void StatementPane::showAbsence(const QString& reason) {
    sheet_->showMessage(reason);
}

} // namespace pitwright
