#pragma once

#include "core/project/excavation.h"
#include "core/project/stages/stages.h"
#include "core/support/colour_ramp.h"
#include "ui/scene/view_settings.h"

#include <unordered_map>

namespace pitwright {

struct ZoneMap;

inline constexpr Colour plainWall{236, 220, 194};
inline constexpr Colour shownPitColour{215, 35, 35};

Colour categoryColour(std::size_t category);

/// What a legend shows: categories, or else a range. With no title there is nothing to show.
struct Legend {
    struct Category {
        std::string name;
        Colour colour;

        bool operator==(const Category&) const = default;
    };

    std::string title;
    std::vector<Category> categories;
    double low = 0;
    double high = 1;
    bool clipsLow = false;
    bool clipsHigh = false;
};

class Colouring;

/// Holds only what its measure reads, so that blocks keep their mesh while a slope is dragged.
struct ColouringKey {
    using Value = Colouring;

    std::shared_ptr<const Deposit> deposit;
    Measure measure;
    /// The range is over the rows that pass it. With none, it is over all.
    std::optional<BlockFilter> filter;
    SharedExcavation excavation; ///< For a wall angle, or a measure of mining.
    Slopes slopes;               ///< For zones.

    /// A measure of mining is taken from the first of `others` that has it, or else is plain.
    static ColouringKey of(const SharedExcavation& shown, const Measure& measure,
                           std::optional<BlockFilter> filter,
                           std::span<const SharedExcavation> others);
    static std::size_t mostHeld(const BlockModel& /*model*/) { return 2; }
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const ColouringKey&) const = default;
};

class Colouring {
public:
    static constexpr Colour absent{150, 150, 150};

    /// The range is of round numbers, less the rarest extremes, which would flatten all the rest.
    explicit Colouring(ColouringKey key);

    /// `row` is the cell's, one of its sub-blocks, or BlockModel::none. Empty where it has no
    /// number.
    std::optional<Colour> of(std::size_t cell, std::uint32_t row) const;
    const Legend& legend() const { return legend_; }

private:
    double numberAt(std::size_t cell, std::uint32_t row) const;
    void nameCategories(const std::vector<std::string>& names);
    void measureWalls();
    void mapZones();
    void numberMining();
    void chooseRange();

    ColouringKey key_;
    Legend legend_;
    SharedNumbers attribute_;
    std::vector<float> angles_;
    std::shared_ptr<const ZoneMap> zones_;
    std::unordered_map<std::size_t, std::uint8_t> zoneOfMixedCell_;
    const Excavation::CellNumbering* numbering_ = nullptr;
};

/// Null if the excavation is null, or has no such numbers.
const Excavation::CellNumbering* numberingOf(const SharedExcavation& excavation,
                                             const Measure& measure);

/// "45°", or "38° to 50°".
std::string angleRangeText(const Rosette& rosette);

} // namespace pitwright
