#pragma once

#include "core/solver/pit_forest.h"

namespace pitwright {

/// Finds the lines that a pit breaks, as it changes from one round of a solve to the next. Each
/// round searches only where the last left something open.
///
/// While the pit is far from sound, only lines between cells on its surface are searched. They are
/// a small share of all, and nearly always the worst.
class BrokenLines {
public:
    /// For lines whose feet and tops lie in these ranges, which must outlive it.
    BrokenLines(const SlopeArcs& arcs, CellRanges feet, CellRanges tops);

    /// The worst few from each column; empty only if the pit breaks none, or if cancelled. The
    /// pit must obey those that were found before.
    std::vector<SiteArc> find(std::span<const Bench> floors, const Progress& progress);

    /// True arcs between vertices, like those that were found last and near them. The next pit
    /// would otherwise break many of them.
    std::vector<SiteArc> likeTheLast(const PitForest& forest, const Progress& progress) const;

private:
    struct Worst {
        struct Line {
            int foot = 0;
            Step step;
            double overhang = 0;
        };
        static constexpr std::size_t most = 8;

        std::array<Line, most> lines;
        std::size_t count = 0;

        /// Returns the overhang that the next must pass.
        double offer(const BindingLine& line);
    };

    void searchChanges(std::span<const Bench> floors, const Progress& progress);
    bool isNearlySound(std::span<const Bench> floors) const;
    std::vector<SiteArc> worstLines() const;
    void search(CellRanges feet, CellRanges tops, const Progress& progress);
    std::vector<Step> stepsBrokenNear(int x, int y) const;

    const SlopeArcs& arcs_;
    CellRanges feet_;
    CellRanges tops_;
    bool searchesSurfaceOnly_ = true;
    std::vector<Bench> lastFloors_;
    std::vector<std::unique_ptr<Worst>> worst_; ///< By column of feet; null if it breaks none.
    std::vector<double> leastOverhang_;         ///< By column of feet: of a line that is wanted.
};

} // namespace pitwright
