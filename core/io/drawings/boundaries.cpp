#include "core/io/drawings/boundaries.h"

#include "core/geometry/face_index.h"
#include "core/io/drawings/chosen_layers.h"
#include "core/support/interruption.h"
#include "core/support/letters.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>
#include <set>

namespace pitwright {
namespace {

constexpr double meetingGap = 0.01;

bool meetInPlan(const Point& one, const Point& other) {
    return std::hypot(one.x - other.x, one.y - other.y) <= meetingGap;
}

struct LinePiece {
    std::vector<Point> points;
    std::string layer;
};

/// Joins lines that meet end to end.
class LineJoiner {
public:
    explicit LineJoiner(std::vector<LinePiece> pieces)
        : pieces_(std::move(pieces)), isTaken_(pieces_.size()) {
        std::set<std::array<double, 6>> drawn;
        for (std::size_t index = 0; index < pieces_.size(); ++index) {
            stopIfCancelledAt(index);
            const std::vector<Point>& points = pieces_[index].points;
            if (!isClosed(points)) {
                // A line that is drawn twice would close on itself.
                isTaken_[index] = !drawn.insert(keyOf(points)).second;
                ends_.emplace(squareOf(points.front()), index);
                ends_.emplace(squareOf(points.back()), index);
            }
        }
    }

    std::vector<LinePiece> joined() {
        std::vector<LinePiece> lines;
        for (std::size_t index = 0; index < pieces_.size(); ++index) {
            if (isTaken_[index]) {
                continue;
            }
            isTaken_[index] = true;
            LinePiece& line = lines.emplace_back(std::move(pieces_[index]));
            extend(line.points);
            if (!isClosed(line.points)) {
                std::ranges::reverse(line.points);
                extend(line.points);
            }
        }
        return lines;
    }

    static bool isClosed(const std::vector<Point>& line) {
        return meetInPlan(line.front(), line.back());
    }

private:
    using Square = std::array<double, 2>;

    static Square squareOf(const Point& point) {
        return {std::floor(point.x / meetingGap), std::floor(point.y / meetingGap)};
    }

    /// The same whichever way it is drawn.
    static std::array<double, 6> keyOf(const std::vector<Point>& line) {
        const auto [first, last] = std::minmax({squareOf(line.front()), squareOf(line.back())});
        const Point& before = line[(line.size() - 1) / 2];
        const Point& after = line[line.size() / 2];
        const Square middle = squareOf({(before.x + after.x) / 2, (before.y + after.y) / 2});
        return {first[0], first[1], last[0], last[1], middle[0], middle[1]};
    }

    std::optional<std::size_t> freePieceAt(const Point& end) const {
        const Square square = squareOf(end);
        for (int near = 0; near < 9; ++near) {
            const int row = near / 3;
            const auto [first, last] =
                ends_.equal_range({square[0] + near % 3 - 1, square[1] + row - 1});
            for (auto entry = first; entry != last; ++entry) {
                const std::vector<Point>& points = pieces_[entry->second].points;
                if (!isTaken_[entry->second] &&
                    (meetInPlan(points.front(), end) || meetInPlan(points.back(), end))) {
                    return entry->second;
                }
            }
        }
        return std::nullopt;
    }

    void extend(std::vector<Point>& line) {
        while (!isClosed(line)) {
            stopIfCancelled();
            const auto index = freePieceAt(line.back());
            if (!index) {
                return;
            }
            isTaken_[*index] = true;
            std::vector<Point>& next = pieces_[*index].points;
            if (!meetInPlan(next.front(), line.back())) {
                std::ranges::reverse(next);
            }
            line.insert(line.end(), next.begin() + 1, next.end());
        }
    }

    std::vector<LinePiece> pieces_;
    std::vector<bool> isTaken_;
    std::multimap<Square, std::size_t> ends_;
};

Polygon inPlan(Polygon ring) {
    for (Point& corner : ring) {
        corner.z = 0;
    }
    return ring;
}

class BoundaryFinder {
public:
    BoundaryFinder(Boundaries& found, const std::filesystem::path& file, bool hasLayers)
        : found_(found), file_(file), hasLayers_(hasLayers) {}

    void addAreasOf(const DrawingLayer& layer) {
        for (const RingedArea& area : layer.areas) {
            std::ranges::transform(area, std::back_inserter(found_.filled.emplace_back()), inPlan);
            noteLayer(layer.name);
        }
    }

    void addRings(std::vector<LinePiece> pieces) {
        std::vector<LinePiece> open;
        for (LinePiece& line : LineJoiner(std::move(pieces)).joined()) {
            const auto isAtStart = [&](const Point& point) {
                return meetInPlan(point, line.points.front());
            };
            if (std::ranges::all_of(line.points, isAtStart)) {
                continue;
            }
            if (!LineJoiner::isClosed(line.points) || line.points.size() < 4) {
                open.push_back(std::move(line));
                continue;
            }
            line.points.pop_back();
            if (Polygon ring = inPlan(std::move(line.points)); !isKnown(ring)) {
                found_.rings.push_back(std::move(ring));
                noteLayer(line.layer);
            }
        }
        if (!open.empty()) {
            const Point& end = open.front().points.front();
            throw Error(
                {file_},
                fmt::format("must hold closed lines only, and has {}. One ends at {:.10g}, "
                            "{:.10g}{}. Close or remove them, and draw areas that share a side as "
                            "closed polylines{}",
                            counted(open.size(), "open line"), end.x, end.y,
                            hasLayers_ ? " on the layer " + inQuotes(open.front().layer) : "",
                            hasLayers_ ? fmt::format(", or name the limits' layers with {}",
                                                     layerMentionFor(DrawingUse::limits))
                                       : ""));
        }
    }

