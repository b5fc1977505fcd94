#include "core/project/limit_drawings.h"

#include "core/io/drawings/boundaries.h"
#include "core/io/drawings/chosen_layers.h"
#include "core/support/letters.h"
#include "core/support/text.h"

#include <set>

#include <fmt/format.h>

namespace pitwright {
namespace {

std::optional<Doubt> doubtOfHoles(const std::vector<RingedArea>& nested,
                                  const std::filesystem::path& file) {
    std::vector<Point> places;
    double area = 0;
    for (const RingedArea& shape : nested) {
        for (const Polygon& hole : std::span(shape).subspan(1)) {
            places.push_back(hole.front());
            area += areaOf(hole);
        }
    }
    if (places.empty()) {
        return std::nullopt;
    }
    return Doubt{Doubt::Kind::guessedHoles,
                 {file},
                 fmt::format("the ring at {:.0f}, {:.0f} lies inside another, and is taken as a "
                             "hole in the lease ({} in all). If one is a symbol or a frame, remove "
                             "it. A hatch or a GIS polygon states its own holes.",
                             places.front().x, places.front().y, counted(places.size(), "hole")),
                 {std::ceil(area), Doubt::Unit::area},
                 layerSettingFor(DrawingUse::limits)};
}

/// An exclusion is often shaded, and a hatch is then an area of its own.
std::optional<Doubt> doubtOfInnerAreas(const std::vector<RingedArea>& shapes,
                                       const std::filesystem::path& file) {
    const std::vector<Polygon> borders = bordersWithinOthers(shapes);
    if (borders.empty()) {
        return std::nullopt;
    }
    double area = 0;
    for (const Polygon& border : borders) {
        area += areaOf(border);
    }
    const Point& place = borders.front().front();
    return Doubt{
        Doubt::Kind::guessedHoles,
        {file},
        fmt::format(
            "the area at {:.0f}, {:.0f} lies inside another, and is taken as part of the lease, "
            "which may be mined ({} in all). If it is excluded, give it as a keep-out area too.",
            place.x, place.y, counted(borders.size(), "area")),
        {std::ceil(area), Doubt::Unit::area},
        layerSettingFor(DrawingUse::limits)};
}

std::vector<LimitArea> areasWithin(Boundaries found, const LimitDrawing& drawing) {
    std::vector<RingedArea> shapes = std::move(found.filled);
    // A ring in a keep-out is more likely a second thing to avoid than a gap in the first.
    if (drawing.kind == LimitArea::Kind::lease) {
        std::vector<RingedArea> nested = nestRings(found.rings);
        if (const auto doubt = doubtOfHoles(nested, drawing.file)) {
            found.doubts.push_back(*doubt);
        }
        std::ranges::move(nested, std::back_inserter(shapes));
        if (const auto doubt = doubtOfInnerAreas(shapes, drawing.file)) {
            found.doubts.push_back(*doubt);
        }
    } else {
        for (Polygon& ring : found.rings) {
            shapes.push_back({std::move(ring)});
        }
    }
    if (drawing.kind == LimitArea::Kind::obstacle && shapes.size() != 1) {
        throw Error({drawing.file},
                    "needs one closed line, and has " + std::to_string(shapes.size()));
    }
    // They are saved with the project, which may move.
    for (Doubt& doubt : found.doubts) {
        doubt.place.file = asUtf8(doubt.place.file.filename().string());
    }
    std::vector<LimitArea> areas;
    for (const RingedArea& shape : shapes) {
        const std::string number = shapes.size() > 1 ? " " + std::to_string(areas.size() + 1) : "";
        areas.push_back({asUtf8(drawing.file.stem().string()) + number,
                         drawing.kind,
                         shape.front(),
                         drawing.cost,
                         {shape.begin() + 1, shape.end()},
                         found.doubts});
        if (shapes.size() > 1) {
            areas.back().drawing = asUtf8(drawing.file.filename().string());
        }
    }
    return areas;
}

} // namespace

DrawnLimits readLimitDrawings(std::span<const LimitDrawing> drawings,
                              const std::vector<std::string>& sharedLayers) {
    DrawnLimits limits;
    std::set<std::string> unfound(sharedLayers.begin(), sharedLayers.end());
    std::vector<std::string> allNames;
    for (const LimitDrawing& drawing : drawings) {
        LayeredDrawing read = readLayeredDrawing(drawing.file);
        const std::vector<std::string> names = layerNamesOf(read);
        std::ranges::copy(names, std::back_inserter(allNames));
        std::vector<std::string> layers = drawing.layers;
        for (const std::string& name : sharedLayers) {
            if (drawing.layers.empty() &&
                std::ranges::count(names, foldedCase(name), foldedCase) > 0) {
                layers.push_back(name);
                unfound.erase(name);
            }
        }
        // Asking for all of them gets the error that lists the drawing's own.
        if (layers.empty() && read.hasLayers) {
            layers = sharedLayers;
        }
        Boundaries found = boundariesOf(std::move(read), layers, drawing.file);
        limits.accounts.push_back(found.account);
        std::ranges::move(areasWithin(std::move(found), drawing), std::back_inserter(limits.areas));
    }
    if (!unfound.empty()) {
        throw Error({},
                    "no drawing of limits has a layer " + inQuotes(*unfound.begin()) +
                        (allNames.empty() ? "" : ". " + suggestionFor(*unfound.begin(), allNames)));
    }
    return limits;
}

} // namespace pitwright
