#include "core/shells/shells.h"

#include "core/pit/mined_shares.h"

#include <tbb/parallel_invoke.h>

#include <cassert>
#include <cmath>
#include <tuple>

namespace pitwright {
namespace {

LargeArray<std::uint16_t> numbersOf(const Grid& grid, std::span<const Pit> pits) {
    LargeArray<std::uint16_t> numbers(grid.cellCount());
    for (std::size_t index = 0; index < pits.size(); ++index) {
        const Pit& pit = pits[index];
        // Each holds the one before.
        assert(index == 0 ||
               std::ranges::equal(pits[index - 1].floors, pit.floors, std::greater_equal()));
        for (std::size_t column = 0; column < pit.floors.size(); ++column) {
            const int end =
                index > 0 && pit.chosen.empty() ? pits[index - 1].floors[column] : grid.nz;
            for (int z = pit.floors[column]; z < end; ++z) {
                std::uint16_t& number = numbers[grid.cell(column, z)];
                if (number == 0 && pit.takes(grid, column, z)) {
                    number = static_cast<std::uint16_t>(index + 1);
                }
            }
        }
    }
    return numbers;
}

/// Sums each row's value at every factor from its own shell's on, without valuing it at each. While
/// it keeps one destination its value is linear in the factor, and it never goes back to one.
class FactorSums {
public:
    FactorSums(const Valuation& valuation, std::span<const double> factors)
        : valuation_(valuation), factors_(factors), changes_(factors.size() + 1) {}

    void addRow(std::size_t row, std::size_t first) {
        const std::size_t last = factors_.size() - 1;
        addStretch(row, first, valuation_.outcomeOf(row, factors_[first]), last);
    }

    void addCost(double cost, std::size_t first) { changes_[first].fixed -= cost; }

    std::vector<double> sums() const {
        std::vector<double> sums;
        Line running;
        for (const double factor : factors_) {
            running.sales += changes_[sums.size()].sales;
            running.fixed += changes_[sums.size()].fixed;
            sums.push_back(static_cast<double>(running.sales * factor + running.fixed));
        }
        return sums;
    }

private:
    struct Line {
        long double sales = 0;
        long double fixed = 0;
    };

    void addStretch(std::size_t row, std::size_t first, const RowOutcome& atFirst,
                    std::size_t last) {
        if (first < last &&
            valuation_.outcomeOf(row, factors_[last]).destination != atFirst.destination) {
            const std::size_t middle = (first + last) / 2;
            addStretch(row, first, atFirst, middle);
            addStretch(row, middle + 1, valuation_.outcomeOf(row, factors_[middle + 1]), last);
            return;
        }
        for (const auto& [at, sign] : {std::pair{first, 1}, {last + 1, -1}}) {
            changes_[at].sales += sign * atFirst.sales;
            changes_[at].fixed += sign * (atFirst.value() - atFirst.sales);
        }
    }

