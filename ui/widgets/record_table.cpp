#include "ui/widgets/record_table.h"

#include "core/support/error.h"

#include <QHeaderView>
#include <QTimer>
#include <QToolTip>

namespace pitwright {

RecordTable::RecordTable(const char* name, std::vector<Column> columns, Edit edit)
    : QTableWidget(0, static_cast<int>(columns.size())), columns_(std::move(columns)),
      edit_(std::move(edit)) {
    setObjectName(name);
    setSelectionMode(SingleSelection);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    for (int column = 0; column < columnCount(); ++column) {
        setHorizontalHeaderItem(column, new QTableWidgetItem(columns_[column].heading));
        horizontalHeaderItem(column)->setToolTip(columns_[column].tip);
        horizontalHeader()->setSectionResizeMode(column, columns_[column].holdsNumbers
                                                             ? QHeaderView::ResizeToContents
                                                             : QHeaderView::Stretch);
    }
    connect(this, &QTableWidget::cellChanged, this, &RecordTable::commit);
}

void RecordTable::setRecords(const std::vector<QStringList>& records) {
    records_ = records;
    const QSignalBlocker quiet(this);
    setRowCount(static_cast<int>(records_.size()));
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            // Items are kept, since one of them may be in the middle of its edit.
            if (item(row, column) == nullptr) {
                setItem(row, column, new QTableWidgetItem);
                item(row, column)
                    ->setTextAlignment(
                        Qt::AlignVCenter |
                        (columns_[column].holdsNumbers ? Qt::AlignRight : Qt::AlignLeft));
            }
            item(row, column)->setText(records_[row].value(column));
        }
    }
}

void RecordTable::commit(int row, int column) {
    try {
        edit_(row, column, item(row, column)->text().trimmed().toStdString());
    } catch (const Error& error) {
        const QPoint place =
            viewport()->mapToGlobal(visualItemRect(item(row, column)).bottomLeft());
        // The editor is about to close, and that would hide a tip that was shown now.
        QTimer::singleShot(0, this, [this, place, text = QString(error.what())] {
            QToolTip::showText(place, "<p>" + text.toHtmlEscaped(), this);
        });
    }
    const QSignalBlocker quiet(this);
    item(row, column)->setText(records_[row].value(column));
}

} // namespace pitwright
