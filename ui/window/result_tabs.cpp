#include "ui/window/result_tabs.h"

#include "ui/widgets/widgets.h"

#include <QStackedWidget>
#include <QTabBar>

namespace pitwright {

ResultTabs::ResultTabs(QWidget* corner)
    : tabs_(makeTabBar("resultTabs")), stack_(new QStackedWidget) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(sideBySide({tabs_, corner}));
    layout->addWidget(stack_, 1);
    connect(tabs_, &QTabBar::currentChanged, this, [this](int index) {
        stack_->setCurrentWidget(offered_[index].widget);
        Q_EMIT frontChanged();
    });
}

void ResultTabs::adopt(const Pane& pane) {
    if (stack_->indexOf(pane.widget) < 0) {
        stack_->addWidget(pane.widget);
    }
}

void ResultTabs::offer(const std::vector<Pane>& panes, const QString& inFront) {
    offered_ = panes;
    {
        const QSignalBlocker quiet(tabs_);
        while (tabs_->count() > 0) {
            tabs_->removeTab(0);
        }
        for (const Pane& pane : panes) {
            tabs_->addTab(pane.title);
        }
        bringForward(inFront);
    }
    stack_->setCurrentWidget(offered_[tabs_->currentIndex()].widget);
    Q_EMIT frontChanged();
}

void ResultTabs::bringForward(const QString& title) {
    if (const auto pane = std::ranges::find(offered_, title, &Pane::title);
        pane != offered_.end()) {
        tabs_->setCurrentIndex(static_cast<int>(pane - offered_.begin()));
    }
}

QString ResultTabs::inFront() const {
    return tabs_->tabText(tabs_->currentIndex());
}

} // namespace pitwright
