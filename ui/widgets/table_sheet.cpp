#include "ui/widgets/table_sheet.h"

#include "core/exports/currency.h"
#include "ui/widgets/qt_text.h"

#include <QScrollBar>

namespace pitwright {
namespace {

QString htmlOfTable(const ReportTable& table) {
    const auto cellOf = [&](std::size_t column, const QString& markup, bool isBold) {
        const bool wraps = !table.hasHeadings() && column > 0;
        return QString("<td align='%1' style='padding-left: 4px; padding-right: 4px; %2%3'>%4</td>")
            .arg(table.columns[column].decimals ? "right" : "left",
                 wraps ? "" : "white-space: pre; ", isBold ? "font-weight: bold" : "", markup);
    };
    // A see-through grey suits either palette.
    const QString shaded = "<tr style='background-color: rgba(128, 140, 155, 14%)'>";
    QString html = "<h4>" + toQString(table.title).toHtmlEscaped() +
                   "</h4><table width='99%' cellspacing='0' cellpadding='1'>";
    if (table.hasHeadings()) {
        html += shaded;
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            const QString heading =
                toQString(table.columns[column].heading).toHtmlEscaped().replace(", ", "<br>");
            // Qt would paint the row's shade again behind the words.
            html +=
                cellOf(column, "<span style='background-color: transparent'>" + heading + "</span>",
                       false);
        }
        html += "</tr>";
    }
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        html += "<tr>";
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            html += cellOf(column, toQString(table.textAt(row, column)).toHtmlEscaped(),
                           table.isTotal(row) || (column == 0 && !table.hasHeadings()));
        }
        html += "</tr>";
    }
    return html + "</table>";
}

} // namespace

TableSheet::TableSheet(const char* name) {
    setObjectName(name);
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.92);
    setFont(small);
    setTabChangesFocus(true);
}

void TableSheet::showTables(std::vector<ReportTable> tables, const std::string& currency) {
    QString html;
    for (ReportTable& table : tables) {
        nameCurrency(table, currency);
        html += htmlOfTable(table);
    }
    showHtml(html);
}

void TableSheet::showMessage(const QString& message) {
    showHtml("<p align='center'><br>" + message.toHtmlEscaped());
}

void TableSheet::showHtml(const QString& html) {
    if (std::exchange(html_, html) != html) {
        const int position = verticalScrollBar()->value();
        setHtml(html);
        verticalScrollBar()->setValue(position);
    }
}

} // namespace pitwright
