#include "core/pit/surface.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"
#include "ui/viewport/terrain_mesh.h"

using namespace pitwright;

class TerrainMeshTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachFaceOfATurnedPitIsDrawnOnceAndInPlace() {
        std::string values;
        for (int cell = 0; cell < 11 * 11 * 4; ++cell) {
            values += cell == 5 * 11 + 5 ? "1000\n" : "-1\n";
        }
        ModelOptions options;
        options.grid.counts = {11, 11, 4};
        options.grid.blockSize = {10, 12, 9};
        options.grid.origin = {500'000, 7'000'000, 300};
        options.grid.rotation = Degrees{25};
        const auto deposit = std::make_shared<const Deposit>(depositOfText(values, options));
        const auto excavation = excavationOf(deposit, pitIn(*deposit));
        const Grid& grid = deposit->model().grid;
        const Pit& pit = excavation->pit;

        Mesh expected;
        for (const Face& face : minedGround(grid, deposit->ground, pit)) {
            if (face.part == Face::Part::pit) {
                for (const CellIndex& corner : face.corners) {
                    expected.add(grid, grid.toWorld(corner.x, corner.y, corner.z), {});
                }
            }
        }
        const Mesh walls =
            terrainMeshes(*deposit, Relief(grid, deposit->ground), pit, Colouring(excavation, {}))
                .second;
        QCOMPARE_GT(expected.points.size(), 200);
        QCOMPARE(walls.points.size(), expected.points.size());
        QCOMPARE(walls.colours.size(), expected.points.size());
        for (std::size_t index = 0; index < walls.points.size(); ++index) {
            for (std::size_t axis = 0; axis < 3; ++axis) {
                VERIFY_NEAR(walls.points[index][axis], expected.points[index][axis], 1e-4);
            }
        }
    }
};

QTEST_APPLESS_MAIN(TerrainMeshTest)
#include "terrain_mesh_test.moc"
