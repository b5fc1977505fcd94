#pragma once

#include "core/design/site/design_site.h"
#include "core/economics/block_values.h"

namespace pitwright {

/// What the rock is worth, in tiles of whole columns and by level, for a search that values
/// thousands of shapes. It takes a cell's value as spread evenly through it.
class ValueMap {
public:
    ValueMap(const DesignSite& site, const BlockValues& values);

    std::size_t tileCount() const { return std::size_t(nx_) * ny_; }
    PlanPoint centreOf(std::size_t tile) const;
    double tileWidth() const { return std::max(size_.x, size_.y); }

    /// Of all the rock above a level in each tile.
    double valueAbove(std::span<const float> levels) const;
    /// Of one lift's rock within a region.
    double valueWithin(const Region& region, int lift) const;

private:
    double westOf(double x, int row, int lift) const;

    PlanPoint origin_;
    PlanPoint size_;
    int nx_ = 0;
    int ny_ = 0;
    int lifts_ = 0;
    std::vector<double> above_;  ///< By tile, and then level, with the top.
    std::vector<double> toWest_; ///< By lift, row, and then side between tiles.
};

} // namespace pitwright
