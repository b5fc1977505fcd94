#pragma once

#include "core/model/grid.h"

#include <Eigen/Geometry>

#include <span>
#include <vector>

namespace pitwright {

// Curves as straight pieces. Each function adds to `line`, which gets the curve's first point too
// unless it ends there already.

using Vector3 = Eigen::Vector3d;
using Polyline = std::vector<Vector3>;

/// How closely pieces follow a curve: to a hundredth of a unit, within bounds on their number.
struct Fineness {
    /// In a block the unit is not known until it is inserted, so there the angle alone governs.
    bool isScaleKnown = true;
};

/// centre + major * cos(t) + minor * sin(t), from `start` through `sweep`, in radians.
void addEllipse(Polyline& line, const Vector3& centre, const Vector3& major, const Vector3& minor,
                double start, double sweep, Fineness fineness);

/// To `end`, along the level arc whose `bulge` is the tangent of a quarter of its anticlockwise
/// angle.
void addBulge(Polyline& line, const Vector3& end, double bulge, Fineness fineness);

struct Spline {
    int degree = 3;
    bool isClosed = false;
    std::vector<double> knots;
    std::vector<double> weights; ///< May be empty.
    Polyline controlPoints;
    /// With no control points, it is the cubic through these, by chord length.
    Polyline fitPoints;
    Vector3 startTangent = Vector3::Zero();
    Vector3 endTangent = Vector3::Zero();
};

/// False, adding nothing, if its parts do not make a curve.
bool addSpline(Polyline& line, const Spline& spline, Fineness fineness);

} // namespace pitwright
