#include "core/selection/dual_methods.h"
#include "core/selection/selection_checker.h"
#include "tests/support/checks.h"
#include "tests/support/linear_program.h"
#include "tests/support/random_problems.h"
#include "tests/support/selection_methods.h"

using namespace pitwright;

namespace {

/// The thesis's example, in 4.3.2, 4.5.2 and 4.6.3.
const SelectionProblem worked{{-4, -3, 9, -4, 6},
                              {0, 0, 0, 0, 0},
                              {4, 4, 6, 3, 5},
                              {{2, 0, 1}, {3, 0, 2}, {2, 1, 3}, {3, 1, 2}, {4, 2, 4}, {4, 3, 1}}};

SelectionProblem randomSelection(Random& random, int mostVertices) {
    const RandomDigraph graph(random, mostVertices);
    const Amount size = random.chance(0.5) ? 4 : 300;
    const Amount leastLimit = random.chance(0.5) ? -size / 3 : 0;
    SelectionProblem problem{graph.values};
    for (std::size_t vertex = 0; vertex < graph.values.size(); ++vertex) {
        problem.lower.push_back(random.integer(-size, size / 4));
        problem.upper.push_back(random.chance(0.03) ? problem.lower.back() - random.integer(0, 1)
                                                    : random.integer(size / 4, size));
    }
    for (const Arc& arc : graph.arcs) {
        problem.arcs.push_back({arc.tail, arc.head, random.integer(leastLimit, size / 2)});
    }
    return problem;
}

std::optional<double> bestByGlpk(const SelectionProblem& problem) {
    LinearProgram program;
    for (std::size_t vertex = 0; vertex < problem.values.size(); ++vertex) {
        program.addVariable(double(problem.values[vertex]), double(problem.lower[vertex]),
                            double(problem.upper[vertex]));
    }
    for (const auto& [tail, head, limit] : problem.arcs) {
        program.addRow({{tail, 1}, {head, -1}}, -HUGE_VAL, double(limit));
    }
    return program.maximum();
}

bool isFeasibleAndWorth(const SelectionProblem& problem, const std::vector<Amount>& x,
                        double best) {
    Amount value = 0;
    for (std::size_t vertex = 0; vertex < x.size(); ++vertex) {
        value += problem.values[vertex] * x[vertex];
        if (x[vertex] < problem.lower[vertex] || x[vertex] > problem.upper[vertex]) {
            return false;
        }
    }
    return value == std::llround(best) && std::ranges::all_of(problem.arcs, [&](const auto& arc) {
               return x[arc.tail] - x[arc.head] <= arc.limit;
           });
}

bool isANegativeCycle(const SelectionProblem& problem, const Conflict& conflict) {
    Vertex at = conflict.from;
    Amount total = conflict.throughBounds ? problem.upper[conflict.to] - problem.lower[at] : 0;
    for (const std::size_t arc : conflict.arcs) {
        if (problem.arcs[arc].tail != std::exchange(at, problem.arcs[arc].head)) {
            return false;
        }
        total += problem.arcs[arc].limit;
    }
    return total < 0 && at == (conflict.throughBounds ? conflict.to : conflict.from);
}

} // namespace

class SelectionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyMethodSolvesTheWorkedExample() {
        for (const SelectionOptions& options : everySelectionMethod()) {
            const Selection best = *solveSelection(worked, options);
            QCOMPARE(best.x, (std::vector<Amount>{4, 2, 5, 3, 4}));
            QCOMPARE(best.value, 35);
        }
    }

    void takesTheStepsOfTheThesis() {
        for (SelectionOptions options : everySelectionMethod()) {
            std::vector<Amount> steps;
            options.trace = [&](const SelectionStep& step) { steps.push_back(step.step); };
            const std::size_t iterations = solveSelection(worked, options)->iterations;
            if (options.method == SelectionMethod::scaling) {
                QCOMPARE(steps, (std::vector<Amount>{4, 0, 2, 0, 1, 1, 0}));
                QCOMPARE(iterations, 7);
            } else if (options.method == SelectionMethod::ascent ||
                       options.method == SelectionMethod::bipartite) {
                QCOMPARE(steps, (std::vector<Amount>{1, 2, 1, 1, 0}));
                QCOMPARE(iterations, 5);
            }
        }
    }

    void aVertexOfValueZeroIsNotLeftFree() {
        for (const SelectionOptions& options : everySelectionMethod()) {
            const Selection best = *solveSelection({{3, 0}, {0, 0}, {3, 4}, {{0, 1, 1}}}, options);
            QCOMPARE_EQ(best.value, 9);
            QCOMPARE_GE(best.x[1], 2);
        }
    }

    void everyMethodAgreesWithGlpk() {
        int infeasible = 0;
        for (int seed = 0; seed < 4000; ++seed) {
            Random random(seed);
            const SelectionProblem problem = randomSelection(random, seed % 50 == 0 ? 60 : 10);
            const auto expected = bestByGlpk(problem);
            infeasible += expected ? 0 : 1;
            for (const SelectionOptions& options : everySelectionMethod()) {
                const Selection best = *solveSelection(problem, options);
                FOR_SEED(seed, QCOMPARE_NE(best.conflict.has_value(), expected.has_value()));
                FOR_SEED(seed, QVERIFY(expected ? isFeasibleAndWorth(problem, best.x, *expected) &&
                                                      best.value == std::llround(*expected) &&
                                                      best.verdict.proven()
                                                : isANegativeCycle(problem, *best.conflict)));
            }
        }
        QCOMPARE_GT(infeasible, 500);
        QCOMPARE_LT(infeasible, 2000);
    }

    void theCheckerRejectsAnyOtherPoint() {
        for (std::size_t vertex = 0; vertex < 5; ++vertex) {
            for (const int change : {-1, 1}) {
                std::vector<Amount> x{4, 2, 5, 3, 4};
                x[vertex] += change;
                QVERIFY(!checkSelection(worked, x).proven());
            }
        }
    }

    void vastBoundsCostNothing() {
        constexpr Amount vast = SelectionProblem::largest;
        SelectionProblem problem{{2, -1, -1}, {-vast, -vast, 0}, {vast, vast, vast}};
        problem.arcs = {{0, 1, vast / 2}, {1, 2, 3}};
        for (const SelectionOptions& options : everySelectionMethod()) {
            QCOMPARE(solveSelection(problem, options)->value, vast + 3);
        }
        problem.arcs = {{0, 1, -1}, {1, 0, 0}};
        VERIFY_HAS(solveSelection(problem)->conflict->describe(problem), "x[0] - x[1] <= -1");
    }

    void theSimplexStopsAtItsCap() {
        const AnchoredProblem problem(worked, worked.lower);
        QVERIFY(!riseByFlow(problem, 1, {}));
        QVERIFY(riseByFlow(problem, 100, {}));
    }

    void refusesWhatItCannotHold() {
        VERIFY_REFUSES(solveSelection({{1 << 30}, {0}, {Amount{1} << 40}}), "value would overflow");
        VERIFY_REFUSES(solveSelection({{1}, {INT64_MIN}, {0}}), "would overflow");
        VERIFY_REFUSES(solveSelection({{1}, {0}, {1}, {{0, 1, 0}}}), "[0, 1] is out of range");
        VERIFY_REFUSES(solveSelection({{1}, {0}, {}}), "0 upper bounds");
    }

    void cancelledIsEmpty() {
        Progress progress;
        progress.cancel();
        for (const SelectionOptions& options : everySelectionMethod()) {
            QVERIFY(!solveSelection(worked, options, progress));
        }
    }
};

QTEST_APPLESS_MAIN(SelectionTest)
#include "selection_test.moc"
