#include "core/exports/pit_figures.h"

#include "core/exports/excavation_exports.h"
#include "core/exports/plot.h"
#include "core/model/level_surface.h"
#include "core/pit/outlines.h"
#include "core/support/text.h"

#include <cmath>

namespace pitwright {
namespace {

using Span = Plot::Span;

/// The middle one of the deepest columns.
CellIndex deepestColumn(const Deposit& deposit, const Pit& pit) {
    std::vector<std::size_t> deepest;
    int lowest = Grid::maxBenches;
    for (std::size_t column = 0; column < pit.floors.size(); ++column) {
        const int floor = std::max(pit.floors[column], deposit.ground.base[column]);
        if (floor < deposit.ground.top[column] && floor <= lowest) {
            if (floor < lowest) {
                deepest.clear();
            }
            deepest.push_back(column);
            lowest = floor;
        }
    }
    return deposit.model().grid.indexOf(deepest.empty() ? 0 : deepest[deepest.size() / 2]);
}

void addElevationKey(Figure& figure, Span elevations, double left, const std::string& title) {
    Plot bar(figure, {left + 55, left + 71}, {40, 240}, {0, 1}, elevations);
    bar.yAxis(title, Plot::Ticks::positions);
    constexpr int steps = 40;
    for (int step = 0; step < steps; ++step) {
        bar.fill({bar.box({0, 1},
                          {elevations.from + elevations.length() * step / steps, elevations.to})},
                 rampColour((step + 0.5) / steps));
    }
    const double x = left + 63;
    bar.fill({{{x, 278}, {x + 8, 304}, {x, 298}, {x - 8, 304}}}, ink::dark);
    figure.labels.push_back({{x, 268}, "N", Figure::Label::middle});
}

/// The walls of a schedule's many periods would hide the pit.
std::vector<const Pit*> pushbacksOf(const Excavation& excavation) {
    if (excavation.kind == Excavation::Kind::period) {
        return {};
    }
    return excavation.otherWalls;
}

bool hasNarrowRock(const Excavation& excavation) {
    return excavation.narrow != nullptr && !excavation.narrow->cells.empty();
}

std::vector<Ring> narrowColumnsOf(const Grid& grid, const NarrowRock& narrow) {
    std::vector<std::uint8_t> marked(grid.columnCount());
    for (std::size_t cell = 0; cell < narrow.cells.size(); ++cell) {
        if (narrow.cells[cell]) {
            marked[cell % marked.size()] = 1;
        }
    }
    std::vector<Ring> rings;
    for (const BoundaryRing& boundary : traceBoundaries(marked, grid.nx, grid.ny)) {
        rings.push_back(steppedRing(grid, boundary, 0));
    }
    return rings;
}

/// Sutherland and Hodgman's method, since a lease may reach far beyond the model.
Polygon clippedTo(const std::pair<Point, Point>& box, Polygon polygon) {
    for (int side = 0; side < 4; ++side) {
        const auto axis = side % 2 == 0 ? &Point::x : &Point::y;
        const auto depthOf = [&](const Point& at) {
            return side < 2 ? at.*axis - box.first.*axis : box.second.*axis - at.*axis;
        };
        Polygon kept;
        for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
            const Point& from = polygon[corner];
            const Point& to = polygon[(corner + 1) % polygon.size()];
            if (depthOf(from) >= 0) {
                kept.push_back(from);
            }
            if ((depthOf(from) >= 0) != (depthOf(to) >= 0)) {
                const double share = depthOf(from) / (depthOf(from) - depthOf(to));
                kept.push_back({std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)});
            }
        }
        polygon = std::move(kept);
    }
    return polygon;
}

