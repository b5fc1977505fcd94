#pragma once

#include "core/slopes/zoned_precedence.h"
#include "tests/support/random_problems.h"
#include "tests/support/reference_closure.h"

#include <set>

namespace pitwright {

/// Half have zones. Most have ties and several bottoms, and some have obstacles and forbidden
/// cells.
struct HardProblem : RandomPitProblem {
    std::vector<Charge> charges;
    PrecedencePattern pattern;
    std::vector<Arc> arcs;

    HardProblem(Random& random, int mostCellsAlong) : RandomPitProblem(random, mostCellsAlong) {
        if (random.chance(0.5)) {
            SlopeField field = randomField(random, grid);
            arcs = arcsByDefinition(grid, field, benches);
            pattern = buildZonedPattern(grid, std::move(field), benches);
        } else {
            arcs = arcsByDefinition(grid, rosette, benches);
            pattern = buildPattern(grid, rosette, benches);
        }
        const auto anyCell = [&] {
            return random.integer(0U, static_cast<unsigned>(values.size() - 1));
        };
        for (int count = random.integer(-3, 3); count > 0; --count) {
            const std::set<std::uint32_t> cells{anyCell(), anyCell(), anyCell()};
            const int cost = random.chance(0.7) ? random.integer(0, 12) : 100'000;
            charges.push_back({static_cast<double>(cost), {cells.begin(), cells.end()}});
        }
        for (int count = random.integer(-4, 6); count > 0; --count) {
            values[anyCell()] = -1'000'000;
        }
    }

    BlockValues money() const {
        LargeArray<double> money(values.size());
        std::ranges::copy(values, money.begin());
        return BlockValues(shared(std::move(money)), charges);
    }

    /// With every cell's value lowered by `less`.
    std::vector<bool> bestCells(Extreme extreme, Amount less = 0) const {
        std::vector<Arc> all = arcs;
        std::vector<Amount> worth = values;
        for (Amount& value : worth) {
            value -= less;
        }
        for (const Charge& charge : charges) {
            for (const std::uint32_t cell : charge.cells) {
                all.push_back({cell, static_cast<Vertex>(worth.size())});
            }
            worth.push_back(-static_cast<Amount>(charge.cost));
        }
        std::vector<bool> chosen = referenceClosure(all, worth, extreme).chosen;
        chosen.resize(values.size());
        return chosen;
    }
};

} // namespace pitwright
