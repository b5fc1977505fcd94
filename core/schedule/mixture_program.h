#pragma once

#include <span>
#include <vector>

namespace pitwright {

/// Mixes plans, in shares that sum to at most 1, for the greatest value within some limits. A small
/// dense linear program, by the revised simplex method, that takes new plans as they are found.
/// It is written here because CLP, with one warm solve a plan, gives MineLib's instances schedules
/// that are no better, in more time.
class MixtureProgram {
public:
    struct Plan {
        double value = 0;
        std::vector<double> use; ///< By limit.
    };

    /// None is negative. They, and the values, should be near 1.
    explicit MixtureProgram(std::vector<double> limits);

    /// Solves again, from the last answer. False if the plan is no help.
    bool add(Plan plan);

    double value() const;
    /// By limit: what one more unit is worth.
    std::span<const double> prices() const { return std::span(prices_).first(rows_ - 1); }
    /// By plan.
    std::vector<double> shares() const;

private:
    double gainOf(std::size_t column) const;
    bool pivotOn(std::size_t column);

    std::size_t rows_;
    std::vector<Plan> columns_; ///< The slacks, and then the plans.
    std::vector<std::size_t> basis_;
    std::vector<std::vector<double>> inverse_;
    std::vector<double> levels_;
    std::vector<double> prices_;
};

} // namespace pitwright
