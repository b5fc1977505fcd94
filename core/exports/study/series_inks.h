#pragma once

#include "core/exports/plot.h"

namespace pitwright {

/// For the lines of one chart. They differ in lightness as well as hue.
inline Colour seriesInk(std::size_t index) {
    constexpr std::array<Colour, 8> inks{{ink::accent,
                                          ink::ore,
                                          ink::green,
                                          ink::red,
                                          {140, 90, 190},
                                          {20, 170, 180},
                                          {140, 100, 60},
                                          {226, 110, 180}}};
    return mix(inks[index % inks.size()], ink::dark, index < inks.size() ? 0 : 0.45);
}

/// A list of keys down the right of a figure, from `left`.
inline void addKeyList(Figure& figure, double left,
                       const std::vector<std::pair<std::string, Colour>>& keys) {
    constexpr std::size_t mostLetters = 20;
    double y = 34;
    for (const auto& [name, colour] : keys) {
        std::size_t end = std::min(name.size(), mostLetters);
        // Not within one letter's bytes.
        while (end < name.size() && (name[end] & 0xC0) == 0x80) {
            ++end;
        }
        figure.shapes.push_back({{{{left, y}, {left + 16, y}}}, std::nullopt, colour, 3});
        figure.labels.push_back(
            {{left + 22, y}, name.substr(0, end) + (end < name.size() ? "…" : "")});
        y += 18;
    }
}

} // namespace pitwright
