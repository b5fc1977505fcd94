#include "core/io/files/code_pages.h"

#include "core/support/error.h"
#include "core/support/letters.h"
#include "core/support/text.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>

namespace pitwright {
namespace {

constexpr std::string_view codePagePrefix = "windows-";

/// Converts as much of `input` as is whole characters, and returns the rest.
std::string_view transcode(const std::string& from, const std::string& to, std::string_view input,
                           std::string& output, std::string_view forUnknown) {
    iconv_t converter = iconv_open(to.c_str(), from.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw Error({}, "this system cannot convert " + from + " to " + to +
                            ". Save the file as UTF-8");
    }
    const std::unique_ptr<void, int (*)(iconv_t)> closer(converter, iconv_close);
    std::array<char, 4096> piece{};
    char* in = const_cast<char*>(input.data());
    std::size_t inLeft = input.size();
    for (bool isDone = false; !isDone;) {
        char* out = piece.data();
        std::size_t outLeft = piece.size();
        // The last call gives up a letter that is held back in case an accent follows.
        isDone = inLeft == 0;
        errno = 0;
        iconv(converter, isDone ? nullptr : &in, &inLeft, &out, &outLeft);
        const int failure = errno;
        output.append(piece.data(), out);
        if (failure == EINVAL) {
            break;
        }
        if (failure == EILSEQ && inLeft > 0) {
            const bool isRestOfALetter = from == "UTF-8" && (*in & 0xC0) == 0x80;
            output += isRestOfALetter ? "" : forUnknown;
            ++in;
            --inLeft;
        }
    }
    return input.substr(input.size() - inLeft);
}

std::string systemNameOf(Encoding page) {
    return "CP" + nameOf(page).substr(codePagePrefix.size());
}

} // namespace

const std::vector<std::string>& encodingNames() {
    static const std::vector<std::string> names{
        "utf-8",        "windows-1252", "utf-16le",     "utf-16be",     "windows-874",
        "windows-932",  "windows-936",  "windows-949",  "windows-950",  "windows-1250",
        "windows-1251", "windows-1253", "windows-1254", "windows-1255", "windows-1256",
        "windows-1257", "windows-1258"};
    return names;
}

const std::string& nameOf(Encoding encoding) {
    return encodingNames()[static_cast<std::size_t>(encoding)];
}

bool isCodePage(Encoding encoding) {
    return nameOf(encoding).starts_with(codePagePrefix);
}

std::optional<Encoding> codePageNumbered(std::string_view number) {
    const auto found =
        std::ranges::find(encodingNames(), std::string(codePagePrefix).append(number));
    if (found == encodingNames().end()) {
        return std::nullopt;
    }
    return static_cast<Encoding>(found - encodingNames().begin());
}

void decodeCodePage(Encoding page, std::string& bytes, std::string& text) {
    if (page == Encoding::windows1252) {
        text += fromWindows1252(bytes);
        bytes.clear();
        return;
    }
    bytes = std::string(transcode(systemNameOf(page), "UTF-8", bytes, text, "\uFFFD"));
}

std::string toCodePage(Encoding page, std::string_view text) {
    std::string bytes;
    transcode("UTF-8", systemNameOf(page), text, bytes, "?");
    return bytes;
}

bool looksCyrillic(std::string_view bytes) {
    // The piece may end in the middle of a character.
    bytes = bytes.substr(0, bytes.find_last_of("\r\n"));
    if (isValidUtf8(bytes)) {
        return false;
    }
    std::size_t high = 0;
    std::size_t inWords = 0;
    std::size_t run = 0;
    for (const unsigned char byte : bytes) {
        high += byte >= 0x80 ? 1 : 0;
        run = byte >= 0xC0 ? run + 1 : 0;
        if (run >= 3) {
            inWords += run == 3 ? 3 : 1;
        }
    }
    return inWords * 10 >= high * 7;
}

} // namespace pitwright
