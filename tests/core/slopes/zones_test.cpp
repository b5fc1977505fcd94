#include "core/pit/ultimate_pit.h"
#include "core/project/precedence_choice.h"
#include "core/project/shell_study.h"
#include "core/slopes/wall_design.h"
#include "core/slopes/zoned_precedence.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"
#include "tests/support/random_problems.h"
#include "tests/support/reference_closure.h"

#include <fmt/format.h>

using namespace pitwright;

namespace {

const Grid tall{111, 111, 41, {10, 10, 10}};

/// One rich block at the bottom of the middle. `upper` is 1 from 200 m up, and `angle` follows it.
Deposit nuggetIn(const Grid& grid) {
    std::string text = "x,y,z,upper,angle,value\n";
    for (std::size_t cell = 0; cell < grid.cellCount(); ++cell) {
        const Point at = grid.centre(grid.indexOf(cell));
        const bool isRich = cell == grid.cell(grid.nx / 2, grid.ny / 2, 0);
        text += fmt::format("{},{},{},{:d},{},{}\n", at.x, at.y, at.z, at.z > 200,
                            at.z > 200 ? 35 : 55, isRich ? 1e7 : -1);
    }
    return depositOfText(text);
}

const Deposit& nugget() {
    static const Deposit deposit = nuggetIn(tall);
    return deposit;
}

/// Of the wall on one side, between two benches.
double wallAngle(const PitResult& result, int side, int low, int high) {
    const auto reach = [&](int bench) {
        int cells = 0;
        while (result.pit.floors[tall.column(55 + side * (cells + 1), 55)] <= bench) {
            ++cells;
        }
        return cells;
    };
    return Degrees::fromRadians(std::atan2(high - low, reach(high) - reach(low))).value;
}

} // namespace

class ZonesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aWallTakesEachLayersAngle() {
        for (const auto& [lower, upper] : {std::pair{55.0, 35.0}, {35.0, 55.0}}) {
            const PitResult result =
                pitIn(nugget(), {Rosette(Degrees{lower}),
                                 {},
                                 {{.rosette = Rosette(Degrees{upper}), .lowest = 200}}});
            QCOMPARE(result.pit.verdict.flaw, "");
            QCOMPARE_LT(result.slopeError->angle.value, 1);
            // A block more or less in 20 benches is a degree or two.
            VERIFY_NEAR(wallAngle(result, 1, 0, 19), lower, 2);
            VERIFY_NEAR(wallAngle(result, 1, 20, 40), upper, 2);
        }
    }

    void wallsSideBySideTakeTheirOwnAngles() {
        const SlopeZone west{.rosette = Rosette(Degrees{38}),
                             .polygon = {{0, 0}, {550, 0}, {550, 2000}, {0, 2000}}};
        const PitResult result = pitIn(nugget(), {Rosette(Degrees{55}), {}, {west}});
        QCOMPARE(result.pit.verdict.flaw, "");
        QCOMPARE_LT(result.slopeError->angle.value, 1);
        VERIFY_NEAR(wallAngle(result, -1, 0, 40), 38, 1);
        VERIFY_NEAR(wallAngle(result, 1, 0, 40), 55, 1);
    }

    void eachWayToNameAZoneGivesOnePit() {
        const Rosette weak(Degrees{35});
        const Rosette strong(Degrees{55});
        const auto floors =
            pitIn(nugget(), {strong, 8, {{.rosette = weak, .lowest = 200}}}).pit.floors;
        QCOMPARE_EQ(
            pitIn(nugget(), {strong, 8, {{.rosette = weak, .column = "upper", .values = {"1"}}}})
                .pit.floors,
            floors);
        QCOMPARE_EQ(
            pitIn(nugget(), {weak, 8, {{.rosette = strong, .column = "upper", .greatest = 0.5}}})
                .pit.floors,
            floors);
        QCOMPARE_EQ(pitIn(nugget(), {.benches = 8, .angleColumn = "angle"}).pit.floors, floors);
        VERIFY_HAS(pitIn(nugget(), {strong, 8, {{.name = "Sky", .lowest = 9000}}}).warnings.at(0),
                   "\"Sky\" holds no block");
        VERIFY_REFUSES(pitIn(nugget(), {.angleColumn = "x"}), "is not a slope of 5 to 90");
    }

    void agreesWithAnIndependentMaximumFlow() {
        for (int seed = 0; seed < 400; ++seed) {
            Random random(seed);
            const RandomPitProblem problem(random, seed % 40 == 0 ? 13 : 8);
            const Grid& grid = problem.grid;
            const SlopeField field = randomField(random, grid);
            const std::vector<Arc> arcs = arcsByDefinition(grid, field, problem.benches);
            const PrecedencePattern pattern =
                buildZonedPattern(grid, copyOf(field), problem.benches);
            for (const Extreme extreme : {Extreme::smallest, Extreme::largest}) {
                const ClosureOptions options{
                    seed % 4 == 1 ? ClosureMethod::picard : ClosureMethod::pseudoflow, extreme};
                const Pit pit =
                    *pitUnderSlopes(grid, blockValuesOf(problem.values), pattern, options);
                FOR_SEED(seed, QCOMPARE(pit.verdict.flaw, ""));
                FOR_SEED(seed, QCOMPARE_EQ(cellsAbove(grid, pit.floors),
                                           referenceClosure(arcs, problem.values, extreme).chosen));
            }
        }
    }

    /// A straight line up through the contact is held to more than any wall of short ones.
    void anAutomaticReachGrowsIfALongLineIsTooSteep() {
        const Grid slice{111, 7, 41, {10, 10, 10}};
        const Deposit deposit = nuggetIn(slice);
        const SlopeZone east{.rosette = Rosette(Degrees{29}),
                             .polygon = {{700, 0}, {2000, 0}, {2000, 2000}, {700, 2000}}};
        const Rosette strong(Degrees{57});
        const int shortest = std::max(buildPattern(slice, strong, std::nullopt).benches,
                                      buildPattern(slice, east.rosette, std::nullopt).benches);
        const PitResult limited = pitIn(deposit, {strong, shortest, {east}});
        QCOMPARE_GT(limited.slopeError->angle.value, 1);
        VERIFY_HAS(joined(limited.warnings, " "), "steeper than asked");

        const PitResult cone = pitIn(deposit, {strong, Slopes::allBenches, {east}});
        PitResult unused;
        const PrecedencePattern pattern = *patternFor(deposit, cone.scenario.slopes, unused);
        QCOMPARE(slopeErrorOf(deposit.model(), pattern, cone.pit).angle.value, 0);
        const PitResult automatic = pitIn(deposit, {strong, {}, {east}});
        QCOMPARE(automatic.benches, slice.nz - 1);
        QCOMPARE(automatic.pit.floors, cone.pit.floors);

        Scenario scenario = automatic.scenario;
        scenario.shells.factors = "0.5,1";
        const auto shells = solveShells(deposit, scenario);
        QCOMPARE(shells->shells.list.back().pit.floors, cone.pit.floors);
        VERIFY_HAS(joined(shells->common.warnings, " "), "needed a reach of 40 benches");
    }

    void aZoneThatIsDraggedGivesThePitOfAFreshSolve() {
        const std::filesystem::path file = inSource("sample_deposits/porphyry.csv.gz");
        const Deposit deposit = depositIn(file);
        Scenario scenario;
        scenario.slopes = {Rosette(Degrees{47}), {}, {{.column = "rock", .values = {"phyllic"}}}};
        PitResult last = *optimize(deposit, scenario);
        for (const double angle : {41, 40, 52}) {
            scenario.slopes.zones[0].rosette = Rosette(Degrees{angle});
            scenario.slopes.zones[0].values = {angle > 50 ? "potassic" : "phyllic"};
            const PitResult quick = *preview(deposit, scenario, last.pit);
            last = *optimizeAfter(quick.pit, deposit, scenario);
            QCOMPARE(last.pit.verdict.flaw, "");
            QCOMPARE(last.pit.floors, optimize(depositIn(file), scenario)->pit.floors);
            VERIFY_NEAR(quick.value / last.value, 1, 0.02);
        }
    }

    void aPreviewObeysTheSlopesAndComesClose() {
        const Deposit deposit = depositIn(inSource("sample_deposits/porphyry.csv.gz"));
        const PitResult last = pitIn(deposit);
        for (const double angle : {44, 46}) {
            const Scenario scenario{.slopes = {Rosette(Degrees{angle}), Slopes::allBenches}};
            const PitResult quick = *preview(deposit, scenario, last.pit);
            const double best = optimize(deposit, scenario)->value;
            QVERIFY(quick.isPreview);
            QVERIFY(!quick.pit.verdict.proven());
            QCOMPARE_LE(quick.value, best);
            QCOMPARE_GT(quick.value, 0.999 * best);
            const Grid& grid = deposit.model().grid;
            QVERIFY(!measureSlopeError(grid, buildPattern(grid, *scenario.slopes.rosette, 1),
                                       wallsOf(deposit.model(), quick.pit))
                         .place);
        }
    }

    void onlyAPreviewInsideItsBandIsTakenAsAGuess() {
        const Deposit deposit = depositIn(inSource("sample_deposits/porphyry.csv.gz"));
        const PitResult last = pitIn(deposit);
        for (const double angle : {44, 70}) {
            const Scenario scenario{.slopes = {Rosette(Degrees{angle})}};
            const PitResult quick = *preview(deposit, scenario, last.pit);
            QCOMPARE(quick.pit.isNearOptimum, angle == 44);
            const PitResult proven = *optimizeAfter(quick.pit, deposit, scenario);
            QCOMPARE(proven.pit.verdict.flaw, "");
            QCOMPARE(proven.pit.floors, optimize(deposit, scenario)->pit.floors);
        }
    }

    void theCalculatorAddsBermsAndRamps() {
        const WallDesign design{150, 15, {90}, 10, 2, 30};
        VERIFY_NEAR(design.overallAngle().value, 45, 1e-9);
        VERIFY_NEAR(design.interRampAngle().value, 56.3099, 1e-4);
    }
};

QTEST_APPLESS_MAIN(ZonesTest)
#include "zones_test.moc"
