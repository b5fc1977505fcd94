#include "core/pit/solver/flow_reading.h"

namespace pitwright {

FlowReading::FlowReading(const PitForest& forest, GridSolution& solution)
    : forest_(forest), solution_(solution) {
    for (const Step& step : forest.arcs().commonSteps()) {
        numberOf(step);
    }
}

void FlowReading::readFlows(const Progress& progress) {
    const std::span<const PitForest::Node> nodes = forest_.nodes();
    const SiteBox& box = forest_.box();
    solution_.flows.reserve(nodes.size());
    Amount gains = 0;
    for (const PitForest::Node& node : nodes) {
        if (node.parent == noVertex) {
            gains += std::max<Amount>(node.amount, 0);
            continue;
        }
        if (progress.cancelled()) {
            return;
        }
        const Site parent = nodes[node.parent].site;
        // Picked by index, since a branch would be guessed wrong half the time.
        const std::array ends{parent, node.site};
        const std::size_t ofTail = node.needsParent() ? 1 : 0;
        const SiteArc arc{ends[ofTail], ends[1 - ofTail]};
        if (box.isCell(arc.head)) {
            solution_.flows.append(flowAlong(arc, node.amount));
        } else if (const Site charge = arc.head - box.size(); charge < forest_.charges().size()) {
            // What a forbidden cell passed to the bar, it keeps: its own loss is as great.
            const CellIndex cell = box.cellAt(arc.tail);
            solution_.payments.push_back(
                {static_cast<std::uint32_t>(forest_.grid().cell(cell.x, cell.y, cell.z)), charge,
                 node.amount});
        }
    }
    solution_.value = gains;
}

void FlowReading::readReasons(std::span<const SiteArc> reasons) {
    std::vector<CellFlow>& listed = solution_.reasons.emplace();
    for (const SiteArc& arc : reasons) {
        listed.push_back(flowAlong(arc, 0));
    }
}

CellFlow FlowReading::flowAlong(SiteArc arc, Amount amount) {
    const CellIndex tail = forest_.box().cellAt(arc.tail);
    const CellIndex head = forest_.box().cellAt(arc.head);
    return {static_cast<std::uint32_t>(forest_.grid().cell(tail.x, tail.y, tail.z)),
            numberOf({head.x - tail.x, head.y - tail.y, head.z - tail.z}), amount};
}

std::uint32_t FlowReading::numberOf(const Step& step) {
    constexpr std::int64_t base = 1 << 18;
    const auto key = static_cast<std::uint64_t>((step.dz * base + step.dy) * base + step.dx);
    constexpr std::uint64_t goldenRatio = 0x9E37'79B9'7F4A'7C15;
    auto& [recentKey, number] = recent_[key * goldenRatio >> 54];
    if (recentKey != key) {
        const auto [entry, isNew] =
            numbers_.try_emplace(key, static_cast<std::uint32_t>(solution_.steps.size()));
        if (isNew) {
            solution_.steps.push_back(step);
        }
        recentKey = key;
        number = entry->second;
    }
    return number;
}

} // namespace pitwright
