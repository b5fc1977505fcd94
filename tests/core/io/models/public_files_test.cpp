#include "core/io/drawings/surface_reader.h"
#include "core/io/models/model_reader.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <fmt/format.h>

using namespace pitwright;

namespace {

std::string geometryOf(const std::string& name) {
    const BlockModel model = *readModel(inPublicData("models/" + name), {});
    const auto& [nx, ny, nz, size, origin, rotation] = model.grid;
    return fmt::format("{} x {} x {} of {} at {}, {}, {} turned {}", nx, ny, nz, size.x, origin.x,
                       origin.y, origin.z, rotation.value);
}

TriangleMesh surfaceOf(const std::string& name, const Grid& grid = {1, 1, 1}) {
    BlockModel model;
    model.grid = grid;
    return readSurface(inPublicData("surfaces/" + name), model);
}

Point sumOfCorners(const TriangleMesh& mesh) {
    Point sum;
    for (const auto& triangle : mesh.triangles) {
        for (const std::uint32_t corner : triangle) {
            sum = {sum.x + mesh.points[corner].x, sum.y + mesh.points[corner].y,
                   sum.z + mesh.points[corner].z};
        }
    }
    return sum;
}

} // namespace

class PublicFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { requirePublicData(); }

    void modelsHaveTheirGeometry() {
        QCOMPARE(geometryOf("marvin.csv"), "61 x 60 x 17 of 30 at 0, 0, 0 turned 0");
        QCOMPARE(geometryOf("headerless.txt"), "44 x 62 x 26 of 16 at 24292, 24792, 3592 turned 0");
        QCOMPARE(geometryOf("rotated_subblocks.csv"),
                 "8 x 6 x 8 of 400 at -1662, -1340, -423 turned -10");
        QCOMPARE(geometryOf("sparse_gold.csv"), "36 x 40 x 12 of 5 at 0, 0, 25 turned 0");
        QCOMPARE(geometryOf("kt3d.out"), "50 x 50 x 1 of 1 at 0, 0, 0 turned 0");
        VERIFY_REFUSES(geometryOf("rotated.omf"), "tilted model: its third axis is 20.0 degrees");
        VERIFY_REFUSES(geometryOf("mixed.omf"), "holds no block model");
    }

    void binarySurpacIsReadAsItsTextTwinIs() {
        const std::string folder = "../vendor/surpac/";
        QCOMPARE(surfaceOf(folder + "mka_pd_stg4_202406_v1.dtm").triangles.size(), 18'528);
        const TriangleMesh binary = surfaceOf(folder + "test310binary.str");
        const TriangleMesh text = surfaceOf(folder + "test310text.str");
        QCOMPARE(binary.points.size(), text.points.size());
        for (std::size_t index = 0; index < text.points.size(); ++index) {
            VERIFY_NEAR(binary.points[index].x, text.points[index].x, 0.001);
            VERIFY_NEAR(binary.points[index].y, text.points[index].y, 0.001);
            QCOMPARE(binary.points[index].z, 310);
        }
    }

    void surfacesHaveTheirTriangles() {
        QCOMPARE_GE(surfaceOf("faces.dxf").triangles.size(), 489);
        const TriangleMesh surpac = surfaceOf("24m-west-wall-presplits.dtm");
        const TriangleMesh dxf = surfaceOf("24m-west-wall-presplits.dxf");
        QCOMPARE(surpac.triangles.size(), 292);
        QCOMPARE(dxf.triangles.size(), 292);
        VERIFY_NEAR(sumOfCorners(surpac).x, sumOfCorners(dxf).x, 0.5);
        VERIFY_NEAR(sumOfCorners(surpac).y, sumOfCorners(dxf).y, 0.5);
        QCOMPARE_GT(surfaceOf("24m-west-wall-presplits.str").triangles.size(), 200);
        QCOMPARE_GT(surfaceOf("points.csv").triangles.size(), 3000);
        const TriangleMesh raster =
            surfaceOf("esri_grid.grd", {400, 300, 1, {1000, 1000, 1}, {-190'000, -130'000, 0}});
        QCOMPARE(raster.points.size(), (376 + 2) * (253 + 2));
        VERIFY_NEAR(raster.points[379].x, -185'556.375 + 1009.975 / 2, 1e-6);
        QCOMPARE(raster.points[379].z, 354);
    }
};

QTEST_APPLESS_MAIN(PublicFilesTest)
#include "public_files_test.moc"
