#include "core/pit/ultimate_pit.h"
#include "core/proof/pit_checker.h"
#include "core/solver/cones/cone_spread.h"
#include "core/solver/forward/grid_pseudoflow.h"
#include "tests/support/checks.h"
#include "tests/support/random_problems.h"
#include "tests/support/reference_closure.h"

using namespace pitwright;

namespace {

Pit pitOf(const Grid& grid, std::span<const Amount> values, const Rosette& rosette, int benches,
          const ClosureOptions& options = {}) {
    return *pitUnderSlopes(grid, blockValuesOf(values), buildPattern(grid, rosette, benches),
                           options);
}

/// One rich block at the bottom of the middle column.
std::vector<Amount> nuggetIn(const Grid& grid) {
    std::vector<Amount> values(grid.cellCount(), -1);
    values[grid.cell(grid.nx / 2, grid.ny / 2, 0)] = 1'000'000;
    return values;
}

struct Solved : RandomPitProblem {
    BlockValues money = blockValuesOf(values);
    Extreme extreme;
    GridSolution solution;

    explicit Solved(Random random)
        : RandomPitProblem(random, 6),
          extreme(random.chance(0.5) ? Extreme::smallest : Extreme::largest),
          solution(*gridPseudoflow(grid, money, buildPattern(grid, rosette, benches), extreme)) {}

    bool isProven() const {
        return checkPit(grid, money, rosette, benches, solution, extreme).proven();
    }
};

} // namespace

class UltimatePitTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void agreesWithAnIndependentMaximumFlow() {
        int partialPits = 0;
        for (int seed = 0; seed < 1600; ++seed) {
            Random random(seed);
            const RandomPitProblem problem(random, seed % 60 == 0 ? 13 : 8);
            const auto& [grid, rosette, benches, values] = problem;
            const auto method = static_cast<ClosureMethod>(seed % 3 == 2 ? seed % 5 : 0);
            const std::vector<Arc> arcs = arcsByDefinition(grid, rosette, benches);
            for (const Extreme extreme : {Extreme::smallest, Extreme::largest}) {
                const auto expected = referenceClosure(arcs, values, extreme);
                const Pit pit = pitOf(grid, values, rosette, benches, {method, extreme});
                FOR_SEED(seed, QCOMPARE(pit.verdict.flaw, ""));
                FOR_SEED(seed, QCOMPARE_EQ(cellsAbove(grid, pit.floors), expected.chosen));
                QCOMPARE(blockValuesOf(values).toMoney(pit.value), expected.value);
                partialPits += expected.value > 0 && !expected.chosen.front() ? 1 : 0;
            }
        }
        QCOMPARE_GT(partialPits, 1000);
    }

    void checkerRejectsOneBlockMoreOrLess() {
        for (int seed = 0; seed < 300; ++seed) {
            Solved solved{Random(seed)};
            GridSolution& solution = solved.solution;
            QVERIFY(solved.isProven());
            for (std::size_t column = 0; column < solution.floors.size(); ++column) {
                for (const int change : {-1, 1}) {
                    const Bench floor = solution.floors[column];
                    const int z = std::min<int>(floor, floor + change);
                    if (z < 0 || z >= solved.grid.nz) {
                        continue;
                    }
                    // The claim is kept honest, so that only optimality or closure can fail.
                    const Amount gain = -change * solved.money[solved.grid.cell(column, z)];
                    solution.floors[column] = static_cast<Bench>(floor + change);
                    solution.value += gain;
                    FOR_SEED(seed, QVERIFY(!solved.isProven()));
                    solution.floors[column] = floor;
                    solution.value -= gain;
                }
            }
        }
    }

    void checkerRejectsThePitOfAnotherSlope() {
        const Grid grid{21, 21, 8};
        const BlockValues values = blockValuesOf(nuggetIn(grid));
        const auto flawAt = [&](double solvedAt) {
            const auto solution = gridPseudoflow(
                grid, values, buildPattern(grid, Rosette(Degrees{solvedAt}), 8), Extreme::smallest);
            return checkPit(grid, values, Rosette(), 8, *solution, Extreme::smallest).flaw;
        };
        QCOMPARE(flawAt(45), "");
        VERIFY_HAS(flawAt(47), "too steep");
        VERIFY_HAS(flawAt(43), "outside the slope's cone");
    }

    void theEastEntryGovernsTheEastWall() {
        Grid grid{41, 41, 9};
        const auto reachesOf = [&] {
            const Pit pit =
                pitOf(grid, nuggetIn(grid), Rosette::parse("0:45,90:30,180:60,270:80"), 8);
            std::vector<int> reaches;
            for (const auto& [dx, dy] : {std::pair{0, 1}, {1, 0}, {0, -1}, {-1, 0}}) {
                int reach = 0;
                while (pit.floors[grid.column(20 + dx * (reach + 1), 20 + dy * (reach + 1))] < 9) {
                    ++reach;
                }
                reaches.push_back(reach);
            }
            return reaches;
        };
        // Chains that zigzag through flatter azimuths can only widen a wall, so the flattest is
        // the one that is known exactly: 8 / tan(30) = 13.9.
        QCOMPARE(reachesOf()[1], 13);
        QCOMPARE_LT(reachesOf()[3], 4);
        grid.rotation = {90}; // The grid's y axis now points east.
        QCOMPARE(reachesOf()[0], 13);
    }

    void turningTheRosetteTurnsThePit() {
        for (int seed = 0; seed < 25; ++seed) {
            Random random(seed);
            const Grid grid{15, 15, 7};
            std::vector<Amount> values(grid.cellCount());
            std::ranges::generate(values, [&] { return random.chance(0.01) ? 150 : -1; });
            std::vector<Rosette::Entry> entries{
                {{10}, {35}}, {{100 + random.real(0, 60)}, {60}}, {{315}, {48}}};
            std::vector<Bench> floors = pitOf(grid, values, Rosette(entries), 6).floors;
            const auto turned = [&](const auto& cells) {
                auto result = cells;
                for (std::size_t cell = 0; cell < cells.size(); ++cell) {
                    const auto [x, y, z] = grid.indexOf(cell);
                    result[grid.cell(y, grid.nx - 1 - x, z)] = cells[cell];
                }
                return result;
            };
            for (int quadrant = 0; quadrant < 4; ++quadrant) {
                values = turned(values);
                floors = turned(floors);
                FOR_SEED(seed,
                         QCOMPARE_NE(pitOf(grid, values, Rosette(entries), 6).floors, floors));
                for (Rosette::Entry& entry : entries) {
                    entry.azimuth.value = std::fmod(entry.azimuth.value + 90, 360);
                }
                FOR_SEED(seed,
                         QCOMPARE_EQ(pitOf(grid, values, Rosette(entries), 6).floors, floors));
            }
        }
    }

    /// With a listener, a cone is spread by a search; with none, by sweeps.
    void aSweepClosesAConeAsASearchDoes() {
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            const RandomPitProblem problem(random, 40);
            const Grid& grid = problem.grid;
            const auto pattern = buildPattern(grid, problem.rosette, std::min(problem.benches, 8));
            ConeSpread swept(grid, pattern, static_cast<ConeSpread::Direction>(seed % 2));
            ConeSpread searched = swept;
            for (int stage = 0; stage < 3; ++stage) {
                const auto cell = random.integer<std::size_t>(0, grid.cellCount() - 1);
                swept.add(grid.columnOf(cell), grid.indexOf(cell).z);
                searched.add(grid.columnOf(cell), grid.indexOf(cell).z);
                FOR_SEED(seed,
                         QCOMPARE_EQ(swept.close(), searched.close([](std::size_t, int, int) {})));
            }
        }
    }

    void precedencePassesThroughAir() {
        const Pit pit = pitOf({1, 1, 3}, std::vector<Amount>{5, 0, -6}, Rosette(), 1);
        QCOMPARE(pit.floors.front(), 3);
    }

    void startsAgainWhenLabelsRunOut() {
        const Grid grid{1, 1, 700};
        std::vector<Amount> values(grid.cellCount(), -1);
        values.front() = 700;
        const BlockValues money = blockValuesOf(values);
        const auto solution =
            gridPseudoflow(grid, money, buildPattern(grid, Rosette(), 1), Extreme::smallest);
        QCOMPARE(money.toMoney(solution->value), 1);
    }

    void reportsProgressAndStopsWhenCancelled() {
        const Grid grid{21, 21, 8};
        Progress progress([&](std::string_view, double) { progress.cancel(); });
        QVERIFY(!pitUnderSlopes(grid, blockValuesOf(nuggetIn(grid)),
                                buildPattern(grid, Rosette(), 8), {}, progress));
    }

    void aCancelledCheckProvesNothing() {
        const Grid grid{21, 21, 8};
        const BlockValues values = blockValuesOf(nuggetIn(grid));
        const auto solution =
            gridPseudoflow(grid, values, buildPattern(grid, Rosette(), 8), Extreme::smallest, {});
        Progress progress;
        const auto flaw = [&] {
            return checkPit(grid, values, Rosette(), 8, *solution, Extreme::smallest, nullptr,
                            nullptr, progress)
                .flaw;
        };
        QCOMPARE(flaw(), "");
        progress.cancel();
        QCOMPARE(flaw(), "the check was cancelled");
    }
};

QTEST_APPLESS_MAIN(UltimatePitTest)
#include "ultimate_pit_test.moc"
