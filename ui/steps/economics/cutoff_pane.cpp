#include "ui/steps/economics/cutoff_pane.h"

#include "core/exports/study/cutoff_table.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>

namespace pitwright {

QWidget* makeCutoffPane(const Document& document) {
    QLabel* note = makeHint(
        "", "As the rock lies. Above the marginal cut-off, a block that is mined anyway is ore; "
            "break-even pays for its mining too. A grade's is for that product alone");
    QTableWidget* table = makeTable("cutoffs");
    table->verticalHeader()->hide();
    const auto show = [table, &document] {
        const SharedExcavation& shown = document.shown();
        // A preview has none, and the last ones stay until its proof has come.
        table->setEnabled(!shown || !shown->isPreview());
        if (shown && shown->isPreview()) {
            return;
        }
        ReportTable content;
        if (shown && !shown->cutoffs().empty()) {
            content = cutoffTable(*shown, document.scenario().finance.currency);
        }
        for (ReportTable::Column& column : content.columns) {
            if (const std::size_t comma = column.heading.rfind(", "); comma != std::string::npos) {
                column.heading.replace(comma, 2, "\n");
            }
        }
        fillTable(*table, content);
    };
    QObject::connect(&document, &Document::shownChanged, table, show);
    auto* pane = new QWidget;
    stackUnderControls(*pane, {note}, *note)->addWidget(table, 1);
    return pane;
}

} // namespace pitwright
