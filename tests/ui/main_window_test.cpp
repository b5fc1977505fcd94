#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"

#include <QAction>
#include <QComboBox>
#include <QMessageBox>
#include <QSlider>

using namespace pitwright;

class MainWindowTest : public QObject {
    Q_OBJECT

    const std::string vein_ = inSource("sample_deposits/vein.csv.gz");

public:
    static void initMain() { prepareOpenGl(); }

private Q_SLOTS:
    void theSliderReshapesThePit() {
        WindowDriver driver("vein.csv.gz");
        const double before = driver.figure("value");
        const QImage picture = driver.picture();
        QCOMPARE(driver.picture(), picture);

        QTest::keyClick(&driver.find<QSlider>("slopeSlider"), Qt::Key_PageDown);
        QVERIFY(!driver.find<QAction>("exportOutlines").isEnabled());
        driver.settle();
        QVERIFY(driver.figure("value") < before);
        QVERIFY(driver.picture() != picture);
        QCOMPARE(driver.text("status"), "Proven optimal");
        const Outcome expected = runCli({"optimize", vein_}, "--slope 40 --json");
        QCOMPARE(driver.figure("value"), expected.number("/value"));
        QCOMPARE(driver.figure("blocks"), expected.number("/blocks"));
    }

    void theWallsTakeAnyAttribute() {
        WindowDriver driver("vein.csv.gz");
        const QImage byGrade = driver.picture();
        QTest::keyClicks(&driver.find<QComboBox>("colourBy"), "rock");
        driver.settle();
        QVERIFY(driver.picture() != byGrade);
    }

    void opensAndExportsByMenu() {
        const Scratch scratch;
        WindowDriver driver;
        driver.chooseFile("open", vein_);
        driver.chooseFile("exportOutlines", scratch / "window.dxf");
        QCOMPARE(runCli({"optimize", vein_, "--outlines", scratch / "cli.dxf"}).status, 0);
        QVERIFY(bytesOf(scratch / "window.dxf") == bytesOf(scratch / "cli.dxf"));
    }

    void asksForTheGridOfABareList() {
        const Scratch scratch;
        WindowDriver driver;
        driver.drop(scratch.write("a.dat", "0\n9\n0\n-1\n-2\n-3\n"));
        driver.type("grid", "3,1,2");
        QCOMPARE(driver.figure("value"), 3);
        VERIFY_HAS(driver.text("warnings"), "touches the model's bottom");
    }

    void aBadFileLeavesTheOpenModel() {
        const Scratch scratch;
        WindowDriver driver("vein.csv.gz");
        const double before = driver.figure("value");
        driver.drop(scratch.write("bad.csv", "x,y,z,value\n1,1,1,5\n2,1\n"));
        VERIFY_HAS(driver.find<QMessageBox>().text().toStdString(), "bad.csv, line 3");
        QCOMPARE(driver.figure("value"), before);
    }
};

QTEST_MAIN(MainWindowTest)
#include "main_window_test.moc"
