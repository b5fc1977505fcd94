#include "app/cli/report.h"

#include "app/arguments/setting_flags.h"
#include "core/exports/currency.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

Json jsonOfDoubt(const Doubt& doubt) {
    const Location& place = doubt.place;
    const auto orNull = [](const std::string& text) { return text.empty() ? Json() : Json(text); };
    return {{"kind", nameOf(doubt.kind)},
            {"message", inFlags(doubt.message())},
            {"file", orNull(place.file.string())},
            {"line", place.line == 0 ? Json() : Json(place.line)},
            {"column", orNull(place.column)},
            {"size", {{"amount", doubt.size.amount}, {"unit", nameOf(doubt.size.unit)}}},
            {"setting", doubt.setting},
            {"accepted", doubt.isAccepted}};
}

} // namespace

void Report::line(std::string_view label, std::string_view content) {
    text += fmt::format("{:<14}{}\n", label, content);
}

void Report::fail(const std::string& why, ExitStatus exitStatus) {
    failure = inFlags(why);
    json["error"] = failure;
    status = exitStatus;
}

void Report::table(const ReportTable& content) {
    std::vector<std::string> lines(content.rows.size() + 1);
    for (std::size_t column = 0; column < content.columns.size(); ++column) {
        std::vector texts{content.columns[column].heading};
        for (std::size_t row = 0; row < content.rows.size(); ++row) {
            texts.push_back(content.textAt(row, column));
        }
        const std::size_t width = std::ranges::max(texts, {}, &std::string::size).size();
        for (std::size_t row = 0; row < lines.size(); ++row) {
            lines[row] += content.columns[column].decimals
                              ? fmt::format("{:>{}}  ", texts[row], width)
                              : fmt::format("{:<{}}  ", texts[row], width);
        }
    }
    for (const std::string& one : lines) {
        text += one.substr(0, one.find_last_not_of(' ') + 1) + "\n";
    }
    text += "\n";
}

void Report::section(ReportTable content, const std::string& currency) {
    text += content.title + "\n";
    if (content.hasHeadings()) {
        nameCurrency(content, currency);
        table(content);
        return;
    }
    constexpr std::size_t width = 100;
    for (std::size_t row = 0; row < content.rows.size(); ++row) {
        std::string wrapped = fmt::format("{:<17}", content.textAt(row, 0));
        const std::string note = content.textAt(row, 1);
        for (const std::string_view word : split(note, ' ')) {
            if (wrapped.size() + word.size() >= width) {
                text += std::exchange(wrapped, std::string(17, ' ')) + "\n";
            }
            wrapped += fmt::format(" {}", word);
        }
        text += wrapped + "\n";
    }
    text += "\n";
}

void Report::print(bool asJson) const {
    std::vector<std::string> worded;
    std::ranges::transform(warnings, std::back_inserter(worded), inFlags);
    std::string output = text;
    if (asJson) {
        Json whole = json;
        whole["warnings"] = worded;
        whole["doubts"] = Json::array();
        for (const Doubt& doubt : doubts) {
            whole["doubts"].push_back(jsonOfDoubt(doubt));
        }
        output = whole.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
    }
    if (std::fwrite(output.data(), 1, output.size(), stdout) != output.size() ||
        std::fflush(stdout) != 0) {
        throw Error(Error::Kind::failedOutput, {}, "standard output cannot be written");
    }
    for (const std::string& warning : worded) {
        fmt::print(stderr, "warning: {}\n", warning);
    }
    if (!failure.empty()) {
        fmt::print(stderr, "error: {}\n", failure);
    }
}

} // namespace pitwright
