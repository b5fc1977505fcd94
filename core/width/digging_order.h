#pragma once

#include "core/width/width_site.h"

#include <functional>

namespace pitwright {

/// The cells of a final pit, numbered column by column from each floor up, with what they hold.
class PitCells {
public:
    /// `shells` are nested, and the last is the final pit. `tonnes` is by cell of the grid. Only
    /// the site must outlive it.
    PitCells(const WidthSite& site, std::span<const Floors> shells, const BlockValues& values,
             std::span<const float> tonnes);

    struct Cell {
        std::uint32_t column = 0;
        Bench z = 0;
        std::uint16_t shell = 0;
        float tonnes = 0;
        bool isOre = false;
    };

    const WidthSite& site() const { return site_; }
    const Floors& floors() const { return floors_; }
    const std::vector<Cell>& all() const { return cells_; }

    bool holds(std::size_t column, int z) const {
        return floors_[column] <= z && z < site_.freeAir()[column];
    }
    std::size_t numberOf(std::size_t column, int z) const {
        return first_[column] + z - floors_[column];
    }

    /// The column whose cells are together worth most.
    std::size_t richestColumn() const { return richestColumn_; }

    /// Of its cells that `outer` has and `inner` lacks.
    double tonnesBetween(const Floors& inner, const Floors& outer) const;

private:
    const WidthSite& site_;
    Floors floors_;
    std::vector<std::size_t> first_; ///< By column.
    std::vector<Cell> cells_;
    std::size_t richestColumn_ = 0;
};

/// An order in which to dig a pit, behind a front that moves across it. Ore is reached once all
/// that it needs is behind the front, and waste is dug with the first ore that needs it. So a pit
/// of any tonnes can be cut from it, where prices alone would leap from none to most.
class DiggingOrder {
public:
    enum class Sequence { shellByShell, frontAlone };

    /// The front is straight and moves towards `azimuth`; or with none, it is a circle that grows
    /// round the richest column. The cells must outlive it. It is of no use if cancelled.
    DiggingOrder(const PitCells& cells, std::optional<Degrees> azimuth, Sequence sequence);

    /// `before`, and the first cells that it lacks, up to about so many tonnes. With zones, it may
    /// break a few long lines.
    Floors next(const Floors& before, double tonnes) const;

private:
    const PitCells& cells_;
    std::vector<std::uint32_t> order_;
};

} // namespace pitwright
