#include "core/selection/climber.h"

#include <utility>

namespace pitwright {

Climber::Climber(const AnchoredProblem& problem, std::span<const DifferenceArc> arcs,
                 const SelectionOptions& options, const Progress& progress)
    : problem_(problem), arcs_(arcs), options_(options), progress_(progress),
      flow_(arcs.size()), rise_{Heights(problem.values.size())} {}

bool Climber::findClosure(std::span<const Amount> values, Amount beta) {
    std::vector<std::size_t> tight;
    std::vector<Arc> tightArcs;
    std::vector<Amount> keptFlow;
    for (std::size_t arc = 0; arc < arcs_.size(); ++arc) {
        const Amount flow = std::exchange(flow_[arc], 0);
        if (slackOf(arcs_[arc], heights()) < beta) {
            tight.push_back(arc);
            tightArcs.push_back({arcs_[arc].tail, arcs_[arc].head});
            keptFlow.push_back(flow);
        }
    }
    auto best = maximumClosure(Digraph(values.size(), tightArcs), values,
                               {options_.closure, Extreme::smallest, keptFlow}, progress_);
    if (!best) {
        return false;
    }
    ++rise_.iterations;
    rise_.phases += best->phases;
    for (std::size_t index = 0; index < tight.size(); ++index) {
        flow_[tight[index]] = best->flow[index];
    }
    closure_ = std::move(best->chosen);
    if (best->value == 0) {
        raise(0);
    }
    return best->value > 0;
}

Amount Climber::headroom() const {
    WideInteger least = amountLimit;
    for (const DifferenceArc& arc : arcs_) {
        if (closure_[arc.tail] && !closure_[arc.head]) {
            least = std::min(least, slackOf(arc, heights()));
        }
    }
    return static_cast<Amount>(least);
}

void Climber::raise(Amount step) {
    std::vector<Vertex> raised;
    for (Vertex vertex = 0; vertex < closure_.size(); ++vertex) {
        if (closure_[vertex]) {
            rise_.heights[vertex] += step;
            raised.push_back(vertex);
        }
    }
    if (options_.trace) {
        options_.trace({std::move(raised), step, problem_.pointAt(heights())});
    }
}

std::optional<Rise> Climber::result() const {
    return progress_.cancelled() ? std::nullopt : std::optional(rise_);
}

} // namespace pitwright
