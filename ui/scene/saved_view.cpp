#include "ui/scene/saved_view.h"

#include "core/project/settings/setting_text.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

using Texts = std::map<std::string, std::string>;

const std::vector<std::string> rockStyleNames{"hidden", "body", "blocks"};
const std::vector<std::string> measureNames{"plain",     "wall_angle", "zone",  "shell",
                                            "pushback",  "period",     "value", "destination",
                                            "elevation", "nsr"};
constexpr std::string_view columnPrefix = "column ";
constexpr std::string_view exportPrefix = "export.";
constexpr std::string_view lookPrefix = "look.";

struct ViewWriter {
    void operator()(const std::string& key, const auto& value) { texts[key] = textOf(value); }
    template <class Value>
    void operator()(const std::string& key, const std::optional<Value>& value) {
        if (value) {
            (*this)(key, *value);
        }
    }
    void operator()(const std::string& key, double number, double /*least*/, double /*most*/) {
        if (std::isfinite(number)) {
            texts[key] = textOf(number);
        }
    }

    static std::string textOf(const auto& plain) { return fmt::format("{}", plain); }
    static std::string textOf(RockStyle style) { return rockStyleNames[std::size_t(style)]; }
    static std::string textOf(const Point& at) { return fmt::format("{},{},{}", at.x, at.y, at.z); }
    static std::string textOf(const std::set<std::string>& names) {
        return fmt::format("{}", fmt::join(names, "\n"));
    }
    static std::string textOf(const Measure& measure) {
        return measure.kind == Measure::attribute ? std::string(columnPrefix) + measure.column
                                                  : measureNames[measure.kind];
    }

    Texts texts;
};

/// Takes out of `texts` each one that it could read.
struct ViewReader {
    void operator()(const std::string& key, auto& value, auto... range) {
        try {
            if (texts.contains(key)) {
                read(texts[key], value, range...);
                texts.erase(key);
            }
        } catch (const Error&) {
            // It is left among the texts.
        }
    }

    static void read(const std::string& text, std::string& words) { words = text; }
    static void read(const std::string& text, double& number) { number = numberIn(text); }
    static void read(const std::string& text, Point& at) { at = pointIn(text); }
    static void read(const std::string& text, bool& truth) {
        truth = choiceIn(text, {"false", "true"}) == 1;
    }
    static void read(const std::string& text, RockStyle& style) {
        style = static_cast<RockStyle>(choiceIn(text, rockStyleNames));
    }
    static void read(const std::string& text, std::set<std::string>& names) {
        for (const std::string_view name : split(text, '\n')) {
            if (!name.empty()) {
                names.emplace(name);
            }
        }
    }
    static void read(const std::string& text, Measure& measure) {
        if (text.starts_with(columnPrefix)) {
            measure = {Measure::attribute, text.substr(columnPrefix.size())};
        } else {
            measure = {static_cast<Measure::Kind>(choiceIn(text, measureNames))};
        }
    }
    template <class Number>
    static void read(const std::string& text, Number& number, double least, double most) {
        number = static_cast<Number>(std::clamp(numberIn(text), least, most));
    }
    template <class Value>
    static void read(const std::string& text, std::optional<Value>& optional) {
        Value value;
        read(text, value);
        optional = value;
    }

    Texts& texts;
};

void visitView(SavedView& view, auto& field) {
    field("step", view.step);
    field("filter.column", view.filter.column);
    field("filter.least", view.filter.least, -HUGE_VAL, HUGE_VAL);
    field("filter.greatest", view.filter.greatest, -HUGE_VAL, HUGE_VAL);
    field("filter.hidden", view.filter.hiddenCategories);
    field("exaggeration", view.exaggeration, 0.5, 10.0);
    field("section.is_plan", view.section.isPlan);
    field("section.azimuth", view.section.azimuth.value, 0.0, 360.0);
    field("section.through", view.section.through);
    field("section.is_cut_open", view.isCutOpen);
    field("outlines.least_area", view.leastOutlineArea);
    for (auto& [name, choice] : view.exportChoices) {
        field(std::string(exportPrefix) + name, choice);
    }
    if (view.camera) {
        field("camera.focus", view.camera->focus);
        field("camera.bearing", view.camera->bearing.value);
        field("camera.tilt", view.camera->tilt.value, -90.0, 90.0);
        field("camera.half_height", view.camera->halfHeight, 1e-6, 1e9);
    }
    for (auto& [step, look] : view.looks) {
        const std::string start = std::string(lookPrefix) + step + ".";
        field(start + "ground", look.showsGround);
        field(start + "ground_opacity", look.groundOpacity, 0.0, 100.0);
        field(start + "pit", look.showsPit);
        field(start + "bench_lines", look.showsBenchLines);
        field(start + "grid", look.showsGrid);
        field(start + "narrow", look.showsNarrow);
        field(start + "rock", look.rock);
        field(start + "wall_colours", look.wallColours);
        field(start + "block_colours", look.blockColours);
    }
}

} // namespace

Texts textsOf(SavedView view) {
    ViewWriter writer;
    visitView(view, writer);
    std::erase_if(writer.texts, [](const auto& entry) { return entry.second.empty(); });
    return writer.texts;
}

SavedView savedViewIn(Texts texts, std::vector<std::string>& unread) {
    SavedView view;
    if (texts.contains("camera.half_height")) {
        view.camera.emplace();
    }
    for (const auto& [key, text] : texts) {
        if (key.starts_with(lookPrefix)) {
            view.looks.try_emplace(std::string(split(key, '.')[1]));
        } else if (key.starts_with(exportPrefix)) {
            view.exportChoices.try_emplace(key.substr(exportPrefix.size()));
        }
    }
    ViewReader reader{texts};
    visitView(view, reader);
    for (const auto& [key, text] : texts) {
        unread.push_back(key);
    }
    return view;
}

} // namespace pitwright
