#include "core/project/settings/column_mentions.h"

#include "core/project/settings/scenario_settings.h"
#include "core/support/number_parser.h"

namespace pitwright {

std::vector<std::string> columnMentionsIn(const Project& project) {
    using Kind = BoundSetting::Kind;
    std::vector<std::string> mentions;
    for (Scenario scenario : project.scenarios) {
        if (!scenario.inventory.grade.empty()) {
            mentions.push_back(scenario.inventory.grade);
        }
        for (const BoundSetting& setting : settingsOf(scenario)) {
            const std::string text = setting.text ? setting.text() : "";
            // A choice of column may be a number, but a formula that is one names none.
            const bool isFormula = setting.kind == Kind::formula || setting.kind == Kind::byName;
            if (!text.empty() && (isFormula ? !parseNumber(text) : setting.kind == Kind::column)) {
                mentions.push_back(text);
            }
        }
    }
    return mentions;
}

} // namespace pitwright
