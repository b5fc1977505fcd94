#include "core/slopes/zoned_audit.h"

#include <algorithm>
#include <mutex>

namespace pitwright {
namespace {

/// No line that errs by so much runs more than this share of what it is allowed. The share is
/// greatest where the line and its slope lie evenly about 45 degrees.
double shareOfRunAt(double error) {
    const double allowed = std::tan(Degrees{45 - error / 2}.radians());
    return allowed * allowed;
}

auto orderOf(const BindingLine& line) {
    return std::tuple(line.foot.z, line.foot.y, line.foot.x, line.step.dz, line.step.dy,
                      line.step.dx);
}

} // namespace

ZonedAudit::ZonedAudit(const Grid& grid, const SlopeField& field)
    : rule_(grid, field, grid.nz), search_(rule_) {}

ZonedAudit::ZonedAudit(const BlockModel& model, const SlopeField& field)
    : rule_(model.grid, field, model.grid.nz), search_(rule_), model_(&model) {}

bool ZonedAudit::joinsRock(const BindingLine& line) const {
    const auto [x, y, z] = line.foot;
    const auto [dx, dy, dz] = line.step;
    return model_ == nullptr || (model_->isRock(model_->grid.cell(x, y, z)) &&
                                 model_->isRock(model_->grid.cell(x + dx, y + dy, z + dz)));
}

SlopeError ZonedAudit::worstError(CellRanges mined, CellRanges standing, Degrees least,
                                  int soundBenches, const Progress& progress) const {
    constexpr double resolution = 1e-6;
    const Grid& grid = rule_.grid();
    std::mutex mutex;
    double worst = 0;
    BindingLine worstLine;
    LineSearch::Query query{mined, standing, {}, shareOfRunAt(least.value), soundBenches + 1};
    query.visit = [&](const BindingLine& line) {
        const auto& [foot, step, run, allowedRun] = line;
        if (run > query.share * allowedRun || !joinsRock(line)) {
            return;
        }
        const double rise = step.dz * grid.blockSize.z;
        const Degrees exact =
            Degrees::fromRadians(std::atan2(rise, run) - std::atan2(rise, allowedRun));
        // Rounded, and ties go to the first cell, so that nothing depends on the order of work.
        const double error = std::round(exact.value / resolution) / (1 / resolution);
        const std::scoped_lock lock(mutex);
        if (error > worst || (error == worst && orderOf(line) < orderOf(worstLine))) {
            worst = error;
            worstLine = line;
            query.share = shareOfRunAt(std::max(worst - resolution, least.value));
        }
    };
    search_.run(query, progress);
    SlopeError error;
    if (worst > 0) {
        error = {Degrees{worst}, worstLine.foot};
    }
    if (worst > automaticErrorLimit.value) {
        error.missedSteps = {worstLine.step};
    }
    return error;
}

SlopeError ZonedAudit::worstError(const Walls& walls, int soundBenches,
                                  const Progress& progress) const {
    const Grid& grid = rule_.grid();
    const std::vector<Bench> bottom(grid.columnCount());
    const std::vector<Bench> top(grid.columnCount(), static_cast<Bench>(grid.nz));
    std::vector<Bench> aboveRock = walls.highestRock;
    for (Bench& bench : aboveRock) {
        ++bench;
    }
    return worstError({walls.lowestMined, top}, {bottom, aboveRock}, Degrees{0}, soundBenches,
                      progress);
}

} // namespace pitwright
