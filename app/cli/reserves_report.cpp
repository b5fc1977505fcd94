#include "app/cli/reserves_report.h"

#include "core/exports/metal_text.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

void addFeed(const Tally& total, const Valuation& valuation, Report& report) {
    const Economics& economics = valuation.economics();
    std::string feed = grouped(total.feed) + " " + symbolOf(economics.ton);
    std::vector<std::string> recovered;
    for (const Product& product : economics.products) {
        const std::size_t index = recovered.size();
        feed += fmt::format(", {:.3g} {} {}", total.headGrade(index, valuation).value_or(0),
                            nameOfUnit(product.gradeUnit), product.name);
        recovered.push_back(metalText(total.of(index).recovered, product, economics.ton) + " " +
                            product.name);
    }
    report.line("Feed", feed);
    report.line("Recovered", joined(recovered, ", "));
}

} // namespace

Json jsonOfTally(const Valuation& valuation, const Tally& tally, Json object) {
    for (const auto& columns : {reserveColumns(valuation), feedColumns(valuation)}) {
        for (const ReserveColumn& column : columns) {
            object[column.key] = jsonOrNull(column.of(tally));
        }
    }
    return object;
}

Json jsonOfReserves(const Valuation& valuation, const Reserves& reserves) {
    Json json{{"total", jsonOfTally(valuation, reserves.total)}};
    for (const auto& [key, lines] : {std::pair{"by_bench", &reserves.byBench},
                                     {"by_destination", &reserves.byDestination},
                                     {"by_rock", &reserves.byRock}}) {
        json[key] = Json::array();
        for (const ReserveLine& line : *lines) {
            json[key].push_back(jsonOfTally(valuation, line.tally, {{"name", line.name}}));
        }
    }
    for (const ReserveLine& line : reserves.byClass) {
        json["by_class"].push_back(
            jsonOfTally(valuation, line.tally, {{"name", lowerCase(line.name)}}));
    }
    return json;
}

void addReserves(const Excavation& excavation, Report& report) {
    const Valuation& valuation = excavation.deposit->valuation;
    const Reserves& reserves = excavation.reserves();
    report.json["reserves"] = jsonOfReserves(valuation, reserves);
    if (!valuation.inputs().hasTonnes) {
        return;
    }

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
        addFeed(total, valuation, report);
    }
    report.line(
        "Waste",
        grouped(total.wasteTonnes) + ton +
            (total.stripRatio() ? fmt::format(", strip ratio {:.2f}", *total.stripRatio()) : ""));
    for (const RockCutoff& cutoff : excavation.cutoffs()) {
        report.json["cutoffs_by_rock"].push_back(
            {{"rock", cutoff.rock.empty() ? Json() : Json(cutoff.rock)},
             {"process", cutoff.process},
             {"product", cutoff.product ? products[*cutoff.product].name : "NSR"},
             {"break_even", cutoff.breakEven},
             {"marginal", cutoff.marginal},
             {"min_grade", jsonOrNull(cutoff.leastGrade)}});
    }
    for (const Cutoff& cutoff : valuation.cutoffs()) {
        report.json["cutoffs"].push_back({{"process", cutoff.process},
                                          {"product", cutoff.product},
                                          {"break_even", cutoff.breakEven},
                                          {"marginal", cutoff.marginal}});
    }
}

} // namespace pitwright
