#include "core/exports/slope_figure.h"

#include "core/exports/plot.h"
#include "core/support/text.h"

#include <cmath>

namespace pitwright {
namespace {

/// With some room at each end, even round a single number.
Plot::Span spanRound(const std::vector<double>& numbers) {
    const auto [least, greatest] = std::ranges::minmax(numbers);
    const double room = std::max({(greatest - least) / 10, std::abs(greatest) / 100, 0.01});
    return {least - room, greatest + room};
}

} // namespace

Figure slopeFigure(const std::map<double, PitTotals>& totalsByAngle, double current, double width,
                   double height) {
    Figure figure{.title = "Value of a degree", .height = height, .width = width};
    std::vector<double> values;
    std::vector<double> ratios;
    for (const auto& [angle, totals] : totalsByAngle) {
        values.push_back(totals.value);
        if (totals.stripRatio) {
            ratios.push_back(*totals.stripRatio);
        }
    }
    const Plot::Span across{62, std::max(width - 50, 72.0)};
    const Plot::Span down{26, std::max(height - 42, 36.0)};
    const Plot::Span angles{totalsByAngle.begin()->first - 1, totalsByAngle.rbegin()->first + 1};
    Plot worth(figure, across, down, angles, roundSpanUp(spanRound(values), down));
    worth.xAxis("Slope, degrees", Plot::Ticks::positions);
    worth.yAxis("Value", Plot::Ticks::amounts);

    if (!ratios.empty()) {
        Plot stripping(figure, across, down, angles, roundSpanUp(spanRound(ratios), down));
        stripping.rightAxis("Ratio");
        Figure::Path ratioLine;
        for (const auto& [angle, totals] : totalsByAngle) {
            if (totals.stripRatio) {
                ratioLine.push_back(stripping.at(angle, *totals.stripRatio));
            }
        }
        stripping.stroke(std::move(ratioLine), ink::ore, 2);
        worth.key("Strip ratio", ink::ore);
    }

    Figure::Path valueLine;
    for (const auto& [angle, totals] : totalsByAngle) {
        valueLine.push_back(worth.at(angle, totals.value));
    }
    worth.stroke(std::move(valueLine), ink::accent, 2);
    worth.key("Value", ink::accent);
    worth.mark(worth.at(current, totalsByAngle.at(current).value), ink::accent);
    return figure;
}

} // namespace pitwright
