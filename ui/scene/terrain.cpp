#include "ui/scene/terrain.h"

#include "core/project/study/drawn_designs.h"
#include "ui/scene/design_mesh.h"
#include "ui/scene/light.h"
#include "ui/scene/surface_fan.h"

namespace pitwright {
namespace {

constexpr Colour rimColour{120, 44, 24};
constexpr Colour cutRock{176, 162, 144};
constexpr int mostBenchLines = 40;

class TerrainMesher {
public:
    TerrainMesher(Terrain& terrain, const Colouring& colouring, bool coloursMinedRock)
        : terrain_(terrain), surface_(terrain.surface), grid_(surface_.grid), frame_(grid_),
          light_(lightOnSurface(grid_, surface_.eased)),
          groundCorners_(std::size_t(grid_.nx + 1) * (grid_.ny + 1), -1),
          wallCorners_(groundCorners_) {
        colourColumns(colouring, coloursMinedRock);
    }

    void addColumn(int x, int y) {
        if (!surface_.levels.has(x, y)) {
            return;
        }
        addSides(x, y);
        const auto [least, most] = sharesInsideAround(surface_, x, y);
        if (most <= DugSurface::rimShare) {
            addGround(x, y);
        } else if (least > DugSurface::rimShare) {
            addWall(x, y);
        } else {
            addAcrossRim(x, y);
        }
    }

    /// In place of the columns.
    void addDesigned(const PitDesign& design) {
        for (int y = 0; y < grid_.ny; ++y) {
            for (int x = 0; x < grid_.nx; ++x) {
                if (surface_.levels.has(x, y)) {
                    addSides(x, y);
                }
            }
        }
        addDesign(
            terrain_, design, [this](int x, int y) { return wallColourOf(x, y); }, rimColour);
    }

private:
    /// Of the rock under each floor, or else of the last that was mined above it.
    void colourColumns(const Colouring& colouring, bool coloursMinedRock) {
        const Excavation& excavation = *terrain_.excavation;
        const Ground& ground = excavation.deposit->ground;
        colours_.resize(grid_.columnCount());
        for (std::size_t column = 0; column < colours_.size(); ++column) {
            const int floor = std::max(excavation.pit.floors[column], ground.base[column]);
            if (floor < ground.top[column]) {
                const bool hasRockUnder = floor > ground.base[column];
                const std::size_t cell =
                    grid_.cell(column, coloursMinedRock || !hasRockUnder ? floor : floor - 1);
                colours_[column] =
                    colouring.of(cell, excavation.model().rowAt(cell)).value_or(Colouring::absent);
            }
        }
    }

    Colour wallColourAtCorner(int x, int y, Colour otherwise) const {
        Colour mean = otherwise;
        int count = 0;
        for (const auto& [dx, dy] : fanCorners) {
            if (grid_.hasColumn(x - dx, y - dy)) {
                if (const auto& colour = colours_[grid_.column(x - dx, y - dy)]) {
                    ++count;
                    mean = mix(mean, *colour, 1.0 / count);
                }
            }
        }
        return mean;
    }

    Colour wallColourOf(int x, int y) const {
        std::optional<Colour> colour = colours_[grid_.column(x, y)];
        if (!colour) {
            // Just outside the pit, it takes after the columns beside it.
            colour = plainWall;
            for (const auto& [dx, dy] : fanCorners) {
                colour = wallColourAtCorner(x + dx, y + dy, *colour);
            }
        }
        return *colour;
    }

    Point placeOf(const FanPoint& point) const {
        return frame_.fromCells(point.x, point.y, point.level);
    }

    void addGround(int x, int y) {
        std::array<std::int32_t, 4> round{};
        for (std::size_t turn = 0; turn < round.size(); ++turn) {
            const int i = x + fanCorners[turn].first;
            const int j = y + fanCorners[turn].second;
            std::int32_t& index = groundCorners_[std::size_t(j) * (grid_.nx + 1) + i];
            if (index < 0) {
                index =
                    terrain_.ground.addPoint(frame_.fromCells(i, j, surface_.levels.atCorner(i, j)),
                                             surface_.relief->colourAt(i, j));
            }
            round[turn] = index;
        }
        terrain_.ground.addTriangle(round[0], round[1], round[2]);
        terrain_.ground.addTriangle(round[0], round[2], round[3]);
    }

    void addWall(int x, int y) {
        const Fan fan = fanAt(surface_, x, y);
        const Colour own = wallColourOf(x, y);
        const Colour lit = shaded(own, light_.at(x, y));
        Mesh& walls = terrain_.walls;
        std::array<std::int32_t, 4> round{};
        for (std::size_t turn = 0; turn < round.size(); ++turn) {
            const int i = x + fanCorners[turn].first;
            const int j = y + fanCorners[turn].second;
            std::int32_t& index = wallCorners_[std::size_t(j) * (grid_.nx + 1) + i];
            if (index < 0) {
                index =
                    walls.addPoint(placeOf(fan.corners[turn]),
                                   shaded(wallColourAtCorner(i, j, own), light_.atCorner(i, j)));
            }
            round[turn] = index;
        }
        const std::int32_t centre = walls.addPoint(placeOf(fan.centre), lit);
        for (std::size_t turn = 0; turn < round.size(); ++turn) {
            walls.addTriangle(centre, round[turn], round[(turn + 1) % 4]);
            addBenchLines(fan.triangle(turn), lit);
        }
    }

