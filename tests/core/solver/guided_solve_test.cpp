#include "core/pit/nested_pits.h"
#include "core/pit/ultimate_pit.h"
#include "core/proof/pit_prover.h"
#include "core/slopes/zoned_precedence.h"
#include "core/solver/forward/charged_network.h"
#include "core/solver/forward/grid_solver.h"
#include "core/solver/forward/zoned_network.h"
#include "core/solver/pit_solver.h"
#include "core/support/runtime.h"
#include "tests/support/checks.h"
#include "tests/support/hard_problem.h"

#include <tbb/task_arena.h>

using namespace pitwright;

namespace {

/// None, so that a coarse model is solved; and then empty, full and random ones.
std::vector<std::vector<Bench>> guessesFor(const Grid& grid, Random& random) {
    std::vector<Bench> anyFloors(grid.columnCount());
    for (Bench& floor : anyFloors) {
        floor = static_cast<Bench>(random.integer(0, grid.nz));
    }
    return {{},
            std::vector(grid.columnCount(), static_cast<Bench>(grid.nz)),
            std::vector<Bench>(grid.columnCount()),
            anyFloors};
}

/// Five sets of values, with each cell worth 4, 3, 2, 1 and 0 less than in `money`.
std::vector<BlockValues> risingTo(const BlockValues& money) {
    std::vector<BlockValues> series;
    for (int less = 4; less >= 0; --less) {
        series.push_back(money.loweredTo(
            [&money, less](std::size_t cell) { return money.money()[cell] - less; }));
    }
    return series;
}

constexpr Thresholds everyShortCut{0, 0};

} // namespace

class GuidedSolveTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anyGuessAndThreadCountGiveTheIndependentAnswer() {
        int partialPits = 0;
        for (int seed = 0; seed < 500; ++seed) {
            Random random(seed);
            const HardProblem problem(random, seed % 25 == 0 ? 13 : 9);
            const BlockValues money = problem.money();
            const SlopeArcs arcs(problem.grid, problem.pattern);
            const PitProver prover(problem.grid, problem.pattern);
            const int threads = 1 << (seed / 2 % 4);
            const ThreadLimit limit(threads);
            const auto extreme = static_cast<Extreme>(seed % 2);
            const std::vector<bool> expected = problem.bestCells(extreme);
            for (const std::vector<Bench>& guess : guessesFor(problem.grid, random)) {
                const GridSolution solution = tbb::task_arena(threads).execute([&] {
                    return *solvePit(
                        arcs, money,
                        {.extreme = extreme, .guess = guess, .thresholds = everyShortCut},
                        Progress());
                });
                FOR_SEED(seed, QCOMPARE_EQ(cellsAbove(problem.grid, solution.floors), expected));
                FOR_SEED(
                    seed,
                    QVERIFY(prover.check(money, solution, extreme, nullptr, Progress()).proven()));
            }
            partialPits += std::ranges::count(expected, true) > 0 && !expected.front() ? 1 : 0;
        }
        QCOMPARE_GT(partialPits, 150);
    }

    /// Lines are listed up to 16 benches, and longer ones are found as they are broken.
    void deepZonedPitsAreTheIndependentAnswer() {
        int deepPits = 0;
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            const Grid grid{random.integer(24, 36),
                            random.integer(1, 2),
                            random.integer(18, 26),
                            {random.real(10, 20), 15, 10}};
            std::vector<Amount> values(grid.cellCount());
            std::ranges::generate(values,
                                  [&] { return random.chance(0.02) ? 60 : random.integer(-2, 0); });
            SlopeField field = randomField(random, grid);
            const int benches = random.integer(9, grid.nz);
            const auto extreme = static_cast<Extreme>(seed % 2);
            const std::vector<bool> expected =
                referenceClosure(arcsByDefinition(grid, field, benches), values, extreme).chosen;
            const Pit pit = *pitUnderSlopes(grid, blockValuesOf(values),
                                            buildZonedPattern(grid, std::move(field), benches),
                                            {.extreme = extreme});
            FOR_SEED(seed, QCOMPARE(pit.verdict.flaw, ""));
            FOR_SEED(seed, QCOMPARE_EQ(cellsAbove(grid, pit.floors), expected));
            const auto [deepest, shallowest] = std::ranges::minmax(pit.floors);
            deepPits += shallowest - deepest > 9 ? 1 : 0;
        }
        QCOMPARE_GT(deepPits, 10);
    }

    void theCheckerFindsASteepWallInARing() {
        const Grid grid{21, 21, 8};
        std::vector<Amount> values(grid.cellCount(), -1);
        values[grid.cell(10, 10, 0)] = 1'000'000;
        const BlockValues money = blockValuesOf(values);
        const std::vector<Bench> outer(grid.columnCount());
        std::vector<Bench> inner(grid.columnCount(), static_cast<Bench>(grid.nz));
        inner[grid.column(10, 10)] = 7;
        const PitRing ring{outer, inner};
        const PrecedencePattern pattern = buildPattern(grid, Rosette(), 8);
        const auto flawAt = [&](double solvedAt) {
            const PrecedencePattern solved = buildPattern(grid, Rosette(Degrees{solvedAt}), 8);
            const GridSolution solution =
                *solvePit(SlopeArcs(grid, solved), money, {.ring = ring}, Progress());
            return PitProver(grid, pattern)
                .check(money, solution, Extreme::smallest, &ring, Progress())
                .flaw;
        };
        QCOMPARE(flawAt(45), "");
        VERIFY_HAS(flawAt(47), "too steep");
    }

    void anyLikelyLinesGiveItToo() {
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const HardProblem problem(random, 8);
            std::vector<CellArc> lines(200);
            for (CellArc& line : lines) {
                const auto last = static_cast<unsigned>(problem.values.size() - 1);
                line = {random.integer(0U, last), random.integer(0U, last)};
            }
            const GridSolution solution =
                *solvePit(SlopeArcs(problem.grid, problem.pattern), problem.money(),
                          {.likelyLines = lines}, Progress());
            FOR_SEED(seed, QCOMPARE_EQ(cellsAbove(problem.grid, solution.floors),
                                       problem.bestCells(Extreme::smallest)));
        }
    }

    void eachShellIsTheIndependentAnswer() {
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const HardProblem problem(random, 8);
            const auto extreme = static_cast<Extreme>(seed % 2);
            const BlockValues money = problem.money();
            const std::vector<Pit> pits =
                *nestedPits(problem.grid, risingTo(money), problem.pattern, extreme);
            for (Amount less = 4; const Pit& pit : pits) {
                FOR_SEED(seed, QCOMPARE(pit.verdict.flaw, ""));
                FOR_SEED(seed, QCOMPARE_EQ(cellsAbove(problem.grid, pit.floors),
                                           problem.bestCells(extreme, less--)));
            }
        }
    }

    void shellsAfterAnAttemptUnderOtherSlopesAreTheIndependentAnswer() {
        for (int seed = 0; seed < 150; ++seed) {
            Random random(seed);
            const HardProblem problem(random, 8);
            const auto extreme = static_cast<Extreme>(seed % 2);
            const BlockValues money = problem.money();
            const std::vector<BlockValues> series = risingTo(money);

            const int passes = random.integer(0, 5);
            std::atomic<int> tested = 0;
            const NestedPitsAttempt earlier = nestedPitsThatPass(
                [&](std::span<const Bench>, const PitRing&) { return tested++ < passes; }, {},
                problem.grid, series,
                buildZonedPattern(problem.grid, randomField(random, problem.grid), 3), extreme);
            FOR_SEED(seed, QCOMPARE_EQ(earlier.isComplete, (passes == 5)));

            const NestedPitsAttempt attempt =
                nestedPitsThatPass({}, earlier, problem.grid, series, problem.pattern, extreme);
            FOR_SEED(seed, QVERIFY(attempt.isComplete));
            for (Amount less = 4; const Pit& pit : attempt.pits) {
                FOR_SEED(seed, QCOMPARE(pit.verdict.flaw, ""));
                FOR_SEED(seed, QCOMPARE_EQ(cellsAbove(problem.grid, pit.floors),
                                           problem.bestCells(extreme, less--)));
            }
        }
    }

    /// Scaled, these losses come to 30 times what 64 bits hold.
    void aGuessOfGreatLossesDoesNotOverflow() {
        const Grid grid{91, 91, 40};
        std::vector<Amount> values(grid.cellCount(), -1'000'000);
        values[grid.cell(45, 45, 39)] = 1'000'000;
        for (std::size_t column = 0; column < grid.columnCount(); ++column) {
            values[column] = 1;
        }
        const PrecedencePattern pattern = buildPattern(grid, Rosette(), 2);
        const BlockValues money = blockValuesOf(values);
        const std::vector<Bench> full(grid.columnCount());
        const GridSolution solution =
            *solvePit(SlopeArcs(grid, pattern), money, {.guess = full}, Progress());
        QCOMPARE(money.toMoney(solution.value), 1'000'000);
        QCOMPARE(PitProver(grid, pattern)
                     .check(money, solution, Extreme::smallest, nullptr, Progress())
                     .flaw,
                 "");
    }

    /// Deficits would wander over all this ground before they were found to be unpaid.
    void aMirroredSearchGivesUpInGroundThatBarelyFails() {
        const Grid grid{150, 150, 3, {5, 5, 15}};
        Random random(1);
        std::vector<Amount> values(grid.cellCount());
        for (Amount& value : values) {
            value = random.chance(0.49) ? 1 : -1;
        }
        const PrecedencePattern pattern = buildPattern(grid, Rosette(), 2);
        const BlockValues money = blockValuesOf(values);
        const SlopeArcs arcs(grid, pattern);
        PitForest forest(arcs, {grid, money, pattern.steps});
        forest.placeCells([&](const CellIndex& at) { return money[grid.cell(at.x, at.y, at.z)]; },
                          Progress());
        const CellRanges all{forest.region().floors(), forest.region().ceilings()};
        QVERIFY(!moveDeficits(forest, {all, 0, grid.ny}, Progress()));

        const GridSolution solution = *solvePit(arcs, money, {.guess = all.low}, Progress());
        QCOMPARE(PitProver(grid, pattern)
                     .check(money, solution, Extreme::smallest, nullptr, Progress())
                     .flaw,
                 "");
    }

    void theCheckerNeedsTrueReasons() {
        int missed = 0;
        int forged = 0;
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            const HardProblem problem(random, 9);
            const BlockValues money = problem.money();
            GridSolution solution =
                *solvePit(SlopeArcs(problem.grid, problem.pattern), money, {}, Progress());
            if (!solution.reasons || solution.reasons->empty()) {
                continue;
            }
            const auto flaw = [&] {
                return PitProver(problem.grid, problem.pattern)
                    .check(money, solution, Extreme::smallest, nullptr, Progress())
                    .flaw;
            };
            CellFlow& reason = solution.reasons->front();
            reason.cell = random.integer(0U, reason.cell);
            forged += flaw().find("do not demand") != std::string::npos ? 1 : 0;
            solution.reasons->clear();
            missed += flaw().find("could be shallower") != std::string::npos ? 1 : 0;
        }
        QCOMPARE_GT(forged, 3);
        QCOMPARE_GT(missed, 20);
    }

    /// Installed for programs, and exact where a pattern lists every line.
    void thePlainGridSolverAgrees() {
        for (int seed = 0; seed < 150; ++seed) {
            Random random(seed);
            const HardProblem problem(random, ZonedPrecedence::exactBenches + 1);
            const BlockValues money = problem.money();
            GridProblem plain{
                problem.grid, money, problem.pattern, {problem.grid, money, problem.pattern.steps}};
            for (const Charge& charge : money.charges()) {
                plain.charges.push_back(&charge);
            }
            const Progress progress;
            const auto cellsBy = [&](auto&& solver) {
                solver.solve(progress);
                return cellsAbove(problem.grid,
                                  solver.solution(Extreme::smallest, progress).floors);
            };
            const std::vector<bool> cells =
                problem.pattern.zones
                    ? cellsBy(GridSolver<ChargedNetwork<ZonedNetwork<std::uint8_t>>>(
                          plain, progress, plain.charges))
                    : cellsBy(GridSolver<ChargedNetwork<SlopeNetwork<std::uint8_t>>>(
                          plain, progress, plain.charges));
            FOR_SEED(seed, QCOMPARE_EQ(cells, problem.bestCells(Extreme::smallest)));
        }
    }
};

QTEST_APPLESS_MAIN(GuidedSolveTest)
#include "guided_solve_test.moc"
