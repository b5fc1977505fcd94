#include "ui/steps/model/contents_view.h"

#include "core/project/review/input_review.h"
#include "ui/widgets/result_table.h"

#include <QHeaderView>
#include <QTableWidget>

namespace pitwright {

void showContents(QTableWidget& table, std::span<const FileAccount> accounts) {
    const ReportTable contents = contentsTable(accounts);
    fillTable(table, contents);
    table.verticalHeader()->hide();
    table.horizontalHeader()->setStretchLastSection(true);
    std::vector<bool> isUsed;
    for (const FileAccount& account : accounts) {
        std::ranges::transform(account.parts, std::back_inserter(isUsed),
                               &FileAccount::Part::isUsed);
    }
    for (int column = 0; column < table.columnCount(); ++column) {
        const Qt::Alignment alignment =
            Qt::AlignVCenter | (contents.columns[column].decimals ? Qt::AlignRight : Qt::AlignLeft);
        table.horizontalHeaderItem(column)->setTextAlignment(alignment);
        for (int row = 0; row < table.rowCount(); ++row) {
            table.item(row, column)->setTextAlignment(alignment);
            if (!isUsed[row]) {
                table.item(row, column)->setForeground(table.palette().placeholderText());
            }
        }
    }
}

} // namespace pitwright
