#include "core/project/settings/scenario_settings.h"

#include "core/project/settings/setting_values.h"

namespace pitwright {
namespace {

template <class Structure>
std::vector<BoundSetting> bindStructure(Structure& structure, const BoundSetting& place,
                                        const std::vector<Product>& products,
                                        const std::string& onlyKey = {});

/// Gathers what one structure declares, with all that is inside that.
class SettingBinder {
public:
    /// `place` has the keys and headings of the structure itself. An empty `onlyKey` takes all.
    SettingBinder(const BoundSetting& place, const std::vector<Product>& products,
                  const std::string& onlyKey)
        : place_(place), products_(products), onlyKey_(onlyKey) {}

    /// What is only stored is no setting.
    void operator()(const char* /*key*/, const auto& /*value*/, Presence /*presence*/ = {}) const {}

    template <class Value>
    void visitSetting(Value& value, const SettingDeclaration& about) {
        if (!onlyKey_.empty() && onlyKey_ != about.key) {
            return;
        }
        if constexpr (PlainValue<Value>) {
            bindValue(value, settings.emplace_back(placeOf(about)));
        } else {
            add(bindStructure(value, sectionOf(about), products_));
        }
    }

    void visitSetting(std::map<std::string, FormulaByName>& tables,
                      const SettingDeclaration& about) {
        bindByProductAndRock(tables, products_, settings.emplace_back(placeOf(about)));
    }

    template <class Section>
    void visitSetting(UnlessDefault<Section>& wrapped, const SettingDeclaration& about) {
        visitSetting(wrapped.section, about);
    }

    void visitSetting(FinanceField& wrapped, const SettingDeclaration& about) {
        visitSetting(wrapped.section, about);
    }

    template <class Item>
    requires requires(Item item) { item.name; }
    void visitSetting(std::vector<Item>& items, const SettingDeclaration& about) {
        for (std::size_t index = 0; index < items.size(); ++index) {
            const std::string& name = items[index].name;

            const bool isKnownByName =
                !name.empty() && std::ranges::count(items, name, &Item::name) == 1;
            BoundSetting item = sectionOf(about);
            item.keyByPlace = keyOfItem(item.keyByPlace, index);
            item.key = isKnownByName ? item.key + "." + name : keyOfItem(item.key, index);
            item.headings.push_back(name.empty() ? std::to_string(index + 1) : name);
            add(bindStructure(items[index], item, products_));
        }
    }

    /// A structure that may be absent comes into being by a setting that it requires.
    template <class Structure>
    requires(!PlainValue<Structure>) void visitSetting(std::optional<Structure>& optional,
                                                       const SettingDeclaration& about) {
        const auto held = std::make_shared<Structure>(optional.value_or(Structure{}));
        std::vector<BoundSetting> parts = bindStructure(*held, sectionOf(about), products_);
        const std::string firstKey = parts.front().key;
        for (BoundSetting& part : parts) {
            const bool isRequired = part.about.presence == Presence::required;
            part.text = [&optional, held, text = part.text] { return optional ? text() : ""; };
            part.parse = [=, &optional, parse = part.parse](const std::string& text) {
                if (!isRequired && !optional) {
                    throw Error::badSetting("first give " + firstKey);
                }
                parse(text);
                optional = *held;
            };
        }
        add(std::move(parts));
    }

    std::vector<BoundSetting> settings;

private:
    BoundSetting placeOf(const SettingDeclaration& about) const {
        const std::string dot = place_.key.empty() ? "" : ".";
        BoundSetting bound{place_.key + dot + about.key, place_.keyByPlace + dot + about.key,
                           place_.headings, about};
        bound.about.applies = about.applies && place_.about.applies;
        return bound;
    }

    BoundSetting sectionOf(const SettingDeclaration& about) const {
        BoundSetting section = placeOf(about);
        section.headings.push_back(about.label);
        return section;
    }

    void add(std::vector<BoundSetting> more) {
        std::ranges::move(more, std::back_inserter(settings));
    }

    const BoundSetting& place_;
    const std::vector<Product>& products_;
    const std::string& onlyKey_;
};

/// Takes the text of each plain setting of a structure that is fresh.
struct DefaultReader {
    void operator()(const char* /*key*/, const auto& /*value*/, Presence /*presence*/ = {}) const {}

