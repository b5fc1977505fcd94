#include "ui/widgets/widgets.h"

#include "core/io/reports/report_document.h"
#include "ui/widgets/qt_text.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QMessageBox>
#include <QPushButton>
#include <QShortcut>
#include <QTableWidget>
#include <QToolButton>

namespace pitwright {
namespace {

QFileDialog* fileDialog(QWidget* parent, const QString& title, const QString& filter,
                        const FileHandler& chosen) {
    auto* dialog = new QFileDialog(parent, title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(
        dialog, &QFileDialog::fileSelected, parent,
        [chosen](const QString& file) { chosen(toPath(file)); }, Qt::QueuedConnection);
    return dialog;
}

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

QLabel* plainLabel(const char* name, const QString& text) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QComboBox* makeCombo(const char* name, const QString& tip, const QStringList& items) {
    auto* combo = new QComboBox;
    combo->setObjectName(name);
    combo->setToolTip(tip);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->setMinimumContentsLength(3);
    combo->addItems(items);
    return combo;
}

QPushButton* makeButton(const char* name, const QString& text,
                        const std::function<void()>& onClick) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, button, onClick);
    return button;
}

QFormLayout* makeForm(QWidget* parent) {
    auto* form = new QFormLayout(parent);
    form->setVerticalSpacing(4);
    form->setContentsMargins(8, 6, 8, 6);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

QFormLayout* addFold(QFormLayout& form, const QString& title, bool open) {
    auto* heading = new QToolButton;
    heading->setText(QString(title).replace('&', "&&"));
    heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    heading->setIconSize({9, 9});
    heading->setAutoRaise(true);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    auto* content = new QWidget;
    form.addRow(heading);
    form.addRow(content);
    const auto show = [=](bool shown) {
        content->setVisible(shown);
        heading->setArrowType(shown ? Qt::DownArrow : Qt::RightArrow);
    };
    QObject::connect(heading, &QToolButton::clicked, content, [=] { show(content->isHidden()); });
    show(open);
    QFormLayout* inner = makeForm(content);
    inner->setContentsMargins(6, 0, 0, 4);
    return inner;
}

QWidget* sideBySide(std::initializer_list<QWidget*> widgets) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget, widget == *widgets.begin() ? 1 : 0);
    }
    return row;
}

QWidget* packedLeft(std::initializer_list<QWidget*> widgets) {
    QWidget* row = sideBySide(widgets);
    auto* layout = static_cast<QHBoxLayout*>(row->layout());
    layout->setStretch(0, 0);
    layout->setSpacing(8);
    layout->addStretch(1);
    return row;
}

QBoxLayout* stackUnderControls(QWidget& panel, std::initializer_list<QWidget*> controls,
                               const QWidget& wide) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 0, 4, 0);
    for (QWidget* control : controls) {
        row->addWidget(control, control == &wide ? 1 : 0);
        if (auto* combo = qobject_cast<QComboBox*>(control)) {
            combo->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        }
    }
    auto* layout = new QVBoxLayout(&panel);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(row);
    return layout;
}

QTableWidget* makeTable(const char* name) {
    auto* table = new QTableWidget;
    table->setObjectName(name);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setAlternatingRowColors(true);
    table->setShowGrid(false);
    table->verticalHeader()->setMinimumSectionSize(10);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 6);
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

void fillTable(QTableWidget& table, const ReportTable& content) {
    QStringList headings;
    std::vector<QStringList> cells(content.rows.size());
    for (std::size_t column = 0; column < content.columns.size(); ++column) {
        headings << toQString(content.columns[column].heading);
        for (std::size_t row = 0; row < cells.size(); ++row) {
            cells[row] << toQString(content.textAt(row, column));
        }
    }
    fillTable(table, headings, {}, cells);
}

QString fileFilter(const QString& title, const std::vector<std::string>& extensions) {
    return title + " (*" + toQStrings(extensions).join(" *") + ")";
}

void askForFile(QWidget* parent, const QString& title, const QString& filter,
                const FileHandler& chosen) {
    QFileDialog* dialog = fileDialog(parent, title, filter + ";;All files (*)", chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askWhereToSave(QWidget* parent, const QString& title, const QString& filter,
                    const std::filesystem::path& suggestion, const FileHandler& chosen) {
    QFileDialog* dialog = fileDialog(parent, title, filter, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(nameOf(suggestion.extension()));
    dialog->selectFile(nameOf(suggestion));
    dialog->open();
}

void showError(QWidget* parent, const QString& title, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, inWindowWords(message),
                                QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace pitwright
