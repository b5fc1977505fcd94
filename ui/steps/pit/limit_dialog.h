#pragma once

#include "core/project/limit_drawings.h"
#include "ui/document/background_job.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QPushButton;
class QTableWidget;

namespace pitwright {

/// Reads limits from a drawing, shows what it holds, and lets its layers be picked. It accepts by
/// itself where there is just one layer and no doubt.
class LimitDialog : public QDialog {
public:
    LimitDialog(LimitDrawing drawing, QWidget* parent);

    /// Set once accepted.
    const std::vector<LimitArea>& areas() const { return areas_; }

private:
    void listLayers(const std::vector<std::string>& names, const std::vector<std::string>& hidden);
    void read();
    void showLimits(const DrawnLimits& limits);
    void showProblem(const Error& error);

    LimitDrawing drawing_;
    std::vector<LimitArea> areas_;
    QListWidget* layers_;
    QTableWidget* contents_;
    QLabel* outcome_;
    QPushButton* add_ = nullptr;
    BackgroundJob reading_;
};

} // namespace pitwright
