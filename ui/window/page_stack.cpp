#include "ui/window/page_stack.h"

#include "ui/steps/operations/development_page.h"
#include "ui/steps/operations/haulage_page.h"
#include "ui/window/start_page.h"

#include <QDockWidget>
#include <QMainWindow>

namespace pitwright {

PageStack::PageStack(QMainWindow& window, Document& document, FileCommands& files,
                     QWidget* viewport)
    : window_(window), plans_{new DevelopmentPage(document), new HaulagePage(document)} {
    addWidget(viewport);
    for (PlanPage* page : plans_) {
        addWidget(page);
        connect(page, &PlanPage::busyChanged, this, &PageStack::busyChanged);
    }
    addWidget(new StartPage(files));
}

void PageStack::turnTo(Page page) {
    // A page that is not shown must not keep the docks from having its room.
    for (int index = development; index < count(); ++index) {
        widget(index)->setSizePolicy(index == page ? QSizePolicy::Preferred : QSizePolicy::Ignored,
                                     index == page ? QSizePolicy::Preferred : QSizePolicy::Ignored);
    }
    if (page == pit && !hiddenLayout_.isEmpty()) {
        window_.restoreState(std::exchange(hiddenLayout_, {}));
    } else if (page != pit && hiddenLayout_.isEmpty()) {
        hiddenLayout_ = window_.saveState();
        for (QDockWidget* dock : window_.findChildren<QDockWidget*>()) {
            dock->hide();
        }
    }
    setCurrentIndex(page);
}

QByteArray PageStack::dockLayout() const {
    return hiddenLayout_.isEmpty() ? window_.saveState() : hiddenLayout_;
}

bool PageStack::isBusy() const {
    return std::ranges::any_of(plans_, &PlanPage::isBusy);
}

} // namespace pitwright
