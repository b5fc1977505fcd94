#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

namespace pitwright {

/// Tells whether a file has changed. It is no defence against one that was forged.
struct Fingerprint {
    std::int64_t bytes = 0;
    std::string crc32; ///< In hexadecimal.

    bool operator==(const Fingerprint&) const = default;
};

/// Throws Error if the file cannot be read.
Fingerprint fingerprintOf(const std::filesystem::path& file);

} // namespace pitwright
