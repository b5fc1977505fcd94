#include "core/support/random.h"
#include "tests/support/checks.h"
#include "tests/ui/window_driver.h"
#include "ui/steps/slopes/slope_chart.h"

#include <QAction>
#include <QSlider>
#include <QTableWidget>

using namespace pitwright;

class TuningTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void theSliderShowsAPreviewAndThenTheProvenPit() {
        WindowDriver driver("porphyry", "slopes");
        const double before = driver.figure("value");
        const QImage picture = driver.picture();
        QCOMPARE(driver.picture(), picture);
        std::vector<std::string> statuses;
        connect(&driver.window.document(), &Document::shownChanged, this, [&] {
            statuses.push_back(driver.text("status") +
                               (driver.window.document().canExport() ? ", exports" : ""));
        });
        QTest::keyClick(&driver.find<QSlider>("slopeSlider"), Qt::Key_PageDown);
        QVERIFY(!driver.window.document().canExport());
        driver.settle();
        QCOMPARE(statuses,
                 (std::vector<std::string>{"Preview, not yet proven", "Proven optimal, exports"}));
        QCOMPARE_LT(driver.figure("value"), before);
        QCOMPARE_NE(driver.picture(), picture);
        QCOMPARE(driver.figure("value"), valueByCli("--slope 40"));

        driver.find<QAction>("undo").trigger();
        QVERIFY(!driver.window.document().isBusy());
        QCOMPARE(driver.figure("value"), before);
    }

    void twoHundredRapidChangesEndOnTheRightPit() {
        WindowDriver driver("porphyry", "slopes");
        Random random(1);
        for (int change = 0; change < 200; ++change) {
            driver.find<QSlider>("slopeSlider")
                .setValue(change == 199 ? 37 : random.integer(30, 60));
            QTest::qWait(random.integer(0, 3));
        }
        driver.settle();
        QCOMPARE(driver.text("status"), "Proven optimal");
        QCOMPARE(driver.figure("value"), valueByCli("--slope 37"));
    }

    void oneDragOfAPriceIsOneStepOfUndo() {
        WindowDriver driver("porphyry", "economics");
        const std::string cutoffs = driver.table("cutoffs");
        // 0.87 of a ton at 1% is 19.18 lb, at 3.45 each; a ton costs 16 * 1.03 to mill.
        VERIFY_HAS(std::string_view(cutoffs), "andesite|Mill|0.249|");
        const double before = driver.figure("value");
        auto& slider = driver.find<QSlider>("economics.products.#1.priceSlider");
        // Off the handle's centre, and then off the handle.
        const QPoint held = slider.rect().center() + QPoint(4, 0);
        QTest::mouseClick(&slider, Qt::LeftButton, {}, held);
        QCOMPARE(driver.window.document().undoStack().count(), 0);
        driver.drag(slider, held + QPoint(20, 0), held + QPoint(40, 0));
        QCOMPARE_GT(driver.figure("value"), before);
        QCOMPARE_NE(driver.table("cutoffs"), cutoffs);
        QCOMPARE(driver.window.document().undoStack().count(), 1);
        driver.trigger("undo");
        QCOMPARE(driver.scenario().economics.products[0].price.text, "3.9");
        driver.trigger("redo");
        QCOMPARE_GT(driver.figure("value"), before);
    }

    void aZoneIsAddedAndTuned() {
        WindowDriver driver("porphyry", "slopes");
        const double before = driver.figure("value");
        driver.click("addZone");
        driver.choose("slopes.zones.#1.column", "rock");
        driver.type("slopes.zones.#1.values", "overburden; leached cap");
        driver.type("slopeAngle", "33");
        QCOMPARE(driver.scenario().slopes.zones.at(0).rosette, Rosette(Degrees{33}));
        QCOMPARE(driver.scenario().slopes.rosette, Rosette());
        const double zoned = driver.figure("value");
        QCOMPARE_LT(zoned, before);
        QCOMPARE_GT(zoned, valueByCli("--slope 33"));
        driver.type("slopes.zones.#1.polygon",
                    "412000 7654000; 412800 7654000; 412800 7656000; 412000 7656000");
        QCOMPARE_GT(driver.figure("value"), zoned);
        QCOMPARE_LT(driver.figure("value"), before);
        driver.click("removeZone");
        QCOMPARE(driver.figure("value"), before);
    }

    void theChartSolvesNothingBehindAnotherTab() {
        WindowDriver driver("porphyry", "slopes");
        auto& chart = driver.find<SlopeChart>();
        Stages& stages = *driver.window.document().stages();
        driver.type("slopeAngle", "38");
        QVERIFY(!chart.isBusy());
        QCOMPARE(stages.timesComputed<PitTotalsKey>(), 0U);
        driver.raise("Value of a Degree");
        WindowDriver::waitUntil([&] { return !chart.isBusy(); });
        VERIFY_HAS(driver.text("degreeWorth"), "At 38°");
        driver.raise("Section");
        driver.type("slopeAngle", "52");
        QVERIFY(!chart.isBusy());
        QCOMPARE(stages.timesComputed<PitTotalsKey>(), 8U);
    }

    void anyNumberOfScenariosAreCompared() {
        WindowDriver driver("porphyry", "slopes");
        for (const char* angle : {"38", "50"}) {
            driver.trigger("duplicateScenario");
            driver.type("slopeAngle", angle);
        }
        QCOMPARE(driver.scenario().name, "Base 3");
        driver.trigger("compare");
        const auto cell = [&](int row, int column) {
            return driver.find<QTableWidget>("comparison").item(row, column)->text().remove(',');
        };
        const double current = valueByCli("--slope 50");
        VERIFY_NEAR(cell(0, 2).toDouble(), valueByCli("") - current, 1);
        VERIFY_NEAR(cell(1, 2).toDouble(), valueByCli("--slope 38") - current, 1);
        QCOMPARE(cell(1, 4), "Slope 38");
        QCOMPARE(cell(2, 1).remove("USD ").toDouble(), current);
        driver.raise("Section");
        QCOMPARE(driver.scene().slice->pits.size(), 3U);
        driver.raise("Compare");
        driver.find<QTableWidget>("comparison").item(0, 0)->setCheckState(Qt::Unchecked);
        driver.settle();
        QCOMPARE(cell(0, 1), "");
        QCOMPARE(driver.scene().otherRims->legend.categories.at(0).name, "Base 2");
    }

    void closingOrOpeningInMidSolveIsClean() {
        for (int wait = 0; wait < 60; wait += 20) {
            WindowDriver driver("porphyry", "slopes");
            Document& document = driver.window.document();
            driver.find<QSlider>("slopeSlider").setValue(20);
            QTest::qWait(wait);
            document.open(projectFor(inSource("sample_deposits/iron.pitwright")));
            driver.settle();
            QCOMPARE(driver.text("status"), "Proven optimal");
            QCOMPARE(document.shown()->model().grid.nz, 26);
            driver.find<QSlider>("slopeSlider").setValue(20);
            QTest::qWait(wait);
        }
    }
};

QTEST_MAIN(TuningTest)
#include "tuning_test.moc"
