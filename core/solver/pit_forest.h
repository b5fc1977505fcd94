#pragma once

#include "core/closure/pseudoflow_forest.h"
#include "core/solver/cones/active_region.h"
#include "core/solver/slope_arcs.h"
#include "core/solver/stored_arcs.h"

#include <tbb/parallel_for.h>

namespace pitwright {

/// A pit, as vertices of a PitForest.
struct ForestPit {
    std::vector<Bench> floors;
    std::vector<bool> extras; ///< By extra vertex.
};

/// The state of one solve: the cells to be decided, the flow between them, and the stored arcs.
///
/// After the cells come the extra vertices: one for each charge, and last the *bar*, a charge that
/// no pit can pay.
class PitForest {
public:
    using Node = ForestNode<std::uint16_t>;

    /// A null charge is paid already. The cells are still to be placed.
    PitForest(const SlopeArcs& arcs, ActiveRegion region, std::vector<const Charge*> charges = {});

    /// Gives each cell valueAt(CellIndex), from many threads. Stops short if cancelled.
    template <class ValueAt>
    void placeCells(ValueAt valueAt, const Progress& progress) {
        forEachColumn(progress, [&](int x, int y, std::size_t column) {
            Node* node = &nodes_[region_.vertexAt(column, region_.floor(column))];
            const Site bottom = box().siteOf({x, y, 0});
            for (int z = region_.floor(column); z < region_.ceiling(column); ++z) {
                *node++ = {.amount = valueAt(CellIndex{x, y, z}), .site = bottom + z};
            }
        });
    }

    void placeCharges(const BlockValues& values);

    /// Deficits add up when they move, and those of two forbidden cells would overflow. So such a
    /// cell, if it is in the ranges, is made to cost nothing and to need the bar.
    void barForbiddenCells(const BlockValues& values, CellRanges cells, const Progress& progress);

    /// Takes back each flow into `pit` from outside it, so that no tree lies partly in it. Cells
    /// from `uncrossedFrom` up have no such flow. Returns the cells that this leaves with an
    /// excess, outside the pit.
    std::vector<Vertex> cutFlowsInto(const ForestPit& pit, std::span<const Bench> uncrossedFrom,
                                     const Progress& progress);

    /// Calls visit(x, y, column) for each column of the region, from many threads.
    template <class Visit>
    void forEachColumn(const Progress& progress, Visit visit) const {
        const ActiveRegion::Box& bounds = region_.box();
        tbb::parallel_for(bounds.low.y, bounds.high.y, [&](int y) {
            for (int x = bounds.low.x; x < bounds.high.x && !progress.cancelled(); ++x) {
                const std::size_t column = grid().column(x, y);
                if (region_.floor(column) < region_.ceiling(column)) {
                    visit(x, y, column);
                }
            }
        });
    }

    const SlopeArcs& arcs() const { return arcs_; }
    const Grid& grid() const { return arcs_.grid(); }
    const SiteBox& box() const { return arcs_.box(); }
    const ActiveRegion& region() const { return region_; }

    std::span<Node> nodes() { return nodes_; }
    std::span<const Node> nodes() const { return nodes_; }
    const Node& nodeAt(std::size_t column, int z) const {
        return nodes_[region_.vertexAt(column, z)];
    }

    /// Of a cell in the region, or an extra vertex.
    Vertex vertexAt(Site site) const {
        return box().isCell(site) ? vertexLessSite_[box().stackOf(site)] + site
                                  : static_cast<Vertex>(region_.size() + (site - box().size()));
    }
    bool isVertex(Site site) const;
    bool isIn(const ForestPit& pit, Site site) const;

    /// With no extra vertex.
    ForestPit pitOf(std::span<const Bench> floors) const {
        return {{floors.begin(), floors.end()}, std::vector<bool>(extraCount())};
    }

    /// The part of a column's range that is in the region: its first bench, and the one past it.
    std::pair<int, int> clip(CellRanges cells, std::size_t column) const {
        return {std::max<int>(cells.low[column], region_.floor(column)),
                std::min<int>(cells.high[column], region_.ceiling(column))};
    }

    const std::vector<const Charge*>& charges() const { return charges_; }
    std::size_t extraCount() const { return charges_.size() + 1; }
    Site siteOfExtra(std::size_t index) const { return box().size() + static_cast<Site>(index); }

    /// Upwards by their tails, downwards by their heads.
    StoredArcs& stored(Direction direction) { return stored_[static_cast<int>(direction)]; }

    /// Both ends must be vertices. Does nothing if the arc is there, between two cells.
    void store(SiteArc arc);
    /// The same for many. Stops short if cancelled.
    void store(std::span<const SiteArc> arcs, const Progress& progress);

private:
    void storeAt(Direction direction, SiteArc arc);
    void cutFromParent(Vertex vertex, std::vector<Vertex>& roots);

    const SlopeArcs& arcs_;
    ActiveRegion region_;
    std::vector<const Charge*> charges_;
    LargeArray<Node> nodes_;
    std::vector<Vertex> vertexLessSite_; ///< By stack. Wraps round by design.
    std::array<StoredArcs, 2> stored_;
};

} // namespace pitwright
