#include "core/economics/rock_cutoffs.h"
#include "core/economics/valuation.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

template <class Change>
SharedNumbers eachRowChanged(const RowNumbers& numbers, std::size_t rows, Change change) {
    LargeArray<double> changed(rows);
    tbb::parallel_for(std::size_t{0}, rows,
                      [&](std::size_t row) { changed[row] = change(numbers[row]); });
    return shared(std::move(changed));
}

} // namespace

Valuation Valuation::varied(Figure figure, std::size_t product, double factor) const {
    Valuation copy = *this;
    copy.rockCutoffs_ = std::make_shared<RockCutoffMemo>();
    const std::size_t rows = model_->table.rowCount;
    const auto scale = [&](RowNumbers& numbers, double most) {
        const auto change = [=](double number) { return std::min(number * factor, most); };
        numbers = numbers.isConstant() ? RowNumbers(change(numbers[0]))
                                       : RowNumbers(eachRowChanged(numbers, rows, change));
    };
    if (figure == Figure::miningCost) {
        for (FillRate& rate : copy.fillRates_) {
            rate.cost *= factor;
        }
    }
    if (column_) {
        const auto change = [=](double value) {
            return (value > 0) == (figure == Figure::price)
                       ? std::max(value * factor, BlockValues::forbidden)
                       : value;
        };
        copy.column_ = eachRowChanged(RowNumbers(column_), rows, change);
        copy.columnIfEarning_ = columnIfEarning_ == column_
                                    ? copy.column_
                                    : eachRowChanged(RowNumbers(columnIfEarning_), rows, change);
    } else if (figure == Figure::price) {
        scale(copy.inputs_.products.at(product).price, HUGE_VAL);
    } else if (figure == Figure::miningCost) {
        scale(copy.inputs_.miningCost, HUGE_VAL);
        scale(copy.inputs_.wasteCost, HUGE_VAL);
    }
    for (RowInputs::OfProcess& process : copy.inputs_.processes) {
        if (figure == Figure::processingCost) {
            scale(process.cost, HUGE_VAL);
        } else if (figure == Figure::recovery) {
            std::ranges::for_each(process.recoveries,
                                  [&](RowNumbers& recovery) { scale(recovery, 1); });
        }
    }
    return copy;
}

} // namespace pitwright
