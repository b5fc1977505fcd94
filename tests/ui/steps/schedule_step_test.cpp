#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"
#include "ui/widgets/number_text.h"

#include <QDockWidget>
#include <QLineEdit>
#include <QSlider>
#include <QTableWidget>
#include <QToolTip>

using namespace pitwright;

class PlansWindowTest : public QObject {
    Q_OBJECT

    const std::string porphyry_ = inSource("sample_deposits/porphyry.pitwright");

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void theTimeSliderShowsAndExportsEachPeriod() {
        const Scratch scratch;
        WindowDriver driver("porphyry");
        const double ultimate = driver.figure("value");
        driver.raise("Shells");
        driver.type("schedule.time_limit", "0");
        driver.trigger("shells");
        driver.trigger("schedule");

        const Outcome run =
            runCli({"schedule", porphyry_, "--json", "--outlines", scratch / "cli.dxf"},
                   "--time-limit 0 --kind pushbacks --each-period");
        for (const char* key : {"/pushback_npv", "/block_npv", "/upper_bound"}) {
            VERIFY_HAS(driver.text("scheduleValues"), briefNumber(run.number(key)).toStdString());
        }
        const QImage last = driver.picture();
        auto& slider = driver.find<QSlider>("timeSlider");
        slider.setValue(1);
        driver.settle();
        VERIFY_NEAR(driver.figure("value"),
                    run.number("/periods/0/cash") + run.number("/periods/1/cash"), 1);
        VERIFY_HAS(driver.text("status"), "period 1");
        QCOMPARE_NE(driver.picture(), last);

        driver.trigger("export");
        driver.find<QLineEdit>("exportFolder").setText(QString::fromStdString(scratch / ""));
        driver.choose(
            "exportSubject",
            "Pushback schedule, to the end of period 1; outlines and surface of each period");
        driver.click("startExport");
        QCOMPARE_EQ(bytesOf(scratch / "porphyry-outlines-3.dxf"), bytesOf(scratch / "cli-3.dxf"));

        slider.setValue(slider.maximum() - 1);
        driver.click("playSchedule");
        WindowDriver::waitUntil([&] { return slider.value() == slider.maximum(); });
        driver.type("shells.mining_limit", "1");
        VERIFY_HAS(driver.window.document().results().schedule().failure().toStdString(),
                   "limits are in tonnes");
        QCOMPARE(driver.figure("value"), ultimate);
        QCOMPARE(driver.text("scheduleValues"), "");
        VERIFY_HAS(driver.text("status"), "This is the ultimate pit. There is no schedule: ");
    }

    void tasksAreImportedEditedAndHurried() {
        WindowDriver driver("vein");
        driver.trigger("developmentPage");
        QVERIFY(driver.find<QDockWidget>("Slopes").isHidden());
        driver.click("importTasks");
        driver.chooseFile(inSource("docs/examples/tasks.csv"));
        WindowDriver::waitUntil([&] { return !driver.scenario().development.tasks.empty(); });
        driver.find<QSlider>("deadlineSlider").setValue(13);
        driver.settle();
        QCOMPARE(driver.text("developmentOutcome"),
                 "Finishes at 13, which is 4 sooner than normal, for 13 more.");

        auto& tasks = driver.find<QTableWidget>("development.tasks");
        tasks.item(0, 0)->setText("Permits");
        QCOMPARE(tasks.item(2, 4)->text(), "Permits");
        tasks.item(0, 2)->setText("soon");
        QCOMPARE(tasks.item(0, 2)->text(), "6");
        driver.settle();
        VERIFY_HAS(QToolTip::text().toStdString(), "is not a number");
        tasks.item(0, 4)->setText("5");
        driver.settle();
        VERIFY_HAS(driver.text("developmentOutcome"), "cycle");
        driver.trigger("undo");
        tasks.setCurrentCell(2, 0);
        driver.click("removeTask");
        QCOMPARE(tasks.item(3, 4)->text(), "2; Permits");
        driver.trigger("pitPage");
        QVERIFY(!driver.find<QDockWidget>("Slopes").isHidden());
    }

    void haulsFollowTheDumps() {
        WindowDriver driver("porphyry");
        driver.trigger("haulagePage");
        const Outcome run = runCli({"haul", porphyry_, "--json"});
        VERIFY_HAS(driver.text("haulageOutcome"), fullNumber(run.number("/cost")).toStdString());
        auto& dumps = driver.find<QTableWidget>("haulage.dumps");
        for (int row = 0; row < dumps.rowCount(); ++row) {
            dumps.item(row, 4)->setText(row == 0 ? "1e6" : "0");
        }
        driver.settle();
        VERIFY_HAS(driver.text("haulageOutcome"),
                   fullNumber(run.number("/tonnes") - 1e6).toStdString() + " short");
        driver.click("addDump");
        driver.click("addDump");
        VERIFY_HAS(driver.table("hauls"), "Dump 4");
    }
};

QTEST_MAIN(PlansWindowTest)
#include "plans_window_test.moc"
