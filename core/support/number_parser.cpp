#include "core/support/number_parser.h"

#include "core/support/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

namespace pitwright {
namespace {

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// Removes the sign, and says whether it was a minus.
bool takeSign(std::string_view& text) {
    constexpr std::string_view typesetMinus = "−";
    if (text.starts_with(typesetMinus)) {
        text.remove_prefix(typesetMinus.size());
        return true;
    }
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) {
        text.remove_prefix(1);
    }
    return negative;
}

std::optional<double> parseUnsigned(std::string_view text, char decimalMark) {
    std::array<char, 400> plain; // Room for the largest double, written out in full.
    if (text.empty() || text.size() > plain.size() ||
        !(isDigit(text.front()) || text.front() == decimalMark)) {
        return std::nullopt;
    }
    std::ranges::transform(text, plain.begin(), [&](char letter) {
        if (letter == decimalMark) {
            return '.';
        }
        return letter == '.' ? '?' : letter == 'D' || letter == 'd' ? 'e' : letter;
    });
    double number = 0;
    const char* end = plain.data() + text.size();
    const auto [stop, failure] = std::from_chars(plain.data(), end, number);
    if (failure != std::errc{} || stop != end) {
        return std::nullopt;
    }
    return number;
}

} // namespace

std::optional<double> parseNumber(std::string_view text, char decimalMark) {
    text = trimmed(text);
    const bool negative = takeSign(text);
    const auto size = parseUnsigned(text, decimalMark);
    return size && negative ? -*size : size;
}

std::optional<double> parseGroupedNumber(std::string_view text, char decimalMark) {
    if (const auto plain = parseNumber(text, decimalMark)) {
        return plain;
    }
    text = trimmed(text);
    std::string ungrouped = takeSign(text) ? "-" : "";
    const auto takeDigits = [&] {
        const auto count =
            static_cast<std::size_t>(std::ranges::find_if_not(text, isDigit) - text.begin());
        ungrouped += text.substr(0, count);
        text.remove_prefix(count);
        return count;
    };
    if (text.starts_with('0')) {
        return std::nullopt;
    }
    if (const std::size_t leading = takeDigits(); leading < 1 || leading > 3) {
        return std::nullopt;
    }
    const std::array<std::string_view, 5> groupMarks{decimalMark == '.' ? "," : ".", " ", "'",
                                                     "\u00A0", "\u202F"};
    const auto mark = std::ranges::find_if(
        groupMarks, [&](std::string_view candidate) { return text.starts_with(candidate); });
    while (mark != groupMarks.end() && text.starts_with(*mark)) {
        text.remove_prefix(mark->size());
        if (takeDigits() != 3) {
            return std::nullopt;
        }
    }
    return parseNumber(ungrouped.append(text), decimalMark);
}

std::optional<std::int64_t> parseInteger(std::string_view text) {
    text = trimmed(text);
    if (text.size() > 1 && text.front() == '+' && isDigit(text[1])) {
        text.remove_prefix(1);
    }
    std::int64_t integer = 0;
    const char* end = text.data() + text.size();
    const auto [stop, failure] = std::from_chars(text.data(), end, integer);
    if (failure != std::errc{} || stop != end) {
        return std::nullopt;
    }
    return integer;
}

} // namespace pitwright
