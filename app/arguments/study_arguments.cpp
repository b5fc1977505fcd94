#include "app/arguments/study_arguments.h"

#include "app/arguments/setting_flags.h"
#include "core/io/file_formats.h"
#include "core/project/settings/model_settings.h"
#include "core/project/settings/scenario_settings.h"
#include "core/project/settings/setting_labels.h"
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

bool givesPushbacks(const std::string& key) {
    return key.starts_with("shells.pushback") || key == "shells.advance_azimuth";
}

/// A few flags do more than --set does with the same key.
void dropWhatIsReplacedBy(const std::string& key, Scenario& scenario) {
    if (key == "slopes.rosette") {
        scenario.slopes = {.benches = scenario.slopes.benches};
    } else if (key == "shells.factors") {
        scenario.shells.pushbacks.clear();
    } else if (givesPushbacks(key) && !scenario.fixedPit.phases.empty()) {
        scenario.fixedPit.isSetAside = true;
    }
}

const ModelSetting& requireModelSetting(const std::string& key) {
    if (const ModelSetting* setting = findModelSetting(key)) {
        return *setting;
    }
    std::vector<std::string> keys;
    std::ranges::transform(modelSettings(), std::back_inserter(keys), fullKeyOf);
    throw Error::badSetting("the model has no setting " + inQuotes(key) + ". " +
                            suggestionFor(key, keys));
}

/// A value column takes the place of the products.
void applyModelSetting(const ModelSetting& setting, const std::string& text, Project& project) {
    setting.set(project.options, text);
    if (setting.name == "value" && !text.empty()) {
        project.scenario().economics.products.clear();
    }
}

void applyOverride(const std::string& key, const std::string& text, Project& project) {
    try {
        const bool isOfValues = key == "model.value" || key == "model.value_per";
        if (isOfValues && !project.scenario().economics.usesValueColumn()) {
            throw Error::badSetting("the scenario values blocks from their grades, so it would "
                                    "have no effect. --value replaces that by a column");
        }
        if (key.starts_with("model.")) {
            requireModelSetting(key).set(project.options, text);
        } else {
            changeSetting(project.scenario(), key, text);
        }
    } catch (const Error& error) {
        throw Error::badSetting("--set " + key + ": " + error.what());
    }
}

} // namespace

void StudyArguments::declareInput(const Arguments& arguments, Arguments::Need need) {
    arguments.option(
        "INPUT", "FILE", "A block model, a MineLib problem or a .pitwright project",
        [this](const std::string& text) { input_ = text; }, need);
    declareScenario(arguments);

    const Arguments model = arguments.under("Model");
    for (const ModelSetting& setting : modelSettings()) {
        const auto set = [this, &setting](const std::string& text) {
            setModelSetting(setting, text);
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
    declareSettingFlag(model, "--density-unit");
}

void StudyArguments::setModelSetting(const ModelSetting& setting, const std::string& text) {
    ModelOptions trial;
    setting.set(trial, text);
    modelFlags_.emplace_back(&setting, text);
}

void StudyArguments::declareScenario(const Arguments& arguments) {
    arguments.option("--scenario", "NAME", "Of a project. Default: the one last in use",
                     [this](const std::string& text) { scenario_ = text; });
    arguments.repeatable(
        "--set", "KEY=VALUE",
        "Override a setting of the scenario or the model, as in economics.products.Cu.price=7000",
        [this](const std::string& text) { addOverride(text); });
}

void StudyArguments::addOverride(const std::string& assignment) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string::npos) {
        throw Error::badSetting("give a key and a value, as in shells.discount_percent=8");
    }
    const std::string key(trimmed(assignment.substr(0, equals)));
    const std::string text(trimmed(assignment.substr(equals + 1)));
    overrides_.emplace_back(key, text);
}

void StudyArguments::declareSettingFlag(const Arguments& arguments, std::string_view name,
                                        const std::string& remark) {
    const SettingFlag& flag = settingFlagNamed(name);
    const std::string key(flag.key);
    // One list serves all the flags, since making it is a fair part of a small model's run.
    static Scenario usual;
    static const std::vector<BoundSetting> settings = settingsOf(usual);
    const BoundSetting setting = findSetting(settings, key);
    const std::string form =
        flag.form.empty() ? joined(setting.choices, "|") : std::string(flag.form);
    const std::string help = setting.description() + (remark.empty() ? "" : ". " + remark);
    arguments.option(std::string(name), form, help, [this, key](const std::string& text) {
        if (text.empty()) {
            throw Error::badSetting("it needs a value");
        }
        Scenario trial;
        changeSetting(trial, key, text);
        changeScenario([key, text](Scenario& scenario) {
            dropWhatIsReplacedBy(key, scenario);
            changeSetting(scenario, key, text);
        });
    });
}

