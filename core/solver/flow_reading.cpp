#include "core/solver/flow_reading.h"

#include <tbb/blocked_range.h>

namespace pitwright {
namespace {

/// Never 0.
std::uint64_t keyOf(const Step& step) {
    constexpr std::int64_t base = 1 << 18;
    return static_cast<std::uint64_t>((step.dz * base + step.dy) * base + step.dx);
}

} // namespace

/// One thread's share of the work.
class FlowReading::Part {
public:
    explicit Part(FlowReading& whole)
        : whole_(whole), grid_(whole.forest_.grid()), box_(whole.forest_.box()) {}

    void readFlows(std::span<const PitForest::Node> own) {
        const std::span<const PitForest::Node> nodes = whole_.forest_.nodes();
        Amount gains = 0;
        flows_.clear();
        std::vector<CellFlow> payments;
        for (const PitForest::Node& node : own) {
            if (node.parent == noVertex) {
                gains += std::max<Amount>(node.amount, 0);
                continue;
            }
            // Picked by index, since a branch would be guessed wrong half the time.
            const std::array ends{nodes[node.parent].site, node.site};
            const std::size_t ofTail = node.needsParent() ? 1 : 0;
            const SiteArc arc{ends[ofTail], ends[1 - ofTail]};
            const Site charge = arc.head - box_.size();
            if (box_.isCell(arc.head)) {
                flows_.push_back(flowAlong(arc, node.amount));
            } else if (charge < whole_.forest_.charges().size()) {
                // What a forbidden cell passed to the bar, it keeps: its own loss is as great.
                payments.push_back({cellOf(box_.cellAt(arc.tail)), charge, node.amount});
            }
        }
        GridSolution& solution = whole_.solution_;
        const std::scoped_lock lock(whole_.writing_);
        solution.value += gains;
        solution.flows.append(flows_);
        solution.payments.insert(solution.payments.end(), payments.begin(), payments.end());
    }

    CellFlow flowAlong(SiteArc arc, Amount amount) {
        const CellIndex tail = box_.cellAt(arc.tail);
        const CellIndex head = box_.cellAt(arc.head);
        const Step step{head.x - tail.x, head.y - tail.y, head.z - tail.z};
        const std::uint64_t key = keyOf(step);
        constexpr std::uint64_t goldenRatio = 0x9E37'79B9'7F4A'7C15;
        auto& [recentKey, number] = recent_[key * goldenRatio >> 54];
        if (recentKey != key) {
            recentKey = key;
            number = whole_.numberOf(step);
        }
        return {cellOf(tail), number, amount};
    }

private:
    std::uint32_t cellOf(const CellIndex& cell) const {
        return static_cast<std::uint32_t>(grid_.cell(cell.x, cell.y, cell.z));
    }

    FlowReading& whole_;
    const Grid grid_;
    const SiteBox box_;
    std::vector<CellFlow> flows_;
    /// The last step met with each hash, since nearly every flow takes one of a few.
    std::array<std::pair<std::uint64_t, std::uint32_t>, 1024> recent_{};
};

FlowReading::FlowReading(const PitForest& forest, GridSolution& solution)
    : forest_(forest), solution_(solution) {
    for (const Step& step : forest.arcs().commonSteps()) {
        numberOf(step);
    }
}

void FlowReading::readFlows(const Progress& progress) {
    constexpr std::size_t batch = 1 << 12;
    const std::span<const PitForest::Node> nodes = forest_.nodes();
    solution_.flows.reserve(nodes.size());
    using Vertices = tbb::blocked_range<std::size_t>;
    tbb::parallel_for(Vertices(0, nodes.size(), 8 * batch), [&](const Vertices& vertices) {
        Part part(*this);
        for (std::size_t first = vertices.begin(); first < vertices.end() && !progress.cancelled();
             first += batch) {
            part.readFlows(nodes.subspan(first, std::min(batch, vertices.end() - first)));
        }
    });
}

void FlowReading::readReasons(std::span<const SiteArc> reasons) {
    std::vector<CellFlow>& listed = solution_.reasons.emplace();
    Part part(*this);
    for (const SiteArc& arc : reasons) {
        listed.push_back(part.flowAlong(arc, 0));
    }
}

std::uint32_t FlowReading::numberOf(const Step& step) {
    const std::scoped_lock lock(writing_);
    const auto [entry, isNew] =
        numbers_.try_emplace(keyOf(step), static_cast<std::uint32_t>(solution_.steps.size()));
    if (isNew) {
        solution_.steps.push_back(step);
    }
    return entry->second;
}

} // namespace pitwright
