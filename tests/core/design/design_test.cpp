#include "core/design/checks/access_checks.h"
#include "core/design/checks/overall_slope.h"
#include "core/design/checks/wall_checks.h"
#include "core/design/pit_design.h"
#include "core/geometry/triangulation.h"
#include "core/support/random.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <fmt/format.h>

#include <numbers>

using namespace pitwright;

namespace {

/// 24 by 24 by 6 blocks of 10, with rich ore under the middle.
Deposit smallDeposit() {
    std::string text = "x,y,z,value\n";
    for (int cell = 0; cell < 24 * 24 * 6; ++cell) {
        const int x = cell % 24 * 10 + 5;
        const int y = cell / 24 % 24 * 10 + 5;
        const int z = cell / 576 * 10 + 5;
        const bool isOre = std::hypot(x - 120, y - 120) < 40 && z > 20;
        text += fmt::format("{},{},{},{}\n", x, y, z, isOre ? 100 : -1);
    }
    return depositOfText(text);
}

PlanPath starOf(Random& random) {
    PlanPath ring;
    for (int corner = 0; corner < 12; ++corner) {
        ring.push_back(PlanPoint::towards(corner * std::numbers::pi / 6) * random.real(20, 90));
    }
    return ring;
}

double signedDistanceTo(const PlanPath& ring, PlanPoint point) {
    double least = HUGE_VAL;
    Polygon polygon;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        least =
            std::min(least, distanceToSegment(point, ring[index], ring[(index + 1) % ring.size()]));
        polygon.push_back({ring[index].x, ring[index].y});
    }
    return encloses(polygon, Point{point.x, point.y}) ? -least : least;
}

