#include "tests/support/checks.h"
#include "tests/support/dxf_text.h"
#include "tests/ui/window_driver.h"

#include <QAbstractButton>
#include <QLineEdit>
#include <QListWidget>
#include <QSignalSpy>

using namespace pitwright;

namespace {

/// Blocks of 10 in a row, from elevation 0: three that are worth 10 each, and one of waste.
constexpr std::string_view rowOfBlocks = "x,y,z,dx,dy,dz,value\n5,5,5,10,10,10,10\n15,5,5,10,10,10,"
                                         "10\n25,5,5,10,10,10,10\n35,5,5,10,10,10,-1\n";

void importUnderTwoSurveys(WindowDriver& driver, const Scratch& scratch) {
    const auto ground =
        scratch.write("g.dxf", dxfOf(dxfFace(levelRectangle(-5, -5, 45, 15, 10), "Survey") +
                                         dxfFace(levelRectangle(-5, -5, 45, 15, 4), "Old"),
                                     dxfFrozen("Old")));
    driver.drop(scratch.write("m.csv", rowOfBlocks));
    driver.awaitImport();
    driver.find<QLineEdit>("topography").setText(QString::fromStdString(ground));
    driver.awaitImport();
}

} // namespace

class DoubtsWindowTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void aDoubtQualifiesThePitUntilItIsAccepted() {
        const Scratch scratch;
        WindowDriver driver;
        importUnderTwoSurveys(driver, scratch);
        VERIFY_HAS(driver.text("problems"), "Old (frozen)");
        VERIFY_HAS(driver.table("contents"), "Old");
        driver.click("accept");
        VERIFY_HAS(driver.text("status"), "for the input as read");
        driver.click("doubts");
        VERIFY_HAS(driver.text("doubt"), "Old (frozen)");
        driver.click("acceptDoubt");
        QCOMPARE(driver.window.document().project().accepted.size(), 1);
        QCOMPARE_EQ(driver.text("status").find("as read"), std::string::npos);
        driver.trigger("undo");
        VERIFY_HAS(driver.text("status"), "for the input as read");
    }

    void aDoubtLeadsToItsSetting() {
        const Scratch scratch;
        WindowDriver driver;
        importUnderTwoSurveys(driver, scratch);
        driver.click("accept");
        QCOMPARE(driver.figure("value"), 30);
        driver.click("doubts");
        driver.click("settleDoubt");
        driver.find<QLineEdit>("topography-layer").setText("Old");
        driver.awaitImport();
        driver.click("accept");
        QCOMPARE(driver.figure("value"), 12);
        QVERIFY(driver.window.document().doubts().empty());
    }

    void aLeaseComesFromTheLayersThatAreTicked() {
        const Scratch scratch;
        WindowDriver driver;
        driver.drop(scratch.write("m.csv", rowOfBlocks));
        driver.awaitImport();
        driver.click("accept");
        driver.raise("Limits");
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
};

QTEST_MAIN(DoubtsWindowTest)
#include "doubts_window_test.moc"
