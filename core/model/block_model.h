#pragma once

#include "core/closure/digraph.h"
#include "core/model/grid.h"
#include "core/model/table.h"
#include "core/support/doubt.h"
#include "core/support/file_account.h"

#include <algorithm>
#include <array>
#include <optional>

namespace pitwright {

struct StatedSchedule;
struct SurfaceLevels;

enum class LengthUnit { metres, feet };

/// What a number in the value column is the value of.
enum class ValueBasis { block, ton, volume };

/// Where a row lies within its cell, in fractions of the cell.
struct RowBox {
    std::array<float, 3> centre{0.5F, 0.5F, 0.5F};
    std::array<float, 3> size{1, 1, 1};
};

/// Enough to tell that a file has been written since.
struct FileStamp {
    std::uintmax_t bytes = 0;
    std::filesystem::file_time_type written;

    bool operator==(const FileStamp&) const = default;
};

/// The user's rows, each placed in a cell of a grid. Sub-blocks share their parent's cell. A cell
/// with no row is absent, which is air unless it has `fill`.
struct BlockModel {
    /// As a row or a cell.
    static constexpr std::uint32_t none = ~std::uint32_t{0};

    std::string format;
    Table table;
    Grid grid;
    LengthUnit lengthUnit = LengthUnit::metres;
    /// False for a MineLib problem with no .blocks file, whose grid is just a line of its blocks.
    bool hasPositions = true;
    /// The attributes that hold x, y and z, and each row's size, if any do.
    std::optional<std::array<std::size_t, 3>> coordinateAttributes;
    std::optional<std::array<std::size_t, 3>> sizeAttributes;
    std::optional<std::size_t> valueAttribute;

    // By row. Each is empty where all rows fill their cells.
    LargeArray<RowBox> boxes;
    LargeArray<double> volumes;
    LargeArray<double> sharesBelowGround;

    /// By cell, or empty: the share of it that is waste rock which no row describes.
    LargeArray<float> fill;
    /// By column, or empty: the topography, in benches above the origin; NaN where it has none.
    std::vector<float> groundLevels;

    /// Precedence between rows, where the file states its own.
    std::optional<Digraph> precedence;
    /// True for a format that states precedence, so that no slope may be assumed in its place.
    bool expectsPrecedence = false;
    /// True where nothing gave the blocks' size, and they are taken as unit cubes.
    bool blockSizeIsAssumed = false;

    /// True where a row with no value is known to be air, and is not a fault.
    bool missingValuesAreAir = false;

    /// Every file that was read, so that no export replaces one.
    std::vector<std::filesystem::path> sources;
    /// Of the table's file, as it was read. Empty for a pipe.
    std::optional<FileStamp> stamp;
    std::vector<std::string> warnings;
    std::vector<Doubt> doubts;
    /// The model's own file first.
    std::vector<FileAccount> accounts;

    /// By row, or empty: the share of it that the file says is rock, in `shareAttribute`. No
    /// share below ground is greater.
    LargeArray<double> statedShares;
    std::optional<std::size_t> shareAttribute;

    // What the user or the file has said, so that no later stage need guess it.
    bool lengthUnitIsStated = false;
    bool missingMarksAreStated = false;
    bool deniesMissingMarks = false; ///< Every number is as it stands, even 9999.
    std::optional<ValueBasis> valueBasis;
    /// Whether the file's tonnes and values allow for the topography and those shares already.
    std::optional<bool> isCutToGround;
    /// Null unless the file sets the limits of its own schedule.
    std::shared_ptr<const StatedSchedule> statedSchedule;

    std::shared_ptr<const SurfaceLevels> topography; ///< Or null.
    /// Null, and empty, unless a survey of mined-out ground has depleted the model.
    std::shared_ptr<const SurfaceLevels> minedOut;
    std::vector<float> minedLevels; ///< As groundLevels, and NaN where nothing was mined.
    /// By row: what the survey leaves of its rock. Its share below ground allows for this.
    LargeArray<float> sharesUnmined;

    void raise(Doubt doubt) { raiseDoubt(std::move(doubt), doubts, warnings); }

    /// Without this call, row i is cell i. A row that is left out has the cell `none`. Throws Error
    /// if two rows share a cell, unless they have `boxes`.
    void placeRows(LargeArray<std::uint32_t> cellOfRow);

    bool isCoordinate(std::size_t attribute) const {
        return coordinateAttributes && std::ranges::count(*coordinateAttributes, attribute) > 0;
    }

    bool rowsAreCells() const { return cellOfRow_.empty(); }
    std::uint32_t cellOf(std::size_t row) const {
        return rowsAreCells() ? static_cast<std::uint32_t>(row) : cellOfRow_[row];
    }
    /// The cell's largest row.
    std::uint32_t rowAt(std::size_t cell) const {
        return rowsAreCells() ? static_cast<std::uint32_t>(cell) : rowAfterOfCell_[cell] - 1;
    }
    bool isListed(std::size_t cell) const { return rowAt(cell) != none; }
    double fillAt(std::size_t cell) const { return fill.empty() ? 0 : fill[cell]; }
    bool isRock(std::size_t cell) const { return isListed(cell) || fillAt(cell) > 0; }

    RowBox boxOf(std::size_t row) const { return boxes.empty() ? RowBox{} : boxes[row]; }
    Point centreOf(std::size_t row) const;
    /// Of the whole row, above ground or not.
    double volumeOf(std::size_t row) const {
        return volumes.empty() ? grid.cellVolume() : volumes[row];
    }
    double shareBelowGround(std::size_t row) const {
        return sharesBelowGround.empty() ? 1 : sharesBelowGround[row];
    }

    double shareUnmined(std::size_t row) const {
        return sharesUnmined.empty() ? 1 : sharesUnmined[row];
    }
    /// Below the ground as it was, before anything was mined out.
    double shareBeforeMining(std::size_t row) const {
        const double unmined = shareUnmined(row);
        return unmined > 0 ? shareBelowGround(row) / unmined : 0;
    }
    /// Of the rock that the file describes in the row, the share that the topography leaves.
    double shareLeftByGround(std::size_t row) const {
        const double stated = statedShares.empty() ? 1 : statedShares[row];
        return stated > 0 ? shareBeforeMining(row) / stated : 1;
    }

private:
    LargeArray<std::uint32_t> cellOfRow_;
    LargeArray<std::uint32_t> rowAfterOfCell_; ///< The row plus 1, so that 0 means absent.
};

} // namespace pitwright
