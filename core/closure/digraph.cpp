#include "core/closure/digraph.h"

#include "core/support/error.h"

#include <fmt/format.h>

#include <numeric>

namespace pitwright {

void requireInRange(Arc arc, std::size_t vertexCount) {
    if (arc.tail >= vertexCount || arc.head >= vertexCount) {
        throw Error(
            {}, fmt::format("arc [{}, {}] is out of range: there are {} vertices, counted from 0",
                            arc.tail, arc.head, vertexCount));
    }
}

Digraph::Digraph(std::size_t vertexCount, std::span<const Arc> arcs) {
    constexpr std::size_t limit = std::numeric_limits<std::int32_t>::max();
    if (vertexCount >= limit || arcs.size() >= limit) {
        throw Error({}, fmt::format("a digraph of {} vertices and {} arcs is too large: the limit "
                                    "for each is {}",
                                    vertexCount, arcs.size(), limit - 1));
    }
    firstArc_.assign(vertexCount + 1, 0);
    for (const Arc& arc : arcs) {
        requireInRange(arc, vertexCount);
        ++firstArc_[arc.tail + 1];
    }
    std::partial_sum(firstArc_.begin(), firstArc_.end(), firstArc_.begin());
    heads_.resize(arcs.size());
    std::vector<std::uint32_t> nextFree(firstArc_);
    for (const Arc& arc : arcs) {
        heads_[nextFree[arc.tail]++] = arc.head;
    }
}

} // namespace pitwright
