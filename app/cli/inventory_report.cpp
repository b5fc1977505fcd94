#include "app/cli/inventory_report.h"

#include "core/exports/study/grade_tonnage_report.h"
#include "core/project/stages/fixed_stages.h"
#include "core/support/interruption.h"

namespace pitwright {

std::vector<Doubt> addGradeTonnage(const std::shared_ptr<const BlockModel>& model,
                                   const Scenario& scenario, const Progress& progress,
                                   Report& report) {
    SharedExcavation pit;
    if (scenario.inventory.extent == InventorySettings::Extent::pit) {
        pit = resultOrStop(Stages(model).get(ChosenPitKey::of(scenario), progress));
    }
    const GradeTonnage inventory =
        gradeTonnageOf(*model, scenario.economics, scenario.inventory, pit.get());
    const auto addLines = [&](const char* key, const std::vector<GradeTonnage::Line>& lines,
                              const Json& more) {
        for (std::size_t index = 0; index < lines.size(); ++index) {
            Json line{{"cutoff", inventory.cutoffs[index]},
                      {"tonnes", lines[index].tonnes},
                      {"grade", jsonOrNull(lines[index].grade())}};
            line.update(more);
            report.json[key].push_back(std::move(line));
        }
    };
    for (const GradeTonnage::Group& group : inventory.groups) {
        addLines("grade_tonnage", group.lines, {{"group", group.name}});
    }
    addLines(inventory.groups.empty() ? "grade_tonnage" : "grade_tonnage_total", inventory.all,
             Json::object());
    report.section(gradeTonnageTable(inventory));
    std::ranges::copy(inventory.warnings, std::back_inserter(report.warnings));
    return pit ? pit->doubts : inventory.doubtsOfWeights;
}

} // namespace pitwright
