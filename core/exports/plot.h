#pragma once

#include "core/io/reports/report_document.h"
#include "core/model/grid.h"

namespace pitwright {

namespace ink {
inline constexpr Colour dark{34, 39, 46};
inline constexpr Colour faint{222, 227, 233};
inline constexpr Colour ore{232, 134, 38};
inline constexpr Colour waste{150, 160, 172};
inline constexpr Colour accent{46, 122, 204};
inline constexpr Colour green{40, 150, 80};
inline constexpr Colour red{200, 60, 60};
inline constexpr Colour narrow{226, 40, 150};
inline constexpr Colour white{255, 255, 255};
} // namespace ink

/// A pair of axes on part of a Figure, with y upwards.
class Plot {
public:
    struct Span {
        double from = 0;
        double to = 0;

        double length() const { return to - from; }
    };

    /// `across` and `down` are on the figure; `x` and `y` are in the data's units.
    Plot(Figure& figure, Span across, Span down, Span x, Span y);

    Figure::Position at(double x, double y) const;
    Figure::Path box(Span x, Span y) const;
    void fill(std::vector<Figure::Path> paths, Colour colour);
    void stroke(Figure::Path path, Colour colour, double width);
    /// A diamond.
    void mark(Figure::Position position, Colour colour, double size = 6);
    /// Closed, from rings in the data's units.
    std::vector<Figure::Path> pathsOf(const std::vector<std::vector<Point>>& rings) const;

    /// Round ticks, with grid lines, so call these first. Amounts are shortened, as in 2.5 M.
    enum class Ticks { positions, amounts };
    void xAxis(const std::string& title, Ticks ticks);
    void yAxis(const std::string& title, Ticks ticks);
    /// A second scale of amounts, with no grid lines.
    void rightAxis(const std::string& title);
    /// Adds to a row of keys above the plot's right end.
    void key(const std::string& name, Colour colour);

private:
    Figure& figure_;
    Span across_;
    Span down_;
    Span x_;
    Span y_;
    double keysStart_;
};

/// As the place that a chart highlights.
inline constexpr std::size_t nothingHighlighted = SIZE_MAX;

/// Multiples of 1, 2 or 5 times a power of ten: no more than about `most`.
std::vector<double> roundNumbersIn(Plot::Span span, double most);

/// The data's span, widened to end at numbers that the axis labels. The other span is on the
/// figure.
Plot::Span roundSpanAcross(Plot::Span data, Plot::Span across);
Plot::Span roundSpanUp(Plot::Span data, Plot::Span down);

} // namespace pitwright
