#pragma once

#include "core/closure/maximum_closure.h"
#include "core/design/design_settings.h"
#include "core/economics/economics.h"
#include "core/finance/finance_settings.h"
#include "core/operations/operation_settings.h"
#include "core/pit/limits.h"
#include "core/project/study/fixed_pit.h"
#include "core/project/study/study_settings.h"
#include "core/schedule/schedule_settings.h"
#include "core/shells/shell_settings.h"
#include "core/slopes/slopes.h"

namespace pitwright {

/// The settings that a pit depends on.
struct Scenario {
    std::string name = "Base";
    Slopes slopes;
    Economics economics;
    Extreme extreme = Extreme::smallest;
    Limits limits;
    ShellSettings shells;
    ScheduleSettings schedule;
    Development development;
    HaulageSettings haulage;

    // These change how the pit is found, not which it is, and are not saved.
    ClosureMethod closure = ClosureMethod::pseudoflow;
    bool auditsSlopes = true;

    FinanceSettings finance;
    /// The source of value that is not in use, kept for a switch back. Nothing else reads it.
    std::optional<Economics> unusedEconomics;

    FixedPit fixedPit;
    StatementSettings statement;
    InventorySettings inventory;
    SensitivitySettings sensitivity;
    EarlierStudy earlier;
    DesignSettings design;

    /// With only what decides the ultimate pit.
    Scenario ofPit() const {
        return {"", slopes, economics, extreme, limits, {}, {}, {}, {}, closure, auditsSlopes};
    }

    bool operator==(const Scenario&) const = default;
};

} // namespace pitwright
