#include "core/project/stages/design_stages.h"

#include "core/project/study/drawn_designs.h"
#include "core/support/interruption.h"

namespace pitwright {

DesignKey DesignKey::of(const Scenario& scenario) {
    DesignKey key{ChosenPitKey::of(scenario), scenario.design, scenario.limits.minWidth};
    key.settings.isOn = true;
    // A design has its width by its own drawing, and is measured against the true optimum.
    if (auto* ultimate = std::get_if<PitKey>(&key.shell.source)) {
        ultimate->rules.limits.minWidth.reset();
    }
    return key;
}

ValueOf<DesignKey> DesignKey::compute(Stages& stages, const Progress& progress) const {
    const SharedExcavation pit = stages.get(shell, progress);
    if (!pit) {
        return nullptr;
    }
    return unlessCancelled(progress, [&] { return designRound(pit, settings, minWidth); })
        .value_or(nullptr);
}

} // namespace pitwright
