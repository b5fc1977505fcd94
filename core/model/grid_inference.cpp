#include "core/model/grid_inference.h"

#include "core/model/axis_fit.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

using Positions = std::array<std::span<const double>, 3>;
using Axes = std::array<Axis, 3>;

constexpr std::array axisNames{'x', 'y', 'z'};

std::optional<double> component(const std::optional<Point>& point, std::size_t axis) {
    if (!point) {
        return std::nullopt;
    }
    return std::array{point->x, point->y, point->z}[axis];
}

Axes fitAxes(BlockModel& model, const Positions& positions, const GridHints& hints) {
    std::array<std::vector<Station>, 3> stations;
    std::array<std::optional<double>, 3> sizes;
    tbb::parallel_for(std::size_t{0}, std::size_t{3}, [&](std::size_t axis) {
        stations[axis] = distinctCoordinates(positions[axis]);
        sizes[axis] =
            hints.blockSize ? component(hints.blockSize, axis) : commonSpacing(stations[axis]);
    });
    const double standIn = sizes[0].value_or(sizes[1].value_or(sizes[2].value_or(1)));

    Axes axes;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (!sizes[axis]) {
            model.warnings.push_back(fmt::format(
                "All blocks have the same {0}, so their size along {0} is unknown and is taken as "
                "{1}. Give the block size to change it.",
                axisNames[axis], standIn));
        }
        axes[axis] =
            fitAxis(stations[axis], sizes[axis].value_or(standIn), component(hints.origin, axis));
        if (hints.counts) {
            axes[axis].count = (*hints.counts)[axis];
        }
    }
    return axes;
}

void requireRowsOnGrid(const BlockModel& model, const Positions& positions, const Axes& axes) {
    const Table& table = model.table;
    std::size_t strays = 0;
    std::size_t firstRow = 0;
    std::size_t firstAxis = 0;
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (!axes[axis].holds(positions[axis][row])) {
                if (strays++ == 0) {
                    firstRow = row;
                    firstAxis = axis;
                }
                break;
            }
        }
    }
    if (strays == 0) {
        return;
    }
    const Axis& axis = axes[firstAxis];
    const bool widespread = strays > 10 && strays * 10 > table.rowCount;
    throw Error({table.file, table.lines.lineOf(firstRow),
                 table.attributes[(*model.coordinateAttributes)[firstAxis]].name,
                 fmt::format("{}", positions[firstAxis][firstRow])},
                fmt::format("is not at a cell's centre: along {} the grid has {:.0f} cells of "
                            "{:.10g} from {:.12g}. Off the grid: {} of {}.{}",
                            axisNames[firstAxis], axis.count, axis.size, axis.origin,
                            counted(strays, "row"), grouped(static_cast<double>(table.rowCount)),
                            widespread ? " Check any block size or origin given. A rotated or "
                                         "sub-blocked model must be exported as regular, "
                                         "unrotated blocks."
                                       : ""));
}

/// Parents and their sub-blocks all lie on a lattice finer than either, where none touches another.
void requireNeighbours(const BlockModel& model) {
    const Grid& grid = model.grid;
    const std::size_t rows = model.table.rowCount;
    const std::array counts{grid.nx, grid.ny, grid.nz};
    const std::array<std::size_t, 3> strides{1, static_cast<std::size_t>(grid.nx),
                                             grid.columnCount()};
    const std::size_t enough = rows / 25;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        std::size_t touching = 0;
        for (std::size_t row = 0; row < rows && touching < enough; ++row) {
            const std::size_t cell = model.cellOf(row);
            const bool atEdge =
                static_cast<int>(cell / strides[axis] % counts[axis]) + 1 == counts[axis];
            touching += !atEdge && model.isListed(cell + strides[axis]) ? 1 : 0;
        }
        if (counts[axis] > 1 && touching < enough) {
            throw Error(Error::Kind::needsModelOption, {model.table.file},
                        fmt::format("the centroids fit cells of {} x {} x {}, but hardly any "
                                    "block touches another along {}, as in a sub-blocked model. "
                                    "Export it as regular blocks or, if that size is right, give "
                                    "it with --block-size",
                                    grid.blockSize.x, grid.blockSize.y, grid.blockSize.z,
                                    axisNames[axis]));
        }
    }
}

/// The row that lies farthest from the middle, measured against the bulk of the rows.
std::size_t mostRemoteRow(const Positions& positions) {
    std::size_t remotest = 0;
    double farthest = -1;
    for (const auto& along : positions) {
        std::vector<double> sorted(along.begin(), along.end());
        const auto middle = sorted.begin() + static_cast<std::ptrdiff_t>(sorted.size() / 2);
        std::ranges::nth_element(sorted, middle);
        for (std::size_t row = 0; row < along.size(); ++row) {
            if (const double distance = std::abs(along[row] - *middle); distance > farthest) {
                farthest = distance;
                remotest = row;
            }
        }
    }
    return remotest;
}

} // namespace

Grid GridHints::grid() const {
    const auto [nx, ny, nz] = counts.value_or(std::array{1, 1, 1});
    return {nx, ny, nz, blockSize.value_or(Point{1, 1, 1}), origin.value_or(Point{})};
}

void requireModestGrid(const Table& table, const std::array<double, 3>& counts,
                       const Positions& positions) {
    constexpr double alwaysAffordable = 4e6;
    constexpr double mostCellsPerRow = 200;
    const double cells = counts[0] * counts[1] * counts[2];
    const double allowed = std::clamp(mostCellsPerRow * static_cast<double>(table.rowCount),
                                      alwaysAffordable, static_cast<double>(Grid::maxCells));
    if (cells <= allowed && std::max(counts[0], counts[1]) <= Grid::maxCellsAlongSide &&
        counts[2] <= Grid::maxBenches) {
        return;
    }
    const std::size_t row = mostRemoteRow(positions);
    throw Error(table.locate(row),
                fmt::format("the block at {}, {}, {} is far from the others: {} would need a grid "
                            "of {:.0f} x {:.0f} x {:.0f} cells",
                            positions[0][row], positions[1][row], positions[2][row],
                            counted(table.rowCount, "row"), counts[0], counts[1], counts[2]));
}

void fitGridToCentroids(BlockModel& model, const GridHints& hints) {
    Positions positions;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        positions[axis] = *model.table.requireNumbers(model.coordinateAttributes.value()[axis]);
    }
    const Axes axes = fitAxes(model, positions, hints);
    requireRowsOnGrid(model, positions, axes);
    if (!hints.counts) {
        requireModestGrid(model.table, {axes[0].count, axes[1].count, axes[2].count}, positions);
    }

    model.grid = {.nx = static_cast<int>(axes[0].count),
                  .ny = static_cast<int>(axes[1].count),
                  .nz = static_cast<int>(axes[2].count),
                  .blockSize = {axes[0].size, axes[1].size, axes[2].size},
                  .origin = {axes[0].origin, axes[1].origin, axes[2].origin}};
    try {
        model.grid.requireValid();
    } catch (const Error& invalid) {
        throw Error({model.table.file}, invalid.what());
    }
    LargeArray<std::uint32_t> cellOfRow(model.table.rowCount);
    tbb::parallel_for(std::size_t{0}, cellOfRow.size(), [&](std::size_t row) {
        cellOfRow[row] = static_cast<std::uint32_t>(
            model.grid.cell(axes[0].cellAt(positions[0][row]), axes[1].cellAt(positions[1][row]),
                            axes[2].cellAt(positions[2][row])));
    });
    model.placeRows(std::move(cellOfRow));
    if (!hints.blockSize) {
        requireNeighbours(model);
    }
}

} // namespace pitwright
