#include "core/project/settings/scenario_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/ui/window_driver.h"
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
        WindowDriver driver("vein");
        const auto& field = driver.find<QLineEdit>("shells.discount_percent");
        VERIFY_HAS(field.toolTip().toStdString(), "From 0 to 100 %. Default: 10");
        driver.type("shells.discount_percent", "7.5");
        driver.type("shells.discount_percent", "120");
        QCOMPARE(driver.scenario().shells.discountPercent, 7.5);
        QCOMPARE(field.text(), "7.5");
        driver.type("shells.discount_percent", " ");
        QCOMPARE(field.text(), "10");
    }
};

QTEST_MAIN(SettingFieldsTest)
#include "setting_fields_test.moc"
