#include "ui/scene/slice.h"

#include "core/exports/plot.h"
#include "core/geometry/face_index.h"
#include "core/pit/dug_ground.h"
#include "core/project/study/drawn_designs.h"
#include "ui/scene/row_filter.h"

namespace pitwright {
namespace {

constexpr Colour faceColour{196, 184, 166};

using Stretch = std::pair<double, double>;
/// In benches, at a position in cells. NaN where there is none.
using LevelAt = std::function<double(Point)>;

LevelAt levelsOf(ColumnField field) {
    return [field = std::move(field)](Point at) { return field.sample(at.x, at.y); };
}

class Slicer {
public:
    Slicer(const SliceKey& key, const BlockParts& parts, const Colouring& colouring, Slice& slice)
        : key_(key), excavation_(*key.terrain->excavation), surface_(key.terrain->surface),
          grid_(surface_.grid), frame_(grid_), parts_(parts), colouring_(colouring),
          filter_(*excavation_.deposit, key.filter), slice_(slice),
          start_(frame_.toCells(frame_.fromWorld(slice.place.through.value()))),
          way_(frame_.toCells(slice.place.along())) {}

    void cutUpright() {
        const Point through = slice_.place.through.value();
        const Point along = slice_.place.along();
        if (std::abs(along.y) < 1e-9) {
            slice_.toAxes = QTransform(along.x, 0, 0, 1, through.x, 0);
        } else if (std::abs(along.x) < 1e-9) {
            slice_.toAxes = QTransform(along.y, 0, 0, 1, through.y, 0);
        }
        const std::vector<double> edges = crossings();
        for (std::size_t index = 0; index + 1 < edges.size(); ++index) {
            addColumn({edges[index], edges[index + 1]});
        }
        for (const OtherPit& other : key_.others) {
            slice_.pits.push_back({other.name, other.colour, wallLine(*other.owner, *other.pit)});
        }
        slice_.pits.push_back(
            {excavation_.title, shownPitColour, wallLine(excavation_, excavation_.pit)});
        slice_.beforeMining = rockUnder(levelsOf(surface_.relief->field()));
        slice_.afterMining = rockUnder(designOf(excavation_, excavation_.pit) != nullptr
                                           ? levelsLeftBy(excavation_, excavation_.pit)
                                           : levelsOf(surface_.levels));
        slice_.groundLine = lineOn(levelsOf(surface_.relief->field()), [](Point) { return true; });
        addFace();
    }

    void cutInPlan() {
        const int z = static_cast<int>(std::clamp(start_.z, 0.0, grid_.nz - 1.0));
        const Point alongX = frame_.fromCells(1, 0, 0);
        const Point alongY = frame_.fromCells(0, 1, 0);
        slice_.toAxes =
            QTransform(alongX.x, alongX.y, alongY.x, alongY.y, grid_.origin.x, grid_.origin.y);
        // Just off the middle, where sub-blocks often meet.
        const double level = z + 0.501;
        for (int y = 0; y < grid_.ny; ++y) {
            for (int x = 0; x < grid_.nx; ++x) {
                parts_.forEachIn({x, y, z}, [&](const BlockPart& part) {
                    if (z < excavation_.deposit->ground.top[grid_.column(x, y)] &&
                        part.low.z < level && part.high.z > level) {
                        addTile(part, {QPointF(part.low.x, part.low.y),
                                       QPointF(part.high.x, part.high.y)});
                    }
                });
            }
        }
        for (const OtherPit& other : key_.others) {
            slice_.pits.push_back({other.name, other.colour, benchEdges(*other.pit, z)});
        }
        slice_.pits.push_back({excavation_.title, shownPitColour, benchEdges(excavation_.pit, z)});
    }

private:
    Point inCells(double distance) const {
        return {start_.x + distance * way_.x, start_.y + distance * way_.y};
    }
    double elevationOf(double level) const { return grid_.origin.z + level * grid_.blockSize.z; }

    /// The distances between which the line is in a box. The first is the greater if it misses.
    Stretch stretchIn(Point low, Point high) const {
        Stretch stretch{-HUGE_VAL, HUGE_VAL};
        for (double Point::*axis : {&Point::x, &Point::y}) {
            // The nudge puts a line that runs along a face on one side of it.
            const double from = start_.*axis + 1e-6;
            const double rate = std::abs(way_.*axis) < 1e-12 ? 1e-300 : way_.*axis;
            const auto [enter, leave] =
                std::minmax({(low.*axis - from) / rate, (high.*axis - from) / rate});
            stretch = {std::max(stretch.first, enter), std::min(stretch.second, leave)};
        }
        return stretch;
    }

