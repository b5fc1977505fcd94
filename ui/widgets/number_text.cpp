#include "ui/widgets/number_text.h"

#include "core/support/text.h"
#include "ui/widgets/qt_text.h"

#include <cmath>

namespace pitwright {

QString briefNumber(double number, const QString& unit) {
    // Rounded first, so that 999,999 becomes 1 M and not 1000 k.
    number = QString::number(number, 'e', 2).toDouble();
    for (const auto& [size, suffix] :
         {std::pair{1e12, " T"}, {1e9, " B"}, {1e6, " M"}, {1e3, " k"}}) {
        if (std::abs(number) >= size) {
            return QString::number(number / size, 'g', 3) + suffix + unit;
        }
    }
    return QString::number(number + 0.0, 'g', 3) + (unit.isEmpty() ? unit : " " + unit.trimmed());
}

QString fullNumber(double number, int decimals) {
    return toQString(grouped(number, decimals));
}

double roundStep(double size) {
    const double power = std::pow(10.0, std::floor(std::log10(size)));
    for (const double multiple : {1, 2, 5}) {
        if (multiple * power >= size) {
            return multiple * power;
        }
    }
    return 10 * power;
}

} // namespace pitwright
