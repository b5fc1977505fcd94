#include "ui/widgets/folds.h"

#include "ui/widgets/widgets.h"

#include <QScrollArea>
#include <QTimer>
#include <QToolButton>

namespace pitwright {
namespace {

constexpr const char* foldHeadingProperty = "foldHeading";

} // namespace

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

} // namespace pitwright
