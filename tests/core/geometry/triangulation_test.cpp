#include "core/geometry/face_index.h"
#include "core/geometry/ring_nesting.h"
#include "core/geometry/triangulation.h"
#include "core/io/gis/gis_module.h"
#include "core/support/random.h"
#include "tests/support/checks.h"

#include <set>

using namespace pitwright;

namespace {

using PlanTriangle = std::array<std::pair<double, double>, 3>;

std::set<PlanTriangle> trianglesInPlan(const TriangleMesh& mesh) {
    std::set<PlanTriangle> triangles;
    for (const auto& corners : mesh.triangles) {
        PlanTriangle triangle;
        std::ranges::transform(corners, triangle.begin(), [&](std::uint32_t at) {
            return std::pair(mesh.points[at].x, mesh.points[at].y);
        });
        std::ranges::sort(triangle);
        triangles.insert(triangle);
    }
    return triangles;
}

double planAreaOf(const TriangleMesh& mesh) {
    double area = 0;
    for (const auto& [a, b, c] : mesh.triangles) {
        area += areaOf({mesh.points[a], mesh.points[b], mesh.points[c]});
    }
    return area;
}

} // namespace

class TriangulationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void loosePointsGiveQhullsTriangles() {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            std::vector<Point> points(random.integer(3, 400));
            for (Point& point : points) {
                point = {512'000 + random.integer(0, 1 << 20) / 1024.0,
                         7'654'000 + random.integer(0, 1 << 20) / 1024.0, random.real(0, 9)};
            }
            Disagreements ignored;
            FOR_SEED(seed, QCOMPARE_EQ(trianglesInPlan(triangulate(points, {}, ignored)),
                                       trianglesInPlan(gisModule().triangulate(points))));
        }
    }

    /// On a coarse lattice, points fall on lines and circles, and lines cross at them and between.
    void tangledBreaklinesStillTileTheHull() {
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            const auto onPlane = [](double x, double y) {
                return Point{x, y, 100 + 0.3 * x - 0.2 * y};
            };
            std::vector points{onPlane(0, 0), onPlane(12, 0), onPlane(12, 12), onPlane(0, 12)};
            for (int count = random.integer(0, 60); count > 0; --count) {
                points.push_back(onPlane(random.integer(0, 12), random.integer(0, 12)));
            }
            std::vector<Breakline> lines(random.integer(0, 12));
            for (Breakline& line : lines) {
                std::ranges::generate(
                    line, [&] { return random.integer(0U, std::uint32_t(points.size() - 1)); });
            }
            Disagreements found{1e-4};
            const TriangleMesh mesh = triangulate(points, lines, found);
            FOR_SEED(seed, QCOMPARE_LT(std::abs(planAreaOf(mesh) - 144), 1e-4));
            FOR_SEED(seed, QCOMPARE_EQ(found.count, 0));
        }
    }

    void theSurfacePassesThroughEveryBreakline() {
        for (int seed = 0; seed < 100; ++seed) {
            Random random(seed);
            std::vector<Point> points;
            std::vector<Breakline> lines;
            for (std::uint32_t band = 0; band < 8; ++band) {
                points.push_back(
                    {random.real(0, 10), 10 * band + random.real(0, 9), random.real(0, 50)});
                points.push_back(
                    {random.real(190, 200), 10 * band + random.real(0, 9), random.real(0, 50)});
                lines.push_back({2 * band, 2 * band + 1});
            }
            for (int count = 0; count < 300; ++count) {
                points.push_back({random.real(0, 200), random.real(0, 80), random.real(0, 50)});
            }
            Disagreements ignored;
            const TriangleMesh mesh = triangulate(points, lines, ignored);
            const std::set<PlanTriangle> triangles = trianglesInPlan(mesh);
            for (const auto& [from, to] : lines) {
                const auto hasIt = [&, a = points[from],
                                    b = points[to]](const PlanTriangle& triangle) {
                    return std::ranges::count(triangle, std::pair(a.x, a.y)) +
                               std::ranges::count(triangle, std::pair(b.x, b.y)) ==
                           2;
                };
                FOR_SEED(seed, QVERIFY(std::ranges::any_of(triangles, hasIt)));
            }
            FOR_SEED(seed, QCOMPARE_LT(std::abs(planAreaOf(mesh) -
                                                planAreaOf(gisModule().triangulate(points))),
                                       1e-3));
        }
    }

    void whereLinesCrossTheHigherIsTheGround() {
        const std::vector<Point> points{{0, 5, 10}, {10, 5, 10}, {4, 0, 17}, {4, 10, 17}};
        const std::vector<Breakline> lines{{0, 1}, {2, 3}};
        Disagreements found{1};
        const TriangleMesh mesh = triangulate(points, lines, found);
        QCOMPARE(found.count, 1);
        QCOMPARE(found.greatest, 7);
        VERIFY_NEAR(FaceIndex(mesh).elevationAt({4, 5}).value(), 17, 1e-6);
    }
};

QTEST_APPLESS_MAIN(TriangulationTest)
#include "triangulation_test.moc"
