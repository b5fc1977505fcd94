#include "core/economics/block_values.h"

#include "core/support/vector_code.h"

#include <tbb/blocked_range.h>
#include <tbb/parallel_reduce.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace pitwright {
namespace {

struct Extent {
    double gains = 0;
    double greatest = 0;
    double least = 0;
};

Extent joinExtents(const Extent& a, const Extent& b) {
    return {a.gains + b.gains, std::max(a.greatest, b.greatest), std::min(a.least, b.least)};
}

/// In lanes, and with no branch, so that it takes vector instructions.
PITWRIGHT_VECTOR_CODE Extent extentOfPart(std::span<const double> money, double lowest) {
    constexpr std::size_t lanes = 16;
    std::array<double, lanes> gains{};
    std::array<double, lanes> greatest{};
    std::array<double, lanes> least{};
    const auto take = [&](std::size_t lane, double value) {
        gains[lane] += std::max(0.0, value);
        greatest[lane] = std::max(greatest[lane], value);
        least[lane] = std::min(least[lane], value >= lowest ? value : 0.0);
    };
    for (; money.size() >= lanes; money = money.subspan(lanes)) {
#pragma GCC unroll 1
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            take(lane, money[lane]);
        }
    }
    for (const double value : money) {
        take(0, value);
    }
    Extent extent;
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        extent = joinExtents(extent, {gains[lane], greatest[lane], least[lane]});
    }
    return extent;
}

/// Ignores values below `lowest`. The sum does not depend on the number of threads.
Extent extentOf(std::span<const double> money, double lowest) {
    using Range = tbb::blocked_range<std::size_t>;
    return tbb::parallel_deterministic_reduce(
        Range(0, money.size(), 1 << 16), Extent{},
        [&](const Range& range, const Extent& extent) {
            return joinExtents(extent,
                               extentOfPart(money.subspan(range.begin(), range.size()), lowest));
        },
        joinExtents);
}

/// The median size of a sample of the values that are not zero.
double typicalSize(std::span<const double> money) {
    std::vector<double> sample;
    for (std::size_t index = 0; index < money.size(); index += money.size() / 1000 + 1) {
        if (money[index] != 0) {
            sample.push_back(std::abs(money[index]));
        }
    }
    if (sample.empty()) {
        return HUGE_VAL;
    }
    const auto middle = sample.begin() + static_cast<std::ptrdiff_t>(sample.size() / 2);
    std::ranges::nth_element(sample, middle);
    return *middle;
}

} // namespace

BlockValues::BlockValues(SharedNumbers money, std::vector<Charge> charges)
    : owner_(std::move(money)), money_(*owner_),
      charges_(std::make_shared<const std::vector<Charge>>(std::move(charges))) {
    Extent extent = extentOf(money_, -HUGE_VAL);
    greatest_ = extent.greatest;
    least_ = extent.least;
    unpayable_ = -2 * extent.gains;
    if (extent.least < unpayable_) {
        extent = extentOf(money_, unpayable_);
    }
    constexpr double exactRange = 0x1p50;
    constexpr double sumRange = 0x1p61;
    const double largest = std::max(extent.greatest, -extent.least);
    for (int power = 22; power >= -22; --power) {
        scale_ = std::pow(10.0, power);
        if (largest * scale_ <= exactRange && extent.gains * scale_ <= sumRange) {
            break;
        }
    }
}

BlockValues BlockValues::loweredTo(std::function<double(std::size_t)> moneyAt) const {
    BlockValues lowered = *this;
    lowered.lowered_ = std::move(moneyAt);
    return lowered;
}

double BlockValues::toMoney(Amount amount) const {
    return static_cast<double>(static_cast<long double>(amount) / scale_);
}

bool BlockValues::isCoarse() const {
    return resolution() > 1e-6 * typicalSize(money_);
}

} // namespace pitwright