    Stretch stretchInGrid() const { return stretchIn({}, {double(grid_.nx), double(grid_.ny)}); }

    /// Where it passes from one column to the next, in order.
    std::vector<double> crossings() const {
        const auto [enter, leave] = stretchInGrid();
        if (enter >= leave) {
            return {};
        }
        std::vector<double> distances{enter, leave};
        for (const auto& [axis, count] : {std::pair{&Point::x, grid_.nx}, {&Point::y, grid_.ny}}) {
            for (int edge = 1; edge < count; ++edge) {
                const double distance = (edge - start_.*axis - 1e-6) / way_.*axis;
                if (distance > enter && distance < leave) {
                    distances.push_back(distance);
                }
            }
        }
        std::ranges::sort(distances);
        return distances;
    }

    void addColumn(Stretch stretch) {
        const Point middle = inCells((stretch.first + stretch.second) / 2);
        const int x = std::clamp(int(middle.x + 1e-6), 0, grid_.nx - 1);
        const int y = std::clamp(int(middle.y + 1e-6), 0, grid_.ny - 1);
        for (int z = 0; z < excavation_.deposit->ground.top[grid_.column(x, y)]; ++z) {
            parts_.forEachIn({x, y, z}, [&](const BlockPart& part) {
                if (const auto [from, to] = stretchIn(part.low, part.high); from < to) {
                    addTile(part, {QPointF(from, elevationOf(part.low.z)),
                                   QPointF(to, elevationOf(part.high.z))});
                }
            });
        }
    }

    void addTile(const BlockPart& part, const QRectF& area) {
        const NarrowRock* narrow = key_.marksNarrow ? excavation_.narrow : nullptr;
        std::optional<Colour> colour;
        if (narrow != nullptr && !narrow->cells.empty() && narrow->cells[part.cell]) {
            colour = ink::narrow;
        } else if (key_.colours.measure.isOfMining() ||
                   key_.colours.measure.kind == Measure::zone) {
            colour = colouring_.of(part.cell, part.row);
        } else if (filter_.passes(part.row)) {
            colour = colouring_.of(part.cell, part.row).value_or(Colouring::absent);
        }
        slice_.tiles.push_back({area, part.cell, part.row, colour});
        slice_.bounds |= area;
    }

    /// Distances along the line, a few to a column.
    std::vector<double> stations() const {
        const auto [enter, leave] = stretchInGrid();
        if (enter >= leave) {
            return {};
        }
        // A design's faces are much narrower than a block.
        const double inAColumn = drawnDesignsOf(excavation_) != nullptr ? 24 : 2;
        const int steps = 1 + int((leave - enter) * std::hypot(way_.x, way_.y) * inAColumn - 1e-3);
        std::vector<double> distances;
        for (int step = 0; step <= steps; ++step) {
            distances.push_back(
                std::lerp(enter, leave, std::clamp(step / double(steps), 1e-5, 1 - 1e-5)));
        }
        return distances;
    }

    QPointF pointOn(const LevelAt& levels, double distance) const {
        return {distance, elevationOf(levels(inCells(distance)))};
    }

    QList<QLineF> lineOn(const LevelAt& levels, const std::function<bool(Point)>& isDrawn) const {
        QList<QLineF> lines;
        const std::vector<double> distances = stations();
        for (std::size_t index = 0; index + 1 < distances.size(); ++index) {
            const QLineF line(pointOn(levels, distances[index]),
                              pointOn(levels, distances[index + 1]));
            if (!std::isnan(line.dy()) && isDrawn(inCells(line.center().x()))) {
                lines << line;
            }
        }
        return lines;
    }

    LevelAt levelsLeftBy(const Excavation& owner, const Pit& pit) const {
        const PitDesign* design = designOf(owner, pit);
        if (design == nullptr) {
            return levelsOf(
                {grid_, dugLevels(surface_.relief->levels(), owner.deposit->ground, pit)});
        }
        return [this, faces = FaceIndex(design->surface)](Point at) -> double {
            const double ground = surface_.relief->field().sample(at.x, at.y);
            const std::optional<double> elevation = faces.elevationAt(grid_.toWorld(at.x, at.y, 0));
            return elevation ? std::min(ground, (*elevation - grid_.origin.z) / grid_.blockSize.z)
                             : ground;
        };
    }

    QList<QLineF> wallLine(const Excavation& owner, const Pit& pit) const {
        const ColumnField& ground = surface_.relief->field();
        const LevelAt dug = levelsLeftBy(owner, pit);
        return lineOn(dug, [&](Point at) { return dug(at) < ground.sample(at.x, at.y) - 1e-3; });
    }

