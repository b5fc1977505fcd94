#include "core/io/files/text_output.h"

#include "core/support/text.h"

#include <zlib.h>

#include <array>

namespace pitwright {

TextOutput::TextOutput(const std::filesystem::path& target) : file_(target) {
    if (lowerCase(target.extension().string()) == ".gz") {
        constexpr int windowWithGzipHeader = 15 + 16;
        gzip_ = std::make_unique<z_stream>();
        if (deflateInit2(gzip_.get(), Z_DEFAULT_COMPRESSION, Z_DEFLATED, windowWithGzipHeader, 8,
                         Z_DEFAULT_STRATEGY) != Z_OK) {
            throw std::bad_alloc();
        }
    }
}

TextOutput::~TextOutput() {
    if (gzip_) {
        deflateEnd(gzip_.get());
    }
}

void TextOutput::write(std::string_view text) {
    if (gzip_) {
        compress(text, false);
    } else {
        file_.write(text);
    }
}

void TextOutput::seal() {
    if (gzip_) {
        compress({}, true);
        deflateEnd(gzip_.get());
        gzip_.reset();
    }
    file_.seal();
}

void TextOutput::commit() {
    seal();
    file_.commit();
}

void TextOutput::compress(std::string_view text, bool last) {
    std::array<char, 1 << 15> packed;
    gzip_->next_in = reinterpret_cast<const Bytef*>(text.data());
    gzip_->avail_in = static_cast<uInt>(text.size());
    do {
        gzip_->next_out = reinterpret_cast<Bytef*>(packed.data());
        gzip_->avail_out = packed.size();
        deflate(gzip_.get(), last ? Z_FINISH : Z_NO_FLUSH);
        file_.write({packed.data(), packed.size() - gzip_->avail_out});
    } while (gzip_->avail_out == 0);
}

} // namespace pitwright
