#include "core/closure/maximum_closure.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/program.h"

#include <nlohmann/json.hpp>

using namespace pitwright;

namespace {

Outcome runOn(const std::string& command, const std::string& text,
              const std::string& options = {}) {
    return runCli({command, Scratch().write("input.txt", text), "--json"}, options);
}

Outcome runExample(const std::string& command, const std::string& name,
                   const std::string& options) {
    return runCli({command, inSource("docs/examples/" + name)}, options);
}

const std::string taskHeader = "task,min_duration,normal_duration,crash_cost,after\n";

} // namespace

class SolveTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyClosureMethodGivesTheWorkedAnswers() {
        for (const std::string& method : closureMethodNames()) {
            const std::string options = "--json --selection ascent --closure " + method;
            const auto closure = runExample("solve", "closure.json", options).json();
            QCOMPARE(closure["x"].dump(), "[1,1,1,0,0,0]");
            QCOMPARE_EQ(closure["value"], 2);
            QCOMPARE_EQ(closure["proven_optimal"], true);
            QCOMPARE(runExample("solve", "b-matching.json", options).number("/value"), 10);
            QCOMPARE(runExample("solve", "selection.json", options).number("/value"), 35);

            const auto tasks = runExample("tasks", "tasks.csv", options + " --deadline 13").json();
            QCOMPARE_EQ(tasks["cost"], 13);
            QCOMPARE_EQ(tasks["duration"], 13);
            QCOMPARE_EQ(tasks["tasks"].size(), 5);
            for (int point = 0; const int cost : {65, 51, 37, 29, 21, 13, 9, 6, 3, 0}) {
                QCOMPARE_EQ(tasks["curve"][point]["duration"], 8 + point);
                QCOMPARE_EQ(tasks["curve"][point++]["cost"], cost);
            }
        }
    }

    void traceShowsEachClosureAndStep() {
        VERIFY_HAS(runExample("solve", "selection.json", "--trace").output,
                   "Iteration 2   closure {0, 2, 3, 4}, step 2, x = (2, 0, 3, 2, 3)");
        VERIFY_HAS(runExample("solve", "selection.json", "--trace --selection scaling").output,
                   "closure {0, 2, 3, 4} and the anchor, step 2, x = (4, 2, 4, 4, 4)");
    }

    void readsEachKindOfDimacs() {
        const auto answer = [](const std::string& text, const std::string& options = {}) {
            const auto json = runOn("solve", text, options).json();
            return json["value"].dump() + json["flow"].dump();
        };
        QCOMPARE(answer("c x\np max 3 3\nn 3 s\nn 1 t\na 3 2 5\na 2 1 4\na 3 1 2\n"), "6[4,4,2]");
        QCOMPARE(answer("p min 2 2\nn 1 5\nn 2 -5\na 1 2 0 4 1\na 1 2 2 9 3\n"), "9[3,2]");
        const std::string pairs = "p asn 4 3\nn 1\nn 3\na 1 2 9\na 1 4 2\na 3 2 3\n";
        QCOMPARE(answer(pairs), "5[0,1,1]");
        QCOMPARE(answer(pairs, "--maximize"), "9[1,0,0]");
    }

    void readsTasksAsASpreadsheetSavesThem() {
        const Outcome run = runOn("tasks",
                                  "Plan\r\nTask;Min duration;Normal duration;Crash cost;After\r\n"
                                  "a;1;3;1.000,5;\r\nb;1;1;0\r\n;;;;\r\nc;2;2;9;a;b\r\n",
                                  "--deadline 4");
        QCOMPARE(run.number("/cost"), 1000.5);
    }

    void noAnswerIsStatusThree() {
        Outcome run = runOn("solve", R"({"problem": "selection", "values": [1, 1], "upper": [9, 9],
                                         "arcs": [[0, 1, -2], [1, 0, 1]]})");
        QCOMPARE(run.status, 3);
        VERIFY_HAS(run.errors, "x[0] - x[1] <= -2");
        QCOMPARE(run.json()["cycle"].size(), 2);
        run = runExample("tasks", "tasks.csv", "--deadline 7");
        QCOMPARE(run.status, 3);
        VERIFY_HAS(run.errors, "the shortest possible is 8");
        QCOMPARE(runOn("solve", "p min 2 1\nn 1 5\nn 2 -5\na 1 2 0 4 1\n").status, 3);
    }

    void badInputNamesItsLine() {
        const auto errorsOf = [](const char* command, const std::string& text) {
            const Outcome run = runOn(command, text);
            return run.status == 1 && run.output.empty() ? run.errors : "wrong status";
        };
        const std::string start = "{\"problem\": \"closure\",\n\"values\": ";
        VERIFY_HAS(errorsOf("solve", start + "[1, 2],\n\"arcs\": [[0, 1],\n[1, 2]]}"),
                   "line 4: arcs[1][1]: 2 is out of range");
        VERIFY_HAS(errorsOf("solve", start + "[1.5], \"arcs\": []}"), "1.5 is not a whole number");
        VERIFY_HAS(errorsOf("solve", start + "[1e19], \"arcs\": []}"), "overflow");
        VERIFY_HAS(errorsOf("solve", start + "[4611686018427387904, 1], \"arcs\": []}"),
                   "overflow");
        VERIFY_HAS(errorsOf("solve", start + "[],\n\"arks\": []}"), "Did you mean \"arcs\"?");
        VERIFY_HAS(errorsOf("solve", start + "[], \"values\": []}"), "is given twice");
        VERIFY_HAS(errorsOf("solve", start + "[1,,"), "line 2: this is not valid JSON");
        VERIFY_HAS(errorsOf("solve", "p min 2 1\na 1 3 0 4 1\n"), "line 2: \"3\" is not a node");
        VERIFY_HAS(errorsOf("solve", "p min 2 2\na 1 2 0 4 1\n"),
                   "has 1 arc, but its p line says 2");
        VERIFY_HAS(errorsOf("tasks", taskHeader + "a,1,2,3,b\nb,1,2,3,a\n"),
                   "line 2: these tasks form a cycle: \"a\" after \"b\" after \"a\"");
        VERIFY_HAS(errorsOf("tasks", taskHeader + "a,1,2,3,z\n"), "there is no such task");
        VERIFY_HAS(errorsOf("tasks", taskHeader + "a,3,2,3,\n"), "min_duration <= normal_duration");
    }

    void aMethodThatWouldNotFitSaysSo() {
        SKIP_IF_SANITIZED();
        const Outcome run =
            runCli({"optimize", inSource("sample_deposits/porphyry.csv.gz")},
                   "--closure b-matching --benches 2 --threads 1", limitMemoryTo(500));
        QCOMPARE(run.status, 2);
        VERIFY_HAS(run.errors, "Use pseudoflow");
    }
};

QTEST_GUILESS_MAIN(SolveTest)
#include "solve_test.moc"
