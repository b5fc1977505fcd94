#include "core/exports/plot.h"

#include "core/support/text.h"

#include <cmath>

namespace pitwright {
namespace {

// The least room between the labels of an axis.
constexpr double tickRoomAcross = 65;
constexpr double tickRoomDown = 32;

std::string tickText(double number, Plot::Span span, Plot::Ticks ticks) {
    const double greatest = std::max(std::abs(span.from), std::abs(span.to));
    for (const auto& [unit, suffix] : {std::pair{1e9, " B"}, {1e6, " M"}, {1e3, " k"}}) {
        if (ticks == Plot::Ticks::amounts && greatest >= 2 * unit && number != 0) {
            return shortDecimal(number / unit, 3) + suffix;
        }
    }
    return shortDecimal(number, 4);
}

Plot::Span widened(Plot::Span span) {
    return span.length() > 0 ? span : Plot::Span{span.from, span.from + 1};
}

double roundStepIn(Plot::Span span, double most) {
    const double least = widened(span).length() / std::max(most, 2.0) * (1 - 1e-9);
    const double power = std::pow(10, std::floor(std::log10(least)));
    return power * (least > 5 * power ? 10 : least > 2 * power ? 5 : 2);
}

Plot::Span roundedOutwards(Plot::Span data, double most) {
    Plot::Span span = widened(data);
    // A wider span may be labelled in longer steps, and must then end at one of those.
    for (double step = 0; roundStepIn(span, most) > step;) {
        step = roundStepIn(span, most);
        span = {std::floor(data.from / step + 1e-9) * step,
                std::ceil(widened(data).to / step - 1e-9) * step};
    }
    return span;
}

} // namespace

Plot::Span roundSpanAcross(Plot::Span data, Plot::Span across) {
    return roundedOutwards(data, across.length() / tickRoomAcross);
}

Plot::Span roundSpanUp(Plot::Span data, Plot::Span down) {
    return roundedOutwards(data, down.length() / tickRoomDown);
}

std::vector<double> roundNumbersIn(Plot::Span span, double most) {
    const double step = roundStepIn(span, most);
    const double first = std::ceil(span.from / step - 1e-9);
    std::vector<double> numbers;
    for (int index = 0; index < most + 3 && (first + index - 1e-9) * step <= span.to; ++index) {
        numbers.push_back((first + index) * step);
    }
    return numbers;
}

Plot::Plot(Figure& figure, Span across, Span down, Span x, Span y)
    : figure_(figure), across_(across), down_(down), x_(widened(x)), y_(widened(y)),
      keysStart_(across.to - 12) {}

Figure::Position Plot::at(double x, double y) const {
    return {across_.from + (x - x_.from) / x_.length() * across_.length(),
            down_.to - (y - y_.from) / y_.length() * down_.length()};
}

Figure::Path Plot::box(Span x, Span y) const {
    return {at(x.from, y.from), at(x.to, y.from), at(x.to, y.to), at(x.from, y.to)};
}

void Plot::fill(std::vector<Figure::Path> paths, Colour colour) {
    figure_.shapes.push_back({std::move(paths), colour});
}

void Plot::stroke(Figure::Path path, Colour colour, double width) {
    figure_.shapes.push_back({{std::move(path)}, std::nullopt, colour, width});
}

void Plot::mark(Figure::Position position, Colour colour, double size) {
    const auto [x, y] = position;
    figure_.shapes.push_back(
        {{{{x - size, y}, {x, y - size}, {x + size, y}, {x, y + size}}}, colour, ink::white});
}

std::vector<Figure::Path> Plot::pathsOf(const std::vector<std::vector<Point>>& rings) const {
    std::vector<Figure::Path> paths;
    for (const std::vector<Point>& ring : rings) {
        Figure::Path& path = paths.emplace_back();
        for (const Point& corner : ring) {
            path.push_back(at(corner.x, corner.y));
        }
        if (!path.empty()) {
            path.push_back(path.front());
        }
    }
    return paths;
}

void Plot::xAxis(const std::string& title, Ticks ticks) {
    for (const double x : roundNumbersIn(x_, across_.length() / tickRoomAcross)) {
        stroke({at(x, y_.from), at(x, y_.to)}, ink::faint, 1);
        figure_.labels.push_back(
            {{at(x, 0)[0], down_.to + 13}, tickText(x, x_, ticks), Figure::Label::middle});
    }
    figure_.labels.push_back(
        {{(across_.from + across_.to) / 2, down_.to + 32}, title, Figure::Label::middle});
}

void Plot::yAxis(const std::string& title, Ticks ticks) {
    for (const double y : roundNumbersIn(y_, down_.length() / tickRoomDown)) {
        stroke({at(x_.from, y), at(x_.to, y)}, ink::faint, 1);
        figure_.labels.push_back(
            {{across_.from - 7, at(0, y)[1]}, tickText(y, y_, ticks), Figure::Label::end});
    }
    figure_.labels.push_back({{across_.from - 55, down_.from - 16}, title});
}

void Plot::rightAxis(const std::string& title) {
    for (const double y : roundNumbersIn(y_, down_.length() / tickRoomDown)) {
        figure_.labels.push_back({{across_.to + 7, at(0, y)[1] - (y == y_.from ? 4 : 0)},
                                  tickText(y, y_, Ticks::amounts)});
    }
    figure_.labels.push_back({{across_.to + 7, down_.from - 16}, title});
}

void Plot::key(const std::string& name, Colour colour) {
    keysStart_ -= 28 + 6.8 * static_cast<double>(name.size());
    const double x = keysStart_ + 12;
    const double y = down_.from - 16;
    fill({{{x, y - 5}, {x + 12, y - 5}, {x + 12, y + 5}, {x, y + 5}}}, colour);
    figure_.labels.push_back({{x + 17, y}, name});
}

} // namespace pitwright
