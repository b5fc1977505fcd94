#include "app/arguments/study_arguments.h"

#include "core/project/model_settings.h"
#include "core/project/setting_text.h"
#include "core/support/text.h"

namespace pitwright {

void StudyArguments::declareInput(const Arguments& arguments, Arguments::Need need) {
    arguments.option(
        "INPUT", "FILE", "A block model, a MineLib problem or a .pitwright project",
        [this](const std::string& text) { input_ = text; }, need);
    arguments.option("--scenario", "NAME", "Of a project. Default: the one last in use",
                     [this](const std::string& text) { scenario_ = text; });
    const Arguments model = arguments.under("Model");
    for (const ModelSetting& setting : modelSettings()) {
        const auto set = [this, &setting](const std::string& text) {
            ModelOptions trial;
            setting.set(trial, text);
            options_.emplace_back(
                [&setting, text](ModelOptions& options) { setting.set(options, text); });
            if (trial.valueColumn) {
                changeScenario([](Scenario& scenario) { scenario.economics.products.clear(); });
            }
        };
        if (setting.kind == ModelSetting::Kind::toggle) {
            model.flag("--" + setting.name, setting.help, [set] { set("true"); });
        } else {
            model.option("--" + setting.name, setting.form, setting.help, set);
        }
    }
}

void StudyArguments::declareSlopes(const Arguments& arguments) {
    const Arguments slope = arguments.under("Slope");
    slope.option("--slope", "ANGLE",
                 "Degrees (default 45), or azimuth:angle pairs: 0:45,90:50. It replaces any zones",
                 [this](const std::string& text) {
                     changeScenario([rosette = Rosette::parse(text)](Scenario& scenario) {
                         scenario.slopes = {rosette, scenario.slopes.benches};
                     });
                 });
    slope.option(
        "--slope-column", "COLUMN", "An angle for each block", [this](const std::string& text) {
            changeScenario([text](Scenario& scenario) { scenario.slopes.angleColumn = text; });
        });
    slope.option(
        "--benches", "N|all", "How far up precedence reaches (default: error under 1 degree)",
        [this](const std::string& text) {
            const auto benches = lowerCase(text) == "all"
                                     ? Slopes::allBenches
                                     : int(wholeNumberIn(text, 1, Slopes::allBenches));
            changeScenario([benches](Scenario& scenario) { scenario.slopes.benches = benches; });
        });
}

Project StudyArguments::project() const {
    Project project = projectFor(input_);
    if (scenario_) {
        project.choose(*scenario_);
    }
    for (const auto& set : options_) {
        set(project.options);
    }
    for (const auto& change : changes_) {
        change(project.scenario());
    }
    return project;
}

} // namespace pitwright
