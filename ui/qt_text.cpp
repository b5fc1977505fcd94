#include "ui/qt_text.h"

#include "core/project/model_settings.h"

#include <QRegularExpression>

namespace pitwright {

QString inWindowWords(QString message) {
    for (const ModelSetting& setting : modelSettings()) {
        const QString flag = "--" + toQString(setting.name) + "(?![\\w-])( [A-Z]+(,[A-Z]+)+)?";
        message.replace(QRegularExpression(flag), "“" + toQString(setting.label) + "”");
    }
    return message.replace("--slope", "a slope");
}

} // namespace pitwright
