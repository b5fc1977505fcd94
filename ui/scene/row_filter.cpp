#include "ui/scene/row_filter.h"

namespace pitwright {

RowFilter::RowFilter(const Deposit& deposit, const BlockFilter& filter)
    : deposit_(deposit), least_(filter.least), greatest_(filter.greatest) {
    const Table& table = deposit.model().table;
    if (const auto column = filter.column.empty() ? std::nullopt : table.find(filter.column)) {
        numbers_ = table.attributes[*column].numbers;
        for (const std::string& category : table.attributes[*column].categories) {
            isHidden_.push_back(filter.hiddenCategories.contains(category));
        }
    }
}

bool RowFilter::passes(std::uint32_t row) const {
    if (row == BlockModel::none || deposit_.ground.isAirRow(row) ||
        deposit_.model().shareBelowGround(row) == 0) {
        return false;
    }
    if (!numbers_) {
        return deposit_.valuation.outcomeOf(row).destination != 0;
    }
    const double number = (*numbers_)[row];
    return number >= least_ && number <= greatest_ &&
           (isHidden_.empty() || !isHidden_[static_cast<std::size_t>(number)]);
}

} // namespace pitwright
