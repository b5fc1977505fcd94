#pragma once

#include "core/io/models/model_options.h"

namespace pitwright {

/// Sets the model's unit of length: the user's, or else the one that the file states. `stated` is
/// in any spelling, and may be empty. A contradiction, and a unit that is not known, are doubts.
void adoptLengthUnit(BlockModel& model, const ModelOptions& options, const std::string& stated,
                     const Location& place);

/// The same, from the names of the coordinates and sizes, or from the lines above the rows. Throws
/// Error if the names give two units.
void adoptLengthUnit(BlockModel& model, const ModelOptions& options, const TableLayout& layout);

/// From a line of units under the header, if there is one.
void adoptColumnUnits(Table& table, const TableLayout& layout);

} // namespace pitwright
