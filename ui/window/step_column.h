#pragma once

#include "ui/steps/step.h"

#include <QWidget>

class QLabel;

namespace pitwright {

/// A step's settings, under its name and guide, and over the button that leads on.
class StepColumn : public QWidget {
public:
    /// `next` is null for the last step.
    StepColumn(const WorkStep& step, const WorkStep* next, const WorkStep& last,
               const std::function<void(const WorkStep&)>& goTo, const std::function<void()>& help);

    /// Says why entries were refused.
    void showProblems(const QStringList& problems);

private:
    QLabel* problems_;
};

} // namespace pitwright
