#include "core/project/study/drawn_designs.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"
#include "ui/viewport/exit_handle.h"
#include "ui/viewport/viewport.h"

#include <QTextBrowser>

using namespace pitwright;

class DesignStepTest : public QObject {
    Q_OBJECT

    static std::string sheet(WindowDriver& driver, const char* name) {
        return driver.reach<QTextBrowser>(name).toPlainText().toStdString();
    }

    static void designTheVein(WindowDriver& driver) {
        driver.type("design.bench_height", "10");
        driver.type("design.berm_width", "4");
        driver.type("design.ramp_width", "15");
        driver.click("design.on");
    }

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void aDesignFollowsItsExitAndIsTheCommandLines() {
        const Scratch scratch;
        WindowDriver driver("vein", "design");
        QCOMPARE(driver.text("shownTitle"), "Ultimate pit");
        QVERIFY(!driver.window.viewport().exitHandle().pixel());
        designTheVein(driver);
        QCOMPARE(driver.text("status"), "Designed, and every check holds");
        VERIFY_HAS(driver.standing("design"), "% kept");
        VERIFY_HAS(sheet(driver, "designChecks"), "Inter-ramp angle");

        driver.trigger("plan");
        auto& canvas = driver.find<QWidget>("scene");
        const QPoint exit =
            driver.window.viewport().exitHandle().pixel().value_or(QPointF()).toPoint();
        const int stepsOfUndo = driver.window.document().undoStack().count();
        driver.drag(canvas, exit, {canvas.width() / 2 - 90, canvas.height() / 2}, 2);
        QCOMPARE(driver.window.document().undoStack().count(), stepsOfUndo + 1);
        const double pinned = driver.scenario().design.exitAzimuth.value_or(0);
        VERIFY_NEAR(pinned, 270, 30);
        const Excavation& shown = *driver.window.document().shown();
        VERIFY_NEAR(designOf(shown, shown.pit)->ramps.at(0).exitAzimuth.value_or(Degrees{}).value,
                    pinned, 8);

        driver.saveAs(scratch / "vein.pitwright");
        const Outcome run =
            runCli({"design", scratch / "vein.pitwright", "--json", "--outline-lines",
                    "toe,ramp_edge,ramp_centre", "--outline-least-area", "400", "--outlines",
                    scratch / "cli.dxf"});
        QCOMPARE(driver.figure("value"), std::round(run.number("/value")));
        driver.exportTo(scratch / "");
        QCOMPARE(driver.text("shownTitle"), "Design");
        QCOMPARE(bytesOf(scratch / "vein-design-outlines.dxf"), bytesOf(scratch / "cli.dxf"));
    }

    void whatCannotBeDesignedIsExplained() {
        WindowDriver driver("vein", "design");
        driver.type("design.face_angle", "40");
        designTheVein(driver);
        VERIFY_HAS(driver.text("status"), "This is the ultimate pit. There is no design");
        VERIFY_HAS(sheet(driver, "designChecks"), "flatter than the overall slope");
        driver.click("stopDesign");
        QCOMPARE(driver.text("status"), "Proven optimal");
    }
};

QTEST_MAIN(DesignStepTest)
#include "design_step_test.moc"
