#include "core/economics/valuation.h"

#include "core/economics/rock_cutoffs.h"
#include "core/economics/rock_rows.h"
#include "core/economics/row_arithmetic.h"
#include "core/economics/row_classes.h"
#include "core/economics/value_column.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

double medianIn(const std::vector<std::size_t>& rows, const RowNumbers& numbers) {
    return medianOverRows(rows, [&](std::size_t row) { return numbers[row]; });
}

/// For each ton. Empty unless it is the same in all rock.
std::optional<double> plainCostOfWaste(const Economics& economics) {
    const auto mining = economics.miningCost.constant();
    const auto waste = economics.wasteCost.value_or(Formula()).constant();
    return mining && waste ? std::optional(*mining + *waste) : std::nullopt;
}

const char* whatSettlesFill(const Economics& economics) {
    if (economics.usesValueColumn()) {
        return "a waste value";
    }
    return economics.wasteCost && !economics.wasteCost->constant()
               ? "a default density, and plain mining and waste costs,"
               : "a default density and a plain mining cost";
}

} // namespace

Valuation::Valuation(std::shared_ptr<const BlockModel> model, Economics economics)
    : model_(std::move(model)), economics_(std::move(economics)),
      inputs_(*model_, economics_, warnings_), doubts_(inputs_.doubts),
      rockCutoffs_(std::make_shared<RockCutoffMemo>()) {
    if (economics_.usesValueColumn()) {
        InputReader reader(*model_, doubts_, warnings_);
        column_ = valuesFromColumn(reader, inputs_, economics_.ton);
        columnIfEarning_ = column_;
    }
    if (std::ranges::any_of(model_->fill, [](float share) { return share > 0; })) {
        fillRates_ = ratesOfWaste("rock that has no row");
        warnOfAssumedFill();
    }
    if (column_ && inputs_.classes) {
        takeOtherClassesAsWaste();
    }
    for (const Doubt& doubt : doubtsOfClasses(*this)) {
        raiseDoubt(doubt, doubts_, warnings_);
    }
}

/// A value column does not say what its ore would cost as waste.
void Valuation::takeOtherClassesAsWaste() {
    const BlockModel& model = *model_;
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < model.table.rowCount; ++row) {
        if ((*column_)[row] > 0 && !inputs_.earns(row) && model.cellOf(row) != BlockModel::none) {
            rows.push_back(row);
        }
    }
    if (rows.empty()) {
        return;
    }
    const std::vector<FillRate> rates = ratesOfWaste("ore of a class that does not earn");
    LargeArray<double> values{std::span(*column_)};
    for (const std::size_t row : rows) {
        const double share =
            model.volumeOf(row) * model.shareBelowGround(row) / model.grid.cellVolume();
        values[row] = -share * rates[model.grid.indexOf(model.cellOf(row)).z].cost;
    }
    column_ = shared(std::move(values));
    if (!economics_.wasteValue) {
        raiseDoubt(
            {Doubt::Kind::assumedWaste,
             {},
             fmt::format(
                 "Ore of a class that does not earn ({}) is waste, and is taken to cost as much as "
                 "the median loss-making block on its bench. Give a waste value to change that.",
                 counted(rows.size(), "row")),
             Doubt::Size::rows(rows.size()),
             "economics.waste_value"},
            doubts_, warnings_);
    }
}

double Valuation::costAsWaste(std::size_t row) const {
    if (column_) {
        return outcomeIfEarning(row).miningCost;
    }
    const RowArithmetic terms(inputs_, row);
    return terms.miningCost() + terms.wasteCost();
}

