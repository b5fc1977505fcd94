#include "core/economics/block_breakdown.h"
#include "core/economics/rock_cutoffs.h"
#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <set>

using namespace pitwright;

namespace {

const std::string twoBlocks = "x,y,z,t,Au (g/t),rock\n5,5,5,1000,2,oxide\n5,5,15,500,0.1,Fresh\n";

Economics workedEconomics() {
    Economics economics{.tonnes = "t", .miningCost = 3.0, .miningRecovery = 0.95, .dilution = 0.1};
    economics.products = {{"Au", "Au (g/t)", GradeUnit::gramsPerTonne, 60.0, 1.0, PriceUnit::gram}};
    economics.processes = {{"Mill", 20.0, {}, {{"Au", 0.9}}}};
    return economics;
}

/// After `change` is made to the worked economics.
Deposit valued(const std::function<void(Economics&)>& change, const ModelOptions& options = {}) {
    Economics economics = workedEconomics();
    change(economics);
    return depositOfText(twoBlocks, options, economics);
}

std::string textOfLines(const Breakdown& breakdown) {
    std::string text;
    for (const BreakdownLine& line : breakdown.lines) {
        text += line.label + " (" + (line.isMoney ? "money" : line.unit) + ")";
        for (const std::optional<double> amount : line.byDestination) {
            text += " " + (amount ? shortDecimal(*amount, 6) : "none");
        }
        text += "\n";
    }
    return text;
}

} // namespace

class ValuationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// Columns are scanned in parts, and each part in lanes with a remainder.
    void theExtremesOfALongColumnAreFoundWhereverTheyLie() {
        constexpr std::size_t count = 300'007;
        for (const std::size_t at : {std::size_t{0}, std::size_t{21}, count / 2, count - 2}) {
            LargeArray<double> numbers(count);
            std::ranges::fill(numbers, 1);
            numbers[at] = -70;
            numbers[at + 1] = 9e9;
            numbers[100] = NAN;
            QCOMPARE(rangeOf(numbers), std::pair(-70.0, 9e9));
            numbers[100] = 0;
            const BlockValues values(shared(std::move(numbers)));
            QCOMPARE(values.least(), -70);
            QCOMPARE(values.greatest(), 9e9);
            QCOMPARE(values.resolution(), 1e-5);
        }
    }

    void valuesTheWorkedBlock() {
        const Deposit deposit = valued([](Economics&) {});
        VERIFY_NEAR(deposit.values.money()[0], 76'990, 1e-6);
        QCOMPARE(deposit.values.money()[1], -1500);
        VERIFY_NEAR(deposit.valuation.outcomeOf(0, 0.5).valueAtFactor, 76'990 - 1710 * 30, 1e-6);
    }

    void aBlockAtTheCutoffBreaksEven() {
        const Cutoff cutoff = valued([](Economics&) {}).valuation.cutoffs().at(0);
        const auto valueAt = [](double grade) {
            return valued([&](Economics& it) { it.products[0].grade = grade; })
                .valuation.outcomeOf(0);
        };
        VERIFY_NEAR(valueAt(cutoff.breakEven).value(), 0, 1e-6);
        QCOMPARE(valueAt(cutoff.marginal * 1.001).destination, 1);
        QCOMPARE(valueAt(cutoff.marginal * 0.999).destination, 0);
    }

    void onlyWastePaysTheWasteCost() {
        const auto withGrade = [](double grade) {
            return valued([&](Economics& it) {
                it.wasteCost = 1.9;
                it.products[0].grade = grade;
            });
        };
        VERIFY_NEAR(withGrade(2).values.money()[0], 76'990, 1e-6);
        VERIFY_NEAR(withGrade(0).values.money()[0], -1000 * (3 + 1.9), 1e-9);
        VERIFY_NEAR(rockIn(withGrade(0)).miningCost, 1500 * (3 + 1.9), 1e-9);

        // Each ton recovered costs 22 to process, and saves 1.9 / 0.95 of dumping.
        const Cutoff cutoff = withGrade(2).valuation.cutoffs().at(0);
        VERIFY_NEAR(cutoff.marginal, 20 / (0.9 * 59), 1e-12);
        QCOMPARE(withGrade(cutoff.marginal * 1.001).valuation.outcomeOf(0).destination, 1);
        QCOMPARE(withGrade(cutoff.marginal * 0.999).valuation.outcomeOf(0).destination, 0);
        VERIFY_NEAR(withGrade(cutoff.breakEven).values.money()[0], 0, 1e-6);
    }

    void rockWithNoRowPaysTheWasteCost() {
        Economics economics = plainGold();
        economics.defaultDensity = 2;
        for (const Formula wasteCost : {"0.5", "z > 0 ? 0.5 : 9"}) {
            economics.wasteCost = wasteCost;
            const Deposit deposit =
                depositOfText("x,y,z,au,sg\n5,5,5,1,2\n15,15,15,1,2\n", {.padding = 1}, economics);
            QCOMPARE(deposit.values.money()[0], -2000 * 2.5);
        }
    }

    void unitsConvert() {
        const auto units = [](GradeUnit grade, PriceUnit price, Ton ton = Ton::metric) {
            return unitsInATon({.gradeUnit = grade, .priceUnit = price}, ton);
        };
        VERIFY_NEAR(units(GradeUnit::percent, PriceUnit::pound), 22.0462262, 1e-7);
        VERIFY_NEAR(units(GradeUnit::percent, PriceUnit::pound, Ton::shortTon), 20, 1e-12);
        VERIFY_NEAR(units(GradeUnit::percent, PriceUnit::ton), 0.01, 1e-15);
        VERIFY_NEAR(units(GradeUnit::partsPerMillion, PriceUnit::ounce), 0.03215075, 1e-8);
        VERIFY_NEAR(units(GradeUnit::ouncesPerTon, PriceUnit::ounce, Ton::shortTon), 1, 1e-15);
        const Deposit inFeet = valued([](Economics& it) { it.tonnes.reset(), it.density = 2.0; },
                                      {.lengthUnit = LengthUnit::feet});
        VERIFY_NEAR(inFeet.valuation.inputs().tonnes[0], 2 * 28.316846592, 1e-9);
    }

    void costsFollowDepthAndRock() {
        const Deposit deposit = valued([](Economics& it) {
            it.depthCost = {11, 0.1, 0.5};
            it.miningCostByRock = {{"fresh", 4.0}};
            it.processes[0].costByRock = {{"oxide", "z * 2"}};
        });
        VERIFY_NEAR(deposit.values.money()[0], 76'990 - 600 + 10'450, 1e-6);
        QCOMPARE(deposit.values.money()[1], -500 * (4 + 2));
    }

    void aBlockTakesItsBestOpenDestination() {
        const auto destinationWith = [](const FormulaByName& most) {
            return valued([&](Economics& it) {
                       it.processes.push_back(
                           {"Leach",
                            2.0,
                            {},
                            {{"Au", "rock == 'OXIDE' ? min(0.8, [Au (g/t)]) : 0"}},
                            {},
                            most});
                   })
                .valuation.outcomeOf(0)
                .destination;
        };
        QCOMPARE(destinationWith({}), 2);
        QCOMPARE(destinationWith({{"Au", 1.5}}), 1);
        QCOMPARE(valued([](Economics& it) {
                     it.processes[0].minGrade = {{"Au", 2.1}};
                 }).values.money()[0],
                 -3000);
    }

    void aMissingNumberVoidsOnlyWhatDependsOnIt() {
        const Deposit deposit =
            depositOfText("x,y,z,a,b,value\n1,1,1,2,,1\n2,1,1,,3,-1\n3,1,1,1,1,1\n");
        const RowNumbers numbers = evaluate("a > 0 ? a : b", deposit.model(), "it");
        QCOMPARE_EQ(numbers[0], 2);
        QVERIFY(std::isnan(numbers[1]));
    }

    void mistakesAreNamed() {
        const auto withCost = [](const std::string& cost) {
            return errorOf([&] { valued([&](Economics& it) { it.miningCost = cost; }); });
        };
        VERIFY_HAS(withCost("2 * rok"), "there is no column \"rok\". Did you mean \"rock\"?");
        VERIFY_HAS(withCost("rock == 'oxid' ? 1 : 2"), "Did you mean \"oxide\"?");
        VERIFY_HAS(withCost("rock = 'oxide'"), "write == to compare");
        VERIFY_HAS(withCost("rock * 2"), "can only be compared");
        VERIFY_HAS(withCost("2,5"), "write decimals with a point");
        VERIFY_HAS(withCost("2 +"), "the mining cost is \"2 +\"");
        VERIFY_HAS(withCost("10 - z"), "line 3: the mining cost is -5");
        VERIFY_HAS(withCost("1 / (z - 5)"), "line 2: the mining cost is inf");
        VERIFY_HAS(withCost(std::string(99, '(')), "nests more than 64");
        VERIFY_REFUSES(valued([](Economics& it) {
                           it.processes[0].recovery = {{"Au", 90.0}};
                       }),
                       "is 90, and must be from 0 to 1");
        VERIFY_REFUSES(valued([](Economics& it) {
                           it.processes[0].recovery = {{"Ag", 0.9}};
                       }),
                       "not a product");
        VERIFY_REFUSES(valued([](Economics& it) {
                           it.miningCostByRock = {{"clay", 1.0}};
                       }),
                       "no row has \"clay\"");
    }

    void reservesAddUpToThePit() {
        Project project = readProject(inSource("sample_deposits/porphyry.pitwright"));
        const Deposit deposit = *loadDeposit(project);
        const PitResult result = *optimize(deposit, project.scenario());
        const Reserves reserves = reservesOf(deposit.valuation, deposit.ground, result.pit);
        VERIFY_NEAR(reserves.total.value(), result.value, 1);
        for (const auto* lines : {&reserves.byBench, &reserves.byDestination, &reserves.byRock}) {
            Tally sum;
            for (const ReserveLine& line : *lines) {
                sum += line.tally;
            }
            QCOMPARE_GE(lines->size(), 3);
            VERIFY_NEAR(sum.tonnes(), reserves.total.tonnes(), 0.01);
            VERIFY_NEAR(sum.revenue, reserves.total.revenue, 1);
        }
        const Deposit small = valued([](Economics&) {});
        const Tally total = reservesOf(small.valuation, small.ground, wholeModel(small)).total;
        QCOMPARE_EQ(total.stripRatio(), 0.5);
        QCOMPARE_EQ(total.grade(0), 2);
        QCOMPARE_EQ(total.metal(0, small.valuation), 2000);
    }

    void recoveriesFollowTheRock() {
        const auto withRecoveries = [](const FormulaByName& byRock) {
            return valued([&](Economics& it) { it.processes[0].recoveryByRock["Au"] = byRock; });
        };
        // 1,900 g reach the mill, and net 59 each.
        VERIFY_NEAR(withRecoveries({{"OXIDE", 0.5}}).values.money()[0], 950 * 59 - 23'900, 1e-6);
        VERIFY_NEAR(withRecoveries({{"fresh", 0.5}}).values.money()[0], 76'990, 1e-6);
        VERIFY_REFUSES(withRecoveries({{"clay", 0.5}}), "no row has \"clay\"");
        VERIFY_REFUSES(withRecoveries({{"oxide", 50.0}}),
                       "the recovery of Au by Mill for \"oxide\" is 50, and must be from 0 to 1");
        VERIFY_REFUSES(withRecoveries({{"oxide", 0.5}, {"Oxide", 0.6}}), "is given twice");
        VERIFY_REFUSES(
            valued([](Economics& it) { it.processes[0].recoveryByRock["Ag"]["oxide"] = 0.5; }),
            "not a product");
    }

    void aRecoveryIsReadOnlyInItsOwnRock() {
        Economics economics = plainGold();
        economics.processes[0].recovery["Au"] = "usual";
        economics.processes[0].recoveryByRock["Au"]["oxide"] = "leached";
        const Deposit deposit =
            depositOfText("x,y,z,au,sg,rock,usual,leached\n5,5,5,1,2,oxide,,0.5\n"
                          "15,5,5,1,2,fresh,0.8,\n5,15,15,0,2,,0.8,7\n",
                          {}, economics);
        QCOMPARE(deposit.valuation.outcomeOf(0).value(), 2000 * (25 - 12));
        QCOMPARE(deposit.valuation.outcomeOf(1).value(), 2000 * (40 - 12));
        QCOMPARE(kindsOf(deposit.doubts), "missing_values");
        VERIFY_HAS(deposit.doubts[0].message(),
                   "missing in 1 row, which take the usual recoveries");
    }

    void aProductWonFromOneRockHasItsCutoffThere() {
        Economics economics = plainGold();
        economics.processes[0].recovery.clear();
        economics.processes[0].recoveryByRock["Au"]["oxide"] = 0.5;
        economics.processes[0].costByRock["oxide"] = 5.0;
        const Deposit deposit = depositOfText(
            "x,y,z,au,sg,rock\n5,5,5,1,2,oxide\n15,5,5,1,2,fresh\n5,15,15,1,2,fresh\n", {},
            economics);
        QCOMPARE(deposit.valuation.outcomeOf(1).destination, 0);
        QCOMPARE(deposit.valuation.cutoffs().at(0).marginal, 5.0 / 25);
        QCOMPARE(deposit.valuation.cutoffs().at(0).breakEven, 7.0 / 25);
    }

    void aVariedValuationHasCutoffsOfItsOwn() {
        const Deposit deposit = depositOfText(
            "x,y,z,au,sg,rock\n5,5,5,1,2,oxide\n15,5,5,1,2,fresh\n5,15,15,1,2,fresh\n", {},
            plainGold());
        const double marginal = cutoffsByRock(deposit.valuation).at(0).marginal;
        const Valuation dearer = deposit.valuation.varied(Valuation::Figure::processingCost, 0, 2);
        QCOMPARE_GT(marginal, 0);
        QCOMPARE(cutoffsByRock(dearer).at(0).marginal, 2 * marginal);
        QCOMPARE(cutoffsByRock(deposit.valuation).at(0).marginal, marginal);
    }

    void recoveriesByRockGiveWhatAnExpressionDoes() {
        Project project = readProject(inSource("sample_deposits/porphyry.pitwright"));
        const Deposit byRock = *loadDeposit(project);
        std::vector<Process>& processes = project.scenario().economics.processes;
        processes[0].recovery["Cu"] = "rock == 'leached cap' ? 0.3 : 0.87";
        processes[1].recovery["Cu"] = "rock == 'supergene' || rock == 'leached cap' ? 0.68 : 0.2";
        processes[0].recoveryByRock.clear();
        processes[1].recoveryByRock.clear();
        QVERIFY(std::ranges::equal(byRock.values.money(), loadDeposit(project)->values.money()));
    }

    void aFormulaIsCheckedWithoutItsRows() {
        const Deposit deposit = valued([](Economics&) {});
        std::map<std::string, std::string> faults;
        for (const std::string text : {"2 * rok", "rock == 'oxid' ? 1 : 2", "rock", "2,5", "t +",
                                       "(t", "foo(t)", "t > 1 ? 2", "[t", ""}) {
            faults[text] = errorOf([&] { evaluate(text, deposit.model(), "the cost"); });
            VERIFY_HAS(faults[text], "the cost is ");
        }
        BlockModel model;
        model.table = deposit.model().table;
        for (Attribute& column : model.table.attributes) {
            column.numbers = shared(LargeArray<double>());
        }
        for (const auto& [text, fault] : faults) {
            const Formula formula(text);
            QCOMPARE(errorOf([&] { requireSound(formula, model, "the cost"); }), fault);
        }
        for (const char* text : {"3.5", "Au (g/t)", "rock == 'OXIDE' ? 1 / t : [Au (g/t)] * z"}) {
            QCOMPARE(errorOf([&] { requireSound(text, model, "the cost"); }), "(no error)");
        }
    }

    void breaksDownTheWorkedBlock() {
        const Deposit deposit = valued([](Economics& it) {
            it.processes.push_back({"Leach", 2.0, {}, {{"Au", 0.8}}, {}, {{"Au", 1.5}}});
        });
        const Breakdown breakdown = breakdownOf(deposit.valuation, 0);
        QCOMPARE(joined(breakdown.destinations, "|"), "Waste|Mill|Leach");
        QCOMPARE(breakdown.chosen, 1);
        QCOMPARE(textOfLines(breakdown), "Tonnes (t) 1000 1000 1000\n"
                                         "Feed (t) none 1045 1045\n"
                                         "NSR (/t) none 106.2 94.4\n"
                                         "Au recovery (%) none 90 80\n"
                                         "Au revenue (money) none 102600 91200\n"
                                         "Selling costs (money) none -1710 -1520\n"
                                         "Processing cost (money) none -20900 -2090\n"
                                         "Mining cost (money) -3000 -3000 -3000\n"
                                         "Value (money) -3000 76990 84590\n");
        QCOMPARE(joined(breakdown.refusals, "|"),
                 "||Au is 2 g/t, over the greatest grade of 1.5 g/t");
    }

    void aBreakdownAddsUpToTheValueOfItsRow() {
        const Deposit deposit =
            *loadDeposit(readProject(inSource("sample_deposits/porphyry.pitwright")));
        std::set<std::size_t> destinations;
        for (std::size_t row = 0; row < deposit.model().table.rowCount; row += 97) {
            const Breakdown breakdown = breakdownOf(deposit.valuation, row);
            const double value = deposit.valuation.outcomeOf(row).value();
            double sum = 0;
            for (const BreakdownLine& line :
                 std::span(breakdown.lines).first(breakdown.lines.size() - 1)) {
                sum += line.isMoney ? line.byDestination[breakdown.chosen].value_or(0) : 0;
            }
            VERIFY_NEAR(sum, value, 1e-6);
            QCOMPARE(breakdown.lines.back().byDestination[breakdown.chosen].value(), value);
            destinations.insert(breakdown.chosen);
        }
        QCOMPARE(destinations.size(), 3);
    }

    void aValueColumnBreaksDownIntoWeightAndValue() {
        const std::string text = "x,y,z,value\n5,5,5,90\n15,15,15,-4\n";
        QCOMPARE(textOfLines(breakdownOf(depositOfText(text, {}, {.density = 2.0}).valuation, 0)),
                 "Tonnes (t) none 2000\nValue (money) none 90\n");
        QCOMPARE(textOfLines(breakdownOf(depositOfText(text).valuation, 1)),
                 "Volume (m³) 1000 none\nValue (money) -4 none\n");
    }
};

QTEST_APPLESS_MAIN(ValuationTest)
#include "valuation_test.moc"