    const Valuation& valuation_;
    std::span<const double> factors_;
    std::vector<Line> changes_;
};

double paidFor(const Shell& shell, std::span<const double> obstacleCosts) {
    double paid = 0;
    for (std::size_t obstacle = 0; obstacle < obstacleCosts.size(); ++obstacle) {
        paid += shell.contacts[obstacle] ? obstacleCosts[obstacle] : 0;
    }
    return paid;
}

/// From the blocks and the rock that each adds.
void sumUpShells(Shells& shells, const Grid& grid, const PlacedLimits& limits) {
    std::ranges::transform(limits.charges, std::back_inserter(shells.obstacleCosts), &Charge::cost);
    Shell before;
    for (Shell& shell : shells.list) {
        shell.blocks = before.blocks += shell.blocks;
        std::ranges::for_each(shell.added, [&](const Tally& bench) { before.total += bench; });
        shell.total = before.total;
        for (const Charge& obstacle : limits.charges) {
            shell.contacts.push_back(benchOfContact(grid, shell.pit, obstacle));
        }
        shell.value = shell.total.value() - paidFor(shell, shells.obstacleCosts);
    }
}

} // namespace

Shells::Shells(const Valuation& valuation, const Ground& ground, const PlacedLimits& limits,
               std::span<const double> factors, std::vector<Pit> pits)
    : numberOfCell(numbersOf(valuation.model().grid, pits)) {
    const BlockModel& model = valuation.model();
    const Grid& grid = model.grid;
    assert(factors.size() == pits.size() && std::ranges::is_sorted(factors));
    for (const double factor : factors) {
        list.push_back({.factor = factor,
                        .pit = std::move(pits[list.size()]),
                        .added = std::vector<Tally>(grid.nz)});
    }
    const Pit& largest = list.back().pit;
    const auto shellAt = [&](std::size_t cell) -> std::size_t { return numberOfCell[cell] - 1; };
    FactorSums atFactor(valuation, factors);
    tbb::parallel_invoke(
        [&] {
            largest.forEachMinedRow(model, [&](std::size_t row, std::size_t column, int z) {
                Shell& shell = list[shellAt(grid.cell(column, z))];
                shell.blocks += ground.isAirRow(row) ? 0 : 1;
                if (!isListedAir(valuation, ground, row, column, z)) {
                    shell.added[z].add(valuation, row);
                }
            });
        },
        [&] {
            largest.forEachMinedRow(model, [&](std::size_t row, std::size_t column, int z) {
                atFactor.addRow(row, shellAt(grid.cell(column, z)));
            });
        });
    largest.forEachFilledCell(model, [&](std::size_t cell, int z) {
        list[shellAt(cell)].added[z].addFill(valuation, cell);
        atFactor.addCost(valuation.fillCost(cell), shellAt(cell));
    });
    const std::vector<double> sums = atFactor.sums();
    sumUpShells(*this, grid, limits);
    for (std::size_t index = 0; index < list.size(); ++index) {
        list[index].valueAtFactor = sums[index] - paidFor(list[index], obstacleCosts);
    }
}

Shells::Shells(const Valuation& valuation, const Ground& ground, const PlacedLimits& limits,
               std::vector<Pit> pits)
    : numberOfCell(numbersOf(valuation.model().grid, pits)) {
    const Grid& grid = valuation.model().grid;
    for (Pit& pit : pits) {
        list.push_back({.pit = std::move(pit), .added = std::vector<Tally>(grid.nz)});
    }
    const std::vector<const Pit*> nested = this->pits();
    forEachPiece(valuation.model(), list.back().pit, [&](const Piece& piece) {
        const bool isAir = isAirPiece(valuation, ground, piece);
        const bool isBlock = !piece.isFill() && !ground.isAirRow(piece.row);
        double share = 0;
        splitAmong(nested, grid, piece, [&](std::size_t index, const Piece& part) {
            // A block is counted where half of it is reached.
            list[index].blocks += isBlock && share < 0.5 && share + part.share >= 0.5 ? 1 : 0;
            share += part.share;
            if (!isAir) {
                addPiece(list[index].added[part.bench], valuation, part);
            }
        });
    });
    sumUpShells(*this, grid, limits);
    for (Shell& shell : list) {
        shell.valueAtFactor = shell.value;
    }
}

std::vector<const Pit*> Shells::pits() const {
    std::vector<const Pit*> all;
    std::ranges::transform(list, std::back_inserter(all),
                           [](const Shell& shell) { return &shell.pit; });
    return all;
}

std::size_t Shells::nearest(double factor) const {
    return nearest(factor, 0);
}

std::size_t Shells::nearest(double factor, int part) const {
    const auto distanceOf = [&](const Shell& shell) {
        return std::tuple(std::abs(shell.factor - factor), shell.part != part, shell.part);
    };
    return std::ranges::min_element(list, {}, distanceOf) - list.begin();
}

} // namespace pitwright
