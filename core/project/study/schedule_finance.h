#pragma once

#include "core/finance/financial_model.h"
#include "core/project/production_plan.h"

namespace pitwright {

/// A schedule's cash flow, and what is read from it.
struct ScheduleFinance {
    /// Each is empty where there is nothing to divide by.
    struct UnitCosts {
        /// All that is spent but capital, closure and tax.
        std::optional<double> forEachTonOfFeed;
        /// The same, less the other products' revenue, for each unit paid for of the first.
        std::optional<double> cash;
        std::optional<double> allIn; ///< That, with capital and closure.
    };

    ScheduleFinance(const MineSchedule& schedule, const FinanceSettings& settings,
                    double discountPercent);

    FinancialModel sheet;
    InternalRate rate;
    std::optional<double> payback;
    UnitCosts unitCosts;
    std::vector<std::string> warnings; ///< With what is said of the rate.
};

/// Its NPV alone, with no search for a rate of return.
double npvAfterFinance(const MineSchedule& schedule, const FinanceSettings& settings,
                       double discountPercent);

} // namespace pitwright
