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

std::string textOfTable(const FormulaByName& formulas) {
    std::vector<std::string> entries;
    for (const auto& [name, formula] : formulas) {
        entries.push_back(name + " " + formula.text);
    }
    return joined(entries, ", ");
}

/// One rock's entry, or with no `rock` all of the product's. A product with none is not kept.
BoundSetting partOf(std::map<std::string, FormulaByName>& tables, const std::string& product,
                    const std::string& rock, const BoundSetting& whole) {
    const auto held = std::make_shared<FormulaByName>();
    const auto fetch = [&tables, held, product] {
        *held = tables.contains(product) ? tables.at(product) : FormulaByName();
    };
    BoundSetting part = whole;
    part.key += "." + product;
    part.keyByPlace += "." + product;
    bindValue(*held, part);
    if (rock.empty()) {
        part.entry = [&tables, product, whole](const std::string& name) {
            return partOf(tables, product, name, whole);
        };
    } else {
        part = part.entry(rock);
    }
    part.text = [fetch, textOfHeld = part.text] {
        fetch();
        return textOfHeld();
    };
    part.parse = [&tables, held, product, fetch,
                  parseIntoHeld = part.parse](const std::string& text) {
        fetch();
        parseIntoHeld(text);
        if (held->empty()) {
            tables.erase(product);
        } else {
            tables[product] = *held;
        }
    };
    return part;
}

/// The longest of the products that leaves a rock's name; or else a product alone.
std::pair<std::string, std::string> productAndRockIn(const std::string& name,
                                                     const std::vector<std::string>& products) {
    std::string longest;
    for (const std::string& product : products) {
        if (name.starts_with(product + ".") && name.size() > product.size() + 1 &&
            product.size() > longest.size()) {
            longest = product;
        }
    }
    if (!longest.empty()) {
        return {longest, name.substr(longest.size() + 1)};
    }
    if (std::ranges::count(products, name) == 0) {
        throw Error::badSetting(inQuotes(name) + " is not a product and a rock, as PRODUCT.ROCK. " +
                                suggestionFor(name.substr(0, name.find('.')), products));
    }
    return {name, ""};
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
    bound.text = [&formulas] { return textOfTable(formulas); };
    bound.parse = [&formulas, key = bound.key](const std::string& text) {
        if (!text.empty()) {
            throw Error::badSetting("it has an entry for each name, so give " + key + ".NAME");
        }
        formulas.clear();
    };
}

void bindByProductAndRock(std::map<std::string, FormulaByName>& tables,
                          const std::vector<Product>& products, BoundSetting& bound) {
    bound.entry = [&tables, &products, whole = bound](const std::string& name) {
        std::vector<std::string> known;
        std::ranges::transform(products, std::back_inserter(known), &Product::name);
        // A file may name a product that is not there, and that entry must be within reach.
        for (const auto& [product, byRock] : tables) {
            if (std::ranges::count(known, product) == 0) {
                known.push_back(product);
            }
        }
        const auto [product, rock] = productAndRockIn(name, known);
        return partOf(tables, product, rock, whole);
    };
    bound.kind = BoundSetting::Kind::byName;
    bound.text = [&tables] {
        std::vector<std::string> entries;
        entries.reserve(tables.size());
        for (const auto& [product, byRock] : tables) {
            entries.push_back(product + ": " + textOfTable(byRock));
        }
        return joined(entries, "; ");
    };
    bound.parse = [&tables, key = bound.key](const std::string& text) {
        if (!text.empty()) {
            throw Error::badSetting("it has an entry for each product and rock, so give " + key +
                                    ".PRODUCT.ROCK");
        }
        tables.clear();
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

void bindValue(NumberList& list, BoundSetting& bound) {
    bound.kind = BoundSetting::Kind::numbers;
    bound.text = [&list] { return fmt::format("{}", fmt::join(list.numbers, "; ")); };
    bound.parse = [&list, about = bound.about](const std::string& text) {
        NumberList typed{numberListIn(text)};
        SettingRangeCheck().visitSetting(typed, about);
        list = std::move(typed);
    };
}

void bindValue(ValuesField values, BoundSetting& bound) {
    bindValue(values.values, bound);
}

void bindValue(std::vector<ResourceClass>& classes, BoundSetting& bound) {
    bound.text = [&classes] {
        std::vector<std::string> names;
        std::ranges::transform(classes, std::back_inserter(names), nameOfUnit<ResourceClass>);
        return joined(names, "; ");
    };
    bound.parse = [&classes](std::string text) {
        std::ranges::replace(text, ',', ';');
        classes.clear();
        for (const std::string& name : namesIn(text)) {
            classes.push_back(
                ResourceClasses::inOrder.at(choiceIn(name, {"measured", "indicated", "inferred"})));
        }
    };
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
