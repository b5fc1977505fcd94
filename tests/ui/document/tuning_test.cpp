#include "core/support/random.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"
#include "ui/steps/slopes/angle_calculator.h"
#include "ui/steps/slopes/rosette_plot.h"
#include "ui/steps/slopes/slope_chart.h"
#include "ui/viewport/annotations.h"

#include <QAction>
#include <QSignalSpy>
#include <QSlider>
#include <QTableWidget>

using namespace pitwright;

namespace {

double valueByCli(const std::string& options) {
    return std::round(runCli({"optimize", inSource("sample_deposits/porphyry.pitwright"), "--json",
                              "--threads=1"},
                             options)
                          .number("/value"));
}

} // namespace

class TuningTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void theSliderShowsAPreviewAndThenTheProvenPit() {
        WindowDriver driver("porphyry");
        const double before = driver.figure("value");
        const QImage picture = driver.picture();
        QCOMPARE(driver.picture(), picture);
        std::vector<std::string> statuses;
        connect(&driver.window.document(), &Document::shownChanged, this, [&] {
            statuses.push_back(driver.text("status") +
                               (driver.window.document().canExport() ? ", exports" : ""));
        });
        QTest::keyClick(&driver.find<QSlider>("slopeSlider"), Qt::Key_PageDown);
        QVERIFY(!driver.find<QAction>("export").isEnabled());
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
        WindowDriver driver("porphyry");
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
        WindowDriver driver("porphyry");
        driver.raise("Economics");
        const std::string cutoffs = driver.text("cutoffs");
        // 0.87 of a ton at 1% is 19.18 lb, at 3.45 each; a ton costs 16 * 1.03 to mill.
        VERIFY_HAS(std::string_view(cutoffs), "% Cu (0.249)");
        const double before = driver.figure("value");
        auto& slider = driver.find<QSlider>("economics.products.#1.priceSlider");
        driver.drag(slider, slider.rect().center(), slider.rect().center() + QPoint(40, 0));
        QCOMPARE_GT(driver.figure("value"), before);
        QCOMPARE_NE(driver.text("cutoffs"), cutoffs);
        QCOMPARE(driver.window.document().undoStack().count(), 1);
        driver.trigger("undo");
        QCOMPARE(driver.scenario().economics.products[0].price.text, "3.9");
        driver.trigger("redo");
        QCOMPARE_GT(driver.figure("value"), before);
    }

    void aMistakeInTheEconomicsIsShownInThePanel() {
        WindowDriver driver("iron");
        driver.type("economics.mining_cost", "3 * densty");
        VERIFY_HAS(driver.text("warnings"), "Did you mean \"density\"?");
        QVERIFY(!driver.find<QAction>("export").isEnabled());
        driver.type("economics.mining_cost", "density");
        driver.type("economics.products.#1.name", "Iron");
        QCOMPARE(driver.text("status"), "Proven optimal");
        QVERIFY(driver.scenario().economics.processes[0].recovery.contains("Iron"));
        VERIFY_HAS(driver.table("reserves"), "\nDirect shipping|");
        driver.choose("reservesBy", "By rock type");
        VERIFY_HAS(driver.table("reserves"), "\nhematite|");
    }

    void theRosetteIsEditedByHandleAndByTable() {
        WindowDriver driver("porphyry");
        auto& plot = driver.find<RosettePlot>();
        const QPoint east = plot.placeOf({{90}, {45}}).toPoint();
        QCOMPARE_GT(east.x(), plot.width() / 2 + 20);
        QTest::mouseDClick(&plot, Qt::LeftButton, {}, east);
        driver.drag(plot, east, plot.placeOf({{90}, {33}}).toPoint());
        QCOMPARE(driver.scenario().slopes.rosette->entries().at(1).azimuth.value, 90);
        VERIFY_NEAR(driver.scenario().slopes.rosette->angleAt({90}).value, 33, 1);
        driver.find<QTableWidget>("rosetteTable").item(1, 1)->setText("38");
        driver.settle();
        QCOMPARE(driver.figure("value"), valueByCli("--slope 0:45,90:38,180:45"));
    }

    void aZoneIsAddedAndTuned() {
        WindowDriver driver("porphyry");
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

    void theCalculatorSetsTheAngle() {
        WindowDriver driver("porphyry");
        driver.click("calculator");
        for (const auto& [field, number] :
             {std::pair{"faceAngle", 90}, {"bermWidth", 10}, {"wallHeight", 150}, {"ramps", 3}}) {
            driver.find<QWidget>(field).setProperty("value", number);
        }
        driver.find<AngleCalculator>().accept();
        // 150 m up, over 9 berms of 10 m and 3 ramps of 30 m.
        QCOMPARE(driver.scenario().slopes.rosette, Rosette(Degrees{39.8}));
    }

    void theChartTellsWhatADegreeIsWorth() {
        WindowDriver driver("porphyry");
        driver.raise("Value of a Degree");
        auto& chart = driver.find<SlopeChart>();
        WindowDriver::waitUntil([&] { return !chart.isBusy(); });
        const double degree = (valueByCli("--slope 46") - valueByCli("--slope 44")) / 2;
        QCOMPARE(
            driver.text("degreeWorth"),
            QString("At 45°, one degree is worth %1 M").arg(degree / 1e6, 0, 'g', 3).toStdString());
        const QImage drawn = driver.picture("slopeFigure");
        driver.type("slopeAngle", "38");
        QCOMPARE_NE(driver.picture("slopeFigure"), drawn);
    }

    void theChartSolvesNothingBehindAnotherTab() {
        WindowDriver driver("porphyry");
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

    void twoScenariosAreCompared() {
        WindowDriver driver("porphyry");
        driver.trigger("duplicateScenario");
        driver.type("slopeAngle", "38");
        const QImage alone = driver.picture();
        driver.choose("compareWith", "Base");
        const double loss = valueByCli("--slope 38") - valueByCli("");
        const QStringList rows =
            QString::fromStdString(driver.table("comparison")).remove(',').split('\n');
        QVERIFY(rows[0].startsWith("Base 2|"));
        QVERIFY(rows[1].startsWith("Base|"));
        VERIFY_NEAR(rows[2].section('|', 1, 1).toDouble(), loss, 1);
        QCOMPARE_NE(driver.picture(), alone);
        driver.click("showDifference");
        QCOMPARE(driver.picture(), alone);
        driver.trigger("duplicateScenario");
        QCOMPARE(driver.scenario().name, "Base 3");
    }

    void aLegendClosesUpInALowView() {
        QImage image(400, 400, QImage::Format_RGB32);
        QPainter painter(&image);
        const ColourKey key{.title = "cu"};
        const int full = paintLegend(painter, {}, image.rect(), key).height();
        QCOMPARE_LE(paintLegend(painter, {}, {0, 0, 400, full - 20}, key).height(), full - 20);
    }

    void closingOrOpeningInMidSolveIsClean() {
        for (int wait = 0; wait < 60; wait += 20) {
            WindowDriver driver("porphyry");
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
