#pragma once

#include <QString>

namespace pitwright {

/// Three figures, for reading at a glance: 1.42 B, 312 M, 48.5 k, 0.25.
/// A unit takes the prefix, as in 312 Mt, unless it starts with a space.
QString briefNumber(double number, const QString& unit = {});

/// Every digit, in groups: 1,415,655,436.
QString fullNumber(double number, int decimals = 0);

/// The smallest of 1, 2 and 5 times a power of ten that is at least `size`.
double roundStep(double size);

} // namespace pitwright