Figure planOf(const Excavation& excavation, CellIndex deepest) {
    const Deposit& deposit = *excavation.deposit;
    const Pit& pit = excavation.pit;
    const Grid& grid = deposit.model().grid;
    const std::string unit = lengthUnitOf(deposit.model());
    const Outlines outlines =
        outlinesOf(deposit.model(), deposit.ground, pit, OutlineStyle::smooth);
    const auto [low, high] = grid.extent();
    const std::pair extent{low, high};
    const double scale = std::min(660 / (high.x - low.x), 520 / (high.y - low.y));
    const double width = (high.x - low.x) * scale;
    const double height = (high.y - low.y) * scale;
    const double left = 80 + (660 - width) / 2;
    Figure figure{"Plan", std::max(height + 80, 320.0)};
    Plot plot(figure, {left, left + width}, {36, 36 + height}, {low.x, high.x}, {low.y, high.y});
    const auto place = [&](double x, double y) {
        const Point at = grid.toWorld(x, y, 0);
        return plot.at(at.x, at.y);
    };
    figure.shapes.push_back(
        {{{place(0, 0), place(grid.nx, 0), place(grid.nx, grid.ny), place(0, grid.ny)}},
         Colour{246, 244, 239},
         ink::waste});
    plot.xAxis("Easting, " + unit, Plot::Ticks::positions);
    plot.yAxis("Northing, " + unit, Plot::Ticks::positions);
    const Span floors{outlines.benches.back().elevation, outlines.benches.front().elevation};
    for (const BenchOutline& bench : outlines.benches) {
        const Colour colour =
            rampColour((bench.elevation - floors.from) / std::max(floors.length(), 1e-9));
        figure.shapes.push_back(
            {plot.pathsOf(bench.rings), colour, mix(colour, ink::dark, 0.5), 0.6});
    }
    figure.shapes.push_back({plot.pathsOf(outlines.rim), std::nullopt, ink::dark, 1.6});
    for (const Pit* pushback : pushbacksOf(excavation)) {
        figure.shapes.push_back(
            {plot.pathsOf(
                 outlinesOf(deposit.model(), deposit.ground, *pushback, OutlineStyle::smooth).rim),
             std::nullopt, ink::white, 1.6});
    }
    if (hasNarrowRock(excavation)) {
        figure.shapes.push_back({plot.pathsOf(narrowColumnsOf(grid, *excavation.narrow)),
                                 std::nullopt, ink::narrow, 1.4});
        plot.key("Too narrow", ink::narrow);
    }
    for (const LimitArea& area : excavation.scenario.limits.areas) {
        for (const Polygon& hole : area.holes) {
            if (const Polygon ring = clippedTo(extent, hole); !ring.empty()) {
                figure.shapes.push_back(
                    {plot.pathsOf({ring}), std::nullopt, limitInk(area.kind), 1});
            }
        }
        const Polygon shown = clippedTo(extent, area.polygon);
        if (!shown.empty()) {
            figure.shapes.push_back({plot.pathsOf({shown}), std::nullopt, limitInk(area.kind), 2});
            const Figure::Position at = plot.at(shown.front().x, shown.front().y);
            figure.labels.push_back({{at[0] + 4, at[1] - 9}, area.name});
        }
    }
    const auto addTrace = [&](Figure::Position from, Figure::Position to, const std::string& name) {
        plot.stroke({from, to}, ink::ore, 1.2);
        for (const auto& [share, mark] : {std::pair{0.025, ""}, {0.975, "′"}}) {
            figure.labels.push_back({{std::lerp(from[0], to[0], share) + (name == "B" ? 5 : -4),
                                      std::lerp(from[1], to[1], share) - (name == "A" ? 9 : 0)},
                                     name + mark});
        }
    };
    addTrace(place(0, deepest.y + 0.5), place(grid.nx, deepest.y + 0.5), "A");
    addTrace(place(deepest.x + 0.5, 0), place(deepest.x + 0.5, grid.ny), "B");
    addElevationKey(figure, floors, left + width + 30, "Bench floor, " + unit);
    return figure;
}

/// Boxes round the runs of cells that pass `test`, bench by bench.
template <class Test>
std::vector<Figure::Path> runsOf(const Plot& plot, const Grid& grid, int count, double size,
                                 Test test) {
    std::vector<Figure::Path> runs;
    for (int z = 0; z < grid.nz; ++z) {
        for (int along = 0; along < count; ++along) {
            const int first = along;
            while (along < count && test(along, z)) {
                ++along;
            }
            if (along > first) {
                runs.push_back(plot.box({first * size, along * size},
                                        {grid.floorElevation(z), grid.floorElevation(z + 1)}));
            }
        }
    }
    return runs;
}

