#pragma once

#include "core/pit/reserves.h"

// Metal as the industry quotes it, whatever unit it is priced in.
namespace pitwright {

struct MetalAmount {
    double amount = 0;
    std::string unit;
};

/// In t, oz, lb or ct. Priced by the gram or kilogram, a precious metal is in troy ounces, gems are
/// in carats, and anything else is in the scenario's tons.
MetalAmount metalAsQuoted(double inPriceUnits, const Product& product, Ton ton);

/// To three figures: "5.37 Moz", "4,070 Mlb".
std::string metalText(double inPriceUnits, const Product& product, Ton ton);

/// A column for each product, as it is quoted. They refer to `valuation`.
std::vector<ReserveColumn> quotedMetalColumns(const Valuation& valuation);

/// The columns of reserveColumns, with those in place of its own of metal, and short tons
/// headed as such.
std::vector<ReserveColumn> quotedReserveColumns(const Valuation& valuation);

/// The same of feedColumns.
std::vector<ReserveColumn> quotedFeedColumns(const Valuation& valuation);

} // namespace pitwright
