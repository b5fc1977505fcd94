#include "tests/core/economics/cube.h"
#include "tests/support/checks.h"

using namespace pitwright;

class MissingFiguresTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void twoHighMarksAreBothFound() {
        const Deposit deposit = depositOfText("x,y,z,dx,dy,dz,au,sg\n5,5,5,10,10,10,2,3\n15,5,5,10,"
                                              "10,10,999,3\n25,5,5,10,10,10,9999,3\n",
                                              {}, plainGold());
        VERIFY_NEAR(pitIn(deposit).value, 3000 * (100 - 12), 1e-6);
        QCOMPARE(kindsOf(deposit.doubts), "missing_values");
    }

    void aRefusalSaysWhatWouldServe() {
        VERIFY_REFUSES(depositOfText(cubeOf("x,y,z,au,SG_WET,SG_DRY", "1,3,2.8"), {}, plainGold()),
                       "among SG_WET, SG_DRY");
        const std::string marked = cubeOf("x,y,z,au,sg,rock", "1,3,4", "1,3,-99");
        Economics economics = plainGold();
        economics.miningCost = "rock == -99 ? 12 : 3";
        VERIFY_REFUSES(depositOfText(marked, {}, economics), "\"-99\" is taken to mean missing");
        economics = plainGold();
        economics.miningCostByRock = {{"-99", 12.0}};
        VERIFY_REFUSES(depositOfText(marked, {}, economics),
                       "If it is a code, give ‹model.missing›");
    }

    void aDefaultDensityIsChecked() {
        Economics economics = plainGold();
        for (const double density : {-2.0, 26.0, 2600.0}) {
            economics.defaultDensity = density;
            VERIFY_REFUSES(depositOfText(cubeOf("x,y,z,au,sg", "1,3"), {}, economics),
                           "must be from 0 to 25 t/m3");
        }
    }

    void aHighMarkIsNoGrade() {
        for (const std::string mark : {"999", "9999", "99999"}) {
            const std::string text = cubeOf("x,y,z,au,sg", "2,2", mark + ",2");
            const Deposit deposit = depositOfText(text, {}, plainGold());
            QCOMPARE(pitIn(deposit).value, 8000 * (88 - 2));
            QCOMPARE(kindsOf(deposit.doubts), "missing_values");
            const Deposit vouched =
                depositOfText(text, {.missingMarks = std::vector<double>{}}, plainGold());
            QCOMPARE(pitIn(vouched).value, 8000 * (88 + 50 * std::stod(mark) - 12));
        }
    }

    void marksInSeveralColumnsAreOneDoubt() {
        Economics economics = plainGold();
        economics.products.push_back(
            {"Ag", "ag", GradeUnit::gramsPerTonne, 1.0, 0.0, PriceUnit::gram});
        const Deposit deposit =
            depositOfText(cubeOf("x,y,z,au,ag,zn,sg", "2,9,1,2", "-99,-99,-99,2"), {}, economics);
        QCOMPARE(kindsOf(deposit.doubts), "missing_values");
        QCOMPARE(pitIn(deposit).warnings.size(), 3); // With those of the sides and the bottom.
    }

    void aDraftIsInDoubtUntilItsLastFigureIsReplaced() {
        const std::string text = cubeOf("x,y,z,au,sg", "2,2");
        Economics economics = suggestEconomics(depositOfText(text, {}, plainGold()).model());
        economics.miningCost = 2.2;
        economics.processes[0].cost = 11.0;
        economics.processes[0].recovery["Au"] = 0.9;
        VERIFY_HAS(depositOfText(text, {}, economics).doubts.at(0).message(),
                   "Still only a draft: Au price.");
        economics.products[0].price = 2100.0;
        QCOMPARE(kindsOf(depositOfText(text, {}, economics).doubts), "");
    }

    void wasteWithNoGradesIsOneDoubt() {
        Economics economics = plainGold();
        economics.products.push_back({.name = "Cu", .grade = "cu", .price = 8000.0});
        economics.processes[0].recovery["Cu"] = 0.9;
        for (const std::string waste : {"-,-,3", "-1e30,-1e30,3", ",,3"}) {
            const Deposit deposit =
                depositOfText(cubeOf("x,y,z,au,cu,sg", "2,1,3", waste), {}, economics);
            QCOMPARE(kindsOf(deposit.doubts), "missing_values");
            const std::string warnings = joined(pitIn(deposit).warnings, "\n");
            QCOMPARE(QString::fromStdString(warnings).split('\n').filter("missing").size(), 1);
            VERIFY_HAS(deposit.doubts[0].message(), "Au (au) is missing or negative in 4 rows");
            VERIFY_HAS(deposit.doubts[0].message(), "Cu (cu) is missing or negative in 4 rows");
        }
    }
};

QTEST_APPLESS_MAIN(MissingFiguresTest)
#include "missing_figures_test.moc"
