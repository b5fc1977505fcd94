#include "core/project/project_file.h"

#include "core/io/files/atomic_file.h"
#include "core/project/settings/model_settings.h"
#include "core/project/settings/scenario_fields.h"
#include "core/project/study/study_files.h"
#include "core/support/letters.h"

#include <fmt/format.h>

#include <set>

namespace pitwright {
namespace {

constexpr const char* formatName = "pitwright-project";

std::string keyOf(const ModelSetting& setting) {
    std::string key = setting.name;
    std::ranges::replace(key, '-', '_');
    return key;
}

std::filesystem::path resolved(const std::filesystem::path& project, std::string path) {
    std::ranges::replace(path, '\\', '/');
    return project.parent_path() / path;
}

std::string relativeTo(const std::filesystem::path& project, const std::filesystem::path& path) {
    namespace fs = std::filesystem;
    const fs::path whole = fs::absolute(path);
    const fs::path home = fs::absolute(project).parent_path();
    std::error_code failure;
    const fs::path folder = fs::proximate(whole.parent_path(), home, failure);
    // A folder that cannot be looked up has no links to follow.
    return ((failure ? whole.parent_path().lexically_proximate(home) : folder) / whole.filename())
        .lexically_normal()
        .generic_string();
}

std::string textOfSetting(const JsonInput& value, ModelSetting::Kind kind) {
    using enum ModelSetting::Kind;
    if (kind == toggle) {
        return value.boolean() ? "true" : "";
    }
    if (value.isText() || value.isNumber() || (kind != numbers && kind != names && kind != list)) {
        return value.isNumber() ? fmt::format("{}", value.number()) : value.text();
    }
    std::vector<std::string> parts;
    for (const JsonInput& item : value.items()) {
        parts.push_back(textOfSetting(item, text));
    }
    return joined(parts, ",");
}

WrittenJson jsonOfSetting(const std::string& value, ModelSetting::Kind kind) {
    using Kind = ModelSetting::Kind;
    if (kind == Kind::toggle) {
        return true;
    }
    if (kind == Kind::number) {
        return FieldWriter::jsonOf(Formula(value));
    }
    if (kind != Kind::numbers && kind != Kind::names && kind != Kind::list) {
        return value;
    }
    WrittenJson items = WrittenJson::array();
    for (const std::string_view part : split(value, ',')) {
        // In a list, a name such as 007 must come back as it was.
        const std::string item(part);
        const bool isNumber =
            kind == Kind::numbers ||
            (kind == Kind::list && Formula(Formula(item).constant().value_or(0)).text == item);
        items.push_back(jsonOfSetting(item, isNumber ? Kind::number : Kind::text));
    }
    return items;
}

/// A kind's name, a message, or a doubt as --json prints it.
AcceptedDoubt acceptedIn(const JsonInput& item) {
    AcceptedDoubt accepted;
    const bool isKind =
        item.isText() && std::ranges::count(namesOf(Doubt::Kind{}), item.text()) > 0;
    if (const auto kind = item.isText() ? std::nullopt : item.find("kind"); kind || isKind) {
        FieldReader::read(kind.value_or(item), accepted.kind);
    }
    if (const auto message = item.isText() ? item : item.find("message"); message && !isKind) {
        accepted.message = message->text();
    }
    if (!accepted.kind && accepted.message.find(' ') == std::string::npos) {
        item.refuse("a doubt's kind or its message was expected. " +
                    suggestionFor(accepted.message, namesOf(Doubt::Kind{})));
    }
    return accepted;
}

WrittenJson jsonOfAccepted(const AcceptedDoubt& accepted) {
    WrittenJson item = WrittenJson::object();
    if (accepted.kind) {
        item["kind"] = nameOf(*accepted.kind);
    }
    if (!accepted.message.empty()) {
        item["message"] = accepted.message;
    }
    return item;
}

/// JSON holds only Unicode, so any other name would be saved as one that is not there.
void requireUnicodeName(const std::filesystem::path& file, const std::filesystem::path& input) {
    if (!isValidUtf8(relativeTo(file, input))) {
        throw Error(Error::Kind::failedOutput, {file},
                    "cannot be saved, because the name of " + inQuotes(relativeTo(file, input)) +
                        " is not UTF-8. Rename that, and open it again");
    }
}

/// Of designs, and of an earlier study.
template <class AnyScenario>
void forEachFileOf(AnyScenario& scenario, const auto& visit) {
    for (auto& phase : scenario.fixedPit.phases) {
        if (!phase.surface.empty()) {
            visit(phase.surface);
        }
    }
    if (!scenario.earlier.file.empty()) {
        visit(scenario.earlier.file);
    }
}

void checkFixedPhases(const JsonInput& json, const FixedPit& pit) {
    const auto phases = json.find("phases");
    if (!phases) {
        return;
    }
    const std::vector<JsonInput> items = phases->items(0, FixedPit::maxPhases);
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (pit.phases[index].frozen.has_value() != pit.phases[index].surface.empty()) {
            items[index].refuse(R"(a phase needs either a "surface" or a "frozen" pit)");
        }
    }
}

Scenario scenarioIn(const JsonInput& json, const std::filesystem::path& file) {
    Scenario scenario;
    FieldReader::read(json, scenario);
    const auto check = [&](const char* key, const auto& require) {
        if (const auto section = json.find(key)) {
            section->blameFor(require);
        }
    };
    check("limits", [&] { requireRanges(scenario.limits); });
    check("shells", [&] { scenario.shells.checkedFactors(); });
    check("finance", [&] { scenario.finance.check(); });
    check("statement", [&] { requireRanges(scenario.statement); });
    check("sensitivity", [&] { requireRanges(scenario.sensitivity); });
    if (const auto fixed = json.find("fixed_pit")) {
        checkFixedPhases(*fixed, scenario.fixedPit);
    }
    forEachFileOf(scenario,
                  [&](std::filesystem::path& path) { path = resolved(file, path.string()); });
    return scenario;
}

void readModelSection(const JsonInput& model, Project& project) {
    std::vector<std::string> keys{"path", "bytes", "crc32"};
    std::ranges::transform(modelSettings(), std::back_inserter(keys), keyOf);
    model.allowOnly(keys);
    project.modelFile = resolved(project.file, model["path"].text());
    if (model.find("crc32")) {
        const std::int64_t bytes = model["bytes"].integer(0);
        project.fingerprint = {bytes, model["crc32"].text()};
    }
    for (const ModelSetting& setting : modelSettings()) {
        if (const auto value = model.find(keyOf(setting))) {
            std::string text = textOfSetting(*value, setting.kind);
            if (setting.name == "missing" && text.empty() && !value->isText()) {
                text = "none";
            }
            value->blameFor([&] {
                setting.set(project.options, setting.kind == ModelSetting::Kind::file
                                                 ? resolved(project.file, text).string()
                                                 : text);
                project.options.grid.requireValid();
            });
        }
    }
}

} // namespace

