#include "core/io/problems/minelib_schedule.h"
#include "core/project/production_plan.h"
#include "core/schedule/block_schedule.h"
#include "core/schedule/pushback_schedule.h"
#include "core/schedule/schedule_checker.h"
#include "core/support/random.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"
#include "tests/support/linear_program.h"
#include <fmt/format.h>

using namespace pitwright;

namespace {

ScheduleProblem randomSchedule(Random& random, Vertex size) {
    ScheduleProblem problem{.periodCount = random.integer(1, 4),
                            .discountRate = random.chance(0.1) ? 0 : random.real(0.02, 0.4)};
    std::vector<Arc> arcs;
    for (Vertex block = 0; block < size; ++block) {
        problem.values.push_back(random.chance(0.1) ? 0 : random.real(-40, 60));
        for (int count = block > 0 ? random.integer(0, 3) : 0; count > 0; --count) {
            arcs.push_back({block, random.integer<Vertex>(0, block - 1)});
        }
    }
    problem.precedence = Digraph(size, arcs);
    problem.resources.resize(random.integer(0, 3));
    for (Resource& resource : problem.resources) {
        for (Vertex block = 0; block < size; ++block) {
            resource.use.push_back(random.integer(0, 5));
        }
        for (int period = 0; period < problem.periodCount; ++period) {
            resource.limits.push_back(random.chance(0.1)   ? HUGE_VAL
                                      : random.chance(0.1) ? 0
                                                           : random.integer(0U, size));
        }
    }
    return problem;
}

/// With a variable for each block in each period, which is not how our relaxation puts it.
LinearProgram programOf(const ScheduleProblem& problem, std::span<const Period> fixed = {}) {
    LinearProgram program;
    const int periods = problem.periodCount;
    for (Vertex block = 0; block < problem.size(); ++block) {
        LinearProgram::Terms once;
        for (int period = 0; period < periods; ++period) {
            const double is = !fixed.empty() && fixed[block] == period ? 1 : 0;
            once.emplace_back(program.addVariable(problem.values[block] /
                                                      std::pow(1 + problem.discountRate, period),
                                                  is, fixed.empty() ? 1 : is),
                              1);
        }
        program.addRow(once, 0, 1);
    }
    problem.precedence.forEachArc([&](Vertex block, Vertex needed, std::size_t) {
        LinearProgram::Terms soFar;
        for (int period = 0; period < periods; ++period) {
            soFar.insert(soFar.end(),
                         {{block * periods + period, 1}, {needed * periods + period, -1}});
            program.addRow(soFar, -HUGE_VAL, 0);
        }
    });
    for (const Resource& resource : problem.resources) {
        for (int period = 0; period < periods; ++period) {
            LinearProgram::Terms use;
            for (Vertex block = 0; block < problem.size(); ++block) {
                use.emplace_back(block * periods + period, resource.use[block]);
            }
            program.addRow(use, 0, resource.limits[period]);
        }
    }
    return program;
}

/// Two pushbacks side by side, of one block on each of three benches. The second needs the first.
struct TwoPushbacks {
    ScheduleProblem problem{
        Digraph(6, std::vector<Arc>{{1, 0}, {2, 1}, {4, 3}, {5, 4}, {4, 0}, {5, 1}}),
        {1, 1, 9, -1, -1, 5},
        {{"mining", std::vector(6, 1.0), std::vector(6, 2.0)}},
        6,
        0.1};
    PushbackBenches benches{{{0}, {1}, {2}}, {{3}, {4}, {5}}};
};

} // namespace

class ScheduleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void isFeasibleAndBoundedAsGlpkSays() {
        double found = 0;
        double possible = 0;
        for (int seed = 0; seed < 150; ++seed) {
            Random random(seed);
            const ScheduleProblem problem = randomSchedule(random, random.integer(1U, 16U));
            const BlockSchedule schedule = scheduleBlocks(problem, 30).value();
            const auto ownValue = programOf(problem, schedule.periods).maximum();
            const double relaxed = programOf(problem).maximum().value();
            FOR_SEED(seed, QVERIFY(ownValue));
            FOR_SEED(seed, QCOMPARE_LT(std::abs(*ownValue - schedule.npv), 1e-6));
            FOR_SEED(seed, QCOMPARE_GT(schedule.bound, relaxed - 1e-6));
            FOR_SEED(seed, QCOMPARE_LT(schedule.bound, relaxed * 1.001 + 1e-3));
            found += schedule.npv;
            possible += programOf(problem).maximum(true).value();
        }
        VERIFY_NEAR(found / possible, 1, 0.01);
    }

    void aClosedPeriodStillTakesWhatUsesNothing() {
        const ScheduleProblem problem{Digraph(2, {}), {10, 4}, {{"mill", {0, 1}, {0, 1}}}, 2, 1};
        const BlockSchedule schedule = scheduleBlocks(problem, 1).value();
        QCOMPARE(schedule.npv, 12);
        VERIFY_NEAR(schedule.bound, 12, 1e-6);
    }

    void isStillFeasibleAndBoundedWithNoTime() {
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const ScheduleProblem problem = randomSchedule(random, 40);
            const BlockSchedule schedule = scheduleBlocks(problem, 0).value();
            FOR_SEED(seed, QVERIFY(programOf(problem, schedule.periods).maximum().has_value()));
            FOR_SEED(seed,
                     QCOMPARE_GT(schedule.bound, programOf(problem).maximum().value() - 1e-6));
        }
    }

    void theCheckerAgreesWithGlpk() {
        int accepted = 0;
        for (int seed = 0; seed < 400; ++seed) {
            Random random(seed);
            const ScheduleProblem problem = randomSchedule(random, 3);
            std::vector<Period> periods(3);
            std::ranges::generate(periods,
                                  [&] { return Period(random.integer(0, problem.periodCount)); });
            const auto value = programOf(problem, periods).maximum();
            const double npv = problem.npvOf(periods);
            FOR_SEED(seed,
                     QCOMPARE_EQ(checkSchedule(problem, periods, npv).proven(), value.has_value()));
            FOR_SEED(seed, QVERIFY(!checkSchedule(problem, periods, npv + 1).proven()));
            accepted += value ? 1 : 0;
        }
        QCOMPARE_GT(accepted, 40);
        QCOMPARE_LT(accepted, 360);
    }

    void pushbacksKeepTheirLeadAndTheirPace() {
        const auto [problem, benches] = TwoPushbacks();
        using Periods = std::vector<Period>;
        QCOMPARE(schedulePushbacks(problem, benches, 0, {}), (Periods{0, 1, 2, 0, 1, 2}));
        QCOMPARE(schedulePushbacks(problem, benches, 1, {}), (Periods{0, 0, 1, 1, 2, 2}));
        QCOMPARE(schedulePushbacks(problem, benches, 1, 1), (Periods{0, 1, 2, 1, 2, 3}));
        QCOMPARE(schedulePushbacks(problem, benches, 2, 1), (Periods{0, 1, 2, 2, 3, 4}));
        QCOMPARE(bestLead(problem, benches, {}), 1);
    }

    void plansAModelWithinItsLimitsAndSlopes() {
        Random random(5);
        std::string text = "x,y,z,value,tonnes\n";
        for (int cell = 0; cell < 13 * 13 * 5; ++cell) {
            const int x = cell % 13;
            const int y = cell / 13 % 13;
            const bool isOre = std::hypot(x - 6, y - 6) < 3 && random.chance(0.7);
            text += fmt::format("{},{},{},{},10\n", x, y, cell / 169,
                                isOre ? random.integer(1, 30) : -2);
        }
        Scenario scenario;
        scenario.economics.tonnes = "tonnes";
        scenario.shells.capacity.mining = 500;
        scenario.shells.pushbacks = {0.5, 1};
        const Deposit deposit = depositOfText(text, {}, scenario.economics);
        const auto plan = planProduction(deposit, scenario);
        QCOMPARE_LE(plan->byPushbacks.npv, plan->byBlocks.npv);
        QCOMPARE_LE(plan->byBlocks.npv, plan->bound);
        QCOMPARE_LT(plan->gapOf(ScheduleKind::blocks), 0.05);
        QCOMPARE(plan->byPushbacks.growth.list.back().value, pitIn(deposit).value);
        for (const ScheduleKind kind : {ScheduleKind::blocks, ScheduleKind::pushbacks}) {
            QCOMPARE(plan->of(kind).verdict.flaw, "");
            QCOMPARE_GT(plan->of(kind).periods.size(), 3);
            PitResult before;
            double npv = 0;
            for (std::size_t period = 0; period < plan->of(kind).periods.size(); ++period) {
                const PitResult end = plan->resultOf(deposit, {kind, period}, true);
                QCOMPARE_LE(end.survey.blocks - before.survey.blocks, 50);
                QCOMPARE(end.slopeError.value().angle.value, 0);
                npv += (end.value - before.value) / std::pow(1.1, period);
                before = end;
            }
            VERIFY_NEAR(plan->of(kind).npv, npv, 1e-6);
        }
        scenario.shells.capacity.mining = 9;
        VERIFY_REFUSES(planProduction(deposit, scenario), "less than one block");
    }

    void refusesWhatACpitAsksAndWeCannotDo() {
        const auto read = [](const std::string& limit, const std::string& rest) {
            return readMineLibSchedule(
                Scratch().write("a.cpit", "NPERIODS: 1\nNRESOURCE_SIDE_CONSTRAINTS: 1\n"
                                          "DISCOUNT_RATE: 0.1\nRESOURCE_CONSTRAINT_LIMITS:\n" +
                                              limit + "\nRESOURCE_CONSTRAINT_COEFFICIENTS:\n" +
                                              rest),
                2);
        };
        const Resource resource = read("0 0 I 0 7", "1 0 2.5\nEOF\n").resources.at(0);
        QCOMPARE(resource.limits, std::vector{7.0});
        QCOMPARE(resource.use, (std::vector{0, 2.5}));
        VERIFY_REFUSES(read("0 0 G 7", "EOF\n"), "line 5: lower limits (kind G)");
        VERIFY_REFUSES(read("0 0 I 1 7", "EOF\n"), "lower limits (kind I)");
        VERIFY_REFUSES(read("0 0 L 7", "1 0 -2\nEOF\n"), "blending constraints");
        VERIFY_REFUSES(read("0 0 L 7", "NGENERAL_SIDE_CONSTRAINTS: 2\nEOF\n"), "general side");
        VERIFY_REFUSES(read("0 0 L 7", "1 0 2\n"), "cut short");
        VERIFY_REFUSES(read("", "EOF\n"), "no limit for period 0");
    }
};

QTEST_APPLESS_MAIN(ScheduleTest)
#include "schedule_test.moc"
