#include "core/exports/study/rounding.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pitwright {

StatementRounding::StatementRounding(std::span<const double> parts, int figures) {
    const double sum = std::reduce(parts.begin(), parts.end());
    if (!(sum > 0)) {
        return;
    }
    const auto powerOf = [](double amount) {
        return static_cast<int>(std::floor(std::log10(amount)));
    };
    const int usual = powerOf(sum) - figures + 1;
    powerOfStep_ = usual;
    for (const double part : parts) {
        if (part > 0) {
            powerOfStep_ = std::clamp(powerOf(part) - 1, usual - 1, powerOfStep_);
        }
    }
    powerOfMultiple_ = std::clamp(powerOf(sum) / 3 * 3, 0, 6);
}

std::string StatementRounding::prefix() const {
    if (powerOfMultiple_ == 0) {
        return "";
    }
    return powerOfMultiple_ == 3 ? "k" : "M";
}

int StatementRounding::decimals() const {
    return std::max(powerOfMultiple_ - powerOfStep_, 0);
}

double StatementRounding::inMultiples(double steps) const {
    // Dividing gives the very decimal, where multiplying by 0.1 would not.
    const int power = powerOfStep_ - powerOfMultiple_;
    return power < 0 ? steps / std::pow(10, -power) : steps * std::pow(10, power);
}

double StatementRounding::shown(double amount) const {
    return inMultiples(std::round(amount / std::pow(10, powerOfStep_)));
}

std::vector<double> StatementRounding::shownTogether(std::span<const double> parts) const {
    const double step = std::pow(10, powerOfStep_);
    std::vector<double> steps;
    std::ranges::transform(parts, std::back_inserter(steps),
                           [=](double part) { return std::floor(part / step); });
    std::vector<std::size_t> byRemainder(parts.size());
    std::iota(byRemainder.begin(), byRemainder.end(), 0);
    std::ranges::stable_sort(byRemainder, std::greater(),
                             [&](std::size_t index) { return parts[index] / step - steps[index]; });
    double lacking = std::round(std::reduce(parts.begin(), parts.end()) / step) -
                     std::reduce(steps.begin(), steps.end());
    for (const std::size_t index : byRemainder) {
        if (lacking > 0) {
            steps[index] += 1;
            lacking -= 1;
        }
    }
    std::ranges::transform(steps, steps.begin(),
                           [this](double count) { return inMultiples(count); });
    return steps;
}

} // namespace pitwright
