#pragma once

#include "core/closure/closure.h"

namespace pitwright {

/// A flow in Picard's network: the source feeds each vertex its positive value, each negative one
/// drains to the sink, and the digraph's own arcs are unbounded. Source and sink are not stored;
/// what is left of their arcs is each vertex's excess or deficit.
class ResidualNetwork {
public:
    /// One way to leave a vertex: along an arc, or back against one.
    struct Move {
        Vertex to;
        std::uint32_t arc : 31;
        std::uint32_t forward : 1;
    };

    static constexpr int unreached = -1;

    ResidualNetwork(const Digraph& graph, std::span<const Amount> values,
                    std::span<const Amount> startingFlow);

    Vertex vertexCount() const { return static_cast<Vertex>(excess.size()); }
    std::span<const Move> moves(Vertex from) const {
        return {moves_.data() + firstMove_[from], moves_.data() + firstMove_[from + 1]};
    }

    Amount room(Move move) const { return move.forward ? amountLimit : flow[move.arc]; }
    void send(Move move, Amount amount) { flow[move.arc] += move.forward ? amount : -amount; }

    /// Sets `level` to each vertex's distance from an excess, as far as the nearest deficit, and
    /// lists those vertices by level. Empty if no deficit can be reached: the flow is maximum.
    std::vector<Vertex> layer(std::vector<int>& level) const;

    std::vector<Amount> flow;   ///< By arc.
    std::vector<Amount> excess; ///< By vertex; negative for a deficit.

private:
    std::vector<std::size_t> firstMove_;
    std::vector<Move> moves_;
};

} // namespace pitwright
