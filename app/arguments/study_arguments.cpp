#include "app/arguments/study_arguments.h"

#include "core/project/settings/model_settings.h"
#include "core/project/settings/setting_text.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

/// FILE, or FILE#LAYER,LAYER for a drawing that holds several kinds of limit.
LimitDrawing limitDrawingIn(const std::string& text, LimitArea::Kind kind,
                            std::optional<double> cost) {
    LimitDrawing drawing{text, kind, cost};
    std::error_code ignored;
    // The file's name and a layer's may each have a # of their own.
    std::size_t mark = text.rfind('#');
    while (mark != std::string::npos && mark > text.find('#') &&
           !std::filesystem::exists(text.substr(0, mark), ignored)) {
        mark = text.rfind('#', mark - 1);
    }
    if (mark != std::string::npos && !std::filesystem::exists(text, ignored)) {
        drawing.file = text.substr(0, mark);
        for (const std::string_view layer : split(std::string_view(text).substr(mark + 1), ',')) {
            drawing.layers.emplace_back(layer);
        }
    }
    return drawing;
}

} // namespace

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
        } else if (setting.kind == ModelSetting::Kind::list) {
            const auto items = std::make_shared<std::vector<std::string>>();
            model.repeatable("--" + setting.name, setting.form, setting.help,
                             [set, items](const std::string& text) {
                                 items->push_back(text);
                                 set(joined(*items, ","));
                             });
        } else {
            model.option("--" + setting.name, setting.form, setting.help, set);
        }
    }
    model.choice("--density-unit", namesOf(DensityUnit{}),
                 "Of the density. Default: as its column's name says, or t/m3",
                 [this](std::size_t unit) {
                     changeScenario([unit](Scenario& scenario) {
                         scenario.economics.densityUnit = static_cast<DensityUnit>(unit);
                     });
                 });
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
        limitDrawings_.push_back(limitDrawingIn(file, kind, cost));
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
    limits.repeatable("--limit-layer", "NAME",
                      "Use only these layers of those drawings. FILE#LAYER picks for one alone",
                      [this](const std::string& text) { limitLayers_.push_back(text); });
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

void StudyArguments::declareStrict(const Arguments& arguments) {
    arguments.flag("--strict", "Fail, and write no file, if there is any doubt about the input",
                   [this] { isStrict_ = true; });
}

std::vector<std::filesystem::path> StudyArguments::limitFiles() const {
    std::vector<std::filesystem::path> files;
    std::ranges::transform(limitDrawings_, std::back_inserter(files), &LimitDrawing::file);
    return files;
}

Project StudyArguments::project(std::vector<FileAccount>* accounts) const {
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
    const DrawnLimits limits = readLimitDrawings(limitDrawings_, limitLayers_);
    std::ranges::copy(limits.areas, std::back_inserter(project.scenario().limits.areas));
    if (accounts != nullptr) {
        std::ranges::copy(limits.accounts, std::back_inserter(*accounts));
    }
    return project;
}

} // namespace pitwright
