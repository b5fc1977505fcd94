#include "core/economics/row_weights.h"

#include "core/economics/ground_cut.h"
#include "core/economics/quantity_units.h"
#include "core/economics/row_inputs.h"
#include "core/model/columns/column_units.h"
#include "core/model/feet.h"
#include "core/model/listed_air.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>

namespace pitwright {
namespace {

constexpr double greatestDensity = Economics::densities.most;

class RowWeigher {
public:
    RowWeigher(InputReader& reader, const Economics& economics,
               std::optional<std::size_t> rockAttribute)
        : reader_(reader), model_(reader.model()), table_(model_.table), economics_(economics),
          namedAir_(rowsNamedAir(table_, rockAttribute)) {
        if (const auto value = model_.valueAttribute;
            value && economics.usesValueColumn() && !table_.attributes[*value].isText) {
            values_ = table_.attributes[*value].numbers;
        }
    }

    RowWeights byNothing() {
        RowWeights weights;
        findAir(weights, 1);
        return weights;
    }

    RowWeights byTonnes(const Formula& formula) {
        const RowNumbers given = evaluate(formula, model_, "the tonnage");
        if (given.isConstant() && !model_.volumes.empty() && model_.sizeAttributes) {
            throw Error(
                {},
                "sub-blocks differ in size, so one tonnage cannot serve them all: give a density");
        }
        RowWeights weights{.isByRow = !given.isConstant()};
        findAir(weights, given);
        if (const auto gaps = reader_.gapsIn({given}, formula, "the tonnage", 1e15, false);
            gaps.count > 0) {
            throw Error(gaps.first,
                        gaps.text + ". If they are air, give the topography, or write 0 for them");
        }
        const auto column = plainColumnOf(formula, table_);
        const double scale =
            column
                ? tonsInUnitOfColumn(table_.attributes[*column].label(), economics_.ton).value_or(1)
                : 1;
        Allowance allowance;
        if (column && economics_.ton == Ton::shortTon &&
            !tonsInUnitOfColumn(table_.attributes[*column].label(), economics_.ton) &&
            onlyColumnCalled({table_.attributes[*column].name}, "tonnes tonne toneladas")) {
            reader_.raise({Doubt::Kind::units,
                           {table_.file, 0, table_.attributes[*column].name},
                           "it is taken to be in short tons, though its name suggests metric ones. "
                           "Write (st) or (tonnes) after its heading.",
                           Doubt::Size::rows(table_.rowCount),
                           "economics.tonnes"});
        }
        if (weights.isByRow) {
            const std::string name = column ? table_.attributes[*column].name : formula.text;
            const auto quantity = [&](std::size_t row) { return given[row] * scale; };
            allowance = allowanceOf(reader_, {name, quantity, wholeWeights()});
            weights.isCutToGround = allowance.forGround;
            doubtImpliedDensity(name, quantity, allowance);
        }
        if (scale == 1 && model_.sharesBelowGround.empty() && weights.airRows.empty()) {
            weights.tons = given;
            return weights;
        }
        weights.tons = reader_.forEachRow([&](std::size_t row) {
            const double left =
                weights.isByRow ? allowance.factorFor(model_, row) : model_.shareBelowGround(row);
            return given[row] * scale * left;
        });
        return weights;
    }

