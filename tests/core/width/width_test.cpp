#include "core/project/precedence_choice.h"
#include "core/project/stages/shell_stages.h"
#include "core/project/study/freezing.h"
#include "core/proof/width_checker.h"
#include "tests/core/width/random_sites.h"
#include "tests/support/checks.h"

#include <tbb/task_arena.h>

using namespace pitwright;

namespace {

using Levels = RandomSite::Levels;

Polygon boxOver(const Grid& grid, double west, double south, double east, double north) {
    return {grid.toWorld(west, south, 0), grid.toWorld(east, south, 0),
            grid.toWorld(east, north, 0), grid.toWorld(west, north, 0)};
}

/// With a weak zone on one side and another near the top, a keep-out area and an obstacle.
Scenario hardScenario(const RandomSite& site, const Grid& grid, Random& random) {
    Scenario scenario = site.scenario();
    scenario.slopes.rosette = Rosette(Degrees{55});
    scenario.slopes.zones = {{.name = "West",
                              .rosette = Rosette(Degrees{33}),
                              .polygon = boxOver(grid, -1, -1, site.nx / 3.0, site.ny + 1)},
                             {.name = "Cover",
                              .rosette = Rosette(Degrees{40}),
                              .lowest = grid.floorElevation(site.nz - 2)}};
    const double x = random.integer(0, site.nx - 2);
    scenario.limits.areas = {
        {"Creek", LimitArea::Kind::keepOut, boxOver(grid, x + 0.1, 0.1, x + 0.9, 2.9)},
        {"Road", LimitArea::Kind::obstacle, boxOver(grid, site.nx - 3.9, 5.1, site.nx - 3.1, 9.9),
         random.integer(0, 300)}};
    return scenario;
}

std::vector<Levels> pushbacksOf(const ShellStudy& study) {
    std::vector<Levels> ends;
    for (const std::size_t end : study.pitByPit.pushbacks) {
        ends.push_back(study.shells().list[end].pit.floors);
    }
    return ends;
}

ShellStudy studyOf(const Deposit& deposit, const Scenario& scenario) {
    return {deposit, solveShells(deposit, scenario), scenario.shells};
}

/// A level seam of even grade, which all pays at one price or none does.
Deposit evenSeam(Degrees rotation = {}) {
    std::string text = "x,y,z,value\n";
    const Grid grid{40, 30, 4, {10, 10, 10}, {}, rotation};
    for (std::size_t cell = 0; cell < grid.cellCount(); ++cell) {
        const CellIndex at = grid.indexOf(cell);
        const bool isOre = at.z == 0 && std::abs(at.x - 19.5) < 16 && std::abs(at.y - 14.5) < 11;
        const Point centre = grid.centre(at);
        text += fmt::format("{},{},{},{}\n", centre.x, centre.y, centre.z, isOre ? 10 : -1);
    }
    return depositOfText(text);
}

} // namespace

class WidthTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void comesCloseToIntegerProgrammingAndNeverUnderTrimming() {
        constexpr int cases = 90;
        int exact = 0;
        double lostByTrimming = 0;
        double lost = 0;
        for (int seed = 0; seed < cases; ++seed) {
            Random random(seed);
            const RandomSite site = seed % 3 == 0
                                        ? RandomSite(random, {7, 6, 3}, 2)
                                        : RandomSite(random, {22, 1, 7}, random.integer(2, 5));
            const Deposit deposit = site.deposit();
            const PitResult free = pitIn(deposit, site.scenario().slopes);
            const PitResult found = *optimize(deposit, site.scenario());
            const double optimum = site.optimum();
            const int trimmed = site.valueOf(site.trimmed(free.pit.floors));
            FOR_SEED(seed, QCOMPARE(found.pit.verdict.flaw, ""));
            FOR_SEED(seed, QVERIFY(site.isWide(found.pit.floors, site.nothing())));
            FOR_SEED(seed, QCOMPARE(site.withinSlopes(found.pit.floors), found.pit.floors));
            FOR_SEED(seed, QCOMPARE(found.value, site.valueOf(found.pit.floors)));
            FOR_SEED(seed, QCOMPARE_LE(found.value, optimum + 1e-6));
            FOR_SEED(seed, QCOMPARE_GE(found.value, trimmed));
            FOR_SEED(seed, QCOMPARE(found.bound->upper, free.value));
            FOR_SEED(seed, QCOMPARE(found.bound->isMet, found.value == free.value));
            exact += found.value > optimum - 0.5 ? 1 : 0;
            lostByTrimming += optimum - trimmed;
            lost += optimum - found.value;
        }
        QCOMPARE_GE(exact, cases * 9 / 10);
        QCOMPARE_LT(lost, 0.02 * lostByTrimming);
    }

    void theCheckerAgreesWithTheDefinition() {
        std::map<bool, int> verdicts;
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            const RandomSite site(random, {9, seed % 5 == 0 ? 2 : 8, 4}, random.integer(2, 3));
            const Deposit deposit = site.deposit();
            const Grid& grid = deposit.model().grid;
            const auto withHole = [&](Levels floors) {
                const int west = random.integer(-1, 7);
                const int south = random.integer(-1, site.ny - 2);
                const int east = west + random.integer(1, 6);
                const int north = south + random.integer(1, 6);
                site.forEachCell([&](int x, int y, int /*z*/) {
                    if (x >= west && x <= east && y >= south && y <= north) {
                        floors[y * site.nx + x] = 1;
                    }
                });
                return site.withinSlopes(floors);
            };
            const Levels before = seed % 2 == 0 ? site.nothing() : withHole(site.nothing());
            const Levels floors = withHole(before);
            const Rosette rosette(Degrees{45});
            const Verdict verdict = checkMinablePit(
                PitProver(grid, rosette, 3, nullptr),
                {grid, deposit.values, deposit.ground.top, {}, site.width - 0.5}, {floors, before});
            FOR_SEED(seed, QCOMPARE(verdict.proven(), site.isWide(floors, before)));
            ++verdicts[verdict.proven()];
        }
        QCOMPARE_GT(verdicts[true], 30);
        QCOMPARE_GT(verdicts[false], 30);
    }

    void theCheckerRefusesEachOtherFlaw() {
        const Grid grid{9, 1, 3};
        LargeArray<double> money(grid.cellCount());
        std::ranges::fill(money, 1.0);
        const BlockValues values(shared(std::move(money)), {{2, {grid.nx * 2U + 1}}});
        const Levels tops(9, 3);
        const Levels sound{3, 2, 1, 0, 0, 0, 1, 2, 3};
        const Rosette steep(Degrees{45});
        const PitProver slopes(grid, steep, 2, nullptr);
        const auto flawOf = [&](const WidthClaim& claim, const Levels& allowed = {}) {
            return checkMinablePit(slopes, {grid, values, tops, allowed, 3}, claim).flaw;
        };
        QCOMPARE(flawOf({sound, {}, values.toAmount(15 - 2)}), "");
        VERIFY_HAS(flawOf({sound, {}, values.toAmount(15)}), "not worth");
        VERIFY_HAS(flawOf({sound}, Levels(9, 1)), "limits forbid");
        VERIFY_HAS(flawOf({Levels{3, 2, 1, 0, 0, 1, 2, 3, 3}}), "narrower");
        VERIFY_HAS(flawOf({Levels{3, 3, 1, 0, 0, 0, 1, 2, 3}}), "too steep");
        VERIFY_HAS(flawOf({Levels{3, 3}}), "size");
        VERIFY_HAS(flawOf({sound, Levels{3, 3, 2, 1, 1, 1, 2, 3, 3}}), "narrower");
        VERIFY_HAS(flawOf({sound, Levels{2, 2, 2, 3, 3, 3, 3, 3, 3}}), "does not hold");

        SlopeField field{{steep, Rosette(Degrees{25})}, LargeArray<std::uint8_t>(grid.cellCount())};
        const auto flawInZones = [&] {
            const PitProver zoned(grid, field.rosettes[1], 2, &field);
            return checkMinablePit(zoned, {grid, values, tops, {}, 3}, {sound}).flaw;
        };
        QCOMPARE(flawInZones(), "");
        std::fill_n(&field.rosetteOfCell[grid.cell(0, 0, 1)], 2 * grid.nx, 1);
        VERIFY_HAS(flawInZones(), "too steep");
    }

    void pushbacksKeepTheWidthUnderZonesAndLimits() {
        int withSeveral = 0;
        for (int seed = 0; seed < 8; ++seed) {
            Random random(seed);
            const RandomSite site(random, {26, 20, 7}, random.integer(2, 4));
            const Deposit deposit = site.deposit();
            Scenario scenario =
                seed % 4 == 0 ? site.scenario() : hardScenario(site, deposit.model().grid, random);
            scenario.extreme = seed % 5 == 0 ? Extreme::largest : Extreme::smallest;
            scenario.shells.factors = "0.05,0.1,0.2,0.5,1,2";
            if (seed % 3 == 0) {
                scenario.shells.pushbacks = {0.1, 0.3, 1};
            } else {
                scenario.shells.pushbackCount = 3;
            }
            const ShellStudy study = studyOf(deposit, scenario);
            Levels before = site.nothing();
            for (std::size_t index = 0; index < study.shells().list.size(); ++index) {
                const PitResult shell = study.resultOf(deposit, index, true);
                FOR_SEED(seed, QCOMPARE(shell.pit.verdict.flaw, ""));
                FOR_SEED(seed, QVERIFY(site.isWide(shell.pit.floors, before)));
                FOR_SEED(seed, QCOMPARE_LT(shell.slopeError->angle.value, 1e-6));
                FOR_SEED(seed, QVERIFY(!shell.bound || shell.bound->value <= shell.bound->upper));
                if (std::ranges::binary_search(study.pitByPit.pushbacks, index)) {
                    before = shell.pit.floors;
                }
            }
            withSeveral += study.pitByPit.pushbacks.size() > 1 ? 1 : 0;
            const PitResult one = *optimize(deposit, scenario);
            FOR_SEED(seed, QCOMPARE(one.pit.verdict.flaw, ""));
            FOR_SEED(seed, QVERIFY(site.isWide(one.pit.floors, site.nothing())));
            FOR_SEED(seed, QCOMPARE_LT(one.slopeError->angle.value, 1e-6));
        }
        QCOMPARE_GE(withSeveral, 7);
    }

    void keepsTheWidthOnMoreThan64Benches() {
        Random random(1);
        const RandomSite site(random, {60, 1, 150}, 5);
        Scenario scenario = site.scenario();
        scenario.slopes.rosette = Rosette(Degrees{80});
        const PitResult found = *optimize(site.deposit(), scenario);
        QCOMPARE(found.pit.verdict.flaw, "");
        QVERIFY(!found.bound->isMet);
        QCOMPARE_GT(found.survey.benches, 64);
        QVERIFY(site.isWide(found.pit.floors, site.nothing()));
    }

    void threadsAndHintsChangeNothing() {
        Random random(7);
        const RandomSite site(random, {40, 34, 10}, 4);
        const Deposit deposit = site.deposit();
        Scenario scenario = hardScenario(site, deposit.model().grid, random);
        scenario.shells = {.factors = "0.05,0.2,1", .pushbackCount = 2};
        const Pit pit = optimize(deposit, scenario)->pit;
        const std::vector<Levels> pushbacks = pushbacksOf(studyOf(deposit, scenario));
        Pit hint = pit;
        hint.isNearOptimum = true;
        tbb::task_arena alone(1);
        QCOMPARE(alone.execute([&] { return optimizeAfter(hint, deposit, scenario)->pit.floors; }),
                 pit.floors);
        QCOMPARE(alone.execute([&] { return pushbacksOf(studyOf(deposit, scenario)); }), pushbacks);
    }

    void eachStageCanBeCancelled() {
        Random random(3);
        const RandomSite site(random, {26, 20, 7}, 3);
        const Deposit deposit = site.deposit();
        Scenario scenario = hardScenario(site, deposit.model().grid, random);
        scenario.shells = {.factors = "0.1,1", .pushbackCount = 2};
        const auto stopsAt = [&](std::string_view wanted, const auto& work) {
            Progress* own = nullptr;
            Progress progress([&](std::string_view stage, double /*fraction*/) {
                if (stage == wanted) {
                    own->cancel();
                }
            });
            own = &progress;
            return !work(deposit, scenario, progress);
        };
        QVERIFY(stopsAt("Enforcing the width", optimize));
        QVERIFY(stopsAt("Checking the width", optimize));
        QVERIFY(stopsAt("Choosing pushbacks", solveShells));
        QVERIFY(stopsAt("Enforcing the width", solveShells));
        QVERIFY(stopsAt("Fitting the shells", solveShells));
    }

    void aStarterPitIsCutWherePricesGiveNone() {
        const Deposit deposit = evenSeam(Degrees{30});
        const Grid& grid = deposit.model().grid;
        Scenario scenario;
        scenario.shells.factors = "0.2,1";
        const ShellStudy byPrice = studyOf(deposit, scenario);
        QCOMPARE(byPrice.shells().list[0].blocks, 0U);
        const Shell& whole = byPrice.shells().list[1];
        for (const std::optional<double> width : {std::optional<double>(), {40.0}}) {
            scenario.limits.minWidth = width;
            scenario.shells.pushbackTonnes.numbers = {whole.total.tonnes() / 5};
            scenario.shells.advanceAzimuth = 120;
            const ShellStudy study = studyOf(deposit, scenario);
            QCOMPARE(study.pitByPit.pushbacks, (std::vector<std::size_t>{1, 2}));
            const Shell& starter = study.shells().list[1];
            QCOMPARE(starter.part, 1);
            VERIFY_NEAR(starter.total.tonnes() / whole.total.tonnes(), 0.2, 0.01);
            QCOMPARE_GT(starter.value, 0);
            QCOMPARE_GT(study.pitByPit.cases[2].chosen.npv, byPrice.pitByPit.cases[1].chosen.npv);
            QCOMPARE(study.shells().nearest(1), 2U);
            // That azimuth is the grid's own x axis.
            for (std::size_t column = 0; column < grid.columnCount(); ++column) {
                QVERIFY(starter.pit.floors[column] == grid.nz || grid.indexOf(column).x < 14);
            }
        }
    }

    void theBestDirectionAndTonnesAreChosen() {
        Random random(5);
        const Deposit deposit = RandomSite(random, {30, 24, 7}, 1).deposit();
        Scenario scenario;
        scenario.shells = {.factors = "1", .pushbackCount = 3, .balancePercent = 1};
        const auto npvOf = [&] {
            return studyOf(deposit, scenario).pitByPit.cases.back().chosen.npv;
        };
        const double even = npvOf();
        double worst = even;
        for (int azimuth = 0; azimuth < 360; azimuth += 45) {
            scenario.shells.advanceAzimuth = azimuth;
            QCOMPARE_LE(npvOf(), even * 1.001);
            worst = std::min(worst, npvOf());
        }
        QCOMPARE_LT(worst, even * 0.99);
        scenario.shells = {.factors = "1", .pushbackCount = 3, .balancePercent = 30};
        QCOMPARE_GT(npvOf(), even);
        const ShellStudy study = studyOf(deposit, scenario);
        const double mean = study.shells().list.back().total.tonnes() / 3;
        for (double before = 0; const Shell& end : study.shells().list) {
            VERIFY_NEAR((end.total.tonnes() - before) / mean, 1, 0.3);
            before = end.total.tonnes();
        }
    }

    void whatIsClaimedIsTrue() {
        const Deposit seam = evenSeam();
        Stages stages(seam.valuation.sharedModel());
        Scenario scenario;
        scenario.limits.minWidth = 100;
        const SharedExcavation wide = stages.get(PitKey::of(scenario), Progress());
        QVERIFY(wide->isProvenOptimal());
        scenario.limits.minWidth = 230;
        const SharedExcavation widened = stages.get(PitKey::of(scenario), Progress());
        QVERIFY(widened->isProven());
        QVERIFY(!widened->isProvenOptimal());
        QCOMPARE(widened->bound->upper, wide->value);
        QCOMPARE_GT(widened->survey.blocks, wide->survey.blocks);
        VERIFY_HAS(widened->statement, "of the best possible");
        VERIFY_HAS(stages.get(PreviewKey{PitRules::of(scenario)}, Progress(), wide)->statement,
                   "before the width");

        scenario.limits.minWidth = 40;
        scenario.shells = {.factors = "0.2,1", .pushbackCount = 3};
        const auto studied = stages.get(ShellStudyKey::of(scenario), Progress());
        const auto starter = stages.get(OneShellKey{studied, 1}, Progress());
        QCOMPARE(starter->claim, Excavation::Claim::feasible);
        const auto last = stages.get(OneShellKey{studied, studied->study->finalPit()}, Progress());
        QCOMPARE(stepsOfDigging(*last).size(), 3U);
        QCOMPARE(stepsOfDigging(*last).front()->floors, starter->pit.floors);
        QCOMPARE(freeze(*last).phases.size(), 3U);
        VERIFY_REFUSES(ShellStudy(seam, studied->study->solved, {.pushbacks = {0.2, 1}}),
                       "other pushbacks");
    }
};

QTEST_GUILESS_MAIN(WidthTest)
#include "width_test.moc"
