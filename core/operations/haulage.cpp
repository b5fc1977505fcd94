#include "core/operations/haulage.h"

#include "core/pit/mined_shares.h"
#include "core/selection/min_cost_flow.h"

#include <cmath>

namespace pitwright {
namespace {

/// Each bench to each dump, for one tonne.
std::vector<Haul> routesOf(const HaulPlan& plan, const HaulageSettings& settings) {
    std::vector<Haul> routes;
    for (std::size_t bench = 0; bench < plan.benches.size(); ++bench) {
        for (std::size_t dump = 0; dump < plan.dumps.size(); ++dump) {
            const Point& from = plan.benches[bench].centre;
            const Point& to = plan.dumps[dump].place;
            const double distance = std::hypot(to.x - from.x, to.y - from.y);
            const double lift = std::max(to.z - from.z, 0.0);
            routes.push_back({bench, dump, distance, lift, 1,
                              distance * settings.distanceCost + lift * settings.liftCost});
        }
    }
    return routes;
}

/// The benches, the dumps, and a last vertex that fills the room that is left over.
FlowProblem flowProblemOf(const HaulPlan& plan, const std::vector<Haul>& routes) {
    constexpr double allTonnes = 1e10;
    constexpr double dearest = 1e6;
    const double greatestCost = std::max(std::ranges::max(routes, {}, &Haul::cost).cost, 1e-300);
    FlowProblem problem;
    Amount spare = 0;
    for (const WasteBench& bench : plan.benches) {
        spare -= problem.supplies.emplace_back(
            static_cast<Amount>(bench.tonnes / plan.tonnes * allTonnes));
    }
    for (const Dump& dump : plan.dumps) {
        spare -= problem.supplies.emplace_back(-static_cast<Amount>(
            std::ceil(std::min(dump.capacity / plan.tonnes, 1.0) * allTonnes)));
    }
    const auto firstDump = static_cast<Vertex>(plan.benches.size());
    const auto filler = static_cast<Vertex>(problem.supplies.size());
    problem.supplies.push_back(spare);
    for (const Haul& route : routes) {
        problem.arcs.push_back({static_cast<Vertex>(route.bench),
                                static_cast<Vertex>(firstDump + route.dump),
                                std::llround(route.cost / greatestCost * dearest)});
    }
    for (Vertex dump = firstDump; dump < filler; ++dump) {
        problem.arcs.push_back({filler, dump});
    }
    return problem;
}

} // namespace

std::vector<WasteBench> wasteByBench(const Valuation& valuation, const Ground& ground,
                                     const Pit& pit) {
    const BlockModel& model = valuation.model();
    const Grid& grid = model.grid;
    if (!model.hasPositions) {
        throw Error(
            {model.sources.front()},
            "haulage needs the blocks' positions, and there is no .blocks file beside this");
    }
    std::vector<WasteBench> sums(grid.nz);
    const auto add = [&](std::size_t cell, double tonnes) {
        const CellIndex at = grid.indexOf(cell);
        sums[at.z].tonnes += tonnes;
        sums[at.z].centre.x += tonnes * (at.x + 0.5);
        sums[at.z].centre.y += tonnes * (at.y + 0.5);
    };
    forEachRockPiece(valuation, ground, pit, [&](const Piece& piece) {
        if (outcomeOf(valuation, piece).destination == 0) {
            add(piece.cell, tonnesOf(valuation, piece));
        }
    });
    std::vector<WasteBench> benches;
    for (int z = grid.nz - 1; z >= 0; --z) {
        if (const auto& [moment, tonnes] = sums[z]; tonnes > 0) {
            benches.push_back({grid.toWorld(moment.x / tonnes, moment.y / tonnes, z), tonnes});
        }
    }
    return benches;
}

Haul HaulPlan::totalTo(std::size_t dump) const {
    Haul total{.dump = dump};
    for (const Haul& haul : hauls) {
        total.tonnes += haul.dump == dump ? haul.tonnes : 0;
        total.cost += haul.dump == dump ? haul.cost : 0;
    }
    return total;
}

std::optional<HaulPlan> planHaulage(std::vector<WasteBench> benches,
                                    const HaulageSettings& settings, const Progress& progress) {
    settings.check();
    if (settings.dumps.empty()) {
        throw Error::badSetting("there are no dumps");
    }
    HaulPlan plan{std::move(benches), settings.dumps};
    double room = 0;
    std::ranges::for_each(plan.dumps, [&](const Dump& dump) { room += dump.capacity; });
    std::ranges::for_each(plan.benches,
                          [&](const WasteBench& bench) { plan.tonnes += bench.tonnes; });
    if (plan.tonnes > room * (1 + 1e-12) || plan.benches.empty()) {
        plan.shortfall = std::max(plan.tonnes - room, 0.0);
        return plan;
    }
    const std::vector<Haul> routes = routesOf(plan, settings);
    const FlowProblem problem = flowProblemOf(plan, routes);
    const auto solution = minCostFlow(problem, {}, progress);
    if (!solution) {
        return std::nullopt;
    }
    if (!solution->failure.empty() || !solution->verdict.proven()) {
        throw std::logic_error("the hauls failed their check: " + solution->failure +
                               solution->verdict.flaw);
    }
    for (std::size_t index = 0; index < routes.size(); ++index) {
        if (solution->flow[index] > 0) {
            Haul& haul = plan.hauls.emplace_back(routes[index]);
            haul.tonnes = plan.benches[haul.bench].tonnes * double(solution->flow[index]) /
                          double(problem.supplies[haul.bench]);
            haul.cost *= haul.tonnes;
            plan.cost += haul.cost;
        }
    }
    return plan;
}

} // namespace pitwright
