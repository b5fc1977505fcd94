#include "app/arguments/study_arguments.h"

#include "core/project/limit_files.h"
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

void StudyArguments::declareLimits(const Arguments& arguments) {
    using enum LimitArea::Kind;
    const Arguments limits = arguments.under("Limits, added to a project's");
    const auto add = [this](const std::string& file, LimitArea::Kind kind,
                            std::optional<double> cost) {
        limitFiles_.emplace_back(file);
        changeScenario([=](Scenario& scenario) {
            std::ranges::copy(readLimits(file, kind, cost),
                              std::back_inserter(scenario.limits.areas));
        });
    };
    limits.repeatable("--lease", "FILE",
                      "Stay inside these polygons: .dxf, .str, .shp, .gpkg, .geojson",
                      [=](const std::string& text) { add(text, lease, {}); });
    limits.repeatable("--keep-out", "FILE", "Stay out of these",
                      [=](const std::string& text) { add(text, keepOut, {}); });
    limits.repeatable(
        "--obstacle", "FILE:COST", "A polygon that may be cleared, at a one-time cost",
        [=](const std::string& text) {
            const std::size_t colon = text.rfind(':');
            if (colon == std::string::npos) {
                throw Error::badSetting("give the cost after the file, as in road.dxf:2500000");
            }
            add(text.substr(0, colon), obstacle, numberIn(text.substr(colon + 1)));
        });
    limits.option("--min-elevation", "Z", "Mine nothing below this",
                  [this](const std::string& text) {
                      changeScenario([z = numberIn(text)](Scenario& scenario) {
                          scenario.limits.lowestElevation = z;
                      });
                  });
}

void StudyArguments::declareSolving(const Arguments& arguments) {
    arguments.flag("--largest", "The largest optimal pit, in place of the smallest", [this] {
        changeScenario([](Scenario& scenario) { scenario.extreme = Extreme::largest; });
    });
    arguments.flag("--no-audit", "Do not measure the slope error", [this] {
        changeScenario([](Scenario& scenario) { scenario.auditsSlopes = false; });
    });
}

void StudyArguments::declareShells(const Arguments& arguments) {
    const auto declare = [&, shells = arguments.under("Shells")](
                             const char* name, const char* form, const char* help,
                             void (*set)(ShellSettings&, const std::string&)) {
        shells.option(name, form, help, [this, set](const std::string& text) {
            ShellSettings trial;
            set(trial, text);
            trial.checkedFactors();
            changeScenario([=](Scenario& scenario) { set(scenario.shells, text); });
        });
    };
    using Text = const std::string&;
    declare("--factors", "LIST",
            "Revenue factors, or ranges FROM:TO:STEP. Default: 0.3:1.5:0.02. It clears a project's "
            "pushbacks",
            [](ShellSettings& it, Text text) {
                it.factors = text;
                it.pushbacks.clear();
            });
    declare("--pushbacks", "LIST", "The factors at which they end; the last is the final pit",
            [](ShellSettings& it, Text text) { it.pushbacks = factorsIn(text); });
    declare("--discount", "PERCENT", "For each period. Default: 10",
            [](ShellSettings& it, Text text) { it.discountPercent = numberIn(text); });
    declare("--mining-limit", "TONNES", "Of rock, in each period",
            [](ShellSettings& it, Text text) { it.capacity.mining = numberIn(text); });
    declare("--processing-limit", "TONNES", "Of feed, in each period",
            [](ShellSettings& it, Text text) { it.capacity.processing = numberIn(text); });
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
