#include "core/closure/dinic.h"

#include <algorithm>

namespace pitwright {
namespace {

class BlockingPaths {
public:
    BlockingPaths(ResidualNetwork& network, const std::vector<int>& level)
        : network_(network), level_(level), tried_(network.vertexCount()) {}

    /// Depth first, until the source is spent or cut off. A move that fails is never tried again.
    void drain(Vertex source) {
        path_.clear();
        while (network_.excess[source] > 0) {
            const Vertex at = path_.empty() ? source : path_.back().to;
            const auto moves = network_.moves(at);
            if (network_.excess[at] < 0) {
                augment(source, at);
            } else if (tried_[at] == moves.size()) {
                if (path_.empty()) {
                    return;
                }
                path_.pop_back();
                ++tried_[path_.empty() ? source : path_.back().to];
            } else if (const auto move = moves[tried_[at]];
                       level_[move.to] == level_[at] + 1 && network_.room(move) > 0) {
                path_.push_back(move);
            } else {
                ++tried_[at];
            }
        }
    }

private:
    void augment(Vertex source, Vertex sink) {
        Amount amount = std::min(network_.excess[source], -network_.excess[sink]);
        for (const auto move : path_) {
            amount = std::min(amount, network_.room(move));
        }
        for (const auto move : path_) {
            network_.send(move, amount);
        }
        network_.excess[source] -= amount;
        network_.excess[sink] += amount;
        path_.erase(
            std::ranges::find_if(path_, [&](auto move) { return network_.room(move) == 0; }),
            path_.end());
    }

    ResidualNetwork& network_;
    const std::vector<int>& level_;
    std::vector<std::size_t> tried_;
    std::vector<ResidualNetwork::Move> path_;
};

} // namespace

std::optional<int> dinicFlow(ResidualNetwork& network, const Progress& progress) {
    std::vector<int> level;
    for (int phase = 1; !progress.cancelled(); ++phase) {
        const std::vector<Vertex> order = network.layer(level);
        if (order.empty()) {
            return phase;
        }
        BlockingPaths paths(network, level);
        for (std::size_t next = 0; level[order[next]] == 0 && !progress.cancelled(); ++next) {
            paths.drain(order[next]);
        }
    }
    return std::nullopt;
}

} // namespace pitwright
