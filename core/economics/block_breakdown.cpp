#include "core/economics/block_breakdown.h"

#include "core/economics/row_arithmetic.h"
#include "core/economics/smelter_return.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cassert>

namespace pitwright {
namespace {

/// Negating 0 would show as -0.
double asCost(double amount) {
    return 0 - amount;
}

BreakdownLine blankWeightLine(const Valuation& valuation) {
    if (valuation.inputs().hasTonnes) {
        return {"Tonnes", symbolOf(valuation.economics().ton)};
    }
    return {"Volume", valuation.model().lengthUnit == LengthUnit::feet ? "ft³" : "m³"};
}

std::vector<BreakdownLine> linesFromColumn(const Valuation& valuation, std::size_t row) {
    const RowOutcome outcome = valuation.outcomeOf(row);
    const auto whereChosen = [&](BreakdownLine line, double amount) {
        line.byDestination.resize(valuation.destinations().size());
        line.byDestination[outcome.destination] = amount;
        return line;
    };
    const BreakdownLine weight =
        whereChosen(blankWeightLine(valuation), valuation.inputs().tonnes[row]);
    const BreakdownLine value = whereChosen({"Value", "", true}, outcome.value());
    return {weight, value};
}

std::vector<BreakdownLine> linesFromPrices(const Valuation& valuation, std::size_t row) {
    using OfProcess = RowInputs::OfProcess;
    const RowInputs& inputs = valuation.inputs();
    const RowArithmetic terms(inputs, row);
    std::vector<BreakdownLine> lines;
    const auto add = [&](BreakdownLine line, std::optional<double> asWaste, const auto& amountIn) {
        line.byDestination.push_back(asWaste);
        std::ranges::transform(inputs.processes, std::back_inserter(line.byDestination), amountIn);
        lines.push_back(std::move(line));
    };
    const BreakdownLine weight = blankWeightLine(valuation);
    add(weight, inputs.tonnes[row], [&](const OfProcess&) { return inputs.tonnes[row]; });
    add({"Feed", weight.unit}, std::nullopt,
        [&](const OfProcess& process) { return terms.yieldOf(process).feed; });
    add({"NSR", "/" + weight.unit}, std::nullopt, [&](const OfProcess& process) {
        return smelterReturnBy(inputs, &process - inputs.processes.data(), row);
    });
    for (std::size_t product = 0; product < inputs.products.size(); ++product) {
        const std::string& name = valuation.economics().products[product].name;
        add({name + " recovery", "%"}, std::nullopt,
            [&](const OfProcess& process) { return 100 * process.recoveries[product][row]; });
        add({name + " revenue", "", true}, std::nullopt,
            [&](const OfProcess& process) { return terms.grossRevenueOf(process, product); });
        if (valuation.economics().products[product].royaltyPercent) {
            add({name + " royalty", "", true}, std::nullopt, [&](const OfProcess& process) {
                return asCost(terms.royaltyOf(process, product));
            });
        }
    }
    add({"Selling costs", "", true}, std::nullopt,
        [&](const OfProcess& process) { return asCost(terms.yieldOf(process).sellingCosts); });
    add({"Processing cost", "", true}, std::nullopt,
        [&](const OfProcess& process) { return asCost(terms.yieldOf(process).processingCost); });
    const double mining = asCost(terms.miningCost());
    add({"Mining cost", "", true}, mining, [&](const OfProcess&) { return mining; });
    const double dumping = asCost(terms.wasteCost());
    if (valuation.economics().wasteCost) {
        add({"Waste cost", "", true}, dumping,
            [](const OfProcess&) { return std::optional<double>(); });
    }
    add({"Value", "", true}, mining + dumping, [&](const OfProcess& process) {
        const RowArithmetic::Yield yield = terms.yieldOf(process);
        return yield.sales - yield.sellingCosts - yield.processingCost + mining;
    });
    return lines;
}

std::string refusalBy(const RowInputs::OfProcess& process, const Valuation& valuation,
                      std::size_t row) {
    const RowInputs& inputs = valuation.inputs();
    std::vector<std::string> reasons;
    if (!inputs.earns(row)) {
        reasons.push_back(titleOf(inputs.classOf(row)) + " rock does not earn");
    }
    for (const RowInputs::GradeLimit& limit : process.limits) {
        if (!RowArithmetic(inputs, row).meets(limit)) {
            const Product& product = valuation.economics().products[limit.product];
            reasons.push_back(fmt::format(
                "{0} is {1:.6g} {2}, {3} grade of {4:.6g} {2}", product.name,
                inputs.products[limit.product].grade[row], nameOfUnit(product.gradeUnit),
                limit.isUpper ? "over the greatest" : "under the least", limit.grade[row]));
        }
    }
    return joined(reasons, "; ");
}

} // namespace

Breakdown breakdownOf(const Valuation& valuation, std::size_t row) {
    assert(row < valuation.model().table.rowCount);
    Breakdown breakdown;
    breakdown.destinations = valuation.destinations();
    breakdown.chosen = valuation.outcomeOf(row).destination;
    breakdown.lines = valuation.economics().usesValueColumn() ? linesFromColumn(valuation, row)
                                                              : linesFromPrices(valuation, row);
    breakdown.refusals.resize(breakdown.destinations.size());
    const std::vector<RowInputs::OfProcess>& processes = valuation.inputs().processes;
    for (std::size_t index = 0; index < processes.size(); ++index) {
        breakdown.refusals[index + 1] = refusalBy(processes[index], valuation, row);
    }
    return breakdown;
}

} // namespace pitwright
