#include "core/io/files/byte_input.h"

#include "core/support/interruption.h"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>

namespace pitwright {
namespace {

gzFile openStream(const std::filesystem::path& file) {
    std::error_code ignored;
    if (std::filesystem::is_directory(file, ignored)) {
        throw Error({file}, "is a folder, not a file");
    }
    gzFile stream = gzopen(file.string().c_str(), "rb");
    if (stream == nullptr) {
        throw Error({file}, "cannot be read: " + std::generic_category().message(errno));
    }
    return stream;
}

void closeStream(void* stream) {
    gzclose(static_cast<gzFile>(stream));
}

} // namespace

ByteInput::ByteInput(std::filesystem::path file)
    : file_(std::move(file)), watch_(file_), stream_(openStream(file_), closeStream) {
    // Small enough that a piece is still in the cache when it is parsed.
    constexpr unsigned usualPiece = 1U << 17;
    constexpr unsigned smallPiece = 1U << 13;
    const std::optional<FileStamp> stamp = stampOf(file_);
    fileBytes_ = stamp ? static_cast<double>(stamp->bytes) : 0;
    auto* stream = static_cast<gzFile>(stream_.get());
    const bool isSmall = stamp && stamp->bytes < smallPiece;
    gzbuffer(stream, (isSmall ? smallPiece : usualPiece) / 2);
    pieceBytes_ = isSmall && gzdirect(stream) != 0 ? smallPiece : usualPiece;
}

std::size_t ByteInput::append(std::string& bytes) {
    stopIfCancelled();
    auto* stream = static_cast<gzFile>(stream_.get());
    const std::size_t before = bytes.size();
    bytes.resize(before + pieceBytes_);
    const int count = gzread(stream, bytes.data() + before, pieceBytes_);
    int status = Z_OK;
    gzerror(stream, &status);
    if (status == Z_ERRNO) {
        throw Error({file_}, "cannot be read: " + std::generic_category().message(errno));
    }
    if (status == Z_MEM_ERROR) {
        throw std::bad_alloc();
    }
    if (count < static_cast<int>(pieceBytes_)) {
        watch_.requireUnchanged();
    }
    if (status != Z_OK || count < 0) {
        throw Error({file_}, status == Z_BUF_ERROR ? "the gzip file is cut short"
                                                   : "the gzip file is damaged");
    }
    constexpr z_off_t alwaysUnzipped = z_off_t{1} << 30;
    constexpr z_off_t mostGrowth = 200;
    if (const z_off_t unzipped = gztell(stream);
        unzipped > alwaysUnzipped && unzipped / mostGrowth > gzoffset(stream)) {
        throw Error(
            {file_},
            fmt::format(
                "unzips to more than 1 GB and {} times its size. If that is right, unzip it first",
                mostGrowth));
    }
    bytes.resize(before + count);
    return count;
}

std::string_view ByteInput::peek(std::size_t count) {
    while (buffer_.size() - offset_ < count) {
        buffer_.erase(0, offset_);
        offset_ = 0;
        if (append(buffer_) == 0) {
            break;
        }
    }
    return std::string_view(buffer_).substr(offset_, count);
}

std::string_view ByteInput::take(std::size_t count) {
    const std::string_view bytes = peek(count);
    if (bytes.size() < count) {
        throw Error({file_}, "is damaged or cut short: it ends in the middle of a record");
    }
    offset_ += count;
    return bytes;
}

std::string_view ByteInput::takeUntil(char end) {
    constexpr std::size_t longest = std::size_t{1} << 20;
    for (std::size_t reach = 64; reach <= longest; reach *= 4) {
        if (const std::size_t length = peek(reach).find(end); length != std::string_view::npos) {
            return take(length + 1).substr(0, length);
        }
    }
    throw Error({file_}, "is damaged or cut short: a text has no end");
}

double ByteInput::fractionRead() const {
    const auto offset = static_cast<double>(gzoffset(static_cast<gzFile>(stream_.get())));
    return fileBytes_ > 0 ? std::min(1.0, offset / fileBytes_) : 0;
}

} // namespace pitwright
