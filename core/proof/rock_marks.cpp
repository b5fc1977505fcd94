#include "core/proof/rock_marks.h"

#include <tbb/parallel_for.h>

namespace pitwright {

RockMarks::RockMarks(const ConeDefinition& cone)
    : cone_(cone), reachX_(cone.reach(cone.grid.blockSize.x, cone.grid.nx)),
      reachY_(cone.reach(cone.grid.blockSize.y, cone.grid.ny)),
      isSameAllRound_(std::ranges::all_of(
          cone.field->rosettes,
          [](const Rosette& rosette) { return rosette.entries().size() == 1; })),
      marksAreSets_(cone.field->rosettes.size() <= 8), windowsAlongX_((cone.grid.nx + 1) / 2) {
    tabulateBearings();
    markRosettes();
    widenMarks();
    stackUnits();
}

void RockMarks::tabulateBearings() {
    const std::vector<Rosette>& rosettes = cone_.field->rosettes;
    bearings_.resize(static_cast<std::size_t>(2 * reachX_ + 1) * (2 * reachY_ + 1));
    halfRuns_.resize((isSameAllRound_ ? 1 : bearings_.size()) * rosettes.size());
    for (std::size_t index = 0; index < bearings_.size(); ++index) {
        const int dx = static_cast<int>(index % (2 * reachX_ + 1)) - reachX_;
        const int dy = static_cast<int>(index / (2 * reachX_ + 1)) - reachY_;
        double* halfRuns = &halfRuns_[isSameAllRound_ ? 0 : index * rosettes.size()];
        bearings_[index] = {cone_.grid.distance(dx, dy), halfRuns};
        if (index > 0 && isSameAllRound_) {
            continue;
        }
        const Degrees azimuth = cone_.grid.azimuth(dx, dy);
        for (std::size_t rosette = 0; rosette < rosettes.size(); ++rosette) {
            const bool isKnown = index > 0 && rosettes[rosette].entries().size() == 1;
            halfRuns[rosette] = isKnown ? halfRuns_[rosette]
                                        : cone_.radius(rosettes[rosette].angleAt(azimuth), 0.5);
        }
    }
}

void RockMarks::markRosettes() {
    const Grid& grid = cone_.grid;
    const std::vector<Rosette>& rosettes = cone_.field->rosettes;
    for (const Rosette& rosette : rosettes) {
        const auto steeper = std::ranges::count_if(rosettes, [&](const Rosette& other) {
            return other.flattest().value > rosette.flattest().value;
        });
        markOfRosette_.push_back(
            static_cast<std::uint8_t>(marksAreSets_ ? 1 << markOfRosette_.size() : steeper));
    }
    const int windowsAlongY = (grid.ny + 1) / 2;
    windows_ = LargeArray<std::uint8_t>(static_cast<std::size_t>(windowsAlongX_) * windowsAlongY *
                                        grid.nz);
    tbb::parallel_for(0, windowsAlongY, [&](int windowY) {
        std::uint8_t* row = &windows_[static_cast<std::size_t>(windowY) * windowsAlongX_ * grid.nz];
        for (int z = 0; z < grid.nz; ++z) {
            const std::uint8_t* south = &cone_.field->rosetteOfCell[grid.cell(0, 2 * windowY, z)];
            const std::uint8_t* north = 2 * windowY + 1 < grid.ny ? south + grid.nx : south;
            for (int x = 0; x < grid.nx; x += 2) {
                const int east = std::min(x + 1, grid.nx - 1);
                row[static_cast<std::size_t>(x / 2) * grid.nz + z] =
                    merged(merged(markOfRosette_[south[x]], markOfRosette_[south[east]]),
                           merged(markOfRosette_[north[x]], markOfRosette_[north[east]]));
            }
        }
    });
}

/// From two columns square to a window, by taking in the next neighbour again and again.
void RockMarks::widenMarks() {
    const int nz = cone_.grid.nz;
    const std::size_t rowSize = static_cast<std::size_t>(windowsAlongX_) * nz;
    for (int side = 2; side < windowSide; side += 2) {
        for (std::size_t at = 0; at < windows_.size(); at += nz) {
            if ((at + nz) % rowSize != 0) {
                mergeInto(&windows_[at], &windows_[at + nz], nz);
            }
        }
        for (std::size_t at = 0; at + rowSize < windows_.size(); at += nz) {
            mergeInto(&windows_[at], &windows_[at + rowSize], nz);
        }
    }
}

void RockMarks::stackUnits() {
    const Grid& grid = cone_.grid;
    unit_ = cone_.radius(cone_.field->flattest(), 0.5) / 250;
    std::vector<std::uint8_t> unitsOfRosette;
    for (const Rosette& rosette : cone_.field->rosettes) {
        unitsOfRosette.push_back(static_cast<std::uint8_t>(
            std::ceil(cone_.radius(rosette.flattest(), 0.5) / unit_ + 1e-3)));
    }
    units_ = LargeArray<std::uint8_t>(grid.cellCount() + vectorLength);
    const std::size_t columns = grid.columnCount();
    tbb::parallel_for(std::size_t{0}, columns, [&](std::size_t column) {
        for (int z = 0, benches = grid.nz; z < benches; ++z) {
            units_[column * benches + z] =
                unitsOfRosette[cone_.field->rosetteOfCell[z * columns + column]];
        }
    });
}

void RockMarks::mergeInto(std::uint8_t* marks, const std::uint8_t* more, int count) const {
    if (marksAreSets_) {
        for (int index = 0; index < count; ++index) {
            marks[index] |= more[index];
        }
    } else {
        for (int index = 0; index < count; ++index) {
            marks[index] = std::max(marks[index], more[index]);
        }
    }
}

std::vector<double> RockMarks::runsOfMarks(int patchesX, int patchesY) const {
    std::vector<double> ofRosette(markOfRosette_.size());
    const int spread = isSameAllRound_ ? 0 : patchSide - 1;
    for (int dy = patchesY * patchSide - spread; dy <= patchesY * patchSide + spread; ++dy) {
        for (int dx = patchesX * patchSide - spread; dx <= patchesX * patchSide + spread; ++dx) {
            const double* halfRuns =
                bearingOf(std::clamp(dx, -reachX_, reachX_), std::clamp(dy, -reachY_, reachY_))
                    .halfRuns;
            for (std::size_t rosette = 0; rosette < ofRosette.size(); ++rosette) {
                ofRosette[rosette] = std::max(ofRosette[rosette], halfRuns[rosette] * (1 + 1e-10));
            }
        }
    }
    std::vector<double> ofMark(marksAreSets_ ? std::size_t{1} << ofRosette.size()
                                             : ofRosette.size());
    for (std::size_t mark = 0; mark < ofMark.size(); ++mark) {
        for (std::size_t rosette = 0; rosette < ofRosette.size(); ++rosette) {
            if (merged(markOfRosette_[rosette], static_cast<std::uint8_t>(mark)) == mark) {
                ofMark[mark] = std::max(ofMark[mark], ofRosette[rosette]);
            }
        }
    }
    return ofMark;
}

} // namespace pitwright
