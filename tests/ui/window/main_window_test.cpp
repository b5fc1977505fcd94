#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/ui/window_driver.h"
#include "ui/widgets/theme.h"

#include <QAbstractButton>
#include <QMessageBox>
#include <QSettings>
#include <QStandardPaths>
#include <QTextBrowser>

using namespace pitwright;

class MainWindowTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void init() { QSettings().clear(); }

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

    void whatIsBeingTypedIsAppliedBeforeACommand() {
        const Scratch scratch;
        WindowDriver driver("iron");
        driver.trigger("saveAs");
        driver.chooseFile(scratch / "mine.pitwright");
        const auto beginTyping = [&](const char* step, const char* name, const QString& text) {
            driver.goTo(step);
            auto& field = driver.find<QWidget>(name);
            driver.focusOn(field);
            QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(&field, text);
        };
        beginTyping("economics", "economics.mining_cost", "4.25");
        QTest::keyClick(driver.window.windowHandle(), Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(readProject(scratch / "mine.pitwright").scenario().economics.miningCost.text,
                 "4.25");

        beginTyping("slopes", "slopeAngle", "37");
        driver.click("saveButton");
        QCOMPARE(
            readProject(scratch / "mine.pitwright").scenario().slopes.rosette->flattest().value,
            37);

        beginTyping("economics", "economics.mining_cost", "5");
        QVERIFY(!driver.window.close());
        QCOMPARE(driver.scenario().economics.miningCost.text, "5");
    }

    void unsavedWorkIsOfferedForSaving() {
        const Scratch scratch;
        WindowDriver driver("iron", "slopes");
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
            WindowDriver crashing("iron", "slopes");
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

    void aStudyOpensAsItWasLookedAt() {
        const Scratch scratch;
        QImage seen;
        {
            WindowDriver first("iron", "economics");
            first.choose("wallColours", "fe_pct");
            first.choose("rockStyle", "Ore blocks");
            first.trigger("lookEast");
            QVERIFY(!first.window.isWindowModified());
            first.trigger("dark");
            first.saveAs(scratch / "mine.pitwright");
            seen = first.picture();
        }
        WindowDriver second;
        second.drop(scratch / "mine.pitwright");
        QVERIFY(isDark(second.window.palette()));
        QVERIFY(second.find<QAbstractButton>("economicsStep").isChecked());
        QCOMPARE(second.picture(), seen);
        second.goTo("pit");
        QCOMPARE(second.scene().settings.look.wallColours, Measure{});
    }

    void aViewThatCannotBeUsedIsSaidAndSetAside() {
        WindowDriver driver;
        Project project = projectFor(inSource("sample_deposits/iron.pitwright"));
        project.view = {{"step", "gone"},
                        {"exaggeration", "tall"},
                        {"look.pit.wall_colours", "column zinc"},
                        {"section.through", "0,0,0"}};
        driver.window.files().open(project);
        driver.settle();
        VERIFY_HAS(driver.announcement(), "exaggeration, zinc");
        QCOMPARE(driver.text("status"), "Proven optimal");
        QVERIFY(!driver.scene().slice->tiles.empty());
    }

    void helpOpensEachStepsPage() {
        WindowDriver driver("iron");
        driver.window.document().change("Quick", [](Scenario& it) { it.schedule.timeLimit = 0; });
        for (const char* step :
             {"model", "economics", "slopes", "pit", "shells", "design", "schedule", "export"}) {
            driver.find<QAction>(step + QString("Command")).trigger();
            driver.find<QAction>("help").trigger();
            const QString page = driver.find<QTextBrowser>("manualPage").toPlainText();
            QCOMPARE(page.section('\n', 0, 0).toLower(), QString("the %1 step").arg(step));
        }
    }
};

QTEST_MAIN(MainWindowTest)
#include "main_window_test.moc"
