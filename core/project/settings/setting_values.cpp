#include "core/project/settings/setting_values.h"

namespace pitwright {
namespace {

BoundSetting entryOf(FormulaByName& formulas, const std::string& name, BoundSetting table) {
    BoundSetting entry = std::move(table);
    entry.key += "." + name;
    entry.keyByPlace += "." + name;
    entry.about.presence = Presence::optional;
    entry.kind = BoundSetting::Kind::formula;
    entry.text = [&formulas, name] {
        return formulas.contains(name) ? formulas.at(name).text : "";
    };
    entry.parse = [&formulas, name, about = entry.about](const std::string& text) {
        if (text.empty()) {
            if (formulas.erase(name) == 0) {
                throw Error::badSetting("there is no entry " + inQuotes(name) + " to remove");
            }
            return;
        }
        BoundSetting formula{.about = about};
        bindValue(formulas[name], formula);
        formula.parse(text);
    };
    return entry;
}

} // namespace

void bindValue(bool& truth, BoundSetting& bound) {
    bound.kind = BoundSetting::Kind::choice;
    bound.choices = {"false", "true"};
    bound.text = [&truth] { return truth ? "true" : "false"; };
    bound.parse = [&truth, choices = bound.choices](const std::string& text) {
        truth = choiceIn(text, choices) == 1;
    };
}

void bindValue(std::string& words, BoundSetting& bound) {
    bound.text = [&words] { return words; };
    bound.parse = [&words](const std::string& text) { words = text; };
}

void bindValue(Formula& formula, BoundSetting& bound) {
    bound.kind = BoundSetting::Kind::formula;
    bound.text = [&formula] { return formula.text; };
    bound.parse = [&formula, about = bound.about](const std::string& text) {
        // An expression is checked row by row, when the blocks are valued.
        if (const auto number = Formula(text).constant()) {
            about.requireInRange(*number);
        }
        formula = text;
    };
}

void bindValue(FormulaByName& formulas, BoundSetting& bound) {
    bound.entry = [&formulas, table = bound](const std::string& name) {
        return entryOf(formulas, name, table);
    };
    bound.kind = BoundSetting::Kind::byName;
    bound.text = [&formulas] {
        std::vector<std::string> entries;
        for (const auto& [name, formula] : formulas) {
            entries.push_back(name + " " + formula.text);
        }
        return joined(entries, ", ");
    };
    bound.parse = [&formulas, key = bound.key](const std::string& text) {
        if (!text.empty()) {
            throw Error::badSetting("it has an entry for each name, so give " + key + ".NAME");
        }
        formulas.clear();
    };
}

void bindValue(Rosette& rosette, BoundSetting& bound) {
    bound.kind = BoundSetting::Kind::rosette;
    bound.text = [&rosette] { return rosette.toString(); };
    bound.parse = [&rosette](const std::string& text) { rosette = Rosette::parse(text); };
}

void bindValue(std::vector<double>& factors, BoundSetting& bound) {
    bound.text = [&factors] { return fmt::format("{}", fmt::join(factors, ", ")); };
    bound.parse = [&factors](const std::string& text) {
        factors = text.empty() ? std::vector<double>() : factorsIn(text);
    };
}

void bindValue(std::vector<std::string>& names, BoundSetting& bound) {
    bound.text = [&names] { return joined(names, "; "); };
    bound.parse = [&names](const std::string& text) { names = namesIn(text); };
}

void bindValue(ReachField reach, BoundSetting& bound) {
    bound.text = [reach]() -> std::string {
        if (reach.benches == Slopes::allBenches) {
            return "all";
        }
        return reach.benches ? std::to_string(*reach.benches) : "";
    };
    bound.parse = [reach](const std::string& text) {
        if (text.empty()) {
            reach.benches.reset();
        } else if (lowerCase(text) == "all") {
            reach.benches = Slopes::allBenches;
        } else {
            reach.benches = static_cast<int>(wholeNumberIn(text, 1, Slopes::allBenches));
        }
    };
}

void bindValue(PolygonField polygon, BoundSetting& bound) {
    bound.kind = BoundSetting::Kind::polygon;
    bound.text = [polygon] { return polygonText(polygon.corners); };
    bound.parse = [polygon](const std::string& text) { polygon.corners = polygonIn(text); };
}

void bindValue(PolygonsField polygons, BoundSetting& bound) {
    bound.kind = BoundSetting::Kind::polygons;
    bound.text = [polygons] {
        std::vector<std::string> texts;
        std::ranges::transform(polygons.polygons, std::back_inserter(texts), polygonText);
        return joined(texts, " | ");
    };
    bound.parse = [polygons](const std::string& text) {
        polygons.polygons.clear();
        for (const std::string_view part : split(text, '|')) {
            if (Polygon polygon = polygonIn(std::string(part)); !polygon.empty()) {
                polygons.polygons.push_back(std::move(polygon));
            }
        }
    };
}

} // namespace pitwright
