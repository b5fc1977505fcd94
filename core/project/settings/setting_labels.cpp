#include "core/project/settings/setting_labels.h"

#include "core/project/settings/scenario_settings.h"

namespace pitwright {

std::string fullKeyOf(const ModelSetting& setting) {
    std::string key = "model." + setting.name;
    std::ranges::replace(key, '-', '_');
    return key;
}

const ModelSetting* findModelSetting(const std::string& key) {
    const auto found = std::ranges::find(modelSettings(), key, fullKeyOf);
    return found == modelSettings().end() ? nullptr : &*found;
}

std::string labelOfSetting(const std::string& key) {
    if (const ModelSetting* setting = findModelSetting(key)) {
        return setting->label;
    }
    // These are chosen for one reading or one export, and are not kept in the project.
    if (key == "limits.layers" || key == "fixed_pit.layers") {
        return "Layers to use";
    }
    if (key == "reconciliation.previous") {
        return "Earlier study";
    }
    // A list that is empty has no setting to take a label from.
    if (key == "design.walls") {
        return "Walls that differ";
    }
    if (key == "exports.rock_only") {
        return "Rock only";
    }
    Scenario scenario;
    const std::vector<BoundSetting> settings = settingsOf(scenario);
    const auto found = std::ranges::find(settings, key, &BoundSetting::key);
    return found == settings.end() ? "" : found->about.label;
}

std::string inLabels(std::string_view message) {
    return rewordMentions(message, [](const SettingMention& mention) -> std::string {
        const std::string label = labelOfSetting(mention.key);
        if (label.empty()) {
            return "";
        }
        // A field shows its own form, such as X,Y,Z.
        const ModelSetting* ofModel = findModelSetting(mention.key);
        const bool hasValue =
            !mention.value.empty() && (ofModel == nullptr || ofModel->form != mention.value);
        return "“" + label + "”" + (hasValue ? " " + mention.value : "");
    });
}

} // namespace pitwright
