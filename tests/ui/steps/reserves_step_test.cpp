#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"

#include <QTextBrowser>

using namespace pitwright;

class ReservesStepTest : public QObject {
    Q_OBJECT

    const std::string study_ = inSource("sample_deposits/porphyry-study.pitwright");

    static std::string sheet(WindowDriver& driver, const char* name) {
        return driver.reach<QTextBrowser>(name).toPlainText().toStdString();
    }

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void choosingClassesTurnsAnInventoryIntoReserves() {
        WindowDriver driver("porphyry", "reserves");
        VERIFY_HAS(sheet(driver, "statement"), "Mineral inventory");
        driver.choose("classes.column", "class");
        QCOMPARE(driver.figure("value"),
                 valueByCli("--set classes.column=class --set classes.measured=Measured --set "
                            "classes.indicated=Indicated"));
        QCOMPARE(driver.text("status"), "Proven optimal");
        VERIFY_HAS(sheet(driver, "statement"), "Proved and Probable");
        driver.type("classes.inferred", "3");
        QCOMPARE(driver.window.document().doubts().at(0).kind, Doubt::Kind::unmappedClass);
    }

    void aFrozenPitKeepsItsShapeAndIsTheHeadline() {
        const Scratch scratch;
        WindowDriver driver("porphyry-study", "shells");
        driver.type("shells.pushbacks", "0.5, 0.8");
        driver.goTo("reserves");
        const double blocks = driver.figure("blocks");
        driver.click("freezePit");
        driver.goTo("economics");
        driver.type("economics.products.#1.price", "3");
        VERIFY_HAS(driver.text("headlineCaption"), "the frozen pit, in 2 phases");
        driver.goTo("export");
        QCOMPARE(driver.text("shownTitle"), "Frozen pit");
        QCOMPARE(driver.figure("blocks"), blocks);
        driver.saveAs(scratch / "frozen.pitwright");
        QCOMPARE(
            driver.figure("value"),
            std::round(
                runCli({"evaluate", scratch / "frozen.pitwright", "--json"}).number("/value")));
        driver.goTo("reserves");
        driver.raise("Phases");
        VERIFY_HAS(sheet(driver, "phases"), "Left in the ground");
        driver.click("fixed_pit.set_aside");
        QCOMPARE_LT(driver.figure("blocks"), blocks);
    }

    void aDesignIsValuedAndOneThatMissesIsExplained() {
        const Scratch scratch;
        runCli({"optimize", study_, "--slope", "40", "--surface", scratch / "<b>.dxf"});
        WindowDriver driver("porphyry-study", "reserves");
        driver.click("addDesign");
        driver.chooseFile(scratch / "<b>.dxf");
        driver.settle();
        QCOMPARE(driver.figure("value"),
                 std::round(runCli({"evaluate", study_, "--json", "--design", scratch / "<b>.dxf"})
                                .number("/value")));
        VERIFY_HAS(sheet(driver, "statement"), "Designed pit: <b>.");
        driver.click("addDesign");
        driver.chooseFile(scratch.write("far.obj", "v 1 1 9\nv 90 1 9\nv 1 90 9\nf 1 2 3\n"));
        driver.settle();
        VERIFY_HAS(driver.text("status"), "the surface misses the model");
        QVERIFY(!driver.window.document().canExport());
    }

    void theWidePagesAgreeWithTheCommandLine() {
        const Scratch scratch;
        WindowDriver driver("porphyry-study", "reserves");
        driver.raise("Grade and Tonnage");
        driver.type("inventory.cutoffs", "0.5");
        VERIFY_HAS(driver.table("gradeTonnage"),
                   grouped(runCli({"inspect", study_, "--json"}, "--cutoffs 0.5")
                               .number("/grade_tonnage/0/tonnes")));
        driver.raise("Change in Reserves");
        driver.click("keepAsEarlierStudy");
        driver.chooseFile(scratch / "earlier.pitwright");
        driver.goTo("economics");
        driver.type("economics.products.#1.price", "3");
        driver.goTo("reserves");
        driver.raise("Change in Reserves");
        VERIFY_HAS(driver.table("changeTable"),
                   "Prices|" + grouped(runCli({"reconcile", study_, "--json"},
                                              "--set economics.products.Cu.price=3")
                                           .number("/changes/3/feed_tonnes")));
    }

    void theCashFlowFollowsItsFields() {
        const Scratch scratch;
        WindowDriver driver("porphyry-study");
        driver.window.document().change(
            "Haste", [](Scenario& scenario) { scenario.schedule.timeLimit = 0; });
        driver.goTo("schedule");
        driver.raise("Cash Flow");
        driver.type("finance.capital", "1,500M; 300M");
        const Outcome run = runCli({"schedule", study_, "--json"},
                                   "--kind pushbacks --time-limit 0 --capital 1500e6,300e6");
        VERIFY_HAS(driver.text("cashFlowSummary"),
                   "IRR: " + grouped(run.number("/finance/irr_percent"), 2));
        driver.click("exportCashFlow");
        driver.chooseFile(scratch / "cash.xlsx");
        driver.settle();
        QCOMPARE(scratch.names(), std::vector<std::string>{"cash.xlsx"});
        driver.type("finance.capital", "0");
        VERIFY_HAS(driver.text("cashFlowOutcome"), "The cash flow has no IRR");

        driver.raise("Sensitivity");
        driver.type("sensitivity.steps", "-5");
        const double value =
            runCli({"optimize", study_, "--json"}, "--slope 42.75").number("/value");
        VERIFY_HAS(driver.table("sensitivityTable"), grouped(value));
    }
};

QTEST_MAIN(ReservesStepTest)
#include "reserves_step_test.moc"
