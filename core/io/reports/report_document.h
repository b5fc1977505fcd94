#pragma once

#include "core/support/colour_ramp.h"
#include "core/support/doubt.h"

#include <array>

#include <optional>
#include <string>
#include <variant>
#include <vector>

// What a report says, apart from how any one format shows it. All text is plain.
namespace pitwright {

/// A drawing, in units of about a pixel, with y downwards. Labels lie over shapes.
struct Figure {
    using Position = std::array<double, 2>;
    using Path = std::vector<Position>;
    static constexpr double pageWidth = 900;
    static constexpr double fontSize = 12;

    struct Shape {
        std::vector<Path> paths; ///< Filled by the even-odd rule.
        std::optional<Colour> fill;
        std::optional<Colour> stroke;
        double strokeWidth = 1;
    };

    struct Label {
        enum Anchor { start, middle, end };

        Position at; ///< Halfway up the text.
        std::string text;
        Anchor anchor = start;
    };

    std::string title;
    double height = 0;
    double width = pageWidth;
    std::vector<Shape> shapes;
    std::vector<Label> labels;
};

struct ReportTable {
    using Cell = std::variant<std::monostate, double, std::string>;

    struct Column {
        std::string heading;
        std::optional<int> decimals; ///< Empty for a column of text.
        bool isMoney = false;
    };

    std::string title;
    std::vector<Column> columns;
    std::vector<std::vector<Cell>> rows;
    bool endsWithTotal = false;
    std::vector<std::size_t> subtotalRows;

    bool hasHeadings() const { return !columns.back().heading.empty(); }
    bool isTotal(std::size_t row) const;
    /// As a reader should see it.
    std::string textAt(std::size_t row, std::size_t column) const;
};

struct ReportDocument {
    struct Headline {
        std::string label;
        std::string figure;
    };

    std::string title;
    std::string subtitle;
    std::vector<Headline> headlines;
    std::vector<std::string> warnings;
    std::vector<std::variant<Figure, ReportTable>> parts;
    std::vector<Doubt> doubts; ///< Each is among the warnings too.
};

} // namespace pitwright
