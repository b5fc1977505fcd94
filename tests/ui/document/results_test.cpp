#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"

#include <QAbstractButton>
#include <QAction>
#include <QSlider>

#include <fmt/format.h>

using namespace pitwright;

/// Says which stages have been computed since it was last asked.
class WorkLog {
public:
    explicit WorkLog(WindowDriver& driver) : stages_(driver.window.document().stages()) {
        sinceLast();
    }

    std::string sinceLast() {
        std::vector<std::string> done;
        note<DepositKey>("values", done);
        note<PitKey>("pit", done);
        note<ShellsKey>("shells", done);
        note<ShellStudyKey>("study", done);
        note<ScheduleKey>("schedule", done);
        return fmt::format("{}", fmt::join(done, ", "));
    }

private:
    template <class Key>
    void note(const std::string& name, std::vector<std::string>& done) {
        const std::size_t times = stages_->timesComputed<Key>();
        done.insert(done.end(), times - times_[name], name);
        times_[name] = times;
    }

    std::shared_ptr<Stages> stages_;
    std::map<std::string, std::size_t> times_;
};

namespace {

void askForQuickPlans(WindowDriver& driver) {
    driver.window.document().change("Quick", [](Scenario& scenario) {
        scenario.limits.lowestElevation = 370;
        scenario.shells.factors = "0.5:1.1:0.1";
        scenario.schedule.timeLimit = 0;
    });
    driver.settle();
}

} // namespace

class ResultsTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void aSettingRecomputesOnlyWhatReadsIt() {
        WindowDriver driver("vein");
        askForQuickPlans(driver);
        WorkLog log(driver);
        // Both ask for the same shells at once, and one waits for the other.
        driver.find<QAction>("shellsCommand").trigger();
        driver.goTo("schedule");
        QCOMPARE(log.sinceLast(), "shells, study, schedule");

        // Each is looked at again, since what is out of sight is left stale.
        const auto workAfter = [&](const char* step, const char* field, const char* text) {
            driver.goTo(step);
            driver.type(field, text);
            driver.goTo("shells");
            driver.goTo("schedule");
            return log.sinceLast();
        };
        QCOMPARE(workAfter("shells", "shells.mining_width", "40"), "study");
        QCOMPARE(workAfter("schedule", "schedule.lead", "2"), "schedule");
        QCOMPARE(workAfter("schedule", "shells.discount_percent", "8"), "study, schedule");
        driver.raise("Haulage");
        driver.type("haulage.lift_cost", "0.004");
        driver.trigger("duplicateScenario");
        QCOMPARE(workAfter("economics", "finance.currency", "A$"), "");
        QCOMPARE(workAfter("shells", "shells.factors", "0.6, 0.8, 1"), "shells, study, schedule");
        QCOMPARE(workAfter("slopes", "slopeAngle", "44"), "pit, shells, study, schedule");
        QCOMPARE(workAfter("economics", "economics.mining_cost", "2.9"),
                 "values, pit, shells, study, schedule");

        driver.goTo("slopes");
        driver.type("slopeAngle", "43");
        QCOMPARE(log.sinceLast(), "pit");
        QCOMPARE(driver.standing("shells"), "Stale: Out of date");
        QCOMPARE(driver.standing("schedule"), "Stale: Out of date");
        driver.trigger("undo");
        QCOMPARE(driver.standing("shells"), "Done: 3 shells");
        VERIFY_HAS(driver.standing("schedule"), "Done: NPV");
    }

    void thePitAShellAndAPeriodAreCurrentAtOnce() {
        const Scratch scratch;
        const std::string vein = inSource("sample_deposits/vein.pitwright");
        // One thread, since the thread sanitizer cannot follow TBB's.
        const std::string pit =
            "--threads 1 --min-elevation 370 --outline-least-area 400 --outline-ends-at-ground";
        const std::string shells = pit + " --factors 0.5:1.1:0.1";
        runCli({"optimize", vein, "--outlines", scratch / "cli.dxf"}, pit);
        runCli({"shells", vein, "--outlines", scratch / "cli-shell-2.dxf"}, shells + " --shell 2");
        runCli({"schedule", vein, "--outlines", scratch / "cli-period-1.dxf"},
               shells + " --time-limit 0 --kind pushbacks --period 1");

        WindowDriver driver("vein");
        askForQuickPlans(driver);
        driver.goTo("shells");
        driver.find<QSlider>("shellSlider").setValue(1);
        driver.goTo("schedule");
        driver.find<QSlider>("timeSlider").setValue(1);
        driver.settle();
        WorkLog log(driver);
        driver.goTo("export");
        for (const auto& [subject, claim, name] :
             {std::tuple{"Ultimate pit", "Proven optimal", ""},
              {"Shell 2, at factor 0.6", "Shell 2, proven at factor 0.6", "-shell-2"},
              {"End of period 1", "Shown to the end of period 1", "-period-1"}}) {
            driver.choose("subject", subject);
            VERIFY_HAS(driver.text("status"), claim);
            driver.goTo("model");
            driver.exportTo(scratch / "");
            QCOMPARE(bytesOf(scratch / fmt::format("vein{}-outlines.dxf", name)),
                     bytesOf(scratch / fmt::format("cli{}.dxf", name)));
        }
        QCOMPARE(log.sinceLast(), "");
    }

    void thePitIsExportedWhileAScheduleIsStillSought() {
        WindowDriver driver("vein");
        Document& document = driver.window.document();
        driver.find<QAction>("scheduleCommand").trigger();
        QVERIFY(!document.canExport());
        driver.find<QAction>("export").trigger();
        QVERIFY(document.results().schedule().isBusy());
        QVERIFY(driver.find<QAbstractButton>("startExport").isEnabled());
        QCOMPARE(driver.text("shownTitle"), "Ultimate pit");
    }
};

QTEST_MAIN(ResultsTest)
#include "results_test.moc"
