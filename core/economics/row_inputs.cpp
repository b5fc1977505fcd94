#include "core/economics/row_inputs.h"

#include "core/economics/quantity_units.h"
#include "core/economics/row_classes.h"
#include "core/economics/row_weights.h"
#include "core/model/columns/column_names.h"
#include "core/model/columns/column_units.h"
#include "core/model/feet.h"
#include "core/support/text.h"
#include "core/support/word_lists.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace pitwright {
namespace {

template <class Item>
void requireDistinctNames(const std::vector<Item>& items, const char* kind) {
    std::set<std::string> seen;
    for (const Item& item : items) {
        if (item.name.empty() || !seen.insert(item.name).second) {
            throw Error({}, fmt::format("each {} needs a name of its own, and {} is not one", kind,
                                        inQuotes(item.name)));
        }
    }
}

void doubtGradeUnit(InputReader& reader, const Product& product, Ton ton) {
    const Table& table = reader.model().table;
    const auto column = plainColumnOf(product.grade, table);
    if (!column) {
        return;
    }
    const std::string label = table.attributes[*column].label();
    const auto stated = gradeUnitOfColumn(label);
    const std::string each = divisorOfColumn(label);
    const auto doubt = [&](const std::string& cause, const std::string& setting) {
        reader.raise({Doubt::Kind::units,
                      {table.file, 0, table.attributes[*column].name},
                      cause,
                      Doubt::Size::rows(table.rowCount),
                      setting});
    };
    const std::string setting = "economics.products." + product.name + ".grade_unit";
    const std::string asTaken =
        fmt::format("the grade of {} is taken in {}.", product.name, nameOfUnit(product.gradeUnit));
    Product asStated = product;
    asStated.gradeUnit = stated.value_or(product.gradeUnit);
    if (unitsInATon(asStated, ton) != unitsInATon(product, ton)) {
        doubt(fmt::format("its heading says {}, and {}", nameOfUnit(asStated.gradeUnit), asTaken),
              setting);
    } else if (!stated && (!each.empty() || lowerCase(label).ends_with("m3"))) {
        doubt(
            fmt::format(
                "its heading gives a unit that is not known, and {} Convert it with an expression.",
                asTaken),
            setting);
    } else if (isForEachTonInUse(product.gradeUnit) &&
               (ton == Ton::shortTon ? isAmongWords(each, "tonne mt")
                                     : isAmongWords(each, "st ton"))) {
        doubt(fmt::format("its heading is for each {}, and the ton in use is {}. Set the ton.",
                          inQuotes(each), ton == Ton::shortTon ? "short" : "metric"),
              "economics.ton");
    }
}

bool isFromASheet(const BlockModel& model) {
    return !model.accounts.empty() &&
           std::ranges::any_of(model.accounts.front().parts, [](const FileAccount::Part& part) {
               return part.name.starts_with("Sheet ");
           });
}

/// A workbook holds a cell that shows 1.85% as 0.0185, and GDAL does not tell how it is shown.
void doubtPercentCells(InputReader& reader, const Product& product) {
    const Table& table = reader.model().table;
    const auto index = plainColumnOf(product.grade, table);
    if (!index || product.gradeUnit != GradeUnit::percent || !isFromASheet(reader.model())) {
        return;
    }
    const Attribute& column = table.attributes[*index];
    if (column.numbers && rangeOf(*column.numbers).second <= 1) {
        reader.raise(
            {Doubt::Kind::units,
             {table.file, 0, column.name},
             fmt::format("no grade is over 1%. If the cells are formatted as percentages, they are "
                         "stored 100 times smaller than they show: give the grade as 100 * [{}].",
                         column.name),
             Doubt::Size::rows(table.rowCount),
             "economics.products." + product.name + ".grade"});
    }
}

[[noreturn]] void refuseWithoutWeights(const Table& table) {
    std::string cause = "the economics need the tonnes or the density";
    std::vector<std::string> candidates;
    std::ranges::copy_if(table.names(), std::back_inserter(candidates), suggestsWeights);
    if (const auto column = findWeightColumn(table.names(), ColumnRole::density)) {
        cause += ". To use " + inQuotes(table.attributes[*column].name) +
                 ", give its unit with ‹economics.density_unit›";
    } else if (!candidates.empty()) {
        cause += ". Name the column to use, as the density or the tonnes. It may be among " +
                 listed(candidates);
    }
    throw Error({}, cause);
}

/// "costs", "recoveries" or both; empty if nothing goes by rock.
std::string figuresByRock(const Economics& economics) {
    bool hasCosts = !economics.miningCostByRock.empty();
    bool hasRecoveries = false;
    for (const Process& process : economics.processes) {
        hasCosts = hasCosts || !process.costByRock.empty();
        hasRecoveries = hasRecoveries || !process.recoveryByRock.empty();
    }
    if (hasCosts) {
        return hasRecoveries ? "costs and recoveries" : "costs";
    }
    return hasRecoveries ? "recoveries" : "";
}

RowInputs::OfProcess readProcess(InputReader& reader, const Process& process,
                                 const Economics& economics,
                                 std::optional<std::size_t> rockAttribute) {
    std::vector<std::string> products;
    for (const Product& product : economics.products) {
        products.push_back(product.name);
    }
    const auto indexOf = [&](const std::string& name) -> std::size_t {
        const auto found = std::ranges::find(products, name);
        if (found == products.end()) {
            throw Error({}, fmt::format("{} names {}, which is not a product. {}", process.name,
                                        inQuotes(name), suggestionFor(name, products)));
        }
        return found - products.begin();
    };
    RowInputs::OfProcess inputs;
    inputs.cost = reader.readByRock(process.cost, process.costByRock, rockAttribute,
                                    "the cost of " + process.name);
    inputs.recoveries.resize(products.size());
    // A product may be won from some rocks alone, and then has no usual recovery.
    std::map<std::string, std::pair<Formula, FormulaByName>> recoveries;
    for (const auto& [name, usual] : process.recovery) {
        recoveries[name].first = usual;
    }
    for (const auto& [name, byRock] : process.recoveryByRock) {
        recoveries[name].second = byRock;
    }
    for (const auto& [name, formulas] : recoveries) {
        const auto& [usual, byRock] = formulas;
        inputs.recoveries[indexOf(name)] =
            reader.readOrZeroByRock(usual, byRock, rockAttribute,
                                    fmt::format("the recovery of {} by {}", name, process.name),
                                    SettingRange::zeroToOne().most);
    }
    for (const bool isUpper : {false, true}) {
        for (const auto& [name, formula] : isUpper ? process.maxGrade : process.minGrade) {
            const RowNumbers grade =
                reader.read(formula, fmt::format("the limit on {} for {}", name, process.name));
            inputs.limits.push_back({indexOf(name), grade, isUpper});
        }
    }
    return inputs;
}

} // namespace

