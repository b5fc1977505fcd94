#pragma once

#include "core/io/models/layouts/row_geometry.h"
#include "core/io/tables/stated_grid.h"

namespace pitwright {

/// The columns that give the rows' sizes.
struct SizeChoice {
    RowGeometry::SizeColumns known;
    /// With none known: columns of other names, to be tried if the rows seem to be sub-blocks.
    std::vector<ColumnTriple> suspects;
};

/// Places rows by the model's coordinate attributes. What a file states is tried first, but is only
/// believed as far as the rows bear it out. Throws Error.
void layOutCentroids(BlockModel& model, const ModelOptions& options, const StatedGrid& stated,
                     const SizeChoice& sizes);

/// The same where those attributes are indices.
void layOutIndices(BlockModel& model, const ModelOptions& options, GridHints hints);

} // namespace pitwright
