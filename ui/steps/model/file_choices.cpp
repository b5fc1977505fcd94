#include "ui/steps/model/file_choices.h"

#include "core/io/drawings/chosen_layers.h"
#include "core/io/file_formats.h"
#include "core/io/gis/gis_readers.h"
#include "core/support/word_lists.h"

#include <QActionGroup>
#include <QLineEdit>
#include <QMenu>

namespace pitwright {

std::vector<std::string> choicesFor(const std::string& setting, const Project& project) {
    const FileFormat& format = formatOfFile(project.modelFile);
    const std::optional<std::filesystem::path>& ground =
        setting == "mined-out-layer" ? project.options.minedOut : project.options.topography;
    try {
        if (setting == "element" && format.listModels != nullptr) {
            return format.listModels(project.modelFile);
        }
        if (setting == "sheet" && format.needsGdal) {
            return listSheets(project.modelFile);
        }
        if (setting.ends_with("-layer") && ground && isDrawingFile(*ground)) {
            return layerNamesOf(readLayeredDrawing(*ground));
        }
    } catch (const Error&) {
        // The reading fails alike, and says why.
        return {};
    }
    return {};
}

void offerChoices(QLineEdit& field, const QStringList& names, bool picksSeveral) {
    auto* menu = new QMenu(field.window());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    QStringList chosen = picksSeveral ? field.text().split(',') : QStringList{field.text()};
    std::ranges::transform(chosen, chosen.begin(),
                           [](const QString& name) { return name.trimmed(); });
    chosen.removeAll("");
    auto* group = new QActionGroup(menu);
    group->setExclusive(!picksSeveral);
    for (const QString& name : names) {
        const bool isChosen = chosen.contains(name, Qt::CaseInsensitive);
        QStringList changed = picksSeveral ? chosen : QStringList();
        changed.removeIf(
            [&](const QString& other) { return other.compare(name, Qt::CaseInsensitive) == 0; });
        if (!isChosen || !picksSeveral) {
            changed << name;
        }
        QAction* action = menu->addAction(QString(name).replace('&', "&&"), &field,
                                          [&field, changed] { field.setText(changed.join(", ")); });
        group->addAction(action);
        action->setCheckable(true);
        action->setChecked(isChosen);
    }
    if (menu->isEmpty()) {
        menu->addAction("There are none to choose from")->setEnabled(false);
    }
    menu->popup(field.mapToGlobal(field.rect().bottomLeft()));
}

bool suitsTheFile(const std::string& setting, const std::filesystem::path& file) {
    const FileFormat& format = formatOfFile(file);
    if (setting == "element") {
        return format.name == "OMF";
    }
    if (setting == "sheet") {
        return format.needsGdal;
    }
    return !format.isNeverText ||
           !isAmongWords(setting, "separator decimal encoding header-line first-row realisation");
}

} // namespace pitwright
