#include "tests/support/program.h"

#include "core/support/text.h"

#include <QProcess>
#include <nlohmann/json.hpp>

namespace pitwright {

nlohmann::json Outcome::json() const {
    return nlohmann::json::parse(output);
}

double Outcome::number(const std::string& pointer) const {
    if (output.empty()) {
        qWarning("%s", errors.c_str());
        return NAN;
    }
    return json().at(nlohmann::json::json_pointer(pointer));
}

Outcome runProgram(const std::string& program, std::vector<std::string> arguments,
                   const std::string& options, const std::string& shellSetUp) {
    for (const std::string_view option : split(options, ' ')) {
        if (!option.empty()) {
            arguments.emplace_back(option);
        }
    }
    QStringList words{"-c", QString::fromStdString(shellSetUp + "\nexec \"$0\" \"$@\""),
                      QString::fromStdString(PITWRIGHT_PROGRAMS "/" + program)};
    for (const std::string& argument : arguments) {
        words << QString::fromStdString(argument);
    }
    QProcess process;
    process.start("/bin/sh", words);
    process.closeWriteChannel();
    const bool exited =
        process.waitForFinished(200'000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

} // namespace pitwright
