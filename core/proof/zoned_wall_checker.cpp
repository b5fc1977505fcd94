#include "core/proof/zoned_wall_checker.h"

#include "core/support/vector_code.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <array>
#include <mutex>

namespace pitwright {
namespace {

constexpr int patchSide = RockMarks::patchSide;

/// Cells of one column, from `low` to `high`.
struct Stack {
    int x = 0;
    int y = 0;
    int low = 0;
    int high = 0;
};

struct Patch {
    std::vector<Stack> stacks;
    int low = Grid::maxBenches;
    int high = -1;

    void add(const Stack& stack) {
        if (stack.low <= stack.high) {
            stacks.push_back(stack);
            low = std::min(low, stack.low);
            high = std::max(high, stack.high);
        }
    }
};

/// The nearest whole numbers to `length` times 1, 3, 5... over `quarters`, each times a stride.
class NearestCells {
public:
    NearestCells(int length, int quarters, std::ptrdiff_t stride)
        : quarters_(quarters), stride_(length < 0 ? -stride : stride),
          jump_(2 * std::abs(length) / quarters * stride_),
          surplus_(2 * std::abs(length) % quarters),
          offset_((std::abs(length) + quarters / 2) / quarters * stride_),
          remainder_((std::abs(length) + quarters / 2) % quarters) {}

    std::ptrdiff_t next() {
        const std::ptrdiff_t offset = offset_;
        remainder_ += surplus_;
        const bool carries = remainder_ >= quarters_;
        remainder_ -= carries ? quarters_ : 0;
        offset_ += jump_ + (carries ? stride_ : 0);
        return offset;
    }

private:
    int quarters_;
    std::ptrdiff_t stride_;
    std::ptrdiff_t jump_;
    int surplus_;
    std::ptrdiff_t offset_;
    int remainder_;
};

using UnitSums = std::array<std::int32_t, RockMarks::vectorLength>;

/// For the lines of one step from a cell and those above it. None is allowed to run further.
PITWRIGHT_VECTOR_CODE UnitSums unitsAlong(const std::uint8_t* units, const Step& step,
                                          const Grid& grid) {
    NearestCells alongX(step.dx, 4 * step.dz, grid.nz);
    NearestCells alongY(step.dy, 4 * step.dz, std::ptrdiff_t{grid.nz} * grid.nx);
    UnitSums sums{};
    for (int half = 0; half < 2 * step.dz; ++half) {
        const std::uint8_t* here = units + (half + 1) / 2 + alongX.next() + alongY.next();
#pragma GCC unroll 1
        for (std::size_t above = 0; above < sums.size(); ++above) {
            sums[above] += here[above];
        }
    }
    return sums;
}

/// The lines from one patch of mined cells to a patch of standing ones, at one offset.
class Bundle {
public:
    Bundle(const RockMarks& rock, int patchesX, int patchesY)
        : rock_(rock), grid_(rock.cone().grid), benches_(rock.cone().benches),
          dx_(patchesX * patchSide), dy_(patchesY * patchSide),
          gap_(grid_.distance(std::max(std::abs(dx_) - patchSide + 1, 0),
                              std::max(std::abs(dy_) - patchSide + 1, 0))),
          runOfMark_(rock.runsOfMarks(patchesX, patchesY)),
          greatestRun_(2 * std::ranges::max(runOfMark_)), marks_(grid_.nz), runTo_(grid_.nz) {}

    /// The foot of one that binds, if any does.
    const Stack* footOfBindingLine(const Patch& mined, const Patch& standing) {
        const int rise = std::min(standing.high - mined.low, benches_);
        if (rise < 1 || rise * greatestRun_ < gap_) {
            return nullptr;
        }
        x_ = mined.stacks.front().x / patchSide * patchSide;
        y_ = mined.stacks.front().y / patchSide * patchSide;
        boundRuns({mined.low, std::min(mined.high, standing.high)},
                  {std::max(standing.low, mined.low), standing.high});
        if (farthestRun_ < gap_) {
            return nullptr;
        }
        listPairs(mined, standing);
        if (pairs_.empty()) {
            return nullptr;
        }
        // The pairs that are left start and end on fewer benches, so they pass less rock.
        Benches feet{standing.high, mined.low};
        Benches tops = feet;
        for (const auto& [foot, top, distance] : pairs_) {
            feet.low = std::min(feet.low, foot->low);
            tops.high = std::max(tops.high, top->high);
            while (feet.high < foot->high &&
                   runTo_[feet.high + 1] + distance <= runTo_[top->high]) {
                ++feet.high;
            }
            while (tops.low > top->low && runTo_[foot->low] + distance <= runTo_[tops.low - 1]) {
                --tops.low;
            }
        }
        return footWithin(feet, tops);
    }

private:
    struct Benches {
        int low = 0;
        int high = 0;
    };
    struct Pair {
        const Stack* foot = nullptr;
        const Stack* top = nullptr;
        double distance = 0;
    };

