#include "core/slopes/zone_rule.h"

#include "core/slopes/axis_walk.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <array>

namespace pitwright {

ZoneRule::ZoneRule(const Grid& grid, const SlopeField& field, int benches)
    : grid_(grid), field_(field) {
    const auto halfRunAt = [&](Degrees angle) {
        return grid.blockSize.z / 2 / std::tan(angle.radians());
    };
    longest_.dz = std::min(benches, grid.nz - 1);
    flattestRun_ = 2 * halfRunAt(field.flattest());
    const double farthest = longest_.dz * flattestRun_;
    longest_.dx = static_cast<int>(std::min<double>(farthest / grid.blockSize.x + 1, grid.nx - 1));
    longest_.dy = static_cast<int>(std::min<double>(farthest / grid.blockSize.y + 1, grid.ny - 1));

    std::vector<double> ofFlattest;
    std::vector<std::size_t> turning;
    for (const Rosette& rosette : field.rosettes) {
        if (rosette.flattest().value < rosette.steepest().value) {
            turning.push_back(ofFlattest.size());
        }
        ofFlattest.push_back(halfRunAt(rosette.flattest()));
    }
    if (turning.empty()) {
        halfRuns_ = ofFlattest;
        return;
    }
    offsetStride_ = ofFlattest.size();
    const std::size_t rowSize = (2 * longest_.dx + 1) * offsetStride_;
    halfRuns_.resize(rowSize * (2 * longest_.dy + 1));
    tbb::parallel_for(-longest_.dy, longest_.dy + 1, [&](int dy) {
        double* runs = &halfRuns_[(dy + longest_.dy) * rowSize];
        for (int dx = -longest_.dx; dx <= longest_.dx; ++dx) {
            const Degrees azimuth = grid.azimuth(dx, dy);
            std::ranges::copy(ofFlattest, runs);
            for (const std::size_t rosette : turning) {
                runs[rosette] = halfRunAt(field.rosettes[rosette].angleAt(azimuth));
            }
            runs += offsetStride_;
        }
    });
}

double ZoneRule::allowedRun(const CellIndex& foot, const Step& step) const {
    const double* runs = halfRuns(step.dx, step.dy);
    const std::uint8_t* rosettes = &field_.rosetteOfCell[grid_.cell(foot.x, foot.y, foot.z)];
    AxisWalk alongX(step.dx, step.dz, 1);
    AxisWalk alongY(step.dy, step.dz, grid_.nx);
    double upperHalves = 0;
    double lowerHalves = 0;
    for (int bench = 0; bench < step.dz; ++bench) {
        upperHalves += runs[rosettes[alongX.nextOffset() + alongY.nextOffset()]];
        rosettes += grid_.columnCount();
        lowerHalves += runs[rosettes[alongX.nextOffset() + alongY.nextOffset()]];
    }
    return upperHalves + lowerHalves;
}

unsigned ZoneRule::bindsFromEach(const CellIndex& foot, int feet, const Step& step) const {
    const double* runs = halfRuns(step.dx, step.dy);
    const std::uint8_t* rosettes = &field_.rosetteOfCell[grid_.cell(foot.x, foot.y, foot.z)];
    const std::size_t columns = grid_.columnCount();
    AxisWalk alongX(step.dx, step.dz, 1);
    AxisWalk alongY(step.dy, step.dz, grid_.nx);
    std::array<double, mostFeet> allowed{};
    for (int bench = 0; bench < step.dz; ++bench) {
        const std::uint8_t* upper = rosettes + alongX.nextOffset() + alongY.nextOffset();
        rosettes += columns;
        const std::uint8_t* lower = rosettes + alongX.nextOffset() + alongY.nextOffset();
        for (int above = 0; above < mostFeet && above < feet; ++above) {
            allowed[above] += runs[upper[above * columns]] + runs[lower[above * columns]];
        }
    }
    const double length = run(step);
    unsigned bits = 0;
    for (int above = 0; above < feet; ++above) {
        bits |= (isWithin(length, allowed[above]) ? 1U : 0U) << above;
    }
    return bits;
}

ZoneRule::Path::Path(const ZoneRule& rule, const Step& step)
    : rosetteOfCell_(rule.field().rosetteOfCell.data()), halfRuns_(rule.halfRuns(step.dx, step.dy)),
      run_(rule.run(step)), benches_(step.dz) {
    AxisWalk alongX(step.dx, step.dz, 1);
    AxisWalk alongY(step.dy, step.dz, rule.grid().nx);
    std::ptrdiff_t bench = 0;
    for (auto& [upper, lower] : benches_) {
        upper = bench + alongX.nextOffset() + alongY.nextOffset();
        bench += static_cast<std::ptrdiff_t>(rule.grid().columnCount());
        lower = bench + alongX.nextOffset() + alongY.nextOffset();
    }
}

} // namespace pitwright
