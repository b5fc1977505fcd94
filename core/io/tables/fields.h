#pragma once

#include <string>
#include <string_view>
#include <vector>

// How one line of a delimited table falls into fields. Every line ends in a line feed.
namespace pitwright {

/// As a separator, any run of spaces and tabs.
inline constexpr char blankSeparator = ' ';

struct Field {
    std::string_view text; ///< Trimmed, and without its quotes.
    const char* end;       ///< The separator or line feed after it; null if a quote is left open.
};

inline const char* skipBlanks(const char* at, char separator) {
    while (*at == ' ' || *at == '\r' || (*at == '\t' && separator != '\t')) {
        ++at;
    }
    return at;
}

Field takeField(const char* at, char separator);

/// A field whose quote is left open takes the rest of the line.
std::vector<std::string_view> splitFields(std::string_view line, char separator);

/// A field's text as UTF-8, with doubled quotes made single.
std::string fieldText(std::string_view field);

/// Empty, "-", "NA", "#N/A", "NaN", "null" and their like.
bool isMissingMark(std::string_view field);

bool startsComment(std::string_view line);

/// True for a line with nothing but blanks, separators and quotes, as spreadsheets leave behind.
bool isEmptyRow(std::string_view line, char separator);

} // namespace pitwright
