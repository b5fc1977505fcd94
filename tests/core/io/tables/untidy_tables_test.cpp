#include "core/io/files/code_pages.h"
#include "core/io/models/model_reader.h"
#include "core/io/problems/task_table.h"
#include "core/project/review/input_review.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"
#include "tests/support/omf_bytes.h"

#include <fmt/format.h>

using namespace pitwright;

namespace {

/// 5 x 3 x 2 blocks of 10, from (100, 200, 50). One of 40 lies under five of -3.
constexpr double rightValue = 25;

/// `form` gets the centre, then the indices from 0, then the value. z is fastest.
std::string rowsAs(const std::string& form) {
    std::string text;
    for (int cell = 0; cell < 30; ++cell) {
        const int i = cell / 6;
        const int j = cell / 2 % 3;
        const int k = cell % 2;
        text += fmt::format(fmt::runtime(form), 105 + 10 * i, 205 + 10 * j, 55 + 10 * k, i, j, k,
                            i == 1 && j == 1 && k == 0 ? 40 : -3, 100 + 10 * i, 200 + 10 * j,
                            50 + 10 * k, 2 - k);
    }
    return text;
}

std::string plainRows() {
    return rowsAs("{0},{1},{2},{6}\n");
}

std::string valuesFromTheBottom(const std::string& end) {
    std::string text;
    for (int cell = 0; cell < 30; ++cell) {
        text += (cell == 6 ? "40" : "-3") + end;
    }
    return text;
}

ModelOptions withBlocksOfTen() {
    return {.grid = {.blockSize = Point{10, 10, 10}}};
}

/// 3 x 1 x 2 blocks of 10.
std::string smallOmfGeometry(const std::string& axisV = "0, 1, 0",
                             const std::string& axisW = "0, 0, 1") {
    return R"("g": {"__class__": "VolumeGridGeometry", "origin": [0, 0, 80], "tensor_u": [10, 10, 10], "tensor_v": [10], "tensor_w": [10, 10], "axis_u": [1, 0, 0], "axis_v": [)" +
           axisV + R"(], "axis_w": [)" + axisW + "]}, ";
}

} // namespace

class UntidyTablesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesTheRightPit_data() {
        QTest::addColumn<std::string>("text");
        QTest::addColumn<std::string>("doubts");
        const auto row = [](const char* name, const std::string& text,
                            const std::string& doubts = {}) {
            QTest::newRow(name) << text << doubts;
        };
        row("every row starts with a hash", "id,x,y,z,value\n" + rowsAs("#N/A,{0},{1},{2},{6}\n"));
        row("a row is commented out", "x,y,z,value\n" + plainRows() + "# 5,5,5,1\n",
            "skipped_lines");
        row("a row of units", "x,y,z,value\nm,m,m,$\n" + plainRows());
        row("money", "x,y,z,value\n" + QString::fromStdString(plainRows())
                                           .replace(",-3\n", ",($3.00)\n")
                                           .replace(",40\n", ", $40.00 \n")
                                           .toStdString());
        row("Micromine's corners", "EAST,NORTH,RL,_EAST,_NORTH,_RL,VALUE,SG\nR,R,R,R,R,R,R,R\n100,"
                                   "10,200,10,50,10,BOTTOM-LEFT\n" +
                                       rowsAs("{7},{8},{9},10,10,10,{6},2\n"));
        row("GSLIB with a comment",
            "title\n4 ! variables\nNorth\nEast\nRL\nvalue\n" + rowsAs("{1} {0} {2} {6}\n"));
        row("GSLIB over line ends", "title\n4\nx\ny\nz\nvalue\n" + rowsAs("{0} {1} {2}\n{6}\n"));
        row("GSLIB in long lines",
            "title\n1 5 3 2 105 205 55 10 10 10\nvalue\n" + valuesFromTheBottom(" ") + "\n");
        row("GslibIO's grid",
            "title\ngrid\n5 3 2\n100 200 50\n10 10 10\n1\nvalue\n" + valuesFromTheBottom("\n"));
        row("Windows-1251",
            toCodePage(Encoding::windows1251,
                       "Восток;Север;Отметка;value;Порода\n" + rowsAs("{0};{1};{2};{6};глина\n")),
            "encoding");
    }

    void givesTheRightPit() {
        QFETCH(const std::string, text);
        QFETCH(const std::string, doubts);
        const Deposit deposit = depositOfText(text);
        QCOMPARE(pitIn(deposit).value, rightValue);
        QCOMPARE(deposit.model().grid.origin, (Point{100, 200, 50}));
        QCOMPARE(kindsOf(deposit.doubts), doubts);
    }

    void cornersAndDepthsAreDeclared() {
        const Deposit corners = depositOfText("x,y,z,value\n" + rowsAs("{7},{8},{9},{6}\n"),
                                              {.coordinatePlace = CoordinatePlace::corner});
        QCOMPARE(corners.model().grid.origin, (Point{100, 200, 50}));

        for (const ModelOptions::Columns& names : {ModelOptions::Columns{{"x", "y", "toe"}},
                                                   ModelOptions::Columns{{"X0", "Y0", "Z0"}}}) {
            const std::string header = joined({names->begin(), names->end()}, ",") + ",value\n";
            ModelOptions chosen{.centroidColumns = names};
            QCOMPARE(kindsOf(depositOfText(header + plainRows(), chosen).doubts), "guessed_grid");
            chosen.coordinatePlace = CoordinatePlace::centre;
            QCOMPARE(kindsOf(depositOfText(header + plainRows(), chosen).doubts), "");
        }

        ModelOptions fromTheTop = withBlocksOfTen();
        const std::string levels = "i,j,k,value\n" + rowsAs("{3},{4},{10},{6}\n");
        VERIFY_HAS(depositOfText(levels, fromTheTop).doubts.at(0).message(), "‹model.z_down›");
        fromTheTop.zCountsDown = true;
        QCOMPARE(pitIn(depositOfText(levels, fromTheTop)).value, rightValue);

        const std::string depths = "x,y,depth,value\n" + rowsAs("{0},{1},{10}5,{6}\n");
        ModelOptions named{.centroidColumns = {{"x", "y", "depth"}}};
        QCOMPARE(kindsOf(depositOfText(depths, named).doubts), "guessed_grid");
        named.zCountsDown = true;
        QCOMPARE(pitIn(depositOfText(depths, named)).value, rightValue);
    }

    void aGridDoesNotOverrideColumnsOfPositions() {
        const ModelOptions options{.grid = {.counts = {{5, 3, 2}}}};
        const Deposit named =
            depositOfText("Pohjoinen,Itä,Korkeus,value\n" + rowsAs("{1},{0},{2},{6}\n"), options);
        QCOMPARE(pitIn(named).value, rightValue);
        QCOMPARE(named.model().grid.origin, (Point{100, 200, 50}));
        QCOMPARE(kindsOf(named.doubts), "guessed_columns");

        std::string numbered = "IJK,value\n";
        for (int cell = 29; cell >= 0; --cell) {
            numbered += fmt::format("{},{}\n", cell, cell == 8 ? 40 : -3);
        }
        QCOMPARE(pitIn(depositOfText(numbered, options)).value, rightValue);
    }

    void gslibStatesItsGridAndMarks() {
        for (const std::string title : {"5 3 2\n", "model (5x3x2)\n"}) {
            const std::string text = title + "1\nvalue\n" + valuesFromTheBottom("\n");
            QCOMPARE(pitIn(depositOfText(text)).value, rightValue);
            QCOMPARE(kindsOf(depositOfText(text).doubts), "guessed_grid");
            QCOMPARE(kindsOf(depositOfText(text, withBlocksOfTen()).doubts), "");
        }
        for (const std::string mark : {"-999", "-9966699", "-32768", "-2147483648", "-1e21"}) {
            const Deposit deposit =
                depositOfText(fmt::format("t\n1 3 1 2\nvalue\n-3\n40\n-3\n{0}\n-3\n{0}\n", mark),
                              withBlocksOfTen());
            QCOMPARE(pitIn(deposit).value, 37);
            QCOMPARE(kindsOf(deposit.doubts), "missing_values");
        }
        const std::string points = "t\n4\nX location\nY location\nZ location\nvalue\n";
        QCOMPARE(pitIn(depositOfText(points + rowsAs("{0} {1} {2} {6}\n"))).value, rightValue);
        const std::string two = "t\n1 1 1 2 0 0 0 1 1 1 2\nvalue\n9\n-1\n7\n-2\n";
        VERIFY_REFUSES(depositOfText(two), "holds 2 realisations");
        QCOMPARE(pitIn(depositOfText(two, {.realisation = 2})).value, 5);
    }

    void datamineParentsAreFound() {
        std::string seams = "IJK,XC,YC,ZC,XINC,YINC,ZINC,value,XMORIG,YMORIG,ZMORIG,NX,NY,NZ\n";
        for (int bench = 0; bench < 3; ++bench) {
            const int split = 2 + 3 * bench;
            seams += fmt::format(
                "{0},5,5,{1},10,10,{2},1,0,0,0,1,1,4\n{0},5,5,{3},10,10,{4},-1,0,0,0,1,1,4\n",
                bench, 12 * bench + split / 2.0, split, 12 * bench + 6 + split / 2.0, 12 - split);
        }
        const Deposit split = depositOfText(seams);
        QCOMPARE(split.model().grid.blockSize, (Point{10, 10, 12}));
        QCOMPARE(kindsOf(split.doubts), "");
        QCOMPARE(depositOfText(seams, {.grid = {.origin = Point{}}}).model().grid.blockSize,
                 (Point{10, 10, 12}));

        const Grid turned{3, 2, 1, {10, 10, 5}, {400'000, 6'000'000, 20}, {25}};
        std::string world = "XC,YC,ZC,XINC,YINC,ZINC,XMORIG,YMORIG,ZMORIG,NX,NY,NZ,X0,Y0,Z0,ANGLE1,"
                            "ROTAXIS1,value\n";
        for (int cell = 0; cell < 6; ++cell) {
            const Point at = turned.centre(turned.indexOf(cell));
            world += fmt::format("{:.3f},{:.3f},{},10,10,5,0,0,0,3,2,1,400000,6000000,20,25,3,-1\n",
                                 at.x, at.y, at.z);
        }
        const Grid read = depositOfText(world).model().grid;
        QCOMPARE(read.origin, turned.origin);
        QCOMPARE(read.rotation.value, 25);
    }

    void sizesUnderOtherNamesAreFound() {
        for (const int parts : {2, 3}) {
            std::string text = "x,y,z,TAMX,TAMY,TAMZ,value\n";
            for (int parent = 1; parent < 8; ++parent) {
                const auto [i, j, k] = Grid{2, 2, 2}.indexOf(parent);
                text += fmt::format("{},{},{},12,12,12,-1\n", 12 * i + 6, 12 * j + 6, 12 * k + 6);
            }
            const double size = 12.0 / parts;
            for (int part = 0; part < parts * parts * parts; ++part) {
                const auto [i, j, k] = Grid{parts, parts, parts}.indexOf(part);
                text += fmt::format("{0},{1},{2},{3},{3},{3},-1\n", size * (i + 0.5),
                                    size * (j + 0.5), size * (k + 0.5), size);
            }
            const Deposit deposit = depositOfText(text);
            VERIFY_NEAR(rockIn(deposit).volume, 24 * 24 * 24, 1e-6);
            QCOMPARE(kindsOf(deposit.doubts), "guessed_columns");
        }
    }

    void anyOverlapOfSubBlocksIsRefused() {
        const std::string parents = "x,y,z,dx,dy,dz,value\n4,4,4,8,8,8,-1\n12,4,4,8,8,8,-1\n";
        VERIFY_REFUSES(depositOfText(parents + "1.5,1.5,1.5,1,1,1,5\n"),
                       "line 4: this sub-block overlaps the one on line 2");
        VERIFY_REFUSES(depositOfText(parents + "18,4,4,4,8,8,5\n20,4,2,4,8,4,5\n"),
                       "line 5: this sub-block overlaps the one on line 4");
        QCOMPARE(kindsOf(depositOfText(parents + "18,4,4,4,8,8,5\n21.5,4,2,4,8,4,5\n").doubts),
                 "overlapping_blocks");
    }

    void textCanMeanMissing() {
        const std::string text =
            "x,y,z,au,sg\n5,5,5,Tr,2\n15,5,5,<0.02,2\n25,5,5,3,2\n35,5,5,tr,2\n";
        ModelOptions options = withBlocksOfTen();
        options.dialect.missingTexts = {"TR"};
        const Deposit deposit = depositOfText(text, options, plainGold());
        QCOMPARE(pitIn(deposit).value, 2000 * (150 - 12));
        QCOMPARE(kindsOf(deposit.doubts), "");
    }

    void eachCodePageKeepsItsNames() {
        for (const auto& [page, name] : {std::pair{Encoding::windows1250, "łupek"},
                                         {Encoding::windows1251, "глина"},
                                         {Encoding::windows1253, "άργιλος"},
                                         {Encoding::windows1254, "şist"},
                                         {Encoding::windows932, "粘土"},
                                         {Encoding::windows936, "粘土"}}) {
            const std::string text = toCodePage(
                page, "x,y,z,value,rock\n" + rowsAs(std::string("{0},{1},{2},{6},") + name + "\n"));
            QCOMPARE_EQ(text.find(name), std::string::npos);
            QCOMPARE(depositOfText(text, {.dialect = {.encoding = page}})
                         .model()
                         .table.attributes.back()
                         .categories.at(0),
                     name);
        }
    }

    void aRefusalNamesTheCauseAndItsRemedyWorks() {
        const std::string benches =
            "x,y,z,dz,value\n5,5,2,4,9\n15,5,2,4,-1\n5,15,2,4,-1\n5,5,6,4,-1\n5,5,12,8,-2\n";
        VERIFY_REFUSES(depositOfText(benches), "Give ‹model.sizes=-,-,dz›");
        QCOMPARE(pitIn(depositOfText(benches, {.sizeColumns = {{"-", "-", "dz"}}})).value, 6);

        const std::string indices = "X,Y,Z,value\n" + rowsAs("{3},{4},{5},{6}\n");
        ModelOptions options = withBlocksOfTen();
        VERIFY_REFUSES(depositOfText(indices, options), "Give ‹model.indices=X,Y,Z›");
        options.indexColumns = {"X", "Y", "Z"};
        QCOMPARE(pitIn(depositOfText(indices, options)).value, rightValue);

        VERIFY_REFUSES(depositOfText("x,y,z,value\n" + rowsAs("121.400{3},-30.700{4},{2},{6}\n")),
                       "longitude or latitude");
        VERIFY_REFUSES(depositIn(Scratch().write("a.pcpsp", "NAME: a\n")), "Open its .upit");
        QCOMPARE(readModel(Scratch().write("a.csv", rowsAs("{0},{1},{2}\n")), {})
                     .value()
                     .grid.cellCount(),
                 30);

        std::string tall = "x,y,z,value\n";
        std::string header = "x,y,z";
        for (int count = 0; count <= Grid::maxBenches; ++count) {
            tall += fmt::format("5,5,{},-1\n", 10 * count);
            header += fmt::format(",first_column_{0},second_column_{0},third_column_{0}", count);
        }
        VERIFY_REFUSES(depositOfText(tall),
                       "the limits are 65,535 cells along a side and 8,000 benches");
        VERIFY_REFUSES(depositOfText(header + "\n1,1,1" +
                                     std::string(3 * (Grid::maxBenches + 1), ',') + "1\n"),
                       "more than 16,384 columns");
    }

    void aRowOfTotalsCanBeLeftOut() {
        for (const std::string& blocks :
             {"x,y,z,value\n" + plainRows(), "i,j,k,value\n" + rowsAs("{3},{4},{5},{6}\n")}) {
            const std::string text = blocks + "Total,,,-47\n";
            ModelOptions options = withBlocksOfTen();
            options.indexBase = 0;
            VERIFY_REFUSES(depositOfText(text, options),
                           "leave it out with ‹model.skip_stray_rows›");
            options.skipsStrayRows = true;
            const PitResult result = pitIn(depositOfText(text, options));
            QCOMPARE(result.value, rightValue);
            QCOMPARE(kindsOf(result.doubts), "stray_rows");
            VERIFY_HAS(result.doubts.front().message(), "this row has no position");
        }
    }

    void omfMayCountAlongAnyAxis() {
        const Scratch scratch;
        const std::string data = omfScalars("d", "value", "a0");
        const ModelOptions zFastest{.rowOrder = RowOrder::zFastest};
        const Deposit down = depositIn(
            scratch.write("a.omf", omfBytes({{-1, -1, -1, 9, -1, -1}},
                                            smallOmfGeometry("0, -1, 0", "0, 0, -1") + data)),
            zFastest);
        QCOMPARE(pitIn(down).value, 6);
        QCOMPARE(down.model().grid.origin, (Point{0, -10, 60}));

        const auto xFastest =
            scratch.write("b.omf", omfBytes({{-1, 9, -1, -1, -1, -1}}, smallOmfGeometry() + data));
        QCOMPARE(kindsOf(depositIn(xFastest).doubts), "guessed_order");
        QCOMPARE(pitIn(depositIn(xFastest, {.rowOrder = RowOrder::xFastest})).value, 6);
    }

    void omfLegendsNullsAndNanAreUnderstood() {
        const std::string objects =
            smallOmfGeometry() +
            R"("c": {"__class__": "ScalarColormap", "limits": [NaN, -Infinity]},
        "d": {"__class__": "MappedData", "name": "value", "location": "cells", "array": "a0", "legends": ["l"]},
        "l": {"__class__": "Legend", "name": "NaN", "values": "a1"},
        "r": {"__class__": "StringData", "name": "rock", "location": "cells", "array": "s"},
        "s": {"__class__": "StringArray", "array": ["a", "", "A", "a", "a", ""]})";
        const Deposit deposit =
            depositIn(Scratch().write("a.omf", omfBytes({{1, -1, 0, 1, 1, -1}, {70, -4}}, objects,
                                                        R"("d", "r")")),
                      {.rowOrder = RowOrder::zFastest});
        QCOMPARE(pitIn(deposit).value, 66);
        QCOMPARE(pitIn(deposit).survey.blocks, 2);
        QCOMPARE(deposit.model().table.attributes.back().categories.size(), 1);
    }

    void everyLineAndColumnIsAccountedFor() {
        const Scratch scratch;
        Project project{.modelFile = scratch.write("a.csv", "My model\nx,y,z,value,note\n" +
                                                                rowsAs("{0},{1},{2},{6},a\n") +
                                                                "\n9000,205,55,1,a\n")};
        project.options.skipsStrayRows = true;
        const InputReview review = reviewInput(loadModel(project), project);
        std::string account;
        for (const FileAccount::Part& part : review.accounts.at(0).parts) {
            account += fmt::format("{}{} {}; ", part.isUsed ? '+' : '-', part.count, part.name);
        }
        QCOMPARE(account, "+1 Header lines; -1 Lines above the rows; -1 Lines among the rows; +30 "
                          "Rows; -1 Rows; +3 Columns; +1 Columns; -1 Columns; ");
        QCOMPARE(kindsOf(review.doubts), "stray_rows");
    }

    void aFileThatChangesWhileItIsReadIsRefused() {
        const Scratch scratch;
        std::string text = "x,y,z,value\n";
        for (int cell = 0; cell < 60'000; ++cell) {
            const auto [x, y, z] = Grid{50, 40, 30}.indexOf(cell);
            text += fmt::format("{},{},{},-1\n", 100 + x, 100 + y, 100 + z);
        }
        const auto file = scratch.write("a.csv", text);
        const Progress cutsTheFile([&](std::string_view, double) {
            std::filesystem::resize_file(file, text.size() - 15 * 20'000);
        });
        VERIFY_REFUSES(readModel(file, {}, KeptColumns::all, cutsTheFile),
                       "changed while it was being read");
    }

    void aReadStopsAtWhicheverStageItIsCancelled() {
        const Scratch scratch;
        const auto file = scratch.write("a.csv", "x,y,z,value\n" + plainRows());
        const ModelOptions options{.topography =
                                       scratch.write("a.xyz", "0 0 65\n900 0 65\n0 900 65\n")};
        for (const std::string_view last :
             {"Reading", "Finding the grid", "Reading the ground", "Triangulating"}) {
            std::string reached;
            Progress progress([&](std::string_view stage, double) {
                reached = stage;
                if (stage == last) {
                    progress.cancel();
                }
            });
            QVERIFY(!readModel(file, options, KeptColumns::all, progress));
            QCOMPARE(reached, std::string(last));
        }
    }

    void tasksMatchAsASpreadsheetSpeltThem() {
        const auto text = "task,min_duration,normal_duration,crash_cost,after\n1,2,3,5,\nDig,2,4,5,"
                          "1.0\n3,1,1,5,DIG\n";
        QCOMPARE(readTasks(Scratch().write("a.csv", text)).normalDuration(), 8);
    }
};

QTEST_APPLESS_MAIN(UntidyTablesTest)
#include "untidy_tables_test.moc"