Figure sectionOf(const Excavation& excavation, CellIndex through, bool alongX) {
    const Deposit& deposit = *excavation.deposit;
    const Pit& pit = excavation.pit;
    const BlockModel& model = deposit.model();
    const Grid& grid = model.grid;
    const int count = alongX ? grid.nx : grid.ny;
    const double size = alongX ? grid.blockSize.x : grid.blockSize.y;
    const auto columnAt = [&](int along) {
        return alongX ? grid.column(along, through.y) : grid.column(through.x, along);
    };
    const Span levels{grid.origin.z, grid.floorElevation(grid.nz)};
    const double scale = std::min(800 / (count * size), 400 / levels.length());
    const double height = levels.length() * scale;
    const std::string name = alongX ? "A" : "B";
    Figure figure{"Section " + name + "–" + name +
                      (model.blockSizeIsAssumed ? "′" : "′, at true scale"),
                  height + 80};
    Plot plot(figure, {80, 80 + count * size * scale}, {36, 36 + height}, {0, count * size},
              levels);
    plot.xAxis("Distance from " + name + ", " + lengthUnitOf(model), Plot::Ticks::positions);
    plot.yAxis("Elevation, " + lengthUnitOf(model), Plot::Ticks::positions);
    Plot keys(figure, {80, 880}, {36, 36}, {}, {});
    for (const bool isMined : {false, true}) {
        for (const bool pays : {false, true}) {
            const Colour colour = mix(pays ? ink::ore : ink::waste, ink::white, isMined ? 0 : 0.68);
            plot.fill(runsOf(plot, grid, count, size,
                             [&](int along, int z) {
                                 const std::size_t column = columnAt(along);
                                 const std::size_t cell = grid.cell(column, z);
                                 return z < deposit.ground.top[column] && model.isRock(cell) &&
                                        pit.takes(grid, column, z) == isMined &&
                                        (deposit.values.money()[cell] > 0) == pays;
                             }),
                      colour);
            keys.key(std::string(isMined ? "Mined" : "Left") + (pays ? ", pays" : ", costs"),
                     colour);
        }
    }
    if (hasNarrowRock(excavation)) {
        plot.fill(runsOf(plot, grid, count, size,
                         [&](int along, int z) {
                             return excavation.narrow->cells[grid.cell(columnAt(along), z)];
                         }),
                  ink::narrow);
        keys.key("Too narrow", ink::narrow);
    }
    const auto lineOf = [&](const Pit& one) {
        Figure::Path line;
        for (int along = 0; along < count; ++along) {
            if (const std::size_t column = columnAt(along); !deposit.ground.isEmpty(column)) {
                const double floor = grid.floorElevation(std::clamp(
                    one.floors[column], deposit.ground.base[column], deposit.ground.top[column]));
                line.insert(line.end(),
                            {plot.at(along * size, floor), plot.at((along + 1) * size, floor)});
            }
        }
        return line;
    };
    for (const Pit* pushback : pushbacksOf(excavation)) {
        plot.stroke(lineOf(*pushback), ink::accent, 1.5);
    }
    plot.stroke(lineOf(pit), ink::dark, 1.5);
    return figure;
}

Figure benchCharts(const Deposit& deposit, const Reserves& reserves) {
    const Grid& grid = deposit.model().grid;
    const auto& benches = reserves.byBench;
    const Span levels{benches.back().elevation, benches.front().elevation + grid.blockSize.z};
    double heaviest = 0;
    double running = 0;
    Span money;
    for (const ReserveLine& bench : benches) {
        heaviest = std::max(heaviest, bench.tally.tonnes());
        running += bench.tally.value();
        money = {std::min({money.from, running, bench.tally.value()}),
                 std::max({money.to, running, bench.tally.value()})};
    }
    Figure figure{"Rock and value by bench", 380};
    const Span left{80, 430};
    const Span right{520, 870};
    Plot rock(figure, left, {36, 336}, roundSpanAcross({0, heaviest}, left), levels);
    Plot value(figure, right, {36, 336}, roundSpanAcross(money, right), levels);
    rock.xAxis(deposit.valuation.inputs().hasTonnes ? "Tonnes" : "Volume", Plot::Ticks::amounts);
    value.xAxis("Value", Plot::Ticks::amounts);
    for (Plot* plot : {&rock, &value}) {
        plot->yAxis("Elevation, " + lengthUnitOf(deposit.model()), Plot::Ticks::positions);
    }
    running = 0;
    Figure::Path total{value.at(0, levels.to)};
    for (const auto& [name, tally, elevation] : benches) {
        const Span bar{elevation + 0.08 * grid.blockSize.z, elevation + 0.92 * grid.blockSize.z};
        rock.fill({rock.box({0, tally.oreTonnes}, bar)}, ink::ore);
        rock.fill({rock.box({tally.oreTonnes, tally.tonnes()}, bar)}, ink::waste);
        value.fill({value.box({0, tally.value()}, bar)}, ink::accent);
        running += tally.value();
        total.push_back(value.at(running, elevation));
    }
    value.stroke(std::move(total), ink::dark, 1.8);
    rock.key("Waste", ink::waste);
    rock.key("Ore", ink::ore);
    value.key("Sum from the top", ink::dark);
    value.key("Bench", ink::accent);
    return figure;
}

} // namespace

std::string lengthUnitOf(const BlockModel& model) {
    return model.blockSizeIsAssumed ? "blocks" : model.lengthUnit == LengthUnit::feet ? "ft" : "m";
}

std::vector<Figure> figuresOf(const Excavation& excavation, const Reserves& reserves) {
    if (!excavation.model().hasPositions || reserves.byBench.empty()) {
        return {};
    }
    const CellIndex deepest = deepestColumn(*excavation.deposit, excavation.pit);
    return {planOf(excavation, deepest), sectionOf(excavation, deepest, true),
            sectionOf(excavation, deepest, false), benchCharts(*excavation.deposit, reserves)};
}

} // namespace pitwright
