#include "core/closure/b_matching.h"

#include <algorithm>
#include <bit>

namespace pitwright {
namespace {

/// Works in whole units of `beta`, and leaves any remainder where it is.
class Referent {
public:
    Referent(ResidualNetwork& matching, Amount beta)
        : matching_(matching), beta_(beta), depth_(matching.vertexCount(), absent),
          tried_(matching.vertexCount()) {
        for (Vertex vertex = 0; vertex < matching.vertexCount(); ++vertex) {
            if (matching.excess[vertex] >= beta) {
                depth_[vertex] = 0;
                roots_.push_back(vertex);
            }
        }
        // From the left any edge may be taken; from the right, only one that is in the matching.
        std::vector<Vertex> left = roots_;
        while (!left.empty() && isEmpty()) {
            const std::vector<Vertex> right = nextLayer(left);
            if (std::ranges::any_of(right, [&](Vertex vertex) { return hasSpare(vertex); })) {
                length_ = depth_[right.front()];
            } else {
                left = nextLayer(right);
            }
        }
    }

    bool isEmpty() const { return length_ == 0; }

    void augmentAll(const Progress& progress) {
        for (const Vertex root : roots_) {
            while (matching_.excess[root] >= beta_ && !progress.cancelled() && findPath(root)) {
                augment(root);
            }
        }
    }

private:
    static constexpr int absent = -1;

    bool hasSpare(Vertex right) const { return -matching_.excess[right] >= beta_; }

    std::vector<Vertex> nextLayer(const std::vector<Vertex>& layer) {
        std::vector<Vertex> next;
        for (const Vertex from : layer) {
            for (const auto edge : matching_.moves(from)) {
                if (depth_[edge.to] == absent && matching_.room(edge) >= beta_) {
                    depth_[edge.to] = depth_[from] + 1;
                    next.push_back(edge.to);
                }
            }
        }
        return next;
    }

    /// A vertex that leads nowhere is taken out of the referent.
    bool findPath(Vertex root) {
        path_.clear();
        for (Vertex at = root; depth_[at] != length_ || !hasSpare(at);) {
            const auto edges = matching_.moves(at);
            std::size_t& tried = tried_[at];
            while (tried < edges.size() && (depth_[edges[tried].to] != depth_[at] + 1 ||
                                            matching_.room(edges[tried]) < beta_)) {
                ++tried;
            }
            if (tried < edges.size()) {
                path_.push_back(edges[tried]);
            } else if (path_.empty()) {
                return false;
            } else {
                depth_[at] = absent;
                path_.pop_back();
            }
            at = path_.empty() ? root : path_.back().to;
        }
        return true;
    }

    /// The path's weight is the most that its ends have to spare and its even edges hold.
    void augment(Vertex root) {
        Amount weight = std::min(matching_.excess[root], -matching_.excess[path_.back().to]);
        for (std::size_t even = 1; even < path_.size(); even += 2) {
            weight = std::min(weight, matching_.flow[path_[even].arc]);
        }
        weight -= weight % beta_;
        for (const auto edge : path_) {
            matching_.send(edge, weight);
        }
        matching_.excess[root] -= weight;
        matching_.excess[path_.back().to] += weight;
    }

    ResidualNetwork& matching_;
    Amount beta_;
    std::vector<Vertex> roots_; ///< The unsaturated vertices on the left.
    std::vector<int> depth_;
    int length_ = 0; ///< Of the shortest augmenting paths.
    std::vector<std::size_t> tried_;
    std::vector<ResidualNetwork::Move> path_;
};

std::optional<int> matchInUnitsOf(Amount beta, ResidualNetwork& matching,
                                  const Progress& progress) {
    for (int phase = 1; !progress.cancelled(); ++phase) {
        Referent referent(matching, beta);
        if (referent.isEmpty()) {
            return phase;
        }
        referent.augmentAll(progress);
    }
    return std::nullopt;
}

} // namespace

std::optional<int> maximumBMatching(ResidualNetwork& matching, const Progress& progress) {
    return matchInUnitsOf(1, matching, progress);
}

std::optional<int> scaledBMatching(ResidualNetwork& matching, const Progress& progress) {
    std::uint64_t largest = 1;
    for (const Amount spare : matching.excess) {
        largest = std::max<std::uint64_t>(largest, std::abs(spare));
    }
    int phases = 0;
    for (auto beta = static_cast<Amount>(std::bit_floor(largest)); beta >= 1; beta /= 2) {
        const auto atThisScale = matchInUnitsOf(beta, matching, progress);
        if (!atThisScale) {
            return std::nullopt;
        }
        phases += *atThisScale;
    }
    return phases;
}

} // namespace pitwright
