#pragma once

#include "core/io/drawings/dxf/curves.h"
#include "core/io/drawings/dxf/dxf_records.h"

namespace pitwright {

// What the entities of a DXF share.

/// x has `code`, y is 10 on and z is 20 on.
Vector3 vectorOf(const DxfRecord& record, int code, const Vector3& otherwise = Vector3::Zero());

/// Every vector that starts with `code`, in order.
Polyline vectorsIn(std::span<const DxfRecord::Group> groups, int code);
std::vector<double> numbersIn(std::span<const DxfRecord::Group> groups, int code);

/// From a flat entity's own coordinates to the world's, by the "arbitrary axis" rule.
Eigen::Affine3d planeOf(const DxfRecord& record);

/// Anticlockwise from `start` to `end`, in radians: more than nothing, and at most a whole turn.
double sweepBetween(double start, double end);

/// A flat polyline's corner, and the bulge of the side that leaves it.
struct BulgedCorner {
    Vector3 place;
    double bulge = 0;
};

/// From codes 10, 20 and 42.
std::vector<BulgedCorner> bulgedCornersIn(std::span<const DxfRecord::Group> groups,
                                          double elevation);
Polyline lineThrough(const std::vector<BulgedCorner>& corners, bool isClosed, Fineness fineness);

std::vector<Point> placed(const Polyline& line,
                          const Eigen::Affine3d& plane = Eigen::Affine3d::Identity());

} // namespace pitwright
