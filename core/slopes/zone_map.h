#pragma once

#include "core/slopes/mixed_slopes.h"
#include "core/slopes/slope_field.h"

#include <bitset>
#include <mutex>

namespace pitwright {

/// Which of rosettesOf(slopes) each cell has. It depends on no angle, so it stands while one is
/// dragged.
struct ZoneMap {
    struct MixedCell {
        std::size_t cell = 0;
        std::vector<SlopeShare> shares;
    };

    LargeArray<std::uint8_t> rosetteOfCell;      ///< But for the mixed cells.
    std::bitset<SlopeField::maxRosettes> isUsed; ///< By those.
    std::vector<MixedCell> mixedCells;
    std::vector<Doubt> doubts;
};

/// Throws Error where slopeFieldOf does.
ZoneMap zoneMapOf(const BlockModel& model, const std::vector<bool>& airRows, const Slopes& slopes);

/// The map must be of these slopes, but for their angles.
SlopeField slopeFieldOf(const ZoneMap& map, const Slopes& slopes,
                        std::vector<std::string>& warnings);

/// Keeps the last map of one model. Safe from any thread.
class ZoneMapCache {
public:
    std::shared_ptr<const ZoneMap> mapOf(const BlockModel& model, const std::vector<bool>& airRows,
                                         Slopes slopes);

private:
    std::mutex mutex_;
    Slopes slopes_; ///< With no angles, and no reach.
    std::shared_ptr<const ZoneMap> map_;
};

} // namespace pitwright