    RowWeights byDensity(const Formula& formula, bool isDefault) {
        if (model_.blockSizeIsAssumed && !economics_.usesValueColumn()) {
            throw Error(Error::Kind::needsModelOption, {table_.file},
                        "a density needs the blocks' size: give ‹model.block_size›");
        }
        InputReader::Measured density = reader_.measure(formula, "the density");
        RowWeights weights{.isByRow = !density.numbers.isConstant()};
        findAir(weights, density.numbers);
        const DensityUnit unit =
            isDefault ? DensityUnit::tonnesPerCubicMetre : unitOf(formula, density.numbers);
        if (unit != DensityUnit::tonnesPerCubicMetre) {
            const RowNumbers given = density.numbers;
            density.numbers = given.isConstant() ? RowNumbers(metricDensity(given[0], unit))
                                                 : reader_.forEachRow([&](std::size_t row) {
                                                       return metricDensity(given[row], unit);
                                                   });
        }
        const auto columns = columnsNamedIn(formula, model_);
        const bool allowsForShare =
            model_.shareAttribute && std::ranges::count(columns, *model_.shareAttribute) > 0;
        const bool isThinned =
            !allowsForShare && !columns.empty() &&
            densityIsThinned(reader_, table_.attributes[columns.front()].name, density.numbers);
        const double standIn = standInFor(density, formula, weights);
        if (economics_.ton == Ton::shortTon) {
            reader_.doubtUnstatedLengths("tons are short ones");
        } else if (isImperial(unit)) {
            reader_.doubtUnstatedLengths("the density is in an imperial unit");
        }
        const double scale = tonsAtUnitDensity(model_, economics_.ton);
        weights.tons = reader_.forEachRow([&](std::size_t row) {
            const double own = density.numbers[row] >= 0 ? density.numbers[row] : standIn;
            const double share =
                allowsForShare ? model_.shareLeftByGround(row) : model_.shareBeforeMining(row);
            return own * model_.volumeOf(row) * scale * (isThinned ? 1 : share) *
                   model_.shareUnmined(row);
        });
        return weights;
    }

private:
    /// A row with a value is rock, whatever else is said of it.
    void findAir(RowWeights& weights, const RowNumbers& weight) {
        const bool mayHaveAir =
            !weight.isConstant() || !namedAir_.empty() || !model_.statedShares.empty();
        if (mayHaveAir) {
            for (std::size_t row = 0; row < table_.rowCount; ++row) {
                stopIfCancelledAt(row);
                const double value = values_ ? (*values_)[row] : 0;
                const bool isSaidToBeAir =
                    weight[row] == 0 || (!namedAir_.empty() && namedAir_[row]) ||
                    (!model_.statedShares.empty() && model_.statedShares[row] == 0);
                const bool isAir =
                    std::isnan(value) ||
                    (value == 0 && (isSaidToBeAir || (values_ && std::isnan(weight[row]))));
                if (isAir) {
                    weights.airRows.resize(table_.rowCount);
                    weights.airRows[row] = true;
                }
            }
        }
        reader_.setAirRows(weights.airRows);
    }

    double statedVolumeOf(std::size_t row) const {
        return model_.volumeOf(row) * (model_.statedShares.empty() ? 1 : model_.statedShares[row]);
    }

    std::function<double(std::size_t)> wholeWeights() const {
        const auto column = findWeightColumn(table_.names(), ColumnRole::density);
        const bool serves = column && !table_.attributes[*column].isText &&
                            !isTonnageFactor(table_.attributes[*column].name);
        return [this,
                density = serves ? table_.attributes[*column].numbers : nullptr](std::size_t row) {
            return model_.volumeOf(row) * (density ? (*density)[row] : 1);
        };
    }

    void doubtImpliedDensity(const std::string& name,
                             const std::function<double(std::size_t)>& tonsOf,
                             Allowance allowance) {
        const double scale = tonsAtUnitDensity(model_, economics_.ton);
        const double density = reader_.typical([&](std::size_t row) {
            return tonsOf(row) /
                   (allowance.forStatedShare ? statedVolumeOf(row) : model_.volumeOf(row)) / scale;
        });
        const bool sizeIsInDoubt =
            model_.blockSizeIsAssumed ||
            std::ranges::count(model_.doubts, "model.block_size", &Doubt::setting) > 0;
        if (density > 0 && !isDensityOfRock(density) && !sizeIsInDoubt) {
            const bool suggestsFeet = model_.lengthUnit == LengthUnit::metres &&
                                      isDensityOfRock(density / cubicMetresInACubicFoot);
            reader_.raise(
                {Doubt::Kind::implausibleDensity,
                 {table_.file, 0, name},
                 fmt::format("these tonnes give a typical block a density of {:.3g} t/m3, which no "
                             "rock has. {}",
                             density,
                             suggestsFeet ? "If the model is in feet, give ‹model.length_unit=ft›."
                                          : "Check their unit, and the block size."),
                 Doubt::Size::rows(table_.rowCount),
                 suggestsFeet ? "model.length_unit" : "economics.tonnes"});
        }
    }

