#include "core/shells/shell_settings.h"

#include "core/support/error.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

/// Rounded, so that 0.3 + 20 * 0.02 is the 0.7 that the user would type.
std::vector<double> tidied(std::vector<double> factors) {
    for (double& factor : factors) {
        if (!(factor >= 0 && factor <= 1000)) {
            throw Error::badSetting("a revenue factor must be from 0 to 1000");
        }
        factor = std::round(factor * 1e9) / 1e9;
    }
    std::ranges::sort(factors);
    factors.erase(std::unique(factors.begin(), factors.end()), factors.end());
    if (factors.size() > ShellSettings::maxShells) {
        throw Error::badSetting("there may be at most " +
                                counted(ShellSettings::maxShells, "shell"));
    }
    return factors;
}

} // namespace

std::vector<double> factorsIn(const std::string& text) {
    std::vector<double> factors;
    for (const std::string_view part : split(text, ',')) {
        std::vector<double> numbers;
        for (const std::string_view number : split(part, ':')) {
            numbers.push_back(parseNumber(trimmed(number)).value_or(NAN));
        }
        if (numbers.size() == 1) {
            numbers = {numbers[0], numbers[0], 1};
        }
        if (numbers.size() != 3 || !(numbers[0] <= numbers[1]) || !(numbers[2] >= 1e-6)) {
            throw Error::badSetting(
                inQuotes(part) +
                " is not a factor, or a rising range FROM:TO:STEP such as 0.3:1.5:0.02");
        }
        const double steps = std::min<double>((numbers[1] - numbers[0]) / numbers[2] + 1e-6,
                                              ShellSettings::maxShells);
        for (int step = 0; step <= steps; ++step) {
            factors.push_back(numbers[0] + step * numbers[2]);
        }
    }
    return tidied(std::move(factors));
}

std::size_t ShellSettings::pushbacksToChoose() const {
    constexpr std::size_t usual = 3;
    if (pushbackCount) {
        return *pushbackCount;
    }
    return pushbackTonnes.numbers.empty() ? usual : pushbackTonnes.numbers.size() + 1;
}

ShellSettings ShellSettings::ofPushbacks() const {
    if (!choosesPushbacks()) {
        return {.pushbacks = pushbacks};
    }
    ShellSettings deciding = *this;
    deciding.factors = ShellSettings().factors;
    deciding.miningWidth.reset();
    return deciding;
}

std::vector<double> ShellSettings::checkedFactors() const {
    requireRanges(*this);
    std::vector<double> all = factorsIn(factors);
    all.insert(all.end(), pushbacks.begin(), pushbacks.end());
    return tidied(std::move(all));
}

} // namespace pitwright
