#pragma once

#include <string>
#include <string_view>

// Names from the user's data, written so that they stay text.
namespace pitwright {

/// For HTML and XML, in an element or an attribute.
std::string escapedMarkup(std::string_view text);

/// True for text that a spreadsheet would run, such as =1+1; false for a plain number.
bool looksLikeFormula(std::string_view text);

/// Quoted where it must be, and behind an apostrophe if it looks like a formula.
std::string csvField(std::string_view text, char separator = ',');

/// To the millionth, with no exponent.
std::string coordinateText(double coordinate);

} // namespace pitwright
