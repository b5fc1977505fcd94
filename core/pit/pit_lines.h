#pragma once

#include "core/pit/outlines.h"

namespace pitwright {

/// One line for a designer to start from.
struct PitLine {
    enum class Kind {
        toe,   ///< A bench's outline, at its floor.
        crest, ///< The same, at its top: a block's face is upright.
        rim,   ///< Round all that is mined, on the ground.
        // Only a design has these. Each runs uphill.
        rampEdge,
        rampCentre,
    };

    Kind kind = Kind::toe;
    std::optional<int> bench; ///< From 1 at the model's bottom. A rim has none.
    double elevation = 0;     ///< For a rim, the mean.
    Ring ring;
    /// False for part of a ring. It too has the mined ground on its left.
    bool isClosed = true;
    /// Of its bench, in a design. There, `bench` counts from the shell's floor.
    std::optional<double> benchFloor;

    static std::vector<std::string> kindNames() {
        return {"toe", "crest", "rim", "ramp_edge", "ramp_centre"};
    }
    std::string kindName() const { return kindNames()[static_cast<std::size_t>(kind)]; }

    /// For formats that close a line by repeating its first point.
    std::vector<Point> path() const {
        std::vector<Point> points = ring;
        if (isClosed && !ring.empty()) {
            points.push_back(ring.front());
        }
        return points;
    }

    bool isHole() const { return isClosed && signedAreaOf(ring) < 0; }
};

/// Benches by the elevations of their floors: every `stride`th, counted up from the lowest.
struct BenchRange {
    double lowest = 0;
    double highest = 0;
    int stride = 1;

    bool operator==(const BenchRange&) const = default;
};

struct LineChoice {
    OutlineStyle style = OutlineStyle::smooth;
    std::vector<PitLine::Kind> kinds{PitLine::Kind::toe};
    std::vector<BenchRange> benches; ///< Empty for all.
    bool mayMissThePit = false;
    bool enclosesListedAir = true; ///< See outlinesOf.
    /// Islands and holes that enclose less are specks, and are dropped. In the model's unit,
    /// squared.
    double leastArea = 0;
    /// A bench's line is kept only along a wall in rock, so a ring may become open lines. Listed
    /// air is then never enclosed.
    bool endsAtGround = false;

    bool operator==(const LineChoice&) const = default;
};

struct ChosenLines {
    std::vector<PitLine> lines;
    std::size_t specksDropped = 0; ///< A toe and its crest count as two.
};

/// From the top down. Throws Error (a bad setting) for a range that holds none of the pit's
/// benches, unless it may.
ChosenLines chosenLinesOf(const BlockModel& model, const Ground& ground, const Pit& pit,
                          const LineChoice& choice);

/// The same, of a design's lines. They are as they were drawn, whatever the style.
ChosenLines chosenLinesAmong(std::span<const PitLine> lines, const LineChoice& choice);

/// The same lines, without the count.
std::vector<PitLine> linesOf(const BlockModel& model, const Ground& ground, const Pit& pit,
                             const LineChoice& choice);

} // namespace pitwright
