#pragma once

#include "core/support/error.h"

#include <cstdint>

namespace pitwright {

/// Holds any sum of 64-bit amounts, or the product of two, without overflow.
__extension__ using WideInteger = __int128;

/// Throws Error, saying `what` the number is, if it does not fit.
inline std::int64_t narrowed(WideInteger number, const char* what) {
    if (number > INT64_MAX || number < -INT64_MAX) {
        throw Error({}, std::string(what) + " would overflow 64 bits");
    }
    return static_cast<std::int64_t>(number);
}

} // namespace pitwright
