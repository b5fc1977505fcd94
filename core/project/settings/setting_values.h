#pragma once

#include "core/project/settings/scenario_fields.h"
#include "core/project/settings/scenario_settings.h"

#include <fmt/format.h>

namespace pitwright {

// How each type that a setting may have is shown as text, and typed in. Each bindValue fills in the
// setting's kind, text and parse.

template <class Number>
requires std::is_arithmetic_v<Number>
void bindValue(Number& number, BoundSetting& bound) {
    bound.kind = BoundSetting::Kind::number;
    bound.text = [&number] { return fmt::format("{}", number); };
    bound.parse = [&number, about = bound.about](const std::string& text) {
        const double typed = numberIn(text);
        about.requireInRange(typed);
        if constexpr (std::is_integral_v<Number>) {
            constexpr auto most = static_cast<double>(std::numeric_limits<Number>::max());
            if (typed != std::floor(typed) || std::abs(typed) >= most) {
                throw Error::badSetting(inQuotes(text) + " is not a whole number");
            }
            number = static_cast<Number>(typed);
        } else {
            number = typed;
        }
    };
}

template <class Choice>
requires std::is_enum_v<Choice>
void bindValue(Choice& choice, BoundSetting& bound) {
    bound.kind = BoundSetting::Kind::choice;
    bound.choices = namesOf(choice);
    bound.text = [&choice] { return namesOf(choice)[static_cast<std::size_t>(choice)]; };
    bound.parse = [&choice](const std::string& text) {
        choice = static_cast<Choice>(choiceIn(text, namesOf(choice)));
    };
}

void bindValue(bool& truth, BoundSetting& bound);
void bindValue(std::string& words, BoundSetting& bound);
void bindValue(Formula& formula, BoundSetting& bound);
void bindValue(FormulaByName& formulas, BoundSetting& bound);
void bindValue(Rosette& rosette, BoundSetting& bound);
/// Revenue factors.
void bindValue(std::vector<double>& factors, BoundSetting& bound);
void bindValue(std::vector<std::string>& names, BoundSetting& bound);
void bindValue(ReachField reach, BoundSetting& bound);
void bindValue(NumberList& list, BoundSetting& bound);
void bindValue(ValuesField values, BoundSetting& bound);
void bindValue(std::vector<ResourceClass>& classes, BoundSetting& bound);
void bindValue(PolygonField polygon, BoundSetting& bound);
void bindValue(PolygonsField polygons, BoundSetting& bound);

/// Its entries are PRODUCT.ROCK. Either name may hold a dot, so the products show where to part
/// them.
void bindByProductAndRock(std::map<std::string, FormulaByName>& tables,
                          const std::vector<Product>& products, BoundSetting& bound);

/// As against a structure, or a list of them.
template <class Value>
concept PlainValue = requires(Value& value, BoundSetting& bound) {
    bindValue(value, bound);
};

/// Text that may be unset names a column.
template <PlainValue Value>
void bindValue(std::optional<Value>& optional, BoundSetting& bound) {
    const auto held = std::make_shared<Value>();
    bindValue(*held, bound);
    if constexpr (std::is_same_v<Value, std::string>) {
        bound.kind = BoundSetting::Kind::column;
    }
    bound.text = [&optional, held, textOfHeld = bound.text] {
        if (!optional) {
            return std::string();
        }
        *held = *optional;
        return textOfHeld();
    };
    bound.parse = [&optional, held, parseIntoHeld = bound.parse](const std::string& text) {
        if (text.empty()) {
            optional.reset();
        } else {
            parseIntoHeld(text);
            optional = *held;
        }
    };
}

} // namespace pitwright
