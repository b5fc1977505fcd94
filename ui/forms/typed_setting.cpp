#include "ui/forms/typed_setting.h"

#include "core/project/settings/economics_changes.h"
#include "core/project/settings/setting_text.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"

#include <QRegularExpression>

#include <cmath>

namespace pitwright {
namespace {

bool takesANumber(const BoundSetting& setting) {
    return setting.kind == BoundSetting::Kind::number ||
           setting.kind == BoundSetting::Kind::formula;
}

bool isAShare(const BoundSetting& setting) {
    return setting.about.range.least == 0 && setting.about.range.most == 1;
}

std::string shareIn(const std::string& typed) {
    const auto number = typedNumber(toQString(typed), "%");
    if (!number) {
        return typed;
    }
    const bool hasSign = typed.ends_with('%');
    if (*number < 0 || *number > 100) {
        throw Error::badSetting("it must be from 0% to 100%");
    }
    if (*number == 1 && !hasSign) {
        throw Error::badSetting("type 1% or 100%");
    }
    const bool isPercent = hasSign || *number > 1;
    return QString::number(isPercent ? *number / 100 : *number, 'g', 15).toStdString();
}

/// A comma parts numbers only where it cannot be within one, as in 600,000.
std::string plainListOf(const std::string& typed, const QString& unit) {
    QStringList items = toQString(typed).split(QRegularExpression(";|, "));
    for (QString& item : items) {
        if (const auto number = typedNumber(item.trimmed(), unit)) {
            item = QString::number(*number, 'g', 15);
        }
    }
    return items.join(';').toStdString();
}

} // namespace

QString shownTextOf(const BoundSetting& setting) {
    const std::string text = setting.text();
    if (setting.kind == BoundSetting::Kind::numbers) {
        QStringList numbers;
        for (const double number : numberListIn(text)) {
            const bool isInMillions = number != 0 && std::fmod(number, 1e5) == 0;
            numbers << (isInMillions ? fieldNumber(number / 1e6) + "M" : fieldNumber(number));
        }
        return numbers.join("; ");
    }
    const auto number = takesANumber(setting) ? parseNumber(text) : std::nullopt;
    if (!number) {
        return toQString(text);
    }
    return isAShare(setting) ? fieldNumber(100 * *number) + "%" : fieldNumber(*number);
}

QString unitText(const Scenario& scenario, const std::string& unit) {
    QString text = toQString(unit);
    if (unit == "t" || unit == "/t") {
        text.replace("t", toQString(symbolOf(scenario.economics.ton)));
    }
    return text.startsWith('/') ? toQString(scenario.finance.currency) + text : text;
}

std::string plainTextOf(const BoundSetting& setting, const std::string& typed) {
    if (setting.kind == BoundSetting::Kind::numbers) {
        return plainListOf(typed, toQString(setting.about.unit));
    }
    if (!takesANumber(setting)) {
        return typed;
    }
    if (isAShare(setting)) {
        return shareIn(typed);
    }
    if (const auto number = typedNumber(toQString(typed), toQString(setting.about.unit))) {
        return QString::number(*number, 'g', 15).toStdString();
    }
    if (typedNumber(toQString(typed), "%")) {
        throw Error::badSetting("it is not a percentage, so leave out the %");
    }
    return typed;
}

double numberTyped(const std::string& typed, const QString& unit) {
    if (const auto number = typedNumber(toQString(typed), unit)) {
        return *number;
    }
    throw Error::badSetting(inQuotes(typed) + " is not a number");
}

std::string applyTyped(Scenario& scenario, const BlockModel& model, const std::string& key,
                       const std::string& typed) {
    const BoundSetting setting = findSetting(settingsOf(scenario), key);
    const std::string text = plainTextOf(setting, typed);
    // Core refuses to remove an entry that is not there.
    if (text.empty() && setting.text().empty()) {
        return {};
    }
    if (setting.kind == BoundSetting::Kind::formula && !text.empty()) {
        requireSound(text, model, "the entry");
    }
    std::string conversion = changeSettingKeepingAmounts(scenario, key, text);
    const auto bare = parseNumber(typed);
    if (isAShare(setting) && bare && *bare > 0) {
        return typed + " was taken as " + fieldNumber(100 * numberTyped(text)).toStdString() + "%.";
    }
    return conversion;
}

void typeSetting(Document& document, const QString& what, const std::string& key,
                 const std::string& typed) {
    std::string conversion;
    document.change(what, [&](Scenario& scenario) {
        conversion = applyTyped(scenario, *document.model(), key, typed);
    });
    if (!conversion.empty()) {
        Q_EMIT document.announced(toQString(conversion));
    }
}

} // namespace pitwright
