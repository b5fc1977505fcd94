#pragma once

#include "core/io/reports/report_document.h"
#include "ui/forms/plan_page.h"

class QComboBox;

namespace pitwright {

class FigureView;
class TableSheet;

struct DesignTablesKey {
    using Value = std::vector<ReportTable>;
    enum class Part { checks, value };
    SharedExcavation design;
    Part part = Part::checks;

    static std::size_t mostHeld(const BlockModel& /*model*/) { return 0; }
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const DesignTablesKey&) const = default;
};

/// A design's checks and ramps; or what it gains and loses against its shell.
class DesignTablesPane : public PlanPage {
public:
    DesignTablesPane(Document& document, DesignTablesKey::Part part);

private:
    void refresh() override;
    void showAbsence(const QString& reason) override;

    DesignTablesKey::Part part_;
    TableSheet* sheet_;
    Stage<DesignTablesKey> tables_{
        [this] { refresh(); }, [](const DesignTablesKey&, const DesignTablesKey&) { return true; }};
};

/// The strings of any one phase, from above.
class DesignPlanPage : public PlanPage {
public:
    explicit DesignPlanPage(Document& document);

private:
    void refresh() override;
    void showAbsence(const QString& reason) override;

    QComboBox* phase_;
    FigureView* plan_;
};

} // namespace pitwright
