#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

namespace pitwright {

enum class Presence { optional, required };

/// Numbers in the order given, as one setting.
struct NumberList {
    std::vector<double> numbers;

    bool operator==(const NumberList&) const = default;
};

/// The numbers that a setting may be.
struct SettingRange {
    double least = -HUGE_VAL;
    double most = HUGE_VAL;
    bool excludesLeast = false;

    static constexpr SettingRange aboveZero() { return {0, HUGE_VAL, true}; }
    static constexpr SettingRange atLeastZero() { return {0}; }
    static constexpr SettingRange zeroToOne() { return {0, 1}; }

    bool holds(double number) const {
        return (excludesLeast ? number > least : number >= least) && number <= most;
    }
    /// "from 0 to 100", "above 0" or "at least 0"; empty if it holds any number.
    std::string text() const;
};

/// All that is said of one of a scenario's settings, but for its default, which is its member's.
/// Its key in the project, its field, its line in the report and --set are made from this.
struct SettingDeclaration {
    const char* key = ""; ///< Saved files depend on it, so it is never renamed.
    std::string label;
    std::string unit;
    SettingRange range;
    std::string help;
    std::string whenEmpty; ///< What it means to leave it unset.
    Presence presence = Presence::optional;
    bool applies = true; ///< False while the other settings leave it unused.

    /// Throws Error (a bad setting). `owner` names the item of a list that it belongs to.
    void requireInRange(double number, const std::string& owner = {}) const;
};

/// A structure lists its settings in a function fieldsOf(structure, field), by calling this for
/// each. A visitor that takes no SettingDeclaration is given the key.
template <class Value>
void declareSetting(auto& field, Value& value, const SettingDeclaration& setting) {
    if constexpr (requires { field.visitSetting(value, setting); }) {
        field.visitSetting(value, setting);
    } else if constexpr (requires { field(setting.key, value, setting.presence); }) {
        field(setting.key, value, setting.presence);
    } else {
        field(setting.key, value);
    }
}

/// Checks each number that a structure declares, but not those of its lists.
struct SettingRangeCheck {
    std::string owner;

    template <class Value>
    void visitSetting(const Value& value, const SettingDeclaration& setting) const {
        if constexpr (std::is_arithmetic_v<Value>) {
            setting.requireInRange(static_cast<double>(value), owner);
        }
    }
    void visitSetting(const NumberList& list, const SettingDeclaration& setting) const {
        for (const double number : list.numbers) {
            setting.requireInRange(number, owner);
        }
    }
    template <class Value>
    void visitSetting(const std::optional<Value>& value, const SettingDeclaration& setting) const {
        if (value) {
            visitSetting(*value, setting);
        }
    }
};

/// Throws Error (a bad setting).
template <class Structure>
void requireRanges(Structure structure, const std::string& owner = {}) {
    SettingRangeCheck check{owner};
    fieldsOf(structure, check);
}

} // namespace pitwright
