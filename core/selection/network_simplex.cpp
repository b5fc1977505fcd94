#include "core/selection/network_simplex.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace pitwright {
namespace {

/// A Height must hold the cost of any path.
template <class Height>
class Simplex {
public:
    Simplex(std::span<const Amount> supplies, std::span<const DifferenceArc> arcs)
        : arcs_(arcs), nodes_(supplies.size()), heights_(supplies.size()),
          block_(static_cast<std::size_t>(std::sqrt(arcs.size())) + 10) {
        const auto hub = static_cast<Vertex>(supplies.size() - 1);
        for (std::uint32_t index = 0; index < arcs.size(); ++index) {
            const auto& [tail, head, cost] = arcs[index];
            const Vertex spoke = tail == hub ? head : tail;
            if ((tail == hub) != (head == hub) && (head == hub) == (supplies[spoke] >= 0) &&
                nodes_[spoke].parent == noVertex) {
                nodes_[spoke] = {
                    .flow = std::abs(supplies[spoke]), .arc = index, .up = head == hub};
                attach(spoke, hub);
                heights_[spoke] = head == hub ? cost : -cost;
            }
        }
        nodes_[hub].size = hub + 1;
        // Arcs that lie together are alike, and a block of like arcs offers a poor choice.
        for (std::size_t first = 0; first < block_; ++first) {
            for (std::size_t index = first; index < arcs.size(); index += block_) {
                order_.push_back(static_cast<std::uint32_t>(index));
                shuffled_.push_back(arcs[index]);
            }
        }
    }

    /// False once the flow is optimal.
    bool pivot() {
        Height worst = 0;
        std::size_t entering = 0;
        for (std::size_t seen = 0; seen < shuffled_.size() && worst == 0;) {
            const std::size_t end = std::min(next_ + block_, shuffled_.size());
            for (std::size_t index = next_; index < end; ++index) {
                const auto& [tail, head, cost] = shuffled_[index];
                if (const Height slack = cost - heights_[tail] + heights_[head]; slack < worst) {
                    worst = slack;
                    entering = index;
                }
            }
            seen += end - next_;
            next_ = end == shuffled_.size() ? 0 : end;
        }
        if (worst < 0) {
            enter(order_[entering], worst);
        }
        return worst < 0;
    }

    SimplexSolution solution() const {
        SimplexSolution found{std::vector<Amount>(arcs_.size()),
                              {heights_.begin(), heights_.end()}};
        for (const Node& node : nodes_) {
            if (node.parent != noVertex) {
                found.flow[node.arc] = node.flow;
            }
        }
        return found;
    }

private:
    /// With the tree arc to its parent.
    struct Node {
        Amount flow = 0;
        std::uint32_t arc = 0;
        bool up = false; ///< The arc points to the parent.
        Vertex parent = noVertex;
        Vertex size = 1;  ///< Of its subtree.
        Vertex place = 0; ///< Among its parent's children.
        std::vector<Vertex> children;
    };

    void attach(Vertex child, Vertex parent) {
        nodes_[child].parent = parent;
        nodes_[child].place = static_cast<Vertex>(nodes_[parent].children.size());
        nodes_[parent].children.push_back(child);
    }

    void detach(Vertex child) {
        std::vector<Vertex>& siblings = nodes_[nodes_[child].parent].children;
        nodes_[siblings.back()].place = nodes_[child].place;
        siblings[nodes_[child].place] = siblings.back();
        siblings.pop_back();
    }

    template <class Visit>
    void climb(Vertex from, Vertex to, Visit visit) {
        for (; from != to; from = nodes_[from].parent) {
            visit(from, nodes_[from]);
        }
    }

