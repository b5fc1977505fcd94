#include "core/closure/karzanov.h"

#include <algorithm>

namespace pitwright {
namespace {

class BlockingWaves {
public:
    BlockingWaves(ResidualNetwork& network, const std::vector<int>& level)
        : network_(network), level_(level), states_(network.vertexCount()) {}

    /// One wave forward and one back. False once no vertex has anything that it could move.
    bool sweep(const std::vector<Vertex>& order) {
        for (const Vertex vertex : order) {
            pushOn(vertex);
        }
        bool returned = false;
        for (std::size_t place = order.size(); place-- > 0;) {
            const Vertex vertex = order[place];
            if (states_[vertex].blocked && level_[vertex] > 0 && network_.excess[vertex] > 0) {
                sendBack(vertex);
                returned = true;
            }
        }
        return returned;
    }

private:
    struct Delivery {
        Vertex from;
        ResidualNetwork::Move move;
        Amount amount;
    };

    struct State {
        std::vector<Delivery> received;
        std::size_t tried = 0;
        bool blocked = false;
    };

    void pushOn(Vertex from) {
        State& state = states_[from];
        const auto moves = network_.moves(from);
        while (network_.excess[from] > 0 && state.tried < moves.size()) {
            const auto move = moves[state.tried];
            const Amount amount = std::min(network_.excess[from], network_.room(move));
            if (amount == 0 || level_[move.to] != level_[from] + 1 || states_[move.to].blocked) {
                ++state.tried;
                continue;
            }
            transfer(from, move, amount);
            states_[move.to].received.push_back({from, move, amount});
        }
        state.blocked = state.blocked || network_.excess[from] > 0;
    }

    void sendBack(Vertex vertex) {
        for (auto& received = states_[vertex].received; network_.excess[vertex] > 0;) {
            Delivery& last = received.back();
            const Amount amount = std::min(network_.excess[vertex], last.amount);
            transfer(last.from, last.move, -amount);
            last.amount -= amount;
            if (last.amount == 0) {
                received.pop_back();
            }
        }
    }

    void transfer(Vertex from, ResidualNetwork::Move move, Amount amount) {
        network_.send(move, amount);
        network_.excess[from] -= amount;
        network_.excess[move.to] += amount;
    }

    ResidualNetwork& network_;
    const std::vector<int>& level_;
    std::vector<State> states_;
};

} // namespace

std::optional<int> karzanovFlow(ResidualNetwork& network, const Progress& progress) {
    std::vector<int> level;
    for (int phase = 1; !progress.cancelled(); ++phase) {
        const std::vector<Vertex> order = network.layer(level);
        if (order.empty()) {
            return phase;
        }
        BlockingWaves waves(network, level);
        bool hasMoved = true;
        while (hasMoved && !progress.cancelled()) {
            hasMoved = waves.sweep(order);
        }
    }
    return std::nullopt;
}

} // namespace pitwright
