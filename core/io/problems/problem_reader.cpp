#include "core/io/problems/problem_reader.h"

#include "core/io/files/json_input.h"
#include "core/io/files/line_reader.h"
#include "core/io/problems/dimacs.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

std::vector<Amount> amountsIn(const std::vector<JsonInput>& items, Amount low = -INT64_MAX) {
    std::vector<Amount> amounts;
    amounts.reserve(items.size());
    for (const JsonInput& item : items) {
        amounts.push_back(item.integer(low));
    }
    return amounts;
}

/// Each is [i, j], with a third number if `usualNumber` gives its default.
template <class Link>
std::vector<Link> linksIn(const std::optional<JsonInput>& list, std::size_t tails,
                          std::size_t heads, std::optional<Amount> usualNumber = {}) {
    std::vector<Link> links;
    for (const JsonInput& item : list ? list->items() : std::vector<JsonInput>{}) {
        const auto parts = item.items(2, usualNumber ? 3 : 2);
        const auto tail = static_cast<Vertex>(parts[0].integer(0, static_cast<Amount>(tails) - 1));
        const auto head = static_cast<Vertex>(parts[1].integer(0, static_cast<Amount>(heads) - 1));
        if constexpr (std::is_same_v<Link, Arc>) {
            links.push_back({tail, head});
        } else {
            links.push_back({tail, head, parts.size() == 3 ? parts[2].integer() : *usualNumber});
        }
    }
    return links;
}

GraphProblem problemIn(const JsonInput& root) {
    const std::string kind = root["problem"].text();
    if (kind == "b-matching") {
        root.allowOnly({"problem", "left", "right", "edges"});
        MatchingProblem problem;
        problem.leftCapacities = amountsIn(root["left"].items(), 0);
        problem.rightCapacities = amountsIn(root["right"].items(), 0);
        problem.edges = linksIn<WeightedEdge>(root["edges"], problem.leftCapacities.size(),
                                              problem.rightCapacities.size(), 1);
        return problem;
    }
    if (kind != "closure" && kind != "selection") {
        root["problem"].refuse(inQuotes(kind) + " is not closure, selection or b-matching");
    }
    root.allowOnly(
        kind == "closure"
            ? std::vector<std::string>{"problem", "values", "arcs", "edges"}
            : std::vector<std::string>{"problem", "values", "lower", "upper", "arcs", "edges"});
    const std::vector<Amount> values = amountsIn(root["values"].items());
    const std::size_t count = values.size();
    const auto edges = linksIn<Arc>(root.find("edges"), count, count);
    if (kind == "closure") {
        const auto arcs = linksIn<Arc>(root["arcs"], count, count);
        return MixedGraph{values, arcs, edges};
    }
    SelectionProblem problem{values, std::vector<Amount>(count)};
    if (const auto lower = root.find("lower")) {
        problem.lower = amountsIn(lower->items(count, count));
    }
    problem.upper = amountsIn(root["upper"].items(count, count));
    problem.arcs = linksIn<DifferenceArc>(root["arcs"], count, count, 0);
    for (const auto& [one, other] : edges) {
        problem.arcs.insert(problem.arcs.end(), {{one, other, 0}, {other, one, 0}});
    }
    return problem;
}

} // namespace

GraphProblem readGraphProblem(const std::filesystem::path& file) {
    LineReader reader(file);
    if (reader.nextWords(" \t") && reader.words().front().find_first_of("{[") == 0) {
        return problemIn(JsonInput::read(file));
    }
    return readDimacs(file);
}

} // namespace pitwright
