#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"
#include "ui/widgets/qt_text.h"

#include <QAbstractButton>
#include <QAction>
#include <QLineEdit>
#include <QSlider>

#include <fmt/format.h>

using namespace pitwright;

namespace {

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

void askForQuickPlans(WindowDriver& driver) {
    driver.type("limits.min_elevation", "370");
    driver.type("shells.factors", "0.5:1.1:0.1");
    driver.type("schedule.time_limit", "0");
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
        driver.find<QAction>("shells").trigger();
        driver.trigger("schedule");
        QCOMPARE(log.sinceLast(), "shells, study, schedule");

        driver.type("shells.mining_width", "40");
        QCOMPARE(log.sinceLast(), "study");
        driver.type("schedule.lead", "2");
        QCOMPARE(log.sinceLast(), "schedule");
        driver.type("shells.discount_percent", "8");
        QCOMPARE(log.sinceLast(), "study, schedule");
        driver.type("haulage.lift_cost", "0.004");
        driver.trigger("duplicateScenario");
        QCOMPARE(log.sinceLast(), "");
        driver.type("shells.factors", "0.6, 0.8, 1");
        QCOMPARE(log.sinceLast(), "shells, study, schedule");
        driver.type("slopeAngle", "44");
        QCOMPARE(log.sinceLast(), "pit, shells, study, schedule");
        driver.type("economics.mining_cost", "2.9");
        QCOMPARE(log.sinceLast(), "values, pit, shells, study, schedule");

        driver.trigger("schedule");
        driver.trigger("schedule");
        QCOMPARE(log.sinceLast(), "");
    }

    void thePitAShellAndAPeriodAreCurrentAtOnce() {
        const Scratch scratch;
        const std::string vein = inSource("sample_deposits/vein.pitwright");
        // One thread, since the thread sanitizer cannot follow TBB's.
        const std::string pit = "--threads 1 --min-elevation 370";
        const std::string shells = pit + " --factors 0.5:1.1:0.1";
        runCli({"optimize", vein, "--outlines", scratch / "Ultimate pit.dxf"}, pit);
        runCli({"shells", vein, "--outlines", scratch / "Picked shell.dxf"}, shells + " --shell 2");
        runCli({"schedule", vein, "--outlines", scratch / "Picked period.dxf"},
               shells + " --time-limit 0 --kind pushbacks --period 1");

        WindowDriver driver("vein");
        askForQuickPlans(driver);
        driver.trigger("shells");
        driver.find<QSlider>("shellSlider").setValue(1);
        driver.trigger("schedule");
        driver.find<QSlider>("timeSlider").setValue(1);
        driver.settle();
        WorkLog log(driver);
        for (const auto& [subject, claim] : {std::pair{"Ultimate pit", "Proven optimal"},
                                             {"Picked shell", "Shell 2, proven at factor 0.6"},
                                             {"Picked period", "Mined by the end of period 1"}}) {
            driver.choose("subject", subject);
            VERIFY_HAS(driver.text("status"), claim);
            driver.trigger("export");
            driver.find<QLineEdit>("exportFolder").setText(nameOf(scratch / ""));
            driver.click("startExport");
            QCOMPARE(bytesOf(scratch / "vein-outlines.dxf"),
                     bytesOf(scratch / (std::string(subject) + ".dxf")));
        }
        QCOMPARE(log.sinceLast(), "");
    }

    void thePitIsExportedWhileAScheduleIsStillSought() {
        WindowDriver driver("vein");
        Document& document = driver.window.document();
        driver.find<QAction>("schedule").trigger();
        QVERIFY(!document.canExport());
        document.results().show(Results::Subject::pit);
        QVERIFY(document.results().schedule().isBusy());
        QVERIFY(driver.find<QAction>("export").isEnabled());
    }
};

QTEST_MAIN(ResultsTest)
#include "results_test.moc"
