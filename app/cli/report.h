#pragma once

#include "app/arguments/command_line.h"

#include <nlohmann/json.hpp>

#include <string>
#include <vector>

namespace pitwright {

using Json = nlohmann::ordered_json;

/// What a command has to say, both for people and for programs.
struct Report {
    Json json = Json::object();
    std::string text;
    std::vector<std::string> warnings;
    ExitStatus status = done;

    /// Adds a line of text, with its label in a column.
    void line(std::string_view label, std::string_view content);

    /// Warnings go to standard error, and into the JSON. Throws Error if the output is lost.
    void print(bool asJson) const;
};

} // namespace pitwright
