#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace pitwright {

using Vertex = std::uint32_t;
inline constexpr Vertex noVertex = std::numeric_limits<Vertex>::max();

/// In a closure problem, `tail` needs `head`.
struct Arc {
    Vertex tail = 0;
    Vertex head = 0;
};

/// Throws Error unless both ends are among so many vertices.
void requireInRange(Arc arc, std::size_t vertexCount);

/// Topology only: values and flows live in arrays beside it. Cycles, loops and parallel arcs are
/// allowed. Arcs are numbered by tail, and keep their given order within one tail.
class Digraph {
public:
    Digraph() = default;

    /// Throws Error if an arc names a vertex out of range, or there are 2^31 arcs or vertices.
    Digraph(std::size_t vertexCount, std::span<const Arc> arcs);

    Vertex vertexCount() const { return static_cast<Vertex>(firstArc_.size() - 1); }
    std::size_t arcCount() const { return heads_.size(); }

    /// The arcs out of `tail` are firstArc(tail) up to firstArc(tail + 1).
    std::uint32_t firstArc(Vertex tail) const { return firstArc_[tail]; }
    Vertex head(std::size_t arc) const { return heads_[arc]; }
    std::span<const Vertex> heads(Vertex tail) const {
        return {heads_.data() + firstArc_[tail], heads_.data() + firstArc_[tail + 1]};
    }

    /// Calls visit(tail, head, arc), in the order of the arcs.
    template <class Visit>
    void forEachArc(Visit visit) const {
        for (Vertex tail = 0; tail < vertexCount(); ++tail) {
            for (std::uint32_t arc = firstArc(tail); arc < firstArc(tail + 1); ++arc) {
                visit(tail, head(arc), arc);
            }
        }
    }

private:
    std::vector<std::uint32_t> firstArc_{0};
    std::vector<Vertex> heads_;
};

} // namespace pitwright
