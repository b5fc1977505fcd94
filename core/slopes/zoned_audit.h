#pragma once

#include "core/slopes/line_search.h"
#include "core/slopes/slope_audit.h"

namespace pitwright {

/// Measures the slope error where there are zones, over lines of every length. One serves any
/// number of pits.
class ZonedAudit {
public:
    /// Both must outlive it.
    ZonedAudit(const BlockModel& model, const SlopeField& field);
    /// Every cell counts as rock.
    ZonedAudit(const Grid& grid, const SlopeField& field);

    /// Of the lines from `mined` up to `standing`. One that errs by less than `least` may be passed
    /// over, which is much faster. So may those of up to `soundBenches`, which the pit is known not
    /// to break. Of no use if cancelled.
    SlopeError worstError(CellRanges mined, CellRanges standing, Degrees least, int soundBenches,
                          const Progress& progress) const;

    SlopeError worstError(const Walls& walls, int soundBenches, const Progress& progress) const;

private:
    bool joinsRock(const BindingLine& line) const;

    ZoneRule rule_;
    LineSearch search_;
    const BlockModel* model_ = nullptr;
};

} // namespace pitwright
