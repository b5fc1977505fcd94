#include "core/project/study/schedule_finance.h"

#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

std::vector<MiningPeriod> miningPeriodsOf(const MineSchedule& schedule) {
    std::vector<MiningPeriod> periods;
    periods.reserve(schedule.periods.size());
    for (const MineSchedule::PeriodFigures& period : schedule.periods) {
        periods.push_back({period.cash, period.rock.volume > 0});
    }
    return periods;
}

ScheduleFinance::UnitCosts unitCostsOf(const Tally& rock, const FinancialModel& sheet) {
    double grossRevenue = 0;
    for (const Tally::OfProduct& product : rock.products) {
        grossRevenue += product.grossRevenue;
    }
    double operating = grossRevenue;
    double capital = 0;
    for (const FinancialModel::Period& period : sheet.periods) {
        operating += period.fixedCost - period.miningCash;
        capital += period.capital + period.closure;
    }
    const Tally::OfProduct first = rock.of(0);
    if (first.paid <= 0) {
        return {};
    }
    const double afterCredits = operating - (grossRevenue - first.grossRevenue);
    return {operating / rock.feed, afterCredits / first.paid,
            (afterCredits + capital) / first.paid};
}

} // namespace

double npvAfterFinance(const MineSchedule& schedule, const FinanceSettings& settings,
                       double discountPercent) {
    return FinancialModel(miningPeriodsOf(schedule), settings, discountPercent).npv;
}

ScheduleFinance::ScheduleFinance(const MineSchedule& schedule, const FinanceSettings& settings,
                                 double discountPercent)
    : sheet(miningPeriodsOf(schedule), settings, discountPercent),
      rate(internalRateOf(sheet.cash())), payback(paybackOf(sheet.cash())),
      unitCosts(unitCostsOf(schedule.growth.list.back().total, sheet)) {
    // With no capital, nobody is looking for a rate of return.
    if (!rate.remark.empty() && settings.hasTerms()) {
        warnings.push_back(rate.remark);
    }
    const std::size_t end = settings.constructionPeriods + schedule.periods.size();
    for (std::size_t period = end; period < settings.capital.numbers.size(); ++period) {
        if (settings.capital.numbers[period] > 0) {
            warnings.push_back(fmt::format("Capital is spent in period {}, after mining has ended "
                                           "in period {}. It is counted all the same.",
                                           period, end - 1));
            break;
        }
    }
}

} // namespace pitwright
