#include "core/model/inference/row_placement.h"

#include "core/model/inference/sub_block_overlap.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <mutex>

namespace pitwright {
namespace {

/// Drops a few rows that lie further from the rest than the rest are wide.
void dropRemoteStations(std::vector<Station>& stations, double size) {
    std::size_t rows = 0;
    for (const Station& station : stations) {
        rows += station.rows;
    }
    const std::size_t few = std::max<std::size_t>(rows / 100, rows > 20 ? 3 : 0);
    std::size_t first = 0;
    std::size_t last = stations.size() - 1;
    for (std::size_t outside = 0; (outside += stations[first].rows) <= few;) {
        ++first;
    }
    for (std::size_t outside = 0; (outside += stations[last].rows) <= few;) {
        --last;
    }
    const double gap = std::max(stations[last].coordinate - stations[first].coordinate, 20 * size);
    while (first > 0 && stations[first].coordinate - stations[first - 1].coordinate <= gap) {
        --first;
    }
    while (last + 1 < stations.size() &&
           stations[last + 1].coordinate - stations[last].coordinate <= gap) {
        ++last;
    }
    stations = {stations.begin() + std::ptrdiff_t(first),
                stations.begin() + std::ptrdiff_t(last + 1)};
}

} // namespace

bool isVastFor(std::size_t rows, const std::array<double, 3>& counts) {
    constexpr double alwaysAffordable = 4e6;
    constexpr double mostCellsPerRow = 200;
    const double allowed = std::clamp(mostCellsPerRow * static_cast<double>(rows), alwaysAffordable,
                                      static_cast<double>(Grid::maxCells));
    return !(counts[0] * counts[1] * counts[2] <= allowed) ||
           std::max(counts[0], counts[1]) > Grid::maxCellsAlongSide || counts[2] > Grid::maxBenches;
}

Placement::Placement(const Triple& centres, const std::optional<Triple>& sizes,
                     const std::array<AxisHints, 3>& hints)
    : centres_(centres), sizes_(sizes) {
    std::array<std::vector<Station>, 3> stations;
    std::array<std::optional<double>, 3> spacing;
    std::array<bool, 3> isSplit{};
    const Progress& progress = currentProgress();
    tbb::parallel_for(std::size_t{0}, std::size_t{3}, [&](std::size_t axis) {
        const ProgressScope scope(progress);
        stations[axis] = distinctCoordinates(centres[axis], hints[axis].noise);
        spacing[axis] = hints[axis].size;
        if (const auto stated =
                sizes ? distinctCoordinates((*sizes)[axis], 0) : std::vector<Station>{};
            !stated.empty() && stated.back().coordinate > 0) {
            spacing[axis] = spacing[axis].value_or(stated.back().coordinate);
            isSplit[axis] = stated.front().coordinate < 0.995 * *spacing[axis];
        }
        if (!spacing[axis]) {
            spacing[axis] = commonSpacing(stations[axis], hints[axis].noise);
        }
    });
    hasSubBlocks_ = isSplit[0] || isSplit[1] || isSplit[2];
    const double standIn = spacing[0].value_or(spacing[1].value_or(spacing[2].value_or(1)));
    for (std::size_t axis = 0; axis < 3; ++axis) {
        sizeIsUnknown_[axis] = !spacing[axis];
        axes_[axis].size = spacing[axis].value_or(standIn);
        if (!stations[axis].empty()) {
            dropRemoteStations(stations[axis], axes_[axis].size);
            fitAlong(axis, stations[axis], hints[axis]);
        }
    }
    findStrays();
}

void Placement::fitAlong(std::size_t axis, const std::vector<Station>& stations,
                         const AxisHints& hints) {
    const double size = axes_[axis].size;
    const double lowest = stations.front().coordinate;
    std::optional<double> origin = hints.origin;
    if (hasSubBlocks_ && !origin) {
        // Rows that span a parent show where the parents lie. With none, the lowest edge must do.
        std::vector<double> whole;
        double edge = HUGE_VAL;
        for (std::size_t row = 0; row < centres_[axis].size(); ++row) {
            stopIfCancelledAt(row);
            const double centre = centres_[axis][row];
            if (centre > lowest - size && (*sizes_)[axis][row] > 0.995 * size) {
                whole.push_back(centre);
            }
            if (centre > lowest - size) {
                edge = std::min(edge, centre - (*sizes_)[axis][row] / 2);
            }
        }
        auto parents = distinctCoordinates(whole, hints.noise);
        std::erase_if(parents, [&](const Station& at) {
            return at.coordinate > stations.back().coordinate + size;
        });
        origin = parents.empty() ? edge : fitAxis(parents, size, {}).origin;
        *origin += size * std::floor((lowest - *origin) / size);
    }
    axes_[axis] = fitAxis(stations, size, origin);
    if (!hasSubBlocks_ && !origin) {
        // A stray just outside the rows must not stretch the grid.
        std::vector<Station> onGrid = stations;
        std::erase_if(onGrid, [&](const Station& at) { return !axes_[axis].holds(at.coordinate); });
        if (!onGrid.empty()) {
            axes_[axis] = fitAxis(onGrid, size, {});
        }
    }
    tooFine_[axis] =
        !hints.size && !sizes_ && axes_[axis].count > 20 + 10.0 * double(stations.size());
    if (hints.count) {
        axes_[axis].count = *hints.count;
    }
}

std::optional<std::size_t> Placement::faultOf(std::size_t row) const {
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (sizes_ ? !axes_[axis].holdsPart(centres_[axis][row], (*sizes_)[axis][row])
                   : !axes_[axis].holds(centres_[axis][row])) {
            return axis;
        }
    }
    return std::nullopt;
}

