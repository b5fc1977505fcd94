#include "core/exports/metal_text.h"

#include "core/model/columns/column_names.h"
#include "core/support/text.h"

#include <cmath>

namespace pitwright {
namespace {

/// Base metals are assayed in ppm too, so there only the name can tell.
bool isPreciousMetal(const Product& product) {
    static const std::vector<std::string> names{"au",   "ag",     "pt",       "pd",
                                                "gold", "silver", "platinum", "palladium"};
    const std::string symbol = metalOfColumn(product.name);
    if (std::ranges::count(names, lowerCase(symbol.empty() ? product.name : symbol)) > 0) {
        return true;
    }
    return symbol.empty() && (product.gradeUnit == GradeUnit::gramsPerTonne ||
                              product.gradeUnit == GradeUnit::ouncesPerTon ||
                              product.gradeUnit == GradeUnit::partsPerBillion);
}

PriceUnit quotedUnitOf(const Product& product) {
    if (product.priceUnit != PriceUnit::gram && product.priceUnit != PriceUnit::kilogram) {
        return product.priceUnit;
    }
    if (product.gradeUnit == GradeUnit::caratsPerTon ||
        product.gradeUnit == GradeUnit::caratsPerHundredTons) {
        return PriceUnit::carat;
    }
    return isPreciousMetal(product) ? PriceUnit::ounce : PriceUnit::ton;
}

/// The decimals that show three significant figures. Negative from a thousand up.
int decimalsForThreeFigures(double number) {
    return 2 - static_cast<int>(std::floor(std::log10(std::abs(number))));
}

} // namespace

MetalAmount metalAsQuoted(double inPriceUnits, const Product& product, Ton ton) {
    const Product quoted{.gradeUnit = product.gradeUnit, .priceUnit = quotedUnitOf(product)};
    return {inPriceUnits * (unitsInATon(quoted, ton) / unitsInATon(product, ton)),
            quoted.priceUnit == PriceUnit::ton ? symbolOf(ton) : nameOfUnit(quoted.priceUnit)};
}

std::string metalText(double inPriceUnits, const Product& product, Ton ton) {
    const auto [amount, unit] = metalAsQuoted(inPriceUnits, product, ton);
    if (!std::isnormal(amount)) {
        return grouped(amount) + " " + unit;
    }
    // It is rounded first, so that 999,600 is 1.00 M and not 1,000 k.
    const double step = std::pow(10, -decimalsForThreeFigures(amount));
    const double rounded = std::round(amount / step) * step;
    const auto [size, prefix] = std::abs(rounded) >= 1e6   ? std::pair{1e6, "M"}
                                : std::abs(rounded) >= 1e3 ? std::pair{1e3, "k"}
                                                           : std::pair{1.0, ""};
    const double shown = rounded / size;
    return grouped(shown, std::max(decimalsForThreeFigures(shown), 0)) + " " + prefix + unit;
}

std::vector<ReserveColumn> quotedMetalColumns(const Valuation& valuation) {
    const Economics& economics = valuation.economics();
    std::vector<ReserveColumn> columns;
    for (const Product& product : economics.products) {
        const MetalAmount one = metalAsQuoted(1, product, economics.ton);
        columns.push_back({product.name + "_metal", product.name + ", " + one.unit, 0,
                           [&valuation, index = columns.size(), one](const Tally& tally) {
                               return tally.metal(index, valuation) * one.amount;
                           }});
    }
    return columns;
}

std::vector<ReserveColumn> quotedReserveColumns(const Valuation& valuation) {
    std::vector<ReserveColumn> columns = reserveColumns(valuation);
    for (ReserveColumn& column : columns) {
        if (column.heading.ends_with(", t")) {
            column.heading.pop_back();
            column.heading += symbolOf(valuation.economics().ton);
        }
    }
    for (const ReserveColumn& metal : quotedMetalColumns(valuation)) {
        *std::ranges::find(columns, metal.key, &ReserveColumn::key) = metal;
    }
    return columns;
}

std::vector<ReserveColumn> quotedFeedColumns(const Valuation& valuation) {
    std::vector<ReserveColumn> columns = feedColumns(valuation);
    for (const Product& product : valuation.economics().products) {
        const MetalAmount one = metalAsQuoted(1, product, valuation.economics().ton);
        for (const std::string what : {"recovered", "payable"}) {
            ReserveColumn& column =
                *std::ranges::find(columns, product.name + "_" + what, &ReserveColumn::key);
            column.heading = product.name + " " + what + ", " + one.unit;
            column.of = [inPriceUnits = column.of, one](const Tally& tally) {
                return inPriceUnits(tally).value_or(0) * one.amount;
            };
        }
    }
    return columns;
}

} // namespace pitwright
