#pragma once

#include "core/support/setting.h"

#include <string>
#include <vector>

namespace pitwright {

/// When in its period cash is taken to flow.
enum class CashTiming { start, middle, end };

inline std::vector<std::string> namesOf(CashTiming /*tag*/) {
    return {"start", "middle", "end"};
}

/// What a scenario says of its money, beyond what values a block.
struct FinanceSettings {
    /// A label, such as "USD" or "A$", which converts nothing. Empty where it is unnamed.
    std::string currency;
    NumberList capital; ///< By period, from 0.
    int constructionPeriods = 0;
    double fixedCost = 0;
    double closureCost = 0;
    double taxPercent = 0;
    int depreciationPeriods = 1;
    CashTiming timing = CashTiming::start;
    bool isInPitByPit = false;

    /// With only what bears on a cash flow.
    FinanceSettings terms() const {
        FinanceSettings plain = *this;
        plain.currency.clear();
        plain.isInPitByPit = false;
        return plain;
    }
    bool hasTerms() const { return terms() != FinanceSettings{}; }

    /// Throws Error (a bad setting).
    void check() const;
    bool operator==(const FinanceSettings&) const = default;
};

void fieldsOf(FinanceSettings& finance, auto& field) {
    declareSetting(field, finance.currency,
                   {.key = "currency",
                    .label = "Currency",
                    .help = "Such as USD or A$. It labels money, and converts nothing",
                    .whenEmpty = "unnamed"});
    declareSetting(field, finance.capital,
                   {.key = "capital",
                    .label = "Capital",
                    .range = {0, 1e15},
                    .help = "Spent in each period, from period 0",
                    .whenEmpty = "none"});
    declareSetting(field, finance.constructionPeriods,
                   {.key = "construction_periods",
                    .label = "Construction",
                    .unit = "periods",
                    .range = {0, 50},
                    .help = "Of the cash flow, before mining starts"});
    declareSetting(field, finance.fixedCost,
                   {.key = "fixed_cost",
                    .label = "Fixed cost",
                    .range = {0, 1e15},
                    .help = "For each period in which rock is mined"});
    declareSetting(field, finance.closureCost,
                   {.key = "closure_cost",
                    .label = "Closure cost",
                    .range = {0, 1e15},
                    .help = "Paid in the period after the last"});
    declareSetting(field, finance.taxPercent,
                   {.key = "tax_percent",
                    .label = "Tax",
                    .unit = "%",
                    .range = {0, 100},
                    .help = "Of profit after depreciation. Losses are carried forward"});
    declareSetting(field, finance.depreciationPeriods,
                   {.key = "depreciation_periods",
                    .label = "Depreciation",
                    .unit = "periods",
                    .range = {1, 100},
                    .help = "Capital is set against tax evenly over this many, from when it is "
                            "spent or mining starts"});
    declareSetting(field, finance.timing,
                   {.key = "timing",
                    .label = "Cash flows at",
                    .help = "The point in each period that its cash is discounted from"});
    declareSetting(
        field, finance.isInPitByPit,
        {.key = "in_pit_by_pit",
         .label = "In the pit-by-pit chart",
         .help = "Whether its NPVs bear the capital, fixed costs, closure, tax and timing"});
}

} // namespace pitwright
