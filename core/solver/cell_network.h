#pragma once

#include "core/solver/pit_forest.h"

#include <bit>
#include <cstring>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace pitwright {

/// A PitForest's arcs as a Network for PseudoflowForest: upwards, or mirrored.
///
/// Padding, and cells that take no part, keep label 0, which is never sought. A vertex's arcs are
/// the steps of its list, and then those that are stored.
///
/// A seek waits on the cache and on wrongly guessed branches, and not on arithmetic. So wider
/// vectors, gathers, or labels laid out along x gain under a tenth.
template <class LabelType, Direction direction>
class CellNetwork {
public:
    using Label = LabelType;
    using ArcIndex = std::uint16_t;
    static constexpr bool isMirrored = direction == Direction::down;

    explicit CellNetwork(PitForest& forest)
        : forest_(forest), arcs_(forest.arcs()), stored_(forest.stored(direction)),
          labels_(std::size_t{forest.siteOfExtra(forest.extraCount())}) {}

    Label& label(Site site) { return labels_[site]; }

    bool seek(Site site, ArcIndex& arc, Label wanted) {
        std::size_t stepCount = 0;
        if (arcs_.box().isCell(site)) {
            const StepList& list = arcs_.listAt(direction, site);
            stepCount = list.steps.size();
            if (seekStep(site, list, arc, wanted)) {
                return true;
            }
        }
        return !stored_.all().empty() && seekStored(site, stepCount, arc, wanted);
    }

    /// Of the arc that was found last.
    Vertex head(Site /*site*/, ArcIndex /*arc*/) const { return forest_.vertexAt(found_); }

private:
    bool seekStep(Site site, const StepList& list, ArcIndex& arc, Label wanted) {
        const Label* here = labels_.data() + site;
        const std::size_t count = list.steps.size();
        for (std::size_t first = arc; first < count; first += StepList::batch) {
            for (unsigned matches = matchesInBatch(here, &list.offsets[first], wanted);
                 matches != 0; matches &= matches - 1) {
                const std::size_t index = first + std::countr_zero(matches) / 2;
                found_ = site + list.offsets[index];
                if (index < count && binds(list, index, isMirrored ? found_ : site)) {
                    arc = static_cast<ArcIndex>(index);
                    return true;
                }
            }
        }
        arc = std::max(arc, static_cast<ArcIndex>(count));
        return false;
    }

    bool binds(const StepList& list, std::size_t index, Site tail) const {
        if (list.paths[index] == nullptr) {
            return true;
        }
        const CellIndex foot = arcs_.box().cellAt(tail);
        return list.paths[index]->bindsFrom(arcs_.grid().cell(foot.x, foot.y, foot.z));
    }

    /// A charge may have more arcs than an ArcIndex counts, so stored arcs have their own cursor.
    bool seekStored(Site site, std::size_t stepCount, ArcIndex& arc, Label wanted) {
        StoredArcs::OfVertex* own = stored_.find(forest_.vertexAt(site));
        if (own == nullptr) {
            return false;
        }
        if (arc == stepCount) {
            own->cursor = 0;
            ++arc;
        }
        for (; own->cursor < own->others.size(); ++own->cursor) {
            if (labels_[own->others[own->cursor]] == wanted) {
                found_ = own->others[own->cursor];
                return true;
            }
        }
        return false;
    }

    /// Bit 2n is set if the nth step leads to the label.
    static unsigned matchesInBatch(const Label* here, const std::int32_t* offsets, Label wanted) {
#ifdef __SSE2__
        // One branch for eight steps. SSE2 loads no single bytes, so each label comes with the next
        // one, which the box's margin keeps in bounds.
        if constexpr (sizeof(Label) == 1) {
            const auto pair = [&](int step) {
                std::int16_t labels = 0;
                std::memcpy(&labels, here + offsets[step], sizeof(labels));
                return labels;
            };
            const __m128i pairs = _mm_setr_epi16(pair(0), pair(1), pair(2), pair(3), pair(4),
                                                 pair(5), pair(6), pair(7));
            const __m128i equal = _mm_cmpeq_epi8(pairs, _mm_set1_epi16(wanted));
            constexpr unsigned firstOfEachPair = 0x5555;
            return _mm_movemask_epi8(equal) & firstOfEachPair;
        }
#endif
        unsigned matches = 0;
        for (std::size_t step = 0; step < StepList::batch; ++step) {
            matches |= (here[offsets[step]] == wanted ? 1U : 0U) << (2 * step);
        }
        return matches;
    }

    PitForest& forest_;
    const SlopeArcs& arcs_;
    StoredArcs& stored_;
    LargeArray<Label> labels_; ///< By site.
    Site found_ = 0;
};

} // namespace pitwright
