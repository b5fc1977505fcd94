#pragma once

#include "core/io/files/file_watch.h"

#include <memory>
#include <string_view>

namespace pitwright {

/// The bytes of a file, unzipped if it is gzipped. Every read polls for cancelling.
///
/// Throws Error for a file that is missing, damaged inside its gzip, or changes while it is read.
class ByteInput {
public:
    explicit ByteInput(std::filesystem::path file);

    /// Adds some to `bytes`, and returns how many: none at the end.
    std::size_t append(std::string& bytes);

    // These serve a binary format, and are not to be mixed with append().

    /// The next bytes, which stay to be read. Fewer at the end.
    std::string_view peek(std::size_t count);
    /// Valid until the next read. Throws Error if the file ends first.
    std::string_view take(std::size_t count);
    /// The same, up to `end`, which is passed over. Also throws if that is very far.
    std::string_view takeUntil(char end);
    bool isAtEnd() { return peek(1).empty(); }

    const std::filesystem::path& file() const { return file_; }
    double fractionRead() const;

private:
    std::filesystem::path file_;
    FileWatch watch_;
    std::unique_ptr<void, void (*)(void*)> stream_;
    double fileBytes_ = 0;
    unsigned pieceBytes_ = 0;
    std::string buffer_;
    std::size_t offset_ = 0;
};

} // namespace pitwright
