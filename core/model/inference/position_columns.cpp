#include "core/model/inference/position_columns.h"

#include "core/model/columns/decimal_mark.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {

void refuseTextIn(const Attribute& column, std::string_view advice) {
    if (column.unreadableCount > 0) {
        refuseOtherDecimalMarkIn(column);
        throw Error(column.firstUnreadable,
                    fmt::format("is not a number ({} in all). {}",
                                counted(column.unreadableCount, "row"), advice));
    }
}

} // namespace pitwright
