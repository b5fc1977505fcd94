#pragma once

#include "core/economics/block_values.h"
#include "core/economics/row_inputs.h"

namespace pitwright {

struct RockCutoff;
struct RockCutoffMemo;

/// What becomes of one row.
struct RowOutcome {
    std::size_t destination = 0; ///< 0 is waste; then the processes.
    double feed = 0;             ///< Tons processed.
    double revenue = 0;          ///< At base prices, less royalties and selling costs.
    double processingCost = 0;
    double miningCost = 0; ///< With the waste cost, if it is waste.
    double valueAtFactor = 0;
    double sales = 0; ///< At base prices, less royalties: what the factor multiplies.

    double value() const { return revenue - processingCost - miningCost; }
};

struct Cutoff {
    std::string process;
    std::string product;
    GradeUnit unit = GradeUnit::percent;
    double breakEven = 0; ///< Pays for mining and processing, by this product alone.
    double marginal = 0;  ///< Pays for processing: above it, a block that is mined anyway is ore.
};

/// Values each row, and then sums rows into cells, so that sub-blocks are not diluted.
///
/// For T tons, mining recovery R, dilution D and revenue factor F, a row as waste is worth
/// -T * (mining cost + waste cost). Through a process it gains T * R * grade * recovery * payable *
/// (F * price * (1 - royalty) - selling cost) for each product, less T * R * (1 + D) * the
/// process's cost, less T * mining cost. It takes its best destination. With a value column, F
/// multiplies the positive values.
class Valuation {
public:
    /// Throws Error where RowInputs does, and for a value column that is absent or has gaps.
    Valuation(std::shared_ptr<const BlockModel> model, Economics economics);

    const BlockModel& model() const { return *model_; }
    const std::shared_ptr<const BlockModel>& sharedModel() const { return model_; }
    const Economics& economics() const { return economics_; }
    const RowInputs& inputs() const { return inputs_; }
    const std::vector<std::string>& warnings() const { return warnings_; }
    const std::vector<Doubt>& doubts() const { return doubts_; }
    /// "Waste" first.
    std::vector<std::string> destinations() const;

    RowOutcome outcomeOf(std::size_t row, double factor = 1) const;
    /// As if its class earned.
    RowOutcome outcomeIfEarning(std::size_t row, double factor = 1) const;
    /// The outcome's valueAtFactor, and sooner.
    double valueOf(std::size_t row, double factor) const {
        if (!column_) {
            return outcomeOf(row, factor).valueAtFactor;
        }
        const double value = (*column_)[row];
        return value > 0 ? factor * value : value;
    }
    /// Of the waste in a cell that no row describes.
    double fillTonnes(std::size_t cell) const;
    double fillCost(std::size_t cell) const;

    BlockValues cellValues(double factor = 1) const;
    /// Where a price, cost or recovery varies, its median is used.
    std::vector<Cutoff> cutoffs() const;

    /// With a value column, a price is all that is positive, and the mining cost all that is
    /// negative.
    enum class Figure { price, miningCost, processingCost, recovery };
    /// With one figure multiplied in every row: the price of `product`, or the rest of all. No
    /// recovery passes 1. Its economics() stay as they were.
    Valuation varied(Figure figure, std::size_t product, double factor) const;

private:
    friend const std::vector<RockCutoff>& cutoffsByRock(const Valuation& valuation);

    struct FillRate {
        double tonnes = 0;
        double cost = 0;
    };

    double costAsWaste(std::size_t row) const;
    /// By bench, for a whole cell. Throws Error, saying `what` is waste, if nothing shows them.
    std::vector<FillRate> ratesOfWaste(const std::string& what) const;
    void warnOfAssumedFill();
    void takeOtherClassesAsWaste();

    std::shared_ptr<const BlockModel> model_;
    Economics economics_;
    std::vector<std::string> warnings_;
    RowInputs inputs_;
    std::vector<Doubt> doubts_;
    SharedNumbers column_; ///< By row, below the ground. Null where values come from prices.
    SharedNumbers columnIfEarning_;
    std::vector<FillRate> fillRates_; ///< By bench, for a whole cell.
    std::shared_ptr<RockCutoffMemo> rockCutoffs_;
};

} // namespace pitwright
