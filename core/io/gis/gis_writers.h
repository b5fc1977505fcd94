#pragma once

#include "core/io/format_output.h"
#include "core/pit/pit_lines.h"
#include "core/pit/pit_shell.h"

namespace pitwright {

// These load the GDAL module, and throw Error.

/// Shapefile, GeoPackage or GeoJSON, as the file's extension says.
void writeGisLines(const FormatOutput& output, const std::vector<PitLine>& lines);
void writeGeoTiff(const FormatOutput& output, const PitShell& shell);
/// A sheet for each of the report's tables.
void writeWorkbook(const FormatOutput& output, const ReportContent& content);

} // namespace pitwright
