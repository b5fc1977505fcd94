#include "core/io/tables/micromine.h"

#include "core/io/tables/fields.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

namespace pitwright {

bool isMicromineOriginRow(std::span<const std::string_view> fields) {
    const auto isNumber = [](std::string_view field) {
        return parseNumber(field) || parseNumber(field, ',');
    };
    const auto isEmpty = [](std::string_view field) { return field.empty(); };
    return fields.size() >= 7 && std::ranges::all_of(fields.first(6), isNumber) &&
           !isMissingMark(fields[6]) && !isNumber(fields[6]) &&
           std::ranges::all_of(fields.subspan(7), isEmpty);
}

StatedGrid micromineGridOf(const TableLayout& layout) {
    StatedGrid stated{"micromine"};
    for (const std::string_view line : split(layout.preamble, '\n')) {
        const std::string whole = std::string(line) + '\n';
        const auto fields = splitFields(whole, layout.separator);
        if (isMicromineOriginRow(fields)) {
            const std::string place = lowerCase(fields[6]);
            const auto says = [&](const char* word) {
                return place.find(word) != std::string::npos;
            };
            stated.coordinatesAreCorners = !says("top") && !says("upper") && !says("right") &&
                                           (says("bottom") || says("lower") || says("corner"));
            if (!stated.coordinatesAreCorners && !says("cent") && !says("mid")) {
                stated.unknownPlace = fields[6];
            }
        }
    }
    return stated;
}

} // namespace pitwright
