#pragma once

#include "core/closure/closure.h"
#include "core/economics/block_values.h"
#include "core/model/grid.h"
#include "core/slopes/rosette.h"
#include "core/slopes/slope_field.h"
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

/// Of two to twelve rosettes: in layers, side by side, dipping, in lumps, or at random.
SlopeField randomField(Random& random, const Grid& grid);

SlopeField copyOf(const SlopeField& field);

/// How far the zones let the line between two cells run, straight from the rule.
double runByDefinition(const Grid& grid, const SlopeField& field, Arc line);

std::vector<Arc> arcsByDefinition(const Grid& grid, const SlopeField& field, int benches);

std::vector<bool> cellsAbove(const Grid& grid, std::span<const Bench> floors);

} // namespace pitwright
