#include "app/arguments/pit_arguments.h"
#include "app/cli/command.h"
#include "core/io/problems/problem_reader.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

struct SolveRequest {
    std::filesystem::path input;
    SelectionOptions options;
    Extreme extreme = Extreme::smallest;
    bool maximize = false;
    bool traces = false;
};

/// Solves each kind of problem, and fills in its report. False if cancelled.
class ProblemSolver {
public:
    ProblemSolver(SolveRequest request, Report& report, const Progress& progress)
        : request_(std::move(request)), report_(report), progress_(progress) {
        if (request_.traces) {
            report.json["trace"] = Json::array();
            request_.options.trace = [this](const SelectionStep& step) { trace(step); };
            // The simplex has no closures to show.
            if (request_.options.method == SelectionMethod::automatic) {
                request_.options.method = SelectionMethod::ascent;
            }
        }
    }

    bool operator()(const MixedGraph& graph) {
        const auto closure =
            maximumClosure(graph, {request_.options.closure, request_.extreme}, progress_);
        if (closure) {
            const std::vector<Amount> x(closure->chosen.begin(), closure->chosen.end());
            if (request_.traces) {
                SelectionStep only{{}, 1, x};
                for (Vertex vertex = 0; vertex < x.size(); ++vertex) {
                    if (x[vertex] > 0) {
                        only.closure.push_back(vertex);
                    }
                }
                trace(only);
            }
            answer(closure->value, "x", x, closure->phases, closure->verdict);
        }
        return closure.has_value();
    }

    bool operator()(const SelectionProblem& problem) {
        const auto best = solveSelection(problem, request_.options, progress_);
        if (best && best->conflict) {
            const Conflict& conflict = *best->conflict;
            report_.fail("infeasible: " + conflict.describe(problem));
            Json& cycle = report_.json["cycle"] = Json::array();
            for (const std::size_t arc : conflict.arcs) {
                cycle.push_back(problem.arcs[arc].tail);
            }
            if (conflict.throughBounds) {
                cycle.push_back(conflict.to);
            }
            report_.json["through_bounds"] = conflict.throughBounds;
        } else if (best) {
            answer(best->value, "x", best->x, best->iterations, best->verdict);
        }
        return best.has_value();
    }

    bool operator()(const FlowProblem& problem) {
        return answer(minCostFlow(problem, request_.options, progress_));
    }

    bool operator()(const MaxFlowProblem& problem) {
        auto solution = minCostFlow(problem.circulation, request_.options, progress_);
        if (solution && solution->failure.empty()) {
            solution->cost = solution->flow.back();
            solution->flow.pop_back();
        }
        return answer(solution);
    }

    bool operator()(const MatchingProblem& problem) {
        return answer(heaviestBMatching(problem, request_.options, progress_));
    }

    bool operator()(const AssignmentProblem& problem) {
        return request_.maximize ? (*this)(problem.matching)
                                 : answer(lightestPerfectBMatching(problem.matching,
                                                                   request_.options, progress_));
    }

private:
    void trace(const SelectionStep& step) {
        std::vector<Vertex> closure = step.closure;
        const bool raisesAnchor = std::erase(closure, step.x.size()) > 0;
        Json& steps = report_.json["trace"];
        steps.push_back(
            {{"closure", closure}, {"anchor", raisesAnchor}, {"step", step.step}, {"x", step.x}});
        report_.line(fmt::format("Iteration {}", steps.size()),
                     fmt::format("closure {{{}}}{}, step {}, x = ({})", fmt::join(closure, ", "),
                                 raisesAnchor ? " and the anchor" : "", step.step,
                                 fmt::join(step.x, ", ")));
    }

    bool answer(const std::optional<FlowSolution>& solution) {
        if (solution && !solution->failure.empty()) {
            report_.fail(solution->failure);
        } else if (solution) {
            answer(solution->cost, "flow", solution->flow, solution->iterations, solution->verdict);
        }
        return solution.has_value();
    }

    void answer(Amount value, const std::string& name, const std::vector<Amount>& numbers,
                std::size_t iterations, const Verdict& verdict) {
        report_.json.update({{"value", value},
                             {name, numbers},
                             {"iterations", iterations},
                             {"proven_optimal", verdict.proven()}});
        report_.line("Value", fmt::format("{}, {}", value,
                                          verdict.proven() ? "proven optimal" : "NOT PROVEN"));
        report_.line(name, fmt::format("({})", fmt::join(numbers, ", ")));
        report_.line("Iterations", std::to_string(iterations));
        if (!verdict.proven()) {
            report_.fail("the answer failed its check, because " + verdict.flaw, badInputOrOutput);
        }
    }

    SolveRequest request_;
    Report& report_;
    const Progress& progress_;
};

std::optional<Report> run(const SolveRequest& request, const Progress& progress) {
    const GraphProblem problem = readGraphProblem(request.input);
    if (request.maximize && std::holds_alternative<FlowProblem>(problem)) {
        throw Error::badSetting("--maximize is for assignment problems");
    }
    if (request.extreme == Extreme::largest && !std::holds_alternative<MixedGraph>(problem)) {
        throw Error::badSetting("--largest is for closure problems");
    }
    Report report;
    try {
        ProblemSolver solver(request, report, progress);
        return std::visit(solver, problem) ? std::optional(report) : std::nullopt;
    } catch (const Error& error) {
        throw Error(error.kind(), {request.input}, error.what());
    }
}

Command::Run declareSolve(const Arguments& arguments) {
    const auto request = std::make_shared<SolveRequest>();
    arguments.option(
        "FILE", "FILE", "DIMACS max, min or asn; or a closure, selection or b-matching in JSON",
        [=](const std::string& text) { request->input = text; }, Arguments::Need::required);
    declareSelectionMethods(arguments, request->options);
    arguments.flag("--maximize", "The heaviest assignment, which need not match every node",
                   [=] { request->maximize = true; });
    arguments.flag("--largest", "The largest optimal closure, in place of the smallest",
                   [=] { request->extreme = Extreme::largest; });
    arguments.flag("--trace", "Show each iteration's closure and step (auto becomes ascent)",
                   [=] { request->traces = true; });
    return [=](const Progress& progress) { return run(*request, progress); };
}

} // namespace

Command solveCommand() {
    return {"solve", "Solve a closure, selection, flow or matching problem",
            "pitwright-cli solve docs/examples/selection.json --selection scaling --trace",
            declareSolve};
}

} // namespace pitwright
