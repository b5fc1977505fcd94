#include "core/slopes/precedence_pattern.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace pitwright {
namespace {

/// For each horizontal offset: the benches of rise at which the slope demands precedence, at which
/// lacking it would be too great an error, and at which the steps taken so far imply it.
class ConeTable {
public:
    ConeTable(const Grid& grid, const Rosette& rosette, int highest) : never_(highest + 1) {
        const double run = highest * grid.blockSize.z / std::tan(rosette.flattest().radians());
        reachX_ = static_cast<int>(std::min<double>(grid.nx - 1, run / grid.blockSize.x + 1));
        reachY_ = static_cast<int>(std::min<double>(grid.ny - 1, run / grid.blockSize.y + 1));
        const std::size_t size = at(reachX_, reachY_) + 1;
        tooSteep_.resize(size);
        implied_.assign(size, static_cast<Bench>(never_));
        implied_[at(0, 0)] = 0;
        candidates_.resize(never_);

        for (int dy = -reachY_; dy <= reachY_; ++dy) {
            for (int dx = -reachX_; dx <= reachX_; ++dx) {
                const Degrees angle = rosette.angleAt(grid.azimuth(dx, dy));
                const double distance = grid.distance(dx, dy) / grid.blockSize.z;
                const int demanded = riseAt(distance, angle);
                if (demanded < never_) {
                    candidates_[demanded].push_back({dx, dy, demanded});
                }
                tooSteep_[at(dx, dy)] =
                    static_cast<Bench>(riseAt(distance, angle + automaticErrorLimit));
            }
        }
    }

    /// Appends the steps that rise `dz` benches and are not yet implied.
    void takeBench(int dz, std::vector<Step>& steps) {
        std::ranges::sort(candidates_[dz], {}, [](const Step& step) {
            return std::tuple(step.dx * step.dx + step.dy * step.dy, step.dy, step.dx);
        });
        for (const Step& step : candidates_[dz]) {
            const bool straightUp = step.dx == 0 && step.dy == 0;
            if (straightUp) {
                steps.push_back(step);
            } else if (implied_[at(step.dx, step.dy)] > dz) {
                steps.push_back(step);
                chain(step);
            }
        }
    }

    std::size_t candidateCount(int dz) const { return candidates_[dz].size(); }

    bool errorIsWithinLimit() const {
        return std::ranges::equal(implied_, tooSteep_, std::less_equal<>());
    }

private:
    std::size_t at(int dx, int dy) const {
        return static_cast<std::size_t>(dy + reachY_) * (2 * reachX_ + 1) + (dx + reachX_);
    }

    /// The fewest benches whose line over `distance` bench heights is at least as steep as `angle`.
    int riseAt(double distance, Degrees angle) const {
        if (angle.value >= 90) {
            return distance == 0 ? 1 : never_;
        }
        const double rise =
            distance * std::tan(angle.radians()) / (1 + PrecedencePattern::tolerance);
        return static_cast<int>(std::clamp<double>(std::ceil(rise), 1, never_));
    }

    /// Lets every chain in the step's quadrants go on by it, any number of times.
    void chain(const Step& step) {
        for (const int signY : {-1, 1}) {
            for (const int signX : {-1, 1}) {
                if (step.dx * signX >= 0 && step.dy * signY >= 0) {
                    chainInQuadrant(step, signX, signY);
                }
            }
        }
    }

    void chainInQuadrant(const Step& step, int signX, int signY) {
        for (int y = std::abs(step.dy); y <= reachY_; ++y) {
            Bench* to = &implied_[at(0, y * signY)];
            const Bench* from = &implied_[at(0, y * signY - step.dy)];
            for (int x = std::abs(step.dx); x <= reachX_; ++x) {
                const auto chained = static_cast<Bench>(from[x * signX - step.dx] + step.dz);
                to[x * signX] = std::min(to[x * signX], chained);
            }
        }
    }

    int never_;
    int reachX_ = 0;
    int reachY_ = 0;
    std::vector<std::vector<Step>> candidates_; ///< By the rise that the slope demands.
    std::vector<Bench> tooSteep_;
    std::vector<Bench> implied_;
};

} // namespace

Step longestOf(std::span<const Step> steps) {
    Step longest;
    for (const Step& step : steps) {
        longest = {std::max(longest.dx, std::abs(step.dx)), std::max(longest.dy, std::abs(step.dy)),
                   std::max(longest.dz, step.dz)};
    }
    return longest;
}

void requireFewEnoughSteps(std::size_t steps, const Rosette& rosette) {
    if (steps > PrecedencePattern::maxSteps) {
        throw Error::badSetting(fmt::format(
            "a slope of {} degrees is too flat for these blocks: each would need over {} others "
            "directly. Use a steeper slope, fewer benches or wider blocks",
            rosette.flattest().value, grouped(PrecedencePattern::maxSteps)));
    }
}

PrecedencePattern buildPattern(const Grid& grid, const Rosette& rosette,
                               std::optional<int> benches) {
    if (benches && *benches < 1) {
        throw Error::badSetting("the reach must be at least 1 bench");
    }
    const int highest = std::min(benches.value_or(grid.nz), grid.nz - 1);
    ConeTable cone(grid, rosette, highest);
    PrecedencePattern pattern{.rosette = rosette, .benches = 1};
    for (int dz = 1; dz <= highest; ++dz) {
        // Nothing implies a step of one bench, so their count is known before the slow part.
        requireFewEnoughSteps(dz == 1 ? cone.candidateCount(1) : 0, rosette);
        cone.takeBench(dz, pattern.steps);
        requireFewEnoughSteps(pattern.steps.size(), rosette);
        pattern.benches = dz;
        if (!benches && cone.errorIsWithinLimit()) {
            break;
        }
    }
    return pattern;
}

} // namespace pitwright
