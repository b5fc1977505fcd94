#include "core/exports/study/cutoff_table.h"

#include <algorithm>

namespace pitwright {

ReportTable cutoffTable(const Excavation& excavation, const std::string& currency) {
    const Economics& economics = excavation.deposit->valuation.economics();
    const std::vector<RockCutoff>& cutoffs = excavation.cutoffs();
    ReportTable table{"Cut-off grades", {{"Rock"}, {"Process"}}};
    const auto addPair = [&](const std::string& name, const std::string& unit, int decimals) {
        table.columns.push_back({name + " marginal, " + unit, decimals});
        table.columns.push_back({name + " break-even, " + unit, decimals});
    };
    for (const Product& product : economics.products) {
        addPair(product.name, nameOfUnit(product.gradeUnit), 3);
    }
    addPair("NSR", currency + "/" + symbolOf(economics.ton), 2);
    const RockCutoff* last = nullptr;
    for (const RockCutoff& cutoff : cutoffs) {
        if (last == nullptr || last->rock != cutoff.rock || last->process != cutoff.process) {
            table.rows.push_back({cutoff.rock.empty() ? "Any" : cutoff.rock, cutoff.process});
            table.rows.back().resize(table.columns.size());
        }
        last = &cutoff;
        const std::size_t column = 2 + 2 * cutoff.product.value_or(economics.products.size());
        table.rows.back()[column] = std::max(cutoff.marginal, cutoff.leastGrade.value_or(0));
        table.rows.back()[column + 1] = std::max(cutoff.breakEven, cutoff.leastGrade.value_or(0));
    }
    return table;
}

} // namespace pitwright
