#pragma once

#include "core/support/text.h"

#include <algorithm>

namespace pitwright {

/// `words` are parted by spaces.
inline bool isAmongWords(std::string_view word, std::string_view words) {
    return !word.empty() && std::ranges::count(split(words, ' '), word) > 0;
}

} // namespace pitwright
