#pragma once

#include "core/design/site/design_sizes.h"
#include "core/geometry/mesh_trimming.h"
#include "core/geometry/plan_field.h"
#include "core/model/level_surface.h"
#include "core/pit/pit.h"

namespace pitwright {

/// Some of a grid's columns: from the first, up to the end.
struct ColumnBox {
    int firstX = 0;
    int firstY = 0;
    int endX = 0;
    int endY = 0;
};

/// Where a design is drawn. Its plan is along the grid's axes and from the grid's origin, in the
/// model's unit. Its levels are a lift apart, from level 0 at the shell's floor, and lift k lies
/// between the levels k and k + 1.
class DesignSite {
public:
    /// The model must outlive it. Throws Error for a shell that is empty, or that the sizes do not
    /// fit.
    DesignSite(const BlockModel& model, const Ground& ground, const Pit& shell,
               const DesignSizes& sizes);

    const Grid& grid() const { return model_.grid; }
    const PlanLattice& lattice() const { return lattice_; }
    /// Enough that the top level is above all the ground.
    int lifts() const { return lifts_; }
    double lift() const { return lift_; }
    double elevationOf(double level) const { return datum_ + level * lift_; }
    double levelOf(double elevation) const { return (elevation - datum_) / lift_; }
    /// Bends in a wall that are shorter than about this are taken for the blocks' steps.
    double fairing() const { return fairing_; }
    /// How far a chord may stray from its arc.
    double tolerance() const { return lift_ / 250; }

    Point toWorld(const Point& local) const;
    PlanPoint fromWorld(const Point& world) const;
    Degrees azimuthOf(PlanPoint direction) const;
    /// Those that a square overlaps, or else the nearest.
    ColumnBox columnsNear(PlanPoint centre, double reach) const;
    /// Those that the lattice covers.
    ColumnBox columns() const;

    /// Beyond the model, it is as at the nearest column.
    double groundAt(PlanPoint point) const;
    /// A little under the ground, so that a floor which is level with it is no cut.
    CoveringSurface cover() const;
    /// At least all that is higher.
    Region groundAbove(int level) const;
    /// Whether a floor runs out onto a hillside, over more than `width`.
    bool isOpen(const Region& floor, int level, double width) const;
    /// False in an old pit or any other deep hollow, and on ground that is too steep for a road.
    bool leadsAway(PlanPoint exit, double width) const;
    static constexpr Degrees steepestExit{38};

private:
    void measureGround();
    bool isInAHollow(PlanPoint point) const;

    const BlockModel& model_;
    LevelSurface natural_;
    PlanLattice lattice_;
    double datum_ = 0;
    double lift_ = 0;
    double fairing_ = 0;
    int lifts_ = 0;
    std::vector<std::pair<float, float>> groundRanges_; ///< By column.
    std::vector<float> hollowDepths_;                   ///< By column, in benches.
    PlanField lowness_; ///< Minus the highest ground near each node.
};

/// The mean place of the columns in which a pit takes rock.
PlanPoint middleOf(const Grid& grid, const Ground& ground, const Pit& pit);

} // namespace pitwright
