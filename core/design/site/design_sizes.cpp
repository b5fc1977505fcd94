#include "core/design/site/design_sizes.h"

#include "core/model/feet.h"
#include "core/slopes/wall_design.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace pitwright {
namespace {

/// Whole blocks that reach about 10 m, or an even part of a block that is over about 15 m.
double usualBenchHeight(double blockHeight, double metre) {
    return blockHeight * std::ceil(9 * metre / blockHeight) / std::ceil(blockHeight / (16 * metre));
}

double liftFor(const BenchShape& general, const std::vector<BenchShape>& byRule) {
    std::vector<double> heights{general.height};
    std::ranges::transform(byRule, std::back_inserter(heights), &BenchShape::height);
    const auto [lowest, highest] = std::ranges::minmax(heights);
    constexpr int mostLiftsInABench = 6;
    for (int parts = 1; highest / lowest * parts <= mostLiftsInABench + 1e-6; ++parts) {
        const double lift = lowest / parts;
        if (std::ranges::all_of(heights, [lift](double height) {
                return std::abs(std::remainder(height, lift)) < 1e-6 * lift;
            })) {
            return lift;
        }
    }
    throw Error::badSetting(
        fmt::format("bench heights of {} and {} do not fit together. Walls share their levels, so "
                    "each height must be 1 to {} times one step, as 10 and 15 are of 5",
                    shortDecimal(lowest, 3), shortDecimal(highest, 3), mostLiftsInABench));
}

} // namespace

Degrees BenchShape::interRampAngle() const {
    return WallDesign{height, height, faceAngle, bermWidth}.interRampAngle();
}

DesignSizes::DesignSizes(const DesignSettings& settings, std::optional<double> minWidth,
                         const BlockModel& model) {
    settings.check();
    const double metre = model.lengthUnit == LengthUnit::feet ? 1 / metresInAFoot : 1;
    // The modified Ritchie criterion.
    const auto bermFor = [&](double height) {
        return settings.bermWidth.value_or(4.5 * metre + 0.2 * height);
    };
    bench.height = settings.benchHeight.value_or(usualBenchHeight(model.grid.blockSize.z, metre));
    bench.faceAngle = {settings.faceAngle};
    bench.bermWidth = bermFor(bench.height);
    if (settings.wideBermWidth && *settings.wideBermWidth <= bench.bermWidth) {
        throw Error::badSetting("‹design.wide_berm_width› is no wider than the other berms, of " +
                                shortDecimal(bench.bermWidth, 3));
    }
    for (const WallRule& rule : settings.walls) {
        const double height = rule.benchHeight.value_or(bench.height);
        byRule.push_back({height,
                          {rule.faceAngle.value_or(settings.faceAngle)},
                          rule.bermWidth.value_or(bermFor(height))});
    }
    lift = liftFor(bench, byRule);

    rampWidth = settings.rampWidth.value_or(0);
    grade = settings.rampGrade / 100;
    singleLaneWidth = settings.singleLaneWidth.value_or(0.6 * rampWidth);
    singleLaneHeight = settings.singleLaneBenches * bench.height;
    innerRadius = settings.switchbackRadius.value_or(15 * metre);
    floorWidth = minWidth.value_or(std::max(rampWidth, bench.faceRun() + bench.bermWidth));
}

double DesignSizes::steepestDrive() const {
    double gentlestFace = bench.faceAngle.radians();
    for (const BenchShape& shape : byRule) {
        gentlestFace = std::min(gentlestFace, shape.faceAngle.radians());
    }
    // The inside of the tightest bend is twice as steep as the centre line.
    return std::min(3 * grade, 0.8 * std::tan(gentlestFace));
}

} // namespace pitwright
