#pragma once

#include "core/closure/digraph.h"
#include "core/solver/site_box.h"
#include "core/support/large_array.h"

#include <vector>

namespace pitwright {

/// The few arcs that are no step of a list, by one of their ends: those to charges, and the lines
/// that a pit was found to break.
class StoredArcs {
public:
    struct OfVertex {
        Site site = 0;
        std::uint32_t cursor = 0; ///< For the search that the vertex takes part in.
        std::vector<Site> others;
    };

    explicit StoredArcs(std::size_t vertexCount) : vertexCount_(vertexCount) {}

    /// Null if it has none.
    OfVertex* find(Vertex vertex) {
        return lists_.empty() || numbers_[vertex] == 0 ? nullptr : &lists_[numbers_[vertex] - 1];
    }

    std::vector<Site>& othersOf(Vertex vertex, Site site) {
        if (lists_.empty()) {
            numbers_ = LargeArray<std::uint32_t>(vertexCount_);
        }
        if (numbers_[vertex] == 0) {
            lists_.push_back({site});
            numbers_[vertex] = static_cast<std::uint32_t>(lists_.size());
        }
        return lists_[numbers_[vertex] - 1].others;
    }

    const std::vector<OfVertex>& all() const { return lists_; }

private:
    std::size_t vertexCount_;
    LargeArray<std::uint32_t> numbers_; ///< By vertex: its place in lists_, from 1.
    std::vector<OfVertex> lists_;
};

} // namespace pitwright
