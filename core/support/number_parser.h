#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace pitwright {

/// The whole of `text`, less surrounding blanks, as a finite number, whatever the locale. Takes a
/// sign, an exponent (E, or Fortran's D) and a missing leading zero. Correctly rounded.
std::optional<double> parseNumber(std::string_view text, char decimalMark = '.');

/// As parseNumber, but also takes thousands in strict groups of three: 1,234.5 with a decimal
/// point, 1.234,5 with a decimal comma, or 1 234,5.
std::optional<double> parseGroupedNumber(std::string_view text, char decimalMark);

std::optional<std::int64_t> parseInteger(std::string_view text);

/// The hot path of the table reader: a plain decimal of up to 15 digits, which one division
/// converts exactly. Returns where it ends, or null if `text` starts with anything else. The text
/// must end in a character that is not a digit.
inline const char* scanPlainNumber(const char* text, char decimalMark, double& number) {
    static constexpr std::array<double, 16> powersOfTen{
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    std::uint64_t digits = 0;
    const auto scanDigits = [&] {
        const char* start = text;
        for (unsigned digit = 0; (digit = static_cast<unsigned>(*text - '0')) < 10; ++text) {
            digits = digits * 10 + digit;
        }
        return static_cast<std::size_t>(text - start);
    };
    const bool negative = *text == '-';
    text += negative ? 1 : 0;
    const std::size_t whole = scanDigits();
    std::size_t decimals = 0;
    if (*text == decimalMark) {
        ++text;
        decimals = scanDigits();
    }
    if (whole + decimals == 0 || whole + decimals >= powersOfTen.size()) {
        return nullptr;
    }
    number = static_cast<double>(static_cast<std::int64_t>(digits));
    if (decimals > 0) {
        number /= powersOfTen[decimals];
    }
    number = negative ? -number : number;
    return text;
}

} // namespace pitwright