    DensityUnit unitOf(const Formula& formula, const RowNumbers& given) {
        const auto column = plainColumnOf(formula, table_);
        const std::string name = column ? table_.attributes[*column].name : "";
        const double typical = reader_.typical([&](std::size_t row) { return given[row]; });
        const bool inFeet = model_.lengthUnit == LengthUnit::feet;
        const auto stated =
            economics_.densityUnit
                ? economics_.densityUnit
                : densityUnitOfColumn(column ? table_.attributes[*column].label() : "");
        DensityUnit unit = stated.value_or(DensityUnit::tonnesPerCubicMetre);
        if (!stated && isTonnageFactor(name) && typical < 1) {
            unit = DensityUnit::cubicMetresPerTonne;
        } else if (!stated && column && typical > 0) {
            unit = likelyDensityUnit(typical, inFeet, economics_.ton).value_or(unit);
        }
        const double density = metricDensity(typical, unit);
        std::string cause;
        if (!stated && unit != DensityUnit::tonnesPerCubicMetre) {
            cause = fmt::format(
                "a typical density of {:.4g} is no rock's in t/m3, so it is taken as "
                "{}, which is {:.3g} t/m3. Confirm or change that with ‹economics.density_unit›.",
                typical, nameOfUnit(unit), density);
        } else if (typical > 0 && !isDensityOfRock(density) &&
                   (column || given.isConstant() || density > 1)) {
            cause = fmt::format(
                "a typical density of {:.4g} is taken as {}, in which no rock has it. If it is in "
                "st/ft3, or is a tonnage factor in ft3/st, give ‹economics.density_unit›{}.",
                typical, nameOfUnit(unit), inFeet ? "" : " and check ‹model.length_unit›");
        }
        if (const std::string written =
                column ? unitOfColumn(table_.attributes[*column].label()) : "";
            cause.empty() && !stated && written.find('/') != std::string::npos) {
            cause = fmt::format("its unit, {}, is not known, and it is taken as {}. Say which with "
                                "‹economics.density_unit›.",
                                inQuotes(written), nameOfUnit(unit));
        }
        if (!cause.empty()) {
            reader_.raise({Doubt::Kind::implausibleDensity,
                           {table_.file, 0, name},
                           cause,
                           Doubt::Size::rows(table_.rowCount),
                           "economics.density_unit"});
        }
        return unit;
    }

    /// Of the rows that lack a density, those with none that has one above them.
    std::size_t gapsAtTheTop(const RowNumbers& density) const {
        std::vector<int> highest(model_.grid.columnCount(), -1);
        for (std::size_t row = 0; row < table_.rowCount; ++row) {
            if (reader_.isRock(row) && density[row] > 0) {
                int& top = highest[model_.grid.columnOf(model_.cellOf(row))];
                top = std::max(top, model_.grid.indexOf(model_.cellOf(row)).z);
            }
        }
        std::size_t count = 0;
        for (std::size_t row = 0; row < table_.rowCount; ++row) {
            const std::size_t cell = model_.cellOf(row);
            count += reader_.isRock(row) && !(density[row] >= 0) &&
                             model_.grid.indexOf(cell).z > highest[model_.grid.columnOf(cell)]
                         ? 1
                         : 0;
        }
        return count;
    }

    double standInFor(const InputReader::Measured& density, const Formula& formula,
                      RowWeights& weights) {
        const auto standIn = economics_.defaultDensity;
        const InputReader::Gaps gaps =
            reader_.gapsIn(density, formula, "the density", greatestDensity, standIn.has_value());
        if (gaps.count == 0) {
            return 0;
        }
        const std::size_t atTheTop =
            model_.groundLevels.empty() ? gapsAtTheTop(density.numbers) : 0;
        const std::string mayBeAir = fmt::format(
            "{} of them lie above all that has a density. If those are air, give the topography{}",
            grouped(double(atTheTop)), atTheTop == gaps.count ? ", or a default density of 0" : "");
        if (!standIn) {
            throw Error(gaps.first,
                        gaps.text + (atTheTop > 0
                                         ? ". " + mayBeAir + ". For rock, give a default density"
                                         : ". Give a default density for them"));
        }
        const std::string cause = fmt::format("{}, and is taken as {}.", gaps.text, *standIn);
        if (*standIn > 0 && atTheTop > 0) {
            reader_.raise({Doubt::Kind::listedAir, gaps.first, cause + " " + mayBeAir + ".",
                           Doubt::Size::rows(atTheTop), "model.topography"});
        } else {
            reader_.warn(describe(gaps.first, cause));
        }
        if (*standIn == 0) {
            findAir(weights, reader_.forEachRow([&](std::size_t row) {
                return std::fmax(density.numbers[row], 0);
            }));
        }
        return *standIn;
    }

