#include "core/slopes/line_search.h"

#include "core/slopes/line_bundle.h"

#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

/// The tiles that have any of the cells.
class EndTiles {
public:
    EndTiles(const Grid& grid, CellRanges cells)
        : alongX_(WeakestRock::tilesToCover(grid.nx)),
          numbers_(static_cast<std::size_t>(alongX_) * WeakestRock::tilesToCover(grid.ny)) {
        for (int y = 0; y < grid.ny; ++y) {
            for (int x = 0; x < grid.nx; ++x) {
                const std::size_t column = grid.column(x, y);
                if (cells.low[column] >= cells.high[column]) {
                    continue;
                }
                std::size_t& number =
                    numbers_[y / WeakestRock::tileSide * alongX_ + x / WeakestRock::tileSide];
                if (number == 0) {
                    tiles_.emplace_back();
                    number = tiles_.size();
                }
                tiles_[number - 1].add({x, y, cells.low[column], cells.high[column] - 1});
            }
        }
    }

    const std::vector<LineEnds>& all() const { return tiles_; }

    /// Null if it has none.
    const LineEnds* at(int tileX, int tileY) const {
        const std::size_t number = numbers_[tileY * alongX_ + tileX];
        return number == 0 ? nullptr : &tiles_[number - 1];
    }

private:
    int alongX_;
    std::vector<std::size_t> numbers_; ///< By tile: its place in tiles_, from 1.
    std::vector<LineEnds> tiles_;
};

} // namespace

void LineSearch::run(const Query& query, const Progress& progress) const {
    const Grid& grid = rule_.grid();
    const EndTiles feet(grid, query.feet);
    if (feet.all().empty()) {
        return;
    }
    const EndTiles tops(grid, query.tops);
    tbb::parallel_for(std::size_t{0}, feet.all().size(), [&](std::size_t index) {
        const LineEnds& own = feet.all()[index];
        const int tileX = own.west / WeakestRock::tileSide;
        const int tileY = own.south / WeakestRock::tileSide;
        const int endX =
            std::min(tileX + weakest_.reachX() + 1, WeakestRock::tilesToCover(grid.nx));
        const int endY =
            std::min(tileY + weakest_.reachY() + 1, WeakestRock::tilesToCover(grid.ny));
        LineBundle bundle(rule_, weakest_, stacks_, query);
        for (int y = std::max(tileY - weakest_.reachY(), 0); y < endY && !progress.cancelled();
             ++y) {
            for (int x = std::max(tileX - weakest_.reachX(), 0); x < endX; ++x) {
                if (const LineEnds* other = tops.at(x, y)) {
                    bundle.search(own, *other);
                }
            }
        }
    });
}

} // namespace pitwright
