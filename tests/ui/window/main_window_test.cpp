#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/ui/window_driver.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/theme.h"

#include <QAbstractButton>
#include <QDockWidget>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QSettings>
#include <QSlider>
#include <QStandardPaths>
#include <QToolBar>

using namespace pitwright;

class MainWindowTest : public QObject {
    Q_OBJECT

    const std::string vein_ = inSource("sample_deposits/vein.pitwright");

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void opensAndExportsByMenu() {
        const Scratch scratch;
        WindowDriver driver;
        driver.trigger("open");
        driver.chooseFile(vein_);
        driver.trigger("export");
        driver.find<QLineEdit>("exportFolder").setText(QString::fromStdString(scratch / "absent"));
        VERIFY_HAS(driver.text("exportOutcome"), "its folder does not exist");
        driver.find<QLineEdit>("exportFolder").setText(QString::fromStdString(scratch / ""));
        for (const char* box : {"linesRim", "exportSurface", "exportBlocks", "exportReport"}) {
            driver.click(box);
        }
        driver.choose("surfaceFormat", "Surpac DTM (.dtm)");
        driver.choose("reportFormat", "PDF (.pdf)");
        driver.click("startExport");
        QCOMPARE(runCli({"optimize", vein_, "--outlines", scratch / "cli.dxf", "--blocks",
                         scratch / "cli.csv", "--surface", scratch / "cli.dtm"},
                        "--outline-lines toe,rim")
                     .status,
                 0);
        QCOMPARE_EQ(bytesOf(scratch / "vein-outlines.dxf"), bytesOf(scratch / "cli.dxf"));
        QCOMPARE_EQ(bytesOf(scratch / "vein-blocks.csv"), bytesOf(scratch / "cli.csv"));
        QCOMPARE_EQ(bytesOf(scratch / "vein-surface.str"), bytesOf(scratch / "cli.str"));
        QVERIFY(bytesOf(scratch / "vein-report.pdf").starts_with("%PDF"));
        driver.trigger("savePicture");
        driver.chooseFile(scratch / "pit.png");
        QCOMPARE(QImage(QString::fromStdString(scratch / "pit.png")).size(),
                 driver.picture().size());
    }

