#include "core/geometry/linked_mesh.h"

namespace pitwright {
namespace {

double twiceAreaWithin(const Point& a, const Point& b, const Point& c) {
    return (inPlan(b) - inPlan(a)).cross(inPlan(c) - inPlan(a));
}

/// Level where the three are in line.
PlanPoint gradientThrough(const Point& a, const Point& b, const Point& c) {
    const double twiceArea = twiceAreaWithin(a, b, c);
    if (twiceArea == 0) {
        return {};
    }
    const PlanPoint sum =
        (inPlan(b) - inPlan(a)) * (c.z - a.z) - (inPlan(c) - inPlan(a)) * (b.z - a.z);
    return sum.left() * (1 / twiceArea);
}

} // namespace

LinkedMesh::LinkedMesh(TriangleMesh mesh)
    : mesh_(std::move(mesh)), twins_(3 * mesh_.triangles.size(), none) {
    std::vector<std::pair<std::uint64_t, Id>> byEnds;
    byEnds.reserve(twins_.size());
    for (Id edge = 0; edge < twins_.size(); ++edge) {
        const Id from = cornerOf(edge);
        const Id to = cornerOf(next(edge));
        byEnds.emplace_back(std::uint64_t{std::min(from, to)} << 32 | std::max(from, to), edge);
    }
    std::ranges::sort(byEnds);
    for (std::size_t index = 1; index < byEnds.size(); ++index) {
        if (byEnds[index].first == byEnds[index - 1].first) {
            twins_[byEnds[index].second] = byEnds[index - 1].second;
            twins_[byEnds[index - 1].second] = byEnds[index].second;
        }
    }
}

double LinkedMesh::areaOf(Id triangle) const {
    return twiceAreaWithin(startOf(3 * triangle), startOf(3 * triangle + 1),
                           startOf(3 * triangle + 2)) /
           2;
}

Point LinkedMesh::middleOf(Id triangle) const {
    const Point& a = startOf(3 * triangle);
    const Point& b = startOf(3 * triangle + 1);
    const Point& c = startOf(3 * triangle + 2);
    return {(a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3, (a.z + b.z + c.z) / 3};
}

double LinkedMesh::heightOf(Id triangle) const {
    const auto [lowest, highest] = std::minmax(
        {startOf(3 * triangle).z, startOf(3 * triangle + 1).z, startOf(3 * triangle + 2).z});
    return highest - lowest;
}

PlanPoint LinkedMesh::gradientOf(Id triangle) const {
    return gradientThrough(startOf(3 * triangle), startOf(3 * triangle + 1),
                           startOf(3 * triangle + 2));
}

std::optional<LinkedMesh::Id> LinkedMesh::triangleAt(PlanPoint point) const {
    const auto isLeftOf = [&](Id edge) {
        return twiceAreaWithin(startOf(edge), startOf(next(edge)), {point.x, point.y}) >= -1e-9;
    };
    for (Id triangle = 0; triangle < triangleCount(); ++triangle) {
        if (isLeftOf(3 * triangle) && isLeftOf(3 * triangle + 1) && isLeftOf(3 * triangle + 2) &&
            areaOf(triangle) > 1e-6) {
            return triangle;
        }
    }
    return std::nullopt;
}

std::vector<LinkedMesh::Crossing> LinkedMesh::section(Id triangle, PlanPoint start,
                                                      PlanPoint direction, double length) const {
    std::vector<Crossing> crossings;
    double reached = 0;
    const Point& corner = startOf(3 * triangle);
    double elevation = corner.z + gradientOf(triangle).dot(start - inPlan(corner));
    while (crossings.size() <= triangleCount()) {
        // The line leaves by the edge that passes from its right to its left.
        Id exit = none;
        double share = 0;
        for (Id edge = 3 * triangle; edge < 3 * triangle + 3; ++edge) {
            const double fromSide = direction.cross(inPlan(startOf(edge)) - start);
            const double toSide = direction.cross(inPlan(startOf(next(edge))) - start);
            if (fromSide <= 0 && toSide > 0) {
                exit = edge;
                share = fromSide / (fromSide - toSide);
            }
        }
        if (exit == none) {
            break;
        }
        const Point& from = startOf(exit);
        const Point& to = startOf(next(exit));
        const PlanPoint place = inPlan(from) + (inPlan(to) - inPlan(from)) * share;
        const double distance = std::max(direction.dot(place - start), reached);
        const double there = std::lerp(from.z, to.z, share);
        if (distance > length) {
            crossings.push_back(
                {triangle, reached, length, elevation,
                 std::lerp(elevation, there, (length - reached) / (distance - reached))});
            break;
        }
        crossings.push_back({triangle, reached, distance, elevation, there});
        if (twins_[exit] == none) {
            break;
        }
        triangle = twins_[exit] / 3;
        reached = distance;
        elevation = there;
    }
    return crossings;
}

std::vector<std::vector<LinkedMesh::Id>> LinkedMesh::borders() const {
    std::vector<std::vector<Id>> rings;
    std::vector<bool> isTaken(twins_.size());
    for (Id first = 0; first < twins_.size(); ++first) {
        if (twins_[first] != none || isTaken[first]) {
            continue;
        }
        std::vector<Id>& ring = rings.emplace_back();
        for (Id edge = first; !isTaken[edge];) {
            isTaken[edge] = true;
            ring.push_back(edge);
            edge = next(edge);
            while (twins_[edge] != none) {
                edge = next(twins_[edge]);
            }
        }
    }
    return rings;
}

bool LinkedMesh::easeAcross(Id edge, double gentlest) {
    const Id twin = twins_[edge];
    const std::array<Id, 4> sides{next(twin), next(next(twin)), next(edge), next(next(edge))};
    const Point& a = startOf(sides[0]);
    const Point& b = startOf(sides[1]);
    const Point& c = startOf(sides[2]);
    const Point& d = startOf(sides[3]);
    const double before = std::max(gradientOf(edge / 3).length(), gradientOf(twin / 3).length());
    if (before < gentlest || twiceAreaWithin(d, a, b) < 1e-6 || twiceAreaWithin(b, c, d) < 1e-6 ||
        std::max(gradientThrough(d, a, b).length(), gradientThrough(b, c, d).length()) >
            0.998 * before) {
        return false;
    }
    std::array<Id, 4> corners{};
    std::array<Id, 4> beyond{};
    for (std::size_t side = 0; side < sides.size(); ++side) {
        corners[side] = cornerOf(sides[side]);
        beyond[side] = twins_[sides[side]];
    }
    const auto link = [&](Id one, Id other) {
        twins_[one] = other;
        if (other != none) {
            twins_[other] = one;
        }
    };
    const Id first = edge - edge % 3;
    const Id second = twin - twin % 3;
    mesh_.triangles[first / 3] = {corners[3], corners[0], corners[1]};
    mesh_.triangles[second / 3] = {corners[1], corners[2], corners[3]};
    link(first, beyond[3]);
    link(first + 1, beyond[0]);
    link(second, beyond[1]);
    link(second + 1, beyond[2]);
    link(first + 2, second + 2);
    return true;
}

void LinkedMesh::easeFaces(std::span<const std::array<Id, 2>> fixed, double gentlest) {
    std::vector<std::pair<Id, Id>> fixedEnds;
    for (const auto& [from, to] : fixed) {
        fixedEnds.emplace_back(std::minmax(from, to));
    }
    std::ranges::sort(fixedEnds);
    const auto isFree = [&](Id edge) {
        const Id from = cornerOf(edge);
        const Id to = cornerOf(next(edge));
        return twins_[edge] != none &&
               !std::ranges::binary_search(fixedEnds, std::pair<Id, Id>(std::minmax(from, to)));
    };
    std::vector<Id> waiting;
    for (Id edge = 0; edge < twins_.size(); ++edge) {
        if (twins_[edge] > edge) {
            waiting.push_back(edge);
        }
    }
    while (!waiting.empty()) {
        const Id edge = waiting.back();
        waiting.pop_back();
        const Id twin = twins_[edge];
        if (isFree(edge) && easeAcross(edge, gentlest)) {
            const Id first = edge - edge % 3;
            const Id second = twin - twin % 3;
            waiting.insert(waiting.end(), {first, first + 1, second, second + 1});
        }
    }
}

} // namespace pitwright
