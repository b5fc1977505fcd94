#include "core/economics/smelter_return.h"

#include "core/economics/row_arithmetic.h"

#include <algorithm>
#include <cmath>

namespace pitwright {

double returnForEachGrade(const RowInputs& inputs, std::size_t process, std::size_t product,
                          std::size_t row) {
    const RowInputs::OfProduct& of = inputs.products[product];
    const double netPrice =
        of.price[row] * (1 - of.royaltyPercent[row] / 100) - of.sellingCost[row];
    return of.unitsInATon * inputs.processes[process].recoveries[product][row] * of.payable[row] *
           netPrice;
}

double smelterReturnBy(const RowInputs& inputs, std::size_t process, std::size_t row) {
    double sum = 0;
    for (std::size_t product = 0; product < inputs.products.size(); ++product) {
        sum +=
            inputs.products[product].grade[row] * returnForEachGrade(inputs, process, product, row);
    }
    return sum;
}

double smelterReturnOf(const RowInputs& inputs, std::size_t row) {
    const RowArithmetic terms(inputs, row);
    const auto isMet = [&](const RowInputs::GradeLimit& limit) { return terms.meets(limit); };
    double bestMargin = -HUGE_VAL;
    double best = 0;
    for (std::size_t index = 0; index < inputs.processes.size(); ++index) {
        const RowInputs::OfProcess& process = inputs.processes[index];
        const double earned = smelterReturnBy(inputs, index, row);
        const double margin = earned - process.cost[row] * (1 + inputs.dilution[row]);
        if (margin > bestMargin && std::ranges::all_of(process.limits, isMet)) {
            bestMargin = margin;
            best = earned;
        }
    }
    return best;
}

} // namespace pitwright
