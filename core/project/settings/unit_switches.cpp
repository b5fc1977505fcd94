#include "core/project/settings/unit_switches.h"

#include "core/economics/quantity_units.h"
#include "core/economics/scaled_formula.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

void scaleAmount(double& number, double factor) {
    number = withoutNoise(number * factor);
}

void scaleAmount(std::optional<double>& number, double factor) {
    if (number) {
        scaleAmount(*number, factor);
    }
}

void scaleAmount(Formula& formula, double factor) {
    formula = scaledBy(formula, factor);
}

void scaleAmount(FormulaByName& formulas, double factor) {
    for (auto& [name, formula] : formulas) {
        scaleAmount(formula, factor);
    }
}

std::string briefly(const Formula& formula) {
    const auto number = formula.constant();
    return number ? fmt::format("{:.7g}", *number) : formula.text;
}

/// The ton also says how the file is read, which no conversion should undo.
std::string noteOfWhatIsReadInTons(const Economics& economics) {
    const bool mayReadTons = economics.tonnes ? !economics.tonnes->constant() : !economics.density;
    std::string note;
    if (mayReadTons || economics.usesValueColumn()) {
        note += " A column in tons, or for each ton, is now read in that ton unless its heading "
                "names another.";
    }
    for (const Product& product : economics.products) {
        if (isForEachTonInUse(product.gradeUnit)) {
            note += fmt::format(" The grade of {}, in {}, is now read for that ton.", product.name,
                                nameOfUnit(product.gradeUnit));
        }
    }
    return note;
}

} // namespace

std::string switchPriceUnit(Product& product, PriceUnit unit, Ton ton) {
    const Product old = product;
    const double factor = gramsIn(unit, ton) / gramsIn(old.priceUnit, ton);
    product.priceUnit = unit;
    scaleAmount(product.price, factor);
    scaleAmount(product.sellingCost, factor);
    if (product.price == old.price && product.sellingCost == old.sellingCost) {
        return "";
    }
    return fmt::format(
        "The price of {} was converted from {} /{} to {} /{}{}.", product.name, briefly(old.price),
        nameOfUnit(old.priceUnit), briefly(product.price), nameOfUnit(unit),
        product.sellingCost == old.sellingCost ? "" : ", and its selling cost with it");
}

std::string switchDensityUnit(Economics& economics, std::optional<DensityUnit> unit) {
    const DensityUnit from = economics.densityUnit.value_or(DensityUnit::tonnesPerCubicMetre);
    const DensityUnit to = unit.value_or(DensityUnit::tonnesPerCubicMetre);
    economics.densityUnit = unit;
    const auto typed = economics.density ? economics.density->constant() : std::nullopt;
    if (!typed || from == to) {
        return "";
    }
    const double metric = metricDensity(*typed, from);
    // One who types 165 and then chooses lb/ft3 is saying what the number meant.
    if (!isDensityOfRock(metric) && isDensityOfRock(metricDensity(*typed, to))) {
        return "";
    }
    economics.density = withoutNoise(densityIn(to, metric));
    return fmt::format("The density was converted from {} {} to {} {}.", briefly(*typed),
                       nameOfUnit(from), briefly(*economics.density), nameOfUnit(to));
}

void convertToTon(Economics& economics, Ton ton) {
    if (economics.ton == ton) {
        return;
    }
    const double factor = metricTonnesIn(ton) / metricTonnesIn(economics.ton);
    economics.ton = ton;
    if (economics.tonnes && economics.tonnes->constant()) {
        scaleAmount(*economics.tonnes, 1 / factor);
    }
    scaleAmount(economics.miningCost, factor);
    scaleAmount(economics.miningCostByRock, factor);
    if (economics.wasteCost) {
        scaleAmount(*economics.wasteCost, factor);
    }
    if (economics.depthCost) {
        scaleAmount(economics.depthCost->below, factor);
        scaleAmount(economics.depthCost->above, factor);
    }
    for (Product& product : economics.products) {
        if (product.priceUnit == PriceUnit::ton) {
            scaleAmount(product.price, factor);
            scaleAmount(product.sellingCost, factor);
        }
    }
    for (Process& process : economics.processes) {
        scaleAmount(process.cost, factor);
        scaleAmount(process.costByRock, factor);
    }
}

std::string switchTon(Scenario& scenario, Ton ton) {
    if (scenario.economics.ton == ton) {
        return "";
    }
    const double factor = metricTonnesIn(ton) / metricTonnesIn(scenario.economics.ton);
    convertToTon(scenario.economics, ton);
    // The two sources of value share the capacities, so they must share the ton.
    if (scenario.unusedEconomics) {
        convertToTon(*scenario.unusedEconomics, ton);
    }
    scaleAmount(scenario.shells.capacity.mining, 1 / factor);
    scaleAmount(scenario.shells.capacity.processing, 1 / factor);
    for (double& tonnes : scenario.shells.pushbackTonnes.numbers) {
        scaleAmount(tonnes, 1 / factor);
    }
    scaleAmount(scenario.haulage.distanceCost, factor);
    scaleAmount(scenario.haulage.liftCost, factor);
    for (Dump& dump : scenario.haulage.dumps) {
        scaleAmount(dump.capacity, 1 / factor);
    }
    return fmt::format("Costs, prices and capacities were converted to the {} ton.{}",
                       nameOfUnit(ton), noteOfWhatIsReadInTons(scenario.economics));
}

} // namespace pitwright
