#include "core/finance/financial_model.h"

#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

using SheetPeriod = FinancialModel::Period;

/// What is not written off by the last period worked is written off then.
void depreciate(std::vector<SheetPeriod>& periods, const FinanceSettings& settings,
                std::size_t lastWorked) {
    for (std::size_t spent = 0; spent < periods.size(); ++spent) {
        const std::size_t first = std::max<std::size_t>(spent, settings.constructionPeriods);
        for (int step = 0; step < settings.depreciationPeriods; ++step) {
            const std::size_t when = std::min(first + step, std::max(lastWorked, spent));
            periods[when].depreciation += periods[spent].capital / settings.depreciationPeriods;
        }
    }
}

/// Its sign is that of the NPV, and it cannot overflow.
double scaledWorthAt(std::span<const double> cash, double rate) {
    double worth = 0;
    if (rate >= 0) {
        for (std::size_t period = cash.size(); period-- > 0;) {
            worth = worth / (1 + rate) + cash[period];
        }
    } else {
        for (const double amount : cash) {
            worth = worth * (1 + rate) + amount;
        }
    }
    return worth;
}

struct RateCrossing {
    double percent = 0;
    bool falls = false; ///< The NPV does, as the rate rises.
};

/// From -99% to about a million percent, in steps of a thousandth of 1 + rate.
std::vector<RateCrossing> crossingsOf(std::span<const double> cash) {
    constexpr int steps = 13'800;
    const auto rateAt = [](int step) { return 0.01 * std::pow(1.001, step) - 1; };
    const auto pays = [&](double rate) { return scaledWorthAt(cash, rate) > 0; };
    std::vector<RateCrossing> crossings;
    bool paid = pays(rateAt(0));
    for (int step = 1; step <= steps; ++step) {
        double high = rateAt(step);
        if (pays(high) == paid) {
            continue;
        }
        double low = rateAt(step - 1);
        for (int halving = 0; halving < 60; ++halving) {
            if (const double middle = (low + high) / 2; pays(middle) == paid) {
                low = middle;
            } else {
                high = middle;
            }
        }
        crossings.push_back({100 * low, paid});
        paid = !paid;
    }
    return crossings;
}

std::string whyThereIsNoRate(std::span<const double> cash) {
    if (std::ranges::none_of(cash, [](double amount) { return amount > 0; })) {
        return "no period has a positive cash flow";
    }
    if (*std::ranges::find_if(cash, [](double amount) { return amount != 0; }) > 0) {
        return "the first period already has a positive cash flow, so no outlay comes before the "
               "income. If capital is spent before mining starts, give "
               "‹finance.construction_periods›";
    }
    return scaledWorthAt(cash, 0) > 0 ? "the NPV is positive at every rate"
                                      : "the NPV is negative at every rate";
}

} // namespace

FinancialModel::FinancialModel(std::span<const MiningPeriod> mining,
                               const FinanceSettings& settings, double discountPercent) {
    settings.check();
    const std::size_t start = settings.constructionPeriods;
    const std::vector<double>& capital = settings.capital.numbers;
    periods.resize(std::max(start + mining.size(), capital.size()));
    std::optional<std::size_t> lastWorked;
    for (std::size_t index = 0; index < mining.size(); ++index) {
        Period& period = periods[start + index];
        period.miningPeriod = index;
        period.miningCash = mining[index].cash;
        if (mining[index].isWorked) {
            period.fixedCost = settings.fixedCost;
            lastWorked = start + index;
        }
    }
    for (std::size_t index = 0; index < capital.size(); ++index) {
        periods[index].capital = capital[index];
    }
    if (lastWorked && settings.closureCost > 0) {
        periods.resize(std::max(periods.size(), *lastWorked + 2));
        periods[*lastWorked + 1].closure = settings.closureCost;
    }
    depreciate(periods, settings, lastWorked.value_or(0));

    double elapsed = 0.5 * static_cast<int>(settings.timing);
    double losses = 0;
    for (Period& period : periods) {
        const double margin = period.miningCash - period.fixedCost - period.closure;
        const double profit = margin - period.depreciation - losses;
        losses = std::max(-profit, 0.0);
        period.tax = std::max(profit, 0.0) * settings.taxPercent / 100;
        period.cash = margin - period.capital - period.tax;
        period.discounted = period.cash / std::pow(1 + discountPercent / 100, elapsed);
        npv += period.discounted;
        elapsed += 1;
    }
}

std::vector<double> FinancialModel::cash() const {
    std::vector<double> all;
    std::ranges::transform(periods, std::back_inserter(all), &Period::cash);
    return all;
}

InternalRate internalRateOf(std::span<const double> cash) {
    std::vector<double> falls;
    std::vector<std::string> all;
    std::vector<std::string> rises;
    // Empty periods at either end change no root, and would make the sums underflow.
    while (!cash.empty() && cash.back() == 0) {
        cash = cash.first(cash.size() - 1);
    }
    while (!cash.empty() && cash.front() == 0) {
        cash = cash.subspan(1);
    }
    for (const RateCrossing& crossing : crossingsOf(cash)) {
        const std::string text = shortDecimal(crossing.percent, 1) + "%";
        all.push_back(text);
        if (crossing.falls) {
            falls.push_back(crossing.percent);
        } else if (crossing.percent > 0) {
            rises.push_back(text);
        }
    }
    // A closure cost gives a root far below 0, which misleads nobody.
    if (!falls.empty() && falls.back() >= 0) {
        std::erase_if(falls, [](double percent) { return percent < 0; });
    }
    if (falls.empty()) {
        return {std::nullopt, "The cash flow has no IRR: " + whyThereIsNoRate(cash) + "."};
    }
    if (falls.size() > 1) {
        return {std::nullopt,
                fmt::format(
                    "The cash flow has no single IRR: its NPV is 0 at each of {}. Go by the NPV.",
                    listed(all))};
    }
    if (!rises.empty()) {
        return {falls.front(),
                fmt::format("The NPV is also 0 at {}, so the IRR may mislead. Go by the NPV.",
                            listed(rises))};
    }
    return {falls.front(), ""};
}

std::optional<double> paybackOf(std::span<const double> cash) {
    double sum = 0;
    double payback = 0;
    for (std::size_t period = 0; period < cash.size(); ++period) {
        if (sum < 0 && sum + cash[period] >= 0) {
            payback = static_cast<double>(period) - sum / cash[period];
        }
        sum += cash[period];
    }
    return sum < 0 ? std::nullopt : std::optional(payback);
}

} // namespace pitwright
