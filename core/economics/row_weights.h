#pragma once

#include "core/economics/input_reader.h"

namespace pitwright {

struct RowWeights {
    /// Below the ground. Empty if neither tonnes nor a density is known.
    std::optional<RowNumbers> tons;
    bool isCutToGround = false;
    bool isByRow = false;      ///< From a column, and not one figure for all.
    std::vector<bool> airRows; ///< By row, or empty.
};

/// From the economics' tonnes or density, or else from a column so named, in the unit that is
/// given, stated or plausible. Tells the reader which rows are air. Throws Error.
RowWeights weighRows(InputReader& reader, const Economics& economics,
                     std::optional<std::size_t> rockAttribute);

} // namespace pitwright
