#include "ui/scene/surface_fan.h"

namespace pitwright {
namespace {

FanPoint pointWhere(const FanPoint& from, const FanPoint& to, float FanPoint::*field, float value) {
    const float share = (value - from.*field) / (to.*field - from.*field);
    const auto between = [&](float FanPoint::*part) {
        return from.*part + share * (to.*part - from.*part);
    };
    return {between(&FanPoint::x), between(&FanPoint::y), between(&FanPoint::level),
            between(&FanPoint::eased), between(&FanPoint::inside)};
}

/// Turned so that its first corner is alone on its side of the value. Empty if none is.
std::optional<FanTriangle> withLoneCornerFirst(const FanTriangle& triangle, float FanPoint::*field,
                                               float value) {
    const auto isAbove = [&](std::size_t corner) { return triangle[corner % 3].*field > value; };
    for (std::size_t lone = 0; lone < triangle.size(); ++lone) {
        if (isAbove(lone) != isAbove(lone + 1) && isAbove(lone) != isAbove(lone + 2)) {
            return FanTriangle{triangle[lone], triangle[(lone + 1) % 3], triangle[(lone + 2) % 3]};
        }
    }
    return std::nullopt;
}

} // namespace

Fan fanAt(const DugSurface& surface, int x, int y) {
    Fan fan{{float(x) + 0.5F, float(y) + 0.5F, surface.levels.at(x, y), surface.eased.at(x, y),
             surface.inside.at(x, y)}};
    for (std::size_t turn = 0; turn < fanCorners.size(); ++turn) {
        const int i = x + fanCorners[turn].first;
        const int j = y + fanCorners[turn].second;
        fan.corners[turn] = {float(i), float(j), surface.levels.atCorner(i, j),
                             surface.eased.atCorner(i, j), surface.inside.atCorner(i, j)};
    }
    return fan;
}

std::pair<float, float> sharesInsideAround(const DugSurface& surface, int x, int y) {
    const float centre = surface.inside.at(x, y);
    // The blur has left these alone, so they are far from the rim.
    if (centre == 0 || centre == 1) {
        return {centre, centre};
    }
    return std::minmax({centre, surface.inside.atCorner(x, y), surface.inside.atCorner(x + 1, y),
                        surface.inside.atCorner(x + 1, y + 1), surface.inside.atCorner(x, y + 1)});
}

std::optional<std::pair<FanPoint, FanPoint>> crossingOf(const FanTriangle& triangle,
                                                        float FanPoint::*field, float value) {
    const auto turned = withLoneCornerFirst(triangle, field, value);
    if (!turned) {
        return std::nullopt;
    }
    const auto& [lone, next, last] = *turned;
    return std::pair{pointWhere(lone, next, field, value), pointWhere(lone, last, field, value)};
}

void splitAtRim(const FanTriangle& triangle,
                const std::function<void(const FanTriangle&, bool)>& visit) {
    constexpr float rim = DugSurface::rimShare;
    const auto turned = withLoneCornerFirst(triangle, &FanPoint::inside, rim);
    if (!turned) {
        visit(triangle, triangle.front().inside > rim);
        return;
    }
    const auto& [lone, next, last] = *turned;
    const auto [towardsNext, towardsLast] = crossingOf(*turned, &FanPoint::inside, rim).value();
    const bool isLoneInside = lone.inside > rim;
    visit({lone, towardsNext, towardsLast}, isLoneInside);
    visit({towardsNext, next, last}, !isLoneInside);
    visit({towardsNext, last, towardsLast}, !isLoneInside);
}

} // namespace pitwright
