#include "app/arguments/command_line.h"

#include "core/project/settings/setting_text.h"
#include "core/support/error.h"
#include "core/support/runtime.h"
#include "core/support/text.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace pitwright {
namespace {

void describeApp(CLI::App& app, const std::string& example) {
    app.set_help_flag("-h,--help", "Show this help");
    app.set_version_flag("--version", fmt::format("Pitwright {}", version()), "Show the version");
    app.footer("Example:\n  " + example);
}

Arguments::Setter blaming(const std::string& name, Arguments::Setter set) {
    return [name, set = std::move(set)](const std::string& text) {
        try {
            set(text);
        } catch (const Error& error) {
            throw CLI::ValidationError(name, error.what());
        }
    };
}

} // namespace

ExitStatus statusFor(const Error& error) {
    return error.kind() == Error::Kind::badSetting ? wrongUsage : badInputOrOutput;
}

void Arguments::option(const std::string& name, const std::string& form, const std::string& help,
                       Setter set, Need need) const {
    app_->add_option_function<std::string>(name, blaming(name, std::move(set)), help)
        ->type_name(form)
        ->required(need == Need::required)
        ->group(heading_);
}

void Arguments::repeatable(const std::string& name, const std::string& form,
                           const std::string& help, Setter set) const {
    app_->add_option_function<std::string>(name, blaming(name, std::move(set)), help)
        ->type_name(form)
        ->trigger_on_parse()
        ->group(heading_);
}

void Arguments::flag(const std::string& name, const std::string& help,
                     std::function<void()> set) const {
    app_->add_flag_callback(name, std::move(set), help)->group(heading_);
}

void Arguments::choice(const std::string& name, const std::vector<std::string>& choices,
                       const std::string& help, const std::function<void(std::size_t)>& set,
                       Need need) const {
    const auto choose = [choices, set](const std::string& text) { set(choiceIn(text, choices)); };
    option(name, joined(choices, "|"), help, choose, need);
}

CommandLine::CommandLine(const std::string& program, const std::string& summary,
                         const std::string& example)
    : app_(std::make_unique<CLI::App>(summary, program)) {
    app_->get_formatter()->column_width(28);
    describeApp(*app_, example);
}

CommandLine::~CommandLine() = default;

Arguments CommandLine::arguments() const {
    return Arguments(*app_);
}

Arguments CommandLine::addCommand(const std::string& name, const std::string& summary,
                                  const std::string& example) {
    CLI::App& command = *app_->add_subcommand(name, summary)->group("Commands");
    app_->require_subcommand(0, 1);
    describeApp(command, example);
    return Arguments(command);
}

std::optional<ExitStatus> CommandLine::parse(int argc, const char* const* argv) {
    try {
        app_->parse(argc, argv);
        if (app_->get_require_subcommand_max() > 0 && command().empty()) {
            fmt::print(stderr, "{}", app_->help());
            return wrongUsage;
        }
        return std::nullopt;
    } catch (const CLI::Success& request) {
        app_->exit(request);
        return done;
    } catch (const CLI::ParseError& error) {
        const std::string name = app_->get_name() + (command().empty() ? "" : " " + command());
        fmt::print(stderr, "error: {}\nRun \"{} --help\" for the options.\n", error.what(), name);
        return wrongUsage;
    }
}

std::string CommandLine::command() const {
    const auto given = app_->get_subcommands();
    return given.empty() ? "" : given.front()->get_name();
}

} // namespace pitwright
