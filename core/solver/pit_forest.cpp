#include "core/solver/pit_forest.h"

#include "core/support/parallel.h"

#include <mutex>

namespace pitwright {

PitForest::PitForest(const SlopeArcs& arcs, ActiveRegion region, std::vector<const Charge*> charges)
    : arcs_(arcs), region_(std::move(region)), charges_(std::move(charges)),
      nodes_(region_.size() + extraCount()),
      vertexLessSite_(box().stackOf(box().size())), stored_{StoredArcs(nodes_.size()),
                                                            StoredArcs(nodes_.size())} {
    const ActiveRegion::Box& bounds = region_.box();
    for (int y = bounds.low.y; y < bounds.high.y; ++y) {
        const Site firstStack = box().stackOf(box().siteOf({0, y, 0}));
        for (int x = bounds.low.x; x < bounds.high.x; ++x) {
            vertexLessSite_[firstStack + x] =
                region_.vertexAt(grid().column(x, y), 0) - box().siteOf({x, y, 0});
        }
    }
    for (std::size_t index = 0; index < extraCount(); ++index) {
        nodes_[region_.size() + index] = {.site = siteOfExtra(index)};
    }
    nodes_[nodes_.size() - 1].amount = -amountLimit;
}

void PitForest::placeCharges(const BlockValues& values) {
    for (std::size_t index = 0; index < charges_.size(); ++index) {
        if (charges_[index] == nullptr) {
            continue;
        }
        nodes_[region_.size() + index].amount = values.toAmount(-charges_[index]->cost);
        for (const std::size_t cell : charges_[index]->cells) {
            if (const Site site = box().siteOf(grid().indexOf(cell)); isVertex(site)) {
                store({site, siteOfExtra(index)});
            }
        }
    }
}

void PitForest::barForbiddenCells(const BlockValues& values, CellRanges cells,
                                  const Progress& progress) {
    if (!values.isLowered() && values.toAmount(values.least()) > -amountLimit) {
        return;
    }
    const Site bar = siteOfExtra(charges_.size());
    std::mutex storing;
    forEachColumn(progress, [&](int /*x*/, int /*y*/, std::size_t column) {
        const auto [begin, end] = clip(cells, column);
        for (int z = begin; z < end; ++z) {
            // All the gains together come to half of the limit at most.
            const Vertex vertex = region_.vertexAt(column, z);
            Node& node = nodes_[vertex];
            if (node.excess() > -amountLimit / 4 || values[grid().cell(column, z)] > -amountLimit) {
                continue;
            }
            const std::scoped_lock lock(storing);
            const StoredArcs::OfVertex* own = stored(Direction::up).find(vertex);
            if (own == nullptr || std::ranges::count(own->others, bar) == 0) {
                node.amount += amountLimit;
                store({node.site, bar});
            }
        }
    });
}

std::vector<Vertex> PitForest::cutFlowsInto(const ForestPit& pit,
                                            std::span<const Bench> uncrossedFrom,
                                            const Progress& progress) {
    // An edge is known by its child.
    std::vector<Vertex> crossing;
    const auto listEdgesOf = [&](Vertex vertex) {
        const Node& node = nodes_[vertex];
        if (node.parent != noVertex && !isIn(pit, nodes_[node.parent].site)) {
            crossing.push_back(vertex);
        }
        forEachChild<Node>(nodes_, node, [&](Vertex child) {
            if (!isIn(pit, nodes_[child].site)) {
                crossing.push_back(child);
            }
        });
    };
    for (std::size_t column = 0; column < pit.floors.size() && !progress.cancelled(); ++column) {
        const auto [begin, end] = clip({pit.floors, uncrossedFrom}, column);
        for (int z = begin; z < end; ++z) {
            listEdgesOf(region_.vertexAt(column, z));
        }
    }
    for (std::size_t index = 0; index < extraCount(); ++index) {
        if (pit.extras[index]) {
            listEdgesOf(vertexAt(siteOfExtra(index)));
        }
    }
    std::vector<Vertex> roots;
    for (const Vertex vertex : crossing) {
        if (nodes_[vertex].parent != noVertex && !progress.cancelled()) {
            cutFromParent(vertex, roots);
        }
    }
    std::erase_if(roots, [&](Vertex root) {
        return nodes_[root].amount <= 0 || root >= region_.size() || isIn(pit, nodes_[root].site);
    });
    std::ranges::sort(roots);
    roots.erase(std::unique(roots.begin(), roots.end()), roots.end());
    return roots;
}

/// The parent's tree must make up the difference from its root. An arc on the way whose flow would
/// fall to nothing is cut too. Each root that changes is listed.
void PitForest::cutFromParent(Vertex vertex, std::vector<Vertex>& roots) {
    Amount gain = 0;
    for (bool isFirst = true; nodes_[vertex].parent != noVertex; isFirst = false) {
        Node& node = nodes_[vertex];
        const Vertex parent = node.parent;
        const int sign = node.needsParent() ? 1 : -1;
        if (!isFirst && node.amount + sign * gain > 0) {
            node.amount += sign * gain;
        } else {
            const Amount sent = sign * node.amount;
            detachFromParent(nodes(), vertex);
            node.amount = gain + sent;
            gain = -sent;
            roots.push_back(vertex);
        }
        vertex = parent;
    }
    nodes_[vertex].amount += gain;
    roots.push_back(vertex);
}

bool PitForest::isIn(const ForestPit& pit, Site site) const {
    if (!box().isCell(site)) {
        return pit.extras[site - box().size()];
    }
    const CellIndex cell = box().cellAt(site);
    return cell.z >= pit.floors[grid().column(cell.x, cell.y)];
}

bool PitForest::isVertex(Site site) const {
    if (!box().isCell(site)) {
        return true;
    }
    const CellIndex cell = box().cellAt(site);
    return region_.holds(grid().column(cell.x, cell.y), cell.z);
}

void PitForest::store(SiteArc arc) {
    storeAt(Direction::up, arc);
    storeAt(Direction::down, arc);
}

void PitForest::store(std::span<const SiteArc> arcs, const Progress& progress) {
    const auto storeAll = [&](Direction direction) {
        for (std::size_t index = 0; index < arcs.size() && !progress.cancelled(); ++index) {
            storeAt(direction, arcs[index]);
        }
    };
    runSideBySide([&] { storeAll(Direction::up); }, [&] { storeAll(Direction::down); });
}

/// Only a line can be stored twice. An extra vertex has too many arcs to look through.
void PitForest::storeAt(Direction direction, SiteArc arc) {
    const Site own = direction == Direction::up ? arc.tail : arc.head;
    const Site other = direction == Direction::up ? arc.head : arc.tail;
    std::vector<Site>& others = stored(direction).othersOf(vertexAt(own), own);
    if (!box().isCell(own) || std::ranges::find(others, other) == others.end()) {
        others.push_back(other);
    }
}

} // namespace pitwright
