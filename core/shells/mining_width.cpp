#include "core/shells/mining_width.h"

#include <tbb/parallel_for.h>

#include <cmath>

namespace pitwright {
namespace {

/// One row of a disc, in cells from the corner of its box.
struct Chord {
    int from = 0;
    int to = 0;
};

std::vector<Chord> discOf(const Grid& grid, double width) {
    const auto cellsAcross = [&](double size, int count) {
        // A section has no thickness to be narrow in.
        return count == 1 ? 1
                          : static_cast<int>(
                                std::clamp<double>(std::ceil(width / size - 1e-6), 1, count + 1));
    };
    const int across = cellsAcross(grid.blockSize.x, grid.nx);
    const int rows = cellsAcross(grid.blockSize.y, grid.ny);
    std::vector<Chord> chords;
    for (int row = 0; row < rows; ++row) {
        const double half = across / 2.0 * std::sqrt(1 - std::pow((2 * row + 1.0) / rows - 1, 2));
        const int from =
            std::min(static_cast<int>(std::ceil(across / 2.0 - half - 0.5)), (across - 1) / 2);
        chords.push_back({from, across - from});
    }
    return chords;
}

/// By column: whether some disc that lies wholly in `room` covers it.
std::vector<bool> coveredBy(const std::vector<Chord>& disc, const Grid& grid,
                            const std::vector<bool>& room) {
    const int rows = static_cast<int>(disc.size());
    const int across = disc.front().from + disc.front().to;
    std::vector<int> roomAhead(room.size());
    for (std::size_t column = room.size(); column-- > 0;) {
        roomAhead[column] = !room[column]                 ? 0
                            : (column + 1) % grid.nx == 0 ? 1
                                                          : roomAhead[column + 1] + 1;
    }
    std::vector<int> coverAhead(room.size());
    for (int y = 0; y + rows <= grid.ny; ++y) {
        for (int x = 0; x + across <= grid.nx; ++x) {
            int row = 0;
            while (row < rows && roomAhead[grid.column(x + disc[row].from, y + row)] >=
                                     disc[row].to - disc[row].from) {
                ++row;
            }
            if (row == rows) {
                for (int fitted = 0; fitted < rows; ++fitted) {
                    int& ahead = coverAhead[grid.column(x + disc[fitted].from, y + fitted)];
                    ahead = std::max(ahead, disc[fitted].to - disc[fitted].from);
                }
            }
        }
    }
    std::vector<bool> covered(room.size());
    for (int left = 0, column = 0; column < std::ssize(room); ++column) {
        left = std::max(left - 1, coverAhead[column]);
        covered[column] = left > 0;
    }
    return covered;
}

struct BenchCheck {
    NarrowPlace place;
    std::vector<std::size_t> columns;
};

/// Shell numbers above `after`, up to `last`, are the pushback's.
void checkBench(const Grid& grid, const Ground& ground, const Shells& shells,
                const std::vector<Chord>& disc, std::size_t after, std::size_t last,
                BenchCheck& check) {
    const int z = check.place.bench;
    std::vector<bool> room(grid.columnCount());
    check.place.isBottom = true;
    for (std::size_t column = 0; column < room.size(); ++column) {
        const std::size_t number = shells.numberOfCell[grid.cell(column, z)];
        const bool isRock = z < ground.top[column];
        room[column] = isRock ? number > after && number <= last : !ground.isEmpty(column);
        check.place.isBottom = check.place.isBottom && !(isRock && number > 0 && number <= after);
        if (isRock && room[column]) {
            check.columns.push_back(column);
        }
    }
    const std::vector<bool> covered = check.columns.empty() ? room : coveredBy(disc, grid, room);
    std::erase_if(check.columns, [&](std::size_t column) {
        const CellIndex at = grid.indexOf(column);
        const auto isCovered = [&](int dx, int dy) {
            return grid.hasColumn(at.x + dx, at.y + dy) &&
                   covered[grid.column(at.x + dx, at.y + dy)];
        };
        return isCovered(0, 0) || isCovered(-1, 0) || isCovered(1, 0) || isCovered(0, -1) ||
               isCovered(0, 1);
    });
}

} // namespace

NarrowRock findNarrowRock(const Grid& grid, const Ground& ground, const Shells& shells,
                          std::span<const std::size_t> pushbacks, double width) {
    const std::vector<Chord> disc = discOf(grid, width);
    std::vector<BenchCheck> checks;
    for (std::size_t pushback = 0; pushback < pushbacks.size(); ++pushback) {
        for (int z = grid.nz - 1,
                 lowest = std::ranges::min(shells.list[pushbacks[pushback]].pit.floors);
             z >= lowest; --z) {
            checks.push_back({{pushback, z}});
        }
    }
    tbb::parallel_for(std::size_t{0}, checks.size(), [&](std::size_t index) {
        const std::size_t pushback = checks[index].place.pushback;
        checkBench(grid, ground, shells, disc, pushback == 0 ? 0 : pushbacks[pushback - 1] + 1,
                   pushbacks[pushback] + 1, checks[index]);
    });
    NarrowRock narrow;
    for (auto& [place, columns] : checks) {
        if (!columns.empty()) {
            narrow.cells.resize(grid.cellCount());
            for (const std::size_t column : columns) {
                narrow.cells[grid.cell(column, place.bench)] = true;
            }
            place.cells = columns.size();
            place.example =
                grid.centre(grid.indexOf(grid.cell(columns[columns.size() / 2], place.bench)));
            narrow.places.push_back(place);
        }
    }
    return narrow;
}

} // namespace pitwright
