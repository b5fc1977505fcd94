#include "core/model/columns/decimal_mark.h"

#include "core/support/number_parser.h"

#include <fmt/format.h>

namespace pitwright {

void refuseOtherDecimalMarkIn(const Attribute& column) {
    const std::string& field = column.firstUnreadable.value;
    const bool readsWithPoint = parseGroupedNumber(field, '.').has_value();
    const bool readsWithComma = parseGroupedNumber(field, ',').has_value();
    if (readsWithPoint != readsWithComma) {
        throw Error(column.firstUnreadable,
                    fmt::format("is not a number, since the file is read with a decimal {}. Use "
                                "one mark throughout, and give it with ‹model.decimal›",
                                readsWithPoint ? "comma" : "point"));
    }
}

} // namespace pitwright
