#include "core/proof/zoned_wall_checker.h"
#include "core/slopes/zoned_audit.h"
#include "tests/support/checks.h"
#include "tests/support/random_problems.h"

#include <mutex>
#include <set>

using namespace pitwright;

namespace {

/// Rough cones in zones, on a grid of several tiles, whose lines are long enough to be passed over.
struct ZonedWalls {
    Grid grid;
    SlopeField field;
    int benches;
    std::vector<Bench> floors;
    std::vector<Bench> bottom = std::vector<Bench>(grid.columnCount());
    std::vector<Bench> top = std::vector(grid.columnCount(), static_cast<Bench>(grid.nz));

    explicit ZonedWalls(Random& random)
        : grid{random.integer(12, 30),
               random.integer(1, 10),
               random.integer(6, 22),
               {random.real(8, 20), random.real(8, 20), 10},
               {},
               Degrees{random.real(-180, 180)}},
          benches(random.integer(3, grid.nz)) {
        if (random.chance(0.5)) {
            std::swap(grid.nx, grid.ny);
        }
        field = randomField(random, grid);
        const double gradient = std::tan(Degrees{random.real(35, 65)}.radians());
        const CellIndex apex{random.integer(0, grid.nx - 1), random.integer(0, grid.ny - 1)};
        for (std::size_t column = 0; column < grid.columnCount(); ++column) {
            const CellIndex at = grid.indexOf(column);
            const double height = grid.distance(at.x - apex.x, at.y - apex.y) * gradient / 10;
            floors.push_back(
                static_cast<Bench>(std::min<double>(height + random.real(0, 2), grid.nz)));
        }
    }

    /// Calls visit(line, run, allowed run) for each that binds a mined cell to one that is left.
    template <class Visit>
    void forEachBroken(int reach, Visit visit) const {
        const double flattest = 1.001 * 10 / std::tan(field.flattest().radians());
        for (std::size_t from = 0; from < floors.size(); ++from) {
            for (std::size_t to = 0; to < floors.size(); ++to) {
                const double run = grid.distance(grid.indexOf(to).x - grid.indexOf(from).x,
                                                 grid.indexOf(to).y - grid.indexOf(from).y);
                for (int z = floors[from]; z < floors[to]; ++z) {
                    for (int end = std::min(floors[to] - 1, z + reach);
                         end > z && run <= (end - z) * flattest; --end) {
                        const Arc line{static_cast<Vertex>(grid.cell(from, z)),
                                       static_cast<Vertex>(grid.cell(to, end))};
                        const double allowed = runByDefinition(grid, field, line);
                        if (run <= allowed * (1 + 1e-9)) {
                            visit(line, run, allowed);
                        }
                    }
                }
            }
        }
    }

    std::set<std::pair<Vertex, Vertex>>
    brokenBySearch(int leastRise = 1, std::span<const double> leastSlack = {}) const {
        const ZoneRule rule(grid, field, benches);
        std::set<std::pair<Vertex, Vertex>> found;
        std::mutex mutex;
        const auto note = [&](const BindingLine& line) {
            const auto [x, y, z] = line.foot;
            const std::scoped_lock lock(mutex);
            found.emplace(grid.cell(x, y, z),
                          grid.cell(x + line.step.dx, y + line.step.dy, z + line.step.dz));
        };
        LineSearch(rule).run({{floors, top}, {bottom, floors}, note, 1, leastRise, leastSlack},
                             Progress());
        return found;
    }

    double errorBeyond(int soundBenches) const {
        return ZonedAudit(grid, field)
            .worstError({floors, top}, {bottom, floors}, Degrees{0}, soundBenches, Progress())
            .angle.value;
    }

    void mend() {
        for (auto broken = brokenBySearch(); !broken.empty(); broken = brokenBySearch()) {
            for (const auto& [foot, end] : broken) {
                Bench& floor = floors[grid.columnOf(end)];
                floor = std::min(floor, static_cast<Bench>(grid.indexOf(end).z));
            }
        }
    }
};

} // namespace

class ZoneLinesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theSearchFindsJustTheLinesThatBind() {
        std::size_t lines = 0;
        for (int seed = 0; seed < 120; ++seed) {
            Random random(seed);
            const ZonedWalls walls(random);
            std::set<std::pair<Vertex, Vertex>> expected;
            walls.forEachBroken(walls.benches, [&](Arc line, double, double) {
                expected.emplace(line.tail, line.head);
            });
            FOR_SEED(seed, QCOMPARE_EQ(walls.brokenBySearch(), expected));
            lines += expected.size();
        }
        QCOMPARE_GT(lines, 10'000);
    }

