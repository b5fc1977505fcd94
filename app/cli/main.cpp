#include "app/arguments/pit_arguments.h"
#include "app/arguments/setting_flags.h"
#include "app/cli/command.h"
#include "app/cli/progress_bar.h"
#include "core/support/failure.h"
#include "core/support/interruption.h"
#include "core/support/runtime.h"

#include <algorithm>
#include <csignal>
#include <map>

namespace pitwright {
namespace {

ProgressBar bar;
Progress runProgress([](std::string_view stage, double fraction) { bar.show(stage, fraction); });
volatile std::sig_atomic_t caughtSignal = 0;

/// The first signal lets the work stop and remove its drafts. A second one ends it at once,
/// unless it is a hang-up: a closing terminal sends two.
void cancelOnSignal(int signal) {
    caughtSignal = signal;
    runProgress.cancel();
    if (signal == SIGINT || signal == SIGTERM) {
        std::signal(signal, SIG_DFL);
    }
}

int fail(const char* message, int status) {
    bar.clear();
    std::fprintf(stderr, "error: %s\n", message);
    return status;
}

int run(int argc, const char* const* argv) {
    CommandLine commandLine("pitwright-cli", "Exact open-pit optimisation",
                            optimizeCommand().example);
    bool asJson = false;
    int threads = 0;
    const auto declareCommonOptions = [&](const Arguments& arguments) {
        arguments.flag("--json", "Print one JSON object, and nothing else", [&] { asJson = true; });
        declareThreads(arguments, threads);
    };
    declareCommonOptions(commandLine.arguments());
    std::map<std::string, Command::Run> runs;
    for (const Command& command :
         {optimizeCommand(), shellsCommand(), designCommand(), scheduleCommand(), evaluateCommand(),
          statementCommand(), reconcileCommand(), sensitivityCommand(), haulCommand(),
          inspectCommand(), solveCommand(), tasksCommand(), generateCommand()}) {
        const Arguments arguments =
            commandLine.addCommand(command.name, command.summary, command.example);
        // Declaring every command's options would be a twentieth of a small model's run.
        if (std::find(argv, argv + argc, std::string_view(command.name)) != argv + argc) {
            declareCommonOptions(arguments);
            runs[command.name] = command.declare(arguments);
        }
    }
    if (const auto status = commandLine.parse(argc, argv)) {
        return *status;
    }

    std::signal(SIGINT, cancelOnSignal);
    std::signal(SIGTERM, cancelOnSignal);
#ifdef SIGHUP
    // Under nohup it is ignored, and must stay so.
    if (std::signal(SIGHUP, cancelOnSignal) == SIG_IGN) {
        std::signal(SIGHUP, SIG_IGN);
    }
#endif
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // So that a write past a size limit fails like any other.
#endif
    const ThreadLimit limit(threads);
    const ProgressScope scope(runProgress);
    std::optional<Report> report;
    try {
        report = runs.at(commandLine.command())(runProgress);
    } catch (const Interrupted&) {
        report.reset();
    }
    if (!report) {
        return fail("cancelled", 128 + caughtSignal);
    }
    bar.clear();
    report->print(asJson);
    return report->status;
}

} // namespace
} // namespace pitwright

int main(int argc, char** argv) {
    using namespace pitwright;
    startHeapInHugePages();
    try {
        return run(argc, argv);
    } catch (const std::exception& failure) {
        const Error error = asError(failure);
        return fail(inFlags(error.what()).c_str(), statusFor(error));
    }
}
