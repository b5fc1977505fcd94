#include "core/closure/residual_network.h"

#include <numeric>

namespace pitwright {

ResidualNetwork::ResidualNetwork(const Digraph& graph, std::span<const Amount> values,
                                 std::span<const Amount> startingFlow)
    : flow(startingFlow.begin(), startingFlow.end()), firstMove_(graph.vertexCount() + 1),
      moves_(2 * graph.arcCount()) {
    flow.resize(graph.arcCount());
    excess = excessesAfter(graph, values, flow);
    graph.forEachArc([&](Vertex tail, Vertex head, std::uint32_t) {
        ++firstMove_[tail + 1];
        ++firstMove_[head + 1];
    });
    std::partial_sum(firstMove_.begin(), firstMove_.end(), firstMove_.begin());
    std::vector<std::size_t> nextFree = firstMove_;
    graph.forEachArc([&](Vertex tail, Vertex head, std::uint32_t arc) {
        moves_[nextFree[tail]++] = {head, arc & 0x7FFF'FFFF, 1};
        moves_[nextFree[head]++] = {tail, arc & 0x7FFF'FFFF, 0};
    });
}

std::vector<Vertex> ResidualNetwork::layer(std::vector<int>& level) const {
    level.assign(vertexCount(), unreached);
    std::vector<Vertex> order;
    for (Vertex vertex = 0; vertex < vertexCount(); ++vertex) {
        if (excess[vertex] > 0) {
            level[vertex] = 0;
            order.push_back(vertex);
        }
    }
    int lastLevel = unreached;
    for (std::size_t next = 0; next < order.size() && level[order[next]] != lastLevel; ++next) {
        const Vertex from = order[next];
        for (const Move move : moves(from)) {
            if (level[move.to] == unreached && room(move) > 0) {
                level[move.to] = level[from] + 1;
                order.push_back(move.to);
                if (excess[move.to] < 0) {
                    lastLevel = level[move.to];
                }
            }
        }
    }
    return lastLevel == unreached ? std::vector<Vertex>{} : order;
}

} // namespace pitwright