    template <class Value>
    void visitSetting(Value& value, const SettingDeclaration& about) {
        if constexpr (PlainValue<Value>) {
            BoundSetting bound;
            bindValue(value, bound);
            textByKey[about.key] = bound.text();
        }
    }

    std::map<std::string, std::string> textByKey;
};

template <class Structure>
std::vector<BoundSetting> bindStructure(Structure& structure, const BoundSetting& place,
                                        const std::vector<Product>& products,
                                        const std::string& onlyKey) {
    Structure fresh{};
    DefaultReader defaults;
    fieldsOf(fresh, defaults);

    SettingBinder binder(place, products, onlyKey);
    fieldsOf(structure, binder);
    for (BoundSetting& bound : binder.settings) {
        if (bound.headings.size() == place.headings.size()) {
            bound.defaultText = defaults.textByKey[bound.about.key];
        }
    }
    return std::move(binder.settings);
}

/// What a range cannot say: a list's form, and names that must differ.
void requireSoundSection(const Scenario& scenario, const std::string& key) {
    if (key.starts_with("shells.")) {
        scenario.shells.checkedFactors();
    } else if (key.starts_with("haulage.")) {
        scenario.haulage.check();
    } else if (key.starts_with("finance.")) {
        scenario.finance.check();
    }
}

} // namespace

std::string BoundSetting::description() const {
    std::string words = about.help;
    if (std::string range = about.range.text(); !range.empty()) {
        range.front() = static_cast<char>(range.front() - 'a' + 'A');
        words += ". " + range + (about.unit.empty() ? "" : " " + about.unit);
    }
    const std::string& usual = defaultText.empty() ? about.whenEmpty : defaultText;
    if (!usual.empty() && about.presence == Presence::optional) {
        words += ". Default: " + usual;
    }
    return words;
}

std::vector<BoundSetting> settingsOf(Scenario& scenario, const std::string& section) {
    return bindStructure(scenario, {}, scenario.economics.products, section);
}

std::string keyOfItem(const std::string& listKey, std::size_t index) {
    return listKey + ".#" + std::to_string(index + 1);
}

BoundSetting findSetting(const std::vector<BoundSetting>& settings, const std::string& key) {
    for (const auto form : {&BoundSetting::keyByPlace, &BoundSetting::key}) {
        for (const BoundSetting& setting : settings) {
            const std::string& own = setting.*form;
            if (own == key) {
                return setting;
            }
            if (setting.entry && key.size() > own.size() + 1 && key.starts_with(own + ".")) {
                return setting.entry(key.substr(own.size() + 1));
            }
        }
    }
    const auto isByPlace = [](const std::string& one) {
        return one.find(".#") != std::string::npos;
    };
    // Those that start the most like it are the ones worth listing.
    std::vector<std::string> nearest;
    std::string start = key;
    while (nearest.empty()) {
        const std::size_t dot = start.rfind('.');
        start.resize(dot == std::string::npos ? 0 : dot);
        for (const BoundSetting& setting : settings) {
            if (start.empty() || setting.key.starts_with(start + ".")) {
                nearest.push_back(setting.key);
            }
        }
    }
    std::string advice = suggestionFor(key, nearest);
    if (std::ranges::any_of(nearest, isByPlace)) {
        advice = "Items that share a name, or have none, go by their place. " + advice;
    }
    throw Error::badSetting("the scenario has no setting " + inQuotes(key) + ". " + advice);
}

void changeSetting(Scenario& scenario, const std::string& key, const std::string& text) {
    Scenario changed = scenario;
    const BoundSetting setting = findSetting(settingsOf(changed), key);
    if (!setting.about.applies && !text.empty()) {
        throw Error::badSetting("the scenario's other settings leave it unused, so it would have "
                                "no effect");
    }
    if (text.empty() && setting.about.presence == Presence::required) {
        throw Error::badSetting("it needs a value");
    }
    setting.parse(text.empty() ? setting.defaultText : text);
    requireSoundSection(changed, key);
    scenario = std::move(changed);
}

} // namespace pitwright
