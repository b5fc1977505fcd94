#include "app/cli/phases_report.h"

#include "app/cli/reserves_report.h"
#include "core/project/study/fixed_phases.h"

namespace pitwright {

Json jsonOfPhases(const Excavation& pit) {
    const FixedPhases& fixed = *pit.fixed;
    const Deposit& deposit = *fixed.deposit;
    const std::vector<Shell>& ends = fixed.shells().list;
    Json phases = Json::array();
    for (std::size_t index = 0; index < ends.size(); ++index) {
        const Shell* before = index > 0 ? &ends[index - 1] : nullptr;
        const Reserves added =
            ends.size() == 1 ? pit.reserves()
                             : reservesBeyond(before != nullptr ? &before->pit : nullptr,
                                              deposit.valuation, deposit.ground, ends[index].pit);
        phases.push_back({{"name", fixed.names[index]},
                          {"value", fixed.valueOf(index)},
                          {"volume", added.total.volume},
                          {"blocks", ends[index].blocks - (before != nullptr ? before->blocks : 0)},
                          {"reserves", jsonOfReserves(deposit.valuation, added)}});
    }
    return phases;
}

} // namespace pitwright