    /// The first half of each is its top, from left to right, and the second its base, back again.
    std::vector<QPolygonF> rockUnder(const LevelAt& levels) const {
        std::vector<QPolygonF> pieces(1);
        for (const double distance : stations()) {
            const QPointF top = pointOn(levels, distance);
            if (std::isnan(top.y())) {
                pieces.emplace_back();
                continue;
            }
            const std::size_t column =
                grid_.column(int(inCells(distance).x), int(inCells(distance).y));
            const double base = elevationOf(excavation_.deposit->ground.base[column]);
            QPolygonF& piece = pieces.back();
            const qsizetype middle = piece.size() / 2;
            piece.insert(middle, {distance, std::min(base, top.y())});
            piece.insert(middle, top);
        }
        std::erase_if(pieces, [](const QPolygonF& piece) { return piece.empty(); });
        return pieces;
    }

    QList<QLineF> benchEdges(const Pit& pit, int z) const {
        const auto isMined = [&](int x, int y) {
            return grid_.hasColumn(x, y) && pit.takes(grid_, grid_.column(x, y), z) &&
                   z < excavation_.deposit->ground.top[grid_.column(x, y)];
        };
        QList<QLineF> edges;
        for (int y = 0; y <= grid_.ny; ++y) {
            for (int x = 0; x <= grid_.nx; ++x) {
                if (isMined(x, y) != isMined(x - 1, y)) {
                    edges << QLineF(x, y, x, y + 1);
                }
                if (isMined(x, y) != isMined(x, y - 1)) {
                    edges << QLineF(x, y, x + 1, y);
                }
            }
        }
        return edges;
    }

    void addFace() {
        // The blocks stand a little proud of the plain rock, on the side that is open.
        const double proud = 0.03 * std::min(grid_.blockSize.x, grid_.blockSize.y);
        const Point ahead = slice_.place.ahead();
        const auto placeAt = [&](QPointF at, double forward) {
            const Point plan = frame_.fromCells(inCells(at.x()).x, inCells(at.x()).y, 0);
            return Point{plan.x - forward * ahead.x, plan.y - forward * ahead.y,
                         at.y() - grid_.origin.z};
        };
        for (const QPolygonF& piece : slice_.afterMining) {
            for (qsizetype top = 0, base = piece.size() - 1; top + 2 < base; ++top, --base) {
                slice_.face.addQuad({placeAt(piece[base], 0), placeAt(piece[base - 1], 0),
                                     placeAt(piece[top + 1], 0), placeAt(piece[top], 0)},
                                    faceColour);
            }
        }
        for (const Slice::Trace& pit : slice_.pits) {
            for (const QLineF& line : pit.lines) {
                slice_.faceLines.addLine(placeAt(line.p1(), 2 * proud),
                                         placeAt(line.p2(), 2 * proud), pit.colour);
            }
        }
        for (const Slice::Tile& tile : slice_.tiles) {
            if (tile.colour) {
                const QRectF& area = tile.area;
                slice_.face.addQuad(
                    {placeAt(area.topLeft(), proud), placeAt(area.topRight(), proud),
                     placeAt(area.bottomRight(), proud), placeAt(area.bottomLeft(), proud)},
                    *tile.colour);
            }
        }
    }

    const SliceKey& key_;
    const Excavation& excavation_;
    const DugSurface& surface_;
    const Grid& grid_;
    MeshFrame frame_;
    const BlockParts& parts_;
    const Colouring& colouring_;
    RowFilter filter_;
    Slice& slice_;
    // In cells: the point that it goes through, and one unit of length along it.
    Point start_;
    Point way_;
};

Point usualPlaceOfSection(const DugSurface& surface) {
    const Grid& grid = surface.grid;
    const Point at = surface.bottom.value_or(Point{grid.nx / 2.0, grid.ny / 2.0, 0});
    return grid.toWorld(at.x, at.y, std::floor((at.z + grid.nz) / 2) + 0.5);
}

} // namespace

std::shared_ptr<const Slice> SliceKey::compute(Stages& stages, const Progress& progress) const {
    const auto parts = stages.get(BlockPartsKey{}, progress);
    const auto colouring = stages.get(colours, progress);
    if (!parts || !colouring) {
        return nullptr;
    }
    const auto slice = std::make_shared<Slice>();
    slice->place = place;
    slice->place.through = place.through.value_or(usualPlaceOfSection(terrain->surface));
    slice->legend = colouring->legend();
    Slicer slicer(*this, *parts, *colouring, *slice);
    if (place.isPlan) {
        slicer.cutInPlan();
    } else {
        slicer.cutUpright();
    }
    return slice;
}

} // namespace pitwright
