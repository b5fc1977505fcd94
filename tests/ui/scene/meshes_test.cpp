#include "core/pit/pit_shell.h"
#include "core/project/stages/pit_stages.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"
#include "ui/scene/rock_layer.h"
#include "ui/scene/slice.h"

#include <fmt/format.h>

#include <set>

using namespace pitwright;

namespace {

std::shared_ptr<const BlockModel> sharedModelOf(const std::string& text,
                                                const ModelOptions& options) {
    const auto deposit = std::make_shared<const Deposit>(depositOfText(text, options));
    return {deposit, &deposit->model()};
}

/// The ultimate pit of a table, and the stages that it came from.
struct Solved {
    Solved(const std::string& text, const ModelOptions& options)
        : stages(sharedModelOf(text, options)), pit(stages.get(PitKey{})) {}

    ColouringKey colours(const Measure& measure) const {
        return ColouringKey::of(pit, measure, {}, {});
    }
    std::shared_ptr<const Terrain> terrain() {
        return stages.get(TerrainKey{pit, colours({})}, {}, std::shared_ptr<const Terrain>());
    }

    Stages stages;
    SharedExcavation pit;
};

/// One rich block at the bottom of a turned grid of 15 by 15 by 5.
Solved turnedCone() {
    std::string values;
    for (int cell = 0; cell < 15 * 15 * 5; ++cell) {
        values += cell == 7 * 15 + 7 ? "1000\n" : "-1\n";
    }
    ModelOptions options;
    options.grid.counts = {15, 15, 5};
    options.grid.blockSize = {10, 12, 9};
    options.grid.origin = {500'000, 7'000'000, 300};
    options.grid.rotation = Degrees{25};
    return {values, options};
}

/// Two parents of 10 side by side. The first has a vein 2 wide, which is its smallest part.
Solved thinVein() {
    ModelOptions options;
    options.grid.blockSize = {10, 10, 10};
    return {"x,y,z,dx,dy,dz,value\n4,5,5,8,10,10,-1\n9,5,5,2,10,10,50\n15,5,5,10,10,10,-1\n",
            options};
}

double areaInPlanOf(const Mesh& mesh) {
    double area = 0;
    for (std::size_t first = 0; first < mesh.corners.size(); first += 3) {
        const auto& a = mesh.points[mesh.corners[first]];
        const auto& b = mesh.points[mesh.corners[first + 1]];
        const auto& c = mesh.points[mesh.corners[first + 2]];
        area += ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    }
    return area;
}

std::pair<float, float> eastingsOf(const Mesh& mesh) {
    const auto [least, most] =
        std::ranges::minmax(mesh.points, {}, [](const auto& at) { return at[0]; });
    return {least[0], most[0]};
}

} // namespace

class MeshesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theWallsAreTheShellThatIsExported() {
        Solved solved = turnedCone();
        const BlockModel& model = solved.pit->model();
        const auto terrain = solved.terrain();
        const TriangleMesh exported =
            PitShell(model, solved.pit->deposit->ground, solved.pit->pit, PitShell::Extent::merged)
                .mesh();
        const MeshFrame frame(model.grid);
        int belowGround = 0;
        for (const Point& world : exported.points) {
            const Point wanted = frame.fromWorld(world);
            const auto isThere = [&](const std::array<float, 3>& at) {
                return std::hypot(at[0] - wanted.x, at[1] - wanted.y, at[2] - wanted.z) < 1e-3;
            };
            if (wanted.z <= 36) {
                ++belowGround;
                QVERIFY(std::ranges::any_of(terrain->walls.points, isThere));
            }
        }
        QCOMPARE_GT(belowGround, 50);
        // With the ground, they cover the model once.
        VERIFY_NEAR(areaInPlanOf(terrain->walls) + areaInPlanOf(terrain->ground), 150 * 180, 0.1);
    }

    void theRimPartsMinedColumnsFromTheRestAndBenchLinesAreLevel() {
        Solved solved = turnedCone();
        const auto terrain = solved.terrain();
        const Grid& grid = terrain->surface.grid;
        for (std::size_t column = 0; column < grid.columnCount(); ++column) {
            const CellIndex at = grid.indexOf(column);
            QCOMPARE(terrain->surface.isInPit(at.x + 0.5, at.y + 0.5),
                     solved.pit->pit.floors[column] < 5);
        }
        QVERIFY(!terrain->rim.points.empty());
        for (const auto& at : terrain->rim.points) {
            VERIFY_NEAR(at[2], 45, 1e-4);
        }
        std::set<float> elevations;
        for (const auto& at : terrain->benchLines.points) {
            elevations.insert(at[2]);
        }
        QCOMPARE(elevations, (std::set<float>{18, 27, 36}));
    }

    void aSubBlockIsDrawnAsItself() {
        Solved solved = thinVein();
        RockKey key{solved.pit->deposit};
        const Mesh skin = solved.stages.get(key)->mesh;
        VERIFY_NEAR(eastingsOf(skin).first, 8, 1);
        VERIFY_NEAR(eastingsOf(skin).second, 10, 1.1);

        key.colours = solved.colours({Measure::destination});
        const Mesh blocks = solved.stages.get(key)->mesh;
        QCOMPARE(blocks.points.size(), 6U * 4);
        VERIFY_NEAR(eastingsOf(blocks).first, 8, 1e-4);
        VERIFY_NEAR(eastingsOf(blocks).second, 10, 1e-4);

        // With all rows drawn, only the outside is left: five faces of each end, and four between.
        key.filter.column = "value";
        QCOMPARE(solved.stages.get(key)->mesh.points.size(), 14U * 4);
    }

    void aRaggedBodyGetsACoarserSkinOfTheSameExtent() {
        // Ore and waste alternate, so that each of 16,000 blocks shows six faces.
        std::string values;
        for (int cell = 0; cell < 40 * 40 * 20; ++cell) {
            values += (cell + cell / 40 + cell / 1600) % 2 == 0 ? "5\n" : "-1\n";
        }
        ModelOptions options;
        options.grid.counts = {40, 40, 20};
        Solved solved(values, options);
        const Mesh skin = solved.stages.get(RockKey{solved.pit->deposit})->mesh;
        // Cubes of two blocks fill the box, and each of their outer faces is two triangles.
        QCOMPARE(skin.corners.size() / 3, 2U * (2 * 20 * 20 + 4 * 20 * 10));
        VERIFY_NEAR(eastingsOf(skin).first, 0, 0.5);
        VERIFY_NEAR(eastingsOf(skin).second, 40, 0.5);
    }

    void aSectionCutsEachSubBlockWhereTheLineCrossesIt() {
        Solved solved = thinVein();
        // It runs 5 for every 4 to the east.
        const SectionPlace place{false, Degrees::fromRadians(std::atan2(4, 3)), Point{8, 5, 0}};
        const auto slice = solved.stages.get(
            SliceKey{solved.terrain(), place, {}, solved.colours({Measure::destination})});
        std::vector<std::string> tiles;
        for (const Slice::Tile& tile : slice->tiles) {
            tiles.push_back(fmt::format("{:.2f} to {:.2f}{}", tile.area.left() + 1e-3,
                                        tile.area.right() + 1e-3, tile.colour ? " ore" : ""));
        }
        std::ranges::sort(tiles);
        QCOMPARE(tiles,
                 (std::vector<std::string>{"-8.33 to 0.00", "0.00 to 2.50 ore", "2.50 to 8.33"}));
    }
};

QTEST_APPLESS_MAIN(MeshesTest)
#include "meshes_test.moc"