Project readProject(const std::filesystem::path& file) {
    const JsonInput root = JsonInput::read(file);
    if (const auto format = root.find("format");
        !format || !format->isText() || format->text() != formatName) {
        root.refuse(
            fmt::format(R"(this is not a Pitwright project: it needs "format": "{}")", formatName));
    }
    if (const auto version = root["version"].integer(1); version > Project::version) {
        root["version"].refuse(
            fmt::format("the project is of version {}, and this Pitwright reads up to "
                        "version {}. Open it with a newer one",
                        version, Project::version));
    }
    root.allowOnly({"format", "version", "model", "epsg", "scenario", "scenarios", "accepted",
                    "imported", "view", "checksums"});
    Project project;
    project.file = file;
    readModelSection(root["model"], project);
    if (const auto epsg = root.find("epsg")) {
        project.epsg = static_cast<int>(epsg->integer(1, INT_MAX));
    }
    if (const auto scenarios = root.find("scenarios")) {
        project.scenarios.clear();
        std::set<std::string> names;
        for (const JsonInput& item : scenarios->items(1, 1000)) {
            project.scenarios.push_back(scenarioIn(item, file));
            if (!names.insert(project.scenarios.back().name).second) {
                item.refuse("another scenario has the name " +
                            inQuotes(project.scenarios.back().name));
            }
        }
    }
    if (const auto accepted = root.find("accepted")) {
        std::ranges::transform(accepted->items(), std::back_inserter(project.accepted), acceptedIn);
    }
    if (const auto imported = root.find("imported")) {
        for (const JsonInput& path : imported->items()) {
            project.imported.push_back(resolved(file, path.text()));
        }
    }
    if (const auto checksums = root.find("checksums")) {
        for (const std::string& path : checksums->keys()) {
            project.checksums[resolved(file, path)] = (*checksums)[path].text();
        }
    }
    if (const auto view = root.find("view")) {
        FieldReader::read(*view, project.view);
    }
    if (const auto chosen = root.find("scenario")) {
        const std::string name = chosen->text();
        chosen->blameFor([&] { project.choose(name); });
    }
    return project;
}

