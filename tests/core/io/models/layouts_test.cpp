#include "core/model/synthetic/synthetic_deposit.h"
#include "core/support/random.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <fmt/format.h>

using namespace pitwright;

namespace {

struct Row {
    Point local; ///< In cells.
    Point size;
    double gold;
    double density;
};

/// One synthetic deposit, to be written as each program would. The vendors' layouts follow their
/// documentation, and not real files.
struct Layouts {
    std::vector<Row> rows;
    Grid grid;

    explicit Layouts(double rotation = 0, bool splits = false) {
        const auto deposit = SyntheticDeposit::make("vein", {22, 18, 12}, 3);
        grid = deposit->grid();
        grid.blockSize = {10, 15, 5};
        grid.rotation = {rotation};
        Random random(1);
        for (std::size_t cell = 0; cell < grid.cellCount(); ++cell) {
            const auto [x, y, z] = grid.indexOf(cell);
            const auto block = deposit->blockAt({x, y, z});
            const int parts = splits && random.chance(0.3) ? 2 : 1;
            for (int part = 0; block && part < parts * parts * parts; ++part) {
                const auto along = [&](int index, int bit) {
                    return index + ((part >> bit & 1) + 0.5) / parts;
                };
                rows.push_back({{along(x, 0), along(y, 1), along(z, 2)},
                                {10.0 / parts, 15.0 / parts, 5.0 / parts},
                                block->grades[0],
                                block->density});
                std::swap(rows.back(), rows[random.integer<std::size_t>(0, rows.size() - 1)]);
            }
        }
    }

    /// In `form`: 0 to 2 are the world's coordinates, 3 to 5 the sizes, 6 the grade, 7 the density,
    /// 8 to 10 the local coordinates and 11 to 13 the indices from 1.
    std::string text(std::string head, const std::string& form) const {
        for (const auto& [local, size, gold, density] : rows) {
            const Point at = grid.toWorld(local.x, local.y, local.z);
            head += fmt::format(fmt::runtime(form + "\n"), at.x, at.y, at.z, size.x, size.y, size.z,
                                gold, density, local.x * 10, local.y * 15, local.z * 5,
                                int(local.x) + 1, int(local.y) + 1, int(local.z) + 1);
        }
        return head;
    }
};

Economics goldEconomics() {
    Economics economics{.miningCost = 3.0};
    economics.products = {{"Au", "au", GradeUnit::gramsPerTonne, 60.0, 1.0, PriceUnit::gram}};
    economics.processes = {{"Mill", 20.0, {}, {{"Au", 0.9}}}};
    return economics;
}

const std::string simpleHead = "x,y,z,au,density\n";
const std::string simpleForm = "{0:.2f},{1:.2f},{2:.2f},{6},{7}";
const std::string sizedForm = "{0:.3f},{1:.3f},{2:.3f},{3},{4},{5},{6},{7}";

} // namespace

class LayoutsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oneDepositHasOnePitHoweverItIsWritten_data() {
        QTest::addColumn<std::string>("text");
        QTest::addColumn<double>("rotation");
        const Layouts plain;
        const Layouts split(0, true);
        const Layouts turned(30, true);
        const auto row = [](const char* name, const std::string& text, double rotation = 0) {
            QTest::newRow(name) << text << rotation;
        };
        row("rotated", Layouts(30).text(simpleHead, simpleForm), 30);
        row("rotated by 45", Layouts(-45).text(simpleHead, simpleForm), -45);
        row("sub-blocked", split.text("x,y,z,dx,dy,dz,au,sg\n", sizedForm));
        row("rotated sub-blocks", turned.text("x,y,z,dx,dy,dz,au,sg\n", sizedForm), 30);
        row("rotated past 45", Layouts(70, true).text("x,y,z,dx,dy,dz,au,sg\n", sizedForm), 70);
        row("turned by 90", Layouts(90, true).text("x,y,z,dx,dy,dz,au,sg\n", sizedForm), 90);
        row("Surpac", split.text("X,Y,Z,size(X),size(Y),size(Z),au,sg\n", sizedForm));
        row("Datamine",
            split.text("XC,YC,ZC,XINC,YINC,ZINC,AU,DENSITY,XMORIG,YMORIG,ZMORIG,NX,NY,NZ,CU\n",
                       sizedForm + ",356500,6598200,240,22,18,12,-"));
        row("Datamine, rotated",
            turned.text("XC,YC,ZC,XINC,YINC,ZINC,AU,DENSITY,XMORIG,YMORIG,ZMORIG,X0,Y0,Z0,ANGLE1,"
                        "ROTAXIS1,ANGLE2,ROTAXIS2\n",
                        "{8},{9},{10},{3},{4},{5},{6},{7},0,0,0,356500,6598200,240,30,3,0,1"),
            30);
        row("Vulcan",
            split.text("centroid_x,centroid_y,centroid_z,dim_x,dim_y,dim_z,volume,au,"
                       "density\nVariable descriptions:,,,,,,,gold,t/m3\n"
                       "Variable types:,,,,,,,float,float\nVariable defaults:,,,,,,,-99.0,2.7\n",
                       "{0},{1},{2},{3},{4},{5},1,{6},{7}"));
        row("Leapfrog",
            turned.text("# Block model\n#   azimuth: 30 degrees (rotate clockwise)\n#   dip: 0 "
                        "degrees\n#   parent block size: 10 15 5\n"
                        "#   size in parent blocks: 22 18 12 = 4752\n#   minimum corner: 356500 "
                        "6598200 240\nX,Y,Z,dX,dY,dZ,Au,Density\n",
                        sizedForm),
            30);
        row("Micromine", split.text("EAST,NORTH,RL,_EAST,_NORTH,_RL,AU,SG\nR,R,R,R,R,R,R,R\n356505,"
                                    "6598207.5,242.5,,,,,\n10,15,5,,,,,\n",
                                    sizedForm));
        row("GSLIB points", plain.text("Estimates\n5\nEasting\nNorthing\nElevation\nau\ndensity\n",
                                       " {0} {1} {2}  {6} {7}"));
        QString brazilian = QString::fromStdString(
            plain.text("Leste;Norte;Eleva\xC3\xA7\xC3\xA3o;Au;Densidade\n", "{0};{1};{2};{6};{7}"));
        row("Brazilian Excel", (brazilian.replace('.', ',').replace("\n", "\r\n") + ";;;;\r\n")
                                   .toLatin1()
                                   .toStdString());
    }

    void oneDepositHasOnePitHoweverItIsWritten() {
        QFETCH(std::string, text);
        QFETCH(double, rotation);
        const Deposit reference =
            depositOfText(Layouts().text(simpleHead, simpleForm), {}, goldEconomics());
        const PitResult expected = pitIn(reference);
        const Deposit deposit = depositOfText(text, {}, goldEconomics());
        const PitResult found = pitIn(deposit);
        QCOMPARE_GT(expected.value, 1e6);
        QCOMPARE_LT(expected.survey.blocks, 2000);
        VERIFY_NEAR(found.value, expected.value, 0.01);
        VERIFY_NEAR(found.survey.volume, expected.survey.volume, 0.01);
        const Tally all = reservesOf(deposit.valuation, deposit.ground, wholeModel(deposit)).total;
        const Tally wanted =
            reservesOf(reference.valuation, reference.ground, wholeModel(reference)).total;
        VERIFY_NEAR(all.tonnes(), wanted.tonnes(), 1e-3);
        VERIFY_NEAR(all.gradeTonnes[0], wanted.gradeTonnes[0], 1e-3);

        const Grid& grid = deposit.model().grid;
        VERIFY_NEAR(std::remainder(grid.rotation.value - rotation, 90), 0, 1e-9);
        const Point middle = grid.toWorld(grid.nx / 2.0, grid.ny / 2.0, 0);
        const Point trueMiddle = Layouts(rotation).grid.toWorld(11, 9, 0);
        VERIFY_NEAR(std::hypot(middle.x - trueMiddle.x, middle.y - trueMiddle.y, middle.z - 240), 0,
                    0.01);
    }

    void indicesServeForCentroids() {
        const Deposit deposit =
            depositOfText(Layouts().text("IX,IY,IZ,au,sg\n", "{11},{12},{13},{6},{7}"),
                          {.grid = {.blockSize = Point{10, 15, 5}}}, goldEconomics());
        QCOMPARE(pitIn(deposit).value,
                 pitIn(depositOfText(Layouts().text(simpleHead, simpleForm), {}, goldEconomics()))
                     .value);
        VERIFY_HAS(deposit.model().warnings.at(0), "counted from 1");
    }

    void findsAnyRotationFromRoundedSparseRows() {
        for (int seed = 0; seed < 120; ++seed) {
            Random random(seed);
            const Grid grid{random.integer(15, 60),
                            random.integer(15, 60),
                            3,
                            {random.integer(2, 10) * 2.5, random.integer(2, 10) * 2.5, 10},
                            {random.real(3e5, 7e5), random.real(6e6, 8e6), 100},
                            {seed % 10 == 0 ? 0.5 : random.real(-44, 44)}};
            std::string text = "x,y,z,value\n";
            std::vector<Point> centres;
            for (std::size_t cell = 0; cell < grid.cellCount(); ++cell) {
                if (random.chance(0.3)) {
                    const Point& at = centres.emplace_back(grid.centre(grid.indexOf(cell)));
                    text += fmt::format("{:.{}f},{:.{}f},{},-1\n", at.x, 1 + seed % 3, at.y,
                                        1 + seed % 3, at.z);
                }
            }
            const Deposit deposit = depositOfText(text);
            const BlockModel& model = deposit.model();
            FOR_SEED(seed,
                     QCOMPARE_LT(std::abs(model.grid.rotation.value - grid.rotation.value), 0.01));
            FOR_SEED(seed,
                     QCOMPARE_LT(std::abs(model.grid.cellVolume() / grid.cellVolume() - 1), 1e-3));
            for (std::size_t row = 0; row < centres.size(); ++row) {
                FOR_SEED(seed, QCOMPARE_LT(std::hypot(model.centreOf(row).x - centres[row].x,
                                                      model.centreOf(row).y - centres[row].y),
                                           0.1));
            }
        }
    }

    void aTiltedModelIsRefusedByName() {
        std::string text = "x,y,z,value\n";
        for (int cell = 0; cell < 4000; ++cell) {
            const auto [x, y, z] = Grid{20, 20, 10}.indexOf(cell);
            text += fmt::format("{},{:.2f},{:.2f},-1\n", 10 * x, 9.397 * y + 3.42 * z,
                                9.397 * z - 3.42 * y);
        }
        VERIFY_REFUSES(depositOfText(text), "tilted model");
        VERIFY_REFUSES(depositOfText("# dip: 20 degrees\nx,y,z,value\n1,1,1,1\n"),
                       "its dip is 20 degrees");
        VERIFY_REFUSES(
            depositOfText("XC,YC,ZC,X0,Y0,Z0,ANGLE1,ROTAXIS1,value\n1,1,1,0,0,0,15,1,1\n"),
            "15 degrees about X");
    }

    void strayRowsAreNamedAndMayBeSkipped() {
        for (const double rotation : {0, 30}) {
            const std::string clean = Layouts(rotation).text(simpleHead, simpleForm);
            const std::string text = simpleHead +
                                     "356551,6598251,251,90,2.7\n3565050,6598207.5,242.5,90,2.7\n" +
                                     clean.substr(simpleHead.size());
            VERIFY_REFUSES(depositOfText(text, {}, goldEconomics()), "(lines 2, 3). Correct them");
            const Deposit skipped = depositOfText(text, {.skipsStrayRows = true}, goldEconomics());
            VERIFY_HAS(skipped.model().warnings.at(0), "Stray rows: 2 of");
            QCOMPARE(skipped.model().grid.cellCount(), 22 * 18 * 12);
            QCOMPARE(pitIn(skipped).value, pitIn(depositOfText(clean, {}, goldEconomics())).value);
        }
    }

    void overlappingSubBlocksAreRefused() {
        const std::string text = "x,y,z,dx,dy,dz,value\n5,5,5,10,10,10,-1\n12.5,5,5,5,10,10,-1\n";
        VERIFY_REFUSES(depositOfText(text + "12.5,5,5,5,10,10,9\n"),
                       "line 4: this sub-block overlaps the one on line 3");
        VERIFY_REFUSES(depositOfText(text + "2.5,5,5,5,10,10,9\n"), "overlaps");
    }

    void subBlocksAreValuedBeforeTheyAreSummed() {
        // Mixed, the two would run 0.3 g/t and be waste.
        const Deposit deposit = depositOfText("x,y,z,dx,dy,dz,au,sg\n5,5,5,10,10,10,0,2\n12.5,5,5,"
                                              "5,10,10,0.6,2\n17.5,5,5,5,10,10,0,2\n",
                                              {}, goldEconomics());
        VERIFY_NEAR(deposit.values.money()[1], 1000 * (0.6 * 0.9 * 59 - 20) - 2000 * 3, 1e-6);
    }

    void reblockingConservesTonnesMetalAndValue() {
        const std::string text = Layouts(30, true).text("x,y,z,dx,dy,dz,au,sg\n", sizedForm);
        const auto totalOf = [&](const ModelOptions& options) {
            const Deposit deposit = depositOfText(text, options, goldEconomics());
            const Tally total =
                reservesOf(deposit.valuation, deposit.ground, wholeModel(deposit)).total;
            const Point first = deposit.model().centreOf(0);
            return std::array{
                total.tonnes(), total.gradeTonnes[0], first.x, first.z,
                std::accumulate(deposit.values.money().begin(), deposit.values.money().end(), 0.0)};
        };
        const auto coarse = totalOf({.reblockTo = Point{30, 30, 25}});
        for (std::size_t index = 0; const double expected : totalOf({})) {
            VERIFY_NEAR(coarse[index++], expected, 1e-3);
        }
        VERIFY_REFUSES(totalOf({.reblockTo = Point{25, 30, 5}}), "whole multiple");
    }

    void paddingChargesForWasteBeyondTheSides() {
        const std::string text = "x,y,z,value\n5,5,5,100\n5,5,15,-2\n";
        const ModelOptions options{.grid = {.blockSize = Point{10, 10, 10}}, .padding = 2};
        const PitResult result = pitIn(depositOfText(text, options));
        QCOMPARE(result.value, 100 - 5 * 2);
        QCOMPARE(result.survey.blocks, 2);
        QCOMPARE(result.survey.volume, 6000);
        QVERIFY(result.survey.sidesTouched.empty());
        QCOMPARE(pitIn(depositOfText(text, options, {.wasteValue = -5})).value, 100 - 2 - 4 * 5);
    }

    void missingMarksAreNamedAndCounted() {
        const std::string text = "x,y,z,au,sg\n5,5,5,-99,2\n15,5,5,1,2\n25,5,5,-99,-1e30\n";
        VERIFY_REFUSES(depositOfText(text, {}, goldEconomics()),
                       "line 4: the density ([sg]) is missing in 1 row");
        Economics economics = goldEconomics();
        economics.defaultDensity = 3;
        const Deposit deposit = depositOfText(text, {}, economics);
        QCOMPARE(deposit.values.money()[2], -9000);
        VERIFY_HAS(joined(pitIn(deposit).warnings, "\n"),
                   R"(line 2, column "au": "-99" is taken to mean missing (2 rows in all))");
    }

    void aFewLargeRowsDoNotSetTheParentsUnseen() {
        const std::string text = Layouts().text("x,y,z,dx,dy,dz,au,sg\n", sizedForm);
        const Deposit skipped =
            depositOfText(text + "0,0,0,20,30,10,1,2\n", {.skipsStrayRows = true}, goldEconomics());
        QCOMPARE(skipped.model().grid.blockSize, (Point{10, 15, 5}));
        VERIFY_HAS(depositOfText(text + "356510,6598215,305,20,30,10,0,0\n", {}, goldEconomics())
                       .model()
                       .warnings.at(0),
                   "few rows are that large");
    }

    void marksInTheValueColumnAreDoubted() {
        const std::string text = "x,y,z,value\n5,5,5,50\n5,5,15,-99\n5,5,25,-99\n5,5,35,-99\n";
        VERIFY_HAS(depositOfText(text).model().warnings.at(0),
                   "is charged as a cost (3 rows in all)");
        QCOMPARE(pitIn(depositOfText(text, {.missingMarks = std::vector{-99.0}})).value, 50);
    }

    void wasteWithNoRowIsNeitherAirNorOre() {
        Economics economics = goldEconomics();
        economics.miningCostByRock = {{"ore", 6.0}};
        const Deposit deposit = depositOfText("x,y,z,au,sg,rock\n5,5,5,9,2,ore\n5,5,15,0,0,air\n",
                                              {.padding = 1}, economics);
        const Grid& grid = deposit.model().grid;
        QCOMPARE(deposit.values.money()[grid.cell(0, 0, 0)], -3 * 2000);
        QCOMPARE(deposit.values.money()[grid.cell(0, 0, 1)], 0);
        QCOMPARE(depositOfText("x,y,z,au,Mass (kt)\n5,5,5,9,2\n", {}, goldEconomics())
                     .valuation.inputs()
                     .tonnes[0],
                 2000);
        VERIFY_REFUSES(depositOfText("x,y,z,au,Mass (bags)\n5,5,5,9,2\n", {}, goldEconomics()),
                       "need the tonnes or the density");
    }

    void readsAGslibGrid() {
        const Deposit deposit = depositOfText(
            "Title\n 2 2 1 2 105 205 2.5 10 10 5 1\nvalue\nvariance\n.5 1\n-1 1e21\n-2 1\n-3 1\n");
        QCOMPARE(deposit.model().grid.origin, (Point{100, 200, 0}));
        QCOMPARE(deposit.values.money()[deposit.model().grid.cell(0, 0, 1)], -2);
        QCOMPARE(deposit.model().table.attributes[1].missingCount, 1);
    }

    void settingsOverrideTheGuesses() {
        ModelOptions options{
            .dialect = {.encoding = Encoding::windows1252, .headerLine = 2, .firstRowLine = 4}};
        options.centroidColumns = {"a", "b", "c"};
        options.valueColumn = "Ã©";
        const Deposit deposit =
            depositOfText("x,y,z,value\na,b,c,é\n7,7,7,7\n1,1,1,-5\n2,1,1,6\n", options);
        QCOMPARE(deposit.model().table.rowCount, 2);
        QCOMPARE(deposit.values.money()[1], 6);
    }
};

QTEST_APPLESS_MAIN(LayoutsTest)
#include "layouts_test.moc"
