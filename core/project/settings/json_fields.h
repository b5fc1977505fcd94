#pragma once

#include "core/economics/formula.h"
#include "core/io/files/json_input.h"
#include "core/project/settings/setting_text.h"
#include "core/slopes/rosette.h"
#include "core/support/setting.h"
#include "core/support/text.h"

#include <nlohmann/json.hpp>

#include <map>

namespace pitwright {

// A structure lists its fields once, in a function fieldsOf(structure, visit), and is then both
// read and written. An enumeration needs namesOf().

using WrittenJson = nlohmann::ordered_json;

void fieldsOf(Rosette::Entry& entry, auto& field) {
    field("azimuth", entry.azimuth, Presence::required);
    field("angle", entry.angle, Presence::required);
}

class FieldReader {
public:
    template <class Value>
    void operator()(const char* key, Value& value, Presence presence = Presence::optional) {
        if (object_ == nullptr) {
            keys_.emplace_back(key);
        } else if (presence == Presence::required || object_->find(key)) {
            read((*object_)[key], value);
        }
    }

    static void read(const JsonInput& json, double& number) { number = json.number(); }
    static void read(const JsonInput& json, int& number) {
        number = int(json.integer(-INT_MAX, INT_MAX));
    }
    static void read(const JsonInput& json, std::int64_t& number) { number = json.integer(); }
    static void read(const JsonInput& json, bool& truth) { truth = json.boolean(); }
    static void read(const JsonInput& json, std::string& text) { text = json.text(); }
    static void read(const JsonInput& json, Degrees& angle) { angle.value = json.number(); }
    static void read(const JsonInput& json, Formula& formula) {
        formula = json.isText() ? Formula(json.text()) : Formula(json.number());
    }

    static void read(const JsonInput& json, NumberList& list) {
        if (json.isText()) {
            json.blameFor([&] { list.numbers = numberListIn(json.text()); });
        } else if (json.isNumber()) {
            list.numbers = {json.number()};
        } else {
            read(json, list.numbers);
        }
    }
    static void read(const JsonInput& json, Rosette& rosette) {
        std::vector<Rosette::Entry> entries(1);
        if (json.isNumber()) {
            read(json, entries.front().angle);
        } else {
            read(json, entries);
        }
        json.blameFor([&] { rosette = Rosette(entries); });
    }

    template <class Value>
    static void read(const JsonInput& json, std::optional<Value>& value) {
        read(json, value.emplace());
    }

    template <class Value>
    static void read(const JsonInput& json, std::vector<Value>& values) {
        values.clear();
        for (const JsonInput& item : json.items()) {
            read(item, values.emplace_back());
        }
    }

    template <class Value>
    static void read(const JsonInput& json, std::map<std::string, Value>& values) {
        for (const std::string& key : json.keys()) {
            read(json[key], values[key]);
        }
    }

    template <class Value>
    static void read(const JsonInput& json, Value& value) {
        if constexpr (std::is_enum_v<Value>) {
            const std::string name = json.text();
            json.blameFor([&] { value = static_cast<Value>(choiceIn(name, namesOf(value))); });
        } else if constexpr (requires { value.readFrom(json); }) {
            value.readFrom(json);
        } else {
            // The keys are checked first, so that a mistyped one is named and not just missed.
            FieldReader reader;
            fieldsOf(value, reader);
            json.allowOnly(reader.keys_);
            reader.object_ = &json;
            fieldsOf(value, reader);
        }
    }

private:
    const JsonInput* object_ = nullptr;
    std::vector<std::string> keys_;
};

/// Leaves out what is unset, empty or false.
class FieldWriter {
public:
    template <class Value>
    void operator()(const char* key, const Value& value, Presence presence = Presence::optional) {
        WrittenJson json = jsonOf(value);
        const bool isUnset = json.empty() || json == false;
        if (presence == Presence::required || !isUnset) {
            object_[key] = std::move(json);
        }
    }

    static WrittenJson jsonOf(double number) {
        return std::abs(number) < 1e15 && number == std::floor(number)
                   ? WrittenJson(std::int64_t(number))
                   : WrittenJson(number);
    }
    static WrittenJson jsonOf(Degrees angle) { return jsonOf(angle.value); }
    static WrittenJson jsonOf(const NumberList& list) { return jsonOf(list.numbers); }
    static WrittenJson jsonOf(const Rosette& rosette) { return jsonOf(rosette.entries()); }
    static WrittenJson jsonOf(const Formula& formula) {
        return formula.constant() ? jsonOf(*formula.constant()) : WrittenJson(formula.text);
    }

    template <class Value>
    static WrittenJson jsonOf(const std::optional<Value>& value) {
        return value ? jsonOf(*value) : WrittenJson();
    }

    template <class Value>
    static WrittenJson jsonOf(const std::vector<Value>& values) {
        WrittenJson list = WrittenJson::array();
        for (const Value& value : values) {
            list.push_back(jsonOf(value));
        }
        return list;
    }

    template <class Value>
    static WrittenJson jsonOf(const std::map<std::string, Value>& values) {
        WrittenJson object = WrittenJson::object();
        for (const auto& [key, value] : values) {
            object[key] = jsonOf(value);
        }
        return object;
    }

    template <class Value>
    static WrittenJson jsonOf(Value value) {
        if constexpr (std::is_enum_v<Value>) {
            return namesOf(value)[static_cast<std::size_t>(value)];
        } else if constexpr (std::is_integral_v<Value> || std::is_same_v<Value, std::string>) {
            return value;
        } else if constexpr (requires { value.json(); }) {
            return value.json();
        } else {
            FieldWriter writer;
            fieldsOf(value, writer);
            return writer.object_;
        }
    }

private:
    WrittenJson object_ = WrittenJson::object();
};

/// Indented, but with whatever fits on one line kept there.
inline std::string laidOut(const WrittenJson& json, const std::string& indent = {}) {
    const auto plain = [](const WrittenJson& value) {
        return value.dump(-1, ' ', false, WrittenJson::error_handler_t::replace);
    };
    if (!json.is_structured()) {
        return plain(json);
    }
    std::vector<std::string> parts;
    for (const auto& item : json.items()) {
        parts.push_back((json.is_object() ? plain(item.key()) + ": " : "") +
                        laidOut(item.value(), indent + "  "));
    }
    std::string inside = joined(parts, ", ");
    if (inside.size() > 110 || inside.find('\n') != std::string::npos) {
        inside = "\n  " + indent + joined(parts, ",\n  " + indent) + "\n" + indent;
    }
    return json.is_object() ? "{" + inside + "}" : "[" + inside + "]";
}

} // namespace pitwright
