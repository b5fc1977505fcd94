#include "core/operations/development.h"

#include <fmt/format.h>

namespace pitwright {

std::optional<DevelopmentPlan> planDevelopment(const Development& development,
                                               const Progress& progress) {
    const TaskNetwork network(development.tasks);
    const Amount deadline = development.deadline.value_or(network.normalDuration());
    if (deadline < network.shortestDuration()) {
        throw Error({}, fmt::format("a deadline of {} is impossible: the shortest possible is {}",
                                    deadline, network.shortestDuration()));
    }
    auto schedule = network.schedule(deadline, {}, progress);
    auto curve = network.costCurve({}, progress);
    if (!schedule || !curve) {
        return std::nullopt;
    }
    return DevelopmentPlan{development.tasks, std::move(*schedule), std::move(*curve)};
}

} // namespace pitwright
