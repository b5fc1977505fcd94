#include "core/io/drawings/dxf/curves.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

namespace pitwright {
namespace {

constexpr double greatestGap = 0.01;
constexpr double oneDegree = std::numbers::pi / 180;

void startAt(Polyline& line, const Vector3& start) {
    if (line.empty() || (line.back() - start).norm() > 1e-6) {
        line.push_back(start);
    }
}

/// Halves a smooth stretch until its pieces are near it.
template <class Curve>
void addStretch(Polyline& line, const Curve& at, double from, double to, Fineness fineness,
                int depth = 0) {
    const int leastDepth = fineness.isScaleKnown ? 1 : 4;
    constexpr int greatestDepth = 7;
    const Vector3 start = line.back();
    const Vector3 end = at(to);
    const double middle = (from + to) / 2;
    const Vector3 offset = at(middle) - start;
    const Vector3 chord = (end - start).normalized();
    const bool isNear = (offset - chord * offset.dot(chord)).norm() <= greatestGap;
    if (depth == greatestDepth || (depth >= leastDepth && isNear)) {
        line.push_back(end);
        return;
    }
    addStretch(line, at, from, middle, fineness, depth + 1);
    addStretch(line, at, middle, to, fineness, depth + 1);
}

constexpr int greatestDegree = 11;

/// De Boor's algorithm, within the knots `span` and `span + 1`.
Vector3 pointOfSpline(const Spline& spline, std::size_t span, double at) {
    const auto degree = static_cast<std::size_t>(spline.degree);
    std::array<Eigen::Vector4d, greatestDegree + 1> points;
    for (std::size_t index = 0; index <= degree; ++index) {
        const std::size_t control = span - degree + index;
        const double weight = spline.weights.empty() ? 1 : spline.weights[control];
        points[index] << weight * spline.controlPoints[control], weight;
    }
    for (std::size_t round = 1; round <= degree; ++round) {
        for (std::size_t index = degree; index >= round; --index) {
            const double low = spline.knots[span - degree + index];
            const double share = (at - low) / (spline.knots[span + 1 + index - round] - low);
            points[index] = (1 - share) * points[index - 1] + share * points[index];
        }
    }
    return points[degree].head<3>() / points[degree].w();
}

bool addControlledSpline(Polyline& line, const Spline& spline, Fineness fineness) {
    const std::size_t count = spline.controlPoints.size();
    const auto degree = static_cast<std::size_t>(spline.degree);
    const bool weightsAreSound = spline.weights.empty() || (spline.weights.size() == count &&
                                                            std::ranges::min(spline.weights) > 0);
    if (spline.degree < 1 || spline.degree > greatestDegree || count <= degree ||
        spline.knots.size() != count + degree + 1 || !std::ranges::is_sorted(spline.knots) ||
        !weightsAreSound || spline.knots[degree] == spline.knots[count]) {
        return false;
    }
    for (std::size_t span = degree; span < count; ++span) {
        const double from = spline.knots[span];
        const double to = spline.knots[span + 1];
        if (from == to) {
            continue;
        }
        const auto at = [&](double along) { return pointOfSpline(spline, span, along); };
        startAt(line, at(from));
        if (degree == 1) {
            line.push_back(at(to));
        } else {
            addStretch(line, at, from, to, fineness);
        }
    }
    return true;
}

/// Those that keep the curvature smooth. An end with no tangent given has no curvature.
Polyline tangentsThrough(const Polyline& points, const Vector3& atStart, const Vector3& atEnd) {
    const std::size_t last = points.size() - 1;
    std::vector<double> above(points.size());
    Polyline tangents(points.size());
    for (std::size_t index = 0; index <= last; ++index) {
        const Vector3 before =
            index > 0 ? Vector3(points[index] - points[index - 1]) : Vector3::Zero();
        const Vector3 after =
            index < last ? Vector3(points[index + 1] - points[index]) : Vector3::Zero();
        const Vector3& given = index == 0 ? atStart : atEnd;
        if ((index == 0 || index == last) && !given.isZero()) {
            tangents[index] = given.normalized();
            continue;
        }
        const double toBefore = index > 0 ? 1 / before.norm() : 0;
        const double toAfter = index < last ? 1 / after.norm() : 0;
        const double pivot =
            2 * (toBefore + toAfter) - (index > 0 ? toBefore * above[index - 1] : 0);
        Vector3 sum = 3 * (before * toBefore * toBefore + after * toAfter * toAfter);
        if (index > 0) {
            sum -= toBefore * tangents[index - 1];
        }
        above[index] = toAfter / pivot;
        tangents[index] = sum / pivot;
    }
    for (std::size_t index = last; index-- > 0;) {
        tangents[index] -= above[index] * tangents[index + 1];
    }
    return tangents;
}

bool addFittedSpline(Polyline& line, const Spline& spline, Fineness fineness) {
    Polyline points;
    for (const Vector3& point : spline.fitPoints) {
        startAt(points, point);
    }
    if (spline.isClosed && points.size() > 1 && (points.back() - points.front()).norm() <= 1e-6) {
        points.pop_back();
    }
    if (points.size() < 2) {
        return false;
    }
    std::size_t first = 0;
    std::size_t pieces = points.size() - 1;
    if (spline.isClosed) {
        // An end's pull falls about fourfold with each point, so running on round makes it
        // periodic.
        constexpr std::size_t overrun = 16;
        const Polyline once = std::exchange(points, {});
        for (std::size_t index = 0; index <= once.size() + 2 * overrun; ++index) {
            points.push_back(once[(index + overrun * (once.size() - 1)) % once.size()]);
        }
        first = overrun;
        pieces = once.size();
    }
    const Polyline tangents = tangentsThrough(points, spline.startTangent, spline.endTangent);
    startAt(line, points[first]);
    for (std::size_t index = first; index < first + pieces; ++index) {
        const Vector3 step = points[index + 1] - points[index];
        const Vector3 leaving = tangents[index] * step.norm() - step;
        const Vector3 arriving = tangents[index + 1] * step.norm() - step;
        const auto at = [&](double share) -> Vector3 {
            return points[index] + share * step +
                   share * (1 - share) * ((1 - share) * leaving - share * arriving);
        };
        addStretch(line, at, 0, 1, fineness);
    }
    return true;
}

} // namespace

void addEllipse(Polyline& line, const Vector3& centre, const Vector3& major, const Vector3& minor,
                double start, double sweep, Fineness fineness) {
    const double radius = std::max(major.norm(), minor.norm());
    const double widest = (fineness.isScaleKnown ? 15 : 2) * oneDegree;
    const double step =
        std::fmin(std::fmax(std::sqrt(8 * greatestGap / radius), oneDegree / 4), widest);
    // In fours, so that a whole circle has its four furthest points.
    const int pieces =
        4 * static_cast<int>(std::fmin(std::fmax(std::ceil(std::abs(sweep) / step / 4), 1), 360));
    const auto at = [&](double angle) -> Vector3 {
        return centre + major * std::cos(angle) + minor * std::sin(angle);
    };
    startAt(line, at(start));
    for (int piece = 1; piece <= pieces; ++piece) {
        line.push_back(at(start + sweep * piece / pieces));
    }
}

void addBulge(Polyline& line, const Vector3& end, double bulge, Fineness fineness) {
    const Vector3 chord = line.empty() ? Vector3::Zero() : Vector3(end - line.back());
    if (std::abs(bulge) < 1e-6 || chord.head<2>().isZero()) {
        line.push_back(end);
        return;
    }
    const Vector3 left(-chord.y(), chord.x(), 0);
    const Vector3 centre = line.back() + chord / 2 + left * (1 - bulge * bulge) / (4 * bulge);
    const Vector3 radius = line.back() - centre;
    addEllipse(line, centre, radius, {-radius.y(), radius.x(), 0}, 0, 4 * std::atan(bulge),
               fineness);
    line.back() = end;
}

bool addSpline(Polyline& line, const Spline& spline, Fineness fineness) {
    return addControlledSpline(line, spline, fineness) || addFittedSpline(line, spline, fineness);
}

} // namespace pitwright
