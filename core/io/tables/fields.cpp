#include "core/io/tables/fields.h"

#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace pitwright {
namespace {

const char* findEnd(const char* at, char separator) {
    const char alsoSeparator = separator == blankSeparator ? '\t' : separator;
    while (*at != separator && *at != alsoSeparator && *at != '\n') {
        ++at;
    }
    return at;
}

} // namespace

Field takeField(const char* at, char separator) {
    at = skipBlanks(at, separator);
    if (*at != '"') {
        const char* end = findEnd(at, separator);
        return {trimmed({at, end}), end};
    }
    const char* close = at + 1;
    while (*close != '\n' && (*close != '"' || close[1] == '"')) {
        close += *close == '"' ? 2 : 1;
    }
    if (*close == '\n') {
        return {trimmed({at + 1, close}), nullptr};
    }
    // Text after the closing quote means that the quotes were part of the field.
    const char* end = findEnd(close + 1, separator);
    const bool wholeFieldQuoted = trimmed({close + 1, end}).empty();
    return {trimmed(wholeFieldQuoted ? std::string_view(at + 1, close) : std::string_view(at, end)),
            end};
}

std::vector<std::string_view> splitFields(std::string_view line, char separator) {
    std::vector<std::string_view> fields;
    for (const char* at = line.data();; ++at) {
        if (separator == blankSeparator && *skipBlanks(at, separator) == '\n') {
            return fields;
        }
        const Field field = takeField(at, separator);
        fields.push_back(field.text);
        at = field.end;
        if (at == nullptr || *at == '\n') {
            return fields;
        }
    }
}

std::string fieldText(std::string_view field) {
    std::string text = asUtf8(field);
    for (auto at = text.find("\"\""); at != std::string::npos; at = text.find("\"\"", at + 1)) {
        text.erase(at, 1);
    }
    return text;
}

bool isMissingMark(std::string_view field) {
    constexpr std::array<std::string_view, 14> marks{"",     "-",    "--",   "?",   "na",
                                                     "n/a",  "#n/a", "#n/d", "n/d", "nan",
                                                     "-nan", "null", "none", "<na>"};
    return field.size() <= 4 && std::ranges::find(marks, lowerCase(field)) != marks.end();
}

bool startsComment(std::string_view line) {
    line = trimmed(line);
    return line.starts_with('#') || line.starts_with('%') || line.starts_with("//");
}

bool isEmptyRow(std::string_view line, char separator) {
    return std::ranges::all_of(line, [&](char letter) {
        return letter == separator ||
               std::string_view(" \t\r\n\"\x1A").find(letter) != std::string_view::npos;
    });
}

} // namespace pitwright
