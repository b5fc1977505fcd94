#pragma once

#include "core/selection/selection.h"
#include "core/support/random.h"

#include <set>

namespace pitwright {

/// One row of a table in the thesis's chapter 5.
struct ProblemShape {
    int positive = 50;
    int negative = 50;
    int arcs = 500;
    Amount value = 200;
    Amount bound = 200;
    Amount limit = 100;
    bool bipartite = false;
};

/// The thesis does not give its generator. Here each number is uniform up to its maximum, and the
/// arcs are distinct and uniform.
inline SelectionProblem problemOfShape(const ProblemShape& shape, std::uint64_t seed) {
    Random random(seed);
    const int count = shape.positive + shape.negative;
    SelectionProblem problem;
    for (int vertex = 0; vertex < count; ++vertex) {
        problem.values.push_back(random.integer<Amount>(1, shape.value) *
                                 (vertex < shape.positive ? 1 : -1));
        problem.lower.push_back(0);
        problem.upper.push_back(random.integer<Amount>(1, shape.bound));
    }
    std::set<std::pair<Vertex, Vertex>> pairs;
    while (std::ssize(pairs) < shape.arcs) {
        const int tail = random.integer(0, (shape.bipartite ? shape.positive : count) - 1);
        const int head = random.integer(shape.bipartite ? shape.positive : 0, count - 1);
        if (tail != head) {
            pairs.emplace(tail, head);
        }
    }
    for (const auto& [tail, head] : pairs) {
        problem.arcs.push_back({tail, head, random.integer<Amount>(0, shape.limit)});
    }
    return problem;
}

} // namespace pitwright
