#include "core/io/reports/report_document.h"

#include "core/support/text.h"

#include <algorithm>

namespace pitwright {

std::string ReportTable::textAt(std::size_t row, std::size_t column) const {
    const Cell& cell = rows[row][column];
    if (const double* number = std::get_if<double>(&cell)) {
        return grouped(*number, columns[column].decimals.value_or(0));
    }
    const std::string* text = std::get_if<std::string>(&cell);
    return text != nullptr ? *text : "–";
}

bool ReportTable::isTotal(std::size_t row) const {
    return (endsWithTotal && row + 1 == rows.size()) || std::ranges::count(subtotalRows, row) > 0;
}

} // namespace pitwright
