#include "core/economics/row_inputs.h"

#include "core/model/column_names.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace pitwright {
namespace {

class InputReader {
public:
    InputReader(const BlockModel& model, std::vector<std::string>& warnings)
        : model_(model), warnings_(warnings) {}

    template <class Function>
    RowNumbers forEachRow(Function numberOf) const {
        LargeArray<double> numbers(model_.table.rowCount);
        tbb::parallel_for(std::size_t{0}, numbers.size(), [&](std::size_t row) {
            numbers[row] = model_.cellOf(row) == BlockModel::none ? 0 : numberOf(row);
        });
        return RowNumbers(shared(std::move(numbers)));
    }

    /// From 0 to `most`. With `standIn`, a number that is missing or negative is replaced by it.
    RowNumbers read(const Formula& formula, const std::string& what, double most = 1e15,
                    std::optional<double> standIn = {}, const std::string& advice = {}) const {
        RowNumbers numbers = evaluate(formula, model_, what);
        std::size_t lacking = 0;
        Location first;
        for (std::size_t row = 0; row < (numbers.isConstant() ? 1 : model_.table.rowCount); ++row) {
            const double number = numbers[row];
            if ((number >= 0 && number <= most) ||
                (!numbers.isConstant() && model_.cellOf(row) == BlockModel::none)) {
                continue;
            }
            if (number > most || numbers.isConstant() || (number < 0 && !standIn)) {
                throw Error(
                    numbers.isConstant() ? Location{} : model_.table.locate(row),
                    fmt::format("{} is {:.6g}, and must be from 0 to {:.6g}", what, number, most));
            }
            first = lacking++ == 0 ? model_.table.locate(row) : first;
        }
        if (lacking == 0) {
            return numbers;
        }
        const std::string cause =
            fmt::format("{} ({}) is missing{} in {}", what, formula.text,
                        standIn ? " or negative" : "", counted(lacking, "row"));
        if (!standIn) {
            throw Error(first, cause + advice);
        }
        warnings_.push_back(
            describe(first, fmt::format("{}, and is taken as {}.", cause, *standIn)));
        return forEachRow(
            [&](std::size_t row) { return numbers[row] >= 0 ? numbers[row] : *standIn; });
    }

