#include "core/pit/reserves.h"

#include "core/economics/row_arithmetic.h"
#include "core/model/ground.h"
#include "core/pit/mined_shares.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>

namespace pitwright {

void Tally::add(const Valuation& valuation, std::size_t row) {
    addOutcome(valuation, row, valuation.outcomeOf(row));
}

void Tally::addOutcome(const Valuation& valuation, std::size_t row, const RowOutcome& outcome) {
    addShare(valuation, row, outcome, 1);
}

void Tally::addShare(const Valuation& valuation, std::size_t row, const RowOutcome& outcome,
                     double share) {
    const RowInputs& inputs = valuation.inputs();
    const double tonnes = share * inputs.tonnes[row];
    volume += share * valuation.model().volumeOf(row) * valuation.model().shareBelowGround(row);
    miningCost += share * outcome.miningCost;
    gradeTonnes.resize(inputs.products.size());
    if (outcome.destination == 0) {
        wasteTonnes += tonnes;
        return;
    }
    oreTonnes += tonnes;
    feed += share * outcome.feed;
    revenue += share * outcome.revenue;
    processingCost += share * outcome.processingCost;
    products.resize(inputs.products.size());
    const RowArithmetic terms(inputs, row);
    for (std::size_t product = 0; product < products.size(); ++product) {
        const RowInputs::OfProcess& process = inputs.processes[outcome.destination - 1];
        gradeTonnes[product] += tonnes * inputs.products[product].grade[row];
        const OfProduct sums = products[product];
        products[product] = {sums.fed + share * terms.unitsFed(product),
                             sums.recovered + share * terms.unitsWon(process, product),
                             sums.paid + share * terms.unitsPaid(process, product),
                             sums.grossRevenue + share * terms.grossRevenueOf(process, product)};
        royalties += share * terms.royaltyOf(process, product);
        sellingCosts += share * terms.sellingCostOf(process, product);
    }
}

void Tally::addFill(const Valuation& valuation, std::size_t cell) {
    addFillShare(valuation, cell, 1);
}

void Tally::addFillShare(const Valuation& valuation, std::size_t cell, double share) {
    volume += share * valuation.model().fillAt(cell) * valuation.model().grid.cellVolume();
    wasteTonnes += share * valuation.fillTonnes(cell);
    miningCost += share * valuation.fillCost(cell);
}

Tally& Tally::operator+=(const Tally& other) {
    for (const auto sum :
         {&Tally::volume, &Tally::oreTonnes, &Tally::wasteTonnes, &Tally::feed, &Tally::revenue,
          &Tally::processingCost, &Tally::miningCost, &Tally::royalties, &Tally::sellingCosts}) {
        this->*sum += other.*sum;
    }
    gradeTonnes.resize(std::max(gradeTonnes.size(), other.gradeTonnes.size()));
    for (std::size_t product = 0; product < other.gradeTonnes.size(); ++product) {
        gradeTonnes[product] += other.gradeTonnes[product];
    }
    products.resize(std::max(products.size(), other.products.size()));
    for (std::size_t product = 0; product < other.products.size(); ++product) {
        for (const auto sum :
             {&OfProduct::fed, &OfProduct::recovered, &OfProduct::paid, &OfProduct::grossRevenue}) {
            products[product].*sum += other.products[product].*sum;
        }
    }
    return *this;
}

std::optional<double> Tally::headGrade(std::size_t product, const Valuation& valuation) const {
    if (feed <= 0) {
        return std::nullopt;
    }
    return of(product).fed / valuation.inputs().products[product].unitsInATon / feed;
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
    return reservesBeyond(nullptr, valuation, ground, pit);
}

Reserves reservesBeyond(const Pit* inner, const Valuation& valuation, const Ground& ground,
                        const Pit& pit) {
    const BlockModel& model = valuation.model();
    const Grid& grid = model.grid;
    const auto rockAttribute = valuation.inputs().rockAttribute;
    const std::vector<std::string> destinations = valuation.destinations();
    std::vector<Tally> benches(grid.nz);
    std::vector<Tally> sent(destinations.size());
    std::map<double, Tally> rocks;
    constexpr double noRock = HUGE_VAL;

    const bool hasClasses = valuation.inputs().classes != nullptr;
    std::array<Tally, ResourceClasses::count> classes;

    forEachRockPiece(valuation, ground, pit, [&](Piece piece) {
        piece.share -= inner != nullptr ? shareIn(*inner, grid, piece.cell, piece.row) : 0;
        if (piece.share <= 0) {
            return;
        }
        const RowOutcome outcome = outcomeOf(valuation, piece);
        const auto addTo = [&](Tally& tally) { addPiece(tally, valuation, piece, outcome); };
        addTo(benches[piece.bench]);
        addTo(sent[outcome.destination]);
        if (rockAttribute) {
            const double code =
                piece.isFill() ? NAN : (*model.table.attributes[*rockAttribute].numbers)[piece.row];
            addTo(rocks[std::isnan(code) ? noRock : code]);
        }
        if (hasClasses) {
            const ResourceClass kind = piece.isFill() ? ResourceClass::unclassified
                                                      : valuation.inputs().classOf(piece.row);
            addTo(classes[static_cast<std::size_t>(kind)]);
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
    if (hasClasses) {
        for (const ResourceClass kind : ResourceClasses::inOrder) {
            reserves.byClass.push_back({titleOf(kind), classes[static_cast<std::size_t>(kind)]});
        }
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

std::vector<ReserveColumn> feedColumns(const Valuation& valuation) {
    const std::vector<Product>& products = valuation.economics().products;
    std::vector<ReserveColumn> columns;
    for (std::size_t index = 0; index < products.size(); ++index) {
        const Product& product = products[index];
        columns.push_back({product.name + "_head_grade",
                           product.name + " head, " + nameOfUnit(product.gradeUnit), 3,
                           [index, &valuation](const Tally& tally) {
                               return tally.headGrade(index, valuation);
                           }});
        columns.push_back({product.name + "_recovered",
                           product.name + " recovered, " + nameOfUnit(product.priceUnit), 0,
                           [index](const Tally& tally) { return tally.of(index).recovered; }});
        columns.push_back({product.name + "_payable",
                           product.name + " payable, " + nameOfUnit(product.priceUnit), 0,
                           [index](const Tally& tally) { return tally.of(index).paid; }});
    }
    if (!products.empty()) {
        columns.insert(columns.end(), {{"royalties", "Royalties", 0, &Tally::royalties},
                                       {"selling_cost", "Selling", 0, &Tally::sellingCosts}});
    }
    return columns;
}

} // namespace pitwright
