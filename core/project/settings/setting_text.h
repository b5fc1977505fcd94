#pragma once

#include "core/model/column_cover.h"
#include "core/pit/pit_lines.h"

#include <string>
#include <vector>

// Settings as the user types them. Each of these throws Error (a bad setting).
namespace pitwright {

double numberIn(const std::string& text);
std::int64_t wholeNumberIn(const std::string& text, std::int64_t low, std::int64_t high);

/// The index of one of `choices`, in any case.
std::size_t choiceIn(const std::string& text, const std::vector<std::string>& choices);

/// "a,b,c"
std::array<std::string, 3> threeIn(const std::string& text);
Point pointIn(const std::string& text);
std::array<int, 3> gridCountsIn(const std::string& text);

/// "32719" or "EPSG:32719".
int epsgIn(const std::string& text);
/// "1200:1350,1400", with "1200:1350:2" for every second bench.
std::vector<BenchRange> benchRangesIn(const std::string& text);

/// Parted by semicolons.
std::vector<std::string> namesIn(const std::string& text);
/// "x y; x y; x y", or nothing.
Polygon polygonIn(const std::string& text);
std::string polygonText(const Polygon& polygon);

/// Parted by commas or semicolons. Any may be a range FROM:TO:STEP.
std::vector<double> numberListIn(const std::string& text);

} // namespace pitwright
