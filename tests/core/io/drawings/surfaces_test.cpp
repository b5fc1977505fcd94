#include "core/io/models/model_reader.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <fmt/format.h>

using namespace pitwright;

namespace {

constexpr double east = 500'000;
constexpr double north = 7'654'000;

/// 4 x 4 x 3 blocks of 10 m, each worth -1, under a plane that rises from 12 in the west to 32.
Deposit underTopography(const std::filesystem::path& surface, int benches = 3) {
    std::string text = "x,y,z,value\n";
    for (int cell = 0; cell < 16 * benches; ++cell) {
        const auto [x, y, z] = Grid{4, 4, benches}.indexOf(cell);
        text += fmt::format("{},{},{},-1\n", east + 10 * x + 5, north + 10 * y + 5, 10 * z + 5);
    }
    return depositOfText(text, {.grid = {.blockSize = Point{10, 10, 10}}, .topography = surface});
}

/// The plane's four corners, in order round it, each written by `form`.
std::string corners(const std::string& form) {
    std::string text;
    for (int corner = 0;
         const auto& [x, y] : {std::pair{-10, -10}, {50, -10}, {50, 50}, {-10, 50}}) {
        text += fmt::format(fmt::runtime(form), east + x, north + y, 12 + x / 2.0, corner++);
    }
    return text;
}

std::string inDxf(const std::string& entities) {
    return "0\nSECTION\n2\nENTITIES\n" + entities + "0\nENDSEC\n0\nEOF\n";
}

std::string omfOf(const std::string& axes, const std::vector<double>& values) {
    const QByteArray packed =
        qCompress(QByteArray(reinterpret_cast<const char*>(values.data()), std::ssize(values) * 8))
            .mid(4);
    std::string bytes = "\x84\x83\x82\x81OMF-v0.9.0";
    bytes.resize(60);
    bytes[52] = static_cast<char>(60 + packed.size());
    return bytes + packed.toStdString() +
           R"({"e": {"__class__": "VolumeElement", "name": "m", "geometry": "g", "data": ["d"]},
        "p": {"__class__": "Project", "origin": [1000, 0, 0]},
        "d": {"__class__": "ScalarData", "name": "value", "location": "cells", "array": "a"},
        "a": {"__class__": "ScalarArray", "array": {"start": 60, "dtype": "<f8", "length": )" +
           std::to_string(packed.size()) + R"(}},
        "g": {"__class__": "VolumeGridGeometry", "origin": [1, 2, 3], "tensor_u": [5, 5], "tensor_v": [4], "tensor_w": [2, 2], )" +
           axes + "}}";
}

} // namespace

class SurfacesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFormatGivesTheSameGround_data() {
        QTest::addColumn<std::string>("name");
        QTest::addColumn<std::string>("text");
        const auto row = [](const char* label, const std::string& name, const std::string& text) {
            QTest::newRow(label) << name << text;
        };
        row("points", "a.xyz", corners("{0} {1} {2}\n"));
        row("named points", "a.csv", "RL;North;East\n" + corners("{2};{1};{0}\n"));
        row("OBJ", "a.obj", corners("v {0} {1} {2}\n") + "f 1/1 2/1 3/1 -1/1\n");
        row("3DFACE", "a.dxf",
            inDxf("0\n3DFACE\n8\n0\n" + corners("1{3}\n{0}\n2{3}\n{1}\n3{3}\n{2}\n")));
        row("polyface", "a.dxf",
            inDxf("0\nPOLYLINE\n8\n0\n66\n1\n70\n64\n" +
                  corners("0\nVERTEX\n8\n0\n10\n{0}\n20\n{1}\n30\n{2}\n70\n192\n") +
                  "0\nVERTEX\n8\n0\n70\n128\n71\n1\n72\n2\n73\n3\n74\n4\n0\nSEQEND\n"));
        row("contours", "a.dxf",
            inDxf("0\nPOLYLINE\n8\n0\n66\n1\n70\n8\n" +
                  corners("0\nVERTEX\n8\n0\n10\n{0}\n20\n{1}\n30\n{2}\n70\n32\n") + "0\nSEQEND\n"));
        row("points with a gap", "a.xyz", corners("{0} {1} {2}\n") + "500020 7654020 -999\n");
        row("strings", "plane.str", "");
        row("Surpac", "a.dtm",
            "plane.str,\n0, 0, 0, 0, END\nOBJECT, 1,\nTRISOLATION, 1,\n1, 1, 3, 5, 0, 0, 0,\n2, 1, "
            "5, 7, 0, 0, 0,\nEND\n");
        row("ESRI", "a.asc",
            "ncols 3\nnrows 2\nxllcorner 499960\nyllcorner 7653980\ncellsize 40\n2 22 42\n2 22 "
            "42\n");
    }

