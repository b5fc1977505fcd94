#include "core/pit/pit_lines.h"

#include "core/support/text.h"

#include <fmt/format.h>

#include <set>

namespace pitwright {
namespace {

std::set<int> chosenBenches(const std::vector<BenchOutline>& outlines, const LineChoice& choice) {
    std::vector<BenchRange> ranges = choice.benches;
    constexpr double rounding = 1e-3;
    if (ranges.empty()) {
        ranges.push_back({-HUGE_VAL, HUGE_VAL});
    }
    std::set<int> chosen;
    for (const BenchRange& range : ranges) {
        int found = 0;
        for (std::size_t index = outlines.size(); index-- > 0;) {
            const BenchOutline& outline = outlines[index];
            if (outline.elevation > range.lowest - rounding &&
                outline.elevation < range.highest + rounding && found++ % range.stride == 0) {
                chosen.insert(outline.bench);
            }
        }
        if (found == 0 && !choice.mayMissThePit && !outlines.empty()) {
            throw Error::badSetting(fmt::format(
                "no bench of the pit has its floor from {} to {}: the floors run from {} to {}",
                range.lowest, range.highest, shortDecimal(outlines.back().elevation, 3),
                shortDecimal(outlines.front().elevation, 3)));
        }
    }
    return chosen;
}

} // namespace

std::vector<PitLine> linesOf(const BlockModel& model, const Ground& ground, const Pit& pit,
                             const LineChoice& choice) {
    using enum PitLine::Kind;
    const auto wants = [&](PitLine::Kind kind) {
        return std::ranges::count(choice.kinds, kind) > 0;
    };
    const Outlines outlines =
        outlinesOf(model, ground, pit, choice.style, choice.enclosesListedAir);
    std::vector<PitLine> lines;
    for (const Ring& ring : wants(rim) ? outlines.rim : std::vector<Ring>{}) {
        double sum = 0;
        for (const Point& point : ring) {
            sum += point.z;
        }
        lines.push_back({rim, std::nullopt, sum / static_cast<double>(ring.size()), ring});
    }
    const std::set<int> chosen = chosenBenches(outlines.benches, choice);
    for (const BenchOutline& outline : outlines.benches) {
        for (const PitLine::Kind kind : {crest, toe}) {
            if (!wants(kind) || !chosen.contains(outline.bench)) {
                continue;
            }
            const double elevation = model.grid.floorElevation(outline.bench + int(kind == crest));
            for (Ring ring : outline.rings) {
                std::ranges::for_each(ring, [&](Point& point) { point.z = elevation; });
                lines.push_back({kind, outline.bench + 1, elevation, std::move(ring)});
            }
        }
    }
    return lines;
}

} // namespace pitwright
