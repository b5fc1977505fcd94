#pragma once

#include "core/model/table.h"

namespace pitwright {

/// Throws if the column's first unreadable field is a number with the other decimal mark. Advice
/// to take it as missing, or to skip its row, would lose it.
void refuseOtherDecimalMarkIn(const Attribute& column);

} // namespace pitwright
