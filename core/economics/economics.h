#pragma once

#include "core/economics/formula.h"

#include <map>

namespace pitwright {

enum class GradeUnit {
    percent,
    gramsPerTonne,
    partsPerMillion,
    ouncesPerTon,
    caratsPerHundredTons,
    caratsPerTon,
    partsPerBillion,
    poundsPerTon,
};
enum class PriceUnit { ton, pound, gram, ounce, carat, kilogram };
enum class Ton { metric, shortTon };
/// The last three are tonnage factors: the volume of one ton.
enum class DensityUnit {
    tonnesPerCubicMetre,
    kilogramsPerCubicMetre,
    poundsPerCubicFoot,
    shortTonsPerCubicFoot,
    shortTonsPerCubicYard,
    tonnesPerCubicFoot,
    cubicFeetPerShortTon,
    cubicFeetPerTonne,
    cubicMetresPerTonne,
};

// In the order of the enumerations. An ounce is a troy ounce.
inline std::vector<std::string> namesOf(GradeUnit /*tag*/) {
    return {"%", "g/t", "ppm", "oz/t", "cpht", "ct/t", "ppb", "lb/t"};
}
inline std::vector<std::string> namesOf(PriceUnit /*tag*/) {
    return {"t", "lb", "g", "oz", "ct", "kg"};
}
inline std::vector<std::string> namesOf(Ton /*tag*/) {
    return {"metric", "short"};
}

inline std::vector<std::string> namesOf(DensityUnit /*tag*/) {
    return {"t/m3", "kg/m3", "lb/ft3", "st/ft3", "st/yd3", "t/ft3", "ft3/st", "ft3/t", "m3/t"};
}

template <class Unit>
std::string nameOfUnit(Unit unit) {
    return namesOf(unit)[static_cast<std::size_t>(unit)];
}

using FormulaByName = std::map<std::string, Formula>;

struct Product {
    std::string name;
    Formula grade;
    GradeUnit gradeUnit = GradeUnit::percent;
    Formula price;
    Formula sellingCost;
    PriceUnit priceUnit = PriceUnit::ton;

    bool operator==(const Product&) const = default;
};

struct Process {
    std::string name;
    Formula cost; ///< For each ton of feed.
    FormulaByName costByRock;
    // By product. One with no recovery is lost, and a block outside the limits is not taken.
    FormulaByName recovery;
    FormulaByName minGrade;
    FormulaByName maxGrade;

    bool operator==(const Process&) const = default;
};

/// What a ton costs more for each unit of height away from the pit's exit.
struct DepthCost {
    double elevation = 0;
    double below = 0;
    double above = 0;

    double at(double height) const {
        return height < elevation ? (elevation - height) * below : (height - elevation) * above;
    }
    bool operator==(const DepthCost&) const = default;
};

/// How blocks are valued. With no products, the model's value column gives the values, and the
/// rest serves only to report tonnes.
struct Economics {
    /// A row's tons, or else its density. With neither, a column that is so named is used.
    std::optional<Formula> tonnes;
    std::optional<Formula> density;
    /// In t/m3, for rows that lack one and for waste that has no row.
    std::optional<double> defaultDensity;
    /// With a value column: the value of a whole cell of waste that has no row.
    std::optional<double> wasteValue;
    /// The ton of every tonnage, cost, price and oz/t.
    Ton ton = Ton::metric;
    std::optional<std::string> rockColumn;

    Formula miningCost;
    FormulaByName miningCostByRock;
    std::optional<DepthCost> depthCost;
    Formula miningRecovery = 1.0;
    Formula dilution;
    std::vector<Product> products;
    std::vector<Process> processes;

    /// Of `density`. If unset: the unit in its column's name, or else t/m3 where that is plausible.
    std::optional<DensityUnit> densityUnit;
    /// True where these began as suggestEconomics' draft, so that any figure left of it is in
    /// doubt.
    bool beganAsDraft = false;

    bool usesValueColumn() const { return products.empty(); }
    bool operator==(const Economics&) const = default;
};

/// The units of a product, as priced, in one ton of rock at a grade of 1.
double unitsInATon(const Product& product, Ton ton);
double metricTonnesIn(Ton ton);

/// A first draft from the model's column names, with round prices for the user to replace.
Economics suggestEconomics(const BlockModel& model);
/// The names of the figures that are the same as in that draft.
std::vector<std::string> draftFiguresIn(const Economics& economics, const BlockModel& model);

} // namespace pitwright
