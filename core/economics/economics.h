#pragma once

#include "core/economics/formula.h"
#include "core/economics/resource_classes.h"
#include "core/support/setting.h"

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
    /// Of its gross revenue. None if unset.
    std::optional<Formula> royaltyPercent;
    /// The share of what is recovered that is paid for, and bears the selling cost. All if unset.
    std::optional<Formula> payable;

    bool operator==(const Product&) const = default;
};

void fieldsOf(Product& product, auto& field) {
    const std::string perUnit = "/" + nameOfUnit(product.priceUnit);
    declareSetting(field, product.name,
                   {.key = "name",
                    .label = "Name",
                    .help = "As in the reserves",
                    .presence = Presence::required});
    declareSetting(field, product.grade,
                   {.key = "grade",
                    .label = "Grade",
                    .range = SettingRange::atLeastZero(),
                    .help = "Of the product in each row",
                    .presence = Presence::required});
    declareSetting(field, product.gradeUnit,
                   {.key = "grade_unit",
                    .label = "Grade in",
                    .help = "oz is a troy ounce",
                    .presence = Presence::required});
    declareSetting(field, product.price,
                   {.key = "price",
                    .label = "Price",
                    .unit = perUnit,
                    .range = SettingRange::atLeastZero(),
                    .help = "Of the product paid for",
                    .presence = Presence::required});
    declareSetting(field, product.sellingCost,
                   {.key = "selling_cost",
                    .label = "Selling cost",
                    .unit = perUnit,
                    .range = SettingRange::atLeastZero(),
                    .help = "Treatment, refining and freight, of the product paid for"});
    declareSetting(field, product.payable,
                   {.key = "payable",
                    .label = "Payable",
                    .range = SettingRange::zeroToOne(),
                    .help = "The share of the recovered product that is paid for",
                    .whenEmpty = "100%"});
    declareSetting(field, product.royaltyPercent,
                   {.key = "royalty_percent",
                    .label = "Royalty",
                    .unit = "%",
                    .range = {0, 100},
                    .help = "Of the product's gross revenue, so it follows the price",
                    .whenEmpty = "0"});
    declareSetting(field, product.priceUnit,
                   {.key = "price_unit",
                    .label = "Priced by the",
                    .help = "oz is a troy ounce",
                    .presence = Presence::required});
}

struct Process {
    std::string name;
    Formula cost; ///< For each ton of feed.
    FormulaByName costByRock;
    // By product. One with no recovery is lost, and a block outside the limits is not taken.
    FormulaByName recovery;
    FormulaByName minGrade;
    FormulaByName maxGrade;
    /// By product, and then by rock: it takes the place of `recovery` in that rock.
    std::map<std::string, FormulaByName> recoveryByRock;

    bool operator==(const Process&) const = default;
};

void fieldsOf(Process& process, auto& field) {
    declareSetting(field, process.name,
                   {.key = "name",
                    .label = "Name",
                    .help = "As in the reserves",
                    .presence = Presence::required});
    declareSetting(field, process.cost,
                   {.key = "cost",
                    .label = "Cost",
                    .unit = "/t",
                    .range = SettingRange::atLeastZero(),
                    .help = "For each ton of feed",
                    .presence = Presence::required});
    declareSetting(field, process.costByRock,
                   {.key = "cost_by_rock",
                    .label = "Cost by rock",
                    .unit = "/t",
                    .range = SettingRange::atLeastZero(),
                    .help = "For each ton of feed of this rock",
                    .whenEmpty = "usual"});
    declareSetting(field, process.recovery,
                   {.key = "recovery",
                    .label = "Recovery",
                    .range = SettingRange::zeroToOne(),
                    .help = "The share of the product that is won",
                    .whenEmpty = "0",
                    .presence = Presence::required});
    declareSetting(field, process.recoveryByRock,
                   {.key = "recovery_by_rock",
                    .label = "Recovery by rock",
                    .range = SettingRange::zeroToOne(),
                    .help = "The share of the product that is won from this rock",
                    .whenEmpty = "usual"});
    declareSetting(field, process.minGrade,
                   {.key = "min_grade",
                    .label = "Least grade",
                    .range = SettingRange::atLeastZero(),
                    .help = "In the grade's unit",
                    .whenEmpty = "any"});
    declareSetting(field, process.maxGrade,
                   {.key = "max_grade",
                    .label = "Greatest grade",
                    .range = SettingRange::atLeastZero(),
                    .help = "In the grade's unit",
                    .whenEmpty = "any"});
}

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

void fieldsOf(DepthCost& cost, auto& field) {
    declareSetting(field, cost.elevation,
                   {.key = "elevation",
                    .label = "Exit elevation",
                    .help = "Where the mining cost is least",
                    .presence = Presence::required});
    declareSetting(field, cost.below,
                   {.key = "below",
                    .label = "Cost below it",
                    .range = SettingRange::atLeastZero(),
                    .help = "Added to each ton, for each metre or foot"});
    declareSetting(field, cost.above,
                   {.key = "above",
                    .label = "Cost above it",
                    .range = SettingRange::atLeastZero(),
                    .help = "Added to each ton, for each metre or foot"});
}

