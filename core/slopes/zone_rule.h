#pragma once

#include "core/slopes/precedence_pattern.h"
#include "core/slopes/slope_field.h"

#include <cmath>

namespace pitwright {

/// Tests any line against the slopes that it passes through, as ZonedLine does, but with no
/// tables for each step.
class ZoneRule {
public:
    /// For lines of up to `benches`. The field must outlive it.
    ZoneRule(const Grid& grid, const SlopeField& field, int benches);

    const Grid& grid() const { return grid_; }
    const SlopeField& field() const { return field_; }

    /// No line that binds is longer in any part.
    Step longest() const { return longest_; }

    bool reaches(const Step& step) const {
        return step.dz >= 1 && step.dz <= longest_.dz && std::abs(step.dx) <= longest_.dx &&
               std::abs(step.dy) <= longest_.dy;
    }

    /// False if each rosette is one angle.
    bool dependsOnAzimuth() const { return offsetStride_ > 0; }

    /// The most that any line may run in a bench.
    double flattestRun() const { return flattestRun_; }

    /// By rosette: how far a line in this direction may run in half a bench.
    const double* halfRuns(int dx, int dy) const {
        const int offset = (dy + longest_.dy) * (2 * longest_.dx + 1) + dx + longest_.dx;
        return halfRuns_.data() + offset * offsetStride_;
    }

    double run(const Step& step) const {
        const double alongX = step.dx * grid_.blockSize.x;
        const double alongY = step.dy * grid_.blockSize.y;
        return std::sqrt(alongX * alongX + alongY * alongY);
    }

    /// The whole line must be in the grid.
    double allowedRun(const CellIndex& foot, const Step& step) const;

    static bool isWithin(double run, double allowedRun) {
        return run <= allowedRun * (1 + PrecedencePattern::tolerance);
    }

    /// True if the foot needs the cell at the line's top.
    bool binds(const CellIndex& foot, const Step& step) const {
        return isWithin(run(step), allowedRun(foot, step));
    }

    /// The same for up to `mostFeet` cells from the foot up. Bit n is set for the nth, from 0.
    unsigned bindsFromEach(const CellIndex& foot, int feet, const Step& step) const;
    static constexpr int mostFeet = 8;

    /// A step that is made ready to be tested from many cells.
    class Path {
    public:
        /// The rule must outlive it.
        Path(const ZoneRule& rule, const Step& step);

        /// The whole line must be in the grid.
        bool bindsFrom(std::size_t foot) const {
            const std::uint8_t* rosettes = rosetteOfCell_ + foot;
            double upperHalves = 0;
            double lowerHalves = 0;
            for (const auto& [upper, lower] : benches_) {
                upperHalves += halfRuns_[rosettes[upper]];
                lowerHalves += halfRuns_[rosettes[lower]];
            }
            return isWithin(run_, upperHalves + lowerHalves);
        }

    private:
        const std::uint8_t* rosetteOfCell_;
        const double* halfRuns_;
        double run_;
        /// From the foot to the cells of each bench's two halves.
        std::vector<std::pair<std::ptrdiff_t, std::ptrdiff_t>> benches_;
    };

private:
    Grid grid_;
    const SlopeField& field_;
    Step longest_;
    double flattestRun_ = 0;
    std::size_t offsetStride_ = 0;
    std::vector<double> halfRuns_;
};

} // namespace pitwright
