#pragma once

#include "core/economics/row_inputs.h"

namespace pitwright {

/// The terms of one row's value. It is inline, since every row goes through it at each change.
class RowArithmetic {
public:
    /// What a process makes of the row, at base prices.
    struct Yield {
        double feed = 0;
        double sales = 0; ///< Less royalties.
        double sellingCosts = 0;
        double processingCost = 0;
    };

    RowArithmetic(const RowInputs& inputs, std::size_t row)
        : inputs_(inputs), row_(row), miningCost_(inputs.tonnes[row] * inputs.miningCost[row]),
          recovered_(inputs.tonnes[row] * inputs.miningRecovery[row]),
          feed_(recovered_ * (1 + inputs.dilution[row])) {}

    double miningCost() const { return miningCost_; }
    double wasteCost() const { return inputs_.tonnes[row_] * inputs_.wasteCost[row_]; }

    /// In the units in which the product is priced.
    double unitsFed(std::size_t product) const {
        const RowInputs::OfProduct& of = inputs_.products[product];
        return recovered_ * of.grade[row_] * of.unitsInATon;
    }
    double unitsWon(const RowInputs::OfProcess& process, std::size_t product) const {
        return unitsFed(product) * process.recoveries[product][row_];
    }
    double unitsPaid(const RowInputs::OfProcess& process, std::size_t product) const {
        return unitsWon(process, product) * inputs_.products[product].payable[row_];
    }
    double grossRevenueOf(const RowInputs::OfProcess& process, std::size_t product) const {
        return unitsPaid(process, product) * inputs_.products[product].price[row_];
    }
    double royaltyOf(const RowInputs::OfProcess& process, std::size_t product) const {
        return grossRevenueOf(process, product) * inputs_.products[product].royaltyPercent[row_] *
               0.01;
    }
    double sellingCostOf(const RowInputs::OfProcess& process, std::size_t product) const {
        return unitsPaid(process, product) * inputs_.products[product].sellingCost[row_];
    }

    Yield yieldOf(const RowInputs::OfProcess& process) const {
        Yield yield{.feed = feed_, .processingCost = feed_ * process.cost[row_]};
        for (std::size_t product = 0; product < inputs_.products.size(); ++product) {
            yield.sales += grossRevenueOf(process, product) - royaltyOf(process, product);
            yield.sellingCosts += sellingCostOf(process, product);
        }
        return yield;
    }

    bool meets(const RowInputs::GradeLimit& limit) const {
        const double grade = inputs_.products[limit.product].grade[row_];
        return limit.isUpper ? grade <= limit.grade[row_] : grade >= limit.grade[row_];
    }

private:
    const RowInputs& inputs_;
    std::size_t row_;
    double miningCost_;
    double recovered_;
    double feed_;
};

} // namespace pitwright
