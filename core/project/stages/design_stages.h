#pragma once

#include "core/project/stages/fixed_stages.h"

namespace pitwright {

/// Benches and ramps round the pit that a study is about.
struct DesignKey {
    using Value = Excavation;
    ChosenPitKey shell;
    DesignSettings settings;
    std::optional<double> minWidth;

    /// Throws Error where ChosenPitKey::of does.
    static DesignKey of(const Scenario& scenario);
    /// Enough that undoing a drag shows its design at once.
    static std::size_t mostHeld(const BlockModel& /*model*/) { return 4; }
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const DesignKey&) const = default;
};

} // namespace pitwright
