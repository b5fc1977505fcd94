#pragma once

#include "ui/forms/plan_page.h"

class QTableWidget;

namespace pitwright {

class FigureView;
class SettingRecords;

/// The dumps, and the cheapest hauls to them from the pit that is shown.
class HaulagePage : public PlanPage {
public:
    explicit HaulagePage(Document& document);

private:
    struct Planned;

    void refresh() override;
    void showAbsence(const QString& reason) override;
    void showPlan(const std::shared_ptr<const Planned>& planned, const Solved& solved);
    void changeHaulage(const QString& what, const std::function<void(HaulageSettings&)>& change);
    void addDump();

    SettingRecords* dumps_;
    QTableWidget* totals_;
    QTableWidget* hauls_;
    FigureView* map_;
};

} // namespace pitwright
