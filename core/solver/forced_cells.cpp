#include "core/solver/forced_cells.h"

namespace pitwright {

ForcedCells::ForcedCells(PitForest& forest, Direction direction, ForestPit start,
                         const Progress& progress)
    : forest_(forest), direction_(direction), progress_(progress), start_(std::move(start.floors)),
      spread_(forest.grid(), forest.arcs().commonSteps(), direction),
      extras_(std::move(start.extras)),
      lastArcInto_(forest.arcs().rule() != nullptr ? forest.grid().columnCount() : 0) {
    spread_.startFrom(start_);
    if (!isUp()) {
        extras_.flip();
    }
}

ForestPit ForcedCells::pit() const {
    ForestPit pit{spread_.boundary(), extras_};
    if (!isUp()) {
        pit.extras.flip();
    }
    return pit;
}

/// Of the cells not yet held, since each brings the rest of its column.
template <class Test>
void ForcedCells::addFarthestWhere(CellRanges within, Test test) {
    std::vector<Bench> found(forest_.grid().columnCount(), -1);
    forest_.forEachColumn(progress_, [&](int /*x*/, int /*y*/, std::size_t column) {
        const auto [begin, end] = forest_.clip(within, column);
        for (int passed = 0; passed < end - begin; ++passed) {
            const int z = isUp() ? begin + passed : end - 1 - passed;
            if (spread_.holds(column, z)) {
                return;
            }
            if (test(forest_.nodeAt(column, z))) {
                found[column] = static_cast<Bench>(z);
                return;
            }
        }
    });
    for (std::size_t column = 0; column < found.size(); ++column) {
        if (found[column] >= 0) {
            spread_.add(column, found[column]);
        }
    }
}

void ForcedCells::growFrom(std::span<const Vertex> roots) {
    for (const Vertex root : roots) {
        add(forest_.nodes()[root].site);
    }
    followAll();
}

/// False too if the root is far off.
bool ForcedCells::isPulledByRoot(const PitForest::Node& node) const {
    constexpr int farOff = 100;
    const PitForest::Node* reached = &node;
    for (int depth = 0; depth < farOff && reached->parent != noVertex; ++depth) {
        reached = &forest_.nodes()[reached->parent];
    }
    return pull(*reached) > 0;
}

/// In most columns the farthest cell is forced by its own root, and that settles the column. So no
/// tree is walked: the few flows that still cross the boundary are found from its other side.
void ForcedCells::growFromRoots(CellRanges within) {
    addFarthestWhere(within, [this](const PitForest::Node& node) { return isPulledByRoot(node); });

    spread_.spread();
    addFarthestWhere(within, [this](const PitForest::Node& node) { return touchesByFlow(node); });
    for (const PitForest::Node& node : forest_.nodes().last(extras_.size())) {
        if (pull(node) > 0 || touchesByFlow(node)) {
            add(node.site);
        }
    }
    for (const StoredArcs::OfVertex& own : forest_.stored(direction_).all()) {
        if (holds(own.site)) {
            for (const Site other : own.others) {
                addAlong(own.site, other);
            }
        }
    }
    followAll();
}

void ForcedCells::growAlong(std::span<const SiteArc> arcs) {
    followsLists_ = true;
    for (const SiteArc& arc : arcs) {
        if (isUp() && holds(arc.tail)) {
            addAlong(arc.tail, arc.head);
        } else if (!isUp() && holds(arc.head)) {
            addAlong(arc.head, arc.tail);
        }
    }
    followAll();
}

void ForcedCells::growTo(std::span<const Bench> boundary) {
    followsLists_ = forest_.arcs().rule() != nullptr;
    for (std::size_t column = 0; column < boundary.size(); ++column) {
        spread_.add(column, isUp() ? boundary[column] : boundary[column] - 1);
    }
    if (!followsLists_ && forest_.region().size() == 0) {
        spread_.spread();
    }
    followAll();
    followsLists_ = false;
}

void ForcedCells::growByLists() {
    followsLists_ = true;
    const Grid& grid = forest_.grid();
    const std::vector<Bench> before = spread_.boundary();
    for (std::size_t column = 0; column < before.size() && !progress_.cancelled(); ++column) {
        CellIndex last = grid.indexOf(column);
        last.z = isUp() ? before[column] : before[column] - 1;
        if (last.z >= 0 && last.z < grid.nz && before[column] != start_[column]) {
            followList(last);
        }
    }
    followAll();
}

bool ForcedCells::touchesByFlow(const PitForest::Node& node) const {
    const std::span<const PitForest::Node> nodes = forest_.nodes();
    bool touches = node.parent != noVertex && holds(nodes[node.parent].site);
    forEachChild(nodes, node, [&](Vertex child) { touches = touches || holds(nodes[child].site); });
    return touches;
}

bool ForcedCells::holds(Site site) const {
    if (!forest_.box().isCell(site)) {
        return extras_[site - forest_.box().size()];
    }
    const CellIndex cell = forest_.box().cellAt(site);
    return spread_.holds(forest_.grid().column(cell.x, cell.y), cell.z);
}

void ForcedCells::add(Site site) {
    if (forest_.box().isCell(site)) {
        const CellIndex cell = forest_.box().cellAt(site);
        spread_.add(forest_.grid().column(cell.x, cell.y), cell.z);
    } else if (!holds(site)) {
        extras_[site - forest_.box().size()] = true;
        extrasToFollow_.push_back(site);
    }
}

void ForcedCells::addAlong(Site from, Site to) {
    if (holds(to)) {
        return;
    }
    add(to);
    if (forest_.box().isCell(from) && forest_.box().isCell(to)) {
        const CellIndex cell = forest_.box().cellAt(to);
        lastArcInto_[forest_.grid().column(cell.x, cell.y)] =
            isUp() ? SiteArc{from, to} : SiteArc{to, from};
    }
}

void ForcedCells::followAll() {
    do {
        while (!extrasToFollow_.empty()) {
            const Site site = extrasToFollow_.back();
            extrasToFollow_.pop_back();
            followVertex(forest_.vertexAt(site));
            // Some of a charge's cells may lie outside the region, with no arc stored.
            const std::size_t index = site - forest_.box().size();
            if (!isUp() && index < forest_.charges().size() &&
                forest_.charges()[index] != nullptr) {
                for (const std::size_t cell : forest_.charges()[index]->cells) {
                    add(forest_.box().siteOf(forest_.grid().indexOf(cell)));
                }
            }
        }
        spread_.spread(
            [this](std::size_t column, int begin, int end) { followColumn(column, begin, end); });
    } while (!extrasToFollow_.empty());
}

void ForcedCells::followColumn(std::size_t column, int begin, int end) {
    if (progress_.cancelled()) {
        return;
    }
    if (!lastArcInto_.empty()) {
        CellIndex farthest = forest_.grid().indexOf(column);
        farthest.z = isUp() ? begin : end - 1;
        const SiteArc arc = lastArcInto_[column];
        if ((isUp() ? arc.head : arc.tail) == forest_.box().siteOf(farthest)) {
            reasons_.push_back(arc);
        }
        if (followsLists_) {
            followList(farthest);
        }
    }
    const ActiveRegion& region = forest_.region();
    for (int z = std::max(begin, region.floor(column)); z < std::min(end, region.ceiling(column));
         ++z) {
        followVertex(region.vertexAt(column, z));
    }
}

void ForcedCells::followVertex(Vertex vertex) {
    const std::span<const PitForest::Node> nodes = forest_.nodes();
    const PitForest::Node& node = nodes[vertex];
    if (followsFlows_) {
        if (node.parent != noVertex) {
            add(nodes[node.parent].site);
        }
        forEachChild(nodes, node, [&](Vertex child) { add(nodes[child].site); });
    }
    if (const StoredArcs::OfVertex* own = forest_.stored(direction_).find(vertex)) {
        for (const Site other : own->others) {
            addAlong(node.site, other);
        }
    }
}

void ForcedCells::followList(const CellIndex& cell) {
    const Grid& grid = forest_.grid();
    const Site site = forest_.box().siteOf(cell);
    const int sign = isUp() ? 1 : -1;
    const StepList& list = forest_.arcs().listAt(direction_, site);
    for (std::size_t index = 0; index < list.steps.size(); ++index) {
        const Step& step = list.steps[index];
        const CellIndex other{cell.x + sign * step.dx, cell.y + sign * step.dy,
                              cell.z + sign * step.dz};
        if (!grid.hasColumn(other.x, other.y) ||
            spread_.holds(grid.column(other.x, other.y), other.z)) {
            continue;
        }
        const CellIndex& foot = isUp() ? cell : other;
        if (list.paths[index] == nullptr ||
            list.paths[index]->bindsFrom(grid.cell(foot.x, foot.y, foot.z))) {
            addAlong(site, forest_.box().siteOf(other));
        }
    }
}

} // namespace pitwright
