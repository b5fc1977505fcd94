#pragma once

#include "core/model/block_model.h"
#include "core/slopes/slopes.h"

namespace pitwright {

/// Every rosette that a row may have: the zones', the general one, and one for each half degree.
std::vector<Rosette> rosettesOf(const Slopes& slopes);
std::uint8_t rosetteOfAngle(const Slopes& slopes, double angle);

/// Which slope a row has at a place. Throws Error where slopeFieldOf does.
class SlopeRules {
public:
    SlopeRules(const BlockModel& model, const Slopes& slopes);

    struct Place {
        std::size_t column = 0;
        std::size_t likeColumn = 0; ///< The nearest that has rows, whose zones it shares.
        int bench = 0;
    };
    struct Ruling {
        std::uint8_t rosette = 0;
        /// A column that might have decided it, had the row not lacked a number there.
        const Attribute* lacking = nullptr;
    };
    /// `row` may be BlockModel::none.
    Ruling rulingAt(const Place& place, std::uint32_t row) const;

    std::vector<Doubt> doubtsOfNames(const Table& table) const;

private:
    struct ZoneTest {
        ZoneTest(const BlockModel& model, const SlopeZone& ofZone);

        const SlopeZone& zone;
        const Attribute* attribute = nullptr;
        std::optional<double> highMark;
        std::vector<double> codes;
        std::vector<bool> inside;
    };

    const Grid& grid_;
    const Slopes& slopes_;
    std::vector<ZoneTest> tests_;
    const Attribute* angles_ = nullptr;
};

} // namespace pitwright
