#include "core/exports/assumptions.h"

#include "core/project/project_file.h"
#include "core/support/text.h"

#include <nlohmann/json.hpp>

namespace pitwright {
namespace {

using Setting = nlohmann::ordered_json;

/// The keys of these are the user's names, which stay as they are.
bool isKeyedByName(const std::string& key) {
    return key == "recovery" || key.ends_with("_grade") || key.ends_with("_by_rock");
}

std::string inPlainWords(std::string key) {
    std::ranges::replace(key, '_', ' ');
    return key;
}

std::string wordsOf(const Setting& setting, const std::string& key) {
    if (!setting.is_structured()) {
        return setting.is_string() ? setting.get<std::string>() : setting.dump();
    }
    constexpr std::size_t mostCorners = 12;
    if (key == "holes") {
        return std::to_string(setting.size());
    }
    if (key == "polygon" && setting.size() > mostCorners) {
        return counted(setting.size(), "corner") + ", from " + wordsOf(setting.front(), "");
    }
    if (setting.is_object() && setting.contains("azimuth") && !isKeyedByName(key)) {
        return setting["angle"].dump() + "° at azimuth " + setting["azimuth"].dump();
    }
    if (key == "rosette" && setting.size() == 1) {
        return setting.front()["angle"].dump() + "° all round";
    }
    std::vector<std::string> parts;
    for (const auto& item : setting.items()) {
        const std::string words = wordsOf(item.value(), item.key());
        const bool isNested = item.value().is_structured() &&
                              words.find(' ') != std::string::npos && key != "rosette";
        // The doubts have a place of their own in the report.
        if ((item.key() != "name" && item.key() != "doubts") || isKeyedByName(key)) {
            parts.push_back(
                (setting.is_array()
                     ? ""
                     : (isKeyedByName(key) ? item.key() : inPlainWords(item.key())) + " ") +
                (isNested ? "(" + words + ")" : words));
        }
    }
    return joined(parts, setting.is_array() ? ", " : "; ");
}

void addSettings(ReportTable& table, const std::string& section, const std::string& key,
                 const Setting& setting) {
    const std::string label = section + (section.empty() ? "" : ": ") + inPlainWords(key);
    if (setting.is_object() && section.empty()) {
        for (const auto& item : setting.items()) {
            addSettings(table, label, item.key(), item.value());
        }
    } else if (setting.is_array() && !setting.empty() && setting.front().contains("name")) {
        for (const Setting& item : setting) {
            const std::string name = item["name"];
            table.rows.push_back(
                {name.empty() ? label : joined({label, name}, ": "), wordsOf(item, "")});
        }
    } else {
        table.rows.push_back({label, wordsOf(setting, key)});
    }
}

} // namespace

ReportTable factsTable(std::string title) {
    return {std::move(title), {{}, {}}};
}

ReportTable assumptionsOf(const Project& project, const std::vector<std::string>& unusedSections) {
    const Scenario& scenario = project.scenario();
    Project one = project;
    one.scenarios = {scenario};
    one.current = 0;
    Setting root = Setting::parse(projectText(one, project.modelFile));
    for (const char* shownElsewhere : {"path", "bytes", "crc32"}) {
        root["model"].erase(shownElsewhere);
    }
    Setting& settings = root["scenarios"].front();
    settings.erase("name");
    std::ranges::for_each(unusedSections,
                          [&](const std::string& section) { settings.erase(section); });
    for (const char* unused : {"mining_cost", "mining_cost_by_rock", "depth_cost",
                               "mining_recovery", "dilution", "processes"}) {
        if (scenario.economics.usesValueColumn()) {
            settings["economics"].erase(unused);
        }
    }
    if (settings.contains("economics")) {
        settings["economics"].erase("began_as_draft");
    }
    ReportTable table = factsTable("Assumptions");
    addSettings(table, "", "import", root["model"]);
    for (const auto& item : settings.items()) {
        addSettings(table, "", item.key(), item.value());
    }
    for (auto& row : table.rows) {
        char& initial = std::get<std::string>(row.front()).front();
        initial = static_cast<char>(initial - 'a' + 'A');
    }
    return table;
}

} // namespace pitwright
