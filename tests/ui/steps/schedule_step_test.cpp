#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/number_text.h"

#include <QAbstractButton>
#include <QAction>
#include <QLabel>
#include <QSlider>
#include <QTableWidget>

using namespace pitwright;

namespace {

/// With a schedule that takes no time to improve.
void openUnderSchedule(WindowDriver& driver, const QString& page) {
    driver.find<QAction>("scheduleCommand").trigger();
    driver.type("schedule.time_limit", "0");
    driver.raise(page);
}

} // namespace

class ScheduleStepTest : public QObject {
    Q_OBJECT

    const std::string porphyry_ = inSource("sample_deposits/porphyry.pitwright");

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void theTimeSliderShowsAndExportsEachPeriod() {
        const Scratch scratch;
        WindowDriver driver("porphyry");
        const double ultimate = driver.figure("value");
        openUnderSchedule(driver, "Production");

        const Outcome run =
            runCli({"schedule", porphyry_, "--json", "--outlines", scratch / "cli.dxf"},
                   "--time-limit 0 --kind pushbacks --each-period --outline-least-area 1600 "
                   "--outline-ends-at-ground");
        for (const char* key : {"/pushback_npv", "/block_npv", "/upper_bound"}) {
            VERIFY_HAS(driver.text("scheduleValues"), briefNumber(run.number(key)).toStdString());
        }
        QCOMPARE(driver.text("headline"),
                 briefMoney(run.number("/pushback_npv"), "USD").toStdString());
        const double gap = 100 * (1 - run.number("/pushback_npv") / run.number("/upper_bound"));
        QCOMPARE(driver.text("headlineCaption"), "NPV at 10%, with period 0 undiscounted. It is " +
                                                     fullNumber(gap, 1).toStdString() +
                                                     "% under the bound");
        driver.choose("schedulePage", "By pushback and bench");
        VERIFY_HAS(
            driver.table("benchTable"),
            fullNumber(driver.window.document().shown()->reserves().total.oreTonnes).toStdString());
        driver.choose("schedulePage", "Charts");
        const QImage last = driver.picture();
        auto& slider = driver.find<QSlider>("timeSlider");
        auto& chart = driver.find<QWidget>("scheduleChart");
        QTest::mouseClick(&chart, Qt::LeftButton, {}, {60, 60}); // The first bar of tonnes.
        QCOMPARE(slider.value(), 0);
        QTest::mouseClick(&chart, Qt::LeftButton, {},
                          {chart.width() - 10, 60}); // The last of cash.
        QCOMPARE(slider.value(), slider.maximum());
        slider.setValue(1);
        driver.settle();
        VERIFY_NEAR(driver.figure("value"),
                    run.number("/periods/0/cash") + run.number("/periods/1/cash"), 1);
        VERIFY_HAS(driver.text("status"), "period 1");
        QCOMPARE_NE(driver.picture(), last);

        driver.goTo("export");
        driver.choose("subject", "End of period 1");
        driver.click("exportInStages");
        driver.exportTo(scratch / "");
        QCOMPARE_EQ(bytesOf(scratch / "porphyry-period-1-outlines-3.dxf"),
                    bytesOf(scratch / "cli-3.dxf"));

        driver.goTo("schedule");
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
        openUnderSchedule(driver, "Development");
        QVERIFY(driver.window.viewport().isVisible());
        QVERIFY(driver.find<QWidget>("headline").isVisible());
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
        driver.settle();
        VERIFY_HAS(driver.text("pageProblems"), "is not a number. It is still 6.");
        tasks.item(0, 4)->setText("5");
        driver.settle();
        VERIFY_HAS(driver.text("developmentOutcome"), "cycle");
        driver.trigger("undo");
        tasks.setCurrentCell(2, 0);
        driver.click("removeTask");
        QCOMPARE(tasks.item(3, 4)->text(), "2; Permits");
        driver.goTo("pit");
        QCOMPARE_GT(driver.window.viewport().width(), 700);
    }

    void haulsFollowTheDumps() {
        WindowDriver driver("porphyry");
        openUnderSchedule(driver, "Haulage");
        driver.choose("hauledPit", "Ultimate pit");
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

    void eachWarningIsSaidOnceAndThePrintedChartHasNoBand() {
        const Scratch scratch;
        WindowDriver driver("vein");
        driver.window.document().change("Unlimited", [](Scenario& scenario) {
            scenario.shells.capacity = {};
            scenario.limits.lowestElevation = 370;
            scenario.slopes.zones.push_back({.name = "Empty", .lowest = 9000});
        });
        openUnderSchedule(driver, "Production");
        const std::vector<std::string>& warnings = driver.window.document().shown()->warnings;
        QVERIFY(!warnings.empty());
        VERIFY_HAS(driver.text("status"), "Within every limit");
        VERIFY_HAS(driver.text("status"), "1 doubt to check");
        QCOMPARE_EQ(driver.text("status").find("ptimal"), std::string::npos);
        QString inView;
        for (const QLabel* label : driver.window.findChildren<QLabel*>()) {
            inView += label->isVisible() ? label->text() : "";
        }
        for (const std::string& warning : warnings) {
            QCOMPARE(inView.count(inWindowWords(toQString(warning))), 1);
        }

        // The band follows the period that is picked, so a printed chart that had it would differ.
        std::vector<QString> charts;
        for (const int period : {0, 2}) {
            driver.goTo("schedule");
            driver.find<QSlider>("timeSlider").setValue(period);
            driver.settle();
            driver.goTo("export");
            driver.choose("subject", QString("End of period %1").arg(period));
            driver.find<QAbstractButton>("exportReport").setChecked(true);
            driver.exportTo(scratch / "");
            const QString report = toQString(
                bytesOf(scratch / ("vein-period-" + std::to_string(period) + "-report.html")));
            const qsizetype inChart = report.indexOf("Tonnes mined");
            QCOMPARE_GT(inChart, 0);
            charts.push_back(
                report.mid(report.lastIndexOf("<svg", inChart)).section("</svg>", 0, 0));
        }
        QCOMPARE(charts[0], charts[1]);
    }
};

QTEST_MAIN(ScheduleStepTest)
#include "schedule_step_test.moc"
