// Opens a model in the window, steps its slope (or its first zone's) by one degree at a time, and
// prints as JSON the median seconds until each step's geometry is ready, and to draw a frame. See
// live_tuning.py.

#include "app/arguments/study_arguments.h"
#include "core/support/stopwatch.h"
#include "ui/viewport/opengl_support.h"
#include "ui/viewport/viewport.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QOpenGLWidget>
#include <QThread>
#include <fmt/format.h>

using namespace pitwright;

namespace {

double medianSeconds(std::vector<double> seconds) {
    std::ranges::sort(seconds);
    return seconds.at(seconds.size() / 2);
}

void timeSteps(const Project& project) {
    MainWindow window;
    window.files().setAsksQuestions(false);
    window.show();
    const auto settle = [&] {
        do {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        } while (!window.isSettled());
        QApplication::processEvents();
    };
    window.document().open(project);
    settle();
    auto& canvas = *window.findChild<QOpenGLWidget*>();
    std::vector<double> frames;
    for (int frame = 0; frame < 11; ++frame) {
        const Stopwatch drawing;
        canvas.grabFramebuffer();
        frames.push_back(drawing.seconds());
    }
    // Software drawing would take both cores from the solver, as a graphics card does not.
    window.setUpdatesEnabled(false);
    std::vector<double> previews;
    std::vector<double> proofs;
    Stopwatch stopwatch;
    QObject::connect(&window.viewport(), &Viewport::sceneChanged, &window, [&] {
        (window.viewport().scene().excavation->isPreview() ? previews : proofs)
            .push_back(stopwatch.seconds());
    });
    const Slopes& first = project.scenario().slopes;
    const Rosette start =
        first.zones.empty() ? first.rosette.value_or(Rosette()) : first.zones.front().rosette;
    for (const double change : {-1, -2, -3, 0, 1, 2}) {
        QThread::msleep(250); // As after a pause, with the threads asleep.
        stopwatch.lap();
        window.document().change("Slope", [&](Scenario& scenario) {
            const Rosette changed = start.withFlattest(start.flattest() + Degrees{change});
            if (scenario.slopes.zones.empty()) {
                scenario.slopes.rosette = changed;
            } else {
                scenario.slopes.zones.front().rosette = changed;
            }
        });
        settle();
        proofs.resize(previews.size()); // The return to the start may come from the cache.
    }
    fmt::print(R"({{"preview": {}, "proven": {}, "frame": {}}})"
               "\n",
               medianSeconds(previews), medianSeconds(proofs), medianSeconds(frames));
}

} // namespace

int main(int argc, char** argv) try {
    CommandLine commandLine("live_tuning_benchmark", "Times live slope tuning",
                            "see live_tuning.py");
    StudyArguments study;
    study.declareInput(commandLine.arguments(), Arguments::Need::required);
    study.declareSlopes(commandLine.arguments());
    if (const auto status = commandLine.parse(argc, argv)) {
        return *status;
    }
    prepareOpenGl();
    const QApplication application(argc, argv);
    timeSteps(study.project());
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
