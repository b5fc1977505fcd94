#pragma once

#include "core/slopes/zone_rule.h"

#include <deque>

namespace pitwright {

/// For any square of columns, and any bench: a run that no line through it can exceed.
///
/// A code of one byte stands for the rosettes that are there. With up to eight it has a bit for
/// each; with more it is the rank of the flattest, and stands for all the steeper ones too.
class WeakestRock {
public:
    /// Runs are given for all the lines between two tiles of columns, which are this wide.
    static constexpr int tileSide = 4;
    static int tilesToCover(int cells) { return (cells + tileSide - 1) / tileSide; }

    explicit WeakestRock(const ZoneRule& rule);

    /// How many tiles apart the ends of a line can be.
    int reachX() const { return reachX_; }
    int reachY() const { return reachY_; }

    /// By bench: the code of a square that holds these columns, and those up to `more` past them.
    /// `more` is less than a tile's side over the reach.
    const std::uint8_t* codes(int x, int y, int more) const {
        const Squares& squares = *squaresToHold_[more];
        const std::size_t corner =
            static_cast<std::size_t>(y >> squares.shift) * squares.alongX + (x >> squares.shift);
        return squares.codes.data() + corner * benches_;
    }

    /// By code: the greatest run in half a bench, for lines between tiles that are so far apart.
    const double* halfRuns(int tilesX, int tilesY) const {
        const int offset = (tilesY + reachY_) * (2 * reachX_ + 1) + tilesX + reachX_;
        return halfRuns_.data() + offset * offsetStride_;
    }

private:
    /// Of one size. Their corners are 2^shift columns apart: further for larger ones, to save room.
    struct Squares {
        int side = 0;
        int shift = 0;
        int alongX = 0;
        int alongY = 0;
        LargeArray<std::uint8_t> codes; ///< By corner, and then bench.
    };

    std::uint8_t joined(std::uint8_t one, std::uint8_t other) const {
        return hasBits_ ? one | other : std::max(one, other);
    }
    Squares blankSquares(const Grid& grid, int side, int shift) const;
    void codeRosettes(const SlopeField& field);
    Squares smallestSquares(const ZoneRule& rule) const;
    Squares widerSquares(const Grid& grid, const Squares& last) const;
    void appendHalfRuns(const ZoneRule& rule, int tilesX, int tilesY);

    int benches_;
    int reachX_;
    int reachY_;
    bool hasBits_;
    std::vector<std::uint8_t> codeOfRosette_;
    std::deque<Squares> squares_;
    std::vector<const Squares*> squaresToHold_;
    std::size_t offsetStride_ = 0;
    std::vector<double> halfRuns_;
};

} // namespace pitwright
