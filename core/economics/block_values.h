#pragma once

#include "core/closure/closure.h"
#include "core/model/block_model.h"

#include <string>
#include <vector>

namespace pitwright {

/// What each cell is worth, as the exact integers that the solver works in.
///
/// Money is multiplied by a power of ten, so decimal ties stay ties. The power is the greatest that
/// keeps each value within a double's exact range and the sum of the gains from overflowing: about
/// 15 digits of the largest value. A loss greater than all the gains together, such as the -1e30
/// that files use for "never mine", can never be paid; it is clamped, and costs no precision.
class BlockValues {
public:
    /// No block may gain more than this. Greater numbers are marks for missing data, not money.
    static constexpr double maxGain = 1e15;

    /// `money` is by cell, and finite.
    explicit BlockValues(SharedNumbers money);

    Amount operator[](std::size_t cell) const { return toAmount(money_[cell]); }
    std::size_t size() const { return money_.size(); }

    /// As given, before scaling.
    std::span<const double> money() const { return money_; }
    double greatest() const { return greatest_; }
    double least() const { return least_; }

    Amount toAmount(double money) const {
        if (money < unpayable_) {
            return -amountLimit;
        }
        const double scaled = money * scale_;
        return static_cast<Amount>(scaled + (scaled < 0 ? -0.5 : 0.5));
    }
    double toMoney(Amount amount) const;

    /// The money that one Amount stands for.
    double resolution() const { return 1 / scale_; }

    /// True if a few values are so large that the rest lost digits which could matter.
    bool isCoarse() const;

private:
    SharedNumbers owner_;
    std::span<const double> money_;
    double scale_ = 1;
    double unpayable_ = 0;
    double greatest_ = 0;
    double least_ = 0;
};

} // namespace pitwright
