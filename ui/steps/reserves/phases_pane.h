#pragma once

#include "ui/forms/plan_page.h"

namespace pitwright {

class TableSheet;

struct PhaseTablesKey {
    using Value = std::vector<ReportTable>;

    SharedExcavation fixed;
    SharedExcavation optimum;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const PhaseTablesKey&) const = default;
};

/// What each phase of a fixed pit holds, and how the whole stands against the optimum.
class PhasesPane : public PlanPage {
public:
    explicit PhasesPane(Document& document);

private:
    void refresh() override;
    void showAbsence(const QString& reason) override;

    TableSheet* sheet_;
    Stage<PhaseTablesKey> tables_{[this] { refresh(); }};
};

} // namespace pitwright
