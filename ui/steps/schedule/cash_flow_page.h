#pragma once

#include "ui/forms/plan_page.h"

class QComboBox;
class QPushButton;
class QTableWidget;

namespace pitwright {

class FigureView;

/// The finance, and the cash flow of the schedule that is shown.
class CashFlowPage : public PlanPage {
public:
    explicit CashFlowPage(Document& document);

private:
    void refresh() override;
    void showAbsence(const QString& reason) override;
    void exportWorkbook(const std::filesystem::path& file);

    QLabel* summary_;
    QPushButton* export_;
    QLabel* basis_;
    QComboBox* page_;
    FigureView* chart_;
    QTableWidget* table_;
};

} // namespace pitwright
