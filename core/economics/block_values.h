#pragma once

#include "core/closure/closure.h"
#include "core/model/block_model.h"

#include <string>
#include <vector>

namespace pitwright {

/// A cost that is paid once if any of some cells is mined, such as that of moving a road.
struct Charge {
    double cost = 0;
    std::vector<std::uint32_t> cells; ///< In order.
};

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

    /// The money of a cell that may never be mined.
    static constexpr double forbidden = -1e300;
    static constexpr std::size_t maxCharges = 1'000;

    /// `money` is by cell, and finite.
    explicit BlockValues(SharedNumbers money, std::vector<Charge> charges = {});

    /// The same scale and charges, with each cell's money worked out when it is asked for, and
    /// never more than it is here. This spares a pass over the grid where few cells will be read.
    BlockValues loweredTo(std::function<double(std::size_t cell)> moneyAt) const;

    bool isLowered() const { return static_cast<bool>(lowered_); }

    Amount operator[](std::size_t cell) const {
        return toAmount(lowered_ ? std::min(money_[cell], lowered_(cell)) : money_[cell]);
    }
    std::size_t size() const { return money_.size(); }

    const std::vector<Charge>& charges() const { return *charges_; }

    /// As given, before scaling or lowering.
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
    std::function<double(std::size_t)> lowered_;
    std::shared_ptr<const std::vector<Charge>> charges_;
    double scale_ = 1;
    double unpayable_ = 0;
    double greatest_ = 0;
    double least_ = 0;
};

} // namespace pitwright
