#include "ui/widgets/number_text.h"

#include "core/support/number_parser.h"
#include "core/support/text.h"
#include "ui/widgets/qt_text.h"

#include <QMap>
#include <QRegularExpression>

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

QString fieldNumber(double number) {
    QString plain = QString::number(number, 'g', 13);
    if (std::abs(number) < 1000 || plain.contains('e')) {
        return plain;
    }
    return fullNumber(number, static_cast<int>(plain.section('.', 1).size()));
}

std::optional<double> typedNumber(QString text, const QString& unit) {
    if (!unit.isEmpty() && text.endsWith(unit)) {
        text.chop(unit.size());
    }
    static const QRegularExpression form(
        R"(^[$€£]? *([-+]?(?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d*)?)([eE][-+]?\d+| *(?:[kKMB]|bn))? *$)");
    const QRegularExpressionMatch parts = form.match(text);
    if (!parts.hasMatch()) {
        return std::nullopt;
    }
    // As an exponent, so that 1.1M is exactly what 1100000 is.
    const QMap<QString, QString> exponents{
        {"k", "e3"}, {"K", "e3"}, {"M", "e6"}, {"B", "e9"}, {"bn", "e9"}};
    const QString ending = parts.captured(2).trimmed();
    return parseNumber(
        (parts.captured(1).remove(',') + exponents.value(ending, ending)).toStdString());
}

QString briefMoney(double amount, const std::string& currency) {
    return (toQString(currency) + " " + briefNumber(amount)).trimmed();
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
