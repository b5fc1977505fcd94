#include "core/slopes/zoned_precedence.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace pitwright {
namespace {

struct NearestFirst {
    bool operator()(const Step& a, const Step& b) const {
        return std::tuple(a.dz, a.dx * a.dx + a.dy * a.dy, a.dy, a.dx) <
               std::tuple(b.dz, b.dx * b.dx + b.dy * b.dy, b.dy, b.dx);
    }
};

using StepNumbers = std::map<Step, std::uint16_t, NearestFirst>;

std::vector<std::size_t> commonestRosettes(const SlopeField& field) {
    constexpr std::size_t most = 8;
    std::vector<std::size_t> order(field.rosettes.size());
    std::iota(order.begin(), order.end(), 0);
    if (order.size() <= most) {
        return order;
    }
    std::vector<std::size_t> cells(order.size());
    for (const std::uint8_t rosette : field.rosetteOfCell) {
        ++cells[rosette];
    }
    std::ranges::stable_sort(order, std::greater<>(),
                             [&](std::size_t rosette) { return cells[rosette]; });
    order.resize(most);
    return order;
}

/// Those that some mix of zones could demand, but the steepest does not imply from a bench lower.
void addShortSteps(const Grid& grid, const SlopeField& field, int benches, StepNumbers& steps) {
    const double widest = grid.blockSize.z / std::tan(field.flattest().radians()) *
                          (1 + PrecedencePattern::tolerance);
    const double narrowest = grid.blockSize.z / std::tan(field.steepest().radians());
    for (int dz = 1; dz <= std::min({benches, ZonedPrecedence::exactBenches, grid.nz - 1}); ++dz) {
        const int reachX = int(std::min<double>(dz * widest / grid.blockSize.x, grid.nx - 1));
        const int reachY = int(std::min<double>(dz * widest / grid.blockSize.y, grid.ny - 1));
        for (int dy = -reachY; dy <= reachY; ++dy) {
            for (int dx = -reachX; dx <= reachX; ++dx) {
                if (const double run = grid.distance(dx, dy);
                    run <= dz * widest && run > (dz - 1) * narrowest) {
                    steps[{dx, dy, dz}];
                }
            }
        }
    }
}

} // namespace

ZonedLine::ZonedLine(const Grid& grid, const SlopeField& field, Step step)
    : rosetteOfCell_(field.rosetteOfCell.data()), length_(grid.distance(step.dx, step.dy)) {
    const Degrees azimuth = grid.azimuth(step.dx, step.dy);
    for (const Rosette& rosette : field.rosettes) {
        runOfHalfBench_.push_back(grid.blockSize.z / 2 /
                                  std::tan(rosette.angleAt(azimuth).radians()));
    }
    for (int half = 0; half < 2 * step.dz; ++half) {
        const auto along = [&](int cells) {
            return std::lround(cells * (half + 0.5) / (2 * step.dz));
        };
        const int rise = (half + 1) / 2;
        const std::ptrdiff_t offset =
            (std::ptrdiff_t{rise} * grid.ny + along(step.dy)) * grid.nx + along(step.dx);
        if (pieces_.empty() || pieces_.back().offset != offset) {
            pieces_.push_back({offset, rise, 0});
        }
        ++pieces_.back().halves;
    }
}

bool ZonedLine::bindsInLayers(std::span<const std::uint8_t> layers) const {
    double run = 0;
    for (const Piece& piece : pieces_) {
        run += piece.halves * runOfHalfBench_[layers[piece.rise]];
    }
    return isWithin(run);
}

PrecedencePattern buildZonedPattern(const Grid& grid, SlopeField field, std::optional<int> benches,
                                    std::span<const Step> moreSteps) {
    if (field.rosettes.size() == 1) {
        return buildPattern(grid, field.rosettes.front(), benches);
    }
    const std::vector<std::size_t> common = commonestRosettes(field);
    PrecedencePattern pattern{.rosette = Rosette(field.flattest()),
                              .benches = longestOf(moreSteps).dz};
    for (const std::size_t rosette : common) {
        pattern.benches =
            std::max(pattern.benches, buildPattern(grid, field.rosettes[rosette], benches).benches);
    }
    StepNumbers steps;
    for (const Step& step : moreSteps) {
        steps[step];
    }
    const auto addStepsOf = [&](const Rosette& rosette) {
        std::vector<Step> own = buildPattern(grid, rosette, pattern.benches).steps;
        for (const Step& step : own) {
            steps[step];
        }
        return own;
    };
    std::vector<std::vector<Step>> own(field.rosettes.size());
    for (const std::size_t rosette : common) {
        own[rosette] = addStepsOf(field.rosettes[rosette]);
    }
    const double spread = (field.steepest() - field.flattest()).value;
    const int rungs = std::clamp(int(spread / 2.5), 1, 12);
    for (int rung = 0; rung <= rungs; ++rung) {
        addStepsOf(
            Rosette(Degrees{std::min(90.0, field.flattest().value + spread * rung / rungs)}));
    }
    addShortSteps(grid, field, pattern.benches, steps);
    requireFewEnoughSteps(steps.size(), pattern.rosette);

    const auto zones = std::make_shared<ZonedPrecedence>(ZonedPrecedence{std::move(field)});
    for (auto& [step, number] : steps) {
        number = static_cast<std::uint16_t>(pattern.steps.size());
        pattern.steps.push_back(step);
        zones->lines.emplace_back(grid, zones->field, step);
    }
    for (const std::vector<Step>& list : own) {
        std::ranges::transform(list, std::back_inserter(zones->ownSteps.emplace_back()),
                               [&](const Step& step) { return steps[step]; });
    }
    pattern.zones = zones;
    return pattern;
}

} // namespace pitwright
