#pragma once

#include "core/model/block_model.h"

namespace pitwright {

/// In world coordinates.
struct TriangleMesh {
    std::vector<Point> points;
    std::vector<std::array<std::uint32_t, 3>> triangles;
};

/// Makes each row count by its share below the surface, and fills with waste whatever lies below it
/// and has no row. Where the surface overhangs, its highest sheet is the ground. Throws Error,
/// naming `file`, if it misses the model; a column that it misses is left as it was, with a
/// warning.
void applyTopography(BlockModel& model, const TriangleMesh& surface,
                     const std::filesystem::path& file);

} // namespace pitwright
