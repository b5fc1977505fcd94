#include "ui/widgets/qt_text.h"

#include "core/io/drawings/chosen_layers.h"
#include "core/project/project.h"
#include "core/project/settings/setting_labels.h"

namespace pitwright {

QString inWindowWords(QString message) {
    message.replace(layerMentionFor(DrawingUse::limits), "“From a File”, under Limits");
    return toQString(inLabels(message.toStdString()));
}

QString inWindowWords(const std::string& message, const Project& project) {
    QString text = inWindowWords(toQString(message));
    for (const auto& file : {project.options.topography.value_or(""),
                             project.options.minedOut.value_or(""), project.modelFile}) {
        if (file.has_parent_path()) {
            text.remove(nameOf(file.parent_path()) + "/");
        }
    }
    return text;
}

} // namespace pitwright
