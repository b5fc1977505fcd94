#include "tests/support/checks.h"
#include "tests/support/dxf_text.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QLineEdit>

#include <fmt/format.h>

using namespace pitwright;

namespace {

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

class ModelStepTest : public QObject {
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
        QCOMPARE(driver.standing("model"), "In doubt: 1 doubt");
        driver.goTo("pit");
        VERIFY_HAS(driver.text("warnings"), "Old (frozen)");
        driver.click("doubts");
        VERIFY_HAS(driver.text("doubt"), "Old (frozen)");
        driver.click("acceptDoubt");
        QCOMPARE(driver.window.document().project().accepted.size(), 1);
        QCOMPARE_EQ(driver.text("status").find("as read"), std::string::npos);
        QCOMPARE(driver.standing("model"), "Done: 4 blocks");
        driver.trigger("undo");
        VERIFY_HAS(driver.text("status"), "for the input as read");
    }

    void aDoubtLeadsToItsSetting() {
        const Scratch scratch;
        WindowDriver driver;
        importUnderTwoSurveys(driver, scratch);
        driver.click("accept");
        QCOMPARE(driver.figure("value"), 30);
        driver.click("settleDoubt");
        driver.find<QLineEdit>("topography-layer").setText("Old");
        driver.awaitImport();
        driver.click("accept");
        QCOMPARE(driver.figure("value"), 12);
        QVERIFY(driver.window.document().doubts().empty());
    }

    void aBinaryModelIsPreviewedAndItsGroundIsPickedFromAList() {
        const Scratch scratch;
        const std::string site = scratch / "site.omf";
        const auto model = scratch.write("m.csv", "x,y,z,value,note\n5,5,5,30,a\n15,5,5,3,b\n"
                                                  "5,5,15,-2,a\n15,5,15,-2,b\n");
        QCOMPARE(runCli({"shells", model, "--blocks", site, "--surface", site},
                        "--block-size 10,10,10 --slope 80 --factors 0.2,1 --pushbacks 0.2,1 "
                        "--each-pushback --surface-extent merged")
                     .status,
                 0);
        WindowDriver driver;
        driver.drop(site);
        driver.awaitImport();
        VERIFY_HAS(driver.table("preview"), "2|3|b|1|");
        QVERIFY(!driver.find<QWidget>("separator").isVisible());

        driver.find<QLineEdit>("columns").setText("pit");
        driver.awaitImport();
        VERIFY_HAS(driver.table("preview"), "2|3|1");
        VERIFY_HAS(driver.table("contents"), "not read: note");

        driver.find<QLineEdit>("topography").setText(QString::fromStdString(site));
        driver.awaitImport();
        VERIFY_HAS(driver.text("problems"), "holds several that could be the ground");
        driver.click("pickLayers");
        WindowDriver::waitUntil([] { return QApplication::activePopupWidget() != nullptr; });
        QWidget* menu = QApplication::activePopupWidget();
        QCOMPARE(menu->actions().size(), 2);
        menu->actions().front()->trigger();
        menu->close();
        driver.awaitImport();
        driver.click("accept");
        QCOMPARE(driver.window.document().project().options.topographyLayers,
                 std::vector<std::string>{"Pit shell of pushback 1"});
    }

    void theImportDialogShowsProblemsBeforeLoading() {
        const Scratch scratch;
        WindowDriver driver;
        driver.drop(scratch.write("a.csv", "Leste;Norte;Cota;lucro\n5;5;5;9,5\n15;5;5;-1\n25;5;5;-"
                                           "1\n5;5;15;-2\n15;5;15;-2\n25;5;15;-2\n18;5;15;7\n"));
        driver.awaitImport();
        VERIFY_HAS(driver.table("preview"), "2|5|5|5|9,5\n");
        VERIFY_HAS(driver.text("problems"), "line 8");
        QVERIFY(!driver.find<QAbstractButton>("accept").isEnabled());
        driver.click("skip-stray-rows");
        driver.awaitImport();
        QCOMPARE(driver.find<QLineEdit>("block-size").placeholderText(), "10, 10, 10");
        driver.click("accept");
        QCOMPARE(driver.figure("value"), 5.5);

        driver.trigger("importSettings");
        driver.find<QLineEdit>("pad").setText("1");
        driver.awaitImport();
        driver.click("accept");
        QCOMPARE(driver.text("headline"), "No pit");
        driver.trigger("undo");
        QCOMPARE(driver.figure("value"), 5.5);
    }

