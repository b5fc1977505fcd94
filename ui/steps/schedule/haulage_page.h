#pragma once

#include "core/project/stages/operation_stages.h"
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
    void refresh() override;
    void showAbsence(const QString& reason) override;
    void showPlan(const std::shared_ptr<const PlannedHaulage>& planned,
                  const Excavation& excavation);
    void changeHaulage(const QString& what, const std::function<void(HaulageSettings&)>& change);
    void addDump();

    SettingRecords* dumps_;
    QTableWidget* totals_;
    QTableWidget* hauls_;
    FigureView* map_;
    Stage<HaulageKey> haulage_{[this] { refresh(); }};
};

} // namespace pitwright
