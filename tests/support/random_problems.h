#pragma once

#include "core/closure/closure.h"
#include "core/economics/block_values.h"
#include "core/model/grid.h"
#include "core/slopes/rosette.h"
#include "core/support/random.h"

namespace pitwright {

/// Often has zero values, values that sum to zero, cycles, loops, parallel arcs, or no arcs.
struct RandomDigraph {
    std::vector<Amount> values;
    std::vector<Arc> arcs;

    RandomDigraph(Random& random, int mostVertices);
    Digraph graph() const { return {values.size(), arcs}; }
};

/// Blocks of any shape, a rosette of one to four angles, any reach, and many ties and zeros.
struct RandomPitProblem {
    Grid grid;
    Rosette rosette;
    int benches = 1;
    std::vector<Amount> values;

    explicit RandomPitProblem(Random& random, int mostCellsAlong = 9);
};

Rosette randomRosette(Random& random);
BlockValues blockValuesOf(std::span<const Amount> values);

/// Every arc that the definition of precedence demands, with none left out as implied.
std::vector<Arc> arcsByDefinition(const Grid& grid, const Rosette& rosette, int benches);

std::vector<bool> cellsAbove(const Grid& grid, std::span<const Bench> floors);

} // namespace pitwright
