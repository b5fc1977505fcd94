#include "app/cli/report.h"

#include "core/support/error.h"

#include <fmt/format.h>

namespace pitwright {

void Report::line(std::string_view label, std::string_view content) {
    text += fmt::format("{:<14}{}\n", label, content);
}

void Report::fail(const std::string& why, ExitStatus exitStatus) {
    json["error"] = failure = why;
    status = exitStatus;
}

void Report::print(bool asJson) const {
    std::string output = text;
    if (asJson) {
        Json whole = json;
        whole["warnings"] = warnings;
        output = whole.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
    }
    if (std::fwrite(output.data(), 1, output.size(), stdout) != output.size() ||
        std::fflush(stdout) != 0) {
        throw Error(Error::Kind::failedOutput, {}, "standard output cannot be written");
    }
    for (const std::string& warning : warnings) {
        fmt::print(stderr, "warning: {}\n", warning);
    }
    if (!failure.empty()) {
        fmt::print(stderr, "error: {}\n", failure);
    }
}

} // namespace pitwright
