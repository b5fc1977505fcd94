#include "core/io/files/fingerprint.h"

#include "core/support/error.h"
#include "core/support/interruption.h"

#include <fmt/format.h>
#include <zlib.h>

#include <fstream>
#include <vector>

namespace pitwright {

Fingerprint fingerprintOf(const std::filesystem::path& file) {
    std::ifstream stream(file, std::ios::binary);
    std::vector<char> piece(1 << 18);
    std::int64_t bytes = 0;
    uLong sum = 0;
    while (stream.read(piece.data(), std::ssize(piece)).gcount() > 0) {
        sum = crc32(sum, reinterpret_cast<const Bytef*>(piece.data()),
                    static_cast<uInt>(stream.gcount()));
        bytes += stream.gcount();
        stopIfCancelled();
    }
    if (!stream.eof()) {
        throw Error({file}, "cannot be read");
    }
    return {bytes, fmt::format("{:08x}", sum)};
}

} // namespace pitwright
