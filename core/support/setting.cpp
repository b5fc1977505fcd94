#include "core/support/setting.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {

std::string SettingRange::text() const {
    if (most < HUGE_VAL) {
        return fmt::format("from {:g} to {:g}", least, most);
    }
    if (least == -HUGE_VAL) {
        return "";
    }
    return fmt::format("{} {:g}", excludesLeast ? "above" : "at least", least);
}

void SettingDeclaration::requireInRange(double number, const std::string& owner) const {
    if (range.holds(number)) {
        return;
    }
    std::string subject = "the " + lowerCase(label);
    if (!owner.empty()) {
        subject += " of " + inQuotes(owner);
    }
    std::string allowed = range.text().empty() ? "a number" : range.text();
    if (!unit.empty()) {
        allowed += " " + unit;
    }
    throw Error::badSetting(fmt::format("{} must be {}, and is {:g}", subject, allowed, number));
}

} // namespace pitwright
