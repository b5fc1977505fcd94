#pragma once

#include "core/operations/development.h"
#include "core/operations/haulage.h"
#include "core/pit/outlines.h"
#include "core/project/stages/pit_stages.h"

namespace pitwright {

struct DevelopmentKey {
    using Value = DevelopmentPlan;

    Development development;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const DevelopmentKey&) const = default;
};

struct PlannedHaulage {
    HaulPlan plan;
    Outlines outlines; ///< Of the excavation, for its map.
};

struct HaulageKey {
    using Value = PlannedHaulage;

    SharedExcavation excavation;
    HaulageSettings settings;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const HaulageKey&) const = default;
};

} // namespace pitwright
