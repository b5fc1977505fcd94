#include "core/slopes/weakest_rock.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <numeric>

namespace pitwright {

WeakestRock::WeakestRock(const ZoneRule& rule)
    : benches_(rule.grid().nz), reachX_(tilesToCover(rule.longest().dx)),
      reachY_(tilesToCover(rule.longest().dy)), hasBits_(rule.field().rosettes.size() <= 8) {
    codeRosettes(rule.field());
    squares_.push_back(smallestSquares(rule));
    while (std::ssize(squaresToHold_) < (std::max(reachX_, reachY_) + 1) * tileSide) {
        const Squares& last = squares_.emplace_back(widerSquares(rule.grid(), squares_.back()));
        squaresToHold_.resize(last.side - (1 << last.shift) + 1, &last);
    }
    if (!rule.dependsOnAzimuth()) {
        appendHalfRuns(rule, 0, 0);
        return;
    }
    for (int tilesY = -reachY_; tilesY <= reachY_; ++tilesY) {
        for (int tilesX = -reachX_; tilesX <= reachX_; ++tilesX) {
            appendHalfRuns(rule, tilesX, tilesY);
        }
    }
    offsetStride_ = halfRuns_.size() / (2 * reachX_ + 1) / (2 * reachY_ + 1);
}

void WeakestRock::codeRosettes(const SlopeField& field) {
    std::vector<std::size_t> steepestFirst(field.rosettes.size());
    std::iota(steepestFirst.begin(), steepestFirst.end(), 0);
    std::ranges::sort(steepestFirst, std::greater<>(), [&](std::size_t rosette) {
        return field.rosettes[rosette].flattest().value;
    });
    codeOfRosette_.resize(steepestFirst.size());
    for (std::size_t rank = 0; rank < steepestFirst.size(); ++rank) {
        codeOfRosette_[steepestFirst[rank]] =
            static_cast<std::uint8_t>(hasBits_ ? std::size_t{1} << rank : rank);
    }
}

WeakestRock::Squares WeakestRock::blankSquares(const Grid& grid, int side, int shift) const {
    Squares squares{side, shift, ((grid.nx - 1) >> shift) + 1, ((grid.ny - 1) >> shift) + 1};
    squares.codes = LargeArray<std::uint8_t>(static_cast<std::size_t>(squares.alongX) *
                                             squares.alongY * benches_);
    return squares;
}

WeakestRock::Squares WeakestRock::smallestSquares(const ZoneRule& rule) const {
    const Grid& grid = rule.grid();
    Squares squares = blankSquares(grid, 2, 1);
    tbb::parallel_for(0, squares.alongY, [&](int row) {
        std::uint8_t* codes =
            &squares.codes[static_cast<std::size_t>(row) * squares.alongX * benches_];
        for (int z = 0; z < benches_; ++z) {
            for (int y = 2 * row; y < std::min(2 * row + 2, grid.ny); ++y) {
                const std::uint8_t* rosettes = &rule.field().rosetteOfCell[grid.cell(0, y, z)];
                for (int x = 0; x < grid.nx; ++x) {
                    std::uint8_t& code = codes[static_cast<std::size_t>(x / 2) * benches_ + z];
                    code = joined(code, codeOfRosette_[rosettes[x]]);
                }
            }
        }
    });
    return squares;
}

/// Each is four of the last, which overlap.
WeakestRock::Squares WeakestRock::widerSquares(const Grid& grid, const Squares& last) const {
    const int shift = last.side >= (4 << last.shift) ? last.shift + 1 : last.shift;
    const int by = 1 << (shift - last.shift);
    Squares wider = blankSquares(grid, last.side + (1 << shift), shift);
    tbb::parallel_for(0, wider.alongY, [&](int y) {
        const int benches = benches_;
        for (int x = 0; x < wider.alongX; ++x) {
            std::uint8_t* to =
                &wider.codes[(static_cast<std::size_t>(y) * wider.alongX + x) * benches];
            for (const auto& [east, north] : {std::pair{0, 0}, {1, 0}, {0, 1}, {1, 1}}) {
                const std::size_t row = std::min((y + north) * by, last.alongY - 1);
                const std::size_t corner =
                    row * last.alongX + std::min((x + east) * by, last.alongX - 1);
                const std::uint8_t* from = &last.codes[corner * benches];
                if (hasBits_) {
                    std::transform(to, to + benches, from, to, std::bit_or<>());
                } else {
                    std::transform(to, to + benches, from, to, std::ranges::max);
                }
            }
        }
    });
    return wider;
}

void WeakestRock::appendHalfRuns(const ZoneRule& rule, int tilesX, int tilesY) {
    const Step longest = rule.longest();
    std::vector<double> ofRosette(codeOfRosette_.size());
    for (int dy = std::max((tilesY - 1) * tileSide + 1, -longest.dy);
         dy <= std::min((tilesY + 1) * tileSide - 1, longest.dy); ++dy) {
        for (int dx = std::max((tilesX - 1) * tileSide + 1, -longest.dx);
             dx <= std::min((tilesX + 1) * tileSide - 1, longest.dx); ++dx) {
            std::transform(ofRosette.begin(), ofRosette.end(), rule.halfRuns(dx, dy),
                           ofRosette.begin(), std::ranges::max);
        }
    }
    const std::size_t codeCount = hasBits_ ? std::size_t{1} << ofRosette.size() : ofRosette.size();
    for (std::size_t code = 0; code < codeCount; ++code) {
        double greatest = 0;
        for (std::size_t rosette = 0; rosette < ofRosette.size(); ++rosette) {
            if (joined(static_cast<std::uint8_t>(code), codeOfRosette_[rosette]) == code) {
                greatest = std::max(greatest, ofRosette[rosette]);
            }
        }
        halfRuns_.push_back(greatest);
    }
}

} // namespace pitwright
