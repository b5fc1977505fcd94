// Opens a model in the window, steps its slope (or its first zone's) by one degree at a time, and
// prints as JSON the median seconds until each step's geometry is ready, and to draw a frame in
// motion and at rest. See live_tuning.py.

#include "app/arguments/study_arguments.h"
#include "core/support/stopwatch.h"
#include "ui/viewport/opengl_support.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QApplication>
#include <QKeyEvent>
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
    window.findChild<QAction*>("slopesCommand")->trigger();
    settle();
    auto& canvas = *window.findChild<QOpenGLWidget*>();
    const auto timeFrames = [&](bool isTurning) {
        std::vector<double> frames;
        for (int frame = 0; frame < 11; ++frame) {
            if (isTurning) {
                QKeyEvent turn(QEvent::KeyPress, frame % 2 == 0 ? Qt::Key_Left : Qt::Key_Right, {});
                QApplication::sendEvent(&canvas, &turn);
            }
            const Stopwatch drawing;
            canvas.grabFramebuffer();
            frames.push_back(drawing.seconds());
        }
        return medianSeconds(frames);
    };
    const double stillFrame = timeFrames(false);
    const double frame = timeFrames(true);
    // Software drawing would take both cores from the solver, as a graphics card does not.
    window.setUpdatesEnabled(false);
    std::vector<double> previews;
    std::vector<double> proofs;
    Stopwatch stopwatch;
    std::shared_ptr<const Terrain> drawn = window.scene().scene().terrain;
    QObject::connect(&window.scene(), &LiveScene::changed, &window, [&] {
        const auto& terrain = window.scene().scene().terrain;
        if (std::exchange(drawn, terrain) != terrain) {
            (terrain->excavation->isPreview() ? previews : proofs).push_back(stopwatch.seconds());
        }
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
    fmt::print(R"({{"preview": {}, "proven": {}, "frame": {}, "still_frame": {}}})"
               "\n",
               medianSeconds(previews), medianSeconds(proofs), frame, stillFrame);
}

} // namespace

int main(int argc, char** argv) try {
    CommandLine commandLine("live_tuning_benchmark", "Times live slope tuning",
                            "see live_tuning.py");
    StudyArguments study;
    study.declareInput(commandLine.arguments(), Arguments::Need::required);
    study.declareSlopes(commandLine.arguments());
    study.declareLimits(commandLine.arguments());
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