/// A square pit about 120, 120, from rings of a half width and an elevation.
LinkedMesh squarePitOf(const std::vector<std::pair<double, double>>& rings) {
    std::vector<Point> points;
    std::vector<Breakline> edges;
    for (const auto& [half, elevation] : rings) {
        const auto first = static_cast<std::uint32_t>(points.size());
        for (const auto& [x, y] : {std::pair{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
            const auto corner = static_cast<std::uint32_t>(points.size());
            edges.push_back({corner, first + (corner + 1) % 4});
            points.push_back({120 + x * half, 120 + y * half, elevation});
        }
    }
    return LinkedMesh(triangulateFaces(points, edges, 0.3));
}

/// With what each measured.
std::string failuresAmong(std::span<const DesignCheck> checks) {
    std::vector<std::string> failures;
    for (const DesignCheck& check : checks) {
        if (!check.holds) {
            failures.push_back(check.name + " " + shortDecimal(check.worst.value_or(-1), 1));
        }
    }
    return joined(failures, ", ");
}

} // namespace

class DesignTest : public QObject {
    Q_OBJECT

    const Deposit deposit_ = smallDeposit();
    const Pit shell_ = pitIn(deposit_, {Rosette(Degrees{40})}).pit;
    const Slopes slopes_{Rosette(Degrees{40})};
    /// Faces that run 5, and berms of 5.
    const DesignSettings benches_{
        .benchHeight = 10, .faceAngle = Degrees::fromRadians(std::atan(2)).value, .bermWidth = 5};

    DesignSizes sizesOf(const DesignSettings& settings, double floorWidth = 20) const {
        return {settings, floorWidth, deposit_.model()};
    }

    std::vector<DesignCheck> wallChecksOf(const LinkedMesh& surface) const {
        const DesignSizes sizes = sizesOf(benches_);
        const DesignSite site(deposit_.model(), deposit_.ground, shell_, sizes);
        return checkWalls(surface, site, sizes,
                          AskedWalls(site, benches_, sizes, slopes_, nullptr, {}));
    }

private Q_SLOTS:
    void regionsGrowAndShrinkByTheirDistance() {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            const PlanPath ring = starOf(random);
            const double distance = random.real(-15, 15);
            const Region grown = Region{{ring}}.grown(distance);
            const Region round = Region{{ring}}.grownRound(distance, 0.02);
            for (int sample = 0; sample < 300; ++sample) {
                const PlanPoint point{random.real(-110, 110), random.real(-110, 110)};
                // A mitre passes the arc by up to 1.2%.
                if (const double beyond = signedDistanceTo(ring, point) - distance;
                    std::abs(beyond) > 0.2) {
                    FOR_SEED(seed, QCOMPARE(grown.holds(point), beyond < 0));
                    FOR_SEED(seed, QCOMPARE(round.holds(point), beyond < 0));
                }
            }
        }
    }

    void aFieldOfDistancesIsTrueAndGivesItsRegionBack() {
        const PlanLattice lattice{{-100, -100}, 2.5, 81, 81};
        for (int seed = 0; seed < 10; ++seed) {
            Random random(seed);
            const PlanPath ring = starOf(random);
            const PlanField field = PlanField::distanceTo({{ring}}, lattice);
            for (std::size_t node = 0; node < lattice.size(); node += 7) {
                FOR_SEED(seed, VERIFY_NEAR(field.values[node],
                                           signedDistanceTo(ring, lattice.placeOf(node)), 0.5));
            }
            FOR_SEED(seed, VERIFY_NEAR(field.regionBelow(0).area(), areaWithin(ring),
                                       0.01 * areaWithin(ring)));
        }
    }

    void aMeshIsTrimmedWhereItComesOutOfTheGround() {
        const auto bowl = [](PlanPoint point) { return 50 - point.length(); };
        const CoveringSurface cover{bowl,
                                    [](PlanPoint, PlanPoint) {
                                        return std::pair{-100.0, 50.0};
                                    },
                                    4};
        const TriangleMesh level{{{-60, -60, 20}, {60, -60, 20}, {60, 60, 20}, {-60, 60, 20}},
                                 {{0, 1, 2}, {0, 2, 3}}};
        const LinkedMesh disc(trimmedTo(cover, level));
        double area = 0;
        for (LinkedMesh::Id triangle = 0; triangle < disc.triangleCount(); ++triangle) {
            area += disc.areaOf(triangle);
        }
        VERIFY_NEAR(area, 900 * std::numbers::pi, 10);
        QCOMPARE(disc.borders().size(), 1U);
        const auto parts = trimmedTo(cover, std::vector<Point>{{-60, 0, 20}, {60, 0, 20}});
        QCOMPARE(parts.size(), 1U);
        VERIFY_NEAR(parts[0].front().x, -30, 0.01);
        VERIFY_NEAR(parts[0].back().x, 30, 0.01);
    }

    void wallChecksMeasureTheTriangles() {
        const std::vector<DesignCheck> sound =
            wallChecksOf(squarePitOf({{20, 20}, {25, 30}, {30, 30}, {35, 40}, {40, 40}, {45, 50}}));
        QCOMPARE(failuresAmong(sound), "");
        VERIFY_NEAR(sound[0].worst.value_or(0), 63.43, 0.01);
        VERIFY_NEAR(sound[1].worst.value_or(0), 45, 0.01);
        VERIFY_NEAR(sound[2].worst.value_or(0), 10, 0.01);
        VERIFY_NEAR(sound[3].worst.value_or(0), 5, 0.01);

        QCOMPARE(failuresAmong(wallChecksOf(squarePitOf({{20, 20}, {24, 30}, {30, 30}, {35, 40}}))),
                 "face_angle 68.2");
        QCOMPARE(failuresAmong(wallChecksOf(squarePitOf({{20, 20}, {25, 30}, {29, 30}, {34, 40}}))),
                 "inter_ramp_angle 48, berm_width 4");
        QCOMPARE(failuresAmong(wallChecksOf(squarePitOf({{20, 20}, {30, 40}, {40, 40}, {45, 50}}))),
                 "bench_height 20");
    }

    void aNarrowFloorAndGroundBeyondALimitAreFound() {
        const LinkedMesh pit = squarePitOf({{8, 20}, {13, 30}});
        QCOMPARE(failuresAmong(checkAccess(pit, {}, sizesOf(benches_, 16))), "");
        QCOMPARE(failuresAmong(checkAccess(pit, {}, sizesOf(benches_, 20))), "floor_width 16");
        const Region east{{{{130, 0}, {200, 0}, {200, 200}, {130, 200}}}};
        QCOMPARE(failuresAmong(std::array{checkLimits(pit, east, sizesOf(benches_))}), "limits 78");
    }

    void anOverallAngleRunsFromTheFloorToTheRim() {
        const DesignSizes sizes = sizesOf(benches_);
        const DesignSite site(deposit_.model(), deposit_.ground, shell_, sizes);
        const OverallSlope slope(site, AskedWalls(site, benches_, sizes, slopes_, nullptr, {}));
        QVERIFY(!steepestWallOf(squarePitOf({{20, 20}, {45, 60}}), slope, sizes));
        const SteepestWall wall =
            steepestWallOf(squarePitOf({{20, 0}, {50, 60}}), slope, sizes).value_or(SteepestWall{});
        // Its only points are its corners. A wall at 40 degrees would run 50 / tan 40 + 5.
        VERIFY_NEAR(std::tan(wall.angle.radians()), 60 / std::hypot(30, 30), 1e-6);
        VERIFY_NEAR(std::tan(wall.asked.radians()), 60 / (50 / std::tan(Degrees{40}.radians()) + 5),
                    1e-6);
        QVERIFY(!wall.holds());
    }

    void roadChecksFailOnATrueDesignThatIsAskedForMore() {
        DesignSettings settings = benches_;
        settings.rampWidth = 12;
        settings.rampGrade = 12;
        settings.exitAzimuth = 90;
        const Limits limits{.minWidth = 20};
        const PitDesign design = designPits({deposit_.model(), deposit_.ground, deposit_.values,
                                             slopes_, nullptr, limits, settings},
                                            std::array{&shell_})
                                     .front();
        QCOMPARE(failuresAmong(design.checks), "");
        QCOMPARE(design.ramps.size(), 1U);
        VERIFY_NEAR(design.ramps[0].top.z, 60, 0.1);

        const LinkedMesh surface(design.surface);
        std::array centreLine{
            std::ranges::find(design.lines, PitLine::Kind::rampCentre, &PitLine::kind)->ring};
        QCOMPARE(failuresAmong(checkAccess(surface, centreLine, sizesOf(settings))), "");
        QCOMPARE(failuresAmong(checkAccess(surface, {}, sizesOf(settings))), "way_out 1");
        DesignSettings more = settings;
        more.rampWidth = 13;
        more.rampGrade = 11;
        QCOMPARE(failuresAmong(checkAccess(surface, centreLine, sizesOf(more))),
                 "road_width 12, grade 12");
        centreLine[0].resize(centreLine[0].size() / 2);
        QCOMPARE(failuresAmong(checkAccess(surface, centreLine, sizesOf(settings))), "way_out 1");
    }
};

QTEST_APPLESS_MAIN(DesignTest)
#include "design_test.moc"
