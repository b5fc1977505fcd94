#pragma once

#include "app/arguments/command_line.h"
#include "core/io/reports/report_document.h"

#include <nlohmann/json.hpp>

#include <string>
#include <vector>

namespace pitwright {

using Json = nlohmann::ordered_json;

inline Json jsonOrNull(const std::optional<double>& number) {
    return number ? Json(*number) : Json();
}

/// What a command has to say, both for people and for programs.
struct Report {
    Json json = Json::object();
    std::string text;
    std::vector<std::string> warnings;
    ExitStatus status = done;
    std::string failure;
    std::vector<Doubt> doubts; ///< Each is among the warnings too.

    /// For a run that ends with no answer, or a doubtful one, though its input was sound.
    void fail(const std::string& why, ExitStatus exitStatus = infeasible);

    /// Adds a line of text, with its label in a column.
    void line(std::string_view label, std::string_view content);

    /// Adds it to the text, in aligned columns.
    void table(const ReportTable& content);
    /// The same under its title, with its money in the `currency`. A list of notes is wrapped.
    void section(ReportTable content, const std::string& currency = {});

    /// Warnings go to standard error, and with the doubts into the JSON. Throws Error if the output
    /// is lost.
    void print(bool asJson) const;
};

} // namespace pitwright
