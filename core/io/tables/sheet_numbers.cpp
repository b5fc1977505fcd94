#include "core/io/tables/sheet_numbers.h"

#include "core/io/tables/fields.h"
#include "core/support/letters.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace pitwright {
namespace {

bool stripCurrency(std::string_view& text) {
    constexpr std::array<std::string_view, 13> signs{"US$", "AU$", "CA$", "A$",  "C$",   "R$",  "$",
                                                     "€",   "£",   "¥",   "₽", "\x80", "\xA3"};
    for (const std::string_view sign : signs) {
        if (text.starts_with(sign)) {
            text = trimmed(text.substr(sign.size()));
            return true;
        }
        if (text.ends_with(sign)) {
            text = trimmed(text.substr(0, text.size() - sign.size()));
            return true;
        }
    }
    return false;
}

bool stripNegative(std::string_view& text) {
    if (text.size() > 2 && text.front() == '(' && text.back() == ')') {
        text = trimmed(text.substr(1, text.size() - 2));
        return true;
    }
    if (text.size() > 1 && text.front() == '-') {
        text = trimmed(text.substr(1));
        return true;
    }
    return false;
}

} // namespace

std::optional<double> parseSheetNumber(std::string_view text, std::optional<char> decimalMark) {
    const auto parse = [&](std::string_view digits) {
        return decimalMark ? parseGroupedNumber(digits, *decimalMark) : parseNumber(digits);
    };
    if (const auto plain = parse(text)) {
        return plain;
    }
    if (text.find_first_of("0123456789-") == std::string_view::npos) {
        return std::nullopt;
    }
    if (text.ends_with('%')) {
        return parse(text.substr(0, text.size() - 1));
    }
    bool isNegative = stripNegative(text);
    const bool isMoney = stripCurrency(text);
    if (isMoney && text == "-") {
        return 0;
    }
    isNegative = isNegative || stripNegative(text);
    const auto size = isMoney || isNegative ? parse(text) : std::nullopt;
    if (!size || std::signbit(*size) || (isNegative && text.starts_with('+'))) {
        return std::nullopt;
    }
    return isNegative ? -*size : *size;
}

bool isBelowDetection(std::string_view text) {
    return text.starts_with('<') &&
           (parseNumber(text.substr(1)) || parseNumber(text.substr(1), ','));
}

bool meansMissing(std::string_view text, const std::vector<std::string>& more) {
    return isMissingMark(text) || isBelowDetection(text) ||
           (!more.empty() && std::ranges::count(more, foldedCase(asUtf8(text))) > 0);
}

} // namespace pitwright
