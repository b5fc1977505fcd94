#pragma once

#include "core/closure/digraph.h"

#include <string>

namespace pitwright {

/// Counted from 0. A block that is never mined has the number of periods.
using Period = std::uint8_t;

struct Resource {
    std::string name;
    std::vector<double> use;    ///< By block, and never negative.
    std::vector<double> limits; ///< By period. HUGE_VAL never binds.
};

/// Choose each block's period, or none, for the greatest net present value. A block comes no
/// earlier than those that it needs, and no period uses more of a resource than its limit. Period 0
/// is undiscounted. MineLib calls this CPIT.
struct ScheduleProblem {
    static constexpr int maxPeriods = 200;
    static constexpr std::size_t maxResources = 8;

    Digraph precedence; ///< With no cycle.
    std::vector<double> values;
    std::vector<Resource> resources;
    int periodCount = 1;
    double discountRate = 0; ///< For each period, as a fraction.
    Vertex chargeCount = 0;  ///< The last vertices: obstacles, which use and need nothing.

    Vertex size() const { return precedence.vertexCount(); }
    Period never() const { return static_cast<Period>(periodCount); }
    /// By period, what 1 is worth now; and then 0, for never.
    std::vector<double> discounts() const;
    double npvOf(std::span<const Period> periods) const;
    /// Moves each charge to the first period of a block that needs it.
    void payChargesWhenMet(std::span<Period> periods) const;
    /// Just these blocks, in rising order, numbered as they are listed.
    ScheduleProblem within(std::span<const Vertex> blocks) const;
};

/// How much of each resource each period has used.
class Loads {
public:
    explicit Loads(const ScheduleProblem& problem, std::span<const Period> periods = {});

    /// The blocks that are never mined have no limit.
    bool fits(Vertex block, int period) const;
    void add(Vertex block, int period, double sign = 1) {
        for (std::size_t resource = 0; resource < resources_.size(); ++resource) {
            used_[period * resources_.size() + resource] += sign * resources_[resource].use[block];
        }
    }
    double of(std::size_t resource, int period) const {
        return used_[period * resources_.size() + resource];
    }
    bool isOver(std::size_t resource, int period, double more = 0) const;

private:
    std::span<const Resource> resources_;
    std::vector<double> used_;
};

/// The arcs among `vertices`, which are numbered as they are listed. They are in rising order.
Digraph subgraphOn(const Digraph& graph, std::span<const Vertex> vertices);
Digraph reversed(const Digraph& graph);

/// Each block after all that it needs, and otherwise by least `key`. Throws Error for a cycle.
std::vector<Vertex> miningOrder(const Digraph& precedence, std::span<const double> key);

} // namespace pitwright
