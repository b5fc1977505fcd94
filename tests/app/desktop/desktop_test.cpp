#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/program.h"

#include <QImage>
#include <QProcess>

using namespace pitwright;

class DesktopTest : public QObject {
    Q_OBJECT

    Outcome shoot(const std::string& options, const std::string& shellSetUp = {}) {
        const Scratch scratch;
        Outcome run = runProgram(
            "pitwright",
            {inSource("sample_deposits/vein.pitwright"), "--screenshot", scratch / "a.png"},
            options, "export HOME='" + (scratch / "").string() + "'\n" + shellSetUp);
        picture_ = QImage(QString::fromStdString(scratch / "a.png"));
        return run;
    }

    QImage picture_;

private Q_SLOTS:
    void aScreenshotShowsThePit() {
        QCOMPARE(shoot("--slope 40").status, 0);
        // The middle of the window is all 3D view, so only the pit can change it.
        const QRect middle(picture_.rect().center() - QPoint(150, 200), QSize(300, 250));
        const QImage flatter = picture_.copy(middle);
        QCOMPARE(shoot("--slope 55").status, 0);
        int changed = 0;
        for (int pixel = 0; pixel < 300 * 250; ++pixel) {
            const QPoint at(pixel % 300, pixel / 300);
            changed += flatter.pixel(at) != picture_.pixel(middle.topLeft() + at) ? 1 : 0;
        }
        QCOMPARE_GT(changed, 300 * 250 / 4);
    }

    void aDecimalCommaLocaleChangesNothing() {
        const Scratch locales;
        QCOMPARE(QProcess::execute("localedef", {"-i", "pt_BR", "-f", "UTF-8",
                                                 (locales / "pt_BR.UTF-8").c_str()}),
                 0);
        const std::string inBrazil =
            "export LC_ALL=pt_BR.UTF-8 LOCPATH='" + (locales / "").string() + "'";
        QCOMPARE(shoot("--slope 42.5").status, 0);
        const QImage usual = picture_;
        const Outcome run = shoot("--slope 42.5", inBrazil);
        QCOMPARE(run.errors, "");
        const QRect pitAndFigures(0, 60, usual.width(), usual.height() / 3);
        QCOMPARE_EQ(picture_.copy(pitAndFigures), usual.copy(pitAndFigures));

        std::vector<std::string> outlines;
        for (const std::string& setUp : {inBrazil, std::string()}) {
            runCli({"optimize", inSource("sample_deposits/vein.pitwright"), "--outlines",
                    locales / "a.geojson"},
                   "", setUp);
            outlines.push_back(bytesOf(locales / "a.geojson"));
        }
        QCOMPARE_GT(outlines[0].size(), 1000);
        QCOMPARE_EQ(outlines[0], outlines[1]);
    }

    void withoutOpenGlItExplains() {
        for (const char* setUp :
             {"export QT_QPA_PLATFORM=offscreen", "export QT_XCB_GL_INTEGRATION=none"}) {
            const Outcome run = shoot("", setUp);
            QCOMPARE(run.status, 0);
            VERIFY_HAS(run.errors, "The 3D view is not available");
            QVERIFY(!picture_.isNull());
        }
    }

    void withoutADisplayItExplains() {
        const Outcome run = shoot("", "unset DISPLAY WAYLAND_DISPLAY");
        QCOMPARE(run.status, 1);
        VERIFY_HAS(run.errors, "needs a working display");
    }

    void badInputGivesNoPicture() {
        const Outcome run = shoot("--value nothing");
        QCOMPARE(run.status, 1);
        VERIFY_HAS(run.errors, "there is no column \"nothing\"");
        QVERIFY(picture_.isNull());
        QCOMPARE(shoot("--slope 95").status, 2);
    }
};

QTEST_GUILESS_MAIN(DesktopTest)
#include "desktop_test.moc"
