#include "ui/steps/results/reserves_pane.h"

#include "core/exports/metal_text.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QTableWidget>

namespace pitwright {

QComboBox* makeGroupingChoice(const char* name) {
    return makeCombo(name, "How the rows are grouped",
                     {"By destination", "By bench", "By rock type", "By class"});
}

void showReserves(QTableWidget& table, const Reserves& reserves, const Valuation& valuation,
                  const QComboBox& grouping) {
    std::vector<ReserveLine> lines =
        std::array{reserves.byDestination, reserves.byBench, reserves.byRock,
                   reserves.byClass}[grouping.currentIndex()];
    lines.insert(lines.begin(), {"Total", reserves.total});
    QStringList names;
    for (const ReserveLine& line : lines) {
        names << toQString(line.name);
    }
    QStringList headings;
    std::vector<QStringList> cells(lines.size());
    std::vector<ReserveColumn> columns = quotedReserveColumns(valuation);
    const std::vector<ReserveColumn> ofFeed = quotedFeedColumns(valuation);
    columns.insert(std::ranges::find(columns, "revenue", &ReserveColumn::key), ofFeed.begin(),
                   ofFeed.end());
    for (const ReserveColumn& column : columns) {
        headings << toQString(column.heading);
        for (std::size_t row = 0; row < lines.size(); ++row) {
            const auto number = column.of(lines[row].tally);
            cells[row] << (number ? fullNumber(*number, column.decimals) : "");
        }
    }
    fillTable(table, headings, names, cells);
}

QWidget* makeReservesPane(const Document& document) {
    QComboBox* grouping = makeGroupingChoice("reservesBy");
    QLabel* note =
        makeHint("", "Ore is as it lies. Feed and head grades are after loss and dilution");
    QTableWidget* table = makeTable("reserves");
    const auto show = [=, &document] {
        const SharedExcavation& shown = document.shown();
        table->setEnabled(!shown || !shown->isPreview());
        if (!shown) {
            fillTable(*table, {}, {}, {});
        } else if (!shown->isPreview()) {
            showReserves(*table, shown->reserves(), shown->deposit->valuation, *grouping);
        }
    };
    QObject::connect(&document, &Document::shownChanged, table, show);
    QObject::connect(grouping, &QComboBox::currentIndexChanged, table, show);
    auto* pane = new QWidget;
    stackUnderControls(*pane, {grouping, note}, *note)->addWidget(table, 1);
    return pane;
}

} // namespace pitwright
