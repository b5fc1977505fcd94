#include "tests/support/checks.h"
#include "tests/ui/window_driver.h"
#include "ui/steps/slopes/angle_calculator.h"
#include "ui/steps/slopes/rosette_plot.h"
#include "ui/steps/slopes/slope_chart.h"
#include "ui/viewport/rim_handles.h"
#include "ui/viewport/viewport.h"

#include <QLineEdit>
#include <QSlider>

using namespace pitwright;

class SlopesStepTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void aTypedAngleIsEveryWallsAngle() {
        WindowDriver driver("vein", "slopes");
        const auto shown = [&] { return driver.find<QLineEdit>("slopeAngle").text(); };
        QCOMPARE(shown(), "45° to 52°");
        driver.type("slopeAngle", "50");
        QCOMPARE(driver.scenario().slopes.rosette, Rosette(Degrees{50}));
        VERIFY_HAS(driver.announcement(), "Undo brings back the rosette of 45° to 52°");
        driver.trigger("undo");
        driver.find<QSlider>("slopeSlider").setValue(43);
        QCOMPARE(shown(), "43° to 50°");
        driver.click("addZone");
        QCOMPARE(driver.scenario().slopes.zones.back().rosette, Rosette(Degrees{43}));
    }

    void anImpossibleAngleIsRefusedWhole() {
        WindowDriver driver("porphyry", "slopes");
        driver.type("slopeAngle", "95");
        QCOMPARE(driver.scenario().slopes.rosette, Rosette(Degrees{45}));
        QCOMPARE(driver.find<QLineEdit>("slopeAngle").text(), "95");
        VERIFY_HAS(driver.text("slopesProblems"), "95 degrees is impossible");
        QCOMPARE(driver.standing("slopes"), "Wrong: 1 wrong field");
    }

    void aHandleOnTheRimTurnsItsWallAlone() {
        WindowDriver driver("porphyry", "slopes");
        driver.trigger("plan");
        const RimHandles& rim = driver.window.viewport().rimHandles();
        QCOMPARE(rim.handles().size(), 4U);
        const RimHandles::Handle east = rim.handles()[1];
        auto& canvas = driver.find<QWidget>("scene");
        QCOMPARE_GT(east.pixel.x(), canvas.width() / 2 + 100);
        const double further = east.depth / std::tan(Degrees{38}.radians()) - east.depth;
        driver.drag(canvas, east.pixel.toPoint(), (east.pixel + further * east.outwards).toPoint());
        QCOMPARE(driver.scenario().slopes.rosette, Rosette::parse("0:45,90:38,180:45,270:45"));
        QCOMPARE(driver.figure("value"), valueByCli("--slope 0:45,90:38,180:45,270:45"));
        QCOMPARE_GT(rim.handles()[1].pixel.x(), east.pixel.x() + 10);
        QCOMPARE(driver.window.document().undoStack().count(), 1);
        driver.goTo("pit");
        QVERIFY(rim.handles().empty());
    }

    void aZoneIsDrawnOnTheWallsThatItHolds() {
        WindowDriver driver("porphyry", "slopes");
        driver.click("addZone");
        driver.type("slopes.zones.#1.min_elevation", "3,000");
        driver.type("slopeAngle", "40");
        const Terrain& terrain = *driver.scene().terrain;
        QCOMPARE(terrain.legend.categories.at(0).name, "1, 40°");
        std::array<int, 2> counts{};
        for (std::size_t index = 0; index < terrain.walls.points.size(); ++index) {
            const double elevation = 2700 + terrain.walls.points[index][2];
            const bool isBlue = terrain.walls.colours[index][2] > terrain.walls.colours[index][0];
            if (std::abs(elevation - 3000) > 30) {
                QCOMPARE(isBlue, elevation > 3000);
                ++counts[isBlue ? 1 : 0];
            }
        }
        QCOMPARE_GT(std::ranges::min(counts), 500);
    }

    void theRosetteIsEditedByHandleAndByTable() {
        WindowDriver driver("porphyry", "slopes");
        auto& plot = driver.find<RosettePlot>();
        const QPoint east = plot.placeOf({{90}, {45}}).toPoint();
        QCOMPARE_GT(east.x(), plot.width() / 2 + 20);
        QTest::mouseDClick(&plot, Qt::LeftButton, {}, east);
        driver.drag(plot, east, plot.placeOf({{90}, {33}}).toPoint());
        QCOMPARE(driver.scenario().slopes.rosette->entries().at(1).azimuth.value, 90);
        VERIFY_NEAR(driver.scenario().slopes.rosette->angleAt({90}).value, 33, 1);
        driver.typeInCell("rosetteTable", 1, 1, "38");
        QCOMPARE(driver.figure("value"), valueByCli("--slope 0:45,90:38,180:45"));
    }

    void theCalculatorSetsEveryWall() {
        WindowDriver driver("porphyry", "slopes");
        driver.typeInCell("rosetteTable", 1, 0, "90");
        driver.typeInCell("rosetteTable", 1, 1, "20");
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
        WindowDriver driver("porphyry", "slopes");
        driver.raise("Value of a Degree");
        auto& chart = driver.find<SlopeChart>();
        WindowDriver::waitUntil([&] { return !chart.isBusy(); });
        const double degree = (valueByCli("--slope 46") - valueByCli("--slope 44")) / 2;
        QCOMPARE(driver.text("degreeWorth"), QString("At 45°, one degree is worth USD %1 M")
                                                 .arg(degree / 1e6, 0, 'g', 3)
                                                 .toStdString());
        const QImage drawn = driver.picture("slopeFigure");
        driver.type("slopeAngle", "38");
        QCOMPARE_NE(driver.picture("slopeFigure"), drawn);
    }
};

QTEST_MAIN(SlopesStepTest)
#include "slopes_step_test.moc"
