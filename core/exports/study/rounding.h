#pragma once

#include <span>
#include <string>
#include <vector>

namespace pitwright {

/// How one column of a statement is rounded, and in what multiple of its unit it is shown.
class StatementRounding {
public:
    /// To `figures` of the parts' sum; or to one more, if the smallest part would keep under two.
    StatementRounding(std::span<const double> parts, int figures);

    void showLike(const StatementRounding& other) { powerOfMultiple_ = other.powerOfMultiple_; }

    /// "", "k" or "M".
    std::string prefix() const;
    int decimals() const;
    double shown(double amount) const;
    /// Each is one of the two nearest steps, chosen so that they add up to their rounded sum.
    std::vector<double> shownTogether(std::span<const double> parts) const;

private:
    double inMultiples(double steps) const;

    int powerOfStep_ = 0;
    int powerOfMultiple_ = 0;
};

} // namespace pitwright
