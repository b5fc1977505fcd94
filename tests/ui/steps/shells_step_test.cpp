#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"

#include <QSlider>

using namespace pitwright;

class ShellsStepTest : public QObject {
    Q_OBJECT

    const std::string porphyry_ = inSource("sample_deposits/porphyry.pitwright");

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void aClickedBarIsShownAndExported() {
        const Scratch scratch;
        WindowDriver driver("porphyry");
        const double ultimate = driver.figure("value");
        driver.goTo("shells");
        QCOMPARE(driver.figure("value"), ultimate);
        driver.raise("Section");
        const QImage section = driver.picture("section");
        driver.raise("Pit by Pit");
        auto& chart = driver.find<QWidget>("pitByPitChart");
        QTest::mouseClick(&chart, Qt::LeftButton, {}, {chart.width() / 4, 60});
        driver.settle();
        const int shell = driver.find<QSlider>("shellSlider").value();
        QCOMPARE_GT(shell, 3);
        QCOMPARE_LT(shell, 20);
        driver.raise("Section");
        QCOMPARE_NE(driver.picture("section"), section);
        QCOMPARE(std::get<Excavation::OfShells>(driver.scene().terrain->excavation->origin).index,
                 std::size_t(shell));
        const Outcome run = runCli({"shells", porphyry_, "--json", "--outlines",
                                    scratch / "cli.dxf", "--shell", std::to_string(shell + 1)},
                                   "--outline-least-area 1600 --outline-ends-at-ground");
        QCOMPARE(driver.figure("value"),
                 std::round(run.number("/shells/" + std::to_string(shell) + "/value")));
        QCOMPARE(driver.standing("pit"), "Done: USD 7.61 B");
        const QString title = toQString(driver.text("shownTitle"));
        driver.goTo("export");
        QCOMPARE(driver.text("shownTitle"), "Ultimate pit");
        driver.choose("subject", title);
        driver.exportTo(scratch / "");
        QCOMPARE_EQ(
            bytesOf(scratch / ("porphyry-shell-" + std::to_string(shell + 1) + "-outlines.dxf")),
            bytesOf(scratch / "cli.dxf"));
        driver.goTo("pit");
        QCOMPARE(driver.figure("value"), ultimate);
    }

    void pushbacksAreChosenAtTheMinimumWidth() {
        WindowDriver driver("porphyry");
        driver.goTo("pit");
        const double ultimate = driver.figure("value");
        driver.type("limits.min_width", "60");
        QCOMPARE_LT(driver.figure("value"), ultimate);
        VERIFY_HAS(driver.text("status"), "of the best possible");
        QVERIFY(driver.window.document().canExport());
        driver.goTo("shells");
        driver.type("shells.factors", "0.5,1");
        driver.type("shells.advance_azimuth", "90");
        QCOMPARE(driver.standing("shells"), "Done: 3 pushbacks");
        VERIFY_HAS(driver.text("pushbackChoice"), "towards azimuth 90");
        QVERIFY(!driver.find<QWidget>("endsPushback").isEnabled());
    }

    void shellsFollowTheSettings() {
        WindowDriver driver("porphyry");
        driver.goTo("shells");
        const Stage<ShellStudyKey>& shells = driver.window.document().results().shells();
        const auto solved = shells.value()->study->solved;
        driver.click("suggestPushbacks");
        QCOMPARE(driver.scenario().shells.pushbacks.size(), 3U);
        driver.choose("wallColours", "Pushback");
        QCOMPARE(driver.scene().terrain->legend.categories.size(), 3U);
        QCOMPARE(driver.scene().otherRims->legend.categories.at(1).name, "Pushback 2");
        driver.type("shells.mining_width", "80");
        VERIFY_HAS(driver.text("warnings"), "is narrower than 80");
        QCOMPARE(shells.value()->study->solved.get(), solved.get());
        driver.find<QSlider>("slopeSlider").setValue(40);
        QVERIFY(!shells.value());
        QVERIFY(!driver.window.document().canExport());
        driver.settle();
        QCOMPARE(
            driver.figure("value"),
            std::round(runCli({"optimize", porphyry_, "--json", "--slope=40"}).number("/value")));
        VERIFY_HAS(driver.text("status"), "Shell 36");

        driver.window.document().close();
        driver.click("iron");
        QCOMPARE(driver.text("status"), "Proven optimal");
    }
};

QTEST_MAIN(ShellsStepTest)
#include "shells_step_test.moc"
