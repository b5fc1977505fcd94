#include "app/cli/reserves_report.h"

#include "core/exports/metal_text.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {

Json jsonOfTally(const Valuation& valuation, const Tally& tally, Json object) {
    for (const ReserveColumn& column : reserveColumns(valuation)) {
        const auto number = column.of(tally);
        object[column.key] = number ? Json(*number) : Json();
    }
    return object;
}

void addReserves(const Excavation& excavation, Report& report) {
    const Valuation& valuation = excavation.deposit->valuation;
    const Reserves& reserves = excavation.reserves();
    Json json{{"total", jsonOfTally(valuation, reserves.total)}};
    for (const auto& [key, lines] : {std::pair{"by_bench", &reserves.byBench},
                                     {"by_destination", &reserves.byDestination},
                                     {"by_rock", &reserves.byRock}}) {
        json[key] = Json::array();
        for (const ReserveLine& line : *lines) {
            json[key].push_back(jsonOfTally(valuation, line.tally, {{"name", line.name}}));
        }
    }
    report.json["reserves"] = json;

    const Tally& total = reserves.total;
    const std::string ton = " " + symbolOf(valuation.economics().ton);
    std::string ore = grouped(total.oreTonnes) + ton;
    const std::vector<Product>& products = valuation.economics().products;
    std::vector<std::string> metals;
    if (total.oreTonnes > 0) {
        for (std::size_t index = 0; index < products.size(); ++index) {
            ore += fmt::format(", {:.3g} {} {}", *total.grade(index),
                               nameOfUnit(products[index].gradeUnit), products[index].name);
            metals.push_back(metalText(total.metal(index, valuation), products[index],
                                       valuation.economics().ton) +
                             " " + products[index].name);
        }
    }
    report.line("Ore", ore);
    if (!metals.empty()) {
        report.line("In the ore", joined(metals, ", "));
    }
    report.line(
        "Waste",
        grouped(total.wasteTonnes) + ton +
            (total.stripRatio() ? fmt::format(", strip ratio {:.2f}", *total.stripRatio()) : ""));
    for (const Cutoff& cutoff : excavation.cutoffs()) {
        report.json["cutoffs"].push_back({{"process", cutoff.process},
                                          {"product", cutoff.product},
                                          {"break_even", cutoff.breakEven},
                                          {"marginal", cutoff.marginal}});
    }
}

} // namespace pitwright
