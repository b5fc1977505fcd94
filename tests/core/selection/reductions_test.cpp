#include "core/selection/time_cost.h"
#include "core/selection/weighted_b_matching.h"
#include "tests/support/checks.h"
#include "tests/support/linear_program.h"
#include "tests/support/random_problems.h"
#include "tests/support/selection_methods.h"

#include <numeric>

using namespace pitwright;

namespace {

FlowProblem randomFlow(Random& random) {
    const RandomDigraph graph(random, 8);
    FlowProblem problem{std::vector<Amount>(graph.values.size())};
    const bool isCirculation = random.chance(0.2);
    for (const auto& [tail, head] : graph.arcs) {
        FlowArc arc{tail, head, random.integer(-4, 20),
                    random.chance(0.7) ? 0 : random.integer(-2, 3)};
        if (random.chance(0.7)) {
            arc.capacity = arc.lower + random.integer(0, 12);
        }
        const Amount likely = isCirculation ? 0 : arc.lower + random.integer(0, 2);
        problem.supplies[tail] += likely;
        problem.supplies[head] -= likely;
        problem.arcs.push_back(arc);
    }
    return problem;
}

std::optional<double> savingByGlpk(const FlowProblem& problem) {
    LinearProgram program;
    std::vector<LinearProgram::Terms> balances(problem.supplies.size());
    for (const FlowArc& arc : problem.arcs) {
        const int flow = program.addVariable(-double(arc.cost), double(arc.lower),
                                             arc.capacity ? double(*arc.capacity) : HUGE_VAL);
        balances[arc.tail].emplace_back(flow, 1);
        balances[arc.head].emplace_back(flow, -1);
    }
    for (std::size_t vertex = 0; vertex < balances.size(); ++vertex) {
        const auto supply = double(problem.supplies[vertex]);
        program.addRow(balances[vertex], supply, supply);
    }
    return program.maximum();
}

bool isAFlowCosting(const FlowProblem& problem, const FlowSolution& solution, Amount cost) {
    std::vector<Amount> left = problem.supplies;
    Amount total = 0;
    for (std::size_t index = 0; index < problem.arcs.size(); ++index) {
        const FlowArc& arc = problem.arcs[index];
        const Amount flow = solution.flow.at(index);
        if (flow < arc.lower || flow > arc.capacity.value_or(flow)) {
            return false;
        }
        left[arc.tail] -= flow;
        left[arc.head] += flow;
        total += flow * arc.cost;
    }
    return total == cost && solution.cost == cost && solution.verdict.proven() &&
           std::ranges::count(left, 0) == std::ssize(left);
}

MatchingProblem randomMatching(Random& random, bool balanced) {
    MatchingProblem problem;
    const int most = random.chance(0.4) ? 1 : 6;
    for (auto* side : {&problem.leftCapacities, &problem.rightCapacities}) {
        side->resize(random.integer(1, 6));
        std::ranges::generate(*side, [&] { return random.integer(0, most); });
    }
    if (balanced) {
        problem.rightCapacities = problem.leftCapacities;
    }
    for (int edge = random.integer(0, 20); edge > 0; --edge) {
        problem.edges.push_back(
            {random.integer<Vertex>(0, Vertex(problem.leftCapacities.size()) - 1),
             random.integer<Vertex>(0, Vertex(problem.rightCapacities.size()) - 1),
             random.integer(-3, 12)});
    }
    return problem;
}

/// With `fixed`, the weight of just that matching, if it is one.
std::optional<double> weightByGlpk(const MatchingProblem& problem, bool perfect,
                                   const std::vector<Amount>* fixed = nullptr) {
    LinearProgram program;
    std::vector<Amount> capacities = problem.leftCapacities;
    capacities.insert(capacities.end(), problem.rightCapacities.begin(),
                      problem.rightCapacities.end());
    std::vector<LinearProgram::Terms> uses(capacities.size());
    for (std::size_t index = 0; const auto& [left, right, weight] : problem.edges) {
        const int edge = program.addVariable(double(perfect ? -weight : weight), 0, HUGE_VAL);
        uses[left].emplace_back(edge, 1);
        uses[problem.leftCapacities.size() + right].emplace_back(edge, 1);
        if (fixed != nullptr) {
            const auto number = double(fixed->at(index++));
            program.addRow({{edge, 1}}, number, number);
        }
    }
    for (std::size_t vertex = 0; vertex < uses.size(); ++vertex) {
        const auto capacity = double(capacities[vertex]);
        program.addRow(uses[vertex], perfect ? capacity : -HUGE_VAL, capacity);
    }
    const auto best = program.maximum();
    return best ? std::optional(std::round(perfect ? -*best : *best)) : best;
}

std::vector<Task> randomTasks(Random& random) {
    std::vector<Task> tasks(random.integer(1, 5));
    for (std::size_t index = 0; index < tasks.size(); ++index) {
        const Amount least = random.integer(0, 4);
        tasks[index] = {std::to_string(index), least, least + random.integer(0, 3),
                        random.integer(0, 20) / 4.0};
        for (std::size_t earlier = 0; earlier < index; ++earlier) {
            if (random.chance(0.4)) {
                tasks[index].after.push_back(std::to_string(earlier));
            }
        }
    }
    return tasks;
}

double costByEnumeration(const std::vector<Task>& tasks, Amount deadline,
                         std::vector<Amount> finishes = {}) {
    if (finishes.size() == tasks.size()) {
        return 0;
    }
    const Task& task = tasks[finishes.size()];
    Amount start = 0;
    for (const std::string& name : task.after) {
        start = std::max(start, finishes[std::stoi(name)]);
    }
    double least = HUGE_VAL;
    finishes.push_back(0);
    for (Amount time = task.minDuration; time <= std::min(task.normalDuration, deadline - start);
         ++time) {
        finishes.back() = start + time;
        least = std::min(least, double(task.normalDuration - time) * task.crashCost +
                                    costByEnumeration(tasks, deadline, finishes));
    }
    return least;
}

bool keepsTo(const std::vector<Task>& tasks, const TaskSchedule& schedule, Amount deadline) {
    for (std::size_t index = 0; index < tasks.size(); ++index) {
        const TaskTiming& timing = schedule.tasks[index];
        const bool waits = std::ranges::all_of(tasks[index].after, [&](const std::string& name) {
            const TaskTiming& earlier = schedule.tasks[std::stoi(name)];
            return earlier.start + earlier.duration <= timing.start;
        });
        if (!waits || timing.start + timing.duration > deadline ||
            timing.duration < tasks[index].minDuration ||
            (timing.duration != tasks[index].normalDuration && timing.slack != 0)) {
            return false;
        }
    }
    return true;
}

} // namespace

class ReductionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void flowsAgreeWithGlpk() {
        std::array<int, 3> outcomes{};
        for (int seed = 0; seed < 2500; ++seed) {
            Random random(seed);
            const FlowProblem problem = randomFlow(random);
            const auto saving = savingByGlpk(problem);
            ++outcomes[!saving ? 0 : std::isinf(*saving) ? 1 : 2];
            for (const SelectionOptions& options : everySelectionMethod()) {
                const FlowSolution found = *minCostFlow(problem, options);
                FOR_SEED(seed,
                         QVERIFY(!saving ? found.failure.starts_with("infeasible")
                                 : std::isinf(*saving)
                                     ? found.failure.starts_with("unbounded")
                                     : isAFlowCosting(problem, found, -std::llround(*saving))));
            }
        }
        QCOMPARE_GT(std::ranges::min(outcomes), 100);
    }

    void matchingsAgreeWithGlpk() {
        const auto methods = everySelectionMethod();
        for (int seed = 0; seed < 3000; ++seed) {
            Random random(seed);
            const bool perfect = seed % 3 == 0;
            const MatchingProblem problem = randomMatching(random, perfect);
            const auto expected = weightByGlpk(problem, perfect);
            for (const auto& method : methods) {
                const FlowSolution found =
                    *(perfect ? lightestPerfectBMatching : heaviestBMatching)(problem, method, {});
                FOR_SEED(seed, QCOMPARE_EQ(found.failure.empty(), expected.has_value()));
                FOR_SEED(seed, QVERIFY(!expected || (double(found.cost) == *expected &&
                                                     found.verdict.proven())));
                FOR_SEED(seed, QVERIFY(!expected ||
                                       weightByGlpk(problem, perfect, &found.flow) == expected));
            }
        }
    }

    void schedulesAgreeWithEnumeration() {
        const auto methods = everySelectionMethod();
        for (int seed = 0; seed < 2000; ++seed) {
            Random random(seed);
            const std::vector<Task> tasks = randomTasks(random);
            const TaskNetwork network(tasks);
            const SelectionOptions& options = methods[seed % methods.size()];
            const auto curve = *network.costCurve(options);
            QCOMPARE(std::ssize(curve), network.normalDuration() - network.shortestDuration() + 1);
            for (const auto& [deadline, cost] : curve) {
                const TaskSchedule schedule = *network.schedule(deadline, options);
                FOR_SEED(seed, QCOMPARE_EQ(cost, costByEnumeration(tasks, deadline)));
                FOR_SEED(seed, QCOMPARE_EQ(schedule.cost, cost));
                FOR_SEED(seed, QVERIFY(keepsTo(tasks, schedule, deadline)));
            }
            QVERIFY(std::isinf(costByEnumeration(tasks, network.shortestDuration() - 1)));
            QVERIFY(!network.schedule(network.shortestDuration() - 1));
        }
    }

    void aLongCurveIsGivenByItsCorners() {
        const TaskNetwork network({{"a", 0, 1'000'000, 1}, {"b", 0, 777, 5, {"a"}}});
        const auto curve = *network.costCurve();
        QCOMPARE_LT(curve.size(), 50);
        QCOMPARE_EQ(std::ranges::count(curve, CurvePoint{777, 1'000'000}), 1);
    }
};

QTEST_APPLESS_MAIN(ReductionsTest)
#include "reductions_test.moc"
