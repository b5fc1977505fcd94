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

double valueOfPit(const std::shared_ptr<const BlockModel>& model, const Scenario& scenario) {
    return optimize(Deposit(model, scenario.economics), scenario).value().value;
}

/// With every kind of amount, and a column whose name is not one word.
Scenario withEveryAmount() {
    Scenario scenario = porphyryScenario();
    scenario.economics = {.density = 2.65,
                          .miningCost = "mining cost/t",
                          .miningCostByRock = {{"fr", 2.9}},
                          .depthCost = DepthCost{10, 0.03, 0.01}};
    scenario.economics.products = {
        {"Au", "au", GradeUnit::gramsPerTonne, 1950.0, "(au) + (30) * 2", PriceUnit::ounce},
        {"Cu", "cu", GradeUnit::percent, "rock == 'ox' ? 8000 : 8500", 450.0, PriceUnit::ton}};
    scenario.economics.processes = {
        {"Mill", 16.1, {{"ox", "(9 + cu) * 1.5"}}, {{"Au", 0.7}, {"Cu", 0.9}}}};
    scenario.unusedEconomics = Economics{.tonnes = 2650.0};
    return scenario;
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
        QCOMPARE(scenario.economics.miningCost.text, "2.72155422");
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

    void aPriceFollowsItsUnit() {
        Scenario scenario = porphyryScenario();
        QCOMPARE(changeSettingKeepingAmounts(scenario, "economics.products.Au.price_unit", "g"),
                 "The price of Au was converted from 1950 /oz to 62.69396 /g, and its selling cost "
                 "with it.");
        const auto gold = [&] { return scenario.economics.products[1]; };
        VERIFY_NEAR(gold().price.constant().value(), 1950 / 31.1034768, 1e-12);
        VERIFY_NEAR(gold().sellingCost.constant().value(), 60 / 31.1034768, 1e-12);
        QCOMPARE(changeSettingKeepingAmounts(scenario, "economics.products.#2.price", "2 * z"), "");
        changeSettingKeepingAmounts(scenario, "economics.products.#2.price_unit", "kg");
        QCOMPARE(gold().price.text, "(2 * z) * 1000");
        changeSettingKeepingAmounts(scenario, "economics.products.#2.price_unit", "ct");
        QCOMPARE(gold().price.text, "(2 * z) * 0.2");
    }

    void capacitiesAndHaulsFollowTheTon() {
        constexpr double tonnes = 0.90718474;
        Scenario scenario = withEveryAmount();
        QCOMPARE(changeSettingKeepingAmounts(scenario, "economics.ton", "short"),
                 "Costs, prices and capacities were converted to the short ton.");
        VERIFY_NEAR(scenario.shells.capacity.mining.value(), 70e6 / tonnes, 1e-6);
        VERIFY_NEAR(scenario.shells.capacity.processing.value(), 25e6 / tonnes, 1e-6);
        VERIFY_NEAR(scenario.haulage.dumps[2].capacity, 60e6 / tonnes, 1e-6);
        VERIFY_NEAR(scenario.haulage.distanceCost, 0.0002 * tonnes, 1e-17);
        VERIFY_NEAR(scenario.haulage.liftCost, 0.003 * tonnes, 1e-16);
        QCOMPARE(scenario.unusedEconomics.value().ton, Ton::shortTon);
        VERIFY_NEAR(scenario.unusedEconomics.value().tonnes.value().constant().value(),
                    2650 / tonnes, 1e-9);
    }

    void noSwitchChangesThePitAndSwitchingBackRestoresAll() {
        const Scratch scratch;
        Project project =
            projectFor(scratch.write("m.csv", "x,y,z,au,cu,rock,mining cost/t\n"
                                              "5,5,5,2,1,ox,2\n15,5,5,1,2,fr,2\n"
                                              "5,5,15,0,0,ox,3\n15,15,15,0,0,fr,3\n"));
        const auto model = loadModel(project);
        const Scenario typed = withEveryAmount();
        const double value = valueOfPit(model, typed);
        QCOMPARE_GT(value, 500'000);
        const std::vector<std::tuple<std::string, std::vector<std::string>, std::string>> units{
            {"economics.ton", {"short"}, "metric"},
            {"economics.products.Au.price_unit", namesOf(PriceUnit{}), "oz"},
            {"economics.products.Cu.price_unit", namesOf(PriceUnit{}), "t"},
            {"economics.density_unit", namesOf(DensityUnit{}), ""}};
        Scenario scenario = typed;
        for (const auto& [key, names, first] : units) {
            for (const std::string& name : names) {
                changeSettingKeepingAmounts(scenario, key, name);
                VERIFY_NEAR(valueOfPit(model, scenario), value, 1e-6);
            }
        }
        for (const auto& [key, names, first] : units) {
            changeSettingKeepingAmounts(scenario, key, first);
        }
        QCOMPARE(projectText({.modelFile = "m.csv", .scenarios = {scenario}}, "p.pitwright"),
                 projectText({.modelFile = "m.csv", .scenarios = {typed}}, "p.pitwright"));
    }

    void aUnitThatCorrectsAReadingConvertsNothing() {
        Scenario scenario = porphyryScenario();
        Scenario plain = scenario;
        for (const auto& [key, text] : {std::pair{"economics.products.Au.grade_unit", "oz/t"},
                                        {"economics.density_unit", "kg/m3"},
                                        {"economics.density", "165"},
                                        {"economics.density_unit", "lb/ft3"},
                                        {"economics.density", ""},
                                        {"economics.tonnes", "tons"}}) {
            QCOMPARE(changeSettingKeepingAmounts(scenario, key, text), "");
            changeSetting(plain, key, text);
            QVERIFY(scenario == plain);
        }
        const std::string said = changeSettingKeepingAmounts(scenario, "economics.ton", "short");
        VERIFY_HAS(std::string_view(said), "A column in tons");
        VERIFY_HAS(std::string_view(said), "The grade of Au, in oz/t, is now read for that ton.");
        QCOMPARE(scenario.economics.tonnes.value().text, "tons");
    }

    void aDraftIsStillADraftOnceConverted() {
        Scenario scenario{.economics = suggestEconomics(deposit_.model())};
        changeSettingKeepingAmounts(scenario, "economics.products.Au.price_unit", "g");
        changeSettingKeepingAmounts(scenario, "economics.ton", "short");
        changeSettingKeepingAmounts(scenario, "economics.density_unit", "ft3/st");
        VERIFY_NEAR(scenario.economics.density.value().constant().value(), 32.0369 / 2.7, 1e-4);
        const auto figures = [&] {
            return joined(draftFiguresIn(scenario.economics, deposit_.model()), ", ");
        };
        QCOMPARE(figures(),
                 "Au price, Cu price, mining cost, Mill cost, Au recovery, Cu recovery, density");
        changeSetting(scenario, "economics.products.Au.price", "64.3");
        changeSetting(scenario, "economics.mining_cost", "2.72");
        QCOMPARE(figures(), "Cu price, Mill cost, Au recovery, Cu recovery, density");
    }
};

QTEST_APPLESS_MAIN(EconomicsChangesTest)
#include "economics_changes_test.moc"
