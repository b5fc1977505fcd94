#pragma once

#include "app/arguments/command_line.h"
#include "app/cli/report.h"
#include "core/support/progress.h"

namespace pitwright {

struct Command {
    /// Empty if cancelled.
    using Run = std::function<std::optional<Report>(const Progress&)>;

    std::string name;
    std::string summary;
    std::string example;

    /// Declares the command's options, and returns what runs once they are parsed.
    Run (*declare)(const Arguments&);
};

Command optimizeCommand();
Command shellsCommand();
Command designCommand();
Command scheduleCommand();
Command evaluateCommand();
Command statementCommand();
Command reconcileCommand();
Command sensitivityCommand();
Command haulCommand();
Command inspectCommand();
Command solveCommand();
Command tasksCommand();
Command generateCommand();

} // namespace pitwright
