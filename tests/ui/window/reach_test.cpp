#include "tests/support/checks.h"
#include "tests/support/dxf_text.h"
#include "tests/ui/window_driver.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/theme.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QSettings>
#include <QTabBar>
#include <QTableWidget>

#include <fmt/format.h>

using namespace pitwright;

namespace {

QString describe(const QWidget& widget) {
    return widget.metaObject()->className() + (" " + widget.objectName()) + " " +
           widget.property("text").toString().left(20);
}

bool isPartOfAField(const QWidget& widget) {
    const QWidget* outer = widget.parentWidget();
    return outer->inherits("QAbstractSpinBox") || outer->inherits("QComboBox") ||
           outer->inherits("QAbstractItemView") || outer->inherits("QTabBar");
}

/// Those that cannot show their text, or that reach beyond what holds them. A panel may scroll
/// down, but not sideways.
QStringList clippedIn(const QWidget& window) {
    QStringList clipped;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->isWindow() || isPartOfAField(*widget)) {
            continue;
        }
        const QWidget& outer = *widget->parentWidget();
        const bool isScrolled = qobject_cast<QScrollArea*>(outer.parentWidget()) != nullptr;
        const bool hasText = widget->inherits("QLabel") || widget->inherits("QAbstractButton");
        const bool isCramped =
            hasText && (widget->width() < widget->minimumSizeHint().width() ||
                        widget->height() < widget->heightForWidth(widget->width()));
        if (isCramped || widget->geometry().right() >= outer.width() ||
            (!isScrolled && widget->geometry().bottom() >= outer.height())) {
            clipped << describe(*widget);
        }
    }
    return clipped;
}

/// Of the controls in view, those that Tab does not come to on its way round.
QStringList missedByTab(WindowDriver& driver) {
    auto& first = driver.find<QWidget>("modelStep");
    driver.focusOn(first);
    QSet<const QWidget*> reached;
    while (!reached.contains(QApplication::focusWidget())) {
        reached << QApplication::focusWidget();
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
    }
    QStringList missed;
    if (!first.hasFocus()) {
        missed << "trapped in " + describe(*QApplication::focusWidget());
    }
    for (const QWidget* widget : driver.window.centralWidget()->findChildren<QWidget*>()) {
        const bool isControl = std::ranges::any_of(
            std::array{"QAbstractButton", "QLineEdit", "QComboBox", "QSlider", "QAbstractSpinBox",
                       "QTableWidget", "QTabBar", "QOpenGLWidget"},
            [widget](const char* kind) { return widget->inherits(kind); });
        if (isControl && widget->isVisible() && widget->isEnabled() && !isPartOfAField(*widget) &&
            !reached.contains(widget)) {
            missed << describe(*widget);
        }
    }
    return missed;
}

} // namespace

class ReachTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void nothingIsClippedAndTabReachesAll_data() {
        QTest::addColumn<bool>("isDarkPalette");
        QTest::newRow("light") << false;
        QTest::newRow("dark") << true;
    }

    void nothingIsClippedAndTabReachesAll() {
        QFETCH(const bool, isDarkPalette);
        QSettings().setValue("dark", isDarkPalette);
        WindowDriver driver("porphyry");
        QCOMPARE(isDark(driver.window.palette()), isDarkPalette);
        driver.window.document().change("Quick", [](Scenario& scenario) {
            scenario.limits.lowestElevation = 3000;
            scenario.schedule.timeLimit = 0;
            scenario.slopes.zones = {
                {.name = "Cap", .rosette = Rosette(Degrees{40}), .lowest = 3120}};
        });
        // What a title bar and a task bar leave of 1366 by 768.
        const QSize screen(1366, 690);
        driver.window.resize(screen);
        const auto check = [&](const QString& place) {
            QCOMPARE(driver.window.size(), screen);
            QCOMPARE(place + ": " + clippedIn(driver.window).join(", "), place + ": ");
            QCOMPARE(place + ": " + missedByTab(driver).join(", "), place + ": ");
        };
        for (const char* step :
             {"model", "economics", "slopes", "pit", "shells", "design", "export", "schedule"}) {
            driver.goTo(step);
            QCOMPARE_GT(driver.window.viewport().width(), 780);
            QCOMPARE_GT(driver.window.viewport().height(), 300);
            const auto& tabs = driver.find<QTabBar>("resultTabs");
            for (int tab = 0; tab < tabs.count(); ++tab) {
                driver.raise(tabs.tabText(tab));
                check(step + (" " + tabs.tabText(tab)));
            }
        }
        for (const char* page : {"Development", "Haulage"}) {
            driver.raise(page);
            check(page);
        }
    }

    void theKeysAloneLeadToAnExport() {
        const Scratch scratch;
        WindowDriver driver("porphyry");
        driver.saveAs(scratch / "keys.pitwright");
        driver.focusOn(driver.find<QWidget>("scene"));
        const QImage before = driver.picture();
        driver.press(Qt::Key_Right);
        QCOMPARE_NE(driver.picture(), before);
        driver.press(Qt::Key_Return);
        QVERIFY(driver.find<QWidget>("breakdown").isVisible());

        driver.press(Qt::Key_3, Qt::AltModifier);
        for (int stop = 0; stop < 60 && QApplication::focusWidget()->objectName() != "slopeAngle";
             ++stop) {
            driver.press(Qt::Key_Tab);
        }
        driver.press(Qt::Key_4);
        driver.press(Qt::Key_1);
        driver.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(driver.figure("value"), valueByCli("--slope 41"));
        driver.press(Qt::Key_Space);
        VERIFY_HAS(bytesOf(scratch / "keys-outlines.dxf"), "BENCH_2805");
    }

    void aNewUserNeedsFewClicks() {
        const Scratch scratch;
        std::string rows = "east,north,rl,au_gpt,density\n";
        for (int block = 0; block < 20 * 20 * 6; ++block) {
            const CellIndex at{block % 20, block / 20 % 20, block / 400};
            rows += fmt::format("{},{},{},{},2.7\n", 5 + 10 * at.x, 5 + 10 * at.y, 5 + 10 * at.z,
                                std::hypot(at.x - 10, at.y - 10) < 3 && at.z < 4 ? 3 : 0);
        }
        WindowDriver driver;
        driver.click("openLink");
        driver.chooseFile(scratch.write("grades.csv", rows));
        driver.awaitImport();
        driver.click("browseTopography");
        driver.chooseFile(
            scratch.write("ground.dxf", dxfOf(dxfFace(levelRectangle(-9, -9, 209, 209, 55), "G"))));
        driver.awaitImport();
        driver.click("accept");
        driver.click("modelNext");
        driver.type("economics.products.#1.price", "1,800");
        driver.type("economics.mining_cost", "2.8");
        driver.type("economics.processes.#1.cost", "21");
        driver.typeInCell("rockGrid", 0, 2, "88%");
        driver.click("economicsNext");
        driver.type("slopeAngle", "42");
        driver.goTo("export");
        driver.click("startExport");
        QCOMPARE(driver.text("status"), "Proven optimal");
        VERIFY_HAS(bytesOf(scratch / "grades-outlines.dxf"), "BENCH_0");
        QCOMPARE(driver.clicks, 16);
    }
};

QTEST_MAIN(ReachTest)
#include "reach_test.moc"
