#include "core/finance/finance_settings.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace pitwright {

void FinanceSettings::check() const {
    requireRanges(*this);
    constexpr int mostCharacters = 12;
    const auto startsACharacter = [](unsigned char byte) { return (byte & 0xC0) != 0x80; };
    const auto isControl = [](unsigned char byte) { return byte < ' '; };
    if (std::ranges::count_if(currency, startsACharacter) > mostCharacters ||
        std::ranges::any_of(currency, isControl)) {
        throw Error::badSetting(
            fmt::format("the currency is {}, and must be one line of at most {} characters, such "
                        "as USD or A$",
                        inQuotes(currency), mostCharacters));
    }
}

} // namespace pitwright