    void everyFormatGivesTheSameGround() {
        QFETCH(std::string, name);
        QFETCH(std::string, text);
        const Scratch scratch;
        scratch.write("plane.str", "plane,,,\n0, junk\n" +
                                       corners("1, {1}, {0}, {2},\n0, 0, 0, 0,\n") +
                                       "0, 0.000, 0.000, 0.000, END\n");
        for (const int benches : {3, 1}) {
            const Deposit deposit =
                underTopography(text.empty() ? scratch / name : scratch.write(name, text), benches);
            // The plane stands 22 m high on average, whether or not the model's blocks reach it.
            const Tally all =
                reservesOf(deposit.valuation, deposit.ground, wholeModel(deposit)).total;
            VERIFY_NEAR(all.volume, 40 * 40 * 22, 0.5);
            VERIFY_NEAR(all.value(), -35.2, 1e-3);
            VERIFY_NEAR(deposit.values.money()[deposit.model().grid.cell(0, 2, 1)], -0.45, 1e-5);
            QCOMPARE(deposit.model().grid.nz, 4);
        }
    }

    void whatIsDrawnAtZeroIsNotGround() {
        const std::string contours =
            "0\nPOLYLINE\n8\n0\n66\n1\n70\n8\n" +
            corners("0\nVERTEX\n8\n0\n10\n{0}\n20\n{1}\n30\n25\n70\n32\n") + "0\nSEQEND\n";
        const std::string symbol = "0\n3DFACE\n8\n0\n10\n500020\n20\n7654020\n11\n500025\n21\n76540"
                                   "20\n12\n500025\n22\n7654025\n13\n500020\n23\n7654025\n";
        const Deposit deposit = underTopography(Scratch().write("a.dxf", inDxf(contours + symbol)));
        VERIFY_NEAR(reservesOf(deposit.valuation, deposit.ground, wholeModel(deposit)).total.volume,
                    40 * 40 * 25, 0.5);
        VERIFY_HAS(deposit.model().warnings.at(0), "at elevation 0 were left out");
    }

    void aSurfaceThatMissesIsNotIgnored() {
        const Scratch scratch;
        VERIFY_REFUSES(underTopography(scratch.write("a.xyz", "0 0 5\n9 0 5\n0 9 5\n")),
                       "the surface misses the model");
        VERIFY_HAS(
            underTopography(
                scratch.write(
                    "b.xyz",
                    "500000 7654000 5\n500020 7654000 5\n500000 7654040 5\n500020 7654040 5\n"))
                .model()
                .warnings.at(0),
            "misses 8 of 16 columns");
    }

    void damagedSurfacesAreRefused() {
        const Scratch scratch;
        VERIFY_REFUSES(underTopography(scratch.write("a.obj", "v 0 0 0\nf 1 2 3\n")),
                       "line 2: \"2\" is not a vertex");
        VERIFY_REFUSES(underTopography(scratch.write("a.str", "t\n0\n1, 5, 5, 5,\n")),
                       "no END record");
        VERIFY_REFUSES(underTopography(scratch.write("a.dxf", "AC1027 binary")), "(DWG)");
        VERIFY_REFUSES(
            underTopography(scratch.write("b.dxf", "0\nSECTION\n2\nENTITIES\n0\n3DFACE\n10\n")),
            "b.dxf: is damaged");
        VERIFY_REFUSES(underTopography(scratch.write("a.xyz", "0 0 1\n1 1 1\n2 2 1\n")),
                       "span an area");
        VERIFY_REFUSES(underTopography("/vsimem/a.tif"), "cannot be read");
    }

    void readsOmf() {
        const Scratch scratch;
        const std::string turned =
            R"("axis_u": [0, -1, 0], "axis_v": [1, 0, 0], "axis_w": [0, 0, 1])";
        const Deposit deposit = depositIn(scratch.write("a.omf", omfOf(turned, {1, -2, 3, NAN})));
        const Grid& grid = deposit.model().grid;
        QCOMPARE(grid.origin, (Point{1001, 2, 3}));
        QCOMPARE(grid.rotation.value, 90);
        QCOMPARE(deposit.values.money()[grid.cell(0, 0, 1)], -2);
        QVERIFY(!deposit.model().isListed(grid.cell(1, 0, 1)));
        VERIFY_REFUSES(depositIn(scratch.write("b.omf", omfOf(turned, {1, 2}))),
                       "a number for each block");
        VERIFY_REFUSES(depositIn(scratch.write("c.omf", omfOf(turned, {1}).substr(0, 40))),
                       "cut short");
    }
};

QTEST_APPLESS_MAIN(SurfacesTest)
#include "surfaces_test.moc"
