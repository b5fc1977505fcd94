#include "core/economics/row_classes.h"

#include "core/economics/rock_rows.h"
#include "core/model/columns/column_names.h"
#include "core/support/letters.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace pitwright {
namespace {

/// Empty where no row can have it.
std::optional<double> codeOfClassValue(const Attribute& column, const std::string& value) {
    if (!column.isText) {
        return parseNumber(value);
    }
    const auto found = std::ranges::find(column.categories, foldedCase(value), foldedCase);
    if (found == column.categories.end()) {
        return std::nullopt;
    }
    return static_cast<double>(found - column.categories.begin());
}

std::map<double, ResourceClass> classesByCode(const Attribute& column,
                                              const ResourceClasses& classes) {
    std::map<double, ResourceClass> byCode;
    for (const ResourceClass kind : ResourceClasses::inOrder) {
        for (const std::string& value : classes.valuesOf(kind)) {
            const auto code = codeOfClassValue(column, value);
            if (!code) {
                continue;
            }
            if (const ResourceClass first = byCode.emplace(*code, kind).first->second;
                first != kind) {
                throw Error({}, fmt::format("the class value {} is given as both {} and {}",
                                            inQuotes(value), titleOf(first), titleOf(kind)));
            }
        }
    }
    return byCode;
}

/// Rows of one sort, and what is lost by taking them as waste.
struct UnclassedRows {
    std::size_t count = 0;
    std::size_t first = 0;
    double oreTonnes = 0;

    void add(const Valuation& valuation, std::size_t row) {
        if (count == 0) {
            first = row;
        }
        ++count;
        if (valuation.outcomeIfEarning(row).destination > 0) {
            oreTonnes += valuation.inputs().tonnes[row];
        }
    }

    std::string lossText(const Valuation& valuation) const {
        if (oreTonnes == 0) {
            return "None of it would pay as ore.";
        }
        return fmt::format("{} {} of it would pay as ore.", grouped(oreTonnes),
                           valuation.inputs().hasTonnes ? symbolOf(valuation.economics().ton)
                                                        : "units of volume");
    }
};

} // namespace

void classifyRows(InputReader& reader, const ResourceClasses& classes, RowInputs& inputs) {
    const Table& table = reader.model().table;
    if (!classes.column) {
        return;
    }
    if (classes.earning.empty() || classes.earns(ResourceClass::unclassified)) {
        throw Error({},
                    "‹classes.earning› must name one or more of measured, indicated and inferred");
    }
    const std::size_t index = chooseColumn(table.names(), *classes.column, table.file);
    const Attribute& column = table.requireReadable(index);
    const std::map<double, ResourceClass> byCode = classesByCode(column, classes);
    LargeArray<ResourceClass> ofRow(table.rowCount);
    tbb::parallel_for(std::size_t{0}, table.rowCount, [&](std::size_t row) {
        const double code = (*column.numbers)[row];
        if (const auto found = std::isnan(code) ? byCode.end() : byCode.find(code);
            found != byCode.end()) {
            ofRow[row] = found->second;
        }
    });
    inputs.classAttribute = index;
    inputs.classes = std::make_shared<const LargeArray<ResourceClass>>(std::move(ofRow));
    for (const ResourceClass kind : ResourceClasses::inOrder) {
        inputs.earning[static_cast<std::size_t>(kind)] = classes.earns(kind);
    }
}

std::vector<Doubt> doubtsOfClasses(const Valuation& valuation) {
    const RowInputs& inputs = valuation.inputs();
    if (!inputs.classAttribute) {
        return {};
    }
    const BlockModel& model = valuation.model();
    const Attribute& column = model.table.attributes[*inputs.classAttribute];
    const std::map<double, ResourceClass> byCode =
        classesByCode(column, valuation.economics().classes);
    UnclassedRows unmapped;
    UnclassedRows blank;
    std::set<double> unmappedCodes;
    for (std::size_t row = 0; row < model.table.rowCount; ++row) {
        if (!isRockRow(model, inputs, row) || inputs.classOf(row) != ResourceClass::unclassified) {
            continue;
        }
        if (const double code = (*column.numbers)[row]; std::isnan(code)) {
            if (valuation.outcomeIfEarning(row).destination > 0) {
                blank.add(valuation, row);
            }
        } else if (!byCode.contains(code)) {
            unmapped.add(valuation, row);
            unmappedCodes.insert(code);
        }
    }
    std::vector<Doubt> doubts;
    if (unmapped.count > 0) {
        std::vector<std::string> values;
        std::ranges::transform(unmappedCodes, std::back_inserter(values),
                               [&](double code) { return inQuotes(column.textOf(code)); });
        doubts.push_back(
            {Doubt::Kind::unmappedClass, model.table.locate(unmapped.first, column.name),
             fmt::format("{} {} not mapped to a class, so that rock is waste ({}). {} Give each "
                         "its class, or list it under ‹classes.unclassified›.",
                         listed(values), values.size() == 1 ? "is" : "are",
                         counted(unmapped.count, "row"), unmapped.lossText(valuation)),
             Doubt::Size::rows(unmapped.count), "classes.unclassified"});
    }
    if (blank.count > 0) {
        doubts.push_back(
            {Doubt::Kind::unmappedClass, model.table.locate(blank.first, column.name),
             fmt::format(
                 "the class is missing in rock above the cut-off, so that rock is waste ({}). {}",
                 counted(blank.count, "row"), blank.lossText(valuation)),
             Doubt::Size::rows(blank.count), "classes.column"});
    }
    return doubts;
}

} // namespace pitwright
