#pragma once

#include "ui/steps/model/model_review.h"
#include "ui/steps/model/model_step.h"

#include <QScrollArea>

class QComboBox;
class QLabel;
class QPushButton;
class QTableWidget;

namespace pitwright {

/// The model's file, grid, ground and totals. It fills the step's tables too, while it is shown.
class ModelPanel : public QScrollArea {
public:
    ModelPanel(Document& document, const ModelCommands& commands);

    // For the caller to place.
    QWidget* totals() const { return totalsPane_; }
    QWidget* columns() const;
    QWidget* contents() const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showGrid(const BlockModel& model);
    void showGround(const BlockModel& model);
    void showReview();

    const Document& document_;
    QLabel* file_;
    QLabel* blocks_;
    std::array<QLabel*, 3> extents_;
    QLabel* ground_;
    QPushButton* topography_;
    QLabel* survey_;
    QLabel* amounts_;
    QWidget* totalsPane_;
    QComboBox* grouping_;
    QTableWidget* totals_;
    QTableWidget* columns_;
    QTableWidget* contents_;
    Stage<ModelReviewKey> review_{[this] { showReview(); }};
};

} // namespace pitwright