std::vector<Valuation::FillRate> Valuation::ratesOfWaste(const std::string& what) const {
    const Grid& grid = model_->grid;
    std::vector<std::vector<double>> tonnes(grid.nz);
    std::vector<std::vector<double>> costs(grid.nz);
    std::vector<double> tonnesOfAnyRock;
    for (std::size_t row = 0; row < model_->table.rowCount;
         row += model_->table.rowCount / 200'000 | 1) {
        const std::size_t cell = model_->cellOf(row);
        if (cell == BlockModel::none || !(inputs_.tonnes[row] > 0)) {
            continue;
        }
        const double share =
            model_->volumeOf(row) * model_->shareBelowGround(row) / grid.cellVolume();
        tonnesOfAnyRock.push_back(inputs_.tonnes[row] / share);
        if (const double cost = costAsWaste(row); cost > 0) {
            tonnes[grid.indexOf(cell).z].push_back(tonnesOfAnyRock.back());
            costs[grid.indexOf(cell).z].push_back(cost / inputs_.tonnes[row]);
        }
    }
    // A model that lists only ore has no waste to go by.
    if (std::ranges::all_of(tonnes, &std::vector<double>::empty)) {
        std::ranges::fill(tonnes, std::vector{medianOf(tonnesOfAnyRock)});
    }
    const bool isGiven = column_ && economics_.wasteValue;
    const double givenValue = isGiven ? *economics_.wasteValue : 0;
    if (givenValue > 0 ||
        (column_ && !isGiven && std::ranges::all_of(costs, &std::vector<double>::empty))) {
        throw Error({model_->table.file}, what + " is waste, and no row shows what waste costs: "
                                                 "give a negative waste_value in a project");
    }
    std::vector<FillRate> rates;
    for (int z = 0; z < grid.nz; ++z) {
        int like = z;
        for (int away = 1; costs[like].empty() && away < 2 * grid.nz; ++away) {
            like = std::clamp(z + (away % 2 == 0 ? away / 2 : -(away + 1) / 2), 0, grid.nz - 1);
        }
        const double weight = economics_.defaultDensity
                                  ? *economics_.defaultDensity * grid.cellVolume() *
                                        tonsAtUnitDensity(*model_, economics_.ton)
                                  : medianOf(tonnes[like]);
        // Rock with no row has no rock type, so a plain mining cost is its own.
        const auto plain = column_ ? std::nullopt : plainCostOfWaste(economics_);
        const double elevation = grid.centre({0, 0, z}).z;
        const double rate = plain
                                ? *plain + economics_.depthCost.value_or(DepthCost{}).at(elevation)
                                : medianOf(costs[like]);
        rates.push_back({weight, isGiven ? -givenValue : weight * rate});
    }
    return rates;
}

void Valuation::warnOfAssumedFill() {
    const bool weightIsKnown =
        economics_.defaultDensity || (economics_.density && economics_.density->constant());
    const auto plainCost = plainCostOfWaste(economics_);
    // Where every rock type has a cost of its own, the plain one may have been left at 0.
    const bool isFree = !column_ && plainCost && economics_.miningCost.constant() == 0;
    if (column_ ? !economics_.wasteValue : !weightIsKnown || !plainCost || isFree) {
        const auto cells =
            std::ranges::count_if(model_->fill, [](float share) { return share > 0; });
        double tonnes = 0;
        for (std::size_t cell = 0; cell < model_->fill.size(); ++cell) {
            tonnes += model_->fill[cell] > 0 ? fillTonnes(cell) : 0;
        }
        const Doubt::Size size = inputs_.hasTonnes
                                     ? Doubt::Size{std::round(tonnes), Doubt::Unit::tonnes}
                                     : Doubt::Size::of(cells, Doubt::Unit::cells);
        const std::string cause =
            isFree
                ? fmt::format("Rock that has no row ({}) is waste, and takes the plain mining "
                              "cost, which is 0.",
                              counted(cells, "cell"))
                : fmt::format(
                      "Rock that has no row ({}) is waste, and is taken to be like the median {} "
                      "on its bench. Give {} to change that.",
                      counted(cells, "cell"), column_ ? "loss-making block" : "block",
                      whatSettlesFill(economics_));
        raiseDoubt({Doubt::Kind::assumedWaste,
                    {},
                    cause,
                    size,
                    column_                   ? "economics.waste_value"
                    : weightIsKnown || isFree ? "economics.mining_cost"
                                              : "economics.default_density"},
                   doubts_, warnings_);
    }
}

std::vector<std::string> Valuation::destinations() const {
    std::vector<std::string> names{"Waste"};
    for (const Process& process : column_ ? std::vector<Process>{{"Ore"}} : economics_.processes) {
        names.push_back(process.name);
    }
    return names;
}

RowOutcome Valuation::outcomeOf(std::size_t row, double factor) const {
    if (inputs_.earns(row)) {
        return outcomeIfEarning(row, factor);
    }
    const double cost = column_ ? -(*column_)[row] : costAsWaste(row);
    return {.miningCost = cost, .valueAtFactor = -cost};
}

