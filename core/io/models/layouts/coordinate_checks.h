#pragma once

#include "core/io/models/model_options.h"
#include "core/io/tables/stated_grid.h"
#include "core/model/columns/column_names.h"

namespace pitwright {

// Columns that were taken for centroids may be something else.

/// "X,Y,Z", as a flag takes them.
std::string namesAt(const Table& table, const ColumnTriple& columns);

/// True if each holds whole numbers in steps of 1, from 0 or 1.
bool looksLikeIndices(const Table& table, const ColumnTriple& columns);

/// True for coordinates with names such as XMIN.
bool namesSayCorner(const BlockModel& model);

/// True if the least in each of the columns is the grid's block size, and some are larger.
bool leastSizeIsTheCells(const BlockModel& model, const ColumnTriple& columns);

/// True for a name such as DZ, with no like of it for x and y.
bool namesBlockHeight(const std::string& name);

/// For a table with no size columns in use, and one that says the blocks' heights differ.
std::optional<Error> refusalOfUnevenBenches(const Table& table);

/// Before the rows are placed. Throws Error for longitude and latitude, and for indices that the
/// block size contradicts.
void refuseMisreadCoordinates(const BlockModel& model, const ModelOptions& options);

/// After they are placed.
void doubtCoordinates(BlockModel& model, const ModelOptions& options, const StatedGrid& stated,
                      bool areCorners);

} // namespace pitwright
