#pragma once

#include "core/io/tables/table_layout.h"
#include "core/support/large_array.h"

#include <cstdint>
#include <unordered_map>

namespace pitwright {

/// The rows in one piece of a table's text. Lines are counted from 0 within the piece, so that
/// pieces can be parsed at the same time. The views point into the text.
struct ParsedRows {
    struct Column {
        std::span<double> numbers; ///< As Attribute::numbers, but with this piece's categories.
        std::vector<std::string_view> categories;
        std::unordered_map<std::string_view, std::uint32_t> categoryNumbers;
        std::size_t missingCount = 0;
        std::size_t unreadableCount = 0;
        std::size_t firstUnreadableLine = 0;
        std::string_view firstUnreadable;
        std::string_view missingMark; ///< The first that is not one of the usual ones.
    };
    struct Restart {
        std::size_t row;
        std::size_t line;
    };

    LargeArray<double> storage; ///< Of all columns' numbers.
    std::vector<Column> columns;
    std::size_t rowCount = 0;
    std::size_t lineCount = 0;
    std::vector<Restart> restarts; ///< The first row, and each that follows a skipped line.
    std::string fault;             ///< If set, parsing stopped at line `lineCount`.
    std::size_t commentedRows = 0; ///< Comments that may have been rows.
    std::size_t firstCommentedLine = 0;
};

/// Parses whole lines into `rows`, whose memory is reused. Only `kept` columns are converted.
void parseRows(std::string_view lines, const TableLayout& layout, const std::vector<bool>& kept,
               ParsedRows& rows);

} // namespace pitwright
