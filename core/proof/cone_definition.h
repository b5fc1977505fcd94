#pragma once

#include "core/slopes/precedence_pattern.h"
#include "core/slopes/slope_field.h"

#include <algorithm>
#include <cmath>

namespace pitwright {

/// Precedence as it is defined, written out afresh for the checker.
struct ConeDefinition {
    const Grid& grid;
    const Rosette& rosette; ///< With a field, one that is nowhere steeper than it.
    int benches;
    const SlopeField* field;

    double radius(Degrees angle, double rise) const {
        return rise * grid.blockSize.z / std::tan(angle.radians()) *
               (1 + PrecedencePattern::tolerance);
    }

    bool holds(const Step& step) const {
        return step.dz >= 1 && step.dz <= benches && std::abs(step.dx) < grid.nx &&
               std::abs(step.dy) < grid.ny &&
               grid.distance(step.dx, step.dy) <=
                   radius(rosette.angleAt(grid.azimuth(step.dx, step.dy)), step.dz);
    }

    /// The fewest benches up at which the block at this offset is needed; over `benches` if never.
    int rise(int dx, int dy) const {
        int low = 1;
        for (int high = benches + 1; low < high;) {
            const int middle = (low + high) / 2;
            if (holds({dx, dy, middle})) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    int reach(double cellSize, int cells) const {
        return static_cast<int>(
            std::min<double>(radius(rosette.flattest(), benches) / cellSize + 1, cells - 1));
    }
};

/// To a fraction with a positive denominator. A half goes away from zero.
inline std::int64_t nearestWhole(std::int64_t numerator, std::int64_t denominator) {
    return (2 * numerator + (numerator < 0 ? -denominator : denominator)) / (2 * denominator);
}

/// Whether one step of the cone binds a given cell. With no field, it binds all.
class StepDefinition {
public:
    StepDefinition(const ConeDefinition& cone, Step step)
        : field_(cone.field), distance_(cone.grid.distance(step.dx, step.dy)) {
        if (field_ == nullptr) {
            return;
        }
        const Degrees azimuth = cone.grid.azimuth(step.dx, step.dy);
        for (const Rosette& rosette : field_->rosettes) {
            runs_.push_back(cone.radius(rosette.angleAt(azimuth), 0.5));
        }
        bindsEverywhere_ = distance_ <= 2 * step.dz * std::ranges::min(runs_);
        passed_.reserve(2 * std::size_t(step.dz));
        for (int quarter = 1; quarter < 4 * step.dz; quarter += 2) {
            const auto cells = [&](int length) -> std::ptrdiff_t {
                return nearestWhole(std::int64_t{length} * quarter, 4 * step.dz);
            };
            passed_.push_back((cells(step.dz) * cone.grid.ny + cells(step.dy)) * cone.grid.nx +
                              cells(step.dx));
        }
    }

    bool bindsEverywhere() const { return bindsEverywhere_; }

    bool binds(std::size_t cell) const {
        if (bindsEverywhere_) {
            return true;
        }
        double run = 0;
        for (const std::ptrdiff_t offset : passed_) {
            run += runs_[field_->rosetteOfCell[cell + offset]];
        }
        return distance_ <= run;
    }

private:
    const SlopeField* field_;
    double distance_;
    bool bindsEverywhere_ = true;
    std::vector<double> runs_;
    std::vector<std::ptrdiff_t> passed_;
};

} // namespace pitwright
