#pragma once

#include "core/solver/pit_forest.h"

namespace pitwright {

/// What a flow forces into every best pit (up), or out of every one (down).
///
/// Upwards that is all that an excess can reach, and downwards all that can reach a deficit: by the
/// common steps, the stored arcs, and either way along a flow. Once no excess can reach a deficit,
/// the first is the smallest pit, and the second is what the largest leaves.
///
/// Each of the calls that grow it stops short if cancelled.
class ForcedCells {
public:
    /// What is in `start` (up), or out of it (down), is forced already, with all that follows.
    ForcedCells(PitForest& forest, Direction direction, ForestPit start, const Progress& progress);

    /// From now on it follows arcs alone. The result is then a valid pit, and no more.
    void ignoreFlows() { followsFlows_ = false; }

    void growFrom(std::span<const Vertex> roots);

    /// Grows from all the roots, which must force no vertex beyond these ranges. This is the faster
    /// way if they force most of them.
    void growFromRoots(CellRanges within);

    /// Grows along true arcs that it does not know, and from there by the zones' lists too.
    void growAlong(std::span<const SiteArc> arcs);

    /// The same, from the cell of each column that is next to this boundary.
    void growTo(std::span<const Bench> boundary);

    /// Grows by the zones' lists, from the last cell of each column.
    void growByLists();

    Direction direction() const { return direction_; }

    /// What is forced in, or else what is not forced out.
    ForestPit pit() const;

    /// The arcs between cells that it grew by, other than the common steps and the flows.
    const std::vector<SiteArc>& reasons() const { return reasons_; }

private:
    bool isUp() const { return direction_ == Direction::up; }
    Amount pull(const PitForest::Node& node) const {
        return isUp() ? node.excess() : -node.excess();
    }

    template <class Test>
    void addFarthestWhere(CellRanges within, Test test);

    bool isPulledByRoot(const PitForest::Node& node) const;
    bool touchesByFlow(const PitForest::Node& node) const;
    bool holds(Site site) const;
    void add(Site site);
    void addAlong(Site from, Site to);
    void followAll();
    void followColumn(std::size_t column, int begin, int end);
    void followVertex(Vertex vertex);
    void followList(const CellIndex& cell);

    PitForest& forest_;
    Direction direction_;
    const Progress& progress_;
    std::vector<Bench> start_;
    ConeSpread spread_;
    std::vector<bool> extras_; ///< True for those that are forced.
    std::vector<Site> extrasToFollow_;
    bool followsLists_ = false;
    bool followsFlows_ = true;
    std::vector<SiteArc> lastArcInto_; ///< By column. It is a reason if nothing goes further.
    std::vector<SiteArc> reasons_;
};

} // namespace pitwright
