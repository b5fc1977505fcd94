#include "core/model/joint_cover.h"
#include "core/pit/nested_pits.h"
#include "core/pit/ultimate_pit.h"
#include "core/project/limit_files.h"
#include "core/proof/pit_checker.h"
#include "core/solver/forward/grid_pseudoflow.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"
#include "tests/support/random_problems.h"
#include "tests/support/reference_closure.h"

#include <fmt/format.h>

#include <set>

using namespace pitwright;

namespace {

/// With obstacles that overlap, cost nothing or cannot be paid, and cells that are forbidden.
struct ChargedProblem : RandomPitProblem {
    std::vector<Charge> charges;

    explicit ChargedProblem(Random& random) : RandomPitProblem(random, 7) {
        const auto anyCell = [&] {
            return std::uint32_t(random.integer(0, int(values.size()) - 1));
        };
        for (auto count = random.integer(1, 4); count > 0; --count) {
            std::set<std::uint32_t> cells{anyCell(), anyCell(), anyCell()};
            charges.push_back({double(random.integer(0, random.chance(0.8) ? 12 : 5000)),
                               {cells.begin(), cells.end()}});
        }
        values[anyCell()] = -1'000'000;
    }

    BlockValues money() const {
        LargeArray<double> money(values.size());
        std::ranges::copy(values, money.begin());
        return BlockValues(shared(std::move(money)), charges);
    }

    /// With every cell's value lowered by `less`.
    ReferenceClosure reference(Extreme extreme, Amount less = 0) const {
        std::vector<Arc> arcs = arcsByDefinition(grid, rosette, benches);
        std::vector<Amount> worth = values;
        std::ranges::for_each(worth, [&](Amount& value) { value -= less; });
        for (const Charge& charge : charges) {
            for (const std::uint32_t cell : charge.cells) {
                arcs.push_back({cell, Vertex(worth.size())});
            }
            worth.push_back(-Amount(charge.cost));
        }
        ReferenceClosure closure = referenceClosure(arcs, worth, extreme);
        closure.chosen.resize(values.size());
        return closure;
    }
};

/// 11 by 11 by 4 cubes of 10, with one rich block at the bottom of the middle column. Its cone
/// holds 1 + 5 + 13 + 29 blocks, so the pit is worth 953.
Deposit nuggetDeposit() {
    std::string text = "x,y,z,value\n";
    for (int cell = 0; cell < 484; ++cell) {
        text += fmt::format("{},{},{},{}\n", cell % 11 * 10 + 5, cell / 11 % 11 * 10 + 5,
                            cell / 121 * 10 + 5, cell == 60 ? 1000 : -1);
    }
    return depositOfText(text);
}

Polygon boxOf(double west, double south, double east, double north) {
    return {{west, south}, {east, south}, {east, north}, {west, north}};
}

PitResult pitWithin(const Deposit& deposit, Limits limits) {
    Scenario scenario;
    scenario.slopes.benches = Slopes::allBenches;
    scenario.limits = std::move(limits);
    return *optimize(deposit, scenario);
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

    using enum LimitArea::Kind;

private Q_SLOTS:
    void chargesAgreeWithAnIndependentMaximumFlow() {
        int paid = 0;
        for (int seed = 0; seed < 1000; ++seed) {
            Random random(seed);
            const ChargedProblem problem(random);
            const Grid& grid = problem.grid;
            const BlockValues money = problem.money();
            const PrecedencePattern pattern = buildPattern(grid, problem.rosette, problem.benches);
            const auto method = static_cast<ClosureMethod>(seed % 4 == 3 ? seed % 5 : 0);
            for (const Extreme extreme : {Extreme::smallest, Extreme::largest}) {
                const ReferenceClosure expected = problem.reference(extreme);
                const Pit pit = *pitUnderSlopes(grid, money, pattern, {method, extreme});
                FOR_SEED(seed, QCOMPARE(pit.verdict.flaw, ""));
                FOR_SEED(seed, QCOMPARE_EQ(cellsAbove(grid, pit.floors), expected.chosen));
                QCOMPARE(money.toMoney(pit.value), expected.value);
                paid += benchOfContact(grid, pit, problem.charges.front()) ? 1 : 0;
            }
        }
        QCOMPARE_GT(paid, 400);
        QCOMPARE_LT(paid, 1600);
    }

    void ringsAgreeWithItToo() {
        for (int seed = 0; seed < 400; ++seed) {
            Random random(seed);
            ChargedProblem problem(random);
            problem.charges.resize(seed % 2 == 0 ? 0 : problem.charges.size());
            const auto extreme = static_cast<Extreme>(seed / 2 % 2);
            const BlockValues money = problem.money();
            std::vector<BlockValues> series;
            for (int less = 5; less >= 0; --less) {
                series.push_back(money.loweredTo(
                    [&money, less](std::size_t cell) { return money.money()[cell] - less; }));
            }
            const auto pits =
                *nestedPits(problem.grid, series,
                            buildPattern(problem.grid, problem.rosette, problem.benches), extreme);
            for (Amount less = 5; const Pit& pit : pits) {
                FOR_SEED(seed, QCOMPARE(pit.verdict.flaw, ""));
                FOR_SEED(seed, QCOMPARE_EQ(cellsAbove(problem.grid, pit.floors),
                                           problem.reference(extreme, less--).chosen));
            }
        }
    }

    void theCheckerRejectsAPitThatIgnoresItsCharges() {
        int rejected = 0;
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const ChargedProblem problem(random);
            const BlockValues free = blockValuesOf(problem.values);
            const GridSolution solution = *gridPseudoflow(
                problem.grid, free, buildPattern(problem.grid, problem.rosette, problem.benches),
                Extreme::smallest);
            const bool isRight =
                problem.reference(Extreme::smallest).value == Amount(free.toMoney(solution.value));
            const bool isProven = checkPit(problem.grid, problem.money(), problem.rosette,
                                           problem.benches, solution, Extreme::smallest)
                                      .proven();
            FOR_SEED(seed, QVERIFY(isRight || !isProven));
            rejected += isProven ? 0 : 1;
        }
        QCOMPARE_GT(rejected, 50);
    }

