#include "ui/widgets/tab_order.h"

#include <QLayout>
#include <QScrollArea>
#include <QSplitter>

namespace pitwright {
namespace {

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

} // namespace

void orderTabsByLayout(QWidget& root) {
    QWidgetList stops;
    listTabStops(root, stops);
    for (qsizetype index = 1; index < stops.size(); ++index) {
        QWidget::setTabOrder(stops[index - 1], stops[index]);
    }
}

} // namespace pitwright
