#pragma once

#include "core/project/stages/fixed_stages.h"

namespace pitwright {

/// How the ore in a study's pit has changed since an earlier study. One thing is changed at a time,
/// in the order of the causes, so they sum to the whole change.
struct Reconciliation {
    /// As it reaches the plant.
    struct Ore {
        double feed = 0;
        std::vector<double> metal; ///< By today's product, in the units in which it is priced.

        bool operator==(const Ore&) const = default;
    };
    struct Cause {
        std::string key;
        std::string name;
        Ore change;
    };

    SharedExcavation pit; ///< Today's.
    std::string earlierName;
    Ore opening;
    std::vector<Cause> causes; ///< Depletion, model, class, price, costs and pit.
    Ore closing;
    std::vector<Doubt> doubts;         ///< Its own, apart from today's pit's.
    std::vector<std::string> warnings; ///< With those.
};

/// It reads the earlier model, once more if the survey has changed.
struct ReconciliationKey {
    using Value = Reconciliation;

    Project project;
    std::optional<FileStamp> stamp; ///< Of the earlier study.

    static ReconciliationKey of(const Project& project);
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const ReconciliationKey&) const = default;
};

} // namespace pitwright
