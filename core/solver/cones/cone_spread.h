#pragma once

#include "core/slopes/precedence_pattern.h"

#include <functional>
#include <span>
#include <vector>

namespace pitwright {

/// Grows a set of cells until it holds all that they need (up), or all that needs them (down).
/// Every block needs the one above it, so such a set is one level a column, and growing it is a
/// shortest-path search over columns.
class ConeSpread {
public:
    enum class Direction { up, down };

    /// Told of the benches from `begin` up to `end` that have joined the set. It may call add().
    using Listener = std::function<void(std::size_t column, int begin, int end)>;

    ConeSpread(const Grid& grid, std::span<const Step> steps, Direction direction);
    /// Heeds the pattern's zones, if it has any.
    ConeSpread(const Grid& grid, const PrecedencePattern& pattern, Direction direction);

    /// Starts from a set that is closed already, given as close() gives one. Call it first.
    void startFrom(std::span<const Bench> boundary);

    void add(std::size_t column, int bench) {
        reach(column, direction_ == Direction::up ? bench : grid_.nz - 1 - bench);
    }

    bool holds(std::size_t column, int bench) const {
        return level_[column] <= (direction_ == Direction::up ? bench : grid_.nz - 1 - bench);
    }

    /// Grows the set. More may be added afterwards.
    void spread(const Listener& listener = {});

    /// By column, the lowest bench above the set's boundary: the set is all from there up, or all
    /// below it.
    std::vector<Bench> boundary() const;

    /// Grows the set, and returns its boundary.
    std::vector<Bench> close(const Listener& listener = {});

private:
    void reach(std::size_t column, int level) {
        if (level < level_[column]) {
            level_[column] = static_cast<Bench>(level);
            waiting_[level].push_back(static_cast<std::uint32_t>(column));
            lowestWaiting_ = std::min(lowestWaiting_, level);
        }
    }
    void spreadFrom(std::size_t column, int level, int before);

    // Going down is going up in a mirrored grid. A level is a bench, mirrored if need be.
    const Grid& grid_;
    Direction direction_;
    std::vector<Step> steps_;
    Step longest_;
    std::vector<std::pair<int, int>> strides_; ///< By step: in columns, and in benches.
    const ZonedPrecedence* zones_ = nullptr;
    std::vector<Bench> level_;
    std::vector<Bench> settled_; ///< The level from which each column has been spread.
    std::vector<std::vector<std::uint32_t>> waiting_; ///< Columns, by level.
    int lowestWaiting_;
};

} // namespace pitwright
