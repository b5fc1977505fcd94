#pragma once

#include "core/slopes/zone_rule.h"
#include "core/solver/cones/cone_spread.h"

#include <array>

namespace pitwright {

/// Picks, for each tile of cells, the steps that are worth trying there: those of the zones that
/// lie above it (or below, for the arcs that come in), and the short lines across their contacts.
///
/// Any choice would do, since a step is tested where it is used, and a line that is missing is
/// found when a pit breaks it. A good choice leaves few to find.
class ZoneSteps {
public:
    using Direction = ConeSpread::Direction;

    explicit ZoneSteps(const ZoneRule& rule);

    /// Short steps that bind everywhere. Every list has them.
    const std::vector<Step>& common() const { return common_; }

    const std::vector<std::vector<Step>>& lists() const { return lists_; }

    std::size_t listAt(Direction direction, const CellIndex& cell) const {
        const std::size_t tile = tileAt(cell.x / tileSide, cell.y / tileSide, cell.z / tileBenches);
        return listOfTile_[static_cast<int>(direction)][tile];
    }

private:
    static constexpr int tileSide = 4;
    static constexpr int tileBenches = 2;

    /// Rosettes that are alike. There are at most eight, flattest first, so a set is one byte.
    struct Kind {
        std::vector<std::size_t> rosettes;
        std::vector<Step> steps; ///< Of the steepest.
    };

    /// The steps of up to so many benches follow the steepest kind within so many benches. Longer
    /// ones go with the last.
    static constexpr std::array<int, 3> lengths{2, 4, 8};

    struct Surroundings {
        int flattestKind = 0;
        std::array<int, lengths.size()> steepestKinds{};

        // NOLINTNEXTLINE(modernize-use-nullptr): it takes the comparison with 0 for a pointer.
        auto operator<=>(const Surroundings&) const = default;
    };

    std::size_t tileAt(int x, int y, int z) const {
        return (static_cast<std::size_t>(y) * tiles_.x + x) * tiles_.z + z;
    }
    void sortIntoKinds();
    std::vector<std::uint8_t> kindsOfTiles() const;

    Surroundings surroundingsOf(const std::uint8_t* kindsOfStack, int z, Direction direction) const;
    std::vector<Step> stepsFor(const Surroundings& surroundings) const;
    std::vector<Step> linesBetween(int flatKind, int steepKind) const;

    const ZoneRule& rule_;
    CellIndex tiles_;
    std::vector<Kind> kinds_;
    std::vector<Step> common_;
    std::vector<std::vector<Step>> lists_;
    std::array<std::vector<std::uint16_t>, 2> listOfTile_; ///< By direction.
};

} // namespace pitwright
