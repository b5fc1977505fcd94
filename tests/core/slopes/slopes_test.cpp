#include "core/slopes/precedence_pattern.h"
#include "core/slopes/slope_audit.h"
#include "core/solver/cones/cone_spread.h"
#include "tests/support/checks.h"
#include "tests/support/random_problems.h"

using namespace pitwright;

namespace {

double errorOverEveryPair(const Grid& grid, const Rosette& rosette, std::span<const Bench> mined,
                          std::span<const Bench> rock) {
    double worst = 0;
    for (std::size_t from = 0; from < mined.size(); ++from) {
        for (std::size_t to = 0; to < rock.size(); ++to) {
            if (rock[to] > mined[from]) {
                const Point low = grid.centre(grid.indexOf(grid.cell(from, mined[from])));
                const Point high = grid.centre(grid.indexOf(grid.cell(to, rock[to])));
                const double east = high.x - low.x;
                const double north = high.y - low.y;
                const Degrees line =
                    Degrees::fromRadians(std::atan2(high.z - low.z, std::hypot(east, north)));
                const Degrees allowed =
                    rosette.angleAt(Degrees::fromRadians(std::atan2(east, north)));
                worst = std::max(worst, (line - allowed).value);
            }
        }
    }
    return worst;
}

std::vector<Bench> oneBelow(std::vector<Bench> floors) {
    for (Bench& floor : floors) {
        --floor;
    }
    return floors;
}

} // namespace

class SlopesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRosetteIsLinearAndWraps() {
        const Rosette rosette = Rosette::parse("270:30,90:50,315:40");
        QCOMPARE(rosette.angleAt({90}).value, 50);
        QCOMPARE(rosette.angleAt({180}).value, 40);
        QCOMPARE(rosette.angleAt({292.5}).value, 35);
        QCOMPARE(rosette.angleAt({22.5}).value, 45);
        QCOMPARE(rosette.angleAt({-45}).value, 40);
        QCOMPARE(rosette.toString(), "90:50,270:30,315:40");
    }

    void impossibleSlopesAreRefused() {
        for (const char* text : {"0", "95", "-10", "0:45,90:91"}) {
            VERIFY_REFUSES(Rosette::parse(text), "above 0 and at most 90");
        }
        for (const char* text : {"", "steep", "45,50", "0:45:3", "nan"}) {
            VERIFY_REFUSES(Rosette::parse(text), "is not a slope");
        }
        VERIFY_REFUSES(Rosette::parse("0:45,360:50"), "two different slopes");
        VERIFY_REFUSES(Rosette::parse("400:45"), "not from 0 to 360");
        VERIFY_REFUSES(buildPattern({500, 500, 9}, Rosette(Degrees{0.1}), 8), "too flat");
    }

    void onlyStepsThatAreNotImpliedAreKept() {
        const Grid grid{50, 50, 20};
        QCOMPARE(buildPattern(grid, Rosette(), 1).steps.size(), 5);
        QCOMPARE(buildPattern(grid, Rosette(), 8).steps.size(), 17);
        QCOMPARE(buildPattern(grid, Rosette(Degrees{44}), 8).steps.size(), 37);
        QCOMPARE(buildPattern(grid, Rosette(Degrees{47}), 8).steps.size(), 133);
        QCOMPARE(buildPattern(grid, Rosette(Degrees{90}), 8).steps.size(), 1);
    }

    void theAuditFindsTheWorstPair() {
        for (int seed = 0; seed < 500; ++seed) {
            Random random(seed);
            const RandomPitProblem problem(random, 12);
            std::vector<Bench> floors(problem.grid.columnCount());
            for (Bench& floor : floors) {
                const int nz = problem.grid.nz;
                floor = static_cast<Bench>(random.chance(0.8) ? nz : random.integer(0, nz));
            }
            const auto rock = oneBelow(floors);
            VERIFY_NEAR(
                measureSlopeError(problem.grid, {problem.rosette}, {floors, rock}).angle.value,
                errorOverEveryPair(problem.grid, problem.rosette, floors, rock), 1e-6);
        }
    }

    void theAutomaticReachKeepsTheErrorUnderOneDegree() {
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const Grid grid{61, 61, 30, {random.real(8, 25), random.real(8, 25), 10}};
            const Rosette rosette = randomRosette(random);
            const auto errorWith = [&](std::optional<int> benches) {
                ConeSpread cone(grid, buildPattern(grid, rosette, benches).steps,
                                ConeSpread::Direction::up);
                cone.add(grid.column(30, 30), 0);
                const std::vector<Bench> floors = cone.close();
                return measureSlopeError(grid, {rosette}, {floors, oneBelow(floors)}).angle.value;
            };
            FOR_SEED(seed, QCOMPARE_LT(errorWith(std::nullopt), 1));
            FOR_SEED(seed, QCOMPARE_GT(errorWith(1), 1));
            FOR_SEED(seed, QCOMPARE_EQ(errorWith(grid.nz), 0));
        }
    }
};

QTEST_APPLESS_MAIN(SlopesTest)
#include "slopes_test.moc"
