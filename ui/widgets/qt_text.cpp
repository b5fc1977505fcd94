#include "ui/widgets/qt_text.h"

#include "core/io/drawings/chosen_layers.h"
#include "core/project/project.h"
#include "core/project/settings/model_settings.h"

#include <QRegularExpression>

namespace pitwright {

QString inWindowWords(QString message) {
    for (const ModelSetting& setting : modelSettings()) {
        const QString flag = "--" + toQString(setting.name) + "(?![\\w-])( [A-Z]+(,[A-Z]+)+)?";
        message.replace(QRegularExpression(flag), "“" + toQString(setting.label) + "”");
    }
    return message.replace("--density-unit", "“Density in”")
        .replace(layerFlagFor(DrawingUse::limits), "“From a File”, under Limits")
        .replace("--slope", "a slope");
}

QString inWindowWords(const std::string& message, const Project& project) {
    QString text = inWindowWords(toQString(message));
    for (const auto& file : {project.options.topography.value_or(""), project.modelFile}) {
        if (file.has_parent_path()) {
            text.remove(nameOf(file.parent_path()) + "/");
        }
    }
    return text;
}

} // namespace pitwright
