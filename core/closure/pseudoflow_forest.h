#pragma once

#include "core/closure/closure.h"
#include "core/support/large_array.h"
#include "core/support/progress.h"

#include <algorithm>
#include <cassert>
#include <limits>
#include <span>
#include <vector>

namespace pitwright {

enum class PseudoflowOutcome { solved, cancelled, outOfLabels };

/// A vertex in a forest of the arcs that carry flow.
template <class ArcIndex>
struct ForestNode {
    Amount amount = 0; ///< A root's excess; otherwise the flow on the arc to the parent.
    std::uint32_t site = 0;
    Vertex parent = noVertex;
    Vertex firstChild = noVertex;  ///< Siblings form a circle.
    Vertex nextSibling = noVertex; ///< For a waiting root, the next that waits at its label.
    Vertex previousSibling = noVertex;
    ArcIndex cursor = 0; ///< No earlier arc leads one label down.
    ArcIndex link = 0;   ///< Twice the index of the arc to the parent, plus 1 if we are its tail.

    bool needsParent() const { return (link & 1) != 0; }
    /// With no branch, since scans meet roots and others in no order.
    Amount excess() const { return amount * static_cast<Amount>(parent == noVertex); }
};

/// Leaves the amounts as they are.
template <class Node>
void detachFromParent(std::span<Node> nodes, Vertex child) {
    Node& node = nodes[child];
    assert(nodes[node.previousSibling].nextSibling == child &&
           nodes[node.nextSibling].previousSibling == child);
    nodes[node.previousSibling].nextSibling = node.nextSibling;
    nodes[node.nextSibling].previousSibling = node.previousSibling;
    Vertex& first = nodes[node.parent].firstChild;
    const Vertex next = node.nextSibling == child ? noVertex : node.nextSibling;
    first = first == child ? next : first;
    node.parent = noVertex;
}

template <class Node, class Visit>
void forEachChild(std::span<const Node> nodes, const Node& parent, Visit visit) {
    if (parent.firstChild == noVertex) {
        return;
    }
    Vertex child = parent.firstChild;
    do {
        visit(child);
        child = nodes[child].nextSibling;
    } while (child != parent.firstChild);
}

/// Hochbaum's pseudoflow algorithm for maximum closure: highest label first, with the gap rule,
/// stopping at the cut. O(n^2 m) at worst, and close to linear on pits.
///
/// Arcs have no upper bound, so only the arcs of a forest carry flow. Each tree's excess sits at
/// its root. A tree with a positive excess looks for an arc to a vertex one label lower, hangs
/// itself there and pushes its excess to the new root. An arc whose flow falls to zero leaves the
/// forest, so every optimal closure takes each tree whole or not at all.
///
/// No amount ever exceeds the sum of the positive values, or falls below the least value.
///
/// A Network stores no flow. It provides:
///   Label, ArcIndex               unsigned types; an ArcIndex counts the arcs out of one vertex
///   Label& label(site)            0 until set. A site is the network's own name for a vertex
///   bool seek(site, arc, label)   moves `arc` on to the next arc whose head has `label`
///   Vertex head(site, arc)
///
/// A Network whose `isMirrored` is true lists the arcs into each vertex. All is then turned round:
/// the deficits move, and look for an excess that needs them. The forest means the same either way,
/// so one search can go on from another.
template <class Network>
class PseudoflowForest {
public:
    using Label = typename Network::Label;
    using ArcIndex = typename Network::ArcIndex;
    using Site = std::uint32_t;

    using Node = ForestNode<ArcIndex>;
    using Outcome = PseudoflowOutcome;

    // Label 0 marks what takes no part, or no longer does. Label 1 is unused, so nothing seeks 0.
    static constexpr Label deficitLabel = 2;

    PseudoflowForest(Network& network, std::size_t vertexCount)
        : network_(network), ownNodes_(vertexCount), nodes_(ownNodes_) {}

    /// For resume(). Searches that share no tree may share the nodes, and run at once.
    PseudoflowForest(Network& network, std::span<Node> nodes) : network_(network), nodes_(nodes) {}

    /// Every vertex must be placed once, before solve(). Any thread may place it.
    void place(Vertex vertex, Site site, Amount value) {
        nodes_[vertex] = {.amount = value, .site = site};
        network_.label(site) = value > 0 ? deficitLabel + 1 : deficitLabel;
    }

    /// Until solve() starts.
    bool isSource(Site site) { return network_.label(site) > deficitLabel; }

    /// `sources` lists every vertex of positive value, in the order in which to start on them.
    Outcome solve(std::span<const Vertex> sources, const Progress& progress) {
        levels_[deficitLabel].population =
            static_cast<std::uint32_t>(nodes_.size() - sources.size());
        levels_[deficitLabel + 1].population = static_cast<std::uint32_t>(sources.size());
        return workFrom(sources, progress);
    }

