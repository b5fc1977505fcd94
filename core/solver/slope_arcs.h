#pragma once

#include "core/slopes/line_search.h"
#include "core/solver/site_box.h"
#include "core/solver/zone_steps.h"

#include <map>
#include <memory>

namespace pitwright {

using Direction = ConeSpread::Direction;

/// The steps from a cell, or into it, in the order in which to try them.
struct StepList {
    static constexpr std::size_t batch = 8;

    std::vector<Step> steps;
    /// To the arc's other end. A batch of repeats of the last follows, which add no earlier match.
    std::vector<std::int32_t> offsets;
    /// By step: null if it binds everywhere.
    std::vector<const ZoneRule::Path*> paths;
};

/// Slope precedence as the solver takes it, with no arc stored. It is made once for any number of
/// solves, which may run at once.
class SlopeArcs {
public:
    /// A preview starts from a pit in hand, and looks for no lines.
    enum class Use { exact, preview };

    /// The pattern must outlive it. Throws Error where SiteBox does.
    SlopeArcs(const Grid& grid, const PrecedencePattern& pattern, Use use = Use::exact);

    const Grid& grid() const { return grid_; }
    const SiteBox& box() const { return box_; }

    /// Steps that bind everywhere, and that every list has. With no zones, they are the precedence.
    const std::vector<Step>& commonSteps() const { return commonSteps_; }

    /// Steps that imply every arc. With no zones, the same. Only for exact use.
    const std::vector<Step>& widestSteps() const { return widestSteps_; }

    const StepList& listAt(Direction direction, Site site) const {
        const std::size_t list = zones_ ? zones_->steps.listAt(direction, box_.cellAt(site)) : 0;
        return lists_[static_cast<int>(direction)][list];
    }

    /// Null with no zones.
    const ZoneRule* rule() const { return zones_ ? &zones_->rule : nullptr; }

    /// Finds the lines that the lists lack. Null with no zones, for a coarse model, and for a
    /// preview.
    const LineSearch* lineSearch() const { return lineSearch_.get(); }

    /// The same slopes on cells of twice the size. Null if the grid is small.
    const SlopeArcs* coarser() const { return coarser_.get(); }

private:
    struct Zones {
        Zones(const Grid& grid, const SlopeField& field, int benches)
            : rule(grid, field, benches), steps(rule) {}

        ZoneRule rule;
        ZoneSteps steps;
    };
    struct Coarsened {};

    using Lists = std::array<std::vector<StepList>, 2>; ///< By direction.

    SlopeArcs(const SlopeArcs& finer, Coarsened /*tag*/);
    Lists stepsToTry() const;
    Step longestStep() const;
    void completeLists();
    const ZoneRule::Path* pathOf(const Step& step);
    void makeCoarser();

    Grid grid_;
    SlopeField coarseField_;
    std::unique_ptr<const Zones> zones_;
    std::vector<Step> commonSteps_;
    std::vector<Step> widestSteps_;
    Lists lists_;
    SiteBox box_;
    std::map<std::array<int, 3>, ZoneRule::Path> paths_; ///< By step.
    std::unique_ptr<const LineSearch> lineSearch_;
    std::unique_ptr<const SlopeArcs> coarser_;
};

} // namespace pitwright
