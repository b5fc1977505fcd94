#pragma once

#include "core/slopes/run_stacks.h"
#include "core/slopes/weakest_rock.h"
#include "core/support/progress.h"

#include <atomic>

namespace pitwright {

/// By column: the benches from `low` up to, and not including, `high`.
struct CellRanges {
    std::span<const Bench> low;
    std::span<const Bench> high;
};

/// A line whose foot needs its top.
struct BindingLine {
    CellIndex foot;
    Step step;
    double run = 0;
    double allowedRun = 0;
};

/// Finds every line that binds from one set of cells up to another, without testing every pair.
/// Columns are taken in tiles, and the lines between two of those as a LineBundle.
class LineSearch {
public:
    struct Query {
        CellRanges feet;
        CellRanges tops;
        /// Called from many threads, but from one alone for each column of feet.
        std::function<void(const BindingLine&)> visit;
        /// A line may be passed over if it runs more than this share of what it is allowed. The
        /// visits may lower it.
        std::atomic<double> share = 1;
        /// So may one that rises by fewer benches.
        int leastRise = 1;
        /// If given, by column of feet: so may one that is allowed no more than this beyond its
        /// run. The visits may raise it.
        std::span<const double> leastSlack;
    };

    /// The rule must outlive it.
    explicit LineSearch(const ZoneRule& rule) : rule_(rule), weakest_(rule), stacks_(rule) {}

    /// Stops short if cancelled.
    void run(const Query& query, const Progress& progress) const;

private:
    const ZoneRule& rule_;
    WeakestRock weakest_;
    RunStacks stacks_;
};

} // namespace pitwright
