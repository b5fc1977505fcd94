#pragma once

#include "core/model/ground.h"
#include "ui/scene/column_field.h"
#include "ui/scene/mesh.h"

namespace pitwright {

/// The ground before mining, as it is drawn. With no topography, the steps of the blocks are
/// smoothed into hills, by no more than the half bench that blocks cannot know.
class Relief {
public:
    Relief(const BlockModel& model, const Ground& ground);

    /// True if it would be made the same from that ground.
    bool isOf(const Ground& ground) const { return ground.top == tops_; }

    /// By column, in benches.
    const std::vector<double>& levels() const { return levels_; }
    const ColumnField& field() const { return field_; }
    /// Of a corner of the columns: tinted by height, and lit.
    Colour colourAt(int x, int y) const { return colours_[std::size_t(y) * cornersInRow_ + x]; }

private:
    void smooth(const BlockModel& model);
    void paint(const Grid& grid);

    std::vector<Bench> tops_;
    std::vector<double> levels_;
    ColumnField field_;
    int cornersInRow_;
    std::vector<Colour> colours_;
};

/// How brightly each column of a surface is lit.
ColumnField lightOnSurface(const Grid& grid, const ColumnField& levels);

} // namespace pitwright
