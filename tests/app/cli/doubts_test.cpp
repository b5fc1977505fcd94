#include "tests/support/checks.h"
#include "tests/support/dxf_text.h"
#include "tests/support/files.h"
#include "tests/support/program.h"

#include <nlohmann/json.hpp>

using namespace pitwright;

namespace {

std::string pairOfBenches() {
    std::string text = "x,y,z,value,=1+1\n";
    for (int cell = 0; cell < 50; ++cell) {
        const auto [x, y, z] = Grid{5, 5, 2}.indexOf(cell);
        text += fmt::format("{},{},{},{},0\n", 10 * x + 5, 10 * y + 5, 10 * z + 105,
                            cell == 12 ? 90 : -2);
    }
    return text;
}

std::string groundWithAFrozenLayer() {
    return dxfOf(dxfFace(levelRectangle(-5, -5, 55, 55, 120), "Survey") +
                     dxfFace(levelRectangle(-5, -5, 55, 55, 115), "<Old>"),
                 dxfFrozen("<Old>"));
}

std::string projectAccepting(const std::string& accepted) {
    return R"({"format": "pitwright-project", "version": 1, "model": {"path": "m.csv", "topography": "g.dxf"}, "accepted": [)" +
           accepted + "]}";
}

} // namespace

class DoubtsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theSamplesRaiseNone() {
        for (const std::string name : {"iron", "porphyry", "vein"}) {
            for (const std::string ending : {".pitwright", ".csv.gz"}) {
                const Outcome run = runCli(
                    {"optimize", inSource(fmt::format("sample_deposits/{}{}", name, ending))},
                    "--strict --json");
                QCOMPARE(run.json()["doubts"].dump(), "[]");
                QCOMPARE(run.status, 0);
            }
        }
        QCOMPARE(runCli({"tasks", inSource("docs/examples/tasks.csv")}, "--json")
                     .json()["doubts"]
                     .dump(),
                 "[]");
    }

    void everyCommandShowsTheSameOnesAndStrictWritesNothing() {
        const Scratch scratch;
        const std::string model = scratch.write("m.csv", pairOfBenches());
        const std::string ground = scratch.write("g.dxf", groundWithAFrozenLayer());
        const auto doubts =
            runCli({"inspect", model, "--topography", ground}, "--json").json()["doubts"];
        QCOMPARE(doubts.size(), 1);
        QCOMPARE(doubts[0]["kind"].dump(), R"("hidden_layers")");
        QCOMPARE(doubts[0]["setting"].dump(), R"("model.topography_layer")");
        QCOMPARE(runCli({"inspect", model, "--topography", ground}, "--strict").status, 1);
        for (const std::string command : {"optimize", "shells", "schedule", "haul"}) {
            const std::vector<std::string> words{command, model,        "--topography",
                                                 ground,  "--outlines", scratch / "pit.dxf"};
            const std::string more = command == "haul" ? " --dump A,0,0,130,1e9"
                                     : command == "schedule"
                                         ? " --time-limit 0.1 --processing-limit 2000"
                                         : "";
            const Outcome strict = runCli(words, "--json --strict" + more);
            QCOMPARE(strict.status, 1);
            QCOMPARE(strict.json()["doubts"].dump(), doubts.dump());
            QCOMPARE(std::ranges::count(strict.json()["warnings"], doubts[0]["message"]), 1);
            QCOMPARE(scratch.names().size(), 2);
            QCOMPARE(runCli(words, "--strict --topography-layer survey" + more).status, 0);
            QVERIFY(std::filesystem::remove(scratch / "pit.dxf"));
        }
    }

    void aProjectAcceptsThemAndTheReportKeepsThem() {
        const Scratch scratch;
        scratch.write("m.csv", pairOfBenches());
        scratch.write("g.dxf", groundWithAFrozenLayer());
        const std::vector<std::string> words{
            "optimize",   scratch.write("p.pitwright", projectAccepting("")),
            "--report",   scratch / "r.html",
            "--reserves", scratch / "r.csv"};
        VERIFY_HAS(runCli(words).output, "proven optimal for the input as read: 1 doubt to check");
        for (const char* report : {"r.html", "r.csv"}) {
            VERIFY_HAS(bytesOf(scratch / report), "Holds for the input as read: 1 doubt to check");
            VERIFY_HAS(bytesOf(scratch / report), "what the drawing hides was left out");
        }
        VERIFY_HAS(bytesOf(scratch / "r.html"), "&#60;Old&#62; (frozen)");

        const auto doubt = runCli(words, "--json").json()["doubts"][0];
        for (const auto& accepted : {doubt, doubt["kind"], doubt["message"]}) {
            scratch.write("p.pitwright", projectAccepting(accepted.dump()));
            QCOMPARE(runCli(words, "--strict").status, 0);
            VERIFY_HAS(bytesOf(scratch / "r.html"), "Accepted: ");
            VERIFY_HAS(bytesOf(scratch / "r.html"), "Value, proven optimal");
        }
        for (const char* other :
             {R"("units")", R"({"kind": "hidden_layers", "message": "g.dxf: another layer."})"}) {
            scratch.write("p.pitwright", projectAccepting(other));
            QCOMPARE(runCli(words, "--strict").status, 1);
        }
    }

    void inspectAccountsForADrawing() {
        const auto printed =
            runCli({"inspect", Scratch().write("g.dxf", groundWithAFrozenLayer())}, "--json")
                .json();
        std::string account;
        for (const auto& part : printed.at("contents")) {
            account += part["layer"].dump() + part["part"].dump() + part["used"].dump() + " ";
        }
        QCOMPARE(account, R"("<Old>""3DFACE"false "Survey""3DFACE"true )");
    }

    void oneDrawingMayHoldALeaseAndAKeepOut() {
        const Scratch scratch;
        const std::string site = scratch.write(
            "site.dxf", dxfOf(dxfPolyline(levelRectangle(0, 0, 50, 50), true, "Lease") +
                              dxfPolyline(levelRectangle(0, 0, 9, 9), true, "Shed#2")));
        const Outcome run = runCli({"optimize", scratch.write("m.csv", pairOfBenches()), "--lease",
                                    site + "#lease", "--keep-out", site + "#shed#2"},
                                   "--json --strict");
        QCOMPARE(run.number("/value"), 80);
        QCOMPARE(run.status, 0);
    }

    void aHeadingThatIsAFormulaIsSaid() {
        const Scratch scratch;
        VERIFY_HAS(runCli({"optimize", scratch.write("m.csv", pairOfBenches()), "--blocks",
                           scratch / "b.csv"})
                       .errors,
                   "column \"=1+1\": this heading is copied");
    }

    void aNeighboursFileIsNeverLost() {
        const Scratch scratch;
        const std::string model = scratch.write("m.csv", pairOfBenches());
        scratch.write("site.asc", "ncols 1\n");
        scratch.write("site.prj", "theirs");
        scratch.write("site.str", "theirs too");
        for (int round = 0; round < 2; ++round) {
            VERIFY_HAS(runCli({"optimize", model, "--outlines", scratch / "site.shp"}).errors,
                       "site.prj: belongs to another file");
        }
        QCOMPARE(
            runCli({"optimize", model, "--outlines", scratch / "site.shp"}, "--epsg 32719").status,
            1);
        QCOMPARE(runCli({"optimize", model, "--surface", scratch / "site.dtm"}).status, 1);
        QCOMPARE(bytesOf(scratch / "site.prj"), "theirs");
        QCOMPARE(bytesOf(scratch / "site.str"), "theirs too");
        scratch.write("collars.dbf", "drill holes");
        QCOMPARE(runCli({"optimize", model, "--outlines", scratch / "collars.shp"}).status, 1);
        QCOMPARE(bytesOf(scratch / "collars.dbf"), "drill holes");
    }
};

QTEST_APPLESS_MAIN(DoubtsTest)
#include "doubts_test.moc"
