#include "tests/support/random_problems.h"

#include <cmath>
#include <numeric>

namespace pitwright {

RandomDigraph::RandomDigraph(Random& random, int mostVertices) {
    const auto count = static_cast<Vertex>(random.integer(1, mostVertices));
    const Amount size = random.chance(0.5) ? 3 : 1000;
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        values.push_back(random.chance(0.2) ? 0 : random.integer(-size, size));
    }
    if (random.chance(0.2)) {
        values.front() -= std::accumulate(values.begin(), values.end(), Amount{0});
    }
    const bool acyclic = random.chance(0.5);
    for (Vertex arc = random.integer<Vertex>(0, 3 * count); arc > 0; --arc) {
        const Vertex tail = random.integer<Vertex>(0, count - 1);
        arcs.push_back({tail, random.integer<Vertex>(acyclic ? tail : 0, count - 1)});
    }
}

Rosette randomRosette(Random& random) {
    if (random.chance(0.25)) {
        return Rosette(); // On cubes, 45 degrees puts centres right on the cone's boundary.
    }
    std::vector<Rosette::Entry> entries;
    for (int entry = random.integer(0, 3); entry >= 0; --entry) {
        entries.push_back({{90 * entry + random.real(0, 89)}, {random.real(22, 75)}});
    }
    return Rosette(entries);
}

RandomPitProblem::RandomPitProblem(Random& random, int mostCellsAlong)
    : grid{random.integer(1, mostCellsAlong), random.integer(1, mostCellsAlong),
           random.integer(1, mostCellsAlong)},
      rosette(randomRosette(random)), benches(random.integer(1, grid.nz + 1)) {
    if (random.chance(0.5)) {
        grid.blockSize = {random.real(5, 25), random.real(5, 25), random.real(5, 20)};
    }
    if (random.chance(0.3)) {
        grid.rotation = {random.real(-180, 180)};
    }
    const double zeros = random.real(0, 0.5);
    const double ore = random.real(0.02, 0.4);
    const auto richest = static_cast<Amount>(6 / ore);
    for (std::size_t cell = 0; cell < grid.cellCount(); ++cell) {
        values.push_back(random.chance(zeros) ? 0
                         : random.chance(ore) ? random.integer<Amount>(1, richest)
                                              : -random.integer<Amount>(1, 4));
    }
}

BlockValues blockValuesOf(std::span<const Amount> values) {
    LargeArray<double> money;
    for (const Amount value : values) {
        money.append(static_cast<double>(value));
    }
    return BlockValues(shared(std::move(money)));
}

std::vector<Arc> arcsByDefinition(const Grid& grid, const Rosette& rosette, int benches) {
    std::vector<Arc> arcs;
    for (Vertex from = 0; from < grid.columnCount(); ++from) {
        for (Vertex to = 0; to < grid.columnCount(); ++to) {
            const Point tail = grid.centre(grid.indexOf(from));
            const Point head = grid.centre(grid.indexOf(to));
            const double run = std::hypot(head.x - tail.x, head.y - tail.y);
            const Degrees angle =
                rosette.angleAt(Degrees::fromRadians(std::atan2(head.x - tail.x, head.y - tail.y)));
            for (int rise = 1; rise <= benches && rise < grid.nz; ++rise) {
                const double radius = rise * grid.blockSize.z / std::tan(angle.radians());
                for (int z = 0; z + rise < grid.nz && run <= radius * (1 + 1e-9); ++z) {
                    arcs.push_back({static_cast<Vertex>(grid.cell(from, z)),
                                    static_cast<Vertex>(grid.cell(to, z + rise))});
                }
            }
        }
    }
    return arcs;
}

SlopeField randomField(Random& random, const Grid& grid) {
    SlopeField field{{}, LargeArray<std::uint8_t>(grid.cellCount())};
    const int count = random.chance(0.8) ? random.integer(2, 4) : random.integer(7, 12);
    const bool turns = random.chance(0.5);
    for (int index = 0; index < count; ++index) {
        const Rosette plain(Degrees{5.0 * random.integer(6, 14)});
        field.rosettes.push_back(turns ? randomRosette(random) : plain);
    }
    const int kind = random.integer(0, 4);
    const int size = random.integer(2, 9);
    for (std::size_t cell = 0; cell < grid.cellCount(); ++cell) {
        const auto [x, y, z] = grid.indexOf(cell);
        const std::array places{z / size, x / size, (x + y / 2 + z) / size,
                                x / size * 5 + y / size * 3 + z / size, random.integer(0, count)};
        field.rosetteOfCell[cell] = static_cast<std::uint8_t>(places[kind] % count);
    }
    return field;
}

SlopeField copyOf(const SlopeField& field) {
    return {field.rosettes, LargeArray<std::uint8_t>(std::span(field.rosetteOfCell))};
}

double runByDefinition(const Grid& grid, const SlopeField& field, Arc line) {
    const CellIndex from = grid.indexOf(line.tail);
    const CellIndex to = grid.indexOf(line.head);
    const int halves = 2 * (to.z - from.z);
    std::array<int, SlopeField::maxRosettes> halvesIn{};
    for (int half = 0; half < halves; ++half) {
        const auto at = [&](int start, int end) {
            return start + static_cast<int>(std::round((end - start) * (half + 0.5) / halves));
        };
        ++halvesIn[field.rosetteOfCell[grid.cell(at(from.x, to.x), at(from.y, to.y),
                                                 at(from.z, to.z))]];
    }
    const Degrees azimuth = grid.azimuth(to.x - from.x, to.y - from.y);
    double run = 0;
    for (std::size_t rosette = 0; rosette < field.rosettes.size(); ++rosette) {
        if (halvesIn[rosette] > 0) {
            run += halvesIn[rosette] * grid.blockSize.z / 2 /
                   std::tan(field.rosettes[rosette].angleAt(azimuth).radians());
        }
    }
    return run;
}

std::vector<Arc> arcsByDefinition(const Grid& grid, const SlopeField& field, int benches) {
    std::vector<Arc> arcs = arcsByDefinition(grid, Rosette(field.flattest()), benches);
    std::erase_if(arcs, [&](Arc arc) {
        const CellIndex from = grid.indexOf(arc.tail);
        const CellIndex to = grid.indexOf(arc.head);
        return grid.distance(to.x - from.x, to.y - from.y) >
               runByDefinition(grid, field, arc) * (1 + 1e-9);
    });
    return arcs;
}

std::vector<bool> cellsAbove(const Grid& grid, std::span<const Bench> floors) {
    std::vector<bool> cells(grid.cellCount());
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        cells[cell] = grid.indexOf(cell).z >= floors[cell % grid.columnCount()];
    }
    return cells;
}

} // namespace pitwright
