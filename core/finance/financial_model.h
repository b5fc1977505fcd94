#pragma once

#include "core/finance/finance_settings.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace pitwright {

/// One period of a schedule.
struct MiningPeriod {
    double cash = 0; ///< Revenue, less all that the blocks and obstacles cost.
    bool isWorked = true;
};

/// A schedule's cash, with all that is not paid by the ton.
struct FinancialModel {
    /// Costs are positive.
    struct Period {
        std::optional<std::size_t> miningPeriod;
        double miningCash = 0;
        double fixedCost = 0;
        double capital = 0;
        double closure = 0;
        double depreciation = 0;
        double tax = 0;
        double cash = 0;
        double discounted = 0;
    };

    FinancialModel(std::span<const MiningPeriod> mining, const FinanceSettings& settings,
                   double discountPercent);

    std::vector<double> cash() const;

    std::vector<Period> periods;
    double npv = 0;
};

/// The rate at which cash by period is worth 0 now, and below which it is worth more.
struct InternalRate {
    std::optional<double> percent;
    /// Why there is none, or what to beware of in it; or empty. A whole sentence.
    std::string remark;
};

InternalRate internalRateOf(std::span<const double> cash);

/// In periods from the start of period 0, with each one's cash spread evenly over it: when the
/// undiscounted sum last rises to 0. Empty if it ends below.
std::optional<double> paybackOf(std::span<const double> cash);

} // namespace pitwright