/// How blocks are valued. With no products, the model's value column gives the values, and the
/// rest serves only to report tonnes.
struct Economics {
    static constexpr SettingRange densities{0, 25}; ///< In t/m3.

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
    /// For each ton of a row that is sent to waste, on top of mining.
    std::optional<Formula> wasteCost;
    /// They bear on every value, but a project keeps them beside the economics.
    ResourceClasses classes;

    bool usesValueColumn() const { return products.empty(); }
    bool operator==(const Economics&) const = default;
};

void fieldsOf(Economics& economics, auto& field) {
    // A reader fills in the products as it goes, so this is asked afresh each time.
    const auto hasProducts = [&economics] { return !economics.usesValueColumn(); };
    declareSetting(field, economics.tonnes,
                   {.key = "tonnes",
                    .label = "Tonnes",
                    .range = SettingRange::atLeastZero(),
                    .help = "Of each row",
                    .whenEmpty = "by its name"});
    declareSetting(field, economics.density,
                   {.key = "density",
                    .label = "Density",
                    .range = SettingRange::atLeastZero(),
                    .help = "Leave it empty to give the tonnes",
                    .whenEmpty = "by its name"});
    declareSetting(
        field, economics.densityUnit,
        {.key = "density_unit",
         .label = "Density in",
         .help = "Of the density. st is a short ton, and a volume for each ton is a tonnage factor",
         .whenEmpty = "as its column says, or t/m3"});
    declareSetting(field, economics.defaultDensity,
                   {.key = "default_density",
                    .label = "Default density",
                    .unit = "t/m³",
                    .range = Economics::densities,
                    .help = "For rows with none, and for rock with no row"});
    declareSetting(field, economics.wasteValue,
                   {.key = "waste_value",
                    .label = "Waste value",
                    .help = "Of a whole cell of rock that has no row",
                    .whenEmpty = "as on its bench",
                    .applies = !hasProducts()});
    declareSetting(field, economics.ton,
                   {.key = "ton",
                    .label = "Tons are",
                    .help = "The ton of every tonnage, cost, price and oz/t"});
    declareSetting(field, economics.rockColumn,
                   {.key = "rock",
                    .label = "Rock type",
                    .help = "For costs, recoveries and reserves by rock",
                    .whenEmpty = "by its name"});
    declareSetting(field, economics.miningRecovery,
                   {.key = "mining_recovery",
                    .label = "Ore recovered",
                    .range = SettingRange::zeroToOne(),
                    .help = "The share of the ore that reaches its process",
                    .applies = hasProducts()});
    declareSetting(field, economics.dilution,
                   {.key = "dilution",
                    .label = "Dilution",
                    .range = SettingRange::zeroToOne(),
                    .help = "Barren tons added to each ton of ore",
                    .applies = hasProducts()});
    declareSetting(field, economics.products, {.key = "products", .label = "Products"});
    declareSetting(field, economics.processes,
                   {.key = "processes", .label = "Processes", .applies = hasProducts()});
    declareSetting(field, economics.miningCost,
                   {.key = "mining_cost",
                    .label = "Mining cost",
                    .unit = "/t",
                    .range = SettingRange::atLeastZero(),
                    .help = "For each ton mined",
                    .presence = hasProducts() ? Presence::required : Presence::optional,
                    .applies = hasProducts()});
    declareSetting(field, economics.miningCostByRock,
                   {.key = "mining_cost_by_rock",
                    .label = "Mining cost by rock",
                    .unit = "/t",
                    .range = SettingRange::atLeastZero(),
                    .help = "For each ton of this rock",
                    .whenEmpty = "usual",
                    .applies = hasProducts()});
    declareSetting(field, economics.wasteCost,
                   {.key = "waste_cost",
                    .label = "Waste cost",
                    .unit = "/t",
                    .range = SettingRange::atLeastZero(),
                    .help = "For each ton sent to waste, on top of mining: dumping and "
                            "rehabilitation",
                    .whenEmpty = "0",
                    .applies = hasProducts()});
    declareSetting(field, economics.depthCost,
                   {.key = "depth_cost", .label = "Cost of depth", .applies = hasProducts()});
    field("began_as_draft", economics.beganAsDraft);
}

/// The units of a product, as priced, in one ton of rock at a grade of 1.
double unitsInATon(const Product& product, Ton ton);
double metricTonnesIn(Ton ton);
/// "t", or "st" for a short ton.
std::string symbolOf(Ton ton);

/// A first draft from the model's column names, with round prices for the user to replace.
Economics suggestEconomics(const BlockModel& model);
/// The names of the figures that are the same as in that draft.
std::vector<std::string> draftFiguresIn(const Economics& economics, const BlockModel& model);

} // namespace pitwright
