// Regenerates tables 1 to 19 of the thesis.
//
//     thesis_benchmark [SCALE [PROBLEMS [SECONDS]]]
//
// SCALE multiplies the vertices and arcs, PROBLEMS are solved for each row (20), and a method is
// given up for a table once one problem takes it longer than SECONDS (10).

#include "core/closure/b_matching.h"
#include "core/support/stopwatch.h"
#include "tests/benchmarks/thesis_problems.h"

#include <fmt/format.h>

#include <future>
#include <numeric>

using namespace pitwright;

namespace {

struct Measure {
    Amount value = 0;
    std::size_t iterations = 0;
};

struct Method {
    std::string name;
    std::function<std::optional<Measure>(const SelectionProblem&, const Progress&)> solve;
};

Digraph digraphOf(const SelectionProblem& problem) {
    std::vector<Arc> arcs;
    arcs.reserve(problem.arcs.size());
    for (const DifferenceArc& arc : problem.arcs) {
        arcs.push_back({arc.tail, arc.head});
    }
    return {problem.values.size(), arcs};
}

Method matchingBy(const char* name, decltype(&maximumBMatching) algorithm) {
    return {name, [=](const SelectionProblem& problem, const Progress& progress) {
                ResidualNetwork matching(digraphOf(problem), problem.values, {});
                const auto phases = algorithm(matching, progress);
                const Amount size =
                    std::accumulate(matching.flow.begin(), matching.flow.end(), Amount{0});
                return phases ? std::optional(Measure{size, std::size_t(*phases)}) : std::nullopt;
            }};
}

Method closureBy(const char* name, ClosureMethod method) {
    return {name, [=](const SelectionProblem& problem, const Progress& progress) {
                const auto best =
                    maximumClosure(digraphOf(problem), problem.values, {method}, progress);
                return best ? std::optional(Measure{best->value, std::size_t(best->phases)})
                            : std::nullopt;
            }};
}

Method selectionBy(const char* name, SelectionMethod method) {
    return {
        name, [=](const SelectionProblem& problem, const Progress& progress) {
            const auto best = solveSelection(problem, {method, ClosureMethod::bMatching}, progress);
            return best ? std::optional(
                              Measure{best->value, std::max(best->phases, best->iterations)})
                        : std::nullopt;
        }};
}

/// Rows that vary the arcs, the values, the split, the bounds or the limits.
std::vector<ProblemShape> rowsVarying(int what) {
    const std::array<std::vector<int>, 5> settings{{{200, 500, 1000, 1500, 2000},
                                                    {10, 100, 200, 400, 800, 1000, 1500, 2000},
                                                    {10, 20, 30, 40, 50},
                                                    {10, 100, 200, 300},
                                                    {10, 100, 200, 300}}};
    std::vector<ProblemShape> rows;
    for (const int n : settings[what]) {
        const std::array<ProblemShape, 5> shapes{{{.arcs = n},
                                                  {.value = n},
                                                  {.positive = n, .negative = 100 - n},
                                                  {.bound = n, .limit = std::min(n, 100)},
                                                  {.bound = 300, .limit = n}}};
        rows.push_back(shapes[what]);
    }
    return rows;
}

struct Experiment {
    int scale = 1;
    int problems = 20;
    std::chrono::seconds patience{10};

    /// Mean iterations and milliseconds. Empties `method` if it is too slow or too large.
    std::string cellsFor(Method& method, const ProblemShape& shape,
                         std::vector<Amount>& values) const {
        double iterations = 0;
        double seconds = 0;
        for (int seed = 0; seed < problems && method.solve; ++seed) {
            const SelectionProblem problem = problemOfShape(shape, seed);
            Progress progress;
            auto running = std::async(std::launch::async, [&] {
                const Stopwatch stopwatch;
                const auto measure = method.solve(problem, progress);
                seconds += stopwatch.seconds();
                return measure;
            });
            if (running.wait_for(patience) != std::future_status::ready) {
                progress.cancel();
            }
            const auto measure = running.get();
            if (!measure) {
                method.solve = nullptr;
                break;
            }
            iterations += static_cast<double>(measure->iterations);
            if (std::ssize(values) == seed) {
                values.push_back(measure->value);
            } else if (values[seed] != measure->value) {
                throw std::logic_error(method.name + " disagrees with the method before it");
            }
        }
        return method.solve ? fmt::format(" {:.1f} | {:.3f} |", iterations / problems,
                                          seconds * 1000 / problems)
                            : " | too slow |";
    }

    void printTable(int number, int varied, bool bipartite, std::vector<Method> methods) const {
        std::string heading = "| V+ | V- | Arcs | B | U | C |";
        std::string rule = "|--:|--:|--:|--:|--:|--:|";
        for (const Method& method : methods) {
            heading += fmt::format(" {0} iterations | {0} ms |", method.name);
            rule += "--:|--:|";
        }
        fmt::print("\nTable {}{}\n\n{}\n{}\n", number, bipartite ? ", bipartite" : "", heading,
                   rule);
        for (const ProblemShape& row : rowsVarying(varied)) {
            const ProblemShape shape{row.positive * scale,
                                     row.negative * scale,
                                     row.arcs * scale,
                                     row.value,
                                     row.bound,
                                     row.limit,
                                     bipartite};
            fmt::print("| {} | {} | {} | {} | {} | {} |", shape.positive, shape.negative,
                       shape.arcs, shape.value, shape.bound, shape.limit);
            std::vector<Amount> values;
            for (Method& method : methods) {
                fmt::print("{}", cellsFor(method, shape, values));
            }
            fmt::print("\n");
            std::fflush(stdout);
        }
    }
};

} // namespace

int main(int argc, char** argv) try {
    const auto argument = [&](int index, int usual) {
        return index < argc ? std::stoi(argv[index]) : usual;
    };
    const Experiment experiment{argument(1, 1), argument(2, 20),
                                std::chrono::seconds(argument(3, 10))};
    for (int table = 1; table <= 3; ++table) {
        experiment.printTable(
            table, table - 1, true,
            {matchingBy("A", maximumBMatching), matchingBy("B", scaledBMatching)});
    }
    for (int table = 4; table <= 9; ++table) {
        experiment.printTable(table, (table - 4) % 3, table >= 7,
                              {closureBy("II-A", ClosureMethod::bMatching),
                               closureBy("Picard", ClosureMethod::picard),
                               closureBy("Pseudoflow", ClosureMethod::pseudoflow)});
    }
    for (int table = 10; table <= 19; ++table) {
        experiment.printTable(table, (table - 10) % 5, table >= 15,
                              {selectionBy("I", SelectionMethod::ascent),
                               selectionBy("II", SelectionMethod::bipartite),
                               selectionBy("III", SelectionMethod::scaling),
                               selectionBy("auto", SelectionMethod::automatic)});
    }
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
