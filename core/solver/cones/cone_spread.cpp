#include "core/solver/cones/cone_spread.h"

#include "core/slopes/zoned_precedence.h"
#include "core/solver/cones/cone_sweep.h"

namespace pitwright {

ConeSpread::ConeSpread(const Grid& grid, std::span<const Step> steps, Direction direction)
    : grid_(grid), direction_(direction), steps_(steps.begin(), steps.end()),
      longest_(longestOf(steps)), level_(grid.columnCount(), static_cast<Bench>(grid.nz)),
      settled_(level_), waiting_(grid.nz), lowestWaiting_(grid.nz) {
    if (direction == Direction::down) {
        for (Step& step : steps_) {
            step = {-step.dx, -step.dy, step.dz};
        }
    }
    for (const Step& step : steps_) {
        strides_.emplace_back(step.dy * grid.nx + step.dx, step.dz);
    }
}

ConeSpread::ConeSpread(const Grid& grid, const PrecedencePattern& pattern, Direction direction)
    : ConeSpread(grid, pattern.steps, direction) {
    zones_ = pattern.zones.get();
}

void ConeSpread::startFrom(std::span<const Bench> boundary) {
    std::ranges::transform(boundary, level_.begin(), [this](Bench bench) {
        return direction_ == Direction::up ? bench : static_cast<Bench>(grid_.nz - bench);
    });
    settled_ = level_;
}

void ConeSpread::spread(const Listener& listener) {
    const int nz = grid_.nz;
    if (!listener && zones_ == nullptr) {
        sweepLevels(grid_, steps_, level_, settled_);
        settled_ = level_;
        for (std::vector<std::uint32_t>& columns : waiting_) {
            columns.clear();
        }
        lowestWaiting_ = nz;
    }
    while (lowestWaiting_ < nz) {
        const int level = lowestWaiting_;
        if (waiting_[level].empty()) {
            ++lowestWaiting_;
            continue;
        }
        const std::size_t column = waiting_[level].back();
        waiting_[level].pop_back();
        const int before = settled_[column];
        if (level >= before) {
            continue;
        }
        settled_[column] = static_cast<Bench>(level);
        spreadFrom(column, level, before);
        if (listener && direction_ == Direction::up) {
            listener(column, level, before);
        } else if (listener) {
            listener(column, nz - before, nz - level);
        }
    }
}

std::vector<Bench> ConeSpread::boundary() const {
    std::vector<Bench> benches = level_;
    if (direction_ == Direction::down) {
        for (Bench& bench : benches) {
            bench = static_cast<Bench>(grid_.nz - bench);
        }
    }
    return benches;
}

std::vector<Bench> ConeSpread::close(const Listener& listener) {
    spread(listener);
    return boundary();
}

void ConeSpread::spreadFrom(std::size_t column, int level, int before) {
    const CellIndex from = grid_.indexOf(column);
    if (zones_ == nullptr && grid_.hasColumn(from.x - longest_.dx, from.y - longest_.dy) &&
        grid_.hasColumn(from.x + longest_.dx, from.y + longest_.dy)) {
        // Nearly every column takes this way, where no step can leave the grid.
        const Bench* levels = level_.data() + column;
        for (const auto& [offset, rise] : strides_) {
            if (level + rise < levels[offset]) {
                reach(column + offset, level + rise);
            }
        }
        return;
    }
    for (std::size_t index = 0; index < steps_.size() && level + steps_[index].dz < grid_.nz;
         ++index) {
        const Step& step = steps_[index];
        if (!grid_.hasColumn(from.x + step.dx, from.y + step.dy)) {
            continue;
        }
        const std::size_t next = grid_.column(from.x + step.dx, from.y + step.dy);
        // With zones, a step may bind a higher cell of the column though it spares a lower one.
        for (int at = level; at < before && at + step.dz < level_[next]; ++at) {
            const std::size_t tail = direction_ == Direction::up
                                         ? grid_.cell(column, at)
                                         : grid_.cell(next, grid_.nz - 1 - at - step.dz);
            if (zones_ == nullptr || zones_->lines[index].binds(tail)) {
                reach(next, at + step.dz);
            }
        }
    }
}

} // namespace pitwright
