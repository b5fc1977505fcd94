#include "core/support/text.h"

#include "core/support/letters.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace pitwright {
namespace {

bool isContinuationByte(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

/// What rounds to zero has no sign.
std::string withDecimals(double number, int decimals) {
    std::string text = fmt::format("{:.{}f}", number, decimals);
    if (text.front() == '-' && text.find_first_not_of("-0.") == std::string::npos) {
        text.erase(0, 1);
    }
    return text;
}

std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t at = 1; at < row.size(); ++at) {
            const std::size_t replaced = diagonal + (letter == to[at - 1] ? 0 : 1);
            diagonal = row[at];
            row[at] = std::min({replaced, row[at] + 1, row[at - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const auto first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (auto end = text.find(separator); end != std::string_view::npos;
         end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    return fmt::format("{}", fmt::join(parts, separator));
}

void appendUtf8(std::string& text, char32_t codePoint) {
    if (codePoint < 0x80) {
        text += static_cast<char>(codePoint);
        return;
    }
    const int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xFF80U >> following) | (codePoint >> (6 * following)));
    for (int byte = following - 1; byte >= 0; --byte) {
        text += static_cast<char>(0x80 | ((codePoint >> (6 * byte)) & 0x3F));
    }
}

std::string asUtf8(std::string_view text) {
    return isValidUtf8(text) ? std::string(text) : fromWindows1252(text);
}

std::string fromWindows1252(std::string_view text) {
    // Windows-1252 differs from the first 256 code points only from 0x80 to 0x9F.
    constexpr std::u32string_view windowsExtras = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž?\?‘’“”•–—˜™š›œ?žŸ";
    std::string converted;
    for (const char letter : text) {
        const char32_t byte = static_cast<unsigned char>(letter);
        appendUtf8(converted, byte >= 0x80 && byte < 0xA0 ? windowsExtras[byte - 0x80] : byte);
    }
    return converted;
}

std::string inQuotes(std::string_view text) {
    std::string shown = asUtf8(text);
    if (std::size_t length = 60; shown.size() > length) {
        while (isContinuationByte(shown[length])) {
            --length;
        }
        shown = shown.substr(0, length) + "...";
    }
    std::ranges::replace_if(
        shown, [](char letter) { return static_cast<unsigned char>(letter) < 0x20; }, ' ');
    return '"' + shown + '"';
}

std::string grouped(double number, int decimals) {
    std::string text = withDecimals(number, decimals);
    const std::size_t firstDigit = text.front() == '-' ? 1 : 0;
    for (std::size_t at = std::min(text.find('.'), text.size()); at > firstDigit + 3;) {
        at -= 3;
        text.insert(at, 1, ',');
    }
    return text;
}

std::string shortDecimal(double number, int decimals) {
    std::string text = withDecimals(number, decimals);
    if (decimals > 0) {
        text.erase(text.find_last_not_of('0') + 1);
        text.erase(text.find_last_not_of('.') + 1);
    }
    return text;
}

std::string listed(const std::vector<std::string>& names) {
    constexpr std::size_t most = 40;
    std::vector<std::string> shown;
    for (std::size_t index = 0; index < std::min(names.size(), most); ++index) {
        const std::string quoted = inQuotes(names[index]);
        shown.push_back(quoted.substr(1, quoted.size() - 2));
    }
    return joined(shown, ", ") +
           (names.size() > most ? fmt::format(" and {} more", names.size() - most) : "");
}

std::string suggestionFor(std::string_view mistyped, const std::vector<std::string>& names) {
    const auto distance = [&](const std::string& name) {
        return editDistance(lowerCase(mistyped.substr(0, 100)), lowerCase(name.substr(0, 100)));
    };
    const auto nearest = std::ranges::min_element(names, {}, distance);
    if (nearest != names.end() &&
        distance(*nearest) <= std::min<std::size_t>(2, mistyped.size() / 2)) {
        return "Did you mean " + inQuotes(*nearest) + "?";
    }
    return "The choices are " + listed(names);
}

std::string counted(std::size_t count, std::string_view noun) {
    const std::string_view plural = noun.ends_with("ch") ? "es" : "s";
    return fmt::format("{} {}{}", grouped(static_cast<double>(count)), noun,
                       count == 1 ? "" : plural);
}

} // namespace pitwright
