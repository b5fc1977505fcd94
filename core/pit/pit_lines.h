#pragma once

#include "core/pit/outlines.h"

namespace pitwright {

/// One closed line for a designer to start from.
struct PitLine {
    enum class Kind {
        toe,   ///< A bench's outline, at its floor.
        crest, ///< The same, at its top: a block's face is upright.
        rim,   ///< Round all that is mined, on the ground.
    };

    Kind kind = Kind::toe;
    std::optional<int> bench; ///< From 1 at the model's bottom. A rim has none.
    double elevation = 0;     ///< For a rim, the mean.
    Ring ring;

    static std::vector<std::string> kindNames() { return {"toe", "crest", "rim"}; }
    std::string kindName() const { return kindNames()[static_cast<std::size_t>(kind)]; }

    bool isHole() const {
        double twiceArea = 0;
        for (std::size_t index = 1; index + 1 < ring.size(); ++index) {
            twiceArea += (ring[index].x - ring[0].x) * (ring[index + 1].y - ring[0].y) -
                         (ring[index].y - ring[0].y) * (ring[index + 1].x - ring[0].x);
        }
        return twiceArea < 0;
    }
};

/// Benches by the elevations of their floors: every `stride`th, counted up from the lowest.
struct BenchRange {
    double lowest = 0;
    double highest = 0;
    int stride = 1;
};

struct LineChoice {
    OutlineStyle style = OutlineStyle::smooth;
    std::vector<PitLine::Kind> kinds{PitLine::Kind::toe};
    std::vector<BenchRange> benches; ///< Empty for all.
    bool mayMissThePit = false;
    bool enclosesListedAir = true; ///< See outlinesOf.
};

/// From the top down. Throws Error (a bad setting) for a range that holds none of the pit's
/// benches, unless it may.
std::vector<PitLine> linesOf(const BlockModel& model, const Ground& ground, const Pit& pit,
                             const LineChoice& choice);

} // namespace pitwright
