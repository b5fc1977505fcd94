#pragma once

#include "core/support/error.h"

#include <nlohmann/json_fwd.hpp>

#include <memory>
#include <optional>
#include <vector>

namespace pitwright {

/// A value in a JSON file that knows its place there. Each getter throws Error, naming the line and
/// the path, if the value is not of the kind that is asked for.
class JsonInput {
public:
    static constexpr int maxDepth = 64;
    static constexpr std::size_t maxBytes = std::size_t{256} << 20;

    /// Also refuses a key that is given twice in one object.
    static JsonInput read(const std::filesystem::path& file);
    static JsonInput parse(std::string text, const std::filesystem::path& file);

    JsonInput operator[](const std::string& key) const;
    /// Empty if the key is absent or null.
    std::optional<JsonInput> find(const std::string& key) const;
    std::vector<std::string> keys() const;
    /// Throws Error for any other key, with the one that was likely meant.
    void allowOnly(const std::vector<std::string>& allowed) const;

    std::vector<JsonInput> items() const;
    std::vector<JsonInput> items(std::size_t fewest, std::size_t most) const;

    bool isText() const;
    bool isNumber() const;
    std::string text() const;
    double number() const;
    std::int64_t integer(std::int64_t low = -INT64_MAX, std::int64_t high = INT64_MAX) const;
    bool boolean() const;

    [[noreturn]] void refuse(const std::string& cause) const;

    /// Runs `action`, and lays any Error from it at this value's door.
    template <class Action>
    void blameFor(Action action) const {
        try {
            action();
        } catch (const Error& error) {
            refuse(error.what());
        }
    }

private:
    struct Document;

    JsonInput(std::shared_ptr<const Document> document, const nlohmann::ordered_json& value)
        : document_(std::move(document)), value_(&value) {}

    std::shared_ptr<const Document> document_;
    const nlohmann::ordered_json* value_;
};

} // namespace pitwright
