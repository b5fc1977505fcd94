#pragma once

#include "core/support/error.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace pitwright {

enum ExitStatus : int { done = 0, badInputOrOutput = 1, wrongUsage = 2, infeasible = 3 };

ExitStatus statusFor(const Error& error);

/// Declares options. This hides CLI11, which takes longer to compile than the whole solver.
class Arguments {
public:
    /// Takes an option's text, and throws Error if it is not valid.
    using Setter = std::function<void(const std::string&)>;

    enum class Need { optional, required };

    explicit Arguments(CLI::App& app, std::string heading = "Options")
        : app_(&app), heading_(std::move(heading)) {}

    /// The same command, with what is declared next listed under `heading` in the help.
    Arguments under(std::string heading) const { return Arguments(*app_, std::move(heading)); }

    /// A name with no dashes is a positional argument.
    void option(const std::string& name, const std::string& form, const std::string& help,
                Setter set, Need need = Need::optional) const;
    /// An option that may be given more than once.
    void repeatable(const std::string& name, const std::string& form, const std::string& help,
                    Setter set) const;
    void flag(const std::string& name, const std::string& help, std::function<void()> set) const;

    /// An option that takes one of `choices`. `set` is given its index.
    void choice(const std::string& name, const std::vector<std::string>& choices,
                const std::string& help, const std::function<void(std::size_t)>& set,
                Need need = Need::optional) const;

private:
    CLI::App* app_;
    std::string heading_;
};

class CommandLine {
public:
    CommandLine(const std::string& program, const std::string& summary, const std::string& example);
    CommandLine(const CommandLine&) = delete;
    CommandLine& operator=(const CommandLine&) = delete;
    ~CommandLine();

    Arguments arguments() const;
    Arguments addCommand(const std::string& name, const std::string& summary,
                         const std::string& example);

    /// Gives an exit status if the program is to stop, having printed help or an error.
    std::optional<ExitStatus> parse(int argc, const char* const* argv);

    /// The command that was given.
    std::string command() const;

private:
    std::unique_ptr<CLI::App> app_;
};

} // namespace pitwright
