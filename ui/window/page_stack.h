#pragma once

#include "ui/window/file_commands.h"

#include <QStackedWidget>

class QMainWindow;

namespace pitwright {

class PlanPage;

/// What fills the middle of the window. The docks belong to the pit, and are hidden without it.
class PageStack : public QStackedWidget {
    Q_OBJECT

public:
    enum Page { pit, development, haulage, start };

    PageStack(QMainWindow& window, Document& document, FileCommands& files, QWidget* viewport);

    void turnTo(Page page);
    /// As they are with the pit.
    QByteArray dockLayout() const;
    bool isBusy() const;

Q_SIGNALS:
    void busyChanged();

private:
    QMainWindow& window_;
    std::array<PlanPage*, 2> plans_;
    QByteArray hiddenLayout_;
};

} // namespace pitwright