    /// Goes on from the trees that the nodes hold. The `memberCount` vertices that have the label
    /// deficitLabel take part: whole trees, of which `sources` lists each root that can move.
    /// It is out of labels too after `mostRelabels`. The forest is sound whatever the outcome.
    Outcome resume(std::span<const Vertex> sources, std::size_t memberCount,
                   std::size_t mostRelabels, const Progress& progress) {
        mostRelabels_ = mostRelabels;
        levels_[deficitLabel].population = static_cast<std::uint32_t>(memberCount);
        for (const Vertex source : sources) {
            if (progress.cancelled()) {
                return Outcome::cancelled;
            }
            forEachInTree(source, [this](Vertex vertex) { relabel(vertex, deficitLabel); });
        }
        return workFrom(sources, progress);
    }

    /// Once solved, these are the roots that still have something to move.
    const std::vector<Vertex>& retiredRoots() const { return retired_; }

    Site site(Vertex vertex) const { return nodes_[vertex].site; }

    /// Zero for all but roots.
    Amount excess(Vertex vertex) const { return nodes_[vertex].excess(); }

    Vertex rootOf(Vertex vertex) const {
        while (nodes_[vertex].parent != noVertex) {
            vertex = nodes_[vertex].parent;
        }
        return vertex;
    }

    template <class Visit>
    void forEachInTree(Vertex root, Visit visit) const {
        for (Vertex vertex = root;;) {
            visit(vertex);
            if (nodes_[vertex].firstChild != noVertex) {
                vertex = nodes_[vertex].firstChild;
                continue;
            }
            while (vertex != root && isLastChild(nodes_[vertex])) {
                vertex = nodes_[vertex].parent;
            }
            if (vertex == root) {
                return;
            }
            vertex = nodes_[vertex].nextSibling;
        }
    }

    /// Calls visit(tail's site, arc, amount) for each arc that carries flow. Returns the sum of
    /// the positive excesses. It stops short if cancelled.
    template <class Visit>
    Amount readFlows(Visit visit, const Progress& progress) const {
        Amount gains = 0;
        for (const Node& node : nodes_) {
            if (progress.cancelled()) {
                break;
            }
            if (node.parent != noVertex) {
                const Site tail = node.needsParent() ? node.site : nodes_[node.parent].site;
                visit(tail, static_cast<ArcIndex>(node.link >> 1), node.amount);
            } else {
                gains += std::max<Amount>(node.amount, 0);
            }
        }
        return gains;
    }

private:
    static constexpr std::size_t pollInterval = 1 << 12;
    static constexpr bool isMirrored = requires { requires Network::isMirrored; };
    /// Turns a root's excess into what it has to move, and back.
    static constexpr Amount sign = isMirrored ? -1 : 1;

    struct Level {
        Vertex waiting = noVertex; ///< A stack of the roots that have an excess.
        std::uint32_t population = 0;
    };

    Label& labelOf(Vertex vertex) { return network_.label(nodes_[vertex].site); }

    bool isLastChild(const Node& node) const {
        return node.nextSibling == nodes_[node.parent].firstChild;
    }

    Outcome workFrom(std::span<const Vertex> sources, const Progress& progress) {
        std::size_t started = 0;
        std::size_t nextPoll = 0;
        for (std::size_t turn = 0;; ++turn) {
            if (turn + relabels_ >= nextPoll) {
                nextPoll = turn + relabels_ + pollInterval;
                if (progress.cancelled()) {
                    return Outcome::cancelled;
                }
                progress.report("Solving", static_cast<double>(started) /
                                               static_cast<double>(sources.size() + 1));
            }
            while (highest_ > deficitLabel && levels_[highest_].waiting == noVertex) {
                --highest_;
            }
            Vertex root = levels_[highest_].waiting;
            // Sources start one label above the deficits, so they come before roots at that label.
            if (root != noVertex && (highest_ > deficitLabel || started == sources.size())) {
                levels_[highest_].waiting = nodes_[root].nextSibling;
            } else if (started < sources.size()) {
                __builtin_prefetch(&nodes_[sources[std::min(started + 4, sources.size() - 1)]]);
                root = sources[started++];
            } else {
                return Outcome::solved;
            }
            if (!work(root)) {
                return Outcome::outOfLabels;
            }
        }
    }

    void enqueue(Vertex root) {
        assert(nodes_[root].parent == noVertex && sign * nodes_[root].amount > 0);
        const Label label = labelOf(root);
        nodes_[root].nextSibling = levels_[label].waiting;
        levels_[label].waiting = root;
        highest_ = std::max(highest_, label);
    }

    /// False if it is out of labels.
    bool work(Vertex root) {
        const Label label = labelOf(root);
        if (label > deficitLabel && levels_[label - 1].population == 0) {
            retire(root);
            return true;
        }
        if (label == std::numeric_limits<Label>::max() || relabels_ > mostRelabels_) {
            return false;
        }
        if (std::size_t{label} + 1 == levels_.size()) {
            levels_.emplace_back();
        }
        mergeOrRelabel(root, label);
        return true;
    }

