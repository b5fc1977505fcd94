#include "core/io/files/safe_text.h"

#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <algorithm>

namespace pitwright {

std::string escapedMarkup(std::string_view text) {
    std::string escaped;
    for (const char letter : asUtf8(text)) {
        if (std::string_view("<>&\"'").find(letter) != std::string_view::npos) {
            escaped += "&#" + std::to_string(int{letter}) + ";";
        } else {
            escaped += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
        }
    }
    return escaped;
}

bool looksLikeFormula(std::string_view text) {
    text = trimmed(text);
    return text.size() > 1 && std::string_view("=+-@").find(text[0]) != std::string_view::npos &&
           !parseNumber(text);
}

std::string csvField(std::string_view text, char separator) {
    std::string field = looksLikeFormula(text) ? "'" : "";
    bool needsQuotes = text.empty() && separator == ' ';
    for (const char letter : text) {
        // A spreadsheet may split at any of these, whichever we chose.
        needsQuotes = needsQuotes || letter == separator ||
                      std::string_view("\",;\t").find(letter) != std::string_view::npos;
        field.append(letter == '"' ? 2 : 1, letter == '\n' || letter == '\r' ? ' ' : letter);
    }
    return needsQuotes ? '"' + field + '"' : field;
}

std::string coordinateText(double coordinate) {
    return shortDecimal(coordinate, 6);
}

} // namespace pitwright
