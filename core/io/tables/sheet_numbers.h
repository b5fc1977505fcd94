#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pitwright {

/// A number as a spreadsheet shows it: $1,200.00, (300), -€5, 12 €, 1.5%, or " $- " for zero. A
/// percentage keeps its digits. With no `decimalMark`, thousands are not taken.
std::optional<double> parseSheetNumber(std::string_view text, std::optional<char> decimalMark);

/// True for an assay below its limit of detection, such as <0.01.
bool isBelowDetection(std::string_view text);

/// True for NA and its like, for such an assay, and for any of `more`, which are in folded case.
bool meansMissing(std::string_view text, const std::vector<std::string>& more);

} // namespace pitwright
