#pragma once

#include <optional>
#include <string>
#include <vector>

namespace pitwright {

/// What a period can take. An empty limit never binds.
struct Capacity {
    std::optional<double> mining;     ///< Tonnes of rock.
    std::optional<double> processing; ///< Tonnes of feed.

    bool operator==(const Capacity&) const = default;
};

struct ShellSettings {
    static constexpr std::size_t maxShells = 500;

    /// "FROM:TO:STEP", or numbers, or several of either, parted by commas.
    std::string factors = "0.3:1.5:0.02";
    /// The factors of the shells at which pushbacks end. The greatest is the final pit.
    std::vector<double> pushbacks;
    double discountPercent = 10; ///< For each period.
    Capacity capacity;
    std::optional<double> miningWidth;

    /// In order, with those of the pushbacks. Throws Error (a bad setting), for any field.
    std::vector<double> checkedFactors() const;

    bool operator==(const ShellSettings&) const = default;
};

/// As ShellSettings::factors. Throws Error (a bad setting).
std::vector<double> factorsIn(const std::string& text);

} // namespace pitwright
