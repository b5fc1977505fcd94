#include "core/project/pit_as_problem.h"

#include "core/io/models/minelib.h"
#include "core/io/models/minelib_periods.h"
#include "core/solver/cones/cone_spread.h"
#include "core/solver/stored/stored_precedence.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

/// Air is left out where there is only air above it.
StoredPrecedence precedenceUnderSlopes(const Deposit& deposit, const SolvedShells& solved,
                                       const Pit& pit) {
    const Grid& grid = deposit.model().grid;
    const PrecedencePattern& pattern = solved.pattern.value();
    ConeSpread covered(grid, pattern.steps, ConeSpread::Direction::down);
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        covered.add(column, deposit.ground.top[column] - 1);
    }
    return storePrecedence(grid, pattern, {grid, pit.floors, covered.close()},
                           solved.limits.charges);
}

StoredPrecedence ownPrecedence(const BlockModel& model, const SolvedShells& solved,
                               const Pit& pit) {
    const Digraph whole = withCharges(model, model.precedence.value(), solved.limits.charges);
    StoredPrecedence stored;
    std::vector<Vertex> vertices;
    for (Vertex vertex = 0; vertex < whole.vertexCount(); ++vertex) {
        const bool isRow = vertex < model.table.rowCount;
        if (!isRow || pit.chosen[model.cellOf(vertex)]) {
            vertices.push_back(vertex);
            if (isRow) {
                stored.cells.push_back(model.cellOf(vertex));
            }
        }
    }
    stored.graph = subgraphOn(whole, vertices);
    try {
        miningOrder(stored.graph, std::vector<double>(vertices.size()));
    } catch (const Error& error) {
        throw Error({model.sources.back()}, error.what());
    }
    return stored;
}

} // namespace

PitAsProblem::PitAsProblem(const Deposit& deposit, const SolvedShells& solved, const Pit& pit) {
    const BlockModel& model = deposit.model();
    StoredPrecedence stored = solved.pattern ? precedenceUnderSlopes(deposit, solved, pit)
                                             : ownPrecedence(model, solved, pit);
    cells = std::move(stored.cells);
    problem.precedence = std::move(stored.graph);
    LargeArray<Vertex> vertexAfter(model.grid.cellCount());
    for (const std::uint32_t cell : cells) {
        problem.values.push_back(deposit.values.money()[cell]);
        vertexAfter[cell] = static_cast<Vertex>(problem.values.size());
    }
    for (const Charge& charge : solved.limits.charges) {
        problem.values.push_back(-charge.cost);
        ++problem.chargeCount;
    }
    tonnes.resize(problem.size());
    feed.resize(problem.size());
    const auto add = [&](std::size_t cell, double rock, double processed) {
        if (vertexAfter[cell] > 0) {
            tonnes[vertexAfter[cell] - 1] += rock;
            feed[vertexAfter[cell] - 1] += processed;
        }
    };
    pit.forEachMinedRow(model, [&](std::size_t row, std::size_t column, int z) {
        if (!isListedAir(deposit.valuation, deposit.ground, row, column, z)) {
            Tally rock;
            rock.add(deposit.valuation, row);
            add(model.grid.cell(column, z), rock.tonnes(), rock.feed);
        }
    });
    pit.forEachFilledCell(
        model, [&](std::size_t cell, int) { add(cell, deposit.valuation.fillTonnes(cell), 0); });
}

void PitAsProblem::limitTo(const Capacity& capacity, double discountPercent) {
    problem.periodCount = ScheduleProblem::maxPeriods;
    problem.discountRate = discountPercent / 100;
    for (const auto& [name, limit, use] : {std::tuple{"mining", capacity.mining, &tonnes},
                                           {"processing", capacity.processing, &feed}}) {
        if (!limit) {
            continue;
        }
        if (const double greatest = use->empty() ? 0 : std::ranges::max(*use); greatest > *limit) {
            throw Error::badSetting(fmt::format(
                "the {} limit is less than one block, of {}. It is in tonnes for each period", name,
                grouped(greatest)));
        }
        problem.resources.push_back({name, *use, std::vector(problem.periodCount, *limit)});
    }
}

void PitAsProblem::limitAsIn(const std::filesystem::path& file, const BlockModel& model) {
    limitAsStated(readMineLibPeriods(file, model.table.rowCount), model);
}

void PitAsProblem::limitAsStated(const StatedSchedule& given, const BlockModel& model) {
    if (given.obstacle) {
        throw Error(*given.obstacle);
    }
    problem.periodCount = given.periodCount;
    problem.discountRate = given.discountRate;
    for (const StatedSchedule::Resource& resource : given.resources) {
        std::vector<double> use(problem.size());
        for (std::size_t vertex = 0; vertex < cells.size(); ++vertex) {
            use[vertex] = model.isListed(cells[vertex])
                              ? resource.use[blockNumberOf(model, model.rowAt(cells[vertex]))]
                              : 0;
        }
        problem.resources.push_back({resource.name, std::move(use), resource.limits});
    }
}

} // namespace pitwright
