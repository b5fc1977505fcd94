#include "app/arguments/pit_arguments.h"
#include "app/arguments/setting_flags.h"
#include "app/arguments/study_arguments.h"
#include "core/support/failure.h"
#include "core/support/runtime.h"
#include "core/support/text.h"
#include "ui/viewport/opengl_support.h"
#include "ui/viewport/viewport.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QLocale>

#include <clocale>
#include <cstdio>

namespace pitwright {
namespace {

struct Request {
    StudyArguments study;
    std::filesystem::path screenshot;
    int threads = 0;
};

ExitStatus fail(const std::string& message, ExitStatus status = badInputOrOutput) {
    std::fprintf(stderr, "error: %s\n", inFlags(message).c_str());
    return status;
}

/// Qt aborts when it cannot reach a display. This makes that an ordinary failure.
void explainFatalMessages(QtMsgType type, const QMessageLogContext& /*context*/,
                          const QString& text) {
    if (type == QtFatalMsg) {
        std::_Exit(fail("the window cannot be shown: it needs a working display, and pitwright-cli "
                        "needs none. Qt says: " +
                        text.section('\n', 0, 0).toStdString()));
    }
    // We keep nothing in the run-time folder, so Qt's advice about it is noise.
    if (!text.contains("XDG_RUNTIME_DIR")) {
        std::fprintf(stderr, "%s\n", qUtf8Printable(text));
    }
}

ExitStatus saveScreenshot(MainWindow& window, const std::filesystem::path& target) {
    const Document& document = window.document();
    if (!document.results().pit().failure().isEmpty()) {
        return fail(document.results().pit().failure().toStdString());
    }
    try {
        writePicture(window.grab().toImage(), target, document);
    } catch (const Error& error) {
        return fail(error.what());
    }
    return done;
}

/// Saves the window's picture once it has settled, and ends the program.
void arrangeScreenshot(MainWindow& window, const Request& request) {
    window.files().setAsksQuestions(false);
    QObject::connect(&window.document(), &Document::openFailed, &window,
                     [&window](const Project&, const Error& error) {
                         QObject::disconnect(&window, &MainWindow::settled, nullptr, nullptr);
                         QApplication::exit(fail(error.what(), statusFor(error)));
                     });
    const auto shoot = [&] {
        // It is also settled for a moment between reading and solving.
        if (window.isSettled()) {
            QApplication::exit(saveScreenshot(window, request.screenshot));
        }
    };
    QObject::connect(&window, &MainWindow::settled, &window, shoot, Qt::QueuedConnection);
    QMetaObject::invokeMethod(&window, shoot, Qt::QueuedConnection);
}

int run(int argc, char** argv) {
    Request request;
    CommandLine commandLine("pitwright", "Exact, live open-pit optimisation",
                            "pitwright sample_deposits/porphyry.pitwright --slope 42");
    const Arguments arguments = commandLine.arguments();
    arguments.option("--screenshot", "FILE.png", "Solve, save the window's picture, and exit",
                     [&](const std::string& text) {
                         if (!lowerCase(text).ends_with(".png")) {
                             throw Error::badSetting("the picture's name must end in .png");
                         }
                         request.screenshot = text;
                     });
    declareThreads(arguments, request.threads);
    request.study.declareInput(arguments, Arguments::Need::optional);
    request.study.declareSlopes(arguments);
    request.study.declareLimits(arguments);
    if (const auto status = commandLine.parse(argc, argv)) {
        return *status;
    }

    const auto project =
        request.study.hasInput() ? std::optional(request.study.project()) : std::nullopt;
    const ThreadLimit limit(request.threads);
    qInstallMessageHandler(explainFatalMessages);
    prepareOpenGl();
    int programNameOnly = 1;
    const QApplication application(programNameOnly, argv);
    QApplication::setOrganizationName("Pitwright");
    QApplication::setApplicationName("Pitwright");
    QApplication::setDesktopFileName("pitwright");
    // Qt takes on the user's locale, but files, expressions and fields all have a decimal point.
    std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): no work has started.
    QLocale::setDefault(QLocale::c());
    MainWindow window;
    if (const QString& problem = window.viewport().problem(); !problem.isEmpty()) {
        std::fprintf(stderr, "warning: The 3D view is not available. %s\n",
                     qUtf8Printable(problem));
    }
    if (!request.screenshot.empty()) {
        arrangeScreenshot(window, request);
    }
    window.show();
    if (project) {
        window.files().open(*project);
    }
    return QApplication::exec();
}

} // namespace
} // namespace pitwright

int main(int argc, char** argv) {
    try {
        return pitwright::run(argc, argv);
    } catch (const std::exception& failure) {
        const pitwright::Error error = pitwright::asError(failure);
        return pitwright::fail(error.what(), pitwright::statusFor(error));
    }
}
