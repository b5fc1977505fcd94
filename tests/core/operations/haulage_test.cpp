#include "core/operations/haulage.h"
#include "core/support/random.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"
#include "tests/support/linear_program.h"

using namespace pitwright;

namespace {

std::optional<double> leastCostByGlpk(const std::vector<WasteBench>& benches,
                                      const HaulageSettings& settings) {
    LinearProgram program;
    std::vector<LinearProgram::Terms> received(settings.dumps.size());
    for (const auto& [from, tonnes] : benches) {
        LinearProgram::Terms sent;
        for (const Dump& dump : settings.dumps) {
            const double cost =
                settings.distanceCost * std::hypot(dump.place.x - from.x, dump.place.y - from.y) +
                settings.liftCost * std::fdim(dump.place.z, from.z);
            const int route = program.addVariable(-cost, 0, HUGE_VAL);
            received[sent.size()].emplace_back(route, 1);
            sent.emplace_back(route, 1);
        }
        program.addRow(sent, tonnes, tonnes);
    }
    for (std::size_t dump = 0; dump < received.size(); ++dump) {
        program.addRow(received[dump], 0, settings.dumps[dump].capacity);
    }
    const auto gain = program.maximum();
    return gain ? std::optional(-*gain) : std::nullopt;
}

} // namespace

class HaulageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void costsWhatGlpkSays() {
        int feasible = 0;
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const auto anywhere = [&] {
                return Point{random.real(0, 3000), random.real(0, 3000), random.real(0, 400)};
            };
            std::vector<WasteBench> benches(random.integer(1, 20));
            std::ranges::generate(benches, [&] {
                return WasteBench{anywhere(), random.real(1, 1e7)};
            });
            HaulageSettings settings{std::vector<Dump>(random.integer(1, 6))};
            std::ranges::generate(settings.dumps, [&, number = 0]() mutable {
                return Dump{std::to_string(++number), anywhere(), random.real(0, 5e7)};
            });
            const HaulPlan plan = planHaulage(benches, settings).value();
            const auto least = leastCostByGlpk(benches, settings);
            FOR_SEED(seed, QCOMPARE_EQ(least.has_value(), (plan.shortfall == 0)));
            FOR_SEED(seed, QCOMPARE_LE(std::abs(plan.cost - least.value_or(0)), 1e-6 * plan.cost));
            double hauled = 0;
            for (std::size_t dump = 0; dump < plan.dumps.size(); ++dump) {
                hauled += plan.totalTo(dump).tonnes;
                FOR_SEED(seed,
                         QCOMPARE_LT(plan.totalTo(dump).tonnes, plan.dumps[dump].capacity + 1));
            }
            FOR_SEED(seed, QVERIFY(!least || std::abs(hauled - plan.tonnes) < 1e-3));
            feasible += least ? 1 : 0;
        }
        QCOMPARE_GT(feasible, 100);
        QCOMPARE_LT(feasible, 190);
    }

    void tellsTheShortfall() {
        const std::vector<WasteBench> benches{{{}, 70}, {{}, 30}};
        QCOMPARE(planHaulage(benches, {{{"A", {}, 60}, {"B", {}, 15}}}).value().shortfall, 25);
        QCOMPARE(planHaulage(benches, {{{"A", {}, 60}, {"B", {}, 40}}}).value().shortfall, 0);
        VERIFY_REFUSES(planHaulage(benches, {{{"A", {}, -1}}}),
                       "“Capacity” of \"A\" must be from 0 to 1e+15 t, and is -1");
    }

    void findsEachBenchsWaste() {
        Economics economics;
        economics.tonnes = "tonnes";
        const Deposit deposit = depositOfText("x,y,z,value,tonnes\n5,5,5,9,50\n15,5,5,-1,20\n"
                                              "5,5,15,-1,10\n15,5,15,-1,30\n",
                                              {}, economics);
        const auto benches = wasteByBench(deposit.valuation, deposit.ground, wholeModel(deposit));
        QCOMPARE(benches.size(), 2U);
        QCOMPARE(benches[0].tonnes, 40);
        QCOMPARE(benches[0].centre, (Point{12.5, 5, 10}));
        QCOMPARE(benches[1].tonnes, 20);
        QCOMPARE(benches[1].centre, (Point{15, 5, 0}));
    }
};

QTEST_APPLESS_MAIN(HaulageTest)
#include "haulage_test.moc"
