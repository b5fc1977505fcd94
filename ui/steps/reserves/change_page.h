#pragma once

#include "core/project/study/reconciliation.h"
#include "ui/forms/plan_page.h"

class QTableWidget;

namespace pitwright {

class FigureView;

/// The change in reserves since an earlier study, by cause.
class ChangePage : public PlanPage {
public:
    explicit ChangePage(Document& document);

private:
    void refresh() override;
    void showAbsence(const QString& reason) override;
    void setEarlierStudy(const std::filesystem::path& file);
    void keepAsEarlierStudy(const std::filesystem::path& file);

    QLabel* earlier_;
    QWidget* forget_;
    FigureView* chart_;
    QTableWidget* table_;
    Stage<ReconciliationKey> change_{[this] { refresh(); }};
};

} // namespace pitwright
