#include "core/project/shell_study.h"
#include "core/support/random.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <fmt/format.h>

#include <set>

using namespace pitwright;

namespace {

Economics twoProcesses(double factor) {
    Economics economics;
    economics.miningCost = 2.0;
    economics.products = {{"Au", "au", GradeUnit::gramsPerTonne, 50 * factor, 2.0, PriceUnit::gram},
                          {"Cu", "cu", GradeUnit::percent, 4000 * factor, 300.0, PriceUnit::ton}};
    economics.processes = {
        {.name = "Mill", .cost = 30.0, .recovery = {{"Au", 0.9}, {"Cu", 0.85}}},
        {.name = "Leach", .cost = 8.0, .recovery = {{"Au", 0.55}}, .maxGrade = {{"Cu", 0.6}}}};
    return economics;
}

std::string randomGrades(Random& random) {
    std::string text = "x,y,z,au,cu,density\n";
    for (int cell = 0; cell < 12 * 10 * 6; ++cell) {
        const double richness = random.chance(0.25) ? 1e-3 : 1e-4;
        text += fmt::format("{},{},{},{},{},2.6\n", cell % 12 * 10, cell / 12 % 10 * 10,
                            cell / 120 * 10, double(random.integer(0, 1500)) * richness,
                            double(random.integer(0, 900)) * richness);
    }
    return text;
}

ShellStudy studyOf(const Deposit& deposit, const Scenario& scenario) {
    return {deposit, solveShells(deposit, scenario), scenario.shells};
}

/// A section of cubes of 1, under upright walls. Rows are from the bottom.
Deposit sectionOf(const std::vector<std::vector<int>>& rows) {
    std::string text;
    for (const auto& row : rows) {
        text += fmt::format("{}\n", fmt::join(row, "\n"));
    }
    ModelOptions options;
    options.grid.counts = {int(rows.front().size()), 1, int(rows.size())};
    return depositOfText(text, options);
}

Scenario upright(const std::string& factors) {
    Scenario scenario;
    scenario.slopes.rosette = Rosette(Degrees{90});
    scenario.shells.factors = factors;
    return scenario;
}

} // namespace

class ShellsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachShellEqualsASeparateSolveAndTheyNest() {
        std::set<std::size_t> sizes;
        for (int seed = 0; seed < 40; ++seed) {
            Random random(seed);
            ModelOptions options;
            options.reblockTo = seed % 4 == 1 ? std::optional<Point>({20, 20, 10}) : std::nullopt;
            const std::string grades = randomGrades(random);
            const Deposit deposit = depositOfText(grades, options, twoProcesses(1));
            Scenario scenario;
            scenario.slopes = {Rosette(Degrees{double(random.integer(35, 60))}), 4};
            scenario.shells.factors = "0.3:1.5:0.1";
            if (seed % 3 == 0) {
                scenario.limits.areas = {
                    {"", LimitArea::Kind::obstacle, {{20, 20}, {60, 20}, {20, 40}}, 60'000},
                    {"", LimitArea::Kind::keepOut, {{100, 0}, {120, 0}, {100, 20}}}};
            }
            if (seed % 5 == 0) {
                scenario.slopes.zones = {{.rosette = Rosette(Degrees{30}), .lowest = 35}};
            }
            const ShellStudy study = studyOf(deposit, scenario);
            const Pit* before = nullptr;
            for (const Shell& shell : study.shells().list) {

                const PitResult alone =
                    *optimize(depositOfText(grades, options, twoProcesses(shell.factor)), scenario);
                FOR_SEED(seed, QCOMPARE(shell.pit.verdict.flaw, ""));
                FOR_SEED(seed, QCOMPARE_EQ(shell.pit.floors, alone.pit.floors));
                QCOMPARE(shell.blocks, alone.survey.blocks);
                VERIFY_NEAR(shell.valueAtFactor, alone.value, 1e-4);
                VERIFY_NEAR(shell.total.value(),
                            reservesOf(deposit.valuation, deposit.ground, alone.pit).total.value(),
                            1e-4);
                FOR_SEED(seed,
                         QVERIFY(!before || std::ranges::equal(shell.pit.floors, before->floors,
                                                               std::less_equal<>())));
                before = &shell.pit;
                sizes.insert(shell.blocks);
            }
        }
        QCOMPARE_GT(sizes.size(), 100);
    }

