#pragma once

#include "core/io/files/atomic_file.h"

#include <memory>

struct z_stream_s;

namespace pitwright {

/// An AtomicFile that is gzipped if its name ends in ".gz".
class TextOutput {
public:
    explicit TextOutput(const std::filesystem::path& target);
    TextOutput(const TextOutput&) = delete;
    TextOutput& operator=(const TextOutput&) = delete;
    ~TextOutput();

    void write(std::string_view text);
    /// As AtomicFile's.
    void seal();
    void commit();

private:
    void compress(std::string_view text, bool last);

    AtomicFile file_;
    std::unique_ptr<z_stream_s> gzip_;
};

} // namespace pitwright
