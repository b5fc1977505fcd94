#pragma once

#include "core/project/excavation.h"
#include "core/project/stages/stages.h"

namespace pitwright {

struct DepositKey {
    using Value = Deposit;

    Economics economics;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const DepositKey&) const = default;
};

/// All that decides which pit is the best.
struct PitRules {
    Economics economics;
    Slopes slopes;
    Limits limits;
    Extreme extreme = Extreme::smallest;

    static PitRules of(const Scenario& scenario);
    /// With these, and with the defaults for all else.
    Scenario scenario() const;
    bool operator==(const PitRules&) const = default;
};

/// The ultimate pit. It may come sooner from a hint of a pit like it.
struct PitKey {
    using Value = Excavation;

    PitRules rules;
    ClosureMethod closure = ClosureMethod::pseudoflow;
    bool auditsSlopes = true;

    static PitKey of(const Scenario& scenario);
    /// Enough that undoing a drag shows its pit at once.
    static std::size_t mostHeld(const BlockModel& model);
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress,
                                         const SharedExcavation& like = nullptr) const;
    bool operator==(const PitKey&) const = default;
};

/// The best pit within a few benches of the last one. Unlike any other stage it depends on its
/// hint, and so nothing is claimed of it. Null under the model's own precedence.
struct PreviewKey {
    using Value = Excavation;

    PitRules rules;

    static std::size_t mostHeld(const BlockModel& /*model*/) { return 0; }
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress,
                                         const SharedExcavation& last) const;
    bool operator==(const PreviewKey&) const = default;
};

struct PitTotals {
    double value = 0;
    std::optional<double> stripRatio;
};

/// Of a pit that is not kept, for a chart of many.
struct PitTotalsKey {
    using Value = PitTotals;

    PitRules rules;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const PitTotalsKey&) const = default;
};

/// Reads a project's model, as loadModel does, and values it under the current economics. An error
/// in those is laid at the project's door. Null if cancelled.
std::shared_ptr<Stages> loadStages(Project& project, KeptColumns kept, const Progress& progress);

} // namespace pitwright
