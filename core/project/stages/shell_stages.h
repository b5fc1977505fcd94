#pragma once

#include "core/project/stages/pit_stages.h"

namespace pitwright {

/// The slow half of a study of shells, which a schedule may share. They keep no minimum width.
struct ShellsKey {
    using Value = SolvedShells;

    PitRules rules;
    std::vector<double> factors;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const ShellsKey&) const = default;
};

/// Those, fitted to any minimum width and to pushbacks that are chosen.
struct FittedShellsKey {
    using Value = SolvedShells;

    ShellsKey shells;
    ShellSettings pushbacks; ///< See ShellSettings::ofPushbacks.

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const FittedShellsKey&) const = default;
};

struct StudiedShells {
    std::shared_ptr<const Deposit> deposit;
    std::shared_ptr<const ShellStudy> study;
};

struct ShellStudyKey {
    using Value = StudiedShells;

    ShellsKey shells;
    ShellSettings settings;
    std::optional<FinanceSettings> finance; ///< If the chart is to bear it.

    /// Throws Error for settings that are not valid.
    static ShellStudyKey of(const Scenario& scenario);
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const ShellStudyKey&) const = default;
};

struct OneShellKey {
    using Value = Excavation;

    std::shared_ptr<const StudiedShells> shells;
    std::size_t index = 0;
    bool auditsSlopes = false;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const OneShellKey&) const = default;
};

} // namespace pitwright