    /// Lines that start or end on many benches are taken in halves, which pass less rock again.
    const Stack* footWithin(Benches feet, Benches tops) {
        constexpr int fewBenches = 10;
        feet.high = std::min(feet.high, tops.high - 1);
        tops.low = std::max(tops.low, feet.low + 1);
        if (feet.low > feet.high) {
            return nullptr;
        }
        if (feet.high - feet.low >= std::max(tops.high - tops.low, fewBenches)) {
            const int middle = (feet.low + feet.high) / 2;
            const Stack* foot = footWithin({feet.low, middle}, tops);
            return foot != nullptr ? foot : footWithin({middle + 1, feet.high}, tops);
        }
        if (tops.high - tops.low >= fewBenches) {
            const int middle = (tops.low + tops.high) / 2;
            const Stack* foot = footWithin(feet, {tops.low, middle});
            return foot != nullptr ? foot : footWithin(feet, {middle + 1, tops.high});
        }
        boundRuns(feet, tops);
        for (auto pair = pairs_.begin(); pair != pairs_.end() && farthestRun_ >= gap_; ++pair) {
            if (hasBindingLine(*pair, feet, tops)) {
                return pair->foot;
            }
        }
        return nullptr;
    }

    /// Follows the bundle a patch's length at a time, and marks the benches that it may be on.
    void boundRuns(Benches feet, Benches tops) {
        const int legs = std::max({std::abs(dx_), std::abs(dy_), patchSide}) / patchSide;
        const double share = 1.0 / legs;
        std::fill(&marks_[feet.low], &marks_[tops.high] + 1, 0);
        for (int leg = 0; leg < legs; ++leg) {
            // The least value on this leg, kept from rounding to just under a whole number.
            const auto least = [&](int from, int to) {
                return from + (to - from) * share * (to < from ? leg + 1 : leg) + 1e-6;
            };
            const int low = std::max(static_cast<int>(least(feet.low, tops.low)), feet.low);
            const int high =
                std::min(static_cast<int>(1 - least(-feet.high, -tops.high)), tops.high);
            const std::uint8_t* window =
                rock_.windowAt(static_cast<std::size_t>(least(x_, x_ + dx_)),
                               static_cast<std::size_t>(least(y_, y_ + dy_)));
            rock_.mergeInto(&marks_[low], window + low, high - low + 1);
        }
        double run = 0;
        for (int z = feet.low; z <= tops.high; ++z) {
            runTo_[z] = run + runOfMark_[marks_[z]];
            run = runTo_[z] + runOfMark_[marks_[z]];
        }
        farthestRun_ = 0;
        for (int z = feet.low; z <= feet.high; ++z) {
            farthestRun_ =
                std::max(farthestRun_, runTo_[std::min(z + benches_, tops.high)] - runTo_[z]);
        }
    }

    void listPairs(const Patch& mined, const Patch& standing) {
        pairs_.clear();
        for (const Stack& foot : mined.stacks) {
            if (foot.low >= standing.high || runTo_[standing.high] - runTo_[foot.low] < gap_) {
                continue;
            }
            for (const Stack& top : standing.stacks) {
                const double run =
                    std::min(runTo_[std::max(top.high, foot.low)] - runTo_[foot.low], farthestRun_);
                const double alongX = (top.x - foot.x) * grid_.blockSize.x;
                const double alongY = (top.y - foot.y) * grid_.blockSize.y;
                if (const double square = alongX * alongX + alongY * alongY;
                    run > 0 && square <= run * run) {
                    pairs_.push_back({&foot, &top, std::sqrt(square)});
                }
            }
        }
    }

    bool hasBindingLine(const Pair& pair, Benches feet, Benches tops) const {
        const auto& [foot, top, distance] = pair;
        const Benches from{std::max(foot->low, feet.low), std::min(foot->high, feet.high)};
        const Benches to{std::max(top->low, tops.low), std::min(top->high, tops.high)};
        for (int rise = std::min(to.high - from.low, benches_); rise > 0; --rise) {
            const Step step{top->x - foot->x, top->y - foot->y, rise};
            int first = std::max(from.low, to.low - rise);
            int last = std::min(from.high, to.high - rise);
            const auto isShort = [&](int z) {
                return runTo_[z + step.dz] - runTo_[z] < pair.distance;
            };
            while (first <= last && isShort(first)) {
                ++first;
            }
            while (first < last && isShort(last)) {
                --last;
            }
            if (first > last) {
                return false; // And so are all lower lines, whose benches lie within these.
            }
            if (bindsFromAny({foot->x, foot->y, first}, last, step, distance)) {
                return true;
            }
        }
        return false;
    }

