#include "core/slopes/slope_audit.h"

#include "core/slopes/zoned_audit.h"
#include "core/slopes/zoned_precedence.h"
#include "core/support/vector_code.h"

#include <tbb/blocked_range.h>
#include <tbb/parallel_reduce.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

constexpr int localBenches = 12;

/// The stretch of one row of columns that the pit has entered.
struct PitRow {
    int y = 0;
    int begin = 0;
    int end = 0;
    int deepest = 0;
};

PITWRIGHT_VECTOR_CODE Bench greatestRise(const Bench* from, const Bench* to, int count) {
    Bench greatest = 0;
    for (int index = 0; index < count; ++index) {
        greatest = std::max(greatest, static_cast<Bench>(to[index] - from[index]));
    }
    return greatest;
}

/// Goes through the lines up a wall by their offset in plan, since all at one offset share a
/// distance and an azimuth.
class WallLines {
public:
    WallLines(const Grid& grid, const Walls& walls) : grid_(grid), walls_(walls) {
        for (int y = 0; y < grid.ny; ++y) {
            PitRow row{y, grid.nx, 0, grid.nz};
            for (int x = 0; x < grid.nx; ++x) {
                if (const int bench = walls.lowestMined[grid.column(x, y)]; bench < grid.nz) {
                    row = {y, std::min(row.begin, x), x + 1, std::min(row.deepest, bench)};
                }
            }
            if (row.begin < row.end) {
                pitRows_.push_back(row);
            }
            rowTops_.push_back(
                std::ranges::max(std::span(walls.highestRock).subspan(grid.column(0, y), grid.nx)));
        }
        relief_ = std::ranges::max(rowTops_) - std::ranges::min(walls.lowestMined);
    }

    int relief() const { return relief_; }

    /// How many cells away a line that rises so many benches can still be steeper than `angle`.
    Step reach(int benches, Degrees angle) const {
        const double run =
            std::min(benches, relief_) * grid_.blockSize.z / std::tan(angle.radians());
        return {int(std::clamp<double>(run / grid_.blockSize.x + 1, 0, grid_.nx - 1)),
                int(std::clamp<double>(run / grid_.blockSize.y + 1, 0, grid_.ny - 1))};
    }

    /// Calls visit(column, rise) for each line at the offset that rises more than `harmless`, which
    /// the visit may raise.
    template <class Visit>
    void forEach(int dx, int dy, const double& harmless, Visit visit) const {
        for (auto row = pitRows_.begin(); row != pitRows_.end() && harmless < relief_; ++row) {
            const int y = row->y + dy;
            const int begin = std::max(row->begin, -dx);
            const int count = std::min(row->end, grid_.nx - dx) - begin;
            if (y < 0 || y >= grid_.ny || count <= 0 || rowTops_[y] - row->deepest <= harmless) {
                continue;
            }
            const Bench* from = &walls_.lowestMined[grid_.column(begin, row->y)];
            const Bench* to = &walls_.highestRock[grid_.column(begin + dx, y)];
            for (int index = greatestRise(from, to, count) > harmless ? 0 : count; index < count;
                 ++index) {
                if (to[index] - from[index] > harmless) {
                    visit(grid_.column(begin + index, row->y), to[index] - from[index]);
                }
            }
        }
    }

private:
    const Grid& grid_;
    const Walls& walls_;
    std::vector<PitRow> pitRows_;
    std::vector<int> rowTops_;
    int relief_ = 0;
};

double degreesOf(double rise, double run) {
    return Degrees::fromRadians(std::atan2(rise, run)).value;
}

/// Raises `worst` by the lines at one horizontal offset.
void auditOffset(const Grid& grid, const Rosette& rosette, const Walls& walls,
                 const WallLines& lines, int dx, int dy, SlopeError& worst) {
    const double allowed = rosette.angleAt(grid.azimuth(dx, dy)).value;
    const double distance = grid.distance(dx, dy) / grid.blockSize.z;
    const auto harmlessRise = [&] {
        const double angle = allowed + worst.angle.value;
        return angle < 90 ? distance * std::tan(Degrees{angle}.radians()) : HUGE_VAL;
    };
    double harmless = harmlessRise();
    lines.forEach(dx, dy, harmless, [&](std::size_t column, int rise) {
        if (const double error = degreesOf(rise, distance) - allowed; error > worst.angle.value) {
            worst.angle = {error};
            worst.place = grid.indexOf(grid.cell(column, walls.lowestMined[column]));
            harmless = harmlessRise();
        }
    });
}

} // namespace

SlopeError measureSlopeError(const Grid& grid, const PrecedencePattern& pattern, const Walls& walls,
                             const Progress& progress) {
    if (pattern.zones) {
        return ZonedAudit(grid, pattern.zones->field).worstError(walls, 0, progress);
    }
    const WallLines lines(grid, walls);
    const Step reach = lines.reach(grid.nz, pattern.rosette.flattest());
    using Range = tbb::blocked_range<int>;
    SlopeError worst = tbb::parallel_reduce(
        Range(-reach.dy, reach.dy + 1), SlopeError{},
        [&](const Range& range, SlopeError soFar) {
            for (int dy = range.begin(); dy < range.end(); ++dy) {
                for (int dx = -reach.dx; dx <= reach.dx && !progress.cancelled(); ++dx) {
                    auditOffset(grid, pattern.rosette, walls, lines, dx, dy, soFar);
                }
            }
            return soFar;
        },
        [](const SlopeError& a, const SlopeError& b) {
            return a.angle.value < b.angle.value ? b : a;
        });
    // Rounded, so that the last bit of an arc tangent cannot make it depend on the order of work.
    worst.angle.value = std::round(worst.angle.value * 1e6) / 1e6;
    return worst.angle.value > 0 ? worst : SlopeError{};
}

std::vector<float> achievedAngles(const Grid& grid, const Walls& walls, Degrees flattest) {
    const WallLines lines(grid, walls);
    const Step reach = lines.reach(localBenches, Degrees{std::max(flattest.value - 5, 15.0)});
    std::vector<float> steepest(grid.columnCount());
    for (int dy = -reach.dy; dy <= reach.dy; ++dy) {
        for (int dx = -reach.dx; dx <= reach.dx; ++dx) {
            const double distance = grid.distance(dx, dy) / grid.blockSize.z;
            const double negligible = distance / 6;
            lines.forEach(dx, dy, negligible, [&](std::size_t column, int rise) {
                const auto gradient = float(rise <= localBenches ? rise / distance : 0);
                for (const std::size_t end : {column, column + std::ptrdiff_t{dy} * grid.nx + dx}) {
                    steepest[end] = std::max(steepest[end], gradient);
                }
            });
        }
    }
    for (float& angle : steepest) {
        angle = float(degreesOf(angle, 1));
    }
    return steepest;
}

} // namespace pitwright
