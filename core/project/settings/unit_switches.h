#pragma once

#include "core/project/scenario.h"

namespace pitwright {

// Each changes a unit, and converts the amounts that were typed in it so that they mean the same.
// It returns a sentence that says what was converted, which is empty if nothing was.

std::string switchPriceUnit(Product& product, PriceUnit unit, Ton ton);
std::string switchDensityUnit(Economics& economics, std::optional<DensityUnit> unit);
std::string switchTon(Scenario& scenario, Ton ton);

/// Only the economics' own part of switchTon.
void convertToTon(Economics& economics, Ton ton);

} // namespace pitwright
