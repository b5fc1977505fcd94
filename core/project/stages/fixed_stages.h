#pragma once

#include "core/project/stages/shell_stages.h"

#include <variant>

namespace pitwright {

/// One phase's surface, read and laid on the grid.
struct PhaseKey {
    using Value = PhaseLevels;

    FixedPhase phase;
    std::optional<FileStamp> stamp; ///< So that a design that is saved again is read again.

    static std::size_t mostHeld(const BlockModel& /*model*/) { return 10; }
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const PhaseKey&) const = default;
};

struct FixedPitKey {
    using Value = FixedPhases;

    PitRules rules;
    FixedPit pit;
    std::vector<std::optional<FileStamp>> stamps; ///< By phase.

    static FixedPitKey of(const PitRules& rules, const FixedPit& pit);
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const FixedPitKey&) const = default;
};

/// The pit that a study is about: its fixed pit; or else the end of its last pushback; or else the
/// ultimate pit.
struct ChosenPitKey {
    using Value = Excavation;

    std::variant<PitKey, ShellStudyKey, FixedPitKey> source;
    bool auditsSlopes = true;

    /// Throws Error where ShellStudyKey::of does.
    static ChosenPitKey of(const Scenario& scenario);
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const ChosenPitKey&) const = default;
};

/// "the frozen pit, in 3 phases", or "the shell at factor 0.8"; empty if it is the ultimate pit.
std::string chosenPitInWords(const Scenario& scenario);

} // namespace pitwright
