#include "ui/widgets/record_table.h"

#include "core/support/error.h"
#include "ui/widgets/field_marks.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_field.h"
#include "ui/widgets/theme.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace pitwright {

RecordTable::RecordTable(const char* name, std::vector<Column> columns, Edit edit)
    : edit_(std::move(edit)) {
    setObjectName(name);
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    setColumns(std::move(columns));
    connect(this, &QTableWidget::cellChanged, this, &RecordTable::commit);
}

void RecordTable::setColumns(std::vector<Column> columns) {
    columns_ = std::move(columns);
    setColumnCount(static_cast<int>(columns_.size()));
    for (int column = 0; column < columnCount(); ++column) {
        setHorizontalHeaderItem(column, new QTableWidgetItem(columns_[column].heading));
        horizontalHeaderItem(column)->setToolTip("<p>" + columns_[column].tip.toHtmlEscaped());
        horizontalHeader()->setSectionResizeMode(column, columns_[column].holdsNumbers
                                                             ? QHeaderView::ResizeToContents
                                                             : QHeaderView::Stretch);
    }
}

void RecordTable::setRecords(const std::vector<QStringList>& records) {
    std::erase_if(refusals_, [&](const auto& refusal) {
        const auto [row, column] = refusal.first;
        return records.size() != records_.size() || records[row].size() != records_[row].size() ||
               records[row].value(column) != records_[row].value(column);
    });
    records_ = records;
    showRecords();
}

void RecordTable::showRecords() {
    const QSignalBlocker quiet(this);
    setRowCount(static_cast<int>(records_.size()));
    QStringList problems;
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            // Items are kept, since one of them may be in the middle of its edit.
            if (item(row, column) == nullptr) {
                setItem(row, column, new QTableWidgetItem);
            }
            QTableWidgetItem& cell = *item(row, column);
            cell.setTextAlignment(Qt::AlignVCenter |
                                  (columns_[column].holdsNumbers ? Qt::AlignRight : Qt::AlignLeft));
            if (const auto refusal = refusals_.find({row, column}); refusal != refusals_.end()) {
                cell.setText(refusal->second.typed);
                cell.setBackground(withAlpha(colourOfTone(Tone::fault), 90));
                problems << refusal->second.problem;
            } else {
                cell.setText(records_[row].value(column));
                cell.setData(Qt::BackgroundRole, {});
            }
        }
    }
    markField(*this, problems.join('\n'));
}

void RecordTable::commit(int row, int column) {
    const QString typed = item(row, column)->text().trimmed();
    refusals_.erase({row, column});
    try {
        edit_(row, column, typed.toStdString());
    } catch (const Error& error) {
        const QTableWidgetItem* rowName = verticalHeaderItem(row);
        const QString label = columns_[column].heading.simplified() +
                              (rowName == nullptr ? "" : " of " + rowName->text());
        refusals_[{row, column}] = {
            typed, refusalText(label, inWindowWords(error.what()), records_[row].value(column))};
        // Or the selection's colour would hide the mark.
        clearSelection();
    }
    showRecords();
}

void RecordTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && !refusals_.empty()) {
        refusals_.clear();
        showRecords();
    } else if (event->key() == Qt::Key_Delete && state() != EditingState &&
               currentItem() != nullptr && currentItem()->flags().testFlag(Qt::ItemIsEditable)) {
        currentItem()->setText({});
    } else {
        QTableWidget::keyPressEvent(event);
    }
}

} // namespace pitwright
