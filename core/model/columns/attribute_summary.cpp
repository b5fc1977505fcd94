#include "core/model/columns/attribute_summary.h"

#include <cmath>

namespace pitwright {

AttributeSummary summarise(const Attribute& attribute) {
    if (!attribute.numbers || attribute.isText) {
        return {};
    }
    AttributeSummary summary{.least = HUGE_VAL, .greatest = -HUGE_VAL};
    long double sum = 0;
    for (const double number : *attribute.numbers) {
        if (!std::isnan(number)) {
            ++summary.count;
            summary.least = std::min(summary.least, number);
            summary.greatest = std::max(summary.greatest, number);
            sum += number;
        }
    }
    if (summary.count == 0) {
        return {};
    }
    summary.mean = static_cast<double>(sum / static_cast<long double>(summary.count));
    return summary;
}

} // namespace pitwright
