#pragma once

#include "core/solver/cones/active_region.h"
#include "core/support/error.h"
#include "core/support/progress.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <limits>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace pitwright {

/// Slope precedence as a Network for PseudoflowForest, with no arcs stored.
///
/// Labels lie in a padded box, so a step is one addition with no bounds test. Padding and inactive
/// cells keep label 0, which is never sought. A site is a place in that box.
template <class LabelType>
class SlopeNetwork {
public:
    using Label = LabelType;
    using ArcIndex = std::uint16_t;
    using Site = std::uint32_t;
    static_assert(PrecedencePattern::maxSteps <= std::numeric_limits<ArcIndex>::max() / 2);

    SlopeNetwork(const Grid& grid, const ActiveRegion& region, const PrecedencePattern& pattern,
                 const Progress& /*progress*/, std::size_t spareSites = 0)
        : grid_(grid), region_(region), low_(region.box().low), stepCount_(pattern.steps.size()) {
        const std::vector<Step>& steps = pattern.steps;
        const Step longest = longestOf(steps);
        // One margin serves both sides: stepping off a row's start lands in the last row's margin.
        const CellIndex high = region.box().high;
        const std::size_t row = high.x - low_.x + longest.dx;
        const std::size_t layer = row * (high.y - low_.y + longest.dy);
        const std::size_t size = layer * (high.z - low_.z + longest.dz + 1);
        if (size + spareSites > std::numeric_limits<Site>::max()) {
            throw Error::badSetting("the model is too large for this reach: use fewer benches");
        }
        rowStride_ = static_cast<Site>(row);
        layerStride_ = static_cast<Site>(layer);
        labels_ = LargeArray<Label>(size + spareSites);
        offsets_.reserve(steps.size() + batch);
        for (const Step& step : steps) {
            offsets_.push_back(static_cast<Site>(step.dz * layer + step.dy * row + step.dx));
        }
        // A batch may run past the end. Repeating the last step there can add no earlier match.
        offsets_.resize(steps.size() + batch, steps.empty() ? 0 : offsets_.back());
    }

    Site siteAt(int x, int y, int z) const {
        return (z - low_.z) * layerStride_ + (y - low_.y) * rowStride_ + (x - low_.x);
    }

    CellIndex cellAt(Site site) const {
        const Site inLayer = site % layerStride_;
        return {low_.x + static_cast<int>(inLayer % rowStride_),
                low_.y + static_cast<int>(inLayer / rowStride_),
                low_.z + static_cast<int>(site / layerStride_)};
    }

    /// The spare sites come last, and no step leads to them.
    Site siteCount() const { return static_cast<Site>(labels_.size()); }
    Label& label(Site site) { return labels_[site]; }

    Label labelAfter(Site tail, ArcIndex step) const {
        return labels_[std::size_t{tail} + offsets_[step]];
    }

    Vertex vertexAt(Site site) const {
        const CellIndex cell = cellAt(site);
        return region_.vertexAt(grid_.column(cell.x, cell.y), cell.z);
    }

    ArcIndex stepOf(Site /*tail*/, ArcIndex arc) const { return arc; }
    Vertex head(Site tail, ArcIndex arc) const { return vertexAt(tail + offsets_[arc]); }

    bool seek(Site tail, ArcIndex& arc, Label wanted) const {
        const Label* here = labels_.data() + tail;
        for (std::size_t index = arc; index < stepCount_; index += batch) {
            if (const int found = firstInBatch(here, &offsets_[index], wanted); found < batch) {
                arc = static_cast<ArcIndex>(index + found);
                return true;
            }
        }
        arc = static_cast<ArcIndex>(stepCount_);
        return false;
    }

private:
    static constexpr int batch = 8;

    /// `batch` or more if none has the label.
    static int firstInBatch(const Label* here, const Site* offsets, Label wanted) {
#ifdef __SSE2__
        // One branch for eight steps. SSE2 loads no single bytes, so each label comes with the next
        // one, which the box's spare layer keeps in bounds.
        if constexpr (sizeof(Label) == 1) {
            const auto pair = [&](int step) {
                std::int16_t labels = 0;
                std::memcpy(&labels, here + offsets[step], sizeof(labels));
                return labels;
            };
            const __m128i pairs = _mm_setr_epi16(pair(0), pair(1), pair(2), pair(3), pair(4),
                                                 pair(5), pair(6), pair(7));
            const __m128i equal = _mm_cmpeq_epi8(pairs, _mm_set1_epi8(static_cast<char>(wanted)));
            constexpr unsigned firstOfEachPair = 0x5555;
            return std::countr_zero(_mm_movemask_epi8(equal) & firstOfEachPair) / 2;
        }
#endif
        int step = 0;
        while (step < batch && here[offsets[step]] != wanted) {
            ++step;
        }
        return step;
    }

    const Grid& grid_;
    const ActiveRegion& region_;
    CellIndex low_;
    std::size_t stepCount_;
    Site rowStride_ = 0;
    Site layerStride_ = 0;
    std::vector<Site> offsets_;
    LargeArray<Label> labels_;
};

} // namespace pitwright
