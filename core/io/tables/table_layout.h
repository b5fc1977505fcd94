#pragma once

#include "core/io/files/text_input.h"
#include "core/support/doubt.h"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pitwright {

/// What the user says of how a table is written. Whatever is left out is detected.
struct Dialect {
    std::optional<char> separator;
    std::optional<char> decimalMark;
    std::optional<Encoding> encoding;
    std::optional<int> headerLine; ///< 0 for none.
    std::optional<int> firstRowLine;
    std::vector<std::string> missingTexts; ///< Besides NA and its like.
    std::optional<std::string> sheet;      ///< Of a workbook.

    bool operator==(const Dialect&) const = default;
};

struct TableLayout {
    static constexpr std::size_t maxColumns = 16'384;

    char separator = ',';
    std::optional<char> decimalMark; ///< Empty while no number has shown it; a point is then read.

    std::size_t headerLine = 0; ///< From 1. With 0 there is none, and columns are named 1, 2, 3...
    std::size_t firstDataLine = 1;
    std::size_t firstDataOffset = 0;

    std::string preamble; ///< All that comes before the first row.
    bool isGslib = false;
    std::vector<std::string> names;
    std::vector<bool> isText;
    std::vector<std::string> warnings;
    std::vector<Doubt> doubts;
    std::vector<std::string> missingTexts; ///< In folded case.
    /// In GSLIB: the line that counts the columns, and whether records run over the lines' ends.
    std::size_t countLine = 0;
    bool wrapsRecords = false;
};

/// Works out a table's layout from `start`, its first whole lines. Throws Error if they hold no
/// table of numbers, or if its decimal mark could be read two ways.
TableLayout detectLayout(const std::filesystem::path& file, std::string_view start,
                         const Dialect& dialect);

/// The decimal mark that a number can only be read with: ',' for 12,5 and none for 12 or 1,234.
std::optional<char> decimalMarkShownBy(std::string_view field);

} // namespace pitwright
