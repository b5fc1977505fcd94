#pragma once

#include "core/shells/cash_flow.h"

namespace pitwright {

/// What each shell would be worth as the final pit, at base prices.
struct PitByPit {
    struct Cases {
        CashFlow best;   ///< Shell by shell.
        CashFlow worst;  ///< Bench by bench.
        CashFlow chosen; ///< By the pushbacks inside it, and then the rest.
    };

    PitByPit(const Shells& shells, const ShellSettings& settings);
    /// With any `finance`, each NPV bears its terms.
    PitByPit(const Shells& shells, const ShellSettings& settings,
             const std::optional<FinanceSettings>& finance);

    std::vector<Cases> cases; ///< By shell.

    /// The shells at which they end. With none chosen, one: the shell of greatest cash.
    std::vector<std::size_t> pushbacks;
    /// As set; or with neither limit set, a plant that takes 10 periods over that shell's ore.
    Capacity capacity;
    bool capacityIsAssumed = false;

    // The first shell at which each is greatest.
    std::size_t mostCash = 0;
    std::size_t mostBest = 0;
    std::size_t mostWorst = 0;
    std::size_t mostChosen = 0;
};

/// Up to `count` shells, ending at `last`, that split its tonnes as evenly as can be: by the least
/// sum of squares. Fewer, if there are not so many different shells.
std::vector<std::size_t> balancedPushbacks(const Shells& shells, std::size_t last,
                                           std::size_t count);

} // namespace pitwright
