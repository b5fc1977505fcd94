#include "tests/support/checks.h"
#include "tests/ui/window_driver.h"

#include <QAbstractButton>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>

using namespace pitwright;

class EconomicsStepTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void scrollingThePanelChangesNothing() {
        WindowDriver driver("porphyry", "economics");
        driver.window.resize(1366, 600);
        driver.reach<QWidget>("economics.ton");
        driver.focusOn(driver.find<QWidget>("scene"));
        QWidget* panel = driver.find<QWidget>("valueSource").parentWidget();
        QScrollBar& bar =
            *qobject_cast<QScrollArea*>(panel->parent()->parent())->verticalScrollBar();
        QWidgetList fields;
        for (QWidget* field : panel->findChildren<QWidget*>()) {
            if (field->isVisible() &&
                (field->inherits("QComboBox") || field->inherits("QSlider"))) {
                fields << field;
            }
        }
        QCOMPARE_GE(fields.size(), 10);
        for (QWidget* field : fields) {
            bar.setValue(0);
            driver.turnWheel(*field);
            QCOMPARE_GT(bar.value(), 0);
        }
        // Nor does it change one that has the focus, as that passes under the pointer.
        auto& slider = driver.find<QSlider>("economics.mining_costSlider");
        driver.focusOn(slider);
        driver.turnWheel(slider);
        QCOMPARE(driver.window.document().undoStack().count(), 0);

