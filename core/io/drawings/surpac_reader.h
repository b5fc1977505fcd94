#pragma once

#include "core/io/gis/gis_module.h"

namespace pitwright {

// Surpac's formats, text or binary. A .str lists northing before easting.

Drawing readSurpacStrings(const std::filesystem::path& file);

/// A .dtm's triangles, over the points of the .str that it names. Adds that file to `sources`.
TriangleMesh readSurpacDtm(const std::filesystem::path& file,
                           std::vector<std::filesystem::path>& sources);

} // namespace pitwright
