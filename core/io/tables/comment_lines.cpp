#include "core/io/tables/comment_lines.h"

#include "core/io/tables/fields.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <algorithm>

namespace pitwright {

bool isPlainlyComment(std::string_view line) {
    if (!startsComment(line)) {
        return false;
    }
    const std::string_view text = trimmed(line);
    const std::size_t afterMark = text.find_first_not_of("#%/");
    return afterMark == std::string_view::npos || text[afterMark] == ' ';
}

bool isCommentIn(std::string_view line, char separator, std::size_t width) {
    if (!startsComment(line)) {
        return false;
    }
    const auto fields = splitFields(line, separator);
    return isPlainlyComment(line) || fields.size() < width ||
           (width == 1 && !fields.front().ends_with('!') && !isMissingMark(fields.front()));
}

bool isCommentedRow(std::span<const std::string_view> fields, std::size_t width) {
    const auto numbers = std::ranges::count_if(fields, [](std::string_view field) {
        return parseNumber(field) || parseNumber(field, ',');
    });
    return fields.size() >= width && fields.size() <= width + 1 && numbers >= 3;
}

} // namespace pitwright
