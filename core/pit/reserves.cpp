#include "core/pit/reserves.h"

#include "core/model/ground.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>

namespace pitwright {

void Tally::add(const Valuation& valuation, std::size_t row) {
    addOutcome(valuation, row, valuation.outcomeOf(row));
}

void Tally::addOutcome(const Valuation& valuation, std::size_t row, const RowOutcome& outcome) {
    const RowInputs& inputs = valuation.inputs();
    volume += valuation.model().volumeOf(row) * valuation.model().shareBelowGround(row);
    if (outcome.destination == 0) {
        wasteTonnes += inputs.tonnes[row];
    } else {
        oreTonnes += inputs.tonnes[row];
    }
    feed += outcome.feed;
    revenue += outcome.revenue;
    processingCost += outcome.processingCost;
    miningCost += outcome.miningCost;
    gradeTonnes.resize(inputs.products.size());
    if (outcome.destination == 0) {
        return;
    }
    for (std::size_t product = 0; product < gradeTonnes.size(); ++product) {
        gradeTonnes[product] += inputs.tonnes[row] * inputs.products[product].grade[row];
    }
}

void Tally::addFill(const Valuation& valuation, std::size_t cell) {
    volume += valuation.model().fillAt(cell) * valuation.model().grid.cellVolume();
    wasteTonnes += valuation.fillTonnes(cell);
    miningCost += valuation.fillCost(cell);
}

Tally& Tally::operator+=(const Tally& other) {
    for (const auto sum : {&Tally::volume, &Tally::oreTonnes, &Tally::wasteTonnes, &Tally::feed,
                           &Tally::revenue, &Tally::processingCost, &Tally::miningCost}) {
        this->*sum += other.*sum;
    }
    gradeTonnes.resize(std::max(gradeTonnes.size(), other.gradeTonnes.size()));
    for (std::size_t product = 0; product < other.gradeTonnes.size(); ++product) {
        gradeTonnes[product] += other.gradeTonnes[product];
    }
    return *this;
}

std::optional<double> Tally::stripRatio() const {
    return oreTonnes > 0 ? std::optional(wasteTonnes / oreTonnes) : std::nullopt;
}

std::optional<double> Tally::grade(std::size_t product) const {
    return oreTonnes > 0 ? std::optional(gradeTonnes[product] / oreTonnes) : std::nullopt;
}

double Tally::metal(std::size_t product, const Valuation& valuation) const {
    return oreTonnes > 0 ? gradeTonnes[product] * valuation.inputs().products[product].unitsInATon
                         : 0;
}

Reserves reservesOf(const Valuation& valuation, const Ground& ground, const Pit& pit) {
    const BlockModel& model = valuation.model();
    const Grid& grid = model.grid;
    const auto rockAttribute = valuation.inputs().rockAttribute;
    const std::vector<std::string> destinations = valuation.destinations();
    std::vector<Tally> benches(grid.nz);
    std::vector<Tally> sent(destinations.size());
    std::map<double, Tally> rocks;
    constexpr double noRock = HUGE_VAL;

    pit.forEachMinedRow(model, [&](std::size_t row, std::size_t column, int z) {
        if (isListedAir(valuation, ground, row, column, z)) {
            return;
        }
        const RowOutcome outcome = valuation.outcomeOf(row);
        benches[z].addOutcome(valuation, row, outcome);
        sent[outcome.destination].addOutcome(valuation, row, outcome);
        if (rockAttribute) {
            const double code = (*model.table.attributes[*rockAttribute].numbers)[row];
            rocks[std::isnan(code) ? noRock : code].addOutcome(valuation, row, outcome);
        }
    });
    pit.forEachFilledCell(model, [&](std::size_t cell, int z) {
        for (Tally* tally : {&benches[z], &sent[0], &rocks[noRock]}) {
            tally->addFill(valuation, cell);
        }
    });
    Reserves reserves;
    for (int z = grid.nz - 1; z >= 0; --z) {
        if (benches[z].volume > 0) {
            reserves.total += benches[z];
            reserves.byBench.push_back(
                {shortDecimal(grid.floorElevation(z), 3), benches[z], grid.floorElevation(z)});
        }
    }
    for (std::size_t index = 1; index <= sent.size(); ++index) {
        reserves.byDestination.push_back(
            {destinations[index % sent.size()], sent[index % sent.size()]});
    }
    if (!rockAttribute) {
        return reserves;
    }
    for (const auto& [code, tally] : rocks) {
        reserves.byRock.push_back(
            {code == noRock ? "(none)" : model.table.attributes[*rockAttribute].textOf(code),
             tally});
    }
    return reserves;
}

std::vector<ReserveColumn> reserveColumns(const Valuation& valuation) {
    const bool weighs = valuation.inputs().hasTonnes;
    const std::string key = weighs ? "_tonnes" : "_volume";
    const std::string unit = weighs                                             ? ", t"
                             : valuation.model().blockSizeIsAssumed             ? ", cells"
                             : valuation.model().lengthUnit == LengthUnit::feet ? ", ft³"
                                                                                : ", m³";
    std::vector<ReserveColumn> columns{{"ore" + key, "Ore" + unit, 0, &Tally::oreTonnes},
                                       {"waste" + key, "Waste" + unit, 0, &Tally::wasteTonnes},
                                       {"strip_ratio", "Strip ratio", 2, &Tally::stripRatio}};
    const std::vector<Product>& products = valuation.economics().products;
    for (std::size_t index = 0; index < products.size(); ++index) {
        const Product& product = products[index];
        columns.push_back({product.name + "_grade",
                           product.name + ", " + nameOfUnit(product.gradeUnit), 3,
                           [index](const Tally& tally) { return tally.grade(index); }});
        columns.push_back(
            {product.name + "_metal", product.name + ", " + nameOfUnit(product.priceUnit), 0,
             [index, &valuation](const Tally& tally) { return tally.metal(index, valuation); }});
    }
    if (!products.empty()) {
        columns.insert(columns.end(), {{"feed_tonnes", "Feed, t", 0, &Tally::feed},
                                       {"revenue", "Revenue", 0, &Tally::revenue},
                                       {"processing_cost", "Processing", 0, &Tally::processingCost},
                                       {"mining_cost", "Mining", 0, &Tally::miningCost}});
    }
    columns.push_back({"value", "Value", 0, &Tally::value});
    return columns;
}

} // namespace pitwright
