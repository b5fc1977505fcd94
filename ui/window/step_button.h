#pragma once

#include "ui/steps/step.h"

#include <QAbstractButton>

namespace pitwright {

/// One step in the strip: its icon, its name, and how it stands.
class StepButton : public QAbstractButton {
public:
    StepButton(const WorkStep& step, bool isLast);

    void setStatus(const StepStatus& status);
    const StepStatus& status() const { return status_; }
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void focusInEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Glyph glyph_;
    bool isLast_;
    bool showsFocus_ = false;
    StepStatus status_;
};

} // namespace pitwright