    void anObstacleIsMovedExactlyWhenTheGainExceedsItsCost() {
        const Deposit deposit = nuggetDeposit();
        QCOMPARE(pitWithin(deposit, {}).value, 953);
        for (const auto& [cost, value] : {std::pair{952, 1}, {953, 0}, {954, 0}}) {
            const PitResult result =
                pitWithin(deposit, {{{"Road", obstacle, boxOf(81, -50, 83, 200), cost}}});
            QCOMPARE(result.value, value);
            QCOMPARE(result.survey.blocks, value == 0 ? 0U : 48U);
            QCOMPARE(result.obstacles.at(0).isMoved, value != 0);
            QCOMPARE(result.pit.verdict.flaw, "");
        }
    }

    void aMisplacedAreaIsDoubtedUnlessItsOwnDrawingIsInPlace() {
        const Deposit deposit = nuggetDeposit();
        Limits limits{{{"area 1", keepOut, boxOf(100, 0, 110, 10)},
                       {"area 2", keepOut, boxOf(900, 0, 910, 10)}}};
        QCOMPARE(kindsOf(pitWithin(deposit, limits).doubts), "idle_limit");
        limits.areas[0].drawing = "area.dxf";
        limits.areas[1].drawing = "area.dxf";
        QCOMPARE(kindsOf(pitWithin(deposit, limits).doubts), "");
    }

    void noWallUndercutsAForbiddenArea() {
        const Deposit deposit = nuggetDeposit();
        const auto valueWithin = [&](Limits limits) {
            return pitWithin(deposit, std::move(limits)).value;
        };
        // The cone reaches from 20 to 90. An area that holds no block's centre still counts.
        QCOMPARE(valueWithin({{{"", keepOut, boxOf(89, 54, 89.5, 55)}}}), 0);
        QCOMPARE(valueWithin({{{"", keepOut, boxOf(90, 0, 200, 200)}}}), 953);
        QCOMPARE(valueWithin({{{"", lease, boxOf(20, 20, 90, 90)}}}), 953);
        QCOMPARE(valueWithin({{{"", lease, boxOf(20, 20, 89, 90)}}}), 0);
        QCOMPARE(
            valueWithin({{{"", lease, boxOf(20, 20, 53, 90)}, {"", lease, boxOf(53, 20, 90, 90)}}}),
            953);
        QCOMPARE(
            valueWithin({{{"", lease, boxOf(20, 20, 51, 90)}, {"", lease, boxOf(57, 20, 90, 90)}}}),
            0);
        QCOMPARE(valueWithin({{}, 0}), 953);
        QCOMPARE(valueWithin({{}, 0.5}), 0);
        VERIFY_HAS(
            pitWithin(deposit, {{{"Far", keepOut, boxOf(5e5, 5e5, 6e5, 6e5)}}}).warnings.front(),
            "holds none of the model's blocks");
        VERIFY_REFUSES(valueWithin({{{"Road", obstacle, boxOf(0, 0, 9, 9)}}}), "needs a cost");
    }