void StudyArguments::declareSlopes(const Arguments& arguments) {
    const Arguments slope = arguments.under("Slope");
    declareSettingFlag(slope, "--slope", "It replaces any zones");
    declareSettingFlag(slope, "--slope-column");
    declareSettingFlag(slope, "--benches");
}

void StudyArguments::declareLimits(const Arguments& arguments) {
    using enum LimitArea::Kind;
    const Arguments limits = arguments.under("Limits, added to a project's");
    const auto add = [this](const std::string& file, LimitArea::Kind kind,
                            std::optional<double> cost) {
        limitDrawings_.push_back(limitDrawingIn(file, kind, cost));
    };
    limits.repeatable("--lease", "FILE",
                      "Stay inside these polygons: " + joined(extensionsFor(FileUse::limits), ", "),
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
    declareSettingFlag(limits, "--min-elevation");
    declareSettingFlag(limits, "--min-width");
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
    const Arguments shells = arguments.under("Shells");
    declareSettingFlag(shells, "--factors", "It clears a project's pushbacks");
    declareSettingFlag(shells, "--pushbacks", "It sets a project's fixed pit aside");
    for (const char* name : {"--pushback-count", "--pushback-tonnes", "--advance", "--balance"}) {
        declareSettingFlag(shells, name);
    }
    declareRates(shells);
}

void StudyArguments::declareRates(const Arguments& arguments) {
    for (const char* name : {"--discount", "--mining-limit", "--processing-limit"}) {
        declareSettingFlag(arguments, name);
    }
}

void StudyArguments::declareFinance(const Arguments& arguments) {
    for (const char* name :
         {"--capital", "--construction", "--fixed-cost", "--closure-cost", "--tax", "--timing"}) {
        declareSettingFlag(arguments.under("Finance"), name);
    }
}

void StudyArguments::declareDesigns(const Arguments& arguments) {
    arguments.repeatable("--design", "SURFACE",
                         "The pit at the end of one phase, as FILE or FILE#LAYER. Repeat it for "
                         "each, in the order of mining. These replace a project's fixed pit",
                         [this](const std::string& text) {
                             const LimitDrawing drawing = limitDrawingIn(text, {}, {});
                             designs_.push_back(
                                 designedPhase(drawing.file, drawing.layers, designs_));
                         });
}

void StudyArguments::declareStrict(const Arguments& arguments) {
    arguments.flag("--strict", "Fail, and write no file, if there is any doubt about the input",
                   [this] { isStrict_ = true; });
}

Project StudyArguments::project(std::vector<FileAccount>* accounts) const {
    Project project = projectFor(input_);
    if (scenario_) {
        project.choose(*scenario_);
    }
    const ModelOptions own = project.options;
    for (const auto& [setting, text] : modelFlags_) {
        applyModelSetting(*setting, text, project);
    }
    for (const auto& change : changes_) {
        change(project.scenario());
    }
    if (!designs_.empty()) {
        for (const FixedPhase& replaced : project.scenario().fixedPit.phases) {
            if (!replaced.frozen) {
                project.noteImported(replaced.surface);
            }
        }
        project.scenario().fixedPit = {designs_};
    }
    const DrawnLimits limits = readLimitDrawings(limitDrawings_, limitLayers_);
    std::ranges::copy(limits.areas, std::back_inserter(project.scenario().limits.areas));
    for (const LimitDrawing& drawing : limitDrawings_) {
        project.noteImported(drawing.file);
    }
    // They come last, so that they may change what another flag has added.
    for (const auto& [key, text] : overrides_) {
        applyOverride(key, text, project);
    }
    if (own.topography && own.topography != project.options.topography) {
        project.noteImported(*own.topography);
    }
    if (own.minedOut && own.minedOut != project.options.minedOut) {
        project.noteImported(*own.minedOut);
    }
    if (accounts != nullptr) {
        std::ranges::copy(limits.accounts, std::back_inserter(*accounts));
    }
    return project;
}

} // namespace pitwright
