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
    if (records != records_) {
        forgetRefusal();
    }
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
            if (refused_ != QPoint(column, row)) {
                item(row, column)->setText(records_[row].value(column));
            }
        }
    }
}

void RecordTable::forgetRefusal() {
    const std::optional<QPoint> place = std::exchange(refused_, std::nullopt);
    if (QTableWidgetItem* cell = place ? item(place->y(), place->x()) : nullptr) {
        const QSignalBlocker quiet(this);
        cell->setBackground({});
        cell->setText(records_[place->y()].value(place->x()));
    }
    markField(*this, {});
}

void RecordTable::commit(int row, int column) {
    const QString typed = item(row, column)->text().trimmed();
    forgetRefusal();
    try {
        edit_(row, column, typed.toStdString());
        setRecords(std::vector(records_));
    } catch (const Error& error) {
        refused_ = {column, row};
        const QSignalBlocker quiet(this);
        item(row, column)->setText(typed);
        item(row, column)->setBackground(withAlpha(colourOfTone(Tone::fault), 90));
        // Or the selection's colour would hide the mark.
        clearSelection();
        markField(*this, refusalText(columns_[column].heading.simplified(),
                                     inWindowWords(error.what()), records_[row].value(column)));
    }
}

void RecordTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && refused_) {
        forgetRefusal();
    } else if (event->key() == Qt::Key_Delete && state() != EditingState &&
               currentItem() != nullptr && currentItem()->flags().testFlag(Qt::ItemIsEditable)) {
        currentItem()->setText({});
    } else {
        QTableWidget::keyPressEvent(event);
    }
}

} // namespace pitwright
