#pragma once

#include "core/model/table.h"

namespace pitwright {

/// Throws Error, with `advice`, if there is text among a column's numbers. For positions and sizes,
/// which a mark for missing cannot mend.
void refuseTextIn(const Attribute& column,
                  std::string_view advice = "Correct the row, or remove it");

} // namespace pitwright
