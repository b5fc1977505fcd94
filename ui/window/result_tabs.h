#pragma once

#include "ui/steps/step.h"

#include <QWidget>

class QStackedWidget;
class QTabBar;

namespace pitwright {

/// The tabs under the view. Each step has its own set, though some panes are in several.
class ResultTabs : public QWidget {
    Q_OBJECT

public:
    /// `corner` is put at the right of the tabs.
    explicit ResultTabs(QWidget* corner);

    /// Takes a pane's widget, unless it has it already.
    void adopt(const Pane& pane);
    void offer(const std::vector<Pane>& panes, const QString& inFront);
    /// Does nothing unless it is on offer.
    void bringForward(const QString& title);
    QString inFront() const;

Q_SIGNALS:
    void frontChanged();

private:
    QTabBar* tabs_;
    QStackedWidget* stack_;
    std::vector<Pane> offered_;
};

} // namespace pitwright
