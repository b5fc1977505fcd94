#pragma once

#include "ui/scene/block_mesh.h"
#include "ui/scene/colouring.h"

namespace pitwright {

/// The ore body, or blocks.
struct RockLayer {
    Mesh mesh;
    Legend legend;
    bool isSeeThrough = false;
    /// For picking. It owns all that it reads.
    ChoosesPart chooses;
    std::shared_ptr<const BlockParts> parts;
};

struct RockKey {
    using Value = RockLayer;

    std::shared_ptr<const Deposit> deposit;
    BlockFilter filter;
    std::optional<ColouringKey> colours; ///< With none it is a body, and not blocks.
    /// If set, the rock that it mines is gone, so that a schedule is seen to eat into the ore.
    SharedExcavation gone;

    /// In place of the filter's blocks: those that it finds too narrow.
    SharedExcavation narrowOf;
    /// Or those that only one of two pits mines, with a name and a colour for each.
    std::array<SharedExcavation, 2> differenceOf;
    std::array<Legend::Category, 2> sides;

    static std::size_t mostHeld(const BlockModel& /*model*/) { return 2; }
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const RockKey&) const = default;
};

} // namespace pitwright
