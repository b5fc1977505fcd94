#pragma once

#include "core/slopes/precedence_pattern.h"
#include "core/slopes/slope_field.h"

namespace pitwright {

/// The straight line of one step, cut into half benches. Each half bench may run as far as the
/// slope of the cell that its middle lies in allows, so a wall takes each zone's angle as it
/// passes.
class ZonedLine {
public:
    ZonedLine(const Grid& grid, const SlopeField& field, Step step);

    /// The run that the zones allow on the way from `cell`. The whole line must be in the grid.
    double allowedRun(std::size_t cell) const {
        double run = 0;
        for (const Piece& piece : pieces_) {
            run += piece.halves * runOfHalfBench_[rosetteOfCell_[cell + piece.offset]];
        }
        return run;
    }

    /// True if the cell needs the one at the line's end.
    bool binds(std::size_t cell) const { return isWithin(allowedRun(cell)); }
    /// The same where the zones lie in level layers, which `layers` lists upwards from the cell.
    bool bindsInLayers(std::span<const std::uint8_t> layers) const;

private:
    struct Piece {
        std::ptrdiff_t offset;
        int rise;
        double halves;
    };

    bool isWithin(double run) const { return length_ <= run * (1 + PrecedencePattern::tolerance); }

    const std::uint8_t* rosetteOfCell_;
    double length_;
    std::vector<double> runOfHalfBench_; ///< By rosette.
    std::vector<Piece> pieces_;
};

/// Which of a pattern's steps bind which cells, where slopes differ from place to place. A pit
/// obeys every line within the reach; the steps are those to list where every arc must be stored.
struct ZonedPrecedence {
    /// Every line up to this many benches is a step. Longer ones are those that the zones' own
    /// slopes, and a ladder of angles between them, would need.
    static constexpr int exactBenches = 4;

    SlopeField field;
    std::vector<ZonedLine> lines; ///< By step.
    /// By rosette: the steps that suffice far from any other zone. Empty for the rarest ones.
    std::vector<std::vector<std::uint16_t>> ownSteps;
};

/// As buildPattern. A field of one rosette gives a plain pattern.
PrecedencePattern buildZonedPattern(const Grid& grid, SlopeField field, std::optional<int> benches,
                                    std::span<const Step> moreSteps = {});

} // namespace pitwright
