#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/ui/window_driver.h"
#include "ui/viewport/annotations.h"
#include "ui/viewport/section_canvas.h"

#include <QListWidget>
#include <QSlider>

using namespace pitwright;

namespace {

/// At the numbers on its axes.
void clickInSection(WindowDriver& driver, QPointF at) {
    auto& section = static_cast<SectionCanvas&>(driver.reach<QWidget>("section"));
    driver.focusOn(section);
    QTest::mouseClick(&section, Qt::LeftButton, {}, section.placement().map(at).toPoint());
}

} // namespace

class ViewsTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void eachControlOfTheViewChangesThePicture() {
        WindowDriver driver("porphyry");
        const std::vector<std::function<void()>> steps{
            [&] { driver.choose("rockStyle", "Ore blocks"); },
            [&] { driver.choose("blockColours", "Destination"); },
            [&] {
                driver.click("layers");
                driver.choose("filterBy", "cu_pct");
            },
            [&] { driver.type("filterLeast", "0.6"); },
            [&] { driver.choose("filterBy", "rock"); },
            [&] {
                driver.find<QListWidget>("filterCategories").item(0)->setCheckState(Qt::Unchecked);
            },
            [&] { driver.click("cutOpen"); },
            [&] { driver.choose("rockStyle", "No ore"); },
            [&] { driver.choose("wallColours", "Wall angle"); },
            [&] { driver.choose("wallColours", "rock"); },
            [&] { driver.click("showBenchLines"); },
            [&] { driver.click("showGrid"); },
            [&] { driver.find<QSlider>("groundOpacity").setValue(40); },
            [&] { driver.click("showGround"); },
            [&] { driver.type("exaggeration", "2"); },
            [&] { driver.trigger("zoomToPit"); },
            [&] { driver.click("showPit"); },
            [&] { driver.trigger("plan"); },
            [&] { driver.trigger("lookEast"); },
            [&] { driver.trigger("dark"); },
            [&] { driver.trigger("dark"); },
            [&] {
                driver.find<QWidget>("layersPanel").close();
                driver.drag(driver.find<QWidget>("scene"), {200, 200}, {260, 230});
            }};
        for (std::size_t step = 0; step < steps.size(); ++step) {
            const QImage before = driver.picture();
            steps[step]();
            driver.settle();
            FOR_SEED(step, QCOMPARE_NE(driver.picture(), before));
        }
    }

    void clickingABlockShowsIt() {
        WindowDriver driver("porphyry");
        driver.choose("sectionCut", "Bench plan");
        driver.find<QSlider>("sectionPosition").setValue(15);
        driver.settle();
        clickInSection(driver, {412'850, 7'654'810});
        for (const char* line : {"Mined|Yes", "Easting|412,850.00\nNorthing|7,654,810.00\n",
                                 "Elevation|2,932.50", "\nrock|p"}) {
            VERIFY_HAS(driver.table("block"), line);
        }

        // From above, a wall is the rock that is left; and through the ore body, it is ore.
        driver.trigger("plan");
        auto& scene = driver.find<QWidget>("scene");
        QTest::mouseClick(&scene, Qt::LeftButton);
        VERIFY_HAS(driver.table("block"), "Mined|Yes\n");
        driver.choose("rockStyle", "No ore");
        QTest::mouseClick(&scene, Qt::LeftButton);
        VERIFY_HAS(driver.table("block"), "Mined|No\n");
        QVERIFY(driver.find<QWidget>("breakdown").isVisible());
    }

    void aSectionFollowsALineDrawnInPlan() {
        WindowDriver driver("porphyry");
        driver.raise("Section");
        driver.click("drawSection");
        auto& scene = driver.find<QWidget>("scene");
        for (const QPoint end : {QPoint(-120, 90), {120, -90}}) {
            QTest::mouseClick(&scene, Qt::LeftButton, {}, scene.rect().center() + end);
        }
        driver.settle();
        const SectionPlace place = driver.scene().slice->place;
        QCOMPARE(place.azimuth.value, 53.1); // Four across for three up.
        clickInSection(driver, {200, 2'932});
        const auto fact = [&](const char* name) {
            return toQString(driver.table("block"))
                .section(name, 1)
                .section('\n', 0, 0)
                .remove(',')
                .toDouble();
        };
        VERIFY_NEAR(fact("Easting|"), place.through->x + 160, 12);
        VERIFY_NEAR(fact("Northing|"), place.through->y + 120, 12);
        QCOMPARE(fact("Elevation|"), 2'932.5);

        driver.click("drawSection");
        for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Right, Qt::Key_Down, Qt::Key_Return}) {
            driver.press(key);
        }
        QCOMPARE(driver.scene().slice->place.azimuth.value, 135);

        auto& section = static_cast<SectionCanvas&>(driver.find<QWidget>("section"));
        const QTransform fitted = section.placement();
        const QPointF middle = section.rect().center();
        driver.turnWheel(section);
        VERIFY_NEAR(section.placement().m11(), 0.85 * fitted.m11(), 1e-9);
        QCOMPARE_LT(QLineF(section.placement().map(fitted.inverted().map(middle)), middle).length(),
                    1e-6);
        const QPointF before = section.placement().map(QPointF(0, 2900));
        driver.drag(section, {200, 50}, {260, 70});
        QCOMPARE((section.placement().map(QPointF(0, 2900)) - before).toPoint(), QPoint(60, 20));
        driver.click("fitSection");
        QCOMPARE(section.placement(), fitted);
    }

    void aSideViewCutsTheModelOpen() {
        WindowDriver driver("porphyry");
        driver.trigger("lookNorth");
        const double northing = driver.scene().slice->place.through->y;
        QTest::mouseClick(&driver.find<QWidget>("scene"), Qt::LeftButton);
        VERIFY_HAS(driver.table("block"), "Northing|" + grouped(northing, 2));
        // The ramp of grades has hardly any red, and a slab of rock has much.
        const QImage picture = driver.picture();
        QCOMPARE_LT(picture.pixelColor(picture.rect().center() + QPoint(0, 30)).red(), 110);
    }

    void aPictureHasAnySizeAndShowsTheView() {
        const Scratch scratch;
        WindowDriver driver("porphyry");
        const QImage view = driver.picture();
        driver.trigger("savePicture");
        driver.find<QWidget>("pictureWidth").setProperty("value", 2500);
        driver.click("acceptPicture");
        driver.chooseFile(scratch / "pit.png");
        const QImage saved(nameOf(scratch / "pit.png"));
        QCOMPARE(saved.size(), QSize(2500, 2500 * view.height() / view.width()));
        const auto coarse = [](const QImage& image) {
            return image.scaled(40, 24, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        };
        const QImage one = coarse(view);
        const QImage other = coarse(saved);
        for (int pixel = 0; pixel < 40 * 24; ++pixel) {
            const QPoint at(pixel % 40, pixel / 40);
            FOR_SEED(pixel, VERIFY_NEAR(qGray(other.pixel(at)), qGray(one.pixel(at)), 14));
        }
    }

    void aLegendClosesUpInALowView() {
        QImage image(400, 400, QImage::Format_RGB32);
        QPainter painter(&image);
        const Legend key{.title = "cu"};
        const int full = paintLegend(painter, {}, image.rect(), key).height();
        QCOMPARE_LE(paintLegend(painter, {}, {0, 0, 400, full - 20}, key).height(), full - 20);
    }
};

QTEST_MAIN(ViewsTest)
#include "views_test.moc"