    void theStartPageOffersSamplesAndRecentFiles() {
        WindowDriver driver;
        driver.click("iron");
        const double value = driver.figure("value");
        QCOMPARE_GT(value, 1e9);
        driver.trigger("close");
        QCOMPARE(driver.find<QAbstractButton>("recent").text(), "iron.pitwright");
        driver.click("recent");
        QCOMPARE(driver.figure("value"), value);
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

    void aModelOfGradesGetsDraftEconomics() {
        const Scratch scratch;
        WindowDriver driver;
        driver.drop(scratch.write("a.csv", "x,y,z,Au_ppm,sg\n5,5,5,3,2.5\n5,5,15,0,2.5\n"));
        driver.awaitImport();
        driver.click("accept");
        QCOMPARE_GT(driver.figure("value"), 0);
        VERIFY_HAS(driver.text("warnings"),
                   "draft: Au price, mining cost, Mill cost, Au recovery.");
        driver.type("economics.products.#1.price", "1900");
        driver.type("economics.mining_cost", "2.5");
        VERIFY_HAS(driver.text("warnings"), "draft: Mill cost, Au recovery.");
        driver.type("economics.processes.#1.cost", "14");
        driver.type("economics.processes.#1.recovery.Au", "0.9");
        QCOMPARE_EQ(driver.text("warnings").find("draft"), std::string::npos);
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

    void pricesComeBackAfterALookAtTheValueColumn() {
        WindowDriver driver("porphyry");
        driver.type("economics.products.#1.price", "7123");
        const Economics entered = driver.scenario().economics;
        driver.choose("valueSource", "Column value");
        QVERIFY(driver.scenario().economics.usesValueColumn());
        driver.choose("valueSource", "Grades and prices");
        QCOMPARE_EQ(driver.scenario().economics, entered);
    }

    void aBadEntryLeavesTheFieldsWhereTheyAre() {
        WindowDriver driver("porphyry");
        driver.raise("Economics");
        const int before = driver.find<QLineEdit>("economics.mining_cost").y();
        driver.type("economics.mining_cost", "1,280");
        VERIFY_HAS(driver.text("warnings"), "thousands");
        QCOMPARE(driver.find<QLineEdit>("economics.mining_cost").y(), before);
    }

    void whatIsBeingTypedIsAppliedBeforeACommand() {
        const Scratch scratch;
        WindowDriver driver("iron");
        driver.trigger("saveAs");
        driver.chooseFile(scratch / "mine.pitwright");
        const auto beginTyping = [&](const char* dock, const char* name, const QString& text) {
            driver.raise(dock);
            auto& field = driver.find<QWidget>(name);
            driver.window.activateWindow();
            field.setFocus();
            WindowDriver::waitUntil([&] { return field.hasFocus(); });
            QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(&field, text);
        };
        beginTyping("Economics", "economics.mining_cost", "4.25");
        QTest::keyClick(driver.window.windowHandle(), Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(readProject(scratch / "mine.pitwright").scenario().economics.miningCost.text,
                 "4.25");

        beginTyping("Slopes", "slopeAngle", "37");
        QTest::mouseClick(
            driver.find<QToolBar>("tools").widgetForAction(&driver.find<QAction>("save")),
            Qt::LeftButton);
        QCOMPARE(
            readProject(scratch / "mine.pitwright").scenario().slopes.rosette->flattest().value,
            37);

        beginTyping("Economics", "economics.mining_cost", "5");
        QVERIFY(!driver.window.close());
        QCOMPARE(driver.scenario().economics.miningCost.text, "5");
    }

    void unsavedWorkIsOfferedForSaving() {
        const Scratch scratch;
        WindowDriver driver("iron");
        driver.type("slopeAngle", "39");
        QVERIFY(driver.window.isWindowModified());
        QVERIFY(!driver.window.close());
        driver.find<QMessageBox>().button(QMessageBox::Cancel)->click();
        driver.trigger("saveAs");
        driver.chooseFile(scratch / "mine.pitwright");
        driver.type("slopeAngle", "38");
        driver.window.close();
        driver.find<QMessageBox>().button(QMessageBox::Save)->click();
        WindowDriver::waitUntil([&] { return !driver.window.isVisible(); });
        QCOMPARE(readProject(scratch / "mine.pitwright").scenario().slopes.rosette,
                 Rosette(Degrees{38}));
    }

    void unsavedSettingsSurviveACrash() {
        const std::filesystem::path folder =
            QStandardPaths::writableLocation(QStandardPaths::AppDataLocation).toStdString() +
            "/recovery";
        {
            WindowDriver crashing("iron");
            crashing.type("slopeAngle", "36");
            // What a crash leaves is the copy, with no lock on it.
            WindowDriver::waitUntil(
                [&] { return !QDir(folder.c_str()).entryList({"*.pitwright"}).empty(); });
            QVERIFY(Recovery::abandonedCopies().empty());
            std::filesystem::copy(
                folder / QDir(folder.c_str()).entryList({"*.pitwright"}).front().toStdString(),
                folder / "left.pitwright");
        }
        WindowDriver driver;
        driver.click("recover");
        QCOMPARE(driver.scenario().slopes.rosette, Rosette(Degrees{36}));
        QVERIFY(driver.window.isWindowModified());
        WindowDriver::waitUntil([] { return Recovery::abandonedCopies().empty(); });
    }

    void eachControlOfTheViewChangesThePicture() {
        WindowDriver driver("porphyry");
        driver.raise("View");
        const std::vector<std::function<void()>> steps{
            [&] { driver.choose("blockColours", "Destination"); },
            [&] { driver.choose("filterBy", "cu_pct"); },
            [&] { driver.type("filterLeast", "0.6"); },
            [&] { driver.find<QSlider>("cutAway").setValue(0); },
            [&] { driver.choose("filterBy", "rock"); },
            [&] {
                driver.find<QListWidget>("filterCategories").item(0)->setCheckState(Qt::Unchecked);
            },
            [&] { driver.click("showBlocks"); },
            [&] { driver.choose("wallColours", "Wall angle"); },
            [&] { driver.click("showOutlines"); },
            [&] { driver.find<QSlider>("groundOpacity").setValue(40); },
            [&] { driver.click("showGround"); },
            [&] { driver.type("exaggeration", "2"); },
            [&] { driver.trigger("zoomToPit"); },
            [&] { driver.click("showPit"); },
            [&] { driver.trigger("plan"); },
            [&] { driver.trigger("lookEast"); },
            [&] {
                driver.drag(driver.find<QWidget>("scene"), {200, 200}, {260, 230});
            },
            [&] { driver.trigger("dark"); }};
        for (std::size_t step = 0; step < steps.size(); ++step) {
            const QImage before = driver.picture();
            steps[step]();
            driver.settle();
            FOR_SEED(step, QCOMPARE_NE(driver.picture(), before));
        }
    }

    void clickingABlockShowsIt() {
        WindowDriver driver("porphyry");
        driver.click("showBlocks");
        driver.trigger("plan");
        auto& scene = driver.find<QWidget>("scene");
        QTest::mouseClick(&scene, Qt::LeftButton, {}, scene.rect().center() + QPoint(2, -2));
        VERIFY_HAS(driver.table("block"), "Mined|No\n");
        VERIFY_HAS(driver.table("block"), "Easting|412,850.00\nNorthing|7,654,810.00\n");

        const QImage section = driver.picture("section");
        driver.choose("sectionCut", "Bench plan");
        driver.find<QSlider>("sectionPosition").setValue(15);
        QCOMPARE_NE(driver.picture("section"), section);
        auto& plan = driver.find<QWidget>("section");
        QTest::mouseClick(&plan, Qt::LeftButton, {}, plan.rect().center() + QPoint(70, 0));
        for (const char* line : {"Mined|Yes", "Sent to|Mill", "Elevation|2,932.50", "\nrock|p"}) {
            VERIFY_HAS(driver.table("block"), line);
        }
    }

    void theLayoutIsRememberedAndFitsASmallScreen() {
        {
            WindowDriver first("iron");
            first.window.resize(1366, 700);
            first.settle();
            const QSize view = first.window.viewport().size();
            QCOMPARE_EQ(first.window.size(), QSize(1366, 700));
            QCOMPARE_GT(view.width(), 800);
            QCOMPARE_GT(view.height(), 380);
            first.find<QDockWidget>("Block").close();
            first.trigger("dark");
            first.window.close();
        }
        WindowDriver second("iron");
        QVERIFY(second.find<QDockWidget>("Block").isHidden());
        QVERIFY(!second.find<QDockWidget>("Optimal Pit").isHidden());
        QVERIFY(isDark(second.window.palette()));
    }
};

QTEST_MAIN(MainWindowTest)
#include "main_window_test.moc"
