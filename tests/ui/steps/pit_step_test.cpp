#include "tests/support/checks.h"
#include "tests/support/dxf_text.h"
#include "tests/ui/window_driver.h"

#include <QAbstractButton>
#include <QAction>
#include <QLineEdit>
#include <QListWidget>
#include <QSignalSpy>
#include <QTableWidget>

using namespace pitwright;

class PitStepTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void anAreaDrawnInPlanIsKeptOutOf() {
        WindowDriver driver("porphyry");
        const double free = driver.figure("value");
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

    void enterFinishesAnAreaAndLeavingSaysThatItWasNot() {
        WindowDriver driver("porphyry");
        auto& canvas = driver.find<QWidget>("scene");
        const auto drawThreeCorners = [&] {
            driver.click("drawLimit");
            for (const QPoint offset : {QPoint(60, 0), {90, 0}, {90, 30}}) {
                QTest::mouseClick(&canvas, Qt::LeftButton, {}, canvas.rect().center() + offset);
            }
        };
        drawThreeCorners();
        QTest::keyClick(&canvas, Qt::Key_Return);
        QCOMPARE(driver.scenario().limits.areas.at(0).polygon.size(), 3U);
        drawThreeCorners();
        driver.click("pitSkip");
        VERIFY_HAS(driver.announcement(), "not added");
        QCOMPARE(driver.scenario().limits.areas.size(), 1U);
    }

    void aLeaseComesFromTheLayersThatAreTicked() {
        const Scratch scratch;
        WindowDriver driver;
        driver.drop(scratch.write("m.csv", rowOfBlocks));
        driver.awaitImport();
        driver.click("accept");
        driver.goTo("pit");
        driver.choose("newLimitKind", "Lease: stay inside");
        driver.click("openLimit");
        driver.chooseFile(scratch.write(
            "l-outlines.dxf", dxfOf(dxfPolyline(levelRectangle(-9, -9, 39, 19), true, "Frame") +
                                    dxfPolyline(levelRectangle(-1, -1, 21, 11), true, "Lease"))));
        QListWidget& layers = driver.find<QListWidget>("limitLayers");
        WindowDriver::waitUntil([&] { return layers.count() == 2; });
        layers.item(0)->setCheckState(Qt::Unchecked);
        WindowDriver::waitUntil(
            [&] { return driver.find<QAbstractButton>("addLimits").isEnabled(); });
        VERIFY_HAS(driver.table("limitContents"), "Frame");
        driver.click("addLimits");
        QCOMPARE(driver.figure("value"), 20);

        const std::string drawing = bytesOf(scratch / "l-outlines.dxf");
        driver.trigger("export");
        driver.find<QLineEdit>("exportName").setText("l");
        VERIFY_HAS(driver.text("exportOutcome"), "l-outlines.dxf");
        QVERIFY(!driver.find<QAbstractButton>("startExport").isEnabled());
        Exports exports{{{ExportKind::outlines, scratch / "l-outlines.dxf"}}};
        QSignalSpy failures(&driver.window.document(), &Document::exportFailed);
        driver.window.document().exportPit(exports);
        driver.settle();
        QCOMPARE(failures.count(), 1);
        QCOMPARE(bytesOf(scratch / "l-outlines.dxf"), drawing);
    }

    void compareShowsInThePictureWhatItsTableSays() {
        WindowDriver driver("porphyry", "shells");
        driver.window.document().results().pickShell(10);
        driver.trigger("compare");
        VERIFY_HAS(driver.table("comparison"), "|Base|USD 7,607,131,466|");
        driver.click("addCompared");
        VERIFY_HAS(driver.table("comparison"), "|Base|USD 7,607,131,466|0.00|+0 −0|None|");
        driver.find<QTableWidget>("comparison").selectRow(0);
        driver.settle();
        QCOMPARE(driver.text("shownTitle"), "Ultimate pit");
        QCOMPARE(driver.scene().rock->legend.title, "Mined only in");
        QVERIFY(driver.scene().rock->mesh.points.empty());

        const double blocks = driver.figure("blocks");
        driver.type("limits.min_elevation", "2900");
        const QString gained =
            driver.find<QTableWidget>("comparison").item(0, 3)->text().remove(',');
        QCOMPARE(gained, QString("+%1 −0").arg(blocks - driver.figure("blocks")));
        QVERIFY(!driver.scene().rock->mesh.points.empty());
    }
};

QTEST_MAIN(PitStepTest)
#include "pit_step_test.moc"
