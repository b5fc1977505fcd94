#pragma once

#include "core/geometry/triangle_mesh.h"
#include "core/model/block_model.h"

namespace pitwright {

/// Elevations in rows from the north-west corner; NaN where there is none.
struct Raster {
    double west = 0;
    double north = 0;
    double pixelWidth = 0;
    double pixelHeight = 0;
    int width = 0;
    int height = 0;
    std::vector<double> elevations;
};

/// Makes each row count by its share below the surface, and fills with waste whatever lies below it
/// and has no row. Where the surface overhangs, its highest sheet is the ground, with a doubt.
/// Throws Error, naming `file`, if it misses the model; a column that it misses is left as it was,
/// with a warning.
void applyTopography(BlockModel& model, const TriangleMesh& surface,
                     const std::filesystem::path& file);

} // namespace pitwright