std::string projectText(const Project& project, const std::filesystem::path& file) {
    WrittenJson model{{"path", relativeTo(file, project.modelFile)}};
    if (project.fingerprint) {
        model["bytes"] = project.fingerprint->bytes;
        model["crc32"] = project.fingerprint->crc32;
    }
    for (const ModelSetting& setting : modelSettings()) {
        if (const std::string text = setting.get(project.options); !text.empty()) {
            model[keyOf(setting)] = jsonOfSetting(
                setting.kind == ModelSetting::Kind::file ? relativeTo(file, text) : text,
                setting.kind);
        }
    }
    if (model.contains("missing") && model["missing"] == WrittenJson::array({"none"})) {
        model["missing"] = WrittenJson::array();
    }
    WrittenJson root{{"format", formatName}, {"version", Project::version}, {"model", model}};
    if (project.epsg) {
        root["epsg"] = *project.epsg;
    }
    root["scenario"] = project.scenario().name;
    for (Scenario scenario : project.scenarios) {
        forEachFileOf(scenario,
                      [&](std::filesystem::path& path) { path = relativeTo(file, path); });
        root["scenarios"].push_back(FieldWriter::jsonOf(scenario));
    }
    for (const AcceptedDoubt& accepted : project.accepted) {
        root["accepted"].push_back(jsonOfAccepted(accepted));
    }
    for (const std::filesystem::path& source : project.imported) {
        root["imported"].push_back(relativeTo(file, source));
    }
    for (const std::filesystem::path& surface : surveyAndDesignsOf(project)) {
        if (std::error_code ignored; std::filesystem::is_regular_file(surface, ignored)) {
            root["checksums"][relativeTo(file, surface)] = fingerprintOf(surface).crc32;
        }
    }
    if (!project.view.empty()) {
        root["view"] = FieldWriter::jsonOf(project.view);
    }
    return laidOut(root) + "\n";
}

void writeProject(const Project& project, const std::filesystem::path& file) {
    requireNotInput(file, {&project.modelFile, 1});
    requireUnicodeName(file, project.modelFile);
    for (const auto& surface : {project.options.topography, project.options.minedOut}) {
        if (surface) {
            requireUnicodeName(file, *surface);
        }
    }
    for (const Scenario& scenario : project.scenarios) {
        forEachFileOf(scenario,
                      [&](const std::filesystem::path& path) { requireUnicodeName(file, path); });
    }
    AtomicFile output(file);
    output.write(projectText(project, file));
    output.commit();
}

} // namespace pitwright
