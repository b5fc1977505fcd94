#pragma once

#include <QString>

#include <optional>

namespace pitwright {

/// Three figures, for reading at a glance: 1.42 B, 312 M, 48.5 k, 0.25.
/// A unit takes the prefix, as in 312 Mt, unless it starts with a space.
QString briefNumber(double number, const QString& unit = {});

/// Every digit, in groups: 1,415,655,436.
QString fullNumber(double number, int decimals = 0);

/// As a field shows it: 1,950, or 0.003.
QString fieldNumber(double number);

/// A number as people type one: 1800, 1,800, 60M, 1.2 bn, $25k, or 60 Mt where the `unit` is t.
/// Empty for anything else. A small m is never a million, since it may be metres.
std::optional<double> typedNumber(QString text, const QString& unit = {});

/// "USD 7.61 B", or with no currency "7.61 B".
QString briefMoney(double amount, const std::string& currency);

/// The smallest of 1, 2 and 5 times a power of ten that is at least `size`.
double roundStep(double size);

} // namespace pitwright
