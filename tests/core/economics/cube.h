#pragma once

#include "tests/support/deposits.h"

#include <fmt/format.h>

namespace pitwright {

/// 2 x 2 x 2 blocks of 10. Each row ends as its bench's does.
inline std::string cubeOf(const std::string& header, const std::string& lower,
                          const std::string& upper = {}) {
    std::string text = header + "\n";
    for (int cell = 0; cell < 8; ++cell) {
        const auto [x, y, z] = Grid{2, 2, 2}.indexOf(cell);
        text += fmt::format("{},{},{},{}\n", 10 * x + 5, 10 * y + 5, 10 * z + 305,
                            z == 0 || upper.empty() ? lower : upper);
    }
    return text;
}

} // namespace pitwright
