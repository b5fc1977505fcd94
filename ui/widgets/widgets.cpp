#include "ui/widgets/widgets.h"

#include "core/exports/currency.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>
#include <QSplitter>
#include <QTabBar>
#include <QTableWidget>
#include <QTimer>
#include <QToolButton>

namespace pitwright {
namespace {

constexpr const char* foldHeadingProperty = "foldHeading";

QFileDialog* fileDialog(QWidget* parent, const QString& title, const QString& filter,
                        const FileHandler& chosen) {
    auto* dialog = new QFileDialog(parent, title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(
        dialog, &QFileDialog::fileSelected, parent,
        [chosen](const QString& file) { chosen(toPath(file)); }, Qt::QueuedConnection);
    return dialog;
}

void listChildrenOf(const QLayout& layout, QWidgetList& children) {
    for (int index = 0; index < layout.count(); ++index) {
        QLayoutItem& item = *layout.itemAt(index);
        if (item.widget() != nullptr) {
            children << item.widget();
        } else if (item.layout() != nullptr) {
            listChildrenOf(*item.layout(), children);
        }
    }
}

void listTabStops(QWidget& widget, QWidgetList& stops) {
    if (!widget.isVisible() || !widget.isEnabled()) {
        return;
    }
    if ((widget.focusPolicy() & Qt::TabFocus) != 0 || widget.hasFocus()) {
        stops << &widget;
    }
    QWidgetList children;
    if (const auto* scroller = qobject_cast<QScrollArea*>(&widget)) {
        children << scroller->widget();
    } else if (const auto* splitter = qobject_cast<QSplitter*>(&widget)) {
        for (int index = 0; index < splitter->count(); ++index) {
            children << splitter->widget(index);
        }
    } else if (widget.layout() != nullptr) {
        listChildrenOf(*widget.layout(), children);
    }
    children.removeAll(nullptr);
    for (QWidget* child : children) {
        listTabStops(*child, stops);
    }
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

void letNarrow(QLabel& label) {
    QSizePolicy policy = label.sizePolicy();
    policy.setHorizontalPolicy(QSizePolicy::Ignored);
    label.setSizePolicy(policy);
}

QComboBox* makeCombo(const char* name, const QString& tip, const QStringList& items) {
    auto* combo = new QComboBox;
    combo->setObjectName(name);
    combo->setToolTip(tip);
    combo->setAccessibleName(tip);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->setMinimumContentsLength(3);
    combo->addItems(items);
    return combo;
}

QCheckBox* makeTick(const char* name, const QString& text, bool isTicked) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(isTicked);
    return box;
}

QPushButton* makeButton(const char* name, const QString& text,
                        const std::function<void()>& onClick) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, button, onClick);
    return button;
}

QPushButton* makeLeadingButton(const char* name, const QString& text,
                               const std::function<void()>& onClick) {
    QPushButton* button = makeButton(name, text, onClick);
    button->setStyleSheet(
        QString("QPushButton { background: %1; color: white; font-weight: bold; padding: 4px 12px;"
                "  border: 2px solid transparent; border-radius: 4px }"
                "QPushButton:hover { background: %2 }"
                "QPushButton:focus { border-color: palette(text) }"
                "QPushButton:disabled { background: palette(mid) }")
            .arg(blueAccent.name(), blueAccent.darker(115).name()));
    return button;
}

QToolButton* makeIconButton(const char* name, Glyph glyph, const QString& tip,
                            const std::function<void()>& onClick) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(iconOf(glyph));
    button->setIconSize({18, 18});
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    button->setAutoRaise(true);
    QObject::connect(button, &QToolButton::clicked, button, onClick);
    return button;
}

QToolButton* makeActionButton(QAction& action, bool showsText) {
    auto* button = new QToolButton;
    button->setObjectName(action.objectName() + "Button");
    button->setDefaultAction(&action);
    button->setIconSize({18, 18});
    button->setAutoRaise(true);
    button->setToolButtonStyle(showsText ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    return button;
}

QTabBar* makeTabBar(const char* name) {
    auto* tabs = new QTabBar;
    tabs->setObjectName(name);
    tabs->setExpanding(false);
    tabs->setDrawBase(false);
    tabs->setStyleSheet(
        QString("QTabBar::tab { padding: 4px 11px; border-bottom: 3px solid transparent }"
                "QTabBar::tab:hover { border-color: palette(mid) }"
                "QTabBar::tab:selected { border-color: %1 }"
                "QTabBar::tab:selected:focus { background: %2 }")
            .arg(blueAccent.name(), withAlpha(blueAccent, 50).name(QColor::HexArgb)));
    return tabs;
}

QLabel* makeHeading(const char* name, const QString& text, double scale) {
    QLabel* label = plainLabel(name, text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* makeHint(const char* name, const QString& text) {
    QLabel* label = plainLabel(name, text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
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
    heading->setObjectName("fold " + title);
    heading->setIconSize({9, 9});
    heading->setAutoRaise(true);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    auto* content = new QWidget;
    content->setProperty(foldHeadingProperty, QVariant::fromValue(heading));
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

void copyOpenFolds(const QWidget& from, QWidget& to) {
    for (const QToolButton* heading : from.findChildren<QToolButton*>()) {
        auto* same = to.findChild<QToolButton*>(heading->objectName());
        if (heading->arrowType() == Qt::DownArrow && same != nullptr &&
            same->arrowType() == Qt::RightArrow) {
            same->click();
        }
    }
}

void revealField(QWidget& field) {
    for (QWidget* outer = field.parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        auto* heading = outer->property(foldHeadingProperty).value<QToolButton*>();
        if (heading != nullptr && outer->isHidden()) {
            heading->click();
        }
        if (auto* scroller = qobject_cast<QScrollArea*>(outer)) {
            // Queued, since a fold that has just opened is yet to be laid out.
            QTimer::singleShot(0, &field,
                               [scroller, &field] { scroller->ensureWidgetVisible(&field); });
        }
    }
    field.setFocus(Qt::TabFocusReason);
}

void orderTabsByLayout(QWidget& root) {
    QWidgetList stops;
    listTabStops(root, stops);
    for (qsizetype index = 1; index < stops.size(); ++index) {
        QWidget::setTabOrder(stops[index - 1], stops[index]);
    }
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
    row->setContentsMargins(6, 3, 6, 0);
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
}

QString fileFilter(const QString& title, const std::vector<std::string>& extensions) {
    return title + " (*" + toQStrings(extensions).join(" *") + ")";
}

void askForFile(QWidget* parent, const QString& title, const QString& filter,
                const FileHandler& chosen, const std::filesystem::path& folder) {
    QFileDialog* dialog = fileDialog(parent, title, filter + ";;All files (*)", chosen);
    if (!folder.empty()) {
        dialog->setDirectory(nameOf(folder));
    }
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
