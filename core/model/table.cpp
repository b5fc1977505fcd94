#include "core/model/table.h"

#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

std::string andOthers(std::size_t count) {
    return count > 1 ? fmt::format(" ({} like it in all)", counted(count, "row")) : "";
}

} // namespace

void RowLines::note(std::size_t row, std::size_t line) {
    if (runs_.empty() || runs_.back().line + (row - runs_.back().row) != line) {
        runs_.push_back({row, line});
    }
}

std::size_t RowLines::lineOf(std::size_t row) const {
    const auto after = std::ranges::upper_bound(runs_, row, {}, &Run::row);
    if (after == runs_.begin()) {
        return 0;
    }
    const Run& run = *std::prev(after);
    return run.line + (row - run.row);
}

std::vector<std::string> Table::names() const {
    std::vector<std::string> all;
    all.reserve(attributes.size());
    for (const Attribute& attribute : attributes) {
        all.push_back(attribute.name);
    }
    return all;
}

const SharedNumbers& Table::requireNumbers(std::size_t attribute) const {
    const Attribute& column = attributes.at(attribute);
    if (!column.numbers) {
        throw Error({file, 0, column.name}, "this column was not kept when the file was read");
    }
    if (column.isText) {
        throw Error({file, lines.lineOf(0), column.name}, "holds text where numbers are needed");
    }
    if (column.unreadableCount > 0) {
        throw Error(column.firstUnreadable, "is not a number" + andOthers(column.unreadableCount));
    }
    if (column.missingCount > 0) {
        const auto first =
            std::ranges::find_if(*column.numbers, [](double number) { return std::isnan(number); });
        throw Error({file, lines.lineOf(first - column.numbers->begin()), column.name},
                    "the number is missing" + andOthers(column.missingCount));
    }
    return column.numbers;
}

} // namespace pitwright
