#pragma once

#include "core/model/grid.h"

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace pitwright {

/// A pit of whole cells, with the grid that it was found on.
struct FrozenPit {
    Grid grid;
    /// As Pit::floors. Shared, since scenarios are copied at every change.
    std::shared_ptr<const std::vector<Bench>> floors;

    bool operator==(const FrozenPit& other) const;
};

/// All that is dug by the end of one phase: a frozen pit, or the rock above a design's surface.
struct FixedPhase {
    std::string name;
    std::optional<FrozenPit> frozen;
    std::filesystem::path surface;
    std::vector<std::string> layers; ///< Of the surface. If empty, all that are shown.

    bool operator==(const FixedPhase&) const = default;
};

/// A pit that stays as it is, whatever the prices.
struct FixedPit {
    static constexpr std::size_t maxPhases = 100;

    std::vector<FixedPhase> phases; ///< In the order of mining.
    std::string origin;             ///< How it was chosen, in words.
    bool isSetAside = false;

    bool isInUse() const { return !phases.empty() && !isSetAside; }
    bool operator==(const FixedPit&) const = default;
};

/// Named for the file or its layers, with a number if another of `others` has that name.
FixedPhase designedPhase(const std::filesystem::path& surface, std::vector<std::string> layers,
                         const std::vector<FixedPhase>& others);

} // namespace pitwright
