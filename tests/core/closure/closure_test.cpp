#include "core/closure/b_matching.h"
#include "core/closure/closure_checker.h"
#include "core/closure/mixed_graph.h"
#include "core/closure/pseudoflow.h"
#include "tests/support/checks.h"
#include "tests/support/random_problems.h"
#include "tests/support/reference_closure.h"

using namespace pitwright;

class ClosureTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void agreesWithAnIndependentMaximumFlow() {
        for (int seed = 0; seed < 4000; ++seed) {
            Random random(seed);
            const RandomDigraph problem(random, seed % 20 == 0 ? 400 : 25);
            const Digraph graph = problem.graph();
            for (const Extreme extreme : {Extreme::smallest, Extreme::largest}) {
                const auto expected = referenceClosure(problem.arcs, problem.values, extreme);
                for (int method = 0; method < 5; ++method) {
                    // Any flow at all is a valid start.
                    std::vector<Amount> start(seed % 2 * graph.arcCount());
                    std::ranges::generate(start, [&] { return random.integer(0, 3); });
                    const Closure found =
                        *maximumClosure(graph, problem.values,
                                        {static_cast<ClosureMethod>(method), extreme, start});
                    FOR_SEED(seed, QCOMPARE_EQ(found.value, expected.value));
                    FOR_SEED(seed, QCOMPARE_EQ(found.chosen, expected.chosen));
                    FOR_SEED(seed,
                             QVERIFY(checkClosure(graph, problem.values, found, extreme).proven()));
                }
            }
        }
    }

    void anEdgeIsAnArcEachWay() {
        for (int seed = 0; seed < 2000; ++seed) {
            Random random(seed);
            RandomDigraph problem(random, 20);
            const auto firstArc = problem.arcs.begin() + std::ssize(problem.arcs) / 4;
            const MixedGraph graph{
                problem.values, {firstArc, problem.arcs.end()}, {problem.arcs.begin(), firstArc}};
            for (const Arc& edge : graph.edges) {
                problem.arcs.push_back({edge.head, edge.tail});
            }
            const Extreme extreme = seed % 2 == 0 ? Extreme::smallest : Extreme::largest;
            const MixedClosure found =
                *maximumClosure(graph, {static_cast<ClosureMethod>(seed % 5), extreme});
            FOR_SEED(seed, QCOMPARE(found.verdict.flaw, ""));
            FOR_SEED(seed,
                     QCOMPARE_EQ(found.chosen,
                                 referenceClosure(problem.arcs, problem.values, extreme).chosen));
        }
    }

    void matchesTheThesisExample() {
        const Digraph graph(
            6, std::vector<Arc>{{0, 2}, {0, 4}, {0, 5}, {1, 2}, {1, 4}, {1, 5}, {3, 4}, {3, 5}});
        for (const auto algorithm : {maximumBMatching, scaledBMatching}) {
            ResidualNetwork matching(graph, std::vector<Amount>{4, 3, -9, 4, -2, -1}, {});
            algorithm(matching, {});
            QCOMPARE(matching.flow, (std::vector<Amount>{4, 0, 0, 3, 0, 0, 2, 1}));
        }
    }

    void aBestFlowIsKept() {
        for (int seed = 0; seed < 400; ++seed) {
            Random random(seed);
            const RandomDigraph problem(random, 40);
            const ClosureMethod method =
                std::array{ClosureMethod::picard, ClosureMethod::bipartiteFlow,
                           ClosureMethod::bMatching}[seed % 3];
            // Only where flow cannot pass through a vertex is there one way to split it into paths.
            std::vector<Arc> arcs = problem.arcs;
            std::erase_if(arcs, [&](Arc arc) {
                return problem.values[arc.tail] <= 0 || problem.values[arc.head] >= 0;
            });
            const Digraph graph(problem.values.size(), arcs);
            const Closure first = *maximumClosure(graph, problem.values, {method});
            FOR_SEED(seed, QCOMPARE_EQ(maximumClosure(graph, problem.values,
                                                      {method, Extreme::smallest, first.flow})
                                           ->phases,
                                       1));
        }
    }

    void checkerRejectsOneVertexMoreOrLess() {
        for (int seed = 0; seed < 400; ++seed) {
            Random random(seed);
            const RandomDigraph problem(random, 20);
            const Digraph graph = problem.graph();
            const Extreme extreme = seed % 2 == 0 ? Extreme::smallest : Extreme::largest;
            const Closure right = *pseudoflow(graph, problem.values, extreme);
            for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
                Closure wrong = right;
                wrong.chosen[vertex].flip();
                wrong.value += (wrong.chosen[vertex] ? 1 : -1) * problem.values[vertex];
                FOR_SEED(seed,
                         QVERIFY(!checkClosure(graph, problem.values, wrong, extreme).proven()));
            }
        }
    }

    void checkerRejectsAFalseCertificate() {
        const Digraph graph(2, std::vector<Arc>{{1, 0}});
        const std::vector<Amount> values{-4, 9};
        const auto flaw = [&](const Closure& closure) {
            return checkClosure(graph, values, closure, Extreme::smallest).flaw;
        };
        QCOMPARE(flaw({{true, true}, 5, {4}}), "");
        VERIFY_HAS(flaw({{true, true}, 6, {4}}), "not worth");
        VERIFY_HAS(flaw({{true, true}, 5, {3}}), "room for a better");
        VERIFY_HAS(flaw({{true, true}, 5, {-1}}), "negative");
        VERIFY_HAS(flaw({{false, true}, 9, {0}}), "without vertex 0");
        VERIFY_HAS(flaw({{true}, 5, {4}}), "size");
    }

    void isExactAtTheLimitOfAmounts() {
        const Digraph graph(4, std::vector<Arc>{{0, 1}, {2, 3}});
        const std::vector<Amount> values{amountLimit - 1, 2 - amountLimit, 1, -amountLimit};
        const Closure found = *pseudoflow(graph, values);
        QCOMPARE(found.value, 1);
        QVERIFY(checkClosure(graph, values, found, Extreme::smallest).proven());
    }

    void refusesWhatItCannotHold() {
        const Digraph graph(2, {});
        VERIFY_REFUSES(pseudoflow(graph, std::vector<Amount>{amountLimit, 1}), "overflow");
        VERIFY_REFUSES(pseudoflow(graph, std::vector<Amount>{1}), "1 values for 2 vertices");
        VERIFY_REFUSES(Digraph(2, std::vector<Arc>{{0, 2}}), "[0, 2] is out of range");
    }

    void followsAChainTooLongForRecursion() {
        constexpr Vertex length = 300'000;
        std::vector<Arc> arcs;
        for (Vertex vertex = 1; vertex < length; ++vertex) {
            arcs.push_back({vertex - 1, vertex});
        }
        std::vector<Amount> values(length, 1);
        values.back() = 7 - Amount{length};
        QCOMPARE(pseudoflow({length, arcs}, values)->value, 6);
        std::fill(values.begin() + 1, values.end() - 1, 0);
        values.front() = length;
        QCOMPARE(maximumClosure({length, arcs}, values, {ClosureMethod::picard})->value, 7);
    }

    void cancelledIsEmpty() {
        Progress progress;
        progress.cancel();
        QVERIFY(!pseudoflow(Digraph(1, {}), std::vector<Amount>{1}, Extreme::smallest, progress));
    }
};

QTEST_APPLESS_MAIN(ClosureTest)
#include "closure_test.moc"
