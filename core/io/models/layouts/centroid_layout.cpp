#include "core/io/models/layouts/centroid_layout.h"

#include "core/io/models/layouts/coordinate_checks.h"
#include "core/model/inference/position_columns.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

class CentroidLayout {
public:
    CentroidLayout(BlockModel& model, const ModelOptions& options, const StatedGrid& stated,
                   const SizeChoice& sizes)
        : model_(model), options_(options), stated_(stated), sizes_(sizes),
          geometry_(geometryWith(sizes.known)),
          areCorners_(options.coordinatePlace
                          ? options.coordinatePlace == CoordinatePlace::corner
                          : stated.coordinatesAreCorners || namesSayCorner(model)),
          given_(options.grid), claimed_(stated.hints), earlierDoubts_(model.doubts),
          earlierWarnings_(model.warnings) {
        if (stated.frame) {
            given_.origin.reset();
            given_.rotation = Degrees{};
        }
        const auto& counts = claimed_.counts;
        const bool isAnotherGrid = (given_.blockSize && given_.blockSize != claimed_.blockSize) ||
                                   (given_.origin && given_.origin != claimed_.origin);
        if (isAnotherGrid ||
            (counts && isVastFor(model.table.rowCount, {double((*counts)[0]), double((*counts)[1]),
                                                        double((*counts)[2])}))) {
            claimed_.counts.reset();
        }
    }

    void layOut() {
        const GridHints asStated = given_.over(claimed_);
        if (const auto uneven =
                geometry_.hasSizes() ? std::nullopt : refusalOfUnevenBenches(model_.table)) {
            if (!triesSuspectSizes(asStated, 0)) {
                throw Error(*uneven);
            }
            placeInFrame();
            return;
        }
        if (tries(geometry_, asStated, areCorners_)) {
            reconsiderSizes(asStated);
            placeInFrame();
            return;
        }
        const std::exception_ptr firstFailure = failure_;
        const bool rowsOverlap = failureKind_ == Error::Kind::badInput;
        if (triesLargerParents(asStated) || triesSuspectSizes(asStated, 0) ||
            (!rowsOverlap && triesCorners(asStated))) {
            placeInFrame();
            return;
        }
        if (triesWorldCoordinates()) {
            return;
        }
        const GridHints cautious = given_.over({.blockSize = claimed_.blockSize});
        if (asStated == cautious) {
            std::rethrow_exception(firstFailure);
        }
        if (!tries(geometry_, cautious, areCorners_)) {
            std::rethrow_exception(failure_);
        }
        doubt(Doubt::Kind::guessedGrid,
              "the rows do not fit the grid that the file states, so the grid was inferred from "
              "them. Check its place, or give ‹model.origin› and ‹model.block_size›.",
              "model.origin");
        placeInFrame();
    }

    bool areCorners() const { return areCorners_; }

private:
    RowGeometry geometryWith(const RowGeometry::SizeColumns& sizes) const {
        RowGeometry geometry(model_, sizes);
        if (options_.zCountsDown) {
            geometry.countDownFrom(0);
        }
        return geometry;
    }

    bool tries(const RowGeometry& geometry, const GridHints& hints, bool asCorners,
               bool isAGuess = false) {
        model_.doubts = earlierDoubts_;
        model_.warnings = earlierWarnings_;
        const bool skipsStrays = options_.skipsStrayRows && !isAGuess;
        try {
            if (asCorners) {
                geometry.fitCorners(model_, hints, skipsStrays);
            } else {
                geometry.fitCentres(model_, hints, skipsStrays);
            }
            return true;
        } catch (const Error& error) {
            failure_ = std::current_exception();
            failureKind_ = error.kind();
            return false;
        }
    }

    void doubt(Doubt::Kind kind, const std::string& cause, const char* setting) {
        model_.raise(
            {kind, {model_.table.file}, cause, Doubt::Size::rows(model_.table.rowCount), setting});
    }

    double listedVolume() const {
        double volume = 0;
        for (std::size_t row = 0; row < model_.table.rowCount; ++row) {
            volume += model_.cellOf(row) == BlockModel::none ? 0 : model_.volumeOf(row);
        }
        return volume;
    }