void Placement::findStrays() {
    constexpr std::size_t named = 8;
    std::mutex mutex;
    using Range = tbb::blocked_range<std::size_t>;
    tbb::parallel_for(Range(0, centres_[0].size(), 1 << 14), [&](const Range& range) {
        std::vector<std::size_t> rows;
        std::size_t count = 0;
        for (std::size_t row = range.begin(); row < range.end(); ++row) {
            stopIfCancelledAt(row);
            if (faultOf(row) && count++ < named) {
                rows.push_back(row);
            }
        }
        const std::lock_guard lock(mutex);
        strayRows_.insert(strayRows_.end(), rows.begin(), rows.end());
        strayCount_ += count;
    });
    std::ranges::sort(strayRows_);
    strayRows_.resize(std::min(strayRows_.size(), named));
}

bool Placement::isVast() const {
    return isVastFor(centres_[0].size(), {axes_[0].count, axes_[1].count, axes_[2].count});
}

void Placement::applyTo(BlockModel& model) const {
    Grid& grid = model.grid;
    grid.nx = static_cast<int>(axes_[0].count);
    grid.ny = static_cast<int>(axes_[1].count);
    grid.nz = static_cast<int>(axes_[2].count);
    grid.blockSize = {axes_[0].size, axes_[1].size, axes_[2].size};
    try {
        grid.requireValid();
    } catch (const Error& invalid) {
        throw Error({model.table.file}, invalid.what());
    }
    LargeArray<std::uint32_t> cellOfRow(model.table.rowCount);
    tbb::parallel_for(std::size_t{0}, cellOfRow.size(), [&](std::size_t row) {
        stopIfCancelledAt(row);
        cellOfRow[row] =
            strayCount_ > 0 && faultOf(row)
                ? BlockModel::none
                : static_cast<std::uint32_t>(grid.cell(axes_[0].cellAt(centres_[0][row]),
                                                       axes_[1].cellAt(centres_[1][row]),
                                                       axes_[2].cellAt(centres_[2][row])));
    });
    model.boxes = {};
    model.volumes = {};
    if (hasSubBlocks_) {
        addBoxes(model, cellOfRow);
    }
    model.placeRows(std::move(cellOfRow));
    if (hasSubBlocks_) {
        requireNoOverlap(model);
    }
}

void Placement::addBoxes(BlockModel& model, std::span<const std::uint32_t> cellOfRow) const {
    model.boxes = LargeArray<RowBox>(cellOfRow.size());
    model.volumes = LargeArray<double>(cellOfRow.size());
    tbb::parallel_for(std::size_t{0}, cellOfRow.size(), [&](std::size_t row) {
        stopIfCancelledAt(row);
        model.volumes[row] = 1;
        for (std::size_t axis = 0; axis < 3 && cellOfRow[row] != BlockModel::none; ++axis) {
            const double position = (centres_[axis][row] - axes_[axis].origin) / axes_[axis].size;
            model.boxes[row].centre[axis] = static_cast<float>(position - std::floor(position));
            model.boxes[row].size[axis] =
                static_cast<float>((*sizes_)[axis][row] / axes_[axis].size);
            model.volumes[row] *= (*sizes_)[axis][row];
        }
    });
}

} // namespace pitwright
