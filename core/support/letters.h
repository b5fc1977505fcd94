#pragma once

#include <string>
#include <string_view>

namespace pitwright {

bool isValidUtf8(std::string_view text);

/// A key under which UTF-8 names that differ only in letter case are equal: in Latin with its
/// accents, Greek, Cyrillic and Armenian. It is for comparing, and is not to be shown.
std::string foldedCase(std::string_view text);

/// The same, and less its accents and gaps, so that names which may be meant as one are equal.
std::string bareLettersOf(std::string_view text);

inline bool isSameName(std::string_view first, std::string_view second) {
    return foldedCase(first) == foldedCase(second);
}

} // namespace pitwright
