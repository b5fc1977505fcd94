#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"
#include "ui/viewport/viewport.h"

#include <QLineEdit>
#include <QSlider>

using namespace pitwright;

class ShellsWindowTest : public QObject {
    Q_OBJECT

    const std::string porphyry_ = inSource("sample_deposits/porphyry.pitwright");

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void aClickedBarIsShownAndExported() {
        const Scratch scratch;
        WindowDriver driver("porphyry");
        const double ultimate = driver.figure("value");
        driver.trigger("shells");
        QCOMPARE(driver.figure("value"), ultimate);
        const QImage section = driver.picture("section");
        auto& chart = driver.find<QWidget>("pitByPitChart");
        QTest::mouseClick(&chart, Qt::LeftButton, {}, {chart.width() / 4, 60});
        driver.settle();
        const int shell = driver.find<QSlider>("shellSlider").value();
        QCOMPARE_GT(shell, 3);
        QCOMPARE_LT(shell, 20);
        QCOMPARE_NE(driver.picture("section"), section);
        QCOMPARE(std::get<Excavation::OfShells>(driver.find<Viewport>().scene().excavation->origin)
                     .index,
                 std::size_t(shell));
        const Outcome run = runCli({"shells", porphyry_, "--json", "--outlines",
                                    scratch / "cli.dxf", "--shell", std::to_string(shell + 1)});
        QCOMPARE(driver.figure("value"),
                 std::round(run.number("/shells/" + std::to_string(shell) + "/value")));
        driver.trigger("export");
        driver.find<QLineEdit>("exportFolder").setText(QString::fromStdString(scratch / ""));
        driver.click("startExport");
        QCOMPARE_EQ(bytesOf(scratch / "porphyry-outlines.dxf"), bytesOf(scratch / "cli.dxf"));
        driver.trigger("shells");
        QCOMPARE(driver.figure("value"), ultimate);
    }

    void shellsFollowTheSettings() {
        WindowDriver driver("porphyry");
        driver.trigger("shells");
        const Stage<ShellStudyKey>& shells = driver.window.document().results().shells();
        const auto solved = shells.value()->study->solved;
        driver.raise("Shells");
        driver.click("suggestPushbacks");
        QCOMPARE(driver.scenario().shells.pushbacks.size(), 3U);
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

    void anAreaDrawnInPlanIsKeptOutOf() {
        WindowDriver driver("porphyry");
        const double free = driver.figure("value");
        driver.raise("Limits");
        driver.click("drawLimit");
        auto& canvas = driver.find<QWidget>("scene");
        for (const QPoint offset : {QPoint(0, 0), {30, 0}, {30, 30}, {0, 0}}) {
            QTest::mouseClick(&canvas, Qt::LeftButton, {}, canvas.rect().center() + offset);
        }
        driver.settle();
        const Polygon drawn = driver.scenario().limits.areas.at(0).polygon;
        QCOMPARE(drawn.size(), 3U);
        VERIFY_NEAR(drawn[0].x, 412'840, 25);
        VERIFY_NEAR(drawn[0].y, 7'654'800, 25);
        QCOMPARE_LT(driver.figure("value"), 0.7 * free);
        driver.choose("limits.areas.#1.kind", "Obstacle, at a cost");
        driver.type("limits.areas.#1.cost", "1e6");
        QCOMPARE(driver.figure("value"), free - 1e6);
    }
};

QTEST_MAIN(ShellsWindowTest)
#include "shells_window_test.moc"
