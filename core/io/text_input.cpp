#include "core/io/text_input.h"

#include "core/io/foreign_formats.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <utility>

namespace pitwright {
namespace {

/// Small enough that a piece is still in the cache when it is parsed.
constexpr unsigned pieceBytes = 1U << 17;

gzFile open(const std::filesystem::path& file) {
    std::error_code ignored;
    if (std::filesystem::is_directory(file, ignored)) {
        throw Error({file}, "is a folder, not a file");
    }
    gzFile stream = gzopen(file.string().c_str(), "rb");
    if (stream == nullptr) {
        throw Error({file}, "cannot be read: " + std::generic_category().message(errno));
    }
    gzbuffer(stream, 1U << 16);
    return stream;
}

/// True if the bytes at `parity` are nearly all zero and the others are not, as in plain UTF-16.
bool hasZerosAt(std::string_view start, std::size_t parity) {
    const std::size_t pairs = std::min<std::size_t>(start.size() / 2, 200);
    std::size_t matches = 0;
    for (std::size_t pair = 0; pair < pairs; ++pair) {
        matches += start[2 * pair + parity] == 0 && start[2 * pair + 1 - parity] != 0 ? 1 : 0;
    }
    return pairs > 0 && matches * 10 >= pairs * 9;
}

} // namespace

TextInput::TextInput(std::filesystem::path file, std::optional<Encoding> encoding)
    : file_(std::move(file)), stream_(open(file_), gzclose) {
    std::error_code unknown;
    const auto size = std::filesystem::file_size(file_, unknown);
    fileBytes_ = unknown ? 0 : static_cast<double>(size);

    appendRaw(partLine_);
    if (const auto refusal = refusalOfForeignFormat(file_, partLine_)) {
        throw Error({file_}, *refusal);
    }
    startDecoding(partLine_, encoding);
    if (partLine_.find('\0') < 4096) {
        throw Error({file_}, "is not a text file. Export it as CSV");
    }
    if (partLine_.size() < pieceBytes / 4 && trimmed(partLine_).empty()) {
        throw Error({file_}, "the file is empty");
    }
    const auto lineFeed = partLine_.find('\n');
    returnsEndLines_ = partLine_.find('\r') != std::string::npos &&
                       (lineFeed == std::string::npos || lineFeed + 1 == partLine_.size());
    if (returnsEndLines_) {
        std::ranges::replace(partLine_, '\r', '\n');
    }
}

std::size_t TextInput::appendRaw(std::string& bytes) {
    const std::size_t before = bytes.size();
    bytes.resize(before + pieceBytes);
    const int count = gzread(stream_.get(), bytes.data() + before, pieceBytes);
    int status = Z_OK;
    gzerror(stream_.get(), &status);
    if (status == Z_ERRNO) {
        throw Error({file_}, "cannot be read: " + std::generic_category().message(errno));
    }
    if (status != Z_OK || count < 0) {
        throw Error({file_}, status == Z_BUF_ERROR ? "the gzip file is cut short"
                                                   : "the gzip file is damaged");
    }
    constexpr z_off_t alwaysUnzipped = z_off_t{1} << 30;
    constexpr z_off_t mostGrowth = 200;
    if (const z_off_t unzipped = gztell(stream_.get());
        unzipped > alwaysUnzipped && unzipped / mostGrowth > gzoffset(stream_.get())) {
        throw Error(
            {file_},
            fmt::format(
                "unzips to more than 1 GB and {} times its size. If that is right, unzip it first",
                mostGrowth));
    }
    bytes.resize(before + count);
    return count;
}

void TextInput::startDecoding(std::string& start, std::optional<Encoding> given) {
    if (given) {
        encoding_ = *given;
    } else if (start.starts_with("\xFF\xFE") || hasZerosAt(start, 1)) {
        encoding_ = Encoding::utf16LittleEndian;
    } else if (start.starts_with("\xFE\xFF") || hasZerosAt(start, 0)) {
        encoding_ = Encoding::utf16BigEndian;
    }
    if (encoding_ != Encoding::utf8) {
        undecoded_ = std::exchange(start, {});
        decode(start);
    }
    marked_ = start.starts_with("\xEF\xBB\xBF") || encoding_ == Encoding::utf16LittleEndian ||
              encoding_ == Encoding::utf16BigEndian;
    while (start.starts_with("\xEF\xBB\xBF")) {
        start.erase(0, 3);
    }
}

void TextInput::decode(std::string& text) {
    if (encoding_ == Encoding::windows1252) {
        text += fromWindows1252(std::exchange(undecoded_, {}));
        return;
    }
    const std::size_t high = encoding_ == Encoding::utf16LittleEndian ? 1 : 0;
    const auto unitAt = [&](std::size_t at) -> char32_t {
        return static_cast<unsigned char>(undecoded_[at + high]) << 8 |
               static_cast<unsigned char>(undecoded_[at + 1 - high]);
    };
    std::size_t at = 0;
    for (; at + 2 <= undecoded_.size(); at += 2) {
        char32_t codePoint = unitAt(at);
        if ((codePoint & 0xFC00) == 0xD800) {
            if (at + 4 > undecoded_.size()) {
                break;
            }
            if (const char32_t second = unitAt(at + 2); (second & 0xFC00) == 0xDC00) {
                codePoint = 0x10000 + ((codePoint & 0x3FF) << 10) + (second & 0x3FF);
                at += 2;
            }
        }
        appendUtf8(text, (codePoint & 0x1FF800) == 0xD800 ? U'\uFFFD' : codePoint);
    }
    undecoded_.erase(0, at);
}

bool TextInput::appendText(std::string& text) {
    const auto before = static_cast<std::ptrdiff_t>(text.size());
    if (appendRaw(encoding_ == Encoding::utf8 ? text : undecoded_) == 0) {
        if (!undecoded_.empty()) {
            throw Error({file_}, "the file is cut short in the middle of a character");
        }
        return false;
    }
    if (encoding_ != Encoding::utf8) {
        decode(text);
    }
    if (returnsEndLines_) {
        std::replace(text.begin() + before, text.end(), '\r', '\n');
    }
    return true;
}

bool TextInput::next(std::string& lines) {
    lines.assign(partLine_);
    partLine_.clear();
    for (std::size_t searched = 0; lines.find('\n', searched) == std::string::npos;) {
        if (lines.size() > maxLineBytes) {
            throw Error({file_}, fmt::format("a line is longer than {} MB", maxLineBytes >> 20));
        }
        searched = lines.size();
        if (!appendText(lines)) {
            // DOS programs end a file with Ctrl-Z.
            if (trimmed(lines).empty() || trimmed(lines) == "\x1A") {
                return false;
            }
            unended_ = !lines.ends_with('\r');
            lines += '\n';
        }
    }
    const std::size_t end = lines.rfind('\n') + 1;
    partLine_.assign(lines, end);
    lines.resize(end);
    return true;
}

double TextInput::fractionRead() const {
    return fileBytes_ > 0 ? std::min(1.0, static_cast<double>(gzoffset(stream_.get())) / fileBytes_)
                          : 0;
}

std::string readText(const std::filesystem::path& file, std::size_t maxBytes) {
    TextInput input(file);
    std::string text;
    for (std::string lines; input.next(lines);) {
        text += lines;
        if (text.size() > maxBytes) {
            throw Error({file}, fmt::format("is larger than the limit of {} MB", maxBytes >> 20));
        }
    }
    return asUtf8(text);
}

std::string extensionOf(const std::filesystem::path& file) {
    const std::string last = lowerCase(file.extension().string());
    return last == ".gz" ? lowerCase(file.stem().extension().string()) : last;
}

} // namespace pitwright
