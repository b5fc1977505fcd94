#pragma once

#include "core/design/site/design_site.h"
#include "core/slopes/zone_map.h"

namespace pitwright {

/// What the settings ask of one lift of wall, at one place.
struct AskedWall {
    BenchShape bench;
    double bermAbove = 0; ///< At the lift's top. 0 in the middle of a bench.
    bool isWidenedForZone = false;
};

/// The benches that are asked for, by place. Both the drawing and its checks go by this.
class AskedWalls {
public:
    /// `zones` is null where slopes do not vary by block. `outlines` are the faired shell's, by
    /// lift, and say which way each wall faces. Throws Error for a zone that the slopes lack.
    AskedWalls(const DesignSite& site, const DesignSettings& settings, const DesignSizes& sizes,
               const Slopes& slopes, const ZoneMap* zones, std::span<const Region> outlines);

    /// False where only the level matters.
    bool varyInPlan() const { return zones_ != nullptr || !settings_.walls.empty(); }
    /// Of all the rock within `reach`, the flattest face, the widest berm and the lowest bench.
    AskedWall at(PlanPoint point, int lift, double reach = 0) const;
    /// The number of a rule that applies there, if one does.
    std::optional<std::size_t> ruleAt(PlanPoint point, int lift) const;
    /// Of the slopes that any rock has.
    Degrees steepestSlopeAt(Degrees azimuth) const;

private:
    using Rocks = std::bitset<SlopeField::maxRosettes>;

    Rocks rocksAt(PlanPoint point, int lift, double reach) const;
    Degrees facingAt(PlanPoint point, int lift) const;
    std::optional<std::size_t> ruleFor(std::size_t rock, Degrees facing) const;
    AskedWall wallIn(std::size_t rock, Degrees facing) const;
    AskedWall weakestAt(PlanPoint point, int lift, double reach, int level) const;

    const DesignSite& site_;
    const DesignSettings& settings_;
    const DesignSizes& sizes_;
    const ZoneMap* zones_;
    std::vector<const ZoneMap::MixedCell*> mixedCells_; ///< In order.
    std::vector<Rosette> rosettes_;                     ///< By rock: see rosettesOf.
    std::size_t generalRock_;
    std::vector<Rocks> rocksOfRule_;
    std::vector<std::size_t> rocksInUse_;
    std::vector<PlanField> facings_; ///< By lift.
};

} // namespace pitwright
