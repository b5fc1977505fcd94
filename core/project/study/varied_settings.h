#pragma once

#include "core/project/excavation.h"

namespace pitwright {

/// One parameter of a sensitivity study. With no figure and no finance, it is the slope.
struct VariedSetting {
    enum class Finance { none, capital, fixedCost };

    std::string key;
    std::string name;
    std::optional<Valuation::Figure> figure;
    std::size_t product = 0;
    Finance finance = Finance::none;

    bool isOfFinance() const { return finance != Finance::none; }
    bool isOfSlope() const { return !figure && !isOfFinance(); }
    FinanceSettings financeAt(FinanceSettings settings, double factor) const;
};

/// Those that bear on this pit. It warns of one that is left out, or is capped by the greatest
/// step.
std::vector<VariedSetting> settingsToVary(const Excavation& base, const FinanceSettings& finance,
                                          bool fixesThePit, double greatestStep,
                                          std::vector<std::string>& warnings);

/// With every angle multiplied, as far as 90 degrees.
Slopes steepenedBy(Slopes slopes, double factor);

} // namespace pitwright
