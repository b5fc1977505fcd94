#include "core/exports/currency.h"

namespace pitwright {

void nameCurrency(ReportTable& table, const std::string& currency) {
    for (ReportTable::Column& column : table.columns) {
        if (column.isMoney && !currency.empty()) {
            column.heading += ", " + currency;
        }
    }
}

} // namespace pitwright
