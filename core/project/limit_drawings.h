#pragma once

#include "core/pit/limits.h"

namespace pitwright {

struct LimitDrawing {
    std::filesystem::path file;
    LimitArea::Kind kind = LimitArea::Kind::keepOut;
    std::optional<double> cost;
    std::vector<std::string> layers; ///< Its own, which it must have.
};

struct DrawnLimits {
    std::vector<LimitArea> areas;
    std::vector<FileAccount> accounts;
};

/// As readLimits, for each. A drawing with no layers of its own uses those of `sharedLayers` that
/// it has. Throws Error if it has layers but none of them, and for one of them that no drawing has.
DrawnLimits readLimitDrawings(std::span<const LimitDrawing> drawings,
                              const std::vector<std::string>& sharedLayers = {});

} // namespace pitwright