    void withNoDiscountEveryCaseIsTheCash() {
        Random random(1);
        const Deposit deposit = depositOfText(randomGrades(random), {}, twoProcesses(1));
        Scenario scenario;
        scenario.shells = {
            .pushbacks = {0.61, 0.8}, .discountPercent = 0, .capacity = {90'000, 20'000}};
        scenario.limits.areas = {
            {"", LimitArea::Kind::obstacle, {{20, 20}, {60, 20}, {20, 40}}, 60'000}};
        const ShellStudy study = studyOf(deposit, scenario);
        QCOMPARE(study.shells().list.size(), 62U);
        for (std::size_t index = 0; const auto& [best, worst, chosen] : study.pitByPit.cases) {
            for (const CashFlow& flow : {best, worst, chosen}) {
                VERIFY_NEAR(flow.npv, study.shells().list[index].value, 1e-4);
            }
            ++index;
        }
        QCOMPARE_GT(study.pitByPit.cases.back().worst.life, 10);
    }

    /// Two columns, each a block of waste over a block of ore. The rich one is shell 1.
    void agreesWithACaseWorkedByHandAtTenPercent() {
        const Deposit deposit = sectionOf({{100, 22}, {-10, -20}});
        Scenario scenario = upright("0.5,1");
        scenario.shells.capacity.mining = 1.5;
        const PitByPit byRock = studyOf(deposit, scenario).pitByPit;
        VERIFY_NEAR(byRock.cases[1].best.npv, (-10 + 50) + (50 - 20) / 1.1 + 22 / 1.21, 1e-9);
        VERIFY_NEAR(byRock.cases[1].worst.npv, -22.5 + (-7.5 + 61) / 1.1 + 61 / 1.21, 1e-9);
        VERIFY_NEAR(byRock.cases[1].worst.life, 4 / 1.5, 1e-9);
        // The best cases tie, and the smaller pit is marked.
        VERIFY_NEAR(byRock.cases[0].best.npv, byRock.cases[1].best.npv, 1e-9);
        QCOMPARE_EQ(byRock.mostCash, 1);
        QCOMPARE_EQ(byRock.mostBest, 0);
        QCOMPARE_EQ(byRock.mostWorst, 0);

        // A full plant ends the period, though the next bench is all waste.
        scenario.shells.capacity = {std::nullopt, 1};
        scenario.shells.pushbacks = {0.5};
        const PitByPit byFeed = studyOf(deposit, scenario).pitByPit;
        VERIFY_NEAR(byFeed.cases[1].chosen.npv, 90 + 2 / 1.1, 1e-9);
        VERIFY_NEAR(byFeed.cases[1].worst.npv, -30 + 61 + 61 / 1.1, 1e-9);
    }

    void suggestsPushbacksOfEvenTonnes() {
        const Deposit deposit =
            sectionOf({{110, 110, 110, 60, 40, 30, 22, 22, 22}, std::vector(9, -10)});
        const ShellStudy study = studyOf(deposit, upright("0.1:0.5:0.1"));
        QCOMPARE(suggestPushbacks(study, 3), (std::vector{0.1, 0.4, 0.5}));
        QCOMPARE(suggestPushbacks(study, 9).size(), 5U);
    }

    void findsNarrowStripsAndBottoms() {
        // Pushback 1 is 4 wide, with a bottom 1 wide. Pushback 2 adds 2 to the west and 3 to the
        // east.
        const Deposit deposit = sectionOf({{-1, -1, -1, -1, 99, -1, -1, -1, -1, -1, -1},
                                           {-1, 12, 12, 99, 99, 99, 99, 12, 12, 12, -1},
                                           std::vector(11, -10)});
        Scenario scenario = upright("0.5,1");
        scenario.shells.pushbacks = {0.5, 1};
        scenario.shells.miningWidth = 3;
        std::string found;
        for (const NarrowPlace& place : studyOf(deposit, scenario).narrow.places) {
            found += fmt::format("{} {} {} {} {}; ", place.pushback, place.bench, place.isBottom,
                                 place.cells, place.example.x);
        }
        QCOMPARE(found, "0 0 true 1 4.5; 1 2 false 2 2.5; 1 1 false 2 2.5; ");
    }

    void refusesSettingsThatMakeNoSense() {
        QCOMPARE(factorsIn("0.3:1.5:0.02").size(), 61U);
        QCOMPARE(factorsIn("0.3:1.5:0.02")[20], 0.7);
        for (const char* text : {"", "1:0.5:0.1", "0.5:1", "0.5:1:0", "cheap"}) {
            VERIFY_REFUSES(factorsIn(text), "is not a factor");
        }
        VERIFY_REFUSES(factorsIn("0:1:0.0001"), "at most 500 shells");
        VERIFY_REFUSES(factorsIn("-1"), "from 0 to 1000");
        VERIFY_REFUSES(discount(std::vector<Parcel>{{1e9, 0, 1}}, {1}, 10),
                       "more than 10,000 periods");
    }
};

QTEST_GUILESS_MAIN(ShellsTest)
#include "shells_test.moc"