    bool parentsAreMostlyFull() const {
        std::size_t parents = 0;
        for (std::size_t cell = 0; cell < model_.grid.cellCount(); ++cell) {
            parents += model_.isListed(cell) ? 1 : 0;
        }
        return listedVolume() > 0.8 * double(parents) * model_.grid.cellVolume();
    }

    /// Parents that are split in three fit a fine grid, on which each would count as one small
    /// cell.
    void reconsiderSizes(const GridHints& hints) {
        const bool hasStrays =
            std::ranges::count(model_.doubts, Doubt::Kind::strayRows, &Doubt::kind) > 0;
        const auto seemsToSizeThem = [&](const ColumnTriple& columns) {
            return hasStrays || leastSizeIsTheCells(model_, columns);
        };
        if (std::ranges::any_of(sizes_.suspects, seemsToSizeThem) &&
            !triesSuspectSizes(hints, hasStrays ? 0 : listedVolume())) {
            tries(geometry_, hints, areCorners_);
        }
    }

    bool triesSuspectSizes(const GridHints& hints, double volumeWithout) {
        for (const ColumnTriple& columns : sizes_.suspects) {
            if (!tries(geometryWith({columns[0], columns[1], columns[2]}), hints, areCorners_,
                       true) ||
                model_.boxes.empty()) {
                continue;
            }
            const double gridVolume = model_.grid.cellVolume() * double(model_.grid.cellCount());
            if (listedVolume() > std::max(1.001 * volumeWithout, 0.15 * gridVolume)) {
                model_.sizeAttributes = columns;
                doubt(Doubt::Kind::guessedColumns,
                      fmt::format("the columns {} are taken to be the sub-blocks' sizes, since "
                                  "they fit together so. Confirm that with ‹model.sizes›.",
                                  namesAt(model_.table, columns)),
                      "model.sizes");
                return true;
            }
        }
        return false;
    }

    /// In a seam model every parent may be split, so that no row shows their size.
    bool triesLargerParents(GridHints hints) {
        if (!geometry_.hasSizes() || hints.blockSize || !hints.origin) {
            return false;
        }
        const Table& table = model_.table;
        if (const auto parents = table.find("IJK");
            parents && !table.attributes[*parents].isText &&
            table.attributes[*parents].missingCount + table.attributes[*parents].unreadableCount ==
                0) {
            hints.blockSize = geometry_.extentOfParents(*table.attributes[*parents].numbers);
            if (isUsableSize(*hints.blockSize) && tries(geometry_, hints, areCorners_, true)) {
                return true;
            }
        }
        if (!hints.counts) {
            return false;
        }
        const Point far = geometry_.farCorner();
        const auto sizeAlong = [](double length, int count) {
            return roundest(length / count, 1e-4 * std::abs(length / count));
        };
        hints.blockSize = {sizeAlong(far.x - hints.origin->x, (*hints.counts)[0]),
                           sizeAlong(far.y - hints.origin->y, (*hints.counts)[1]),
                           sizeAlong(far.z - hints.origin->z, (*hints.counts)[2])};
        return isUsableSize(*hints.blockSize) && tries(geometry_, hints, areCorners_, true);
    }

    static bool isUsableSize(Point size) {
        return std::min({size.x, size.y, size.z}) >= 1e-6 && size.x + size.y + size.z < 1e6;
    }

    /// Only sub-blocks can show it: as centres, their corners would straddle the parents.
    bool triesCorners(const GridHints& hints) {
        if (areCorners_ || options_.coordinatePlace || !geometry_.hasSizes() ||
            !tries(geometry_, hints, true, true) || model_.boxes.empty() ||
            !parentsAreMostlyFull()) {
            return false;
        }
        doubt(Doubt::Kind::guessedGrid,
              "the coordinates are taken to be the sub-blocks' lower corners, since they do not "
              "fit together as centres. Confirm that with ‹model.coordinates=corner›.",
              "model.coordinates");
        return true;
    }

