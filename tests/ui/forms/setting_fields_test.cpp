#include "core/project/settings/scenario_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/ui/window_driver.h"
#include "ui/forms/typed_setting.h"
#include "ui/widgets/qt_text.h"

#include <QLineEdit>

using namespace pitwright;

class SettingFieldsTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private Q_SLOTS:
    void everySettingInUseHasAField() {
        WindowDriver driver("porphyry");
        driver.window.document().change("Limit", [](Scenario& scenario) {
            scenario.limits.areas = {
                {"Road", LimitArea::Kind::obstacle, {{0, 0}, {9, 0}, {0, 9}}, 5}};
            scenario.economics.classes.column = "class";
        });
        Scenario scenario = driver.scenario();
        QStringList missing;
        for (const BoundSetting& setting : settingsOf(scenario)) {
            const QString key = toQString(setting.keyByPlace);
            // A list that is shown as a table is named for the list.
            const bool hasField =
                driver.window.findChild<QWidget*>(key) != nullptr ||
                driver.window.findChild<QWidget*>(key.section(".#", 0, 0)) != nullptr;
            if (setting.about.applies && setting.kind != BoundSetting::Kind::byName && !hasField) {
                missing << key;
            }
        }
        // These two have sliders.
        QCOMPARE(missing.join(", "), "slopes.rosette, development.deadline");
    }

    void aFieldKeepsToItsRangeAndEmptiesToItsDefault() {
        WindowDriver driver("vein", "shells");
        auto& field = driver.reach<QLineEdit>("shells.discount_percent");
        VERIFY_HAS(field.toolTip().toStdString(), "From 0 to 100 %. Default: 10");
        driver.type("shells.discount_percent", "7.5");
        driver.type("shells.discount_percent", "120");
        QCOMPARE(driver.scenario().shells.discountPercent, 7.5);
        QCOMPARE(field.text(), "120");
        QCOMPARE(driver.standing("shells"), "Wrong: 1 wrong field");
        VERIFY_HAS(driver.text("shellsProblems"), "from 0 to 100");
        VERIFY_HAS(driver.text("shellsProblems"), "It is still 7.5.");
        QTest::keyClick(&field, Qt::Key_Escape);
        driver.settle();
        QCOMPARE(field.text(), "7.5");
        QCOMPARE(driver.text("shellsProblems"), "");
        driver.type("shells.discount_percent", " ");
        QCOMPARE(field.text(), "10");
    }

    void numbersAreTakenAsPeopleTypeThem_data() {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("meant"); // Empty if it is refused.
        const QString recovery = "economics.processes.#1.recovery.Au";
        const QString price = "economics.products.#1.price";
        for (const auto& [key, typed, meant] : std::initializer_list<std::array<QString, 3>>{
                 {"shells.mining_limit", "60M", "60,000,000"},
                 {"shells.mining_limit", "1.1 Mt", "1,100,000"},
                 {"shells.mining_limit", "1.2bn", "1,200,000,000"},
                 {"shells.mining_limit", "6e7", "60,000,000"},
                 {"shells.mining_limit", "60m", ""},
                 {"shells.discount_percent", "8%", "8"},
                 {price, "1,800", "1,800"},
                 {price, "$1,800.50", "1,800.5"},
                 {price, "1,80", ""},
                 {price, "0,800", ""},
                 {price, "88%", ""},
                 {price, "1800 * densty", ""},
                 {price, "600 * 3", "600 * 3"},
                 {recovery, "88%", "88%"},
                 {recovery, "88", "88%"},
                 {recovery, "0.88", "88%"},
                 {recovery, "0.5%", "0.5%"},
                 {recovery, "1", ""},
                 {recovery, "101", ""}}) {
            QTest::newRow(qPrintable(key + " " + typed)) << key << typed << meant;
        }
    }

    void numbersAreTakenAsPeopleTypeThem() {
        QFETCH(const QString, key);
        QFETCH(const QString, typed);
        QFETCH(const QString, meant);
        static const Study vein =
            readStudy(projectFor(inSource("sample_deposits/vein.pitwright")), {}).value();
        Scenario scenario = vein.project.scenario();
        const auto apply = [&] {
            applyTyped(scenario, *vein.model, key.toStdString(), typed.toStdString());
        };
        if (meant.isEmpty()) {
            QVERIFY_THROWS_EXCEPTION(Error, apply());
            QCOMPARE_EQ(scenario, vein.project.scenario());
        } else {
            apply();
            QCOMPARE(shownTextOf(findSetting(settingsOf(scenario), key.toStdString())), meant);
        }
    }
};

QTEST_MAIN(SettingFieldsTest)
#include "setting_fields_test.moc"
