#pragma once

#include "core/slopes/zoned_precedence.h"
#include "core/support/random.h"
#include "tests/support/deposits.h"
#include "tests/support/linear_program.h"

#include <fmt/format.h>

#include <cmath>
#include <map>

namespace pitwright {

/// A seeded model of cubes of 1, and the rule of width written out the slow way.
struct RandomSite {
    using Levels = std::vector<Bench>;

    int nx;
    int ny;
    int nz;
    int width;
    std::vector<int> values; ///< Only air is worth 0.
    Levels tops;

    /// With a few pods of ore, under uneven ground.
    RandomSite(Random& random, std::array<int, 3> counts, int cells)
        : nx(counts[0]), ny(counts[1]), nz(counts[2]), width(cells), values(nx * ny * nz) {
        const double tilt = random.chance(0.5) ? random.real(0, 0.3 * nz / nx) : 0;
        for (int column = 0; column < nx * ny; ++column) {
            tops.push_back(Bench(nz - int(tilt * (column % nx)) - int{random.chance(0.05)}));
            for (int z = 0; z < tops.back(); ++z) {
                values[z * nx * ny + column] = -random.integer(1, 4);
            }
        }
        for (int pod = 0; pod < 4; ++pod) {
            const std::array at{random.real(0.2, 0.8) * nx, random.real(0.2, 0.8) * (ny - 1),
                                random.real(0.2, 0.9) * nz};
            const double radius = random.real(0.8, 1 + nx / 7.0);
            forEachCell([&](int x, int y, int z) {
                if (isRock(x, y, z) && std::hypot(x - at[0], y - at[1], z - at[2]) < radius) {
                    values[cell(x, y, z)] = random.integer(1, 12 * nz);
                }
            });
        }
    }

    int cell(int x, int y, int z) const { return (z * ny + y) * nx + x; }
    bool isRock(int x, int y, int z) const {
        return x >= 0 && x < nx && y >= 0 && y < ny && z < tops[y * nx + x];
    }
    Levels nothing() const { return Levels(tops.size(), Bench(nz)); }

    void forEachCell(const std::function<void(int x, int y, int z)>& visit) const {
        for (int at = 0; at < nx * ny * nz; ++at) {
            visit(at % nx, at / nx % ny, at / nx / ny);
        }
    }

    Deposit deposit() const {
        ModelOptions options;
        options.grid.counts = {nx, ny, nz};
        return depositOfText(fmt::format("{}\n", fmt::join(values, "\n")), options);
    }

    /// At 45 degrees, with the true cone.
    Scenario scenario() const {
        Scenario made;
        made.slopes.benches = Slopes::allBenches;
        made.limits.minWidth = width;
        return made;
    }

    int valueOf(const Levels& floors) const {
        int sum = 0;
        forEachCell([&](int x, int y, int z) {
            sum += z >= floors[y * nx + x] ? values[cell(x, y, z)] : 0;
        });
        return sum;
    }

    /// By column: one above the highest cell that is added to `before` and lies in no square; or 0.
    Levels aboveNarrow(const Levels& floors, const Levels& before) const {
        const auto isAdded = [&](int x, int y, int z) {
            return z >= floors[y * nx + x] && z < before[y * nx + x];
        };
        const auto isOpen = [&](int west, int south, int z) {
            for (int at = 0; at < width * width; ++at) {
                const int x = west + at % width;
                const int y = south + at / width;
                if (isRock(x, y, z) && !isAdded(x, y, z)) {
                    return false;
                }
            }
            return true;
        };
        Levels above(floors.size());
        forEachCell([&](int x, int y, int z) {
            bool isCovered = !isRock(x, y, z) || !isAdded(x, y, z);
            for (int at = 0; at < width * width && !isCovered; ++at) {
                isCovered = isOpen(x - at % width, y - at / width, z);
            }
            if (!isCovered) {
                above[y * nx + x] = Bench(z + 1);
            }
        });
        return above;
    }

    bool isWide(const Levels& floors, const Levels& before) const {
        return std::ranges::max(aboveNarrow(floors, before)) == 0;
    }

    /// The fewest benches by which one column's floor may lie below another's, at 45 degrees.
    int riseBetween(int one, int other) const {
        return int(std::ceil(std::hypot(one % nx - other % nx, one / nx - other / nx) - 1e-9));
    }

    /// Its largest part that obeys the slopes.
    Levels withinSlopes(Levels floors) const {
        const Levels given = floors;
        for (int one = 0; one < nx * ny; ++one) {
            for (int other = 0; other < nx * ny; ++other) {
                floors[one] = std::max(floors[one], Bench(given[other] - riseBetween(one, other)));
            }
        }
        return floors;
    }

    Levels trimmed(Levels floors) const {
        while (!isWide(floors, nothing())) {
            std::ranges::transform(floors, aboveNarrow(floors, nothing()), floors.begin(),
                                   std::ranges::max);
            floors = withinSlopes(floors);
        }
        return floors;
    }

    /// By integer programming, with a variable for each cell and for each square.
    double optimum() const {
        LinearProgram program;
        for (const int value : values) {
            program.addVariable(value, 0, 1);
        }
        const auto need = [&](int tail, int head) {
            program.addRow({{tail, 1}, {head, -1}}, -HUGE_VAL, 0);
        };
        std::map<std::array<int, 3>, int> squares;
        const auto squareAt = [&](int west, int south, int z) {
            const auto [entry, isNew] = squares.try_emplace({west, south, z});
            if (isNew) {
                entry->second = program.addVariable(0, 0, 1);
                for (int at = 0; at < width * width; ++at) {
                    if (isRock(west + at % width, south + at / width, z)) {
                        need(entry->second, cell(west + at % width, south + at / width, z));
                    }
                }
            }
            return entry->second;
        };
        const int rows = std::min(width, ny);
        forEachCell([&](int x, int y, int z) {
            for (int other = 0; other < nx * ny; ++other) {
                const int rise = std::max(riseBetween(y * nx + x, other), 1);
                // In a section, the shortest steps imply the rest.
                if (z + rise < nz && (ny > 1 || rise == 1)) {
                    need(cell(x, y, z), cell(other % nx, other / nx, z + rise));
                }
            }
            LinearProgram::Terms cover{{cell(x, y, z), 1}};
            for (int at = 0; at < width * rows && isRock(x, y, z); ++at) {
                cover.emplace_back(squareAt(x - at % width, y - at / width, z), -1);
            }
            program.addRow(cover, -HUGE_VAL, isRock(x, y, z) ? 0 : 1);
        });
        return program.maximum(true).value();
    }
};

} // namespace pitwright
