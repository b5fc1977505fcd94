#include "core/model/inference/rotation_fit.h"

#include "core/support/interruption.h"

#include <Eigen/Geometry>
#include <tbb/parallel_sort.h>

#include <algorithm>
#include <map>

namespace pitwright {
namespace {

using Eigen::Vector2d;

/// The distinct positions in plan, from the middle outwards and measured from it.
std::vector<Vector2d> columnsOf(const Triple& centres, const std::optional<Triple>& sizes) {
    const std::size_t rows = centres[0].size();
    const auto footprint = [&](std::size_t row) {
        return sizes ? std::pair{(*sizes)[0][row], (*sizes)[1][row]} : std::pair{1.0, 1.0};
    };
    std::map<std::pair<double, double>, int> uses;
    for (std::size_t row = 0; row < rows; row += rows / 5000 + 1) {
        if (footprint(row).first > 0 && footprint(row).second > 0) {
            ++uses[footprint(row)];
        }
    }
    const auto usual =
        std::ranges::max_element(uses, {}, [](const auto& use) { return use.second; });
    std::vector<Vector2d> points;
    if (usual != uses.end()) {
        for (std::size_t row = 0; row < rows; row += rows / 2'000'000 | 1) {
            if (const Vector2d point(centres[0][row], centres[1][row]);
                footprint(row) == usual->first && point.cwiseAbs().sum() < 1e12) {
                points.push_back(point);
            }
        }
    }
    stopIfCancelled();
    tbb::parallel_sort(points.begin(), points.end(), [](const Vector2d& a, const Vector2d& b) {
        return std::pair(a.x(), a.y()) < std::pair(b.x(), b.y());
    });
    stopIfCancelled();
    const auto isSame = [](const Vector2d& a, const Vector2d& b) { return (a - b).norm() < 0.003; };
    points.erase(std::unique(points.begin(), points.end(), isSame), points.end());
    const Vector2d middle = points.empty() ? Vector2d(0, 0) : points[points.size() / 2];
    for (Vector2d& point : points) {
        point -= middle;
    }
    std::ranges::sort(points, {}, [](const Vector2d& point) { return point.squaredNorm(); });
    return points;
}

/// The step that most often leads to a point's nearest neighbour.
Vector2d commonestStep(std::span<const Vector2d> points) {
    std::vector<Vector2d> steps;
    for (const Vector2d& from : points.first(std::min<std::size_t>(points.size(), 500))) {
        const auto near = points.first(std::min<std::size_t>(points.size(), 2000));
        steps.emplace_back(*std::ranges::min_element(near, {}, [&](const Vector2d& to) {
            return &to == &from ? HUGE_VAL : (to - from).squaredNorm();
        }) - from);
    }
    Vector2d best = steps.front();
    int mostVotes = 0;
    for (const Vector2d& candidate : steps) {
        Vector2d sum(0, 0);
        int votes = 0;
        for (const Vector2d& step : steps) {
            const Vector2d aligned = step.dot(candidate) < 0 ? Vector2d(-step) : step;
            if ((aligned - candidate).norm() < 0.15 * candidate.norm()) {
                sum += aligned;
                ++votes;
            }
        }
        if (votes > mostVotes) {
            mostVotes = votes;
            best = sum / votes;
        }
    }
    return best;
}

struct Correction {
    double radians = 0;
    double uncertainty = 0;
};

/// Sorts the points into lines that run about `direction`, and fits one slope to them all.
Correction fitLines(std::span<const Vector2d> points, double direction, double spacing) {
    std::vector<Vector2d> turned(points.size());
    const Eigen::Matrix2d turn = Eigen::Rotation2Dd(-direction).toRotationMatrix();
    std::ranges::transform(points, turned.begin(),
                           [&](const Vector2d& point) { return Vector2d(turn * point); });
    std::ranges::sort(turned, {}, [](const Vector2d& point) { return point.y(); });
    Eigen::Matrix2d scatter = Eigen::Matrix2d::Zero();
    for (auto first = turned.begin(); first != turned.end();) {
        auto last = first + 1;
        while (last != turned.end() && last->y() - last[-1].y() < 0.3 * spacing) {
            ++last;
        }
        const double median = first[(last - first) / 2].y();
        std::vector<Vector2d> line;
        std::copy_if(
            std::exchange(first, last), last, std::back_inserter(line),
            [&](const Vector2d& point) { return std::abs(point.y() - median) < 0.15 * spacing; });
        Vector2d mean(0, 0);
        for (const Vector2d& point : line) {
            mean += point / double(line.size());
        }
        for (const Vector2d& point : line) {
            scatter += (point - mean) * (point - mean).transpose();
        }
    }
    if (scatter(0, 0) < spacing * spacing / 4) {
        return {};
    }
    const double slope = scatter(0, 1) / scatter(0, 0);
    const double residual = std::max(0.0, scatter(1, 1) - slope * scatter(0, 1));
    return {std::atan(slope), std::sqrt(residual / double(points.size()) / scatter(0, 0))};
}

} // namespace

std::optional<RotationFit> fitRotation(const Triple& centres, const std::optional<Triple>& sizes) {
    const std::vector<Vector2d> points = columnsOf(centres, sizes);
    if (points.size() < 2) {
        return std::nullopt;
    }
    const Vector2d step = commonestStep(points);
    double direction = std::atan2(step.y(), step.x());
    // Working outwards sharpens the angle before its error can blur one line into the next.
    Correction correction;
    for (std::size_t count = 0; count < points.size();) {
        stopIfCancelled();
        count = std::min(points.size(), std::max<std::size_t>(60, 3 * count));
        correction = fitLines(std::span(points).first(count), direction, step.norm());
        direction += correction.radians;
    }
    const double slack = Degrees::fromRadians(std::max(4 * correction.uncertainty,
                                                       0.001 / std::sqrt(double(points.size()))))
                             .value;
    return RotationFit{
        {roundest(std::remainder(-Degrees::fromRadians(direction).value, 90), slack)}, step.norm()};
}

} // namespace pitwright
