#pragma once

#include <span>
#include <string_view>

namespace pitwright {

// A row may start with "#N/A", "#12" or "%Cu", so a mark alone does not make a comment. Every line
// ends in a line feed.

/// True where the mark stands alone, or the line has too few fields for a row of `width`.
bool isCommentIn(std::string_view line, char separator, std::size_t width);

/// The first of those tests, which needs no layout.
bool isPlainlyComment(std::string_view line);

/// True for the fields of a comment that may have been a row of `width`.
bool isCommentedRow(std::span<const std::string_view> fields, std::size_t width);

} // namespace pitwright
