#pragma once

#include <nlohmann/json_fwd.hpp>

#include <filesystem>
#include <string>
#include <vector>

namespace pitwright {

struct Outcome {
    int status = -1; ///< -1 after a crash.
    std::string output;
    std::string errors;

    /// Throws unless the output is one JSON value.
    nlohmann::json json() const;
    /// The number at a JSON pointer, such as "/seconds/total"; NaN if the run gave none.
    double number(const std::string& pointer) const;
};

/// Runs one of our programs. `options` are split at spaces and follow `arguments`. `shellSetUp`
/// runs first in the same process, to set a limit or a variable.
Outcome runProgram(const std::string& program, std::vector<std::string> arguments,
                   const std::string& options = {}, const std::string& shellSetUp = {});

/// As a shell's set-up. The sanitizers cannot start under such a limit: see SKIP_IF_SANITIZED.
inline std::string limitMemoryTo(int megabytes) {
    return "ulimit -v " + std::to_string(megabytes * 1024);
}

inline Outcome runCli(std::vector<std::string> arguments, const std::string& options = {},
                      const std::string& shellSetUp = {}) {
    return runProgram("pitwright-cli", std::move(arguments), options, shellSetUp);
}

} // namespace pitwright
