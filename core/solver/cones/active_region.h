#pragma once

#include "core/economics/block_values.h"
#include "core/slopes/precedence_pattern.h"
#include "core/solver/cones/cone_spread.h"

#include <vector>

namespace pitwright {

/// By column: the bench from which up all is free to mine, with nothing but zeros in its cone. That
/// holds too for any values between these and what they were lowered from.
std::vector<Bench> startOfFreeCells(const Grid& grid, const BlockValues& values,
                                    std::span<const Step> steps);

/// The cells that a solver must decide: those that some positive block needs, less the zeros that
/// have nothing but zeros in their own cone. Other zeros stay, because they carry precedence.
/// The cells are numbered column by column, from the bottom up.
class ActiveRegion {
public:
    /// The smallest box that holds the region. `high` is past its end.
    struct Box {
        CellIndex low;
        CellIndex high;
    };

    ActiveRegion(const Grid& grid, const BlockValues& values, std::span<const Step> steps);
    /// The cells between two pits, given by their floors.
    ActiveRegion(const Grid& grid, std::vector<Bench> outer, std::vector<Bench> inner);

    std::size_t size() const { return size_; }
    const Box& box() const { return box_; }

    int floor(std::size_t column) const { return floor_[column]; }
    int ceiling(std::size_t column) const { return ceiling_[column]; }
    std::span<const Bench> floors() const { return floor_; }
    std::span<const Bench> ceilings() const { return ceiling_; }
    bool holds(std::size_t column, int z) const {
        return z >= floor(column) && z < ceiling(column);
    }

    /// Wraps round by design: the number that bench 0 would have may be negative.
    Vertex vertexAt(std::size_t column, int z) const {
        return vertexAtBench0_[column] + static_cast<Vertex>(z);
    }

    /// Adds the losses that no ore needs, which the largest pit must also leave.
    void addWasteBelow(ConeSpread& left, const Grid& grid, const BlockValues& values) const;

private:
    void numberCells(const Grid& grid);

    std::vector<Bench> floor_;
    std::vector<Bench> ceiling_;
    std::vector<Vertex> vertexAtBench0_;
    std::size_t size_ = 0;
    Box box_;
};

} // namespace pitwright
