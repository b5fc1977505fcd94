#include "core/exports/reported_doubts.h"

#include "core/project/settings/scenario_settings.h"
#include "core/project/settings/setting_labels.h"

namespace pitwright {
namespace {

/// A doubt's key may also be that of a section, a list, or a setting of one of its items.
std::string labelOfDoubtedSetting(Scenario scenario, const std::string& key) {
    if (key == "model.path") {
        return "Model file";
    }
    if (std::string label = labelOfSetting(key); !label.empty()) {
        return label;
    }
    const auto depth = static_cast<std::size_t>(std::ranges::count(key, '.'));
    for (const BoundSetting& setting : settingsOf(scenario)) {
        if (setting.key == key || (setting.entry && key.starts_with(setting.key + "."))) {
            return setting.isOfAnItem() ? setting.headings.back() + ", " + setting.about.label
                                        : setting.about.label;
        }
        if (setting.key.starts_with(key + ".") && depth < setting.headings.size()) {
            return setting.headings[depth];
        }
    }
    return key;
}

} // namespace

std::vector<Doubt> doubtsToReport(const Project& project, const std::vector<Doubt>& doubts) {
    std::vector<Doubt> reported = markAccepted(doubts, project.accepted);
    for (Doubt& doubt : reported) {
        doubt.cause = inLabels(doubt.cause);
        doubt.setting = labelOfDoubtedSetting(project.scenario(), doubt.setting);
    }
    return reported;
}

} // namespace pitwright
