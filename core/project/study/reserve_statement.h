#pragma once

#include "core/project/stages/pit_stages.h"

#include <array>

namespace pitwright {

/// Rock of each class, in the order of the enumeration.
using TallyByClass = std::array<Tally, ResourceClasses::count>;

inline const Tally& rockOfClass(const TallyByClass& rock, ResourceClass kind) {
    return rock[static_cast<std::size_t>(kind)];
}

/// Classified rock that would be ore at higher prices, inside the best pit at those prices.
struct MineralResources {
    double factor = 1;
    TallyByClass inclusive;
    TallyByClass exclusive; ///< Of the ore in the study's pit.
    /// Ore in the study's pit that is not among them. A design may go beyond the shell.
    double oreBeyond = 0;
    std::vector<std::string> sidesTouched; ///< By the shell, as in PitSurvey.
};

/// A pit's ore, as the reporting codes ask for it. Nothing here is rounded.
struct ReserveStatement {
    SharedExcavation pit;
    bool hasClasses = false;
    /// False with no classes, and where Inferred rock earns: it is then an inventory.
    bool isOfReserves = false;
    std::vector<TallyByClass> ore; ///< By process.
    Tally inferred;                ///< All of it in the pit, sent where it would go if it earned.
    std::optional<MineralResources> resources;

    /// "Proved" or "Probable" in reserves; otherwise the class's own name.
    std::string categoryOf(ResourceClass kind) const;
    /// The classes that it has rows for.
    std::vector<ResourceClass> categories() const;
};

/// The best pit at higher prices, with every class earning.
struct ResourceShellKey {
    using Value = Excavation;

    PitRules rules;
    double factor = 1;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const ResourceShellKey&) const = default;
};

/// With classes, this solves the resource shell.
struct StatementKey {
    using Value = ReserveStatement;

    SharedExcavation pit;
    double resourceFactor = 1;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const StatementKey&) const = default;
};

} // namespace pitwright
