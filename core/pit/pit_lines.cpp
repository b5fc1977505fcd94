#include "core/pit/pit_lines.h"

#include "core/pit/wall_lines.h"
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

bool isSpeck(const Ring& ring, double leastArea) {
    // A ring of just that area stays, even when a turned grid has left its corners inexact.
    return std::abs(signedAreaOf(ring)) < leastArea * (1 - 1e-6);
}

PitLine rimLineOf(const Ring& ring) {
    double sum = 0;
    for (const Point& point : ring) {
        sum += point.z;
    }
    return {PitLine::Kind::rim, std::nullopt, sum / static_cast<double>(ring.size()), ring};
}

PitLine benchLineOf(const Grid& grid, PitLine::Kind kind, int bench, Ring ring) {
    const double elevation = grid.floorElevation(bench + int(kind == PitLine::Kind::crest));
    std::ranges::for_each(ring, [&](Point& point) { point.z = elevation; });
    return {kind, bench + 1, elevation, std::move(ring)};
}

} // namespace

ChosenLines chosenLinesOf(const BlockModel& model, const Ground& ground, const Pit& pit,
                          const LineChoice& choice) {
    using enum PitLine::Kind;
    const auto wants = [&](PitLine::Kind kind) {
        return std::ranges::count(choice.kinds, kind) > 0;
    };
    const Outlines outlines = outlinesOf(model, ground, pit, choice.style,
                                         choice.enclosesListedAir && !choice.endsAtGround);
    const auto surface =
        choice.endsAtGround ? std::optional(groundSurface(model, ground)) : std::nullopt;
    ChosenLines chosen;
    // Whatever lies inside a speck is smaller still, and so goes with it.
    const auto dropsSpeck = [&](const Ring& ring) {
        const bool drops = isSpeck(ring, choice.leastArea);
        chosen.specksDropped += drops ? 1 : 0;
        return drops;
    };
    for (const Ring& ring : outlines.rim) {
        if (wants(rim) && !dropsSpeck(ring)) {
            chosen.lines.push_back(rimLineOf(ring));
        }
    }
    const auto addBench = [&](const BenchOutline& outline, PitLine::Kind kind) {
        for (std::size_t index = 0; index < outline.rings.size(); ++index) {
            if (dropsSpeck(outline.rings[index])) {
                continue;
            }
            PitLine line = benchLineOf(model.grid, kind, outline.bench, outline.rings[index]);
            if (surface) {
                std::ranges::move(
                    wallLinesOf(line, outline.crossings[index], choice.style, model.grid, *surface),
                    std::back_inserter(chosen.lines));
            } else {
                chosen.lines.push_back(std::move(line));
            }
        }
    };
    const std::set<int> benches = chosenBenches(outlines.benches, choice);
    for (const BenchOutline& outline : outlines.benches) {
        for (const PitLine::Kind kind : {crest, toe}) {
            if (wants(kind) && benches.contains(outline.bench)) {
                addBench(outline, kind);
            }
        }
    }
    return chosen;
}

ChosenLines chosenLinesAmong(std::span<const PitLine> lines, const LineChoice& choice) {
    std::vector<BenchOutline> outlines;
    for (const PitLine& line : lines) {
        if (line.bench && (outlines.empty() || outlines.back().bench != *line.bench)) {
            outlines.push_back({*line.bench, line.benchFloor.value_or(line.elevation)});
        }
    }
    const std::set<int> benches = chosenBenches(outlines, choice);
    ChosenLines chosen;
    for (const PitLine& line : lines) {
        if (std::ranges::count(choice.kinds, line.kind) == 0 ||
            (line.bench && !benches.contains(*line.bench))) {
            continue;
        }
        if (line.isClosed && isSpeck(line.ring, choice.leastArea)) {
            ++chosen.specksDropped;
        } else {
            chosen.lines.push_back(line);
        }
    }
    return chosen;
}

std::vector<PitLine> linesOf(const BlockModel& model, const Ground& ground, const Pit& pit,
                             const LineChoice& choice) {
    return chosenLinesOf(model, ground, pit, choice).lines;
}

} // namespace pitwright
