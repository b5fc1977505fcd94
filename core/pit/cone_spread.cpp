#include "core/pit/cone_spread.h"

namespace pitwright {

ConeSpread::ConeSpread(const Grid& grid, std::span<const Step> steps, Direction direction)
    : grid_(grid), direction_(direction), steps_(steps.begin(), steps.end()),
      level_(grid.columnCount(), static_cast<Bench>(grid.nz)), waiting_(grid.nz),
      lowestWaiting_(grid.nz) {
    if (direction == Direction::down) {
        for (Step& step : steps_) {
            step = {-step.dx, -step.dy, step.dz};
        }
    }
}

std::vector<Bench> ConeSpread::close(const Listener& listener) {
    const int nz = grid_.nz;
    std::vector<Bench> settled(level_.size(), static_cast<Bench>(nz));
    while (lowestWaiting_ < nz) {
        const int level = lowestWaiting_;
        if (waiting_[level].empty()) {
            ++lowestWaiting_;
            continue;
        }
        const std::size_t column = waiting_[level].back();
        waiting_[level].pop_back();
        const int before = settled[column];
        if (level >= before) {
            continue;
        }
        settled[column] = static_cast<Bench>(level);
        spreadFrom(column, level);
        if (listener && direction_ == Direction::up) {
            listener(column, level, before);
        } else if (listener) {
            listener(column, nz - before, nz - level);
        }
    }
    if (direction_ == Direction::down) {
        for (Bench& level : settled) {
            level = static_cast<Bench>(nz - level);
        }
    }
    return settled;
}

void ConeSpread::spreadFrom(std::size_t column, int level) {
    const CellIndex from = grid_.indexOf(column);
    for (const Step& step : steps_) {
        if (level + step.dz >= grid_.nz) {
            return;
        }
        if (grid_.hasColumn(from.x + step.dx, from.y + step.dy)) {
            reach(grid_.column(from.x + step.dx, from.y + step.dy), level + step.dz);
        }
    }
}

} // namespace pitwright
