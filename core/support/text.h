#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// Small string helpers. None depends on the locale.
namespace pitwright {

std::string_view trimmed(std::string_view text);
std::string lowerCase(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// Text that is not valid UTF-8 is taken as Windows-1252.
std::string asUtf8(std::string_view text);
std::string fromWindows1252(std::string_view text);
void appendUtf8(std::string& text, char32_t codePoint);

/// The user's text, made safe and short enough for a message.
std::string inQuotes(std::string_view text);

/// 1,234,567.89
std::string grouped(double number, int decimals = 0);

/// Rounded to `decimals`, less any zeros at the end: 12.5, 1200.
std::string shortDecimal(double number, int decimals);

/// "a, b, c", cut short if there are very many.
std::string listed(const std::vector<std::string>& names);

/// A sentence that offers the name that was likely meant, or else all of them.
std::string suggestionFor(std::string_view mistyped, const std::vector<std::string>& names);

/// "1 row", "1,200 rows".
std::string counted(std::size_t count, std::string_view noun);

} // namespace pitwright
