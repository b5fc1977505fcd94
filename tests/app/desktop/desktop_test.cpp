#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/program.h"

#include <QImage>

using namespace pitwright;

class DesktopTest : public QObject {
    Q_OBJECT

    Outcome shoot(const std::string& options, const std::string& shellSetUp = {}) {
        const Scratch scratch;
        Outcome run =
            runProgram("pitwright",
                       {inSource("sample_deposits/vein.csv.gz"), "--screenshot", scratch / "a.png"},
                       options, shellSetUp);
        picture_ = QImage(QString::fromStdString(scratch / "a.png"));
        return run;
    }

    qsizetype colourCount() const {
        QSet<QRgb> colours;
        for (int y = 0; y < picture_.height(); ++y) {
            for (int x = 0; x < picture_.width(); ++x) {
                colours << picture_.pixel(x, y);
            }
        }
        return colours.size();
    }

    QImage picture_;

private Q_SLOTS:
    void aScreenshotShowsThePit() {
        QCOMPARE(shoot("--slope 40").status, 0);
        QVERIFY(colourCount() > 5000);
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
