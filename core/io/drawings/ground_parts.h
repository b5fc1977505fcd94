#pragma once

#include "core/geometry/triangulation.h"
#include "core/io/drawings/layered_drawing.h"

namespace pitwright {

/// What a drawing says of the ground: faces, and points of which some are joined by breaklines.
struct GroundParts {
    TriangleMesh faces;
    std::vector<Point> points;
    std::vector<Breakline> breaklines;

    /// It is broken at each point that `isLeftOut`.
    void addLine(std::span<const Point> line, const std::function<bool(const Point&)>& isLeftOut);
};

struct GroundSurface {
    TriangleMesh mesh;
    Disagreements amongLines;
    Disagreements withFaces;
};

/// The faces where there are any, and elsewhere the triangulation of the rest. Elevations that
/// differ by more than `tolerance` at one place are noted.
GroundSurface surfaceOf(GroundParts parts, double tolerance);

/// True for a line that doubles back so often that it can only be a list of spot heights.
bool isListOfSpotHeights(std::span<const Point> line);

/// How far one set of points lies above another, typically, where both cover much of the same
/// ground. Two surveys do so; contours of two weights hardly differ.
std::optional<double> heightAbove(std::span<const Point> one, std::span<const Point> other);

} // namespace pitwright
