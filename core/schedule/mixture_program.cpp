#include "core/schedule/mixture_program.h"

#include <algorithm>
#include <numeric>

namespace pitwright {
namespace {

constexpr double negligibleGain = 1e-9;

double dot(const std::vector<double>& a, const std::vector<double>& b) {
    return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0);
}

void addMultiple(std::vector<double>& sum, double multiple, const std::vector<double>& term) {
    for (std::size_t index = 0; index < sum.size(); ++index) {
        sum[index] += multiple * term[index];
    }
}

} // namespace

MixtureProgram::MixtureProgram(std::vector<double> limits)
    : rows_(limits.size() + 1), levels_(std::move(limits)), prices_(rows_) {
    levels_.push_back(1);
    for (std::size_t row = 0; row < rows_; ++row) {
        inverse_.emplace_back(rows_)[row] = 1;
        columns_.push_back({0, inverse_.back()});
        basis_.push_back(row);
    }
}

double MixtureProgram::gainOf(std::size_t column) const {
    return columns_[column].value - dot(prices_, columns_[column].use);
}

bool MixtureProgram::add(Plan plan) {
    plan.use.push_back(1);
    columns_.push_back(std::move(plan));
    std::size_t entering = columns_.size() - 1;
    if (gainOf(entering) <= negligibleGain) {
        return false;
    }
    // Any basis gives a feasible mixture, so a cap on the pivots is all the guard that cycling
    // needs.
    for (std::size_t pivots = 0; pivots < 20 * rows_; ++pivots) {
        if (entering == columns_.size() || !pivotOn(entering)) {
            break;
        }
        entering = columns_.size();
        double greatest = negligibleGain;
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            if (const double gain = gainOf(column); gain > greatest) {
                greatest = gain;
                entering = column;
            }
        }
    }
    return true;
}

bool MixtureProgram::pivotOn(std::size_t column) {
    std::vector<double> direction(rows_);
    std::size_t leaving = rows_;
    const auto stepTo = [&](std::size_t row) { return (levels_[row] + 1e-11) / direction[row]; };
    for (std::size_t row = 0; row < rows_; ++row) {
        direction[row] = dot(inverse_[row], columns_[column].use);
        if (direction[row] > 1e-7 && (leaving == rows_ || stepTo(row) < stepTo(leaving))) {
            leaving = row;
        }
    }
    if (leaving == rows_) {
        return false;
    }
    std::ranges::for_each(inverse_[leaving], [&](double& entry) { entry /= direction[leaving]; });
    levels_[leaving] /= direction[leaving];
    for (std::size_t row = 0; row < rows_; ++row) {
        if (row != leaving) {
            addMultiple(inverse_[row], -direction[row], inverse_[leaving]);
            levels_[row] = std::max(levels_[row] - direction[row] * levels_[leaving], 0.0);
        }
    }
    addMultiple(prices_, gainOf(column), inverse_[leaving]);
    basis_[leaving] = column;
    return true;
}

double MixtureProgram::value() const {
    double sum = 0;
    for (std::size_t row = 0; row < rows_; ++row) {
        sum += levels_[row] * columns_[basis_[row]].value;
    }
    return sum;
}

std::vector<double> MixtureProgram::shares() const {
    std::vector<double> byPlan(columns_.size() - rows_);
    for (std::size_t row = 0; row < rows_; ++row) {
        if (basis_[row] >= rows_) {
            byPlan[basis_[row] - rows_] = levels_[row];
        }
    }
    return byPlan;
}

} // namespace pitwright
