#include "core/pit/ultimate_pit.h"

#include "core/closure/closure_checker.h"
#include "core/pit/grid_pseudoflow.h"
#include "core/pit/pit_checker.h"
#include "core/pit/stored_closure.h"
#include "core/pit/stored_precedence.h"
#include "core/slopes/zoned_precedence.h"

namespace pitwright {

std::optional<Pit> pitUnderSlopes(const Grid& grid, const BlockValues& values,
                                  const PrecedencePattern& pattern, const ClosureOptions& options,
                                  const Progress& progress) {
    auto solution = options.method == ClosureMethod::pseudoflow
                        ? gridPseudoflow(grid, values, pattern, options.extreme, progress)
                        : storedClosure(grid, values, pattern, options, progress);
    if (!solution || progress.cancelled()) {
        return std::nullopt;
    }
    progress.report("Proving", 0);
    Verdict verdict =
        checkPit(grid, values, pattern.rosette, pattern.benches, *solution, options.extreme,
                 pattern.zones ? &pattern.zones->field : nullptr, nullptr, progress);
    if (progress.cancelled()) {
        return std::nullopt;
    }
    return Pit{.floors = std::move(solution->floors),
               .value = solution->value,
               .verdict = std::move(verdict)};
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
