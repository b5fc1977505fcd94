#pragma once

#include "core/io/reports/report_document.h"

namespace pitwright {

inline ReportTable::Column moneyColumn(std::string heading, int decimals = 0) {
    return {std::move(heading), decimals, true};
}

/// Heads its columns of money as in "Cash, USD". An empty currency changes nothing.
void nameCurrency(ReportTable& table, const std::string& currency);

} // namespace pitwright
