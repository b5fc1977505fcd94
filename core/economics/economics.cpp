#include "core/economics/economics.h"

#include "core/economics/quantity_units.h"
#include "core/model/columns/column_names.h"
#include "core/model/columns/column_units.h"

#include <algorithm>

namespace pitwright {
namespace {

constexpr double gramsInAnOunce = 31.1034768;
constexpr double gramsInAPound = 453.59237;
constexpr double gramsInACarat = 0.2;

/// True if it is the draft's number, as it stands or times the `factor` of a change of unit.
bool isAsDrafted(const Formula& figure, const Formula& drafted, double factor) {
    const double converted = drafted.constant().value_or(NAN) * factor;
    return figure == drafted ||
           std::abs(figure.constant().value_or(NAN) - converted) <= 1e-12 * converted;
}

} // namespace

double metricTonnesIn(Ton ton) {
    return ton == Ton::metric ? 1 : 2000 * gramsInAPound / 1e6;
}

std::string symbolOf(Ton ton) {
    return ton == Ton::metric ? "t" : "st";
}

double unitsInATon(const Product& product, Ton ton) {
    const double tonnes = metricTonnesIn(ton);
    const std::array gramsAtGradeOne{
        1e4 * tonnes,        tonnes,        tonnes,        gramsInAnOunce,
        gramsInACarat / 100, gramsInACarat, 1e-3 * tonnes, gramsInAPound};
    const std::array gramsInAUnit{1e6 * tonnes,   gramsInAPound, 1.0,
                                  gramsInAnOunce, gramsInACarat, 1000.0};
    return gramsAtGradeOne[static_cast<std::size_t>(product.gradeUnit)] /
           gramsInAUnit[static_cast<std::size_t>(product.priceUnit)];
}

Economics suggestEconomics(const BlockModel& model) {
    const std::vector<std::string> names = model.table.names();
    Economics economics{.miningCost = 3.0, .beganAsDraft = true};
    if (const auto tonnes = findWeightColumn(names, ColumnRole::tonnes)) {
        economics.tonnes = names[*tonnes];
    } else {
        const auto density = findWeightColumn(names, ColumnRole::density);
        economics.density = density ? Formula(names[*density]) : Formula(2.7);
    }
    const std::map<std::string, double> prices{{"Au", 2000}, {"Ag", 25},     {"Cu", 8500},
                                               {"Fe", 100},  {"Mo", 40'000}, {"Ni", 17'000},
                                               {"Pb", 2000}, {"Zn", 2600}};
    Process mill{"Mill", 15.0};
    for (const Attribute& column : model.table.attributes) {
        const std::string metal = metalOfColumn(column.name);
        if (prices.contains(metal) && !column.isText && mill.recovery.emplace(metal, 0.85).second) {
            const bool isPrecious = metal == "Au" || metal == "Ag";
            economics.products.push_back(
                {metal, column.name,
                 gradeUnitOfColumn(column.label())
                     .value_or(isPrecious ? GradeUnit::gramsPerTonne : GradeUnit::percent),
                 prices.at(metal), 0.0, isPrecious ? PriceUnit::ounce : PriceUnit::ton});
        }
    }
    if (economics.products.empty()) {
        economics.products.push_back({"Metal"});
        mill.recovery.emplace("Metal", 0.85);
    }
    economics.processes = {mill};
    return economics;
}

std::vector<std::string> draftFiguresIn(const Economics& economics, const BlockModel& model) {
    if (economics.usesValueColumn()) {
        return {};
    }
    const Economics draft = suggestEconomics(model);
    std::vector<std::string> names;
    const auto noteIf = [&](bool isSame, const std::string& name) {
        if (isSame) {
            names.push_back(name);
        }
    };
    for (const Product& product : economics.products) {
        const auto drafted = std::ranges::find(draft.products, product.name, &Product::name);
        noteIf(drafted != draft.products.end() &&
                   isAsDrafted(product.price, drafted->price,
                               gramsIn(product.priceUnit, economics.ton) /
                                   gramsIn(drafted->priceUnit, draft.ton)),
               product.name + " price");
    }
    const double tonnes = metricTonnesIn(economics.ton);
    noteIf(isAsDrafted(economics.miningCost, draft.miningCost, tonnes), "mining cost");
    const Process& mill = draft.processes.front();
    if (const auto process = std::ranges::find(economics.processes, mill.name, &Process::name);
        process != economics.processes.end()) {
        noteIf(isAsDrafted(process->cost, mill.cost, tonnes), mill.name + " cost");
        for (const auto& [product, recovery] : process->recovery) {
            noteIf(mill.recovery.contains(product) && mill.recovery.at(product) == recovery,
                   product + " recovery");
        }
    }
    if (const auto density = draft.density ? draft.density->constant() : std::nullopt;
        density && economics.density) {
        const DensityUnit unit = economics.densityUnit.value_or(DensityUnit::tonnesPerCubicMetre);
        noteIf(isAsDrafted(*economics.density, *density, densityIn(unit, *density) / *density),
               "density");
    }
    return names;
}

} // namespace pitwright
