#pragma once

#include <optional>
#include <utility>
#include <vector>

namespace pitwright {

/// A problem for GLPK, which has no code in common with ours. Bounds may be infinite.
class LinearProgram {
public:
    using Terms = std::vector<std::pair<int, double>>;

    /// Returns the variable's number.
    int addVariable(double gain, double lower, double upper);
    void addRow(const Terms& terms, double lower, double upper);

    /// Empty if infeasible; infinite if unbounded.
    std::optional<double> maximum(bool inIntegers = false) const;

private:
    struct Range {
        double lower;
        double upper;
    };

    std::vector<std::pair<double, Range>> variables_;
    std::vector<std::pair<Terms, Range>> rows_;
};

} // namespace pitwright
