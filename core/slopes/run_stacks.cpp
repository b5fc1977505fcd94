#include "core/slopes/run_stacks.h"

#include "core/slopes/axis_walk.h"

#include <tbb/parallel_for.h>

#include <bit>
#include <cstring>

namespace pitwright {
namespace {

/// Of bytes in pairs, as they are read.
using Pairs [[gnu::vector_size(RunStacks::lanes)]] = std::uint16_t;
using Sums = std::array<std::uint32_t, RunStacks::lanes>;

Sums sumsAlong(const std::uint8_t* foot, AxisWalk alongX, AxisWalk alongY, int benches) {
    constexpr int benchesThatFit = 128;
    constexpr int ofLowByte = std::endian::native == std::endian::little ? 0 : 1;
    Sums sums{};
    for (int first = 0; first < benches; first += benchesThatFit) {
        Pairs low{};
        Pairs high{};
        for (int bench = first; bench < std::min(first + benchesThatFit, benches); ++bench) {
            for (const int rise : {bench, bench + 1}) {
                Pairs runs{};
                std::memcpy(&runs, foot + rise + alongX.nextOffset() + alongY.nextOffset(),
                            sizeof(runs));
                low += runs & 0xFF;
                high += runs >> 8;
            }
        }
        for (int pair = 0; pair < RunStacks::lanes / 2; ++pair) {
            sums[2 * pair + ofLowByte] += low[pair];
            sums[2 * pair + 1 - ofLowByte] += high[pair];
        }
    }
    return sums;
}

} // namespace

RunStacks::RunStacks(const ZoneRule& rule)
    : grid_(rule.grid()), runOfUnit_(rule.flattestRun() / 2 / 254),
      halfRuns_(grid_.cellCount() + lanes) {
    std::vector<std::uint8_t> ofRosette;
    for (const Rosette& rosette : rule.field().rosettes) {
        const double halfRun = grid_.blockSize.z / 2 / std::tan(rosette.flattest().radians());
        ofRosette.push_back(static_cast<std::uint8_t>(halfRun / runOfUnit_ + 1.001));
    }
    tbb::parallel_for(0, grid_.ny, [&](int y) {
        const Grid grid = grid_;
        for (int z = 0; z < grid.nz; ++z) {
            const std::uint8_t* rosettes = &rule.field().rosetteOfCell[grid.cell(0, y, z)];
            std::uint8_t* runs = &halfRuns_[grid.column(0, y) * grid.nz + z];
            for (std::size_t x = 0; x < static_cast<std::size_t>(grid.nx); ++x) {
                runs[x * grid.nz] = ofRosette[rosettes[x]];
            }
        }
    });
}

unsigned RunStacks::mayRun(const CellIndex& foot, const Step& step, double run) const {
    const Sums sums = sumsAlong(&halfRuns_[grid_.column(foot.x, foot.y) * grid_.nz + foot.z],
                                {step.dx, step.dz, grid_.nz},
                                {step.dy, step.dz, std::ptrdiff_t{grid_.nx} * grid_.nz}, step.dz);
    const auto needed = static_cast<std::uint32_t>(run / runOfUnit_);
    unsigned bits = 0;
    for (int lane = 0; lane < lanes; ++lane) {
        bits |= (sums[lane] >= needed ? 1U : 0U) << lane;
    }
    return bits;
}

} // namespace pitwright
