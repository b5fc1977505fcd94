#include "core/exports/assumptions.h"

#include "core/project/settings/model_settings.h"
#include "core/project/settings/scenario_settings.h"
#include "core/project/settings/setting_text.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>

namespace pitwright {
namespace {

std::string wordsOfRosette(const Rosette& rosette) {
    if (rosette.entries().size() == 1) {
        return fmt::format("{}° all round", rosette.flattest().value);
    }
    std::vector<std::string> parts;
    for (const auto& [azimuth, angle] : rosette.entries()) {
        parts.push_back(fmt::format("{}° at azimuth {}", angle.value, azimuth.value));
    }
    return joined(parts, ", ");
}

std::string wordsOfPolygon(const std::string& text) {
    constexpr std::size_t mostCorners = 12;
    const std::vector<std::string_view> corners = split(text, ';');
    if (corners.size() > mostCorners) {
        return counted(corners.size(), "corner") + ", from " + std::string(corners.front());
    }
    return "(" + text + ")";
}

std::string wordsOfNumbers(const std::vector<double>& numbers) {
    std::vector<std::string> parts;
    std::ranges::transform(numbers, std::back_inserter(parts), [](double number) {
        return number == std::floor(number) ? grouped(number) : shortDecimal(number, 6);
    });
    return joined(parts, "; ");
}

/// Empty where it is unset.
std::string wordsOfSetting(const BoundSetting& setting) {
    std::string text = setting.text();
    if (text.empty()) {
        return text;
    }
    switch (setting.kind) {
    case BoundSetting::Kind::rosette:
        return wordsOfRosette(Rosette::parse(text));
    case BoundSetting::Kind::polygon:
        return wordsOfPolygon(text);
    case BoundSetting::Kind::polygons:
        return std::to_string(split(text, '|').size());
    case BoundSetting::Kind::numbers:
        text = wordsOfNumbers(numberListIn(text));
        break;
    case BoundSetting::Kind::choice:
        if (text == "true" || text == "false") {
            text = text == "true" ? "yes" : "no";
        }
        break;
    case BoundSetting::Kind::byName:
        text = "(" + text + ")";
        break;
    default:
        break;
    }
    return setting.about.unit.empty() ? text : text + " " + setting.about.unit;
}

void addImportSettings(const ModelOptions& options, ReportTable& table) {
    for (const ModelSetting& setting : modelSettings()) {
        std::string text = setting.get(options);
        if (setting.kind == ModelSetting::Kind::file) {
            text = std::filesystem::path(text).filename().string();
        }
        if (!text.empty()) {
            table.rows.push_back({"Import: " + setting.label, asUtf8(text)});
        }
    }
}

/// A row for each setting, but one for all the settings of an item in a list.
void addScenarioSettings(Scenario scenario, const std::vector<std::string>& unusedSections,
                         ReportTable& table) {
    std::string lastItem;
    for (const BoundSetting& setting : settingsOf(scenario)) {
        const std::string section = setting.key.substr(0, setting.key.find('.'));
        const std::string words = wordsOfSetting(setting);
        const bool isInHeadings = setting.isOfAnItem() && setting.key.ends_with(".name");
        if (words.empty() || isInHeadings || !setting.about.applies ||
            std::ranges::count(unusedSections, section) > 0) {
            continue;
        }
        std::vector<std::string> headings = setting.headings;
        if (!setting.isOfAnItem()) {
            headings.push_back(setting.about.label);
            table.rows.push_back({joined(headings, ": "), words});
            continue;
        }
        const std::string item = setting.keyByPlace.substr(0, setting.keyByPlace.rfind('.'));
        const std::string phrase = lowerCase(setting.about.label) + " " + words;
        if (item == lastItem) {
            std::get<std::string>(table.rows.back().back()) += "; " + phrase;
        } else {
            table.rows.push_back({joined(headings, ": "), phrase});
        }
        lastItem = item;
    }
}

} // namespace

ReportTable factsTable(std::string title) {
    return {std::move(title), {{}, {}}};
}

ReportTable assumptionsOf(const Project& project, const std::vector<std::string>& unusedSections) {
    std::vector<std::string> unused = unusedSections;
    if (project.scenario().haulage.dumps.empty()) {
        unused.emplace_back("haulage");
    }
    ReportTable table = factsTable("Assumptions");
    addImportSettings(project.options, table);
    addScenarioSettings(project.scenario(), unused, table);
    return table;
}

} // namespace pitwright
