#include "core/pit/ultimate_pit.h"

#include "core/closure/closure_checker.h"
#include "core/proof/pit_prover.h"
#include "core/solver/pit_solver.h"
#include "core/solver/stored/stored_closure.h"
#include "core/solver/stored/stored_precedence.h"
#include "core/solver/taut_lines.h"
#include "core/support/parallel.h"

namespace pitwright {

std::optional<Pit> pitUnderSlopes(const Grid& grid, const BlockValues& values,
                                  const PrecedencePattern& pattern, const ClosureOptions& options,
                                  const Progress& progress) {
    return pitUnderSlopesLike(Pit(), grid, values, pattern, options, progress);
}

std::optional<Pit> pitUnderSlopesLike(const Pit& like, const Grid& grid, const BlockValues& values,
                                      const PrecedencePattern& pattern,
                                      const ClosureOptions& options, const Progress& progress) {
    PitRequest request{options.extreme};
    if (like.isNearOptimum) {
        request.guess = like.floors;
    }
    if (like.tautLines) {
        request.likelyLines = *like.tautLines;
    }
    std::optional<GridSolution> solution;
    std::optional<PitProver> prover;
    runSideBySide(
        [&] {
            solution = options.method == ClosureMethod::pseudoflow
                           ? solvePit(SlopeArcs(grid, pattern), values, request, progress)
                           : storedClosure(grid, values, pattern, options, progress);
        },
        [&] { prover.emplace(grid, pattern); });
    if (!solution || progress.cancelled()) {
        return std::nullopt;
    }
    progress.report("Proving", 0);
    Pit pit{.value = solution->value,
            .verdict = prover->check(values, *solution, options.extreme, nullptr, progress)};
    if (progress.cancelled()) {
        return std::nullopt;
    }
    if (pattern.zones) {
        pit.tautLines = std::make_shared<const std::vector<CellArc>>(tautLinesOf(grid, *solution));
    }
    pit.floors = std::move(solution->floors);
    return pit;
}

std::optional<Pit> pitUnderPrecedence(const BlockModel& model, const BlockValues& values,
                                      const Digraph& precedence, const ClosureOptions& options,
                                      const Progress& progress) {
    std::vector<Amount> byRow(model.table.rowCount);
    for (std::size_t row = 0; row < byRow.size(); ++row) {
        byRow[row] = values[model.cellOf(row)];
    }
    const Digraph charged =
        values.charges().empty() ? Digraph() : withCharges(model, precedence, values.charges());
    for (const Charge& charge : values.charges()) {
        byRow.push_back(values.toAmount(-charge.cost));
    }
    const Digraph& graph = values.charges().empty() ? precedence : charged;
    const auto closure = maximumClosure(graph, byRow, options, progress);
    if (!closure) {
        return std::nullopt;
    }
    progress.report("Proving", 0);
    const Grid& grid = model.grid;
    Pit pit{.floors = std::vector(grid.columnCount(), static_cast<Bench>(grid.nz)),
            .chosen = std::vector<bool>(grid.cellCount()),
            .value = closure->value,
            .verdict = checkClosure(graph, byRow, *closure, options.extreme)};
    for (std::size_t row = 0; row < model.table.rowCount; ++row) {
        if (closure->chosen[row]) {
            const std::size_t cell = model.cellOf(row);
            pit.chosen[cell] = true;
            Bench& floor = pit.floors[grid.columnOf(cell)];
            floor = std::min(floor, static_cast<Bench>(cell / grid.columnCount()));
        }
    }
    return pit;
}

} // namespace pitwright