    /// Flow goes down the tree to the arc's tail, and up from its head. Of the arcs that empty
    /// first, the last from the apex leaves, which rules out cycling.
    void enter(std::uint32_t arc, Height slack) {
        const Vertex tail = arcs_[arc].tail;
        const Vertex head = arcs_[arc].head;
        Vertex apex = tail;
        for (Vertex other = head; apex != other;) {
            Vertex& lower = nodes_[apex].size < nodes_[other].size ? apex : other;
            lower = nodes_[lower].parent;
        }
        Amount amount = std::numeric_limits<Amount>::max();
        Vertex leaving = noVertex;
        bool onTailSide = true;
        climb(tail, apex, [&](Vertex vertex, const Node& node) {
            if (node.up && node.flow < amount) {
                amount = node.flow;
                leaving = vertex;
            }
        });
        climb(head, apex, [&](Vertex vertex, const Node& node) {
            if (!node.up && node.flow <= amount) {
                amount = node.flow;
                leaving = vertex;
                onTailSide = false;
            }
        });
        climb(tail, apex, [&](Vertex, Node& node) { node.flow += node.up ? -amount : amount; });
        climb(head, apex, [&](Vertex, Node& node) { node.flow += node.up ? amount : -amount; });

        const Vertex top = onTailSide ? tail : head;
        const Vertex support = onTailSide ? head : tail;
        const Vertex moved = nodes_[leaving].size;
        climb(nodes_[leaving].parent, apex, [&](Vertex, Node& node) { node.size -= moved; });
        climb(support, apex, [&](Vertex, Node& node) { node.size += moved; });
        rehang(top, leaving, {amount, arc, onTailSide, support, moved});
        shift(top, onTailSide ? slack : -slack);
    }

    /// Turns the path from `top` to `last` upside down, and gives `top` the arc of `link`.
    void rehang(Vertex top, Vertex last, Node link) {
        const Vertex moved = link.size;
        for (Vertex vertex = top, done = noVertex; done != last;) {
            Node& node = nodes_[vertex];
            const Vertex oldParent = node.parent;
            detach(vertex);
            attach(vertex, link.parent);
            std::swap(node.flow, link.flow);
            std::swap(node.arc, link.arc);
            link.up = !std::exchange(node.up, link.up);
            link.size = moved - std::exchange(node.size, link.size);
            link.parent = done = std::exchange(vertex, oldParent);
        }
    }

    void shift(Vertex top, Height change) {
        subtree_.assign(1, top);
        for (std::size_t next = 0; next < subtree_.size(); ++next) {
            heights_[subtree_[next]] += change;
            for (const Vertex child : nodes_[subtree_[next]].children) {
                subtree_.push_back(child);
            }
        }
    }

    std::span<const DifferenceArc> arcs_;
    std::vector<Node> nodes_;
    std::vector<Height> heights_;
    std::size_t block_;
    std::vector<std::uint32_t> order_;
    std::vector<DifferenceArc> shuffled_;
    std::size_t next_ = 0;
    std::vector<Vertex> subtree_;
};

template <class Height>
std::optional<SimplexSolution> pivotToOptimum(Simplex<Height> simplex, std::size_t mostPivots,
                                              const Progress& progress) {
    for (std::size_t pivots = 0; pivots < mostPivots && !progress.cancelled(); ++pivots) {
        if (!simplex.pivot()) {
            SimplexSolution solution = simplex.solution();
            solution.pivots = pivots;
            return solution;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<SimplexSolution> networkSimplex(std::span<const Amount> supplies,
                                              std::span<const DifferenceArc> arcs,
                                              std::size_t mostPivots, const Progress& progress) {
    Amount dearest = 0;
    for (const DifferenceArc& arc : arcs) {
        dearest = std::max(dearest, std::abs(arc.limit));
    }
    if (dearest < amountLimit / 2 / std::ssize(supplies)) {
        return pivotToOptimum(Simplex<Amount>(supplies, arcs), mostPivots, progress);
    }
    return pivotToOptimum(Simplex<WideInteger>(supplies, arcs), mostPivots, progress);
}

} // namespace pitwright
