#include "ui/widgets/widgets.h"

#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>
#include <QTabBar>
#include <QToolButton>

namespace pitwright {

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

} // namespace pitwright
