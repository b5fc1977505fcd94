#include "core/model/cuts/cut_doubts.h"

#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

/// The worst of some places.
struct WorstPlace {
    double area = 0;  ///< Of them all, in columns.
    double depth = 0; ///< In benches.
    Point where;      ///< In cells.

    void note(const SurfaceLevels& surface, int x, int y, double benches) {
        area += 1.0 / (surface.perSide * surface.perSide);
        if (benches > depth) {
            depth = benches;
            where = {surface.placeOf(x), surface.placeOf(y)};
        }
    }

    std::string text(const Grid& grid) const {
        const Point at = grid.toWorld(where.x, where.y, 0);
        return fmt::format("by up to {} near {:.0f}, {:.0f}",
                           shortDecimal(depth * grid.blockSize.z, 1), at.x, at.y);
    }
};

struct SurfaceFaults {
    WorstPlace endsUnderground;
    WorstPlace underTheModel;
    WorstPlace atTheSide;
};

SurfaceFaults faultsOfSurface(const SurfaceLevels& surface, const Grid& grid, const Ground& ground,
                              const LevelSurface& natural) {
    SurfaceFaults faults;
    for (int y = 0; y < surface.depth; ++y) {
        for (int x = 0; x < surface.width; ++x) {
            const double level = surface.at(x, y);
            const std::size_t column = grid.column(x / surface.perSide, y / surface.perSide);
            const double depth = natural.levels()[column] - level;
            if (ground.base[column] - level > 0.5 && !ground.isEmpty(column)) {
                faults.underTheModel.note(surface, x, y, ground.base[column] - level);
            }
            if (!(depth > 1)) {
                continue;
            }
            // A section has no thickness for a pit to widen into.
            const bool isAtSide = (grid.nx > 1 && (x == 0 || x == surface.width - 1)) ||
                                  (grid.ny > 1 && (y == 0 || y == surface.depth - 1));
            const auto hasNone = [&](int i, int j) {
                return std::isnan(surface.at(std::clamp(i, 0, surface.width - 1),
                                             std::clamp(j, 0, surface.depth - 1)));
            };
            if (isAtSide) {
                faults.atTheSide.note(surface, x, y, depth);
            } else if (hasNone(x - 1, y) || hasNone(x + 1, y) || hasNone(x, y - 1) ||
                       hasNone(x, y + 1)) {
                // On a hillside, the column's mean level is not the ground's here.
                const double below =
                    natural.levelAt(surface.placeOf(x), surface.placeOf(y)) - level;
                if (below > 1) {
                    faults.endsUnderground.note(surface, x, y, below);
                }
            }
        }
    }
    return faults;
}

/// The share of the cut that is a skin, with nothing a bench deep near it.
double shareSkimmed(const SurfaceCut& cut, const Grid& grid, const LevelSurface& natural) {
    constexpr int near = 3;
    const auto depthAt = [&](int x, int y) {
        const double depth = grid.hasColumn(x, y) ? natural.levels()[grid.column(x, y)] -
                                                        cut.parts.levels[grid.column(x, y)]
                                                  : 0;
        return std::isnan(depth) ? 0 : depth;
    };
    double all = 0;
    double skimmed = 0;
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        const CellIndex at = grid.indexOf(column);
        const double depth = depthAt(at.x, at.y);
        all += depth;
        bool isSkin = depth > 0;
        for (int y = at.y - near; isSkin && y <= at.y + near; ++y) {
            for (int x = at.x - near; isSkin && x <= at.x + near; ++x) {
                isSkin = depthAt(x, y) < 1;
            }
        }
        skimmed += isSkin ? depth : 0;
    }
    // A cut that is shallow everywhere is meant to be.
    return skimmed < all ? skimmed / all : 0;
}

} // namespace

std::vector<Doubt> doubtsOfCut(const SurfaceLevels& surface, const SurfaceCut& cut,
                               const BlockModel& model, const Ground& ground,
                               const LevelSurface& natural, const Doubt& form) {
    const Grid& grid = model.grid;
    std::vector<Doubt> doubts;
    const auto raise = [&](const std::string& cause, double columns) {
        Doubt& doubt = doubts.emplace_back(form);
        doubt.cause = cause;
        doubt.size = {std::ceil(columns * grid.blockSize.x * grid.blockSize.y), Doubt::Unit::area};
    };
    const auto [ends, under, side] = faultsOfSurface(surface, grid, ground, natural);
    if (ends.area > 0) {
        raise(fmt::format(
                  "its edge lies under the ground, {}, and the wall above that edge is taken as "
                  "upright. If it stops short, extend it to the ground. If it is lines round "
                  "separate pits, the ground between them is taken too: give its faces.",
                  ends.text(grid)),
              ends.area);
    }
    if (under.area > 0) {
        raise(fmt::format(
                  "it goes below the model's lowest blocks, {}. Rock down there is not counted.",
                  under.text(grid)),
              under.area);
    }
    if (side.area > 0) {
        raise(fmt::format("it is still under the ground at the model's side, {}. Rock beyond is "
                          "not counted: extend the model, or give ‹model.pad›.",
                          side.text(grid)),
              side.area);
    }
    if (const double skimmed = shareSkimmed(cut, grid, natural); skimmed > 0.01) {
        raise(fmt::format("{:.0f}% of the rock above it is a skin, less than a bench deep and away "
                          "from the pit. If the surface is the natural ground there, give that "
                          "ground as ‹model.topography›, or trim the surface to the pit.",
                          100 * skimmed),
              static_cast<double>(std::ranges::count_if(
                  cut.parts.levels, [](float level) { return !std::isnan(level); })));
    }
    return doubts;
}

} // namespace pitwright
