#include "core/design/roads/road.h"

namespace pitwright {

std::vector<Road::Stretch> Road::stretches() const {
    std::vector<Stretch> all;
    for (std::size_t first = 0; first + 1 < stations.size();) {
        const int level = static_cast<int>(stations[first].level);
        const bool isFlat = stations[first + 1].level == stations[first].level;
        std::size_t last = first + 1;
        while (last + 1 < stations.size() &&
               (isFlat ? stations[last + 1].level == level : stations[last].level < level + 1)) {
            ++last;
        }
        all.push_back({level, isFlat, std::span(stations).subspan(first, last - first + 1)});
        first = last;
    }
    return all;
}

std::vector<RoadStation> Road::stationsEvery(double spacing) const {
    std::vector<RoadStation> corners = stations;
    for (const PlanPoint& point : link) {
        corners.push_back({point, (point - corners.back().at).unit(), corners.back().level,
                           corners.back().width});
    }
    std::vector<RoadStation> even{corners.front()};
    double ahead = spacing;
    for (std::size_t index = 1; index < corners.size(); ++index) {
        const RoadStation& from = corners[index - 1];
        const RoadStation& to = corners[index];
        const double length = (to.at - from.at).length();
        for (; ahead < length; ahead += spacing) {
            const double share = ahead / length;
            even.push_back({from.at + (to.at - from.at) * share, (to.at - from.at).unit(),
                            std::lerp(from.level, to.level, share),
                            std::lerp(from.width, to.width, share)});
        }
        ahead -= length;
    }
    even.push_back(corners.back());
    return even;
}

} // namespace pitwright