    void aModelFromTheCommandLineIsShownForImport() {
        const Scratch scratch;
        WindowDriver driver;
        Project project = projectFor(scratch.write("a.csv", "x,y,z,value\n5,5,5,3\n5,5,15,-1\n"));
        project.scenario().slopes.rosette = Rosette(Degrees{40});
        driver.window.files().open(project);
        driver.awaitImport();
        QVERIFY(!driver.window.document().model());
        driver.click("accept");
        QCOMPARE(driver.figure("value"), 2);
        QCOMPARE(driver.scenario().slopes.rosette, Rosette(Degrees{40}));
    }

    void whatWasReadIsTold() {
        const Scratch scratch;
        WindowDriver driver;
        driver.import(scratch.write("m.csv", "x,y,z,dx,dy,dz,value,density\n5,5,5,10,10,10,10,2\n"
                                             "15,5,5,10,10,10,-1,3\n"));
        VERIFY_HAS(driver.text("modelBlocks"), "2 × 1 × 1 cells of 10 × 10 × 10 m");
        QCOMPARE(driver.text("modelEastings"), "0 to 20");
        QCOMPARE(driver.text("modelAmounts"), "5 kt of rock, of which 2 kt is ore");
        VERIFY_HAS(driver.table("modelColumns"), "|density|0|2.000|2.500|2.600|3.000|");
        VERIFY_HAS(driver.text("modelGround"), "The top of the listed blocks");
    }

    void aModelOfOreAloneIsInDoubtUntilItHasGround() {
        const Scratch scratch;
        std::string rows = "x,y,z,au,density\n";
        for (int block = 0; block < 64; ++block) {
            rows += fmt::format("{},{},{},9,2.5\n", 5 + block % 4 * 10, 5 + block / 4 % 4 * 10,
                                5 + block / 16 * 10);
        }
        WindowDriver driver;
        driver.import(scratch.write("ore.csv", rows));
        QCOMPARE(driver.text("waste"), "0 t");
        QCOMPARE(driver.standing("model"), "In doubt: 1 doubt");
        VERIFY_HAS(driver.standing("pit"), "In doubt");
        QVERIFY(driver.find<QWidget>("doubtList").isVisible());
        driver.goTo("pit");
        VERIFY_HAS(driver.text("warnings"), "If only the ore is listed, give the topography");

        driver.goTo("model");
        driver.click("chooseTopography");
        driver.chooseFile(
            scratch.write("g.dxf", dxfOf(dxfFace(levelRectangle(-9, -9, 49, 49, 60), "G"))));
        driver.awaitImport();
        driver.click("accept");
        // 40 by 40 by 20, at 2.5.
        QCOMPARE(driver.text("waste"), "80 kt");
        VERIFY_HAS(driver.text("modelGround"), "g.dxf, over 100% of the model");
    }

    void aTopographyThatMovedWithItsModelIsFound() {
        const Scratch scratch;
        WindowDriver driver;
        std::filesystem::create_directories(scratch / "old");
        driver.drop(scratch.write("old/m.csv", rowOfBlocks));
        driver.awaitImport();
        const auto ground =
            scratch.write("old/g.dxf", dxfOf(dxfFace(levelRectangle(-5, -5, 45, 15, 4), "G")));
        driver.find<QLineEdit>("topography").setText(QString::fromStdString(ground));
        driver.awaitImport();
        driver.click("accept");
        driver.saveAs(scratch / "p.pitwright");
        driver.trigger("close");
        std::filesystem::rename(scratch / "old", scratch / "new");
        driver.drop(scratch / "p.pitwright");
        QCOMPARE(driver.figure("value"), 12);
        QCOMPARE(driver.window.document().project().options.topography->parent_path().filename(),
                 "new");
    }

    void theStudyIsPointedAtANewerFile() {
        const Scratch scratch;
        WindowDriver driver;
        driver.import(scratch.write("june.csv", rowOfBlocks));
        driver.goTo("slopes");
        driver.type("slopeAngle", "38");
        driver.goTo("model");
        driver.click("chooseNewerFile");
        driver.chooseFile(
            scratch.write("july.csv", fmt::format("{}45,5,5,10,10,10,7\n", rowOfBlocks)));
        driver.awaitImport();
        driver.click("accept");
        QCOMPARE(driver.text("modelFile"), "july.csv");
        QCOMPARE(driver.figure("value"), 37);
        QCOMPARE(driver.scenario().slopes.rosette, Rosette(Degrees{38}));
        QVERIFY(driver.window.document().doubts().empty());
        driver.trigger("undo");
        QCOMPARE(driver.text("modelFile"), "june.csv");
        QCOMPARE(driver.figure("value"), 30);
    }
};

QTEST_MAIN(ModelStepTest)
#include "model_step_test.moc"