    void aPreviewHonoursLimitsThatTheLastPitBroke() {
        const Project project = projectFor(inSource("sample_deposits/porphyry.pitwright"));
        const Deposit deposit = *loadDeposit(project);
        const Grid& grid = deposit.model().grid;
        Scenario scenario = project.scenario();
        const PitResult free = *optimize(deposit, scenario);
        scenario.limits = {{{"River", keepOut, boxOf(413'000, 7e6, 413'020, 8e6)},
                            {"Camp", obstacle, boxOf(412'600, 7'654'800, 412'640, 7'654'840), 1e6}},
                           2850};
        const PitResult proven = *optimize(deposit, scenario);
        const PitResult quick = *preview(deposit, scenario, free.pit);
        QCOMPARE_GT(quick.value, 0.9 * proven.value);
        QCOMPARE_LE(quick.value, proven.value);
        QCOMPARE_LT(proven.value, 0.8 * free.value);
        VERIFY_NEAR(proven.value,
                    reservesOf(deposit.valuation, deposit.ground, proven.pit).total.value() - 1e6,
                    1);
        for (const PitResult* result : {&proven, &quick}) {
            QCOMPARE(result->survey.floorElevation, 2850);
            for (int y = 0; y < grid.ny; ++y) {
                QCOMPARE_GE(result->pit.floors[grid.column(50, y)],
                            deposit.ground.top[grid.column(50, y)]);
            }
        }
    }

    void leasesCoverAColumnOnlyWithNoGap() {
        const Grid grid{3, 3, 1, {10, 10, 10}};
        const auto coversMiddle = [&](const std::vector<std::vector<Polygon>>& leases) {
            std::vector<bool> covered(grid.columnCount());
            addColumnsCoveredJointly(grid, leases, covered);
            return bool(covered[grid.column(1, 1)]);
        };
        QVERIFY(coversMiddle({{boxOf(0, 0, 13, 30)}, {boxOf(13, 0, 30, 30)}}));
        QVERIFY(coversMiddle({{{{0, 0}, {30, 29}, {0, 30}}}, {{{0, 0}, {30, 0}, {30, 29}}}}));
        QVERIFY(!coversMiddle({{boxOf(0, 0, 12.5, 30)}, {boxOf(12.6, 0, 30, 30)}}));
        QVERIFY(!coversMiddle({{boxOf(0, 0, 30, 12.5)}, {boxOf(0, 12.6, 30, 30)}}));
        const Polygon hole = boxOf(11.1, 11.1, 11.2, 11.2);
        QVERIFY(!coversMiddle({{boxOf(0, 0, 13, 30), hole}, {boxOf(13, 0, 30, 30)}}));
        QVERIFY(coversMiddle({{boxOf(0, 0, 30, 30), hole}, {hole}}));
    }

    void aGisFileSaysWhichRingsAreHoles() {
        const Scratch scratch;
        const std::string outer = "[[0,0],[90,0],[90,90],[0,90],[0,0]]";
        const std::string inner = "[[15,15],[80,15],[80,80],[15,80],[15,15]]";
        const auto areasIn = [&](const std::string& polygons, LimitArea::Kind kind) {
            return readLimits(
                scratch.write("a.geojson",
                              R"({"type":"MultiPolygon","coordinates":[)" + polygons + "]}"),
                kind);
        };
        const auto apart = areasIn("[" + outer + "],[" + inner + "]", lease);
        QCOMPARE_EQ(apart.size(), 2);
        QVERIFY(apart[0].holes.empty());
        QCOMPARE_EQ(apart[1].kind, lease);
        BlockModel model;
        model.grid = {9, 9, 1, {10, 10, 10}};
        Ground ground;
        ground.top.assign(81, 1);
        std::vector<std::string> warnings;
        const PlacedLimits placed(model, ground,
                                  {areasIn("[" + outer + "," + inner + "]", keepOut)}, warnings);
        QCOMPARE(std::ranges::count(placed.allowedFrom, 0), 6 * 6);
    }

    void aRingAcrossANotchIsNoHole() {
        const Polygon notched{{0, 0}, {9, 0}, {9, 9}, {6, 9}, {6, 3}, {3, 3}, {3, 9}, {0, 9}};
        QVERIFY(!encloses(notched, boxOf(1, 5, 8, 6)));
        QVERIFY(encloses(notched, boxOf(1, 1, 8, 2)));
    }

    void aLineInsideALeaseIsAHoleAndAnOpenLineIsRefused() {
        const Scratch scratch;
        const std::string outer =
            "t\n0\n1,0,0,0\n1,0,90,0\n1,90,90,0\n1,90,0,0\n1,0,0,0\n0,0,0,0\n";
        const std::string inner = "1,10,10,0\n1,10,20,0\n1,20,20,0\n";
        const auto areas = readLimits(
            scratch.write("claim.str", outer + inner + "1,10,10,0\n0,0,0,0,END\n"), lease);
        QCOMPARE_EQ(areas.size(), 1);
        QCOMPARE_EQ(areas[0].holes.size(), 1);
        VERIFY_REFUSES(
            readLimits(scratch.write("open.str", outer + inner + "0,0,0,0,END\n"), keepOut),
            "has 1 open line");
    }
};

QTEST_GUILESS_MAIN(LimitsTest)
#include "limits_test.moc"
