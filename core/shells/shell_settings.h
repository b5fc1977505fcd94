#pragma once

#include "core/support/setting.h"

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

void fieldsOf(ShellSettings& shells, auto& field) {
    declareSetting(field, shells.factors,
                   {.key = "factors",
                    .label = "Revenue factors",
                    .help = "Revenue factors multiply the prices: a list, or ranges FROM:TO:STEP"});
    declareSetting(field, shells.pushbacks,
                   {.key = "pushbacks",
                    .label = "End at factors",
                    .help = "The factors at which pushbacks end; the last is the final pit",
                    .whenEmpty = "none"});
    declareSetting(field, shells.discountPercent,
                   {.key = "discount_percent",
                    .label = "Discount rate",
                    .unit = "%",
                    .range = {0, 100},
                    .help = "For each period. The first is not discounted"});
    declareSetting(field, shells.capacity.mining,
                   {.key = "mining_limit",
                    .label = "Mining limit",
                    .unit = "t",
                    .range = SettingRange::aboveZero(),
                    .help = "Of rock, in each period",
                    .whenEmpty = "none"});
    declareSetting(
        field, shells.capacity.processing,
        {.key = "processing_limit",
         .label = "Processing limit",
         .unit = "t",
         .range = SettingRange::aboveZero(),
         .help = "Of feed, in each period. With neither limit, a life of 10 periods is assumed",
         .whenEmpty = "none"});
    declareSetting(
        field, shells.miningWidth,
        {.key = "mining_width",
         .label = "Mining width",
         .range = SettingRange::aboveZero(),
         .help = "Pushbacks that are narrower are reported. In the model's unit of length",
         .whenEmpty = "any"});
}

/// As ShellSettings::factors. Throws Error (a bad setting).
std::vector<double> factorsIn(const std::string& text);

} // namespace pitwright