double tonsAtUnitDensity(const BlockModel& model, Ton ton) {
    return (model.lengthUnit == LengthUnit::feet ? cubicMetresInACubicFoot : 1) /
           metricTonnesIn(ton);
}

RowInputs::RowInputs(const BlockModel& model, const Economics& economics,
                     std::vector<std::string>& warnings) {
    InputReader reader(model, doubts, warnings);
    const Table& table = model.table;
    rockAttribute = economics.rockColumn
                        ? chooseColumn(table.names(), *economics.rockColumn, table.file)
                        : findColumn(table.names(), ColumnRole::rock);
    if (rockAttribute && !table.attributes[*rockAttribute].numbers) {
        rockAttribute.reset();
    }
    RowWeights weights = weighRows(reader, economics, rockAttribute);
    hasTonnes = weights.tons.has_value();
    isCutToGround = weights.isCutToGround;
    weighsEachRow = weights.isByRow;
    airRows = std::move(weights.airRows);
    if (weights.tons || (model.volumes.empty() && model.sharesBelowGround.empty())) {
        tonnes = weights.tons.value_or(model.grid.cellVolume());
    } else {
        tonnes = reader.forEachRow(
            [&](std::size_t row) { return model.volumeOf(row) * model.shareBelowGround(row); });
    }
    classifyRows(reader, economics.classes, *this);
    if (economics.usesValueColumn()) {
        miningRecovery = 1;
        return;
    }
    if (!hasTonnes) {
        refuseWithoutWeights(table);
    }
    if (economics.processes.empty()) {
        throw Error({}, "the economics need a process");
    }
    requireDistinctNames(economics.products, "product");
    requireDistinctNames(economics.processes, "process");
    if (const std::string figures = figuresByRock(economics); rockAttribute && !figures.empty()) {
        reader.doubtRockWithNoType(*rockAttribute, figures);
    }
    miningCost = reader.readByRock(economics.miningCost, economics.miningCostByRock, rockAttribute,
                                   "the mining cost");
    if (const auto& depth = economics.depthCost) {
        if (depth->below < 0 || depth->above < 0) {
            throw Error({}, "the cost of depth may not be negative");
        }
        miningCost = reader.forEachRow(
            [&](std::size_t row) { return miningCost[row] + depth->at(model.centreOf(row).z); });
    }
    wasteCost = reader.read(economics.wasteCost.value_or(Formula()), "the waste cost");
    miningRecovery = reader.read(economics.miningRecovery, "the mining recovery",
                                 SettingRange::zeroToOne().most);
    dilution = reader.read(economics.dilution, "the dilution", SettingRange::zeroToOne().most);
    for (const Product& product : economics.products) {
        const double pure = std::array{
            100.0, 1e6, 1e6, 32'151.0, 5e8, 5e6, 1e9, 2205.0}[std::size_t(product.gradeUnit)];
        OfProduct& inputs = products.emplace_back();
        inputs.grade = reader.readOrZero(product.grade, "the grade of " + product.name, pure);
        doubtGradeUnit(reader, product, economics.ton);
        doubtPercentCells(reader, product);
        inputs.price = reader.read(product.price, "the price of " + product.name);
        inputs.sellingCost =
            reader.read(product.sellingCost, "the selling cost of " + product.name);
        inputs.unitsInATon = unitsInATon(product, economics.ton);
        inputs.payable =
            reader.read(product.payable.value_or(1.0), "the payable share of " + product.name,
                        SettingRange::zeroToOne().most);
        inputs.royaltyPercent = reader.read(product.royaltyPercent.value_or(Formula()),
                                            "the royalty on " + product.name, 100);
    }
    for (const Process& process : economics.processes) {
        processes.push_back(readProcess(reader, process, economics, rockAttribute));
    }
    reader.reportZeros();
}

} // namespace pitwright