    InputReader& reader_;
    const BlockModel& model_;
    const Table& table_;
    const Economics& economics_;
    std::vector<bool> namedAir_;
    SharedNumbers values_; ///< Null where values come from prices.
};

void checkDefaultDensity(InputReader& reader, double density) {
    if (!Economics::densities.holds(density)) {
        throw Error(
            {}, fmt::format("the default density (default_density) is {:.6g}, and must be {} t/m3",
                            density, Economics::densities.text()));
    }
    if (density > 0 && !isDensityOfRock(density)) {
        reader.raise(
            {Doubt::Kind::implausibleDensity,
             {},
             fmt::format(
                 "The default density is {:.6g}. It is always in t/m3, in which no rock has it.",
                 density),
             Doubt::Size::of(1, Doubt::Unit::settings),
             "economics.default_density"});
    }
}

/// Unless its name gives a unit that is not known.
std::optional<std::string> usualWeightColumn(const Table& table, ColumnRole role,
                                             const Economics& economics) {
    const auto index = findWeightColumn(table.names(), role);
    if (!index || !table.attributes[*index].numbers || table.attributes[*index].isText) {
        return std::nullopt;
    }
    const std::string& name = table.attributes[*index].name;
    const bool isKnown = role == ColumnRole::tonnes
                             ? tonsInUnitOfColumn(name, economics.ton).has_value()
                             : densityUnitOfColumn(name) || economics.densityUnit;
    if (!unitOfColumn(name).empty() && !isKnown) {
        return std::nullopt;
    }
    // Square brackets cannot hold a name that has some of its own.
    return name.find(']') == std::string::npos ? "[" + name + "]" : name;
}

void doubtUnusedDensity(InputReader& reader, double usedInstead) {
    const Table& table = reader.model().table;
    for (const Attribute& column : table.attributes) {
        if (!column.isText && suggestsWeights(column.name)) {
            reader.raise(
                {Doubt::Kind::guessedColumns,
                 {table.file, 0, column.name},
                 fmt::format(
                     "it may give the blocks' weights, but all take the default density of {}. "
                     "Name it as the density or the tonnes, or give the density as a number.",
                     usedInstead),
                 Doubt::Size::rows(table.rowCount),
                 "economics.density"});
            return;
        }
    }
}

} // namespace

RowWeights weighRows(InputReader& reader, const Economics& economics,
                     std::optional<std::size_t> rockAttribute) {
    if (economics.tonnes && economics.density) {
        throw Error({}, "give the tonnes or the density, not both");
    }
    if (economics.defaultDensity) {
        checkDefaultDensity(reader, *economics.defaultDensity);
    }
    RowWeigher weigher(reader, economics, rockAttribute);
    if (economics.tonnes) {
        return weigher.byTonnes(*economics.tonnes);
    }
    if (economics.density) {
        return weigher.byDensity(*economics.density, false);
    }
    for (const ColumnRole role : {ColumnRole::tonnes, ColumnRole::density}) {
        try {
            if (const auto column = usualWeightColumn(reader.model().table, role, economics)) {
                return role == ColumnRole::tonnes ? weigher.byTonnes(*column)
                                                  : weigher.byDensity(*column, false);
            }
        } catch (const Error& error) {
            // A value column needs no weights, so a column that was only guessed must not stop it.
            if (!economics.usesValueColumn()) {
                throw;
            }
            reader.warn(
                fmt::format("A column that seems to give weights is not used: {}.", error.what()));
        }
    }
    if (!economics.defaultDensity) {
        return weigher.byNothing();
    }
    doubtUnusedDensity(reader, *economics.defaultDensity);
    return weigher.byDensity(*economics.defaultDensity, true);
}

} // namespace pitwright
