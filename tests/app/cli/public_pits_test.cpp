#include "core/selection/selection.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/program.h"

using namespace pitwright;

/// The answers are those of MineFlow's tests, of MineLib, or of an independent solver.
class PublicPitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { requirePublicData(); }

    void findsTheDimacsOptima() {
        for (const std::string& method : selectionMethodNames()) {
            const auto valueOf = [&](const std::string& kind, const std::string& options) {
                return runCli({"solve", inPublicData("dimacs/sample." + kind), "--json",
                               "--selection", method},
                              options)
                    .number("/value");
            };
            QCOMPARE(valueOf("max", ""), 29);
            QCOMPARE(valueOf("min", ""), 213);
            QCOMPARE(valueOf("asn", "--maximize"), 180);
        }
    }

    void findsTheKnownShells() {
        const Outcome bauxite = runCli({"shells", inPublicData("grids/bauxite.dat.gz"), "--json"},
                                       "--grid 120,120,26 --benches 8");
        for (const auto& [index, blocks, value] : {std::tuple{"0", 31'063, 1'574'895.30},
                                                   {"20", 67'894, 14'653'358.60},
                                                   {"45", 78'359, 37'985'005.60}}) {
            QCOMPARE(bauxite.number(std::string("/shells/") + index + "/blocks"), blocks);
            VERIFY_NEAR(bauxite.number(std::string("/shells/") + index + "/value_at_factor"), value,
                        0.005);
        }
        QCOMPARE(bauxite.number("/shells/35/value"), 28'416'592);
        const Outcome marvin = runCli({"shells", inPublicData("models/marvin.pitwright"), "--json"},
                                      "--factors 0.6,1.3");
        VERIFY_NEAR(marvin.number("/shells/0/value_at_factor"), 45'808'796.31, 0.01);
        VERIFY_NEAR(marvin.number("/shells/1/value_at_factor"), 2'753'495'480.24, 0.01);
        const Outcome own =
            runCli({"shells", inPublicData("minelib/newman1.upit"), "--json"}, "--factors 0.5,1,2");
        QCOMPARE(own.number("/shells/1/blocks"), 1'059);
    }

    void findsTheSectionsOptimaAtEachWidth() {
        for (const auto& [width, value] :
             {std::pair{"3", 295'723}, {"5", 295'565}, {"8", 294'745}}) {
            const Outcome run =
                runCli({"optimize", inPublicData("grids/section.dat"), "--min-width", width},
                       "--grid 75,1,40 --benches 8 --json");
            QCOMPARE(run.number("/value"), value);
            QCOMPARE(run.number("/upper_bound"), 295'932);
        }
    }

    void aWidthWinsBackAThirdOfWhatTrimmingLoses() {
        for (const auto& [name, options, trimmed] :
             {std::tuple{"bauxite", "--grid 120,120,26 --min-width 5", 27'529'146},
              {"copper", "--grid 170,215,50 --min-width 3", 18'813'708},
              {"mclaughlin", "--grid 140,296,68 --min-width 3", 1'129'679'851}}) {
            const Outcome run =
                runCli({"optimize", inPublicData("grids") / (std::string(name) + ".dat.gz"),
                        "--json", "--benches=8"},
                       options);
            QCOMPARE(run.status, 0);
            QCOMPARE_GT(run.number("/value"), trimmed + (run.number("/upper_bound") - trimmed) / 3);
        }
    }

    void aWidthNeedsASlope() {
        const Outcome run =
            runCli({"optimize", inPublicData("minelib/newman1.upit")}, "--min-width 2");
        QCOMPARE(run.status, 2);
        VERIFY_HAS(run.errors, "--slope");
    }

    void marvinRaisesNoDoubt() {
        QCOMPARE(runCli({"optimize", inPublicData("models/marvin.pitwright")}, "--strict").status,
                 0);
        QCOMPARE(
            runCli({"optimize", inPublicData("models/marvin.csv")}, "--strict --value block_val")
                .status,
            0);
        QCOMPARE(runCli({"optimize", inPublicData("minelib/marvin.upit")},
                        "--strict --slope 45 --block-size 30,30,30")
                     .status,
                 0);
    }

    void findsTheKnownPit_data() {
        QTest::addColumn<std::string>("file");
        QTest::addColumn<std::string>("options");
        QTest::addColumn<double>("value");
        QTest::addColumn<int>("blocks");
        std::string file;
        std::string grid;
        const auto row = [&](const std::string& options, double value, int blocks) {
            QTest::addRow("%s %s", file.c_str(), options.c_str())
                << file << grid + " " + options << value << blocks;
        };
        file = "grids/section.dat", grid = "--grid 75,1,40";
        row("--benches 8", 295'932, 945);
        row("--benches 8 --largest", 295'932, 946);
        for (const std::string& method : closureMethodNames()) {
            row("--benches 8 --closure " + method, 295'932, 945);
        }
        file = "grids/bauxite.dat.gz", grid = "--grid 120,120,26";
        row("--benches 8", 28'416'592, 74'412);
        row("--benches 8 --largest", 28'416'592, 124'764);
        row("--benches all", 28'258'171, 74'331);
        row("--benches 8 --slope 38", 24'856'188, 77'691);
        row("--benches 8 --slope 0:45,90:50,180:40,270:55", 29'029'738, 73'794);
        row("--benches 6 --block-size 12,20,9 --slope 0:45,270:45,315:35", 33'486'599, 69'340);
        file = "grids/copper.dat.gz", grid = "--grid 170,215,50";
        // The exact decimal sum. Rounding each block's value first gives 19,184,903.63.
        row("--benches 8", 19'184'903.74, 357'852);
        file = "grids/mclaughlin.dat.gz", grid = "--grid 140,296,68";
        row("--benches 8", 1'145'395'060, 345'936);
        row("--benches 8 --block-size 25,25,20", 1'219'441'599, 294'805);
        row("--benches all --block-size 25,25,20", 1'210'337'158, 302'620);
        file = "minelib/newman1.upit", grid = "";
        for (const std::string& method : closureMethodNames()) {
            row("--closure " + method, 26'086'899, 1'059);
        }
        file = "minelib/zuck_small.upit";
        row("", 1'422'726'898, 9'399);
        file = "minelib/kd.upit";
        row("", 652'195'037, 12'154);
        row("--slope 45 --benches 8 --block-size 20,20,15", 652'195'037, 12'154);
        file = "minelib/marvin.upit";
        row("--slope 45 --benches 8 --block-size 30,30,30", 1'415'655'436, 8'516);
        file = "minelib/mclaughlin_limit.upit";
        row("--slope 45 --benches 8 --block-size 25,25,20", 1'495'726'474, 110'225);
        file = "models/marvin.pitwright";
        row("", 1'415'655'436, 8'516);
        row("--value block_val", 38'117'624.40, -1);
        file = "models/marvin.csv";
        row("--value block_val --benches 8", 38'117'624.40, -1);
        file = "models/headerless.txt";
        row("--value 5 --benches 8", 307'066'061.23, 6'684);
    }

    void findsTheKnownPit() {
        QFETCH(std::string, file);
        QFETCH(std::string, options);
        QFETCH(double, value);
        QFETCH(int, blocks);
        const Outcome run = runCli({"optimize", inPublicData(file), "--json"}, options);
        // MineLib publishes whole dollars.
        VERIFY_NEAR(run.number("/value"), value,
                    value == std::round(value) && !file.starts_with("grids") ? 0.5 : 0.005);
        QVERIFY(blocks < 0 || run.number("/blocks") == blocks);
        VERIFY_HAS(run.output, R"("proven_optimal": true)");
        QVERIFY(!options.ends_with("all") || run.number("/slope_error_degrees") == 0);
    }
};

QTEST_GUILESS_MAIN(PublicPitsTest)
#include "public_pits_test.moc"
