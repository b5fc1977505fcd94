#pragma once

#include "core/io/format_output.h"

#include <map>

namespace pitwright {

// A format's side files take their names from the one that the user gave, and so may meet another
// program's. Such a neighbour is never replaced or removed.

/// Writes a Shapefile's side files, and retires those of an earlier one. Throws Error rather than
/// replace a neighbour's .prj, and warns of one that is left.
void writeShapefileSides(const FormatOutput& output,
                         const std::map<std::string, std::string>& bytesByExtension);

/// The .str of a .dtm. Throws Error if that name holds strings of the user's own.
ExportFile& addStringsOfSurface(const FormatOutput& output);

} // namespace pitwright
