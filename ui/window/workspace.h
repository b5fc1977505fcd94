#pragma once

#include "ui/steps/step.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QSplitter;
class QStackedWidget;
class QTabBar;

namespace pitwright {

class ResultTabs;
class StepButton;
class StepColumn;
class SummaryPanel;

/// An open study: the strip of steps, and under it the current step's settings, the view, the
/// step's results, and the pit's figures.
class Workspace : public QWidget {
    Q_OBJECT

public:
    /// What the window puts round the steps.
    struct Tools {
        QWidget* besideTheSteps = nullptr;
        QWidget* overTheView = nullptr;
        QWidget* overTheFigures = nullptr;
        QAction* enlargeResults = nullptr;
    };

    Workspace(const StepParts& parts, std::vector<WorkStep> steps, const Tools& tools);

    const std::vector<WorkStep>& steps() const { return steps_; }
    const WorkStep& current() const { return steps_[current_]; }
    /// With the results of that title in front, if it is given.
    void goTo(const std::string& key, const QString& results = {});
    /// Goes to the step that has a scenario's setting, and to its field.
    void showSetting(const std::string& key);
    /// After anything that may change how a step stands.
    void showStatuses();

Q_SIGNALS:
    void helpWanted();

private:
    QWidget* makeStrip(QWidget* beside);
    QWidget* makeMiddle(const Tools& tools);
    void showOpenedStudy();
    void showPage();
    void showFrontPane();
    void enlargeResults(bool large);
    StepStatus statusOf(const WorkStep& step, const QStringList& problems) const;

    StepParts parts_;
    std::vector<WorkStep> steps_;
    std::size_t current_ = 0;
    std::map<std::string, QString> frontPanes_; ///< By step.
    bool wasInDoubt_ = false;
    std::vector<StepButton*> buttons_;
    std::vector<StepColumn*> columns_;
    QTabBar* pageTabs_;
    QStackedWidget* pages_; ///< The usual layout, and then the steps' wide pages.
    QStackedWidget* settings_;
    QLabel* pageProblems_;
    QSplitter* middle_ = nullptr;
    QBoxLayout* viewPlace_ = nullptr;
    QBoxLayout* cornerPlace_ = nullptr;
    ResultTabs* results_ = nullptr;
    SummaryPanel* summary_;
};

} // namespace pitwright
