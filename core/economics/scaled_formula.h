#pragma once

#include "core/economics/formula.h"

namespace pitwright {

/// Without the last digits' noise, where that leaves a short number. So a conversion that is undone
/// gives back the 1950 that was typed, and not 1949.9999999999998.
double withoutNoise(double number);

/// A number is multiplied, and anything else becomes "(formula) * factor". A factor that it has
/// already is replaced, or taken off where the two cancel.
Formula scaledBy(const Formula& formula, double factor);

struct ScaledText {
    std::string inner;
    double factor = 1;
};

/// Empty unless the text is "(inner) * factor", as scaledBy writes it.
std::optional<ScaledText> splitFactorFrom(std::string_view text);

} // namespace pitwright
