#include "core/project/study/varied_settings.h"

#include <algorithm>

namespace pitwright {
namespace {

double greatestRecoveryIn(const Valuation& valuation) {
    double greatest = 0;
    for (const RowInputs::OfProcess& process : valuation.inputs().processes) {
        for (const RowNumbers& recovery : process.recoveries) {
            const std::size_t rows = recovery.isConstant() ? 1 : valuation.model().table.rowCount;
            for (std::size_t row = 0; row < rows; ++row) {
                greatest = std::max(greatest, recovery[row]);
            }
        }
    }
    return greatest;
}

double steepestAngleIn(const Slopes& slopes) {
    double steepest = slopes.rosette.value_or(Rosette()).steepest().value;
    for (const SlopeZone& zone : slopes.zones) {
        steepest = std::max(steepest, zone.rosette.steepest().value);
    }
    return steepest;
}

/// Empty if it can be.
std::string whySlopeIsNotVaried(const Excavation& base, bool fixesThePit) {
    if (fixesThePit) {
        return "a fixed pit does not follow it";
    }
    if (!base.slope) {
        return "the precedence is the file's own";
    }
    return base.scenario.slopes.angleColumn ? "its angles come from a column" : "";
}

} // namespace

FinanceSettings VariedSetting::financeAt(FinanceSettings settings, double factor) const {
    if (finance == Finance::fixedCost) {
        settings.fixedCost *= factor;
    } else {
        std::ranges::for_each(settings.capital.numbers, [=](double& amount) { amount *= factor; });
    }
    return settings;
}

std::vector<VariedSetting> settingsToVary(const Excavation& base, const FinanceSettings& finance,
                                          bool fixesThePit, double greatestStep,
                                          std::vector<std::string>& warnings) {
    using enum Valuation::Figure;
    const Valuation& valuation = base.deposit->valuation;
    const std::vector<Product>& products = valuation.economics().products;
    const double most = 1 + greatestStep / 100;
    std::vector<VariedSetting> all;
    for (std::size_t index = 0; index < products.size(); ++index) {
        all.push_back(
            {products[index].name + "_price", products[index].name + " price", price, index});
    }
    if (products.empty()) {
        all = {{"positive_values", "Positive values", price},
               {"negative_values", "Negative values", miningCost}};
    } else {
        all.insert(all.end(), {{"mining_cost", "Mining cost", miningCost},
                               {"processing_cost", "Processing cost", processingCost},
                               {"recovery", "Recovery", recovery}});
        if (most * greatestRecoveryIn(valuation) > 1) {
            warnings.emplace_back(
                "Some steps would take a recovery past 100%, and it is held there.");
        }
    }
    if (const std::string why = whySlopeIsNotVaried(base, fixesThePit); why.empty()) {
        all.push_back({"slope", "Slope"});
        if (most * steepestAngleIn(base.scenario.slopes) > 90) {
            warnings.emplace_back(
                "Some steps would take a slope past 90 degrees, and it is held there.");
        }
    } else {
        warnings.push_back("The slope is not varied, because " + why + ".");
    }
    if (std::ranges::any_of(finance.capital.numbers, [](double amount) { return amount > 0; })) {
        all.push_back(
            {.key = "capital", .name = "Capital", .finance = VariedSetting::Finance::capital});
    }
    if (finance.fixedCost > 0) {
        all.push_back({.key = "fixed_cost",
                       .name = "Fixed cost",
                       .finance = VariedSetting::Finance::fixedCost});
    }
    return all;
}

Slopes steepenedBy(Slopes slopes, double factor) {
    const auto steepened = [factor](const Rosette& rosette) {
        std::vector<Rosette::Entry> entries = rosette.entries();
        for (Rosette::Entry& entry : entries) {
            entry.angle.value = std::min(entry.angle.value * factor, 90.0);
        }
        return Rosette(std::move(entries));
    };
    slopes.rosette = steepened(slopes.rosette.value_or(Rosette()));
    for (SlopeZone& zone : slopes.zones) {
        zone.rosette = steepened(zone.rosette);
    }
    return slopes;
}

} // namespace pitwright
