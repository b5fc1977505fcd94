#include "core/io/models/model_reader.h"
#include "core/project/settings/scenario_settings.h"
#include "core/project/stages/operation_stages.h"
#include "core/project/stages/schedule_stages.h"
#include "core/support/failure.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"
#include "tests/support/files.h"

#include <fmt/format.h>

using namespace pitwright;

namespace {

std::shared_ptr<const BlockModel> smallModel() {
    std::string text = "x,y,z,density,cu\n";
    for (int cell = 0; cell < 9 * 9 * 4; ++cell) {
        const int x = cell % 9;
        const int y = cell / 9 % 9;
        const int away = std::abs(x - 4) + std::abs(y - 4);
        text += fmt::format("{},{},{},2.5,{}\n", 10 * x + 5, 10 * y + 5, 10 * (cell / 81) + 5,
                            away < 3 ? 1.2 - 0.4 * away : 0);
    }
    const Scratch scratch;
    return std::make_shared<const BlockModel>(readModel(scratch.write("m.csv", text), {}).value());
}

Scenario smallScenario() {
    Scenario scenario;
    scenario.economics.miningCost = 2;
    scenario.economics.products = {{.name = "Cu", .grade = "cu", .price = 6000}};
    scenario.economics.processes = {{.name = "Mill", .cost = 12, .recovery = {{"Cu", 0.9}}}};
    scenario.shells.factors = "0.4:1.2:0.2";
    scenario.shells.capacity.mining = 60'000;
    scenario.schedule.timeLimit = 0;
    scenario.development.tasks = {{"Road", 2, 5, 10}};
    scenario.haulage.dumps = {{"North", {50, 200, 40}, 1e9}};
    return scenario;
}

/// Asks for every stage, and names those that had to be computed.
std::string stagesComputedFor(const Scenario& scenario, Stages& stages) {
    const auto counts = [&stages] {
        return std::vector<std::pair<std::string, std::size_t>>{
            {"values", stages.timesComputed<DepositKey>()},
            {"pit", stages.timesComputed<PitKey>()},
            {"shells", stages.timesComputed<ShellsKey>()},
            {"study", stages.timesComputed<ShellStudyKey>()},
            {"schedule", stages.timesComputed<ScheduleKey>()},
            {"tasks", stages.timesComputed<DevelopmentKey>()},
            {"hauls", stages.timesComputed<HaulageKey>()}};
    };
    const auto before = counts();
    stages.get(HaulageKey{stages.get(PitKey::of(scenario)), scenario.haulage});
    stages.get(ShellStudyKey::of(scenario));
    stages.get(ScheduleKey::of(scenario));
    stages.get(DevelopmentKey{scenario.development});
    const auto after = counts();
    std::vector<std::string> names;
    for (std::size_t stage = 0; stage < after.size(); ++stage) {
        names.insert(names.end(), after[stage].second - before[stage].second, after[stage].first);
    }
    return joined(names, " ");
}

} // namespace

class StagesTest : public QObject {
    Q_OBJECT

    const std::shared_ptr<const BlockModel> model_ = smallModel();

private Q_SLOTS:
    void aSettingRecomputesOnlyWhatReadsIt_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("recomputed");
        QTest::newRow("economics.products.Cu.price") << "7000"
                                                     << "values pit shells study schedule hauls";
        QTest::newRow("slopes.rosette") << "38"
                                        << "pit shells study schedule hauls";
        QTest::newRow("limits.min_elevation") << "20"
                                              << "pit shells study schedule hauls";
        QTest::newRow("pit") << "largest"
                             << "pit shells study schedule hauls";
        QTest::newRow("shells.factors") << "0.5, 1"
                                        << "shells study schedule";
        QTest::newRow("shells.pushbacks") << "0.6, 1"
                                          << "study schedule";
        QTest::newRow("shells.discount_percent") << "8"
                                                 << "study schedule";
        QTest::newRow("shells.processing_limit") << "20000"
                                                 << "study schedule";
        QTest::newRow("shells.mining_width") << "25"
                                             << "study";
        QTest::newRow("schedule.lead") << "1"
                                       << "schedule";
        QTest::newRow("development.deadline") << "3"
                                              << "tasks";
        QTest::newRow("haulage.lift_cost") << "0.01"
                                           << "hauls";
        QTest::newRow("finance.currency") << "A$"
                                          << "";
    }

    void aSettingRecomputesOnlyWhatReadsIt() {
        QFETCH(const QString, text);
        QFETCH(const QString, recomputed);
        Stages stages(model_);
        Scenario scenario = smallScenario();
        QCOMPARE(stagesComputedFor(scenario, stages),
                 "values pit shells study schedule tasks hauls");
        scenario.name = "Renamed";
        QCOMPARE(stagesComputedFor(scenario, stages), "");
        changeSetting(scenario, QTest::currentDataTag(), text.toStdString());
        QCOMPARE(stagesComputedFor(scenario, stages), recomputed.toStdString());

        // A key that left out an input would now give a stale value.
        const Deposit deposit(model_, scenario.economics);
        QCOMPARE(stages.get(PitKey::of(scenario))->value,
                 optimize(deposit, scenario).value().value);
        const auto plan = planProduction(deposit, scenario);
        QCOMPARE(stages.get(ScheduleKey::of(scenario))->plan->byPushbacks.npv,
                 plan->byPushbacks.npv);
        QCOMPARE(stages.get(ScheduleKey::of(scenario))->plan->bound, plan->bound);
    }

    void eachExcavationSaysWhatIsClaimedOfIt() {
        using Claim = Excavation::Claim;
        Stages stages(model_);
        Scenario scenario = smallScenario();
        scenario.shells.pushbacks = {0.6, 1};
        const SharedExcavation pit = stages.get(PitKey::of(scenario));
        QCOMPARE(pit->claim, Claim::optimal);
        QVERIFY(pit->isProven());
        VERIFY_NEAR(pit->reserves().total.value(), pit->value, 1e-3);

        const SharedExcavation preview = stages.get(PreviewKey{PitRules::of(scenario)}, {}, pit);
        QCOMPARE(preview->claim, Claim::none);
        QVERIFY(!preview->isProven());

        const SharedExcavation shell =
            stages.get(OneShellKey{stages.get(ShellStudyKey::of(scenario)), 1});
        QCOMPARE(shell->claim, Claim::optimalAtItsFactor);
        QCOMPARE(shell->title, "Shell 2, at factor 0.6");
        QCOMPARE(shell->phases.size(), 2U);
        QCOMPARE(shell->phases.back().pit->floors, pit->pit.floors);
        QVERIFY(!shell->slopeError);
        QVERIFY(withSlopesAudited(shell)->slopeError);

        const auto production = stages.get(ScheduleKey::of(scenario));
        const SharedExcavation period =
            stages.get(OnePeriodKey{production, ScheduleKind::pushbacks, 0});
        QCOMPARE(period->claim, Claim::feasible);
        VERIFY_NEAR(period->reserves().total.tonnes(), 60'000, 1e-6);
    }

    void aFaultOfOursIsNotBlamedOnTheInput() {
        const Error fault = asError(std::out_of_range("vector::at"));
        QCOMPARE(fault.kind(), Error::Kind::internalFault);
        VERIFY_HAS(fault.what(), "vector::at. This is a fault in Pitwright");
        QCOMPARE(asError(Error::badSetting("too steep")).kind(), Error::Kind::badSetting);
        QCOMPARE(asError(std::bad_alloc()).what(), "there is not enough memory");
    }
};

QTEST_APPLESS_MAIN(StagesTest)
#include "stages_test.moc"