    Grid frame() const {
        Grid placed = stated_.frame.value_or(Grid{});
        placed.origin = options_.grid.origin.value_or(placed.origin);
        placed.rotation = options_.grid.rotation.value_or(placed.rotation);
        return placed;
    }

    /// A rotated model may keep its rotation fields, though its centroids are no longer local.
    bool triesWorldCoordinates() {
        if (!stated_.frame) {
            return false;
        }
        GridHints hints = given_.over(claimed_);
        hints.origin = frame().origin;
        hints.rotation = frame().rotation;
        return tries(geometry_, hints, areCorners_);
    }

    void placeInFrame() {
        if (!stated_.frame) {
            return;
        }
        const Point pivot = stated_.hints.origin.value_or(Point{});
        const Point corner = model_.grid.origin;
        model_.grid.origin =
            frame().toWorld(corner.x - pivot.x, corner.y - pivot.y, corner.z - pivot.z);
        model_.grid.rotation = frame().rotation;
    }

    BlockModel& model_;
    const ModelOptions& options_;
    const StatedGrid& stated_;
    const SizeChoice& sizes_;
    RowGeometry geometry_;
    bool areCorners_;
    GridHints given_;
    GridHints claimed_;
    std::vector<Doubt> earlierDoubts_;
    std::vector<std::string> earlierWarnings_;
    std::exception_ptr failure_;
    Error::Kind failureKind_ = Error::Kind::badInput;
};

} // namespace

void layOutCentroids(BlockModel& model, const ModelOptions& options, const StatedGrid& stated,
                     const SizeChoice& sizes) {
    if (sizes.known == RowGeometry::SizeColumns{}) {
        refuseMisreadCoordinates(model, options);
    }
    CentroidLayout layout(model, options, stated, sizes);
    layout.layOut();
    doubtCoordinates(model, options, stated, layout.areCorners());
}

void layOutIndices(BlockModel& model, const ModelOptions& options, GridHints hints) {
    const Table& table = model.table;
    const auto rangeIn = [&](std::size_t column) {
        return rangeOf(*table.attributes[column].numbers);
    };
    const auto [i, j, k] = model.coordinateAttributes.value();
    const int base = options.indexBase.value_or(
        std::min({rangeIn(i).first, rangeIn(j).first, rangeIn(k).first}) < 1 ? 0 : 1);
    if (const auto& sizes = model.sizeAttributes; sizes && !hints.blockSize) {
        hints.blockSize = {rangeIn((*sizes)[0]).first, rangeIn((*sizes)[1]).first,
                           rangeIn((*sizes)[2]).first};
        for (const std::size_t column : *sizes) {
            refuseTextIn(table.attributes[column]);
            if (const auto [least, greatest] = rangeIn(column); greatest > least * 1.001) {
                throw Error({table.file, 0, table.attributes[column].name},
                            "the blocks differ in size, so their indices cannot place them: export "
                            "their centroids");
            }
        }
        hints.requireValid();
    }
    RowGeometry geometry(model, {});
    if (options.zCountsDown) {
        const double lowest = hints.counts ? base + (*hints.counts)[2] - 1 : rangeIn(k).second;
        geometry.countDownFrom(base + lowest);
    }
    geometry.fitIndices(model, hints, base, options.skipsStrayRows);
    const bool isCountingKnown = options.indexBase || options.zCountsDown;
    if (!isCountingKnown || !hints.blockSize) {
        model.raise(
            {Doubt::Kind::guessedGrid,
             {table.file},
             fmt::format("the blocks are placed by their indices, counted from {} with the last "
                         "one {}{}.{}",
                         base, options.zCountsDown ? "falling" : "rising",
                         hints.blockSize
                             ? ""
                             : ", and are taken as cubes of size 1. Give ‹model.block_size›",
                         isCountingKnown ? ""
                                         : " If level 1 is the top, give ‹model.z_down›; otherwise "
                                           "confirm with ‹model.index_base›."),
             Doubt::Size::rows(table.rowCount),
             hints.blockSize ? "model.z_down" : "model.block_size"});
    }
}

} // namespace pitwright
