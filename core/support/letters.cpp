#include "core/support/letters.h"

#include "core/support/text.h"

#include <algorithm>
#include <array>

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
    if (letter == U'Ə') {
        return U'ə';
    }
    if (isIn(U'Ա', U'Ֆ')) {
        return letter + 0x30;
    }
    if (isIn(U'Ѐ', U'Џ')) {
        return letter + 0x50;
    }
    // Here each capital is followed by its small letter.
    if (isIn(U'Ā', U'ķ') || isIn(U'Ŋ', U'ŷ') || isIn(U'Ș', U'ț') || isIn(U'Ҋ', U'ҿ') ||
        isIn(U'Ӑ', U'ӿ') || isIn(U'Ơ', U'ơ') || isIn(U'Ḁ', U'ẕ') || isIn(U'Ạ', U'ỿ')) {
        return letter | 1U;
    }
    if (isIn(U'Ĺ', U'ň') || isIn(U'Ź', U'ž') || isIn(U'Ư', U'ư') || isIn(U'Ǎ', U'ǜ')) {
        return letter + letter % 2;
    }
    // Greek drops its accents in capitals.
    const std::size_t accented = std::u32string_view(U"ΆΈΉΊΌΎΏάέήίόύώ").find(letter);
    return accented == std::u32string_view::npos ? letter : U"αεηιουω"[accented % 7];
}

/// Each letter of two or three bytes is replaced by what `add` appends for it.
template <class Add>
std::string withWideLetters(const std::string& text, Add add) {
    std::string changed;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto lead = static_cast<unsigned char>(text[at]);
        if (lead >= 0xC2 && lead < 0xE0 && followsALead(text[at + 1])) {
            add(changed, (lead & 0x1FU) << 6 | (text[at + 1] & 0x3FU));
            at += 1;
        } else if (lead == 0xE1 && followsALead(text[at + 1]) && followsALead(text[at + 2])) {
            add(changed, 0x1000U | (text[at + 1] & 0x3FU) << 6 | (text[at + 2] & 0x3FU));
            at += 2;
        } else {
            changed += text[at];
        }
    }
    return changed;
}

/// Of a small letter. Each list starts with the plain one.
char32_t withoutAccent(char32_t letter) {
    constexpr auto families = std::to_array<std::u32string_view>(
        {U"aàáâãäåāăąạảấầẩẫậắằẳẵặ", U"cçćč", U"dďđ", U"eèéêëēėęěẹẻẽếềểễệ", U"gğģ", U"iìíîïĩīįỉị",
         U"lĺļľł", U"nñńņň", U"oòóôõöøőơọỏốồổỗộớờởỡợ", U"rŕř", U"sśşšș", U"tţťț",
         U"uùúûüũūůűųưụủứừửữự", U"yýÿỳỵỷỹ", U"zźżž", U"её"});
    for (const std::u32string_view family : families) {
        if (family.find(letter) != std::u32string_view::npos) {
            return family.front();
        }
    }
    return letter;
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
    return withWideLetters(lowerCase(text), [](std::string& folded, char32_t letter) {
        if (letter == U'ß' || letter == U'ẞ') {
            folded += "ss";
        } else {
            appendUtf8(folded, foldedLetter(letter));
        }
    });
}

std::string bareLettersOf(std::string_view text) {
    std::string bare = withWideLetters(foldedCase(text), [](std::string& kept, char32_t letter) {
        constexpr char32_t noBreakSpace = 0xA0;
        const bool isLooseAccent = letter >= 0x300 && letter < 0x370;
        if (letter != noBreakSpace && !isLooseAccent) {
            appendUtf8(kept, withoutAccent(letter));
        }
    });
    // A sign at either end, as in "B-", is part of the name.
    for (std::size_t at = 1; at + 1 < bare.size(); ++at) {
        if (bare[at] == '-') {
            bare[at] = ' ';
        }
    }
    std::erase_if(bare, [](char letter) { return letter == ' ' || letter == '_'; });
    return bare;
}

} // namespace pitwright
