#pragma once

#include "core/project/stages/fixed_stages.h"

namespace pitwright {

/// How a study's worth follows each of its parameters, changed alone.
struct Sensitivity {
    struct Case {
        double stepPercent = 0;
        double value = 0;
        double npv = 0;
        std::size_t blocks = 0;
        Tally rock;
    };
    struct Parameter {
        std::string key; ///< Such as "Cu_price" or "slope".
        std::string name;
        std::vector<Case> cases; ///< By rising step.
    };

    SharedExcavation pit; ///< Of the base case.
    bool isOfFixedPit = false;
    double discountPercent = 0;
    Case base;
    std::vector<Parameter> parameters;
    std::vector<std::string> warnings; ///< Its own, apart from the pit's.
};

/// On the study's pit, each block is sent where the case would send it. Otherwise each case has its
/// own proven ultimate pit. An NPV is of the study's pushbacks or phases in turn, bench by bench,
/// as in the pit-by-pit chart, and bears the finance. With none chosen, three of even tonnes are
/// used, as in a schedule.
struct SensitivityKey {
    using Value = Sensitivity;

    ChosenPitKey chosen;
    PitRules rules;
    double discountPercent = 0;
    Capacity capacity;
    FinanceSettings finance;
    std::vector<double> steps;
    bool fixesThePit = false;

    /// Throws Error for settings that are not valid.
    static SensitivityKey of(const Scenario& scenario);
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const SensitivityKey&) const = default;
};

} // namespace pitwright