    /// From the foot, or a cell above it up to the bench `last`.
    bool bindsFromAny(CellIndex foot, int last, const Step& step, double distance) const {
        if (foot.z == last) {
            return binds(foot, step);
        }
        for (; foot.z <= last; foot.z += RockMarks::vectorLength) {
            const UnitSums sums =
                unitsAlong(rock_.unitsAt(grid_.column(foot.x, foot.y)) + foot.z, step, grid_);
            for (int above = 0; above < RockMarks::vectorLength && foot.z + above <= last;
                 ++above) {
                if (sums[above] * rock_.unit() >= distance &&
                    binds({foot.x, foot.y, foot.z + above}, step)) {
                    return true;
                }
            }
        }
        return false;
    }

    /// It gives up as soon as the rest of the line could not make up the distance.
    bool binds(const CellIndex& foot, const Step& step) const {
        const auto [distance, halfRuns] = rock_.bearingOf(step.dx, step.dy);
        const std::uint8_t* rosettes =
            &rock_.cone().field->rosetteOfCell[grid_.cell(foot.x, foot.y, foot.z)];
        NearestCells alongX(step.dx, 4 * step.dz, 1);
        NearestCells alongY(step.dy, 4 * step.dz, grid_.nx);
        const int end = foot.z + step.dz;
        double run = 0;
        for (int z = foot.z; z < end && run + (runTo_[end] - runTo_[z]) >= distance; ++z) {
            run += halfRuns[rosettes[alongX.next() + alongY.next()]];
            rosettes += grid_.columnCount();
            run += halfRuns[rosettes[alongX.next() + alongY.next()]];
        }
        return distance <= run;
    }

    const RockMarks& rock_;
    const Grid& grid_;
    int benches_;
    int dx_;
    int dy_;
    double gap_;
    std::vector<double> runOfMark_; ///< In half a bench.
    double greatestRun_;            ///< In a whole one.

    // Of the patches in hand.
    int x_ = 0;
    int y_ = 0;
    std::vector<std::uint8_t> marks_; ///< By bench.
    std::vector<double> runTo_;       ///< By bench. No line runs further than these differ.
    double farthestRun_ = 0;
    std::vector<Pair> pairs_;
};

} // namespace

Verdict checkZonedWalls(const RockMarks& rock, std::span<const Bench> floors, const PitRing* ring,
                        const Progress& progress) {
    const Grid& grid = rock.cone().grid;
    const auto patchesOver = [](int cells) { return (cells + patchSide - 1) / patchSide; };
    const int alongX = patchesOver(grid.nx);
    const int alongY = patchesOver(grid.ny);
    std::vector<Patch> mined(static_cast<std::size_t>(alongX) * alongY);
    std::vector<Patch> standing(mined.size());
    for (int y = 0; y < grid.ny; ++y) {
        for (int x = 0; x < grid.nx; ++x) {
            const std::size_t column = grid.column(x, y);
            const int patch = y / patchSide * alongX + x / patchSide;
            mined[patch].add(
                {x, y, floors[column], (ring != nullptr ? ring->inner[column] : grid.nz) - 1});
            standing[patch].add(
                {x, y, ring != nullptr ? ring->outer[column] : 0, floors[column] - 1});
        }
    }
    std::vector<std::pair<int, int>> dug;
    for (int patch = 0; patch < alongX * alongY; ++patch) {
        if (!mined[patch].stacks.empty()) {
            dug.emplace_back(patch % alongX, patch / alongX);
        }
    }
    const int reachX = patchesOver(rock.reachX());
    const int reachY = patchesOver(rock.reachY());
    Verdict verdict;
    std::mutex mutex;
    tbb::parallel_for(0, (2 * reachX + 1) * (2 * reachY + 1), [&](int offset) {
        const int dx = offset % (2 * reachX + 1) - reachX;
        const int dy = offset / (2 * reachX + 1) - reachY;
        Bundle bundle(rock, dx, dy);
        for (const auto& [x, y] : dug) {
            if (progress.cancelled()) {
                return;
            }
            if (x + dx < 0 || x + dx >= alongX || y + dy < 0 || y + dy >= alongY) {
                continue;
            }
            if (const Stack* foot = bundle.footOfBindingLine(
                    mined[y * alongX + x], standing[(y + dy) * alongX + x + dx])) {
                const std::scoped_lock lock(mutex);
                verdict = {fmt::format("the wall of column {}, {} is too steep", foot->x, foot->y)};
                return;
            }
        }
    });
    return verdict;
}

} // namespace pitwright
