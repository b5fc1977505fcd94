#include "core/support/setting.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

std::string numberText(double number) {
    const bool isPlainWhole = std::abs(number) < 1e12 && number == std::floor(number);
    return isPlainWhole ? grouped(number) : fmt::format("{:g}", number);
}

} // namespace

std::string SettingRange::text() const {
    if (most < HUGE_VAL) {
        return excludesLeast ? "above " + numberText(least) + " and at most " + numberText(most)
                             : "from " + numberText(least) + " to " + numberText(most);
    }
    if (least == -HUGE_VAL) {
        return "";
    }
    return (excludesLeast ? "above " : "at least ") + numberText(least);
}

void SettingDeclaration::requireInRange(double number, const std::string& owner) const {
    if (range.holds(number)) {
        return;
    }
    std::string subject = "“" + label + "”";
    if (!owner.empty()) {
        subject += " of " + inQuotes(owner);
    }
    std::string allowed = range.text().empty() ? "a number" : range.text();
    if (!unit.empty()) {
        allowed += " " + unit;
    }
    throw Error::badSetting(
        fmt::format("{} must be {}, and is {}", subject, allowed, numberText(number)));
}

} // namespace pitwright
