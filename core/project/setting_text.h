#pragma once

#include "core/model/grid.h"

#include <string>

// Settings as the user types them. Each of these throws Error (a bad setting).
namespace pitwright {

double numberIn(const std::string& text);
std::int64_t wholeNumberIn(const std::string& text, std::int64_t low, std::int64_t high);

/// "a,b,c"
std::array<std::string, 3> threeIn(const std::string& text);
Point pointIn(const std::string& text);
std::array<int, 3> gridCountsIn(const std::string& text);

} // namespace pitwright