    void doubtMixedLayers() {
        if (layers_.size() < 2) {
            return;
        }
        double area = 0;
        for (const Polygon& ring : found_.rings) {
            area += areaOf(ring);
        }
        for (const RingedArea& filled : found_.filled) {
            area += areaOf(filled.front());
        }
        found_.doubts.push_back({Doubt::Kind::mixedLayers,
                                 {file_},
                                 fmt::format("the closed lines of {} all count as limits: {}. Name "
                                             "those that are meant with {}.",
                                             counted(layers_.size(), "layer"), listed(layers_),
                                             layerMentionFor(DrawingUse::limits)),
                                 {std::round(area), Doubt::Unit::area},
                                 layerSettingFor(DrawingUse::limits)});
    }

private:
    /// A hatch usually lies in the lines that it was made from.
    bool isKnown(const Polygon& ring) const {
        stopIfCancelled();
        const auto isIt = [&](const Polygon& other) { return isSameRing(other, ring); };
        return std::ranges::any_of(found_.rings, isIt) ||
               std::ranges::any_of(found_.filled, [&](const RingedArea& area) {
                   return std::ranges::any_of(area, isIt);
               });
    }

    void noteLayer(const std::string& name) {
        if (std::ranges::count(layers_, name) == 0) {
            layers_.push_back(name);
        }
    }

    Boundaries& found_;
    const std::filesystem::path& file_;
    bool hasLayers_;
    std::vector<std::string> layers_;
};

void markLeftOut(FileAccount& account, std::initializer_list<std::string_view> kinds,
                 const char* why) {
    for (FileAccount::Part& part : account.parts) {
        if (part.isUsed && std::ranges::count(kinds, part.name) > 0) {
            part.isUsed = false;
            part.note = why;
        }
    }
}

/// Points beside a layer's lines are its pegs, but a layer of nothing else may be of sites.
std::optional<Doubt> doubtOfPoints(const LayeredDrawing& drawing,
                                   const std::filesystem::path& file) {
    std::vector<std::string> names;
    std::size_t points = 0;
    for (const DrawingLayer& layer : drawing.layers) {
        const bool hasShapes =
            !layer.lines.empty() || !layer.areas.empty() || !layer.faces.triangles.empty();
        // CAD keeps the ends of dimensions on this layer.
        if (!layer.points.empty() && !(hasShapes && drawing.hasLayers) &&
            !isSameName(layer.name, "Defpoints")) {
            names.push_back(layer.name);
            points += layer.points.size();
        }
    }
    if (points == 0) {
        return std::nullopt;
    }
    return Doubt{Doubt::Kind::unreadEntities,
                 {file},
                 fmt::format("its points{} bound no area, and were left out. If they are sites to "
                             "protect, draw a ring round each.",
                             drawing.hasLayers ? " on " + listed(names) : ""),
                 Doubt::Size::of(points, Doubt::Unit::points),
                 layerSettingFor(DrawingUse::limits)};
}

} // namespace

Boundaries boundariesOf(LayeredDrawing drawing, const std::vector<std::string>& layers,
                        const std::filesystem::path& file) {
    Boundaries found;
    found.account = keepLayers(drawing, layers, DrawingUse::limits, file);
    found.doubts = drawing.doubts;
    for (Doubt& doubt : found.doubts) {
        doubt.setting = layerSettingFor(DrawingUse::limits);
    }
    markLeftOut(found.account, {"POINT", "MULTIPOINT", "Point"}, "a point bounds no area");
    if (const auto doubt = doubtOfPoints(drawing, file)) {
        found.doubts.push_back(*doubt);
    }

    if (drawing.isInFeet) {
        found.doubts.push_back({Doubt::Kind::units,
                                {file},
                                "this file says that it is in feet. Nothing is converted, so the "
                                "model must be too: check ‹model.length_unit›.",
                                Doubt::Size::of(1, Doubt::Unit::settings),
                                "model.length_unit"});
    }

    BoundaryFinder finder(found, file, drawing.hasLayers);
    std::vector<LinePiece> pieces;
    std::size_t faces = 0;
    for (DrawingLayer& layer : drawing.layers) {
        finder.addAreasOf(layer);
        faces += layer.faces.triangles.size();
        for (std::vector<Point>& line : layer.lines) {
            if (line.size() > 1) {
                pieces.push_back({std::move(line), layer.name});
            }
        }
    }
    // Beside closed lines, faces are more likely the ground than a limit.
    const bool facesAreLimits = !layers.empty() || (pieces.empty() && found.filled.empty());
    finder.addRings(std::move(pieces));
    if (facesAreLimits) {
        for (const DrawingLayer& layer : drawing.layers) {
            std::vector<LinePiece> edges;
            for (const auto& [from, to] : outerEdgesOf(layer.faces)) {
                edges.push_back({{from, to}, layer.name});
            }
            finder.addRings(std::move(edges));
        }
    }
    if (faces > 0 && !facesAreLimits) {
        markLeftOut(found.account, {"3DFACE", "MESH", "TIN", "POLYHEDRALSURFACE"},
                    "faces, beside closed lines");
        found.doubts.push_back(
            {Doubt::Kind::unreadEntities,
             {file},
             fmt::format("its faces ({}) were left out, since it has closed lines too. If they are "
                         "limits, name the layers with {}.",
                         counted(faces, "triangle"), layerMentionFor(DrawingUse::limits)),
             Doubt::Size::of(faces, Doubt::Unit::entities),
             layerSettingFor(DrawingUse::limits)});
    }
    if (found.rings.empty() && found.filled.empty()) {
        throw Error({file}, "holds no closed line");
    }
    if (layers.empty()) {
        finder.doubtMixedLayers();
    }
    return found;
}

} // namespace pitwright