RowOutcome Valuation::outcomeIfEarning(std::size_t row, double factor) const {
    const double tonnes = inputs_.tonnes[row];
    if (column_) {
        const double value = (*columnIfEarning_)[row];
        return value > 0 ? RowOutcome{1, tonnes, value, 0, 0, factor * value, value}
                         : RowOutcome{.miningCost = -value, .valueAtFactor = value};
    }
    const RowArithmetic terms(inputs_, row);
    const double miningCost = terms.miningCost();
    const double asWaste = miningCost + terms.wasteCost();
    RowOutcome best{.miningCost = asWaste, .valueAtFactor = -asWaste};
    const auto isMet = [&](const RowInputs::GradeLimit& limit) { return terms.meets(limit); };
    for (std::size_t index = 0; index < inputs_.processes.size(); ++index) {
        const RowInputs::OfProcess& process = inputs_.processes[index];
        const auto [feed, sales, sellingCosts, processingCost] = terms.yieldOf(process);
        const double value = factor * sales - sellingCosts - processingCost - miningCost;
        if (value > best.valueAtFactor && std::ranges::all_of(process.limits, isMet)) {
            best = {index + 1, feed, sales - sellingCosts, processingCost, miningCost,
                    value,     sales};
        }
    }
    return best;
}

double Valuation::fillTonnes(std::size_t cell) const {
    return fillRates_.empty()
               ? 0
               : model_->fill[cell] * fillRates_[cell / model_->grid.columnCount()].tonnes;
}

double Valuation::fillCost(std::size_t cell) const {
    return fillRates_.empty()
               ? 0
               : model_->fill[cell] * fillRates_[cell / model_->grid.columnCount()].cost;
}

BlockValues Valuation::cellValues(double factor) const {
    const BlockModel& model = *model_;
    if (column_ && factor == 1 && model.rowsAreCells()) {
        return BlockValues(column_);
    }
    LargeArray<double> money(model.grid.cellCount());
    using Range = tbb::blocked_range<std::size_t>;
    const auto addRows = [&](const Range& rows) {
        for (std::size_t row = rows.begin(); row < rows.end(); ++row) {
            stopIfCancelledAt(row);
            if (const std::uint32_t cell = model.cellOf(row); cell != BlockModel::none) {
                money[cell] += valueOf(row, factor);
            }
        }
    };
    // Rows that share a cell are added in order, so that the sum does not depend on the threads.
    const std::size_t rows = model.table.rowCount;
    tbb::parallel_for(Range(0, rows, model.boxes.empty() ? 1 << 14 : rows), addRows);
    if (!fillRates_.empty()) {
        for (std::size_t cell = 0; cell < money.size(); ++cell) {
            money[cell] -= model.fill[cell] > 0 ? fillCost(cell) : 0;
        }
    }
    BlockValues values(shared(std::move(money)));
    if (!column_ && values.greatest() > BlockValues::maxGain) {
        throw Error(
            {}, "a block would be worth more than 1e15: check the units of the grades and prices");
    }
    return values;
}

std::vector<Cutoff> Valuation::cutoffs() const {
    std::vector<std::size_t> sample;
    for (std::size_t row = 0; row < model_->table.rowCount;
         row += model_->table.rowCount / 2000 | 1) {
        if (isRockRow(*model_, inputs_, row)) {
            sample.push_back(row);
        }
    }
    std::vector<Cutoff> all;
    for (std::size_t process = 0; process < inputs_.processes.size(); ++process) {
        for (std::size_t product = 0; product < inputs_.products.size(); ++product) {
            const RowNumbers& recovery = inputs_.processes[process].recoveries[product];
            std::vector<std::size_t> rows = sample;
            // A product that is won from a few rocks alone still has a cut-off in those.
            if (medianIn(rows, recovery) == 0) {
                std::erase_if(rows, [&](std::size_t row) { return recovery[row] == 0; });
            }
            const auto typical = [&](const RowNumbers& numbers) { return medianIn(rows, numbers); };
            const double processing =
                typical(inputs_.processes[process].cost) * (1 + typical(inputs_.dilution));
            const double mining = typical(inputs_.miningCost) / typical(inputs_.miningRecovery);
            const double dumping = typical(inputs_.wasteCost) / typical(inputs_.miningRecovery);
            const RowInputs::OfProduct& of = inputs_.products[product];
            const double netPrice = typical(of.price) * (1 - typical(of.royaltyPercent) / 100) -
                                    typical(of.sellingCost);
            const double gain = of.unitsInATon * typical(recovery) * typical(of.payable) * netPrice;
            if (gain > 0 && std::isfinite(mining)) {
                all.push_back({economics_.processes[process].name,
                               economics_.products[product].name,
                               economics_.products[product].gradeUnit, (processing + mining) / gain,
                               std::max(0.0, processing - dumping) / gain});
            }
        }
    }
    return all;
}

} // namespace pitwright
