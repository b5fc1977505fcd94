#pragma once

#include "core/support/error.h"
#include "core/support/large_array.h"

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pitwright {

using SharedNumbers = std::shared_ptr<const LargeArray<double>>;

/// One column of the user's table.
struct Attribute {
    std::string name;
    bool isText = false;

    /// By row; NaN where missing or unreadable. For text, an index into `categories`. Null if the
    /// reader was told not to keep this column.
    SharedNumbers numbers;
    std::vector<std::string> categories;

    std::size_t missingCount = 0;

    /// Cells of a numeric column that hold something other than a number or a missing-value mark.
    std::size_t unreadableCount = 0;
    Location firstUnreadable;
};

/// The line of the file that each row came from, stored only where rows stop being consecutive.
class RowLines {
public:
    /// Rows must come in order. Those left out follow on from the last one noted.
    void note(std::size_t row, std::size_t line);
    std::size_t lineOf(std::size_t row) const;

private:
    struct Run {
        std::size_t row;
        std::size_t line;
    };
    std::vector<Run> runs_;
};

/// Rows of named columns, as read, before they are given places in a grid.
struct Table {
    std::filesystem::path file;
    std::size_t rowCount = 0;
    std::vector<Attribute> attributes;
    RowLines lines;

    Location locate(std::size_t row) const { return {file, lines.lineOf(row)}; }

    std::vector<std::string> names() const;

    /// The column's numbers. Throws Error, naming the first bad line, unless every row has one.
    const SharedNumbers& requireNumbers(std::size_t attribute) const;
};

} // namespace pitwright
