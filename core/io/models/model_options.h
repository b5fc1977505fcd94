#pragma once

#include "core/io/tables/table_layout.h"
#include "core/model/inference/grid_inference.h"

namespace pitwright {

/// The point of a block that its coordinates give. A corner is the one of least x, y and z.
enum class CoordinatePlace { centre, corner };

/// Of rows that have no coordinates. The vertical comes last, unless it is the fastest.
enum class RowOrder { xFastest, yFastest, zFastest };

/// What the user says of a model file. Each setting overrides a guess. A column is given by its
/// name, or by its number from 1.
struct ModelOptions {
    using Columns = std::optional<std::array<std::string, 3>>;

    Dialect dialect;
    GridHints grid;
    Columns centroidColumns;
    Columns indexColumns;
    Columns sizeColumns;
    std::optional<int> indexBase;
    std::optional<std::string> valueColumn;
    /// Numbers that mean "missing". If unset, -99, -999 and their like are detected.
    std::optional<std::vector<double>> missingMarks;
    std::optional<std::string> element; ///< Which block model, where a file has several.
    std::optional<LengthUnit> lengthUnit;
    bool skipsStrayRows = false;

    // What is done to the model once it is read, in this order.
    std::optional<Point> reblockTo;
    std::optional<int> padding;
    std::optional<std::filesystem::path> topography;
    /// Of the topography. If empty, all that are visible.
    std::vector<std::string> topographyLayers;

    /// Levels or depths count from the top.
    bool zCountsDown = false;
    std::optional<CoordinatePlace> coordinatePlace;
    std::optional<RowOrder> rowOrder;
    std::optional<int> realisation; ///< Of a GSLIB grid, from 1.
    /// The column that gives each block's share of rock, or its volume; or "none".
    std::optional<std::string> rockShareColumn;
    std::optional<bool> isCutToGround;
    std::optional<ValueBasis> valueBasis;
    /// If any are named, no other columns are kept but those in use.
    std::vector<std::string> keptColumns;
    /// Columns that repeat their parent's total on each sub-block; or "none".
    std::vector<std::string> parentTotalColumns;
    /// The scenarios' formulas and choices of column. loadModel fills it in, and it is not saved.
    std::vector<std::string> columnMentions;

    /// A survey of the workings, which depletes the model once it has its topography.
    std::optional<std::filesystem::path> minedOut;
    std::vector<std::string> minedOutLayers;

    bool operator==(const ModelOptions&) const = default;
};

/// Columns that nothing needs are named but not kept, to save time and memory.
enum class KeptColumns {
    needed, ///< By the grid, and by a value column.
    all,
    /// Those, and any that `columnMentions` may name. Text is parsed whole, and keeps all.
    inUse,
    /// All, unless a binary file's would take gigabytes: then those in use, and the likely grades.
    affordable,
};

} // namespace pitwright
