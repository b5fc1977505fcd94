#pragma once

#include "core/project/scenario.h"
#include "core/support/setting.h"

#include <functional>

namespace pitwright {

/// One declared setting of one scenario, as text. It refers to that scenario, and is good until a
/// list in it changes length.
struct BoundSetting {
    enum class Kind {
        text,
        number,
        formula,
        choice,
        column,
        rosette,
        polygon,
        polygons,
        byName,
        numbers
    };

    /// Items of lists go by name: "economics.products.Cu.price".
    std::string key;
    /// They go by their place, from 1: "economics.products.#1.price". Names may clash; this cannot.
    std::string keyByPlace;
    /// The labels of the section, list and item that it is in.
    std::vector<std::string> headings;
    SettingDeclaration about;
    Kind kind = Kind::text;
    std::vector<std::string> choices;

    /// Empty where it is unset.
    std::function<std::string()> text;
    std::string defaultText;
    /// Takes text that is not empty, or empty text where that is the default. Throws Error.
    std::function<void(const std::string&)> parse;
    /// Of a table by name, such as recoveries by product: one entry, which need not exist yet.
    std::function<BoundSetting(const std::string& name)> entry;

    /// True if it is in a list, such as the products.
    bool isOfAnItem() const { return keyByPlace.find(".#") != std::string::npos; }
    /// The help, with the range and the default.
    std::string description() const;
};

/// In the order of the project file. With a `section`, such as "slopes", only those in it.
std::vector<BoundSetting> settingsOf(Scenario& scenario, const std::string& section = {});

/// "economics.products.#2", of the second item in that list.
std::string keyOfItem(const std::string& listKey, std::size_t index);

/// By either key. Throws Error (a bad setting), with the key that was likely meant.
BoundSetting findSetting(const std::vector<BoundSetting>& settings, const std::string& key);

/// Empty text restores the default. Throws Error (a bad setting), and then changes nothing.
void changeSetting(Scenario& scenario, const std::string& key, const std::string& text);

} // namespace pitwright
