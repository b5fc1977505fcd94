#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/program.h"

using namespace pitwright;

/// Schedules and hauls that are small enough to work out by hand.
class PlansTest : public QObject {
    Q_OBJECT

    const Scratch scratch_;

    Outcome run(const std::string& command, const std::string& rows, const std::string& options,
                const std::vector<std::string>& more = {}) {
        std::vector<std::string> arguments{
            command, scratch_.write("a.csv", "x,y,z,tonnes,value\n" + rows), "--json"};
        arguments.insert(arguments.end(), more.begin(), more.end());
        return runCli(arguments, "--block-size 10,10,10 " + options);
    }

private Q_SLOTS:
    void anObstacleIsPaidWithTheFirstBlockUnderIt() {
        const auto road = scratch_.write(
            "road.geojson",
            R"({"type": "Polygon", "coordinates": [[[11,1],[19,1],[19,9],[11,9],[11,1]]]})");
        const Outcome plan = run("schedule", "5,5,5,100,1000\n15,5,5,100,900\n",
                                 "--mining-limit 100", {"--obstacle", road.string() + ":50"});
        QCOMPARE(plan.status, 0);
        QCOMPARE(plan.number("/block_npv"), 1000 + 850 / 1.1);
        QCOMPARE(plan.number("/pushback_npv"), 1000 + 850 / 1.1);
    }

    void saysWhyNothingIsMined() {
        const Outcome plan = run("schedule", "5,5,25,100,-10\n5,5,15,100,-10\n5,5,5,100,900\n",
                                 "--mining-limit 100 --periods 2");
        QCOMPARE(plan.number("/npv"), 0.0);
        VERIFY_HAS(plan.errors, "Nothing is mined by the end of period 1");
    }

    void saysWhenBlocksGoBeyondThePushbacks() {
        const Outcome plan = run("schedule", "5,5,15,100,-60\n5,5,5,100,100\n95,5,15,100,7\n",
                                 "--mining-limit 1000 --pushbacks 0.5");
        QCOMPARE(plan.number("/pushback_npv"), 7.0);
        QCOMPARE(plan.number("/block_npv"), 47.0);
        VERIFY_HAS(plan.errors, "short of the ultimate pit");
    }

    void haulsToNamedDumpsThatHaveRoom() {
        const std::string rows = "5,5,15,100,-10\n5,5,5,100,900\n";
        const Outcome plan = run("haul", rows, "--dump A,305,405,30,100");
        QCOMPARE(plan.number("/cost"), 100 * (500 * 0.0002 + 20 * 0.003));
        const Outcome full = run("haul", rows, "--dump A,305,405,30,70");
        QCOMPARE(full.status, 3);
        QCOMPARE(full.number("/shortfall"), 30.0);
        VERIFY_HAS(run("haul", rows, "--dump A,0,0,0,99 --dump A,9,9,9,99").errors, "two dumps");
        VERIFY_HAS(run("haul", rows, "--dump ,0,0,0,100").errors, "needs a name");
    }
};

QTEST_GUILESS_MAIN(PlansTest)
#include "plans_test.moc"