    RowNumbers readByRock(const Formula& usual, const FormulaByName& byRock,
                          std::optional<std::size_t> rockAttribute, const std::string& what) const {
        RowNumbers numbers = read(usual, what);
        for (const auto& [rock, formula] : byRock) {
            if (!rockAttribute) {
                throw Error({}, what + " depends on the rock, so the rock column must be named");
            }
            const RowNumbers special =
                read(formula, fmt::format("{} for {}", what, inQuotes(rock)));
            const double code = model_.table.codeOf(*rockAttribute, rock);
            const LargeArray<double>& rocks = *model_.table.attributes[*rockAttribute].numbers;
            numbers = forEachRow(
                [&](std::size_t row) { return rocks[row] == code ? special[row] : numbers[row]; });
        }
        return numbers;
    }

private:
    const BlockModel& model_;
    std::vector<std::string>& warnings_;
};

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

std::optional<RowNumbers> readTonnes(const InputReader& reader, const BlockModel& model,
                                     Economics economics) {
    if (economics.tonnes && economics.density) {
        throw Error({}, "give the tonnes or the density, not both");
    }
    const auto soundColumn = [&](ColumnRole role) -> std::optional<Formula> {
        const auto column = findColumn(model.table.names(), role);
        const Attribute* found = column ? &model.table.attributes[*column] : nullptr;
        const auto isSound = [&](double number) {
            return number >= 0 && (role == ColumnRole::tonnes || number <= 25);
        };
        const bool serves =
            found != nullptr && found->numbers && !found->isText &&
            (!economics.usesValueColumn() || std::ranges::all_of(*found->numbers, isSound));
        return serves ? std::optional<Formula>("[" + found->name + "]") : std::nullopt;
    };
    if (!economics.tonnes && !economics.density &&
        !(economics.tonnes = soundColumn(ColumnRole::tonnes))) {
        economics.density = soundColumn(ColumnRole::density);
    }
    if (economics.tonnes) {
        const RowNumbers whole = reader.read(*economics.tonnes, "the tonnage");
        if (whole.isConstant() && !model.volumes.empty() && model.sizeAttributes) {
            throw Error(
                {},
                "sub-blocks differ in size, so one tonnage cannot serve them all: give a density");
        }
        return model.sharesBelowGround.empty() ? whole : reader.forEachRow([&](std::size_t row) {
            return whole[row] * model.shareBelowGround(row);
        });
    }
    if (!economics.density && !economics.defaultDensity) {
        return std::nullopt;
    }
    if (model.blockSizeIsAssumed && !economics.usesValueColumn()) {
        throw Error(Error::Kind::needsModelOption, {model.table.file},
                    "a density needs the blocks' size: give --block-size");
    }
    const RowNumbers density = reader.read(
        economics.density ? *economics.density : Formula(*economics.defaultDensity), "the density",
        25, economics.defaultDensity, ". Give a default density for them");
    const double scale = tonsAtUnitDensity(model, economics.ton);
    return reader.forEachRow([&](std::size_t row) {
        return density[row] * model.volumeOf(row) * scale * model.shareBelowGround(row);
    });
}

RowInputs::OfProcess readProcess(const InputReader& reader, const Process& process,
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
    for (const auto& [name, formula] : process.recovery) {
        inputs.recoveries[indexOf(name)] =
            reader.read(formula, fmt::format("the recovery of {} by {}", name, process.name), 1, 0);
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
    constexpr double metresInAFoot = 0.3048;
    return (model.lengthUnit == LengthUnit::feet ? std::pow(metresInAFoot, 3) : 1) /
           metricTonnesIn(ton);
}

RowInputs::RowInputs(const BlockModel& model, const Economics& economics,
                     std::vector<std::string>& warnings) {
    const InputReader reader(model, warnings);
    const Table& table = model.table;
    rockAttribute = economics.rockColumn
                        ? chooseColumn(table.names(), *economics.rockColumn, table.file)
                        : findColumn(table.names(), ColumnRole::rock);
    if (rockAttribute && !table.attributes[*rockAttribute].numbers) {
        rockAttribute.reset();
    }
    const auto weighed = readTonnes(reader, model, economics);
    hasTonnes = weighed.has_value();
    if (weighed || (model.volumes.empty() && model.sharesBelowGround.empty())) {
        tonnes = weighed.value_or(model.grid.cellVolume());
    } else {
        tonnes = reader.forEachRow(
            [&](std::size_t row) { return model.volumeOf(row) * model.shareBelowGround(row); });
    }
    if (economics.usesValueColumn()) {
        miningRecovery = 1;
        return;
    }
    if (!hasTonnes || economics.processes.empty()) {
        throw Error({}, hasTonnes ? "the economics need a process"
                                  : "the economics need the tonnes or the density");
    }
    requireDistinctNames(economics.products, "product");
    requireDistinctNames(economics.processes, "process");
    miningCost = reader.readByRock(economics.miningCost, economics.miningCostByRock, rockAttribute,
                                   "the mining cost");
    if (const auto& depth = economics.depthCost) {
        if (depth->below < 0 || depth->above < 0) {
            throw Error({}, "the cost of depth may not be negative");
        }
        miningCost = reader.forEachRow(
            [&](std::size_t row) { return miningCost[row] + depth->at(model.centreOf(row).z); });
    }
    miningRecovery = reader.read(economics.miningRecovery, "the mining recovery", 1);
    dilution = reader.read(economics.dilution, "the dilution", 1);
    for (const Product& product : economics.products) {
        const double pure = std::array{100.0, 1e6, 1e6, 32'151.0}[std::size_t(product.gradeUnit)];
        OfProduct& inputs = products.emplace_back();
        inputs.grade = reader.read(product.grade, "the grade of " + product.name, pure, 0);
        inputs.price = reader.read(product.price, "the price of " + product.name);
        inputs.sellingCost =
            reader.read(product.sellingCost, "the selling cost of " + product.name);
        inputs.unitsInATon = unitsInATon(product, economics.ton);
    }
    for (const Process& process : economics.processes) {
        processes.push_back(readProcess(reader, process, economics, rockAttribute));
    }
}

} // namespace pitwright