    void addAcrossRim(int x, int y) {
        const Fan fan = fanAt(surface_, x, y);
        const Colour wall = shaded(wallColourOf(x, y), light_.at(x, y));
        const Colour ground =
            mix(surface_.relief->colourAt(x, y), surface_.relief->colourAt(x + 1, y + 1), 0.5);
        for (std::size_t turn = 0; turn < fan.corners.size(); ++turn) {
            splitAtRim(fan.triangle(turn), [&](const FanTriangle& part, bool isInside) {
                Mesh& mesh = isInside ? terrain_.walls : terrain_.ground;
                for (const FanPoint& point : part) {
                    mesh.corners.push_back(mesh.addPoint(placeOf(point), isInside ? wall : ground));
                }
                if (isInside) {
                    addBenchLines(part, wall);
                }
            });
        }
    }

    void addBenchLines(const FanTriangle& triangle, Colour wall) {
        constexpr float clearance = Terrain::lineClearance;
        const auto [low, high] =
            std::minmax({triangle[0].eased, triangle[1].eased, triangle[2].eased});
        const int stride = terrain_.benchesPerLine;
        for (int bench = stride * int(std::ceil((low - clearance) / float(stride)));
             float(bench) + clearance < high; bench += stride) {
            if (const auto line =
                    crossingOf(triangle, &FanPoint::eased, float(bench) + clearance)) {
                terrain_.benchLines.addLine(frame_.fromCells(line->first.x, line->first.y, bench),
                                            frame_.fromCells(line->second.x, line->second.y, bench),
                                            shaded(wall, 0.58));
            }
        }
    }

    void addSides(int x, int y) {
        for (std::size_t turn = 0; turn < fanCorners.size(); ++turn) {
            const auto [fromX, fromY] = fanCorners[turn];
            const auto [toX, toY] = fanCorners[(turn + 1) % 4];
            const int outX = toY - fromY;
            const int outY = fromX - toX;
            if (surface_.levels.has(x + outX, y + outY)) {
                continue;
            }
            const float base = terrain_.excavation->deposit->ground.base[grid_.column(x, y)];
            const auto corner = [&](int dx, int dy, bool isTop) {
                const float top = surface_.levels.atCorner(x + dx, y + dy);
                return frame_.fromCells(x + dx, y + dy, isTop ? top : std::min(base, top));
            };
            terrain_.ground.addQuad(
                {corner(fromX, fromY, false), corner(toX, toY, false), corner(toX, toY, true),
                 corner(fromX, fromY, true)},
                shaded(cutRock, 0.2 + lightOn(frame_.fromCells(outX, outY, 0))));
        }
    }

    Terrain& terrain_;
    const DugSurface& surface_;
    const Grid& grid_;
    MeshFrame frame_;
    ColumnField light_;
    std::vector<std::optional<Colour>> colours_; ///< By column, in the pit.
    // By corner of the columns: its point in the mesh, or -1.
    std::vector<std::int32_t> groundCorners_;
    std::vector<std::int32_t> wallCorners_;
};

} // namespace

void addRim(Mesh& lines, const DugSurface& surface, Colour colour) {
    const MeshFrame frame(surface.grid);
    const auto onGround = [&](const FanPoint& at) {
        const float ground = surface.relief->field().sample(at.x, at.y);
        return frame.fromCells(at.x, at.y, std::isnan(ground) ? at.level : ground);
    };
    for (int y = 0; y < surface.grid.ny; ++y) {
        for (int x = 0; x < surface.grid.nx; ++x) {
            const auto [least, most] = sharesInsideAround(surface, x, y);
            if (!surface.levels.has(x, y) || least > DugSurface::rimShare ||
                most <= DugSurface::rimShare) {
                continue;
            }
            const Fan fan = fanAt(surface, x, y);
            for (std::size_t turn = 0; turn < fan.corners.size(); ++turn) {
                if (const auto line =
                        crossingOf(fan.triangle(turn), &FanPoint::inside, DugSurface::rimShare)) {
                    lines.addLine(onGround(line->first), onGround(line->second), colour);
                }
            }
        }
    }
}

std::shared_ptr<const Terrain>
TerrainKey::compute(Stages& stages, const Progress& progress,
                    const std::shared_ptr<const Terrain>& before) const {
    const auto colouring = stages.get(colours, progress);
    if (!colouring) {
        return nullptr;
    }
    const BlockModel& model = excavation->model();
    const Ground& ground = excavation->deposit->ground;
    const auto relief = before && before->surface.relief->isOf(ground)
                            ? before->surface.relief
                            : std::make_shared<const Relief>(model, ground);
    Pit dug{excavation->pit.floors};
    if (alsoDug) {
        for (std::size_t column = 0; column < dug.floors.size(); ++column) {
            dug.floors[column] = std::min(dug.floors[column], alsoDug->pit.floors[column]);
        }
    }
    const auto terrain = std::make_shared<Terrain>(
        Terrain{excavation, DugSurface(model.grid, relief, ground, dug), colouring->legend()});
    terrain->benchesPerLine = 1 + (excavation->survey.benches - 1) / mostBenchLines;
    TerrainMesher mesher(*terrain, *colouring, colours.measure.isOfMining());
    if (const PitDesign* design = designOf(*excavation, excavation->pit)) {
        mesher.addDesigned(*design);
    } else {
        for (int y = 0; y < model.grid.ny; ++y) {
            for (int x = 0; x < model.grid.nx; ++x) {
                mesher.addColumn(x, y);
            }
        }
        addRim(terrain->rim, terrain->surface, rimColour);
    }
    CoordinateGrid coordinates(terrain->surface);
    terrain->gridLines = std::move(coordinates.mesh);
    terrain->gridLabels = std::move(coordinates.lines);
    return terrain;
}

} // namespace pitwright
