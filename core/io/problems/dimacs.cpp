#include "core/io/problems/dimacs.h"

#include "core/io/files/line_reader.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <map>

namespace pitwright {
namespace {

class DimacsReader {
public:
    explicit DimacsReader(const std::filesystem::path& file) : reader_(file) {}

    GraphProblem read() {
        while (reader_.nextWords(" \t")) {
            const std::string letter = lowerCase(reader_.words().front());
            if (letter == "p" && kind_.empty()) {
                readHeading();
            } else if (letter == "n" && !kind_.empty()) {
                readNode();
            } else if (letter == "a" && !kind_.empty()) {
                readArc();
            } else if (letter.front() != 'c') {
                refuseLine(kind_.empty() ? "p max|min|asn NODES ARCS" : "a line of c, n or a");
            }
        }
        if (kind_.empty()) {
            throw Error({reader_.input().file()}, "is neither JSON nor DIMACS: it has no p line");
        }
        if (std::ssize(flow_.arcs) != arcCount_) {
            throw Error(reader_.here(), fmt::format("the file has {}, but its p line says {}",
                                                    counted(flow_.arcs.size(), "arc"), arcCount_));
        }
        flow_.supplies.resize(nodeCount_);
        if (kind_ == "max") {
            return maxFlow();
        }
        for (const auto& [node, supply] : marks_) {
            flow_.supplies[node] = supply;
        }
        return kind_ == "min" ? GraphProblem(flow_) : assignment();
    }

private:
    [[noreturn]] void refuseLine(const std::string& form) const {
        throw Error(reader_.here(trimmed(reader_.line())), "was found in place of " + form);
    }

    void expect(const std::string& form) const {
        if (reader_.words().size() != split(form, ' ').size()) {
            refuseLine(form);
        }
    }

    Amount amount(std::size_t word, const char* what, Amount low = -SelectionProblem::largest,
                  Amount high = SelectionProblem::largest) const {
        return reader_.integer(reader_.words()[word], what, low, high);
    }

    Vertex node(std::size_t word) const {
        return static_cast<Vertex>(amount(word, "a node", 1, nodeCount_) - 1);
    }

    void readHeading() {
        const std::string form = "p max|min|asn NODES ARCS";
        expect(form);
        kind_ = lowerCase(reader_.words()[1]);
        if (kind_ != "max" && kind_ != "min" && kind_ != "asn") {
            refuseLine(form);
        }
        nodeCount_ = amount(2, "a count of nodes", 1, 50'000'000);
        arcCount_ = amount(3, "a count of arcs", 0, 500'000'000);
    }

    void readNode() {
        expect(kind_ == "asn" ? "n NODE" : kind_ == "max" ? "n NODE s|t" : "n NODE SUPPLY");
        const std::string role = lowerCase(reader_.words().back());
        if (kind_ == "max" && role != "s" && role != "t") {
            refuseLine("n NODE s|t");
        }
        const Amount mark = kind_ == "min" ? amount(2, "a supply") : role == "t" ? -1 : 1;
        if (!marks_.emplace(node(1), mark).second) {
            throw Error(reader_.here(), fmt::format("node {} is described twice", node(1) + 1));
        }
    }

    void readArc() {
        expect(kind_ == "min"   ? "a FROM TO LOWER CAPACITY COST"
               : kind_ == "max" ? "a FROM TO CAPACITY"
                                : "a FROM TO COST");
        FlowArc arc{node(1), node(2)};
        if (kind_ == "max") {
            arc.capacity = amount(3, "a capacity", 0);
        } else {
            arc.cost = amount(reader_.words().size() - 1, "a cost");
        }
        if (kind_ == "min") {
            arc.lower = amount(3, "a lower bound");
            const Amount capacity = amount(4, "a capacity");
            arc.capacity = capacity < 0 && arc.lower == 0 ? std::nullopt : std::optional(capacity);
        }
        if (kind_ == "asn" && (!marks_.contains(arc.tail) || marks_.contains(arc.head))) {
            throw Error(reader_.here(), "an arc must lead from a node that has an n line above, to "
                                        "one that has none");
        }
        flow_.arcs.push_back(arc);
    }

    GraphProblem maxFlow() {
        if (marks_.size() != 2 || marks_.begin()->second == marks_.rbegin()->second) {
            throw Error({reader_.input().file()}, "it needs one source and one sink: n NODE s|t");
        }
        FlowArc back{.cost = -1};
        for (const auto& [end, mark] : marks_) {
            if (mark > 0) {
                back.head = end;
            } else {
                back.tail = end;
            }
        }
        flow_.arcs.push_back(back);
        return MaxFlowProblem{flow_};
    }

    GraphProblem assignment() const {
        MatchingProblem problem;
        std::vector<Vertex> numberOnSide;
        for (const Amount mark : flow_.supplies) {
            auto& side = mark > 0 ? problem.leftCapacities : problem.rightCapacities;
            numberOnSide.push_back(static_cast<Vertex>(side.size()));
            side.push_back(1);
        }
        for (const FlowArc& arc : flow_.arcs) {
            if (marks_.contains(arc.head)) {
                throw Error({reader_.input().file()}, "the n lines must come before the arcs");
            }
            problem.edges.push_back({numberOnSide[arc.tail], numberOnSide[arc.head], arc.cost});
        }
        return AssignmentProblem{problem};
    }

    LineReader reader_;
    std::string kind_;
    Amount nodeCount_ = 0;
    Amount arcCount_ = 0;
    std::map<Vertex, Amount> marks_; ///< A supply; or 1 for a source or left node, -1 for a sink.
    FlowProblem flow_;
};

} // namespace

GraphProblem readDimacs(const std::filesystem::path& file) {
    return DimacsReader(file).read();
}

} // namespace pitwright
