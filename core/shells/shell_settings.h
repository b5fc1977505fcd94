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
    static constexpr std::size_t maxChosen = 20; ///< Of pushbacks.

    /// "FROM:TO:STEP", or numbers, or several of either, parted by commas.
    std::string factors = "0.3:1.5:0.02";
    /// The factors of the shells at which pushbacks end. The greatest is the final pit.
    std::vector<double> pushbacks;
    double discountPercent = 10; ///< For each period.
    Capacity capacity;
    std::optional<double> miningWidth;

    // With any of these three, the pushbacks are chosen. `pushbacks` then gives only the final pit.
    std::optional<int> pushbackCount;
    NumberList pushbackTonnes; ///< Of the first few.
    std::optional<double> advanceAzimuth;
    std::optional<double> balancePercent;

    bool choosesPushbacks() const {
        return pushbackCount || !pushbackTonnes.numbers.empty() || advanceAzimuth;
    }
    bool hasPushbacks() const { return !pushbacks.empty() || choosesPushbacks(); }
    std::size_t pushbacksToChoose() const;
    double balance() const { return balancePercent.value_or(25); } ///< In percent.

    /// With only what decides the pushbacks, given the shells.
    ShellSettings ofPushbacks() const;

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
    declareSetting(field, shells.pushbackCount,
                   {.key = "pushback_count",
                    .label = "Choose how many",
                    .range = {1, ShellSettings::maxChosen},
                    .help = "Cut the final pit into so many pushbacks, of balanced tonnes, for the "
                            "best NPV. They may end between shells",
                    .whenEmpty = "none"});
    declareSetting(
        field, shells.pushbackTonnes,
        {.key = "pushback_tonnes",
         .label = "Tonnes of the first",
         .unit = "t",
         .range = SettingRange::aboveZero(),
         .help = "Of rock, in the starter pit and in any that follow. The rest is shared",
         .whenEmpty = "even"});
    declareSetting(field, shells.advanceAzimuth,
                   {.key = "advance_azimuth",
                    .label = "Advance towards",
                    .unit = "°",
                    .range = {0, 360},
                    .help = "The azimuth towards which pushbacks move: 90 starts in the west",
                    .whenEmpty = "the best"});
    declareSetting(field, shells.balancePercent,
                   {.key = "balance_percent",
                    .label = "Even to within",
                    .unit = "%",
                    .range = {0, 100, true},
                    .help = "How far a chosen pushback's tonnes may be from the mean",
                    .whenEmpty = "25"});
}

/// As ShellSettings::factors. Throws Error (a bad setting).
std::vector<double> factorsIn(const std::string& text);

} // namespace pitwright
