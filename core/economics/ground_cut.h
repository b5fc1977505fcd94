#pragma once

#include "core/economics/input_reader.h"

namespace pitwright {

/// Whether a quantity in the file, such as tonnes, already allows for the topography: as the user
/// says, or else as the blocks that the ground cuts show, with a doubt. `wholeOf` gives what is in
/// proportion to it in an uncut row. A quantity that is not positive tells nothing.
bool isCutToGround(InputReader& reader, const std::string& column,
                   const std::function<double(std::size_t row)>& quantityOf,
                   const std::function<double(std::size_t row)>& wholeOf);

} // namespace pitwright
