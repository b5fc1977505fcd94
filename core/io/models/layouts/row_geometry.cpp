#include "core/io/models/layouts/row_geometry.h"

#include "core/model/inference/rotation_fit.h"
#include "core/support/interruption.h"

#include <unordered_map>

namespace pitwright {
namespace {

template <class NumberAt>
SharedNumbers numbersBy(std::size_t count, NumberAt numberAt) {
    LargeArray<double> numbers(count);
    for (std::size_t row = 0; row < count; ++row) {
        stopIfCancelledAt(row);
        numbers[row] = numberAt(row);
    }
    return shared(std::move(numbers));
}

/// Puts other columns in a model's table for as long as it lives.
class StandInColumns {
public:
    StandInColumns(BlockModel& model, std::vector<Attribute> columns)
        : model_(model), own_(std::exchange(model.table.attributes, std::move(columns))),
          coordinates_(std::exchange(model.coordinateAttributes, ColumnTriple{0, 1, 2})),
          sizes_(std::exchange(model.sizeAttributes, std::nullopt)) {
        if (model.table.attributes.size() == 6) {
            model.sizeAttributes = {3, 4, 5};
        }
    }
    StandInColumns(const StandInColumns&) = delete;
    StandInColumns& operator=(const StandInColumns&) = delete;
    ~StandInColumns() {
        model_.table.attributes = std::move(own_);
        model_.coordinateAttributes = coordinates_;
        model_.sizeAttributes = sizes_;
    }

private:
    BlockModel& model_;
    std::vector<Attribute> own_;
    std::optional<ColumnTriple> coordinates_;
    std::optional<ColumnTriple> sizes_;
};

} // namespace

RowGeometry::RowGeometry(const BlockModel& model, const SizeColumns& sizes) {
    const Table& table = model.table;
    const auto add = [&](std::size_t column) {
        if (table.attributes[column].isText) {
            table.requireNumbers(column);
        }
        columns_.push_back(table.attributes[column]);
    };
    std::ranges::for_each(model.coordinateAttributes.value(), add);
    for (std::size_t axis = 0; axis < 3 && sizes != SizeColumns{}; ++axis) {
        if (const auto column = sizes[axis]) {
            add(*column);
            continue;
        }
        const auto spacing = commonSpacing(distinctCoordinates(numbers(axis), 0), 0);
        if (!spacing) {
            throw Error(Error::Kind::needsModelOption, {table.file, 0, columns_[axis].name},
                        "all blocks have the same one, so their size along it needs a column");
        }
        columns_.push_back({.name = "size", .numbers = numbersBy(table.rowCount, [&](std::size_t) {
                                                return *spacing;
                                            })});
    }
}

void RowGeometry::countDownFrom(double top) {
    const std::span<const double> depths = numbers(2);
    columns_[2].numbers =
        numbersBy(depths.size(), [&](std::size_t row) { return top - depths[row]; });
    countsDown_ = true;
}

template <class Fit>
void RowGeometry::fitWith(BlockModel& model, Fit fit) const {
    const StandInColumns standIn(model, columns_);
    const std::size_t doubts = model.doubts.size();
    const std::size_t warnings = model.warnings.size();
    try {
        fit();
    } catch (const Error&) {
        model.doubts.resize(doubts);
        model.warnings.resize(warnings);
        throw;
    }
}

void RowGeometry::fitCentres(BlockModel& model, const GridHints& hints, bool skipStrays) const {
    fitWith(model, [&] { fitGridToCentroids(model, hints, skipStrays); });
}

void RowGeometry::fitIndices(BlockModel& model, const GridHints& hints, int base,
                             bool skipStrays) const {
    fitWith(model, [&] { fitGridToIndices(model, hints, base, skipStrays); });
}

RowGeometry RowGeometry::movedToCentres(Degrees rotation, std::optional<Point> blockSize) const {
    const Grid frame{.rotation = rotation};
    const Point alongX = frame.toWorld(0.5, 0, 0);
    const Point alongY = frame.toWorld(0, 0.5, 0);
    const std::array<Point, 3> shares{
        Point{alongX.x, alongY.x, 0}, {alongX.y, alongY.y, 0}, {0, 0, countsDown_ ? -0.5 : 0.5}};
    RowGeometry moved = *this;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        moved.columns_[axis].numbers = numbersBy(numbers(axis).size(), [&](std::size_t row) {
            const Point size =
                blockSize ? *blockSize : Point{numbers(3)[row], numbers(4)[row], numbers(5)[row]};
            const Point& share = shares[axis];
            return numbers(axis)[row] + share.x * size.x + share.y * size.y + share.z * size.z;
        });
    }
    return moved;
}

void RowGeometry::fitCorners(BlockModel& model, const GridHints& hints, bool skipStrays) const {
    GridHints turned = hints;
    if (!hasSizes()) {
        // Corners of one size lie on the same lattice as the centres, which it shows.
        BlockModel trial;
        trial.table = {
            .file = model.table.file, .rowCount = model.table.rowCount, .lines = model.table.lines};
        fitCentres(trial, {.blockSize = hints.blockSize, .rotation = hints.rotation}, skipStrays);
        turned.rotation = trial.grid.rotation;
        movedToCentres(trial.grid.rotation, trial.grid.blockSize)
            .fitCentres(model, turned, skipStrays);
        return;
    }
    turned.rotation = hints.rotation.value_or(Degrees{});
    try {
        movedToCentres(*turned.rotation, {}).fitCentres(model, turned, skipStrays);
    } catch (const Error&) {
        const auto lines = hints.rotation ? std::nullopt
                                          : fitRotation({numbers(0), numbers(1), numbers(2)},
                                                        Triple{numbers(3), numbers(4), numbers(5)});
        if (!lines || lines->rotation.value == 0) {
            throw;
        }
        turned.rotation = lines->rotation;
        movedToCentres(lines->rotation, {}).fitCentres(model, turned, skipStrays);
    }
}

Point RowGeometry::extentOfParents(std::span<const double> parents) const {
    std::array<double, 3> extent{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        std::unordered_map<double, std::pair<double, double>> spans;
        for (std::size_t row = 0; row < parents.size(); ++row) {
            stopIfCancelledAt(row);
            const double low = numbers(axis)[row] - numbers(axis + 3)[row] / 2;
            const double high = low + numbers(axis + 3)[row];
            auto& [from, to] = spans.try_emplace(parents[row], low, high).first->second;
            from = std::min(from, low);
            to = std::max(to, high);
            extent[axis] = std::max(extent[axis], to - from);
        }
        extent[axis] = roundest(extent[axis], 2e-3 * extent[axis]);
    }
    return {extent[0], extent[1], extent[2]};
}

Point RowGeometry::farCorner() const {
    std::array<double, 3> corner{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        for (std::size_t row = 0; row < numbers(axis).size(); ++row) {
            corner[axis] = std::max(corner[axis], numbers(axis)[row] + numbers(axis + 3)[row] / 2);
        }
    }
    return {corner[0], corner[1], corner[2]};
}

} // namespace pitwright
