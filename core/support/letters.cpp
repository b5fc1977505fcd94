#include "core/support/letters.h"

#include "core/support/text.h"

#include <algorithm>

namespace pitwright {
namespace {

bool followsALead(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

char32_t foldedLetter(char32_t letter) {
    const auto isIn = [letter](char32_t first, char32_t last) {
        return letter >= first && letter <= last;
    };
    // Turkish pairs I with a dotless i, and i with a dotted I, so all four are one.
    if (letter == U'İ' || letter == U'ı') {
        return U'i';
    }
    if (letter == U'ς') {
        return U'σ';
    }
    if ((isIn(U'À', U'Þ') && letter != U'×') || isIn(U'Α', U'Ϋ') || isIn(U'А', U'Я')) {
        return letter + 0x20;
    }
    if (isIn(U'Ѐ', U'Џ')) {
        return letter + 0x50;
    }
    // Here each capital is followed by its small letter.
    if (isIn(U'Ā', U'ķ') || isIn(U'Ŋ', U'ŷ') || isIn(U'Ș', U'ț') || isIn(U'Ҋ', U'ҿ') ||
        isIn(U'Ӑ', U'ӿ')) {
        return letter | 1U;
    }
    if (isIn(U'Ĺ', U'ň') || isIn(U'Ź', U'ž')) {
        return letter + letter % 2;
    }
    // Greek drops its accents in capitals.
    const std::size_t accented = std::u32string_view(U"ΆΈΉΊΌΎΏάέήίόύώ").find(letter);
    return accented == std::u32string_view::npos ? letter : U"αεηιουω"[accented % 7];
}

} // namespace

bool isValidUtf8(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        const auto lead = static_cast<unsigned char>(text[at]);
        if (lead < 0x80) {
            ++at;
            continue;
        }
        const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (lead < 0xC2 || lead > 0xF4 || at + length > text.size() ||
            !std::ranges::all_of(text.substr(at + 1, length - 1), followsALead)) {
            return false;
        }
        at += length;
    }
    return true;
}

std::string foldedCase(std::string_view text) {
    const std::string lower = lowerCase(text);
    std::string folded;
    for (std::size_t at = 0; at < lower.size(); ++at) {
        const auto lead = static_cast<unsigned char>(lower[at]);
        const bool isTwoBytes = lead >= 0xC2 && lead < 0xE0 && followsALead(lower[at + 1]);
        if (isTwoBytes) {
            appendUtf8(folded, foldedLetter((lead & 0x1FU) << 6 | (lower[++at] & 0x3FU)));
        } else {
            folded += lower[at];
        }
    }
    return folded;
}

} // namespace pitwright
