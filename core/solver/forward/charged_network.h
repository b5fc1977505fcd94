#pragma once

#include "core/solver/cones/active_region.h"
#include "core/support/progress.h"

#include <unordered_map>

namespace pitwright {

/// A slope network with a vertex for each charge, after those of the region. A cell's first arcs,
/// one for each charge, lead to those that it incurs; the slope's arcs follow.
template <class Base>
class ChargedNetwork : public Base {
public:
    using typename Base::ArcIndex;
    using typename Base::Label;
    using typename Base::Site;

    /// A null charge is paid already, and no cell needs it.
    ChargedNetwork(const Grid& grid, const ActiveRegion& region, const PrecedencePattern& pattern,
                   const Progress& progress, std::span<const Charge* const> charges)
        : Base(grid, region, pattern, progress, charges.size()),
          count_(static_cast<ArcIndex>(charges.size())),
          firstVertex_(static_cast<Vertex>(region.size())), isCharged_(this->siteCount()) {
        for (ArcIndex charge = 0; charge < count_; ++charge) {
            if (charges[charge]) {
                for (std::size_t index = 0; index < charges[charge]->cells.size(); ++index) {
                    const CellIndex at = grid.indexOf(charges[charge]->cells[index]);
                    if (region.holds(grid.column(at.x, at.y), at.z)) {
                        isCharged_[this->siteAt(at.x, at.y, at.z)] = true;
                        charges_[this->siteAt(at.x, at.y, at.z)].push_back(charge);
                    }
                }
            }
        }
    }

    Site siteOfCharge(std::size_t charge) const {
        return static_cast<Site>(this->siteCount() - count_ + charge);
    }
    std::span<const ArcIndex> chargesAt(Site site) const {
        return isCharged_[site] ? charges_.at(site) : std::span<const ArcIndex>();
    }

    bool isPayment(ArcIndex arc) const { return arc < count_; }
    ArcIndex stepOf(Site tail, ArcIndex arc) const { return Base::stepOf(tail, slopeArc(arc)); }
    Vertex head(Site tail, ArcIndex arc) const {
        return isPayment(arc) ? firstVertex_ + arc : Base::head(tail, slopeArc(arc));
    }

    bool seek(Site tail, ArcIndex& arc, Label wanted) {
        for (const ArcIndex charge : chargesAt(tail)) {
            if (charge >= arc && this->label(siteOfCharge(charge)) == wanted) {
                arc = charge;
                return true;
            }
        }
        ArcIndex step = slopeArc(std::max(arc, count_));
        const bool found = tail < siteOfCharge(0) && Base::seek(tail, step, wanted);
        arc = static_cast<ArcIndex>(step + count_);
        return found;
    }

private:
    static_assert(PrecedencePattern::maxSteps + BlockValues::maxCharges <=
                  std::numeric_limits<ArcIndex>::max() / 2);

    ArcIndex slopeArc(ArcIndex arc) const { return static_cast<ArcIndex>(arc - count_); }

    ArcIndex count_;
    Vertex firstVertex_;
    std::vector<bool> isCharged_; ///< By site.
    std::unordered_map<Site, std::vector<ArcIndex>> charges_;
};

} // namespace pitwright
