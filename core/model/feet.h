#pragma once

namespace pitwright {

inline constexpr double metresInAFoot = 0.3048;
inline constexpr double cubicMetresInACubicFoot = metresInAFoot * metresInAFoot * metresInAFoot;

} // namespace pitwright
