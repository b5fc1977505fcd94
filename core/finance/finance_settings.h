#pragma once

#include "core/support/setting.h"

#include <string>

namespace pitwright {

/// What a scenario says of its money, beyond what values a block.
struct FinanceSettings {
    /// A label, such as "USD" or "A$", which converts nothing. Empty where it is unnamed.
    std::string currency;

    /// Throws Error (a bad setting).
    void check() const;
    bool operator==(const FinanceSettings&) const = default;
};

void fieldsOf(FinanceSettings& finance, auto& field) {
    declareSetting(field, finance.currency,
                   {.key = "currency",
                    .label = "Currency",
                    .help = "Such as USD or A$. It labels money, and converts nothing",
                    .whenEmpty = "unnamed"});
}

} // namespace pitwright
