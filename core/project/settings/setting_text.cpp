#include "core/project/settings/setting_text.h"

#include "core/economics/scaled_formula.h"
#include "core/support/error.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace pitwright {

std::array<std::string, 3> threeIn(const std::string& text) {
    const auto parts = split(text, ',');
    if (parts.size() != 3) {
        throw Error::badSetting(inQuotes(text) + " is not three items parted by commas");
    }
    return {std::string(trimmed(parts[0])), std::string(trimmed(parts[1])),
            std::string(trimmed(parts[2]))};
}

std::size_t choiceIn(const std::string& text, const std::vector<std::string>& choices) {
    const auto chosen = std::ranges::find(choices, lowerCase(text));
    if (chosen == choices.end()) {
        throw Error::badSetting(inQuotes(text) + " is not one of " + listed(choices));
    }
    return chosen - choices.begin();
}

double numberIn(const std::string& text) {
    if (const auto number = parseNumber(text)) {
        return *number;
    }
    throw Error::badSetting(inQuotes(text) + " is not a number");
}

Point pointIn(const std::string& text) {
    const auto [x, y, z] = threeIn(text);
    return {numberIn(x), numberIn(y), numberIn(z)};
}

std::int64_t wholeNumberIn(const std::string& text, std::int64_t low, std::int64_t high) {
    if (const auto number = parseInteger(text); number && *number >= low && *number <= high) {
        return *number;
    }
    throw Error::badSetting(
        fmt::format("{} is not a whole number from {} to {}", inQuotes(text), low, high));
}

std::array<int, 3> gridCountsIn(const std::string& text) {
    const auto [x, y, z] = threeIn(text);
    return {static_cast<int>(wholeNumberIn(x, 1, Grid::maxCellsAlongSide)),
            static_cast<int>(wholeNumberIn(y, 1, Grid::maxCellsAlongSide)),
            static_cast<int>(wholeNumberIn(z, 1, Grid::maxBenches))};
}

int epsgIn(const std::string& text) {
    return static_cast<int>(
        wholeNumberIn(text.substr(lowerCase(text).starts_with("epsg:") ? 5 : 0), 1, 999'999));
}

std::vector<BenchRange> benchRangesIn(const std::string& text) {
    std::vector<BenchRange> ranges;
    for (const std::string_view range : split(text, ',')) {
        const auto parts = split(range, ':');
        if (parts.size() > 3) {
            throw Error::badSetting(inQuotes(range) + " is not LOW:HIGH or LOW:HIGH:N");
        }
        const double first = numberIn(std::string(parts[0]));
        const double second = parts.size() > 1 ? numberIn(std::string(parts[1])) : first;
        const auto stride =
            parts.size() > 2 ? wholeNumberIn(std::string(parts[2]), 1, Grid::maxBenches) : 1;
        ranges.push_back(
            {std::min(first, second), std::max(first, second), static_cast<int>(stride)});
    }
    return ranges;
}

std::vector<std::string> namesIn(const std::string& text) {
    std::vector<std::string> names;
    for (const std::string_view name : split(text, ';')) {
        if (!trimmed(name).empty()) {
            names.emplace_back(trimmed(name));
        }
    }
    return names;
}

Polygon polygonIn(const std::string& text) {
    Polygon polygon;
    for (const std::string& corner : namesIn(text)) {
        const std::size_t gap = std::min(corner.find_first_of(" ,"), corner.size() - 1);
        polygon.push_back({numberIn(corner.substr(0, gap)), numberIn(corner.substr(gap + 1))});
    }
    if (polygon.size() == 1 || polygon.size() == 2) {
        throw Error::badSetting("a polygon needs three corners");
    }
    return polygon;
}

std::string polygonText(const Polygon& polygon) {
    std::vector<std::string> corners;
    for (const Point& corner : polygon) {
        corners.push_back(fmt::format("{} {}", corner.x, corner.y));
    }
    return joined(corners, "; ");
}

std::vector<double> numberListIn(const std::string& text) {
    constexpr std::size_t most = 1000;
    std::string parted = text;
    std::ranges::replace(parted, ',', ';');
    std::vector<double> numbers;
    for (const std::string& item : namesIn(parted)) {
        if (item.size() == 3 && item.front() == '0' && parseInteger(item)) {
            throw Error::badSetting(
                "commas part the numbers, so write each without groups, as in 600e6,200e6");
        }
        std::vector<double> parts;
        for (const std::string_view part : split(item, ':')) {
            parts.push_back(numberIn(std::string(trimmed(part))));
        }
        if (parts.size() == 1) {
            numbers.push_back(parts.front());
            continue;
        }
        if (parts.size() != 3 || parts[0] > parts[1] || !(parts[2] > 0)) {
            throw Error::badSetting(inQuotes(item) +
                                    " is not a number, or a rising range FROM:TO:STEP");
        }
        const double steps = std::min<double>((parts[1] - parts[0]) / parts[2] + 1e-6, most);
        for (int step = 0; step <= steps; ++step) {
            // So that 3 steps of 0.1 are the 0.3 that a file would hold.
            const double number = parts[0] + step * parts[2];
            numbers.push_back(std::abs(number) < 1e-9 * parts[2] ? 0 : withoutNoise(number));
        }
    }
    if (numbers.size() > most) {
        throw Error::badSetting("there may be at most " + counted(most, "number"));
    }
    return numbers;
}

} // namespace pitwright
