#include "core/model/joint_cover.h"

#include "core/model/column_cover.h"

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

/// Part of a ring, in cells, running north.
struct BorderEdge {
    Point from;
    Point to;
    std::size_t area = 0;
    bool isOfHole = false;
    std::size_t ring = 0;

    double xAt(double y) const { return std::lerp(from.x, to.x, (y - from.y) / (to.y - from.y)); }
};

bool coversLine(const std::vector<BorderEdge>& edges, double west, double east, double y,
                double seam) {
    std::vector<std::pair<double, const BorderEdge*>> crossings;
    for (const BorderEdge& edge : edges) {
        if (edge.from.y <= y && y < edge.to.y) {
            crossings.emplace_back(edge.xAt(y), &edge);
        }
    }
    std::ranges::sort(crossings);
    std::vector<const BorderEdge*> entered;
    const auto isCovered = [&] {
        return std::ranges::any_of(entered, [&](const BorderEdge* edge) {
            return !edge->isOfHole &&
                   std::ranges::count(entered, edge->area, &BorderEdge::area) == 1;
        });
    };
    for (const auto& [x, edge] : crossings) {
        if (std::min(x, east) > west + seam && !isCovered()) {
            return false;
        }
        west = std::max(west, x);
        if (const auto open = std::ranges::find(entered, edge->ring, &BorderEdge::ring);
            open != entered.end()) {
            entered.erase(open);
        } else {
            entered.push_back(edge);
        }
    }
    return west + seam >= east;
}

/// Between the heights at which edges end or cross, one line stands for all.
bool coversCell(const std::vector<BorderEdge>& edges, double west, double south, double seam) {
    const double north = south + 1;
    std::vector<BorderEdge> near{{{west, south}, {west, north}},
                                 {{west + 1, south}, {west + 1, north}}};
    std::ranges::copy_if(edges, std::back_inserter(near), [&](const BorderEdge& edge) {
        return std::max(edge.from.x, edge.to.x) > west &&
               std::min(edge.from.x, edge.to.x) < west + 1;
    });
    std::vector<double> heights;
    for (const BorderEdge& edge : near) {
        heights.insert(heights.end(), {edge.from.y, edge.to.y});
        for (const BorderEdge& other : near) {
            const double low = std::max(edge.from.y, other.from.y);
            const double high = std::min(edge.to.y, other.to.y);
            const double below = low < high ? edge.xAt(low) - other.xAt(low) : 0;
            const double above = low < high ? edge.xAt(high) - other.xAt(high) : 0;
            if (below < 0 && above > 0) {
                heights.push_back(std::lerp(low, high, below / (below - above)));
            }
        }
    }
    std::ranges::for_each(heights,
                          [&](double& y) { y = std::clamp(y, south + seam, north - seam); });
    std::ranges::sort(heights);
    return std::ranges::adjacent_find(heights, [&](double low, double high) {
               return high - low > 1e-9 &&
                      !coversLine(edges, west, west + 1, (low + high) / 2, seam);
           }) == heights.end();
}

} // namespace

void addColumnsCoveredJointly(const Grid& grid, const std::vector<std::vector<Polygon>>& areas,
                              std::vector<bool>& covered, double seam) {
    const GridFrame frame(grid);
    std::vector<BorderEdge> edges;
    std::vector<bool> cut(grid.columnCount());
    for (std::size_t area = 0, ringCount = 0; area < areas.size(); ++area) {
        for (const Polygon& ring : areas[area]) {
            std::transform(cut.begin(), cut.end(), columnsCut(grid, ring).begin(), cut.begin(),
                           std::logical_or<>());
            for (std::size_t corner = 0; corner < ring.size(); ++corner) {
                const Point a = frame.fromWorld(ring[corner]);
                const Point b = frame.fromWorld(ring[(corner + 1) % ring.size()]);
                edges.push_back({a.y < b.y ? a : b, a.y < b.y ? b : a, area,
                                 &ring != areas[area].data(), ringCount});
            }
            ++ringCount;
        }
    }
    for (int y = 0; y < grid.ny; ++y) {
        std::vector<BorderEdge> inRow;
        std::ranges::copy_if(edges, std::back_inserter(inRow), [y](const BorderEdge& edge) {
            return edge.from.y < y + 1 && edge.to.y > y;
        });
        for (int x = 0; x < grid.nx; ++x) {
            const std::size_t column = grid.column(x, y);
            covered[column] = covered[column] || (cut[column] && coversCell(inRow, x, y, seam));
        }
    }
}

} // namespace pitwright
