#include "core/solver/flow_search.h"

#include "core/solver/cell_network.h"
#include "core/support/wide_integer.h"

namespace pitwright {
namespace {

/// A flow is at most the gains and the deficits together, and the gains are at most half the limit.
constexpr Amount mostDeficits = amountLimit + amountLimit / 4;

template <class Label, Direction direction>
class PartSearch {
public:
    PartSearch(PitForest& forest, const ForestPart& part, const Progress& progress)
        : forest_(forest), network_(forest) {
        const ActiveRegion::Box& bounds = forest.region().box();
        const int endRow = std::min(part.endRow, bounds.high.y);
        for (int y = std::max(part.firstRow, bounds.low.y); y < endRow && !progress.cancelled();
             ++y) {
            for (int x = bounds.low.x; x < bounds.high.x; ++x) {
                admitColumn(part, x, y);
            }
        }
        for (const Vertex root : part.roots) {
            listSources(root, 1);
        }
        for (std::size_t index = 0; index < part.extras.size(); ++index) {
            if (part.extras[index]) {
                admit(forest.siteOfExtra(index), 1);
                listSources(forest.vertexAt(forest.siteOfExtra(index)), 1);
            }
        }
    }

    WideInteger amountToMove() const { return amountToMove_; }
    std::size_t memberCount() const { return memberCount_; }

    /// Empty if the labels ran out.
    std::optional<std::vector<Vertex>> run(std::size_t mostRelabels, const Progress& progress) {
        if (progress.cancelled()) {
            return std::vector<Vertex>();
        }
        Search search(network_, forest_.nodes());
        if (search.resume({sources_.data(), sourceCount_}, memberCount_, mostRelabels, progress) ==
            PseudoflowOutcome::outOfLabels) {
            return std::nullopt;
        }
        return search.retiredRoots();
    }

private:
    using Search = PseudoflowForest<CellNetwork<Label, direction>>;

    void admit(Site first, int count) {
        std::fill_n(&network_.label(first), count, Search::deficitLabel);
        memberCount_ += count;
    }

    void admitColumn(const ForestPart& part, int x, int y) {
        const std::size_t column = forest_.grid().column(x, y);
        auto [begin, end] = forest_.clip(part.cells, column);
        if (begin >= end) {
            return;
        }
        admit(forest_.box().siteOf({x, y, begin}), end - begin);
        if (!part.settledFrom.empty()) {
            end = std::min<int>(end, part.settledFrom[column]);
        }
        listSources(forest_.region().vertexAt(column, begin), end - begin);
    }

    /// Each vertex is written, and only a source is kept: a branch would be guessed wrong too
    /// often.
    void listSources(Vertex first, int count) {
        if (sources_.size() <= sourceCount_ + count) {
            sources_.resize(sourceCount_ + count + 4096);
        }
        const PitForest::Node* nodes = &forest_.nodes()[first];
        std::size_t listed = sourceCount_;
        WideInteger amount = 0;
        for (int index = 0; index < count; ++index) {
            const Amount excess = nodes[index].excess();
            const Amount toMove =
                std::max<Amount>(direction == Direction::up ? excess : -excess, 0);
            sources_[listed] = first + index;
            listed += static_cast<std::size_t>(toMove > 0);
            amount += toMove;
        }
        sourceCount_ = listed;
        amountToMove_ += amount;
    }

    PitForest& forest_;
    CellNetwork<Label, direction> network_;
    std::vector<Vertex> sources_; ///< With room to spare.
    std::size_t sourceCount_ = 0;
    std::size_t memberCount_ = 0;
    WideInteger amountToMove_ = 0;
};

} // namespace

/// Pits seldom need 60 labels, and narrow ones stay in the cache. If they run out, go on with wide.
std::vector<Vertex> moveExcesses(PitForest& forest, const ForestPart& part,
                                 const Progress& progress) {
    constexpr std::size_t noLimit = std::numeric_limits<std::size_t>::max();
    auto left =
        PartSearch<std::uint8_t, Direction::up>(forest, part, progress).run(noLimit, progress);
    if (!left) {
        const ForestPart whole{part.cells, part.firstRow, part.endRow, part.extras};
        left = PartSearch<std::uint32_t, Direction::up>(forest, whole, progress)
                   .run(noLimit, progress);
    }
    return std::move(left).value_or(std::vector<Vertex>());
}

std::optional<std::vector<Vertex>> moveDeficits(PitForest& forest, const ForestPart& part,
                                                const Progress& progress) {
    // A fair guess takes one to five a vertex. By this many, a forward search would have finished.
    constexpr std::size_t mostRelabelsEach = 12;
    PartSearch<std::uint8_t, Direction::down> search(forest, part, progress);
    if (search.amountToMove() > mostDeficits) {
        return std::nullopt;
    }
    return search.run(mostRelabelsEach * search.memberCount(), progress);
}

} // namespace pitwright
