#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/program.h"

#include <nlohmann/json.hpp>

using namespace pitwright;

class CommandLineTest : public QObject {
    Q_OBJECT

    const std::string vein_ = inSource("sample_deposits/vein.csv.gz");

private Q_SLOTS:
    void optimizePrintsOneObject() {
        const Scratch scratch;
        const Outcome run = runCli({"optimize", scratch.write("a.dat", "0\n9\n0\n-1\n-2\n-3\n")},
                                   "--grid 3,1,2 --json --threads 1");
        const auto json = run.json();
        QCOMPARE(run.status, 0);
        QCOMPARE_EQ(json["value"], 3);
        QCOMPARE_EQ(json["blocks"], 4);
        QCOMPARE_EQ(json["proven_optimal"], true);
        QCOMPARE_EQ(json["slope_error_degrees"], 0);
        QCOMPARE_EQ(json["warnings"].size(), 2);
        QCOMPARE_GE(run.number("/seconds/total"),
                    run.number("/seconds/read") + run.number("/seconds/solve"));
        VERIFY_HAS(run.errors, "warning: The pit touches the model's east and west sides");
    }

    void inspectDescribesTheGrid() {
        const auto json = runCli({"inspect", vein_, "--json"}).json();
        QCOMPARE(json["grid"].dump(), "[64,72,36]");
        QCOMPARE(json["block_size"].dump(), "[10.0,10.0,5.0]");
        QCOMPARE(json["origin"].dump(), "[356500.0,6598200.0,240.0]");
        QCOMPARE_EQ(json["format"], "table");
        QCOMPARE_EQ(json["rotation"], 0);
        QCOMPARE_GT(json["rows"], 100'000);
        QCOMPARE_EQ(json["columns"][3], "au_gpt");
        QVERIFY(json["warnings"].empty());
    }

    void aGeneratedListAndTableHaveOnePit() {
        const Scratch scratch;
        for (const char* name : {"a.csv", "a.dat.gz"}) {
            runCli({"generate", "iron", "--output", scratch / name}, "--grid 30,24,12 --seed 5");
        }
        const double value = runCli({"optimize", scratch / "a.csv", "--json"}).number("/value");
        QCOMPARE_GT(value, 0);
        QCOMPARE(runCli({"optimize", scratch / "a.dat.gz", "--json"},
                        "--grid 30,24,12 --block-size 25,25,10")
                     .number("/value"),
                 value);
    }

    void allWasteIsAnEmptyPit() {
        const Scratch scratch;
        const Outcome run = runCli(
            {"optimize", scratch.write("a.dat", "-1\n-2\n"), "--outlines", scratch / "pit.dxf"},
            "--grid 1,1,2");
        QCOMPARE(run.status, 0);
        VERIFY_HAS(run.output, "the pit is empty");
        VERIFY_HAS(run.errors, "no block has a positive value");
        QVERIFY(bytesOf(scratch / "pit.dxf").ends_with("EOF\r\n"));
    }

    void aFailureSaysWhyAndWritesNothing_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("options");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* text, const char* options, int status, const char* why) {
            QTest::newRow(why) << text << options << status << why;
        };
        row("", "", 1, "a.txt: the file is empty");
        row("x,y,z,value\n1,1,1,5\n2,1,1,-1\n3,1", "", 1, "a.txt, line 4: this row has 2 fields");
        row("5\n-1\nore\n", "--grid 1,1,3", 1, "line 3, column \"value\": \"ore\" is not a number");
        row("5\n-1\n", "--grid 1,1,3", 1, "found 2 values, but a grid of 1 x 1 x 3 needs 3");
        row("5\n-1\n", "--grid 1,1,2 --slope 0", 2, "a slope of 0 degrees is impossible");
        row("5\n-1\n", "--grid 1,1,2 --slope 95", 2, "a slope of 95 degrees is impossible");
        row("5\n-1\n", "--grid 1,1,2 --benches 0", 2, "--benches: \"0\" is not a whole number");
        row("5\n-1\n", "--grid 1,2", 2, "is not three items");
        row("5\n-1\n", "--grid 1,1,2 --block-size 1,0,1", 2, "a block size of 0");
        row("5\n-1\n", "--slop 45", 2, "--slop");
        row("5\n-1\n", "--grid 1,1,2 --surface /no/such/pit.dxf", 1, "its folder does not exist");
        row("5\n-1\n", "--grid 1,1,2 --surface pit.doc", 2, "the extension picks the format");
    }

    void aFailureSaysWhyAndWritesNothing() {
        QFETCH(QString, text);
        QFETCH(QString, options);
        QFETCH(int, status);
        QFETCH(QString, message);
        const Scratch scratch;
        const Outcome run = runCli({"optimize", scratch.write("a.txt", text.toStdString()),
                                    "--json", "--outlines", scratch / "pit.dxf"},
                                   options.toStdString());
        VERIFY_HAS(run.errors, message.toStdString());
        QCOMPARE(run.status, status);
        QCOMPARE(run.output, "");
        QCOMPARE(scratch.names(), std::vector<std::string>{"a.txt"});
    }

    void aFailedWriteKeepsTheEarlierFile() {
        const Scratch scratch;
        const auto earlier = scratch.write("pit.dxf", "earlier");
        const Outcome run = runCli({"optimize", vein_, "--outlines", earlier}, "", "ulimit -f 8");
        QCOMPARE(run.status, 1);
        VERIFY_HAS(run.errors, "pit.dxf: cannot be written");
        QCOMPARE(bytesOf(earlier), "earlier");
        QCOMPARE(scratch.names().size(), 1);
    }

    void anExportNeverReplacesItsInput() {
        const Scratch scratch;
        const auto input = scratch.write("a.dat", "5\n-1\n");
        std::filesystem::create_symlink(input, scratch / "pit.dxf");
        const Outcome run =
            runCli({"optimize", input, "--outlines", scratch / "pit.dxf"}, "--grid 1,1,2");
        VERIFY_HAS(run.errors, "it is one of the input files");
        QCOMPARE(bytesOf(input), "5\n-1\n");
    }

    void theScenarioIsNamedWhereThereIsAChoice() {
        const Scratch scratch;
        const auto model = scratch.write("a.csv", "x,y,z,value\n5,5,5,3\n5,5,15,-1\n");
        const auto project = scratch.write("a.pitwright", R"({
            "format": "pitwright-project", "version": 1, "model": {"path": "a.csv"},
            "scenarios": [{"name": "Low"}, {"name": "High"}], "scenario": "High"})");
        VERIFY_HAS(runCli({"optimize", project}).output, "Scenario      High");
        VERIFY_HAS(runCli({"optimize", project}, "--scenario Low").output, "Scenario      Low");
        const Outcome alone = runCli({"optimize", model});
        QCOMPARE_EQ(alone.status, 0);
        QCOMPARE_EQ(alone.output.find("Scenario"), std::string::npos);
    }

    void helpHasAnExample() {
        for (const std::string command :
             {"optimize", "shells", "schedule", "haul", "inspect", "solve", "tasks", "generate"}) {
            VERIFY_HAS(runCli({command, "--help"}).output, "Example:\n  pitwright-cli " + command);
        }
        VERIFY_HAS(runCli({"--version"}).output, "Pitwright ");
        QCOMPARE(runCli({}).status, 2);
    }
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "command_line_test.moc"
