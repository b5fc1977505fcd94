#include "ui/widgets/result_table.h"

#include "core/exports/currency.h"
#include "ui/widgets/qt_text.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QShortcut>
#include <QTableWidget>

namespace pitwright {
namespace {

QString textOfTable(const QTableWidget& table) {
    // A spreadsheet would run a pasted name such as =1+1.
    const auto cellOf = [](const QTableWidgetItem* item, bool isName) {
        const QString text = item != nullptr ? item->text().simplified() : "";
        return isName && !text.isEmpty() && QString("=+@").contains(text[0]) ? "'" + text : text;
    };
    QString text;
    for (int row = -1; row < table.rowCount(); ++row) {
        text += cellOf(table.verticalHeaderItem(row), true);
        for (int column = 0; column < table.columnCount(); ++column) {
            text += "\t" +
                    cellOf(row < 0 ? table.horizontalHeaderItem(column) : table.item(row, column),
                           row < 0);
        }
        text += "\n";
    }
    return text;
}

} // namespace

QTableWidget* makeTable(const char* name) {
    auto* table = new QTableWidget;
    table->setObjectName(name);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setAlternatingRowColors(true);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setFrameShape(QFrame::NoFrame);
    table->verticalHeader()->setMinimumSectionSize(10);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 6);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    new QShortcut(
        QKeySequence::Copy, table,
        [table] { QApplication::clipboard()->setText(textOfTable(*table)); }, Qt::WidgetShortcut);
    return table;
}

void fillTable(QTableWidget& table, const QStringList& columns, const QStringList& rows,
               const std::vector<QStringList>& cells) {
    table.clearContents();
    table.setColumnCount(static_cast<int>(columns.size()));
    table.setRowCount(static_cast<int>(cells.size()));
    table.setHorizontalHeaderLabels(columns);
    table.setVerticalHeaderLabels(rows);
    for (int row = 0; row < table.rowCount(); ++row) {
        for (int column = 0; column < table.columnCount(); ++column) {
            auto* item = new QTableWidgetItem(cells[row].value(column));
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            table.setItem(row, column, item);
        }
    }
    table.resizeColumnsToContents();
    for (int column = 0; column < table.columnCount(); ++column) {
        table.setColumnWidth(column, table.columnWidth(column) + 10);
    }
}

void fillTable(QTableWidget& table, ReportTable content, const std::string& currency) {
    nameCurrency(content, currency);
    QStringList headings;
    std::vector<QStringList> cells(content.rows.size());
    for (std::size_t column = 0; column < content.columns.size(); ++column) {
        headings << toQString(content.columns[column].heading);
        for (std::size_t row = 0; row < cells.size(); ++row) {
            cells[row] << toQString(content.textAt(row, column));
        }
    }
    fillTable(table, headings, {}, cells);
    QFont bold = table.font();
    bold.setBold(true);
    for (int row = 0; row < table.rowCount(); ++row) {
        for (int column = 0; content.isTotal(row) && column < table.columnCount(); ++column) {
            table.item(row, column)->setFont(bold);
            table.setColumnWidth(
                column, std::max(table.columnWidth(column),
                                 QFontMetrics(bold).horizontalAdvance(cells[row][column]) + 16));
        }
    }
}

} // namespace pitwright