    void theSearchPassesOverOnlyWhatItMay() {
        std::size_t wanted = 0;
        std::size_t passedOver = 0;
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const ZonedWalls walls(random);
            const Grid& grid = walls.grid;
            const int leastRise = random.integer(1, 6);
            std::vector<double> leastSlack(grid.columnCount());
            std::ranges::generate(leastSlack, [&] { return random.real(0, 15); });
            const auto found = walls.brokenBySearch(leastRise, leastSlack);
            std::size_t missed = 0;
            walls.forEachBroken(walls.benches, [&](Arc line, double run, double allowed) {
                const bool isWanted =
                    grid.indexOf(line.head).z - grid.indexOf(line.tail).z >= leastRise &&
                    allowed - run > leastSlack[grid.columnOf(line.tail)];
                wanted += isWanted ? 1 : 0;
                if (!found.contains({line.tail, line.head})) {
                    ++(isWanted ? missed : passedOver);
                }
            });
            FOR_SEED(seed, QCOMPARE_EQ(missed, 0));
        }
        QCOMPARE_GT(wanted, 1000);
        QCOMPARE_GT(passedOver, 1000);
    }

    void eachWayOfTestingALineFollowsTheDefinition() {
        std::array<int, 2> counts{};
        for (int seed = 0; seed < 40; ++seed) {
            Random random(seed);
            const ZonedWalls walls(random);
            const Grid& grid = walls.grid;
            const ZoneRule rule(grid, walls.field, grid.nz);
            for (int trial = 0; trial < 200; ++trial) {
                const auto anyColumn = [&] {
                    return grid.indexOf(random.integer<std::size_t>(0, grid.columnCount() - 1));
                };
                const CellIndex foot = anyColumn();
                const CellIndex top = anyColumn();
                const Step step{top.x - foot.x, top.y - foot.y, random.integer(1, grid.nz - 1)};
                if (!rule.reaches(step)) {
                    continue;
                }
                const int feet = std::min(grid.nz - step.dz, ZoneRule::mostFeet);
                const unsigned bits = rule.bindsFromEach(foot, feet, step);
                const ZoneRule::Path path(rule, step);
                for (int z = 0; z < feet; ++z) {
                    const Arc line{static_cast<Vertex>(grid.cell(foot.x, foot.y, z)),
                                   static_cast<Vertex>(grid.cell(top.x, top.y, z + step.dz))};
                    const bool binds = grid.distance(step.dx, step.dy) <=
                                       runByDefinition(grid, walls.field, line) * (1 + 1e-9);
                    FOR_SEED(seed, QCOMPARE_EQ(path.bindsFrom(line.tail), binds));
                    FOR_SEED(seed, QCOMPARE_EQ((bits >> z & 1), (binds ? 1 : 0)));
                    ++counts[binds ? 1 : 0];
                }
            }
        }
        QCOMPARE_GT(counts[0], 1000);
        QCOMPARE_GT(counts[1], 1000);
    }

    /// Such lines are summed in more than one part.
    void linesOfHundredsOfBenchesAreFoundToo() {
        Random random(1);
        ZonedWalls walls(random);
        walls.grid = {5, 1, 300, {700, 700, 10}};
        walls.field = {{Rosette(Degrees{45}), Rosette(Degrees{50})},
                       LargeArray<std::uint8_t>(walls.grid.cellCount())};
        for (std::uint8_t& rosette : walls.field.rosetteOfCell) {
            rosette = random.chance(0.9) ? 0 : 1;
        }
        walls.benches = 299;
        walls.floors = {0, 300, 300, 300, 300};
        walls.bottom.assign(5, 0);
        walls.top.assign(5, 300);
        std::set<std::pair<Vertex, Vertex>> expected;
        walls.forEachBroken(
            299, [&](Arc line, double, double) { expected.emplace(line.tail, line.head); });
        QVERIFY(expected.contains({0, walls.grid.cell(4, 299)}));
        QCOMPARE_EQ(walls.brokenBySearch(), expected);
    }

    /// A sound pit with one block more or less breaks few lines, and only just.
    void theCheckerAgreesOnPitsThatAreNearlySound() {
        int oneLine = 0;
        int sound = 0;
        for (int seed = 0; seed < 100; ++seed) {
            Random random(seed);
            ZonedWalls walls(random);
            walls.mend();
            const Rosette flattest(walls.field.flattest());
            const RockMarks rock(
                {walls.grid, flattest, std::min(walls.benches, walls.grid.nz - 1), &walls.field});
            for (int trial = 0; trial < 40; ++trial) {
                Bench& floor =
                    walls.floors[random.integer<std::size_t>(0, walls.floors.size() - 1)];
                const Bench before = floor;
                floor =
                    static_cast<Bench>(std::clamp(floor + random.integer(-1, 1), 0, walls.grid.nz));
                const std::size_t broken = walls.brokenBySearch().size();
                FOR_SEED(
                    seed,
                    QCOMPARE_EQ(checkZonedWalls(rock, walls.floors, nullptr, Progress()).proven(),
                                (broken == 0)));
                oneLine += broken == 1 ? 1 : 0;
                sound += broken == 0 ? 1 : 0;
                floor = before;
            }
        }
        QCOMPARE_GT(oneLine, 100);
        QCOMPARE_GT(sound, 1000);
    }

    void theErrorIsThatOfTheWorstLineOfAnyLength() {
        int steep = 0;
        for (int seed = 0; seed < 80; ++seed) {
            Random random(seed);
            const ZonedWalls walls(random);
            const Grid& grid = walls.grid;
            double worst = 0;
            walls.forEachBroken(grid.nz, [&](Arc line, double run, double allowed) {
                const double rise = 10 * (grid.indexOf(line.head).z - grid.indexOf(line.tail).z);
                worst = std::max(
                    worst,
                    Degrees::fromRadians(std::atan2(rise, run) - std::atan2(rise, allowed)).value);
            });
            FOR_SEED(seed, QCOMPARE_LT(std::abs(walls.errorBeyond(0) - worst), 1e-5));
            steep += worst > 0 ? 1 : 0;
        }
        QCOMPARE_GT(steep, 40);
    }

    void theErrorIsTheSameWithoutTheLinesThatAreSound() {
        int steep = 0;
        for (int seed = 0; seed < 80; ++seed) {
            Random random(seed);
            ZonedWalls walls(random);
            walls.benches = random.integer(1, 6);
            walls.mend();
            const double error = walls.errorBeyond(0);
            FOR_SEED(seed, QCOMPARE_EQ(walls.errorBeyond(walls.benches), error));
            steep += error > 0 ? 1 : 0;
        }
        QCOMPARE_GT(steep, 30);
    }
};

QTEST_APPLESS_MAIN(ZoneLinesTest)
#include "zone_lines_test.moc"
