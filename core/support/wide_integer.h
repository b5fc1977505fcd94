#pragma once

namespace pitwright {

/// Holds any sum of 64-bit amounts, or the product of two, without overflow.
__extension__ using WideInteger = __int128;

} // namespace pitwright