        // With nothing to scroll, it turns the one that has the focus.
        driver.find<QAbstractButton>("fold Rock").click();
        driver.window.resize(1366, 950);
        WindowDriver::waitUntil([&] { return bar.maximum() == 0; });
        driver.turnWheel(driver.find<QSlider>("economics.products.#1.priceSlider"));
        QCOMPARE(driver.window.document().undoStack().count(), 0);
        driver.turnWheel(slider);
        QCOMPARE(driver.scenario().economics.miningCost.text, "2.328");
    }

    void aNewUnitKeepsThePrice() {
        WindowDriver driver("porphyry", "economics");
        const double value = driver.figure("value");
        const std::string gold = driver.text("AuMetal");
        QCOMPARE(gold, "1.61 Moz");
        driver.choose("economics.products.#2.price_unit", "g");
        const auto price = [&] {
            return driver.find<QLineEdit>("economics.products.#2.price").text();
        };
        VERIFY_NEAR(price().toDouble(), 1950 / 31.1034768, 1e-6);
        VERIFY_NEAR(driver.figure("value"), value, 5);
        QCOMPARE(driver.text("AuMetal"), gold);
        VERIFY_HAS(driver.announcement(), "onverted");
        driver.choose("economics.products.#2.price_unit", "oz");
        QCOMPARE(price(), "1,950");
    }

    void bothSourcesOfValueAreSaved() {
        const Scratch scratch;
        WindowDriver driver("porphyry", "economics");
        driver.type("economics.products.#1.price", "4.25");
        const Economics entered = driver.scenario().economics;
        driver.choose("valueSource", "Column value");
        QVERIFY(driver.scenario().economics.usesValueColumn());
        driver.saveAs(scratch / "mine.pitwright");
        driver.trigger("close");
        driver.drop(scratch / "mine.pitwright");
        QVERIFY(driver.scenario().economics.usesValueColumn());
        driver.choose("valueSource", "Grades and prices");
        QCOMPARE_EQ(driver.scenario().economics, entered);
    }

    void theGridGivesARockItsOwnFigures() {
        WindowDriver driver("porphyry", "economics");
        VERIFY_HAS(driver.table("rockGrid"), "Any rock|2.4|16|87%|65%|7|20%|\nandesite|||||||\n"
                                             "leached cap|||30%|||68%|\n");
        const double before = driver.figure("value");
        driver.typeInCell("rockGrid", 4, 2, "75");
        driver.typeInCell("rockGrid", 4, 1, "18");
        QCOMPARE(driver.figure("value"),
                 valueByCli("--set economics.processes.Mill.recovery_by_rock.Cu.phyllic=0.75 "
                            "--set economics.processes.Mill.cost_by_rock.phyllic=18"));
        driver.typeInCell("rockGrid", 4, 2, "175%");
        driver.typeInCell("rockGrid", 1, 3, "1");
        driver.typeInCell("rockGrid", 4, 1, "19");
        QCOMPARE(driver.standing("economics"), "Wrong: 2 wrong fields");
        VERIFY_HAS(driver.text("economicsProblems"),
                   "Mill Cu recovery of phyllic: it must be from 0% to 100%. It is still 75%");
        VERIFY_HAS(driver.table("rockGrid"), "andesite||||1|");
        driver.typeInCell("rockGrid", 1, 3, "");
        driver.typeInCell("rockGrid", 4, 2, "");
        driver.typeInCell("rockGrid", 4, 1, "");
        QCOMPARE(driver.figure("value"), before);
        QCOMPARE(driver.standing("economics"), "Done: Cu, Au");
    }

    void aClickedBlocksValueIsBrokenDown() {
        const Scratch scratch;
        WindowDriver driver;
        driver.import(scratch.write("a.csv", "x,y,z,dx,dy,dz,Au_ppm,sg\n5,5,5,10,10,10,2,1\n"));
        driver.goTo("economics");
        driver.choose("economics.products.#1.price_unit", "g");
        for (const auto& [key, text] : {std::pair{"economics.products.#1.price", "60"},
                                        {"economics.products.#1.selling_cost", "1"},
                                        {"economics.mining_cost", "3"},
                                        {"economics.processes.#1.cost", "20"},
                                        {"economics.mining_recovery", "95"},
                                        {"economics.dilution", "10%"},
                                        {"finance.currency", "A$"}}) {
            driver.type(key, text);
        }
        driver.typeInCell("rockGrid", 0, 2, "90%");
        QCOMPARE(driver.text("headline"), "A$ 77 k");
        driver.trigger("plan");
        QTest::mouseClick(&driver.find<QWidget>("scene"), Qt::LeftButton);
        driver.reach<QWidget>("breakdown");
        // 1,000 t * 0.95 * 2 g/t * 0.9 is 1,710 g, and the feed is 1,045 t.
        for (const char* line :
             {"Value, A$|-3,000.00|76,990.00\n", "Au revenue, A$||102,600.00\n",
              "Selling costs, A$||-1,710.00\n", "Processing cost, A$||-20,900.00\n"}) {
            VERIFY_HAS(driver.table("breakdown"), line);
        }
    }

    void aMistakeMarksItsFieldAndLeavesThePit() {
        WindowDriver driver("iron", "economics");
        const double before = driver.figure("value");
        const int place = driver.find<QLineEdit>("economics.processes.#1.cost").y();
        const QImage right = driver.picture("economics.mining_cost");
        driver.type("economics.mining_cost", "3 * densty");
        VERIFY_HAS(driver.text("economicsProblems"), "Did you mean \"density\"?");
        QCOMPARE(driver.figure("value"), before);
        QCOMPARE(driver.find<QLineEdit>("economics.processes.#1.cost").y(), place);
        const QColor backing =
            driver.picture("economics.mining_cost").pixelColor(right.width() - 6, 6);
        QCOMPARE_GT(backing.red(), backing.blue() + 15);

        // This one is found only when the rows are valued.
        driver.type("economics.mining_cost", "1 - density");
        QCOMPARE(driver.standing("economics"), "Wrong: To be mended");
        VERIFY_HAS(driver.text("warnings"), "the mining cost");
        QVERIFY(!driver.window.document().canExport());

        driver.type("economics.mining_cost", "density");
        driver.type("economics.products.#1.name", "Iron");
        QCOMPARE(driver.text("status"), "Proven optimal");
        QVERIFY(driver.scenario().economics.processes[0].recovery.contains("Iron"));
        driver.goTo("pit");
        driver.raise("Reserves");
        VERIFY_HAS(driver.table("reserves"), "\nDirect shipping|");
        driver.choose("reservesBy", "By rock type");
        VERIFY_HAS(driver.table("reserves"), "\nhematite|");
    }

    void aModelOfGradesGetsDraftEconomics() {
        const Scratch scratch;
        WindowDriver driver;
        driver.drop(scratch.write("a.csv", "x,y,z,Au_ppm,sg\n5,5,5,3,2.5\n5,5,15,0,2.5\n"));
        driver.awaitImport();
        driver.click("accept");
        QCOMPARE(driver.standing("economics"), "In doubt: 1 doubt");
        driver.click("settleDoubt");
        QCOMPARE_GT(driver.figure("value"), 0);
        VERIFY_HAS(driver.text("warnings"),
                   "draft: Au price, mining cost, Mill cost, Au recovery.");
        driver.type("economics.products.#1.price", "1900");
        driver.type("economics.mining_cost", "2.5");
        VERIFY_HAS(driver.text("warnings"), "draft: Mill cost, Au recovery.");
        driver.type("economics.processes.#1.cost", "14");
        driver.typeInCell("rockGrid", 0, 2, "90");
        QCOMPARE_EQ(driver.text("warnings").find("draft"), std::string::npos);
    }

    void shortTonsAreCalledSoAndOpenFoldsStayOpen() {
        WindowDriver driver("porphyry", "economics");
        driver.choose("economics.ton", "Short");
        QVERIFY(driver.find<QWidget>("economics.density").isVisible());
        QCOMPARE(driver.text("ore"), "345 Mst"); // 312.9 Mt, at 0.90718 t each.
        QCOMPARE(driver.find<QWidget>("economics.mining_cost").accessibleName(),
                 "Mining cost, USD/st");
        driver.trigger("undo");
        QCOMPARE(driver.announcement(), "");
        driver.type("economics.dilution", "0.5");
        QCOMPARE(driver.announcement(), "0.5 was taken as 50%.");
    }
};

QTEST_MAIN(EconomicsStepTest)
#include "economics_step_test.moc"