    /// The gap rule: with no vertex one label down, this tree can never reach a deficit.
    void retire(Vertex root) {
        retired_.push_back(root);
        forEachInTree(root, [this](Vertex vertex) {
            --levels_[labelOf(vertex)].population;
            labelOf(vertex) = 0;
        });
    }

    /// A child has its parent's label or the next, and those that have the same come first.
    Vertex childWithLabel(Vertex parent, Label label) {
        const Vertex child = nodes_[parent].firstChild;
        return child != noVertex && labelOf(child) == label ? child : noVertex;
    }

    /// Labels never fall away from a root, so the vertices that share its label hang together. They
    /// are searched depth first, and each is relabelled once all below it have failed.
    void mergeOrRelabel(Vertex root, Label label) {
        for (Vertex vertex = root;;) {
            Node& node = nodes_[vertex];
            // If the seek fails, the first child is next, and it is seldom in the cache.
            __builtin_prefetch(&nodes_[node.firstChild == noVertex ? vertex : node.firstChild]);
            if (label > deficitLabel &&
                network_.seek(node.site, node.cursor, static_cast<Label>(label - 1))) {
                pushExcess(root, hang(vertex, network_.head(node.site, node.cursor)));
                return;
            }
            Vertex next = childWithLabel(vertex, label);
            while (next == noVertex) {
                relabel(vertex, label);
                if (vertex == root) {
                    enqueue(root);
                    return;
                }
                // Turning the circle makes it the last child.
                const Node& done = nodes_[vertex];
                vertex = done.parent;
                nodes_[vertex].firstChild = done.nextSibling;
                next = childWithLabel(vertex, label);
            }
            vertex = next;
        }
    }

    void relabel(Vertex vertex, Label label) {
        assert(labelOf(vertex) == label && levels_[label].population > 0);
        ++relabels_;
        --levels_[label].population;
        ++levels_[label + 1].population;
        labelOf(vertex) = static_cast<Label>(label + 1);
        nodes_[vertex].cursor = 0;
    }

    void attachLast(Vertex child, Vertex parent) {
        Node& node = nodes_[child];
        node.parent = parent;
        Vertex& first = nodes_[parent].firstChild;
        // An only child is its own neighbour. Written so, neither case needs a branch.
        node.previousSibling = child;
        first = first == noVertex ? child : first;
        node.nextSibling = first;
        const Vertex last = std::exchange(nodes_[first].previousSibling, child);
        node.previousSibling = last;
        nodes_[last].nextSibling = child;
    }

    /// Makes `tail` the top of its tree and hangs it from `head`. Returns what the old root
    /// had to move.
    Amount hang(Vertex tail, Vertex head) {
        assert(labelOf(head) + 1 == labelOf(tail));
        Amount amount = 0;
        auto link = static_cast<ArcIndex>(nodes_[tail].cursor * 2 + (isMirrored ? 0 : 1));
        for (Vertex vertex = tail, newParent = head; vertex != noVertex;) {
            Node& node = nodes_[vertex];
            const Vertex oldParent = node.parent;
            if (oldParent != noVertex) {
                detachFromParent(nodes_, vertex);
            }
            attachLast(vertex, newParent);
            if (newParent != head) {
                nodes_[newParent].firstChild = vertex;
            }
            std::swap(amount, node.amount);
            link = static_cast<ArcIndex>(std::exchange(node.link, link) ^ 1);
            newParent = std::exchange(vertex, oldParent);
        }
        return sign * amount;
    }

    /// Sends `moving` from `vertex` to its root. Going against an arc can only cancel its flow: the
    /// tree splits there, and what could not pass stays behind.
    void pushExcess(Vertex vertex, Amount moving) {
        while (nodes_[vertex].parent != noVertex) {
            Node& node = nodes_[vertex];
            const Vertex parent = node.parent;
            assert(moving >= 0 && node.amount >= 0);
            if (node.needsParent() != isMirrored) {
                node.amount += moving;
            } else if (node.amount > moving) {
                node.amount -= moving;
            } else {
                detachFromParent(nodes_, vertex);
                const Amount passing = node.amount;
                node.amount = sign * (moving - passing);
                moving = passing;
                if (node.amount != 0) {
                    enqueue(vertex);
                }
            }
            vertex = parent;
        }
        Node& root = nodes_[vertex];
        const bool wasWaiting = sign * root.amount > 0;
        root.amount += sign * moving;
        if (sign * root.amount > 0 && !wasWaiting) {
            enqueue(vertex);
        }
    }

    Network& network_;
    LargeArray<Node> ownNodes_;
    std::span<Node> nodes_;
    std::vector<Level> levels_{deficitLabel + 2}; ///< By label.
    Label highest_ = deficitLabel;
    std::vector<Vertex> retired_;
    std::size_t relabels_ = 0;
    std::size_t mostRelabels_ = std::numeric_limits<std::size_t>::max();
};

} // namespace pitwright
