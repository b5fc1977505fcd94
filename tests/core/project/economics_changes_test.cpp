#include "core/project/project_file.h"
#include "core/project/settings/economics_changes.h"
#include "core/project/settings/scenario_settings.h"
#include "core/project/stages/pit_stages.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

using namespace pitwright;

namespace {

const std::string valuesAndGrades = "x,y,z,value,au,cu,lith\n5,5,5,9,2,1,ox\n15,15,15,-2,0,0,fr\n";

Scenario porphyryScenario() {
    return readProject(inSource("sample_deposits/porphyry.pitwright")).scenario();
}

} // namespace

class EconomicsChangesTest : public QObject {
    Q_OBJECT

    const Deposit deposit_ = depositOfText(valuesAndGrades);

private Q_SLOTS:
    void bothSourcesOfValueAreSaved() {
        const Scratch scratch;
        Project project{.modelFile = scratch / "m.csv", .scenarios = {porphyryScenario()}};
        useValueColumn(project.scenario(), deposit_.model(), true);
        changeSetting(project.scenario(), "economics.waste_value", "-7");
        useValueColumn(project.scenario(), deposit_.model(), true);
        writeProject(project, scratch / "p.pitwright");

        Scenario opened = readProject(scratch / "p.pitwright").scenario();
        QVERIFY(opened.economics.usesValueColumn());
        QCOMPARE(opened.economics.density.value().text, "density");
        useValueColumn(opened, deposit_.model(), false);
        QVERIFY(opened.economics == porphyryScenario().economics);
        useValueColumn(opened, deposit_.model(), true);
        QCOMPARE(opened.economics.wasteValue.value(), -7);
    }

    void theUnusedSourceIsNoSettingAndInNoKey() {
        Scenario plain = porphyryScenario();
        Scenario both = plain;
        both.unusedEconomics = Economics{.wasteValue = -7};
        QCOMPARE(settingsOf(both).size(), settingsOf(plain).size());
        QVERIFY(PitKey::of(both) == PitKey::of(plain));
    }

    void aFirstSwitchToPricesKeepsTheRock() {
        Scenario scenario{
            .economics = {.defaultDensity = 2.2, .ton = Ton::shortTon, .rockColumn = "lith"}};
        useValueColumn(scenario, deposit_.model(), false);
        QVERIFY(scenario.economics.beganAsDraft);
        QCOMPARE(scenario.economics.products.at(0).price.text, "2000");
        QCOMPARE(scenario.economics.density.value().text, "2.2");
        QCOMPARE(scenario.economics.ton, Ton::shortTon);
        QCOMPARE(scenario.economics.rockColumn.value(), "lith");
    }

    void aDraftsDensityDoesNotPassToTheValueColumn() {
        Scenario scenario{.economics = suggestEconomics(deposit_.model())};
        useValueColumn(scenario, deposit_.model(), true);
        QVERIFY(scenario.economics == Economics{});
    }

    void aProductTakesItsFiguresAlong() {
        Economics economics = porphyryScenario().economics;
        Process& mill = economics.processes[0];
        mill.minGrade["Cu"] = 0.2;
        mill.maxGrade["Cu"] = 5.0;
        renameProduct(economics, 0, "Copper");
        renameProduct(economics, 0, "Copper");
        VERIFY_REFUSES(renameProduct(economics, 0, "Au"), "another product has the name \"Au\"");
        VERIFY_REFUSES(renameProduct(economics, 0, " "), "needs a name");
        QCOMPARE(economics.products[0].name, "Copper");
        QVERIFY(mill.recovery == (FormulaByName{{"Au", 0.65}, {"Copper", 0.87}}));
        QCOMPARE(mill.recoveryByRock.at("Copper").at("leached cap").text, "0.3");
        QCOMPARE(mill.minGrade.at("Copper").text, "0.2");
        QCOMPARE(mill.maxGrade.at("Copper").text, "5");

        removeProduct(economics, 0);
        QCOMPARE(economics.products.at(0).name, "Au");
        QVERIFY(mill == (Process{.name = "Mill", .cost = 16.0, .recovery = {{"Au", 0.65}}}));
        QVERIFY(economics.processes[1] == (Process{.name = "Leach", .cost = 7.0}));
    }
};

QTEST_APPLESS_MAIN(EconomicsChangesTest)
#include "economics_changes_test.moc"
