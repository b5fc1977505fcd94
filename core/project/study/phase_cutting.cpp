#include "core/project/study/phase_cutting.h"

#include "core/io/drawings/cutting_surface.h"
#include "core/model/cuts/cut_doubts.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

std::string gridInWords(const Grid& grid) {
    const auto text = [](double number) { return shortDecimal(number, 3); };
    return fmt::format(
        "{} x {} x {} cells of {} x {} x {} from {}, {}, {}{}", grid.nx, grid.ny, grid.nz,
        text(grid.blockSize.x), text(grid.blockSize.y), text(grid.blockSize.z), text(grid.origin.x),
        text(grid.origin.y), text(grid.origin.z),
        grid.rotation.value == 0 ? "" : ", turned " + text(grid.rotation.value) + " degrees");
}

/// By whole cells, from the frozen grid's origin to the model's; empty unless their cells coincide.
std::optional<CellIndex> shiftBetween(const Grid& frozen, const Grid& grid) {
    const GridFrame frame(frozen);
    const Point start = frame.fromWorld(grid.origin);
    const Point shift{std::round(start.x), std::round(start.y), std::round(start.z)};
    for (const Point& corner : {Point{0, 0, 0}, Point{double(grid.nx), 0, double(grid.nz)},
                                Point{0, double(grid.ny), 0}}) {
        const Point there = frame.fromWorld(grid.toWorld(corner.x, corner.y, corner.z));
        const double error = std::abs(there.x - corner.x - shift.x) +
                             std::abs(there.y - corner.y - shift.y) +
                             std::abs(there.z - corner.z - shift.z);
        if (!(error < 0.01) || std::abs(shift.x) + std::abs(shift.y) + std::abs(shift.z) > 1e6) {
            return std::nullopt;
        }
    }
    return CellIndex{int(shift.x), int(shift.y), int(shift.z)};
}

PhaseLevels levelsOfFrozen(const FrozenPit& frozen, const Grid& grid) {
    const Grid& old = frozen.grid;
    const auto shift = shiftBetween(old, grid);
    PhaseLevels phase{SurfaceLevels(grid, shift ? 1 : samplesForCutting(grid))};
    SurfaceLevels& levels = phase.levels;
    const GridFrame frame(old);
    bool meetsTheModel = false;
    for (int y = 0; y < levels.depth; ++y) {
        for (int x = 0; x < levels.width; ++x) {
            const Point there =
                frame.fromWorld(grid.toWorld(levels.placeOf(x), levels.placeOf(y), 0));
            if (!(there.x >= 0 && there.x < old.nx && there.y >= 0 && there.y < old.ny)) {
                continue;
            }
            if (const int floor = (*frozen.floors)[old.column(int(there.x), int(there.y))];
                floor < old.nz) {
                levels.at(x, y) = static_cast<float>(
                    shift ? floor - shift->z
                          : (old.floorElevation(floor) - grid.origin.z) / grid.blockSize.z);
                meetsTheModel = true;
            }
        }
    }
    const std::string change = fmt::format("was frozen on a grid of {}, and the model's is now {}",
                                           gridInWords(old), gridInWords(grid));
    if (!meetsTheModel) {
        throw Error(
            {}, "the fixed pit " + change +
                    ", which it misses. Freeze a pit again, or give ‹fixed_pit.set_aside=true›");
    }
    const bool isSameGrid = shift && shift->x == 0 && shift->y == 0 && shift->z == 0 &&
                            old.nx == grid.nx && old.ny == grid.ny && old.nz == grid.nz;
    if (!isSameGrid) {
        phase.doubts.push_back(
            {Doubt::Kind::changedGrid,
             {},
             fmt::format("The fixed pit {}. It stays where it was in the ground, {}. Check it, or "
                         "freeze a pit again.",
                         change,
                         shift ? "and its cells still line up"
                               : "and the new blocks count by their share inside it"),
             Doubt::Size::of(grid.cellCount(), Doubt::Unit::cells),
             "fixed_pit"});
    }
    return phase;
}

/// By the same samples as a finer surface.
SurfaceLevels refinedTo(int perSide, const SurfaceLevels& levels, const Grid& grid) {
    if (levels.perSide == perSide) {
        return levels;
    }
    SurfaceLevels fine(grid, perSide);
    for (int y = 0; y < fine.depth; ++y) {
        for (int x = 0; x < fine.width; ++x) {
            fine.at(x, y) = levels.nearest(fine.placeOf(x), fine.placeOf(y));
        }
    }
    return fine;
}

void lowerTo(const SurfaceLevels& other, SurfaceLevels& levels) {
    std::ranges::transform(
        levels.levels, other.levels, levels.levels.begin(),
        [](float one, float two) { return std::isnan(one) || two < one ? two : one; });
}

/// In cells, of the ground above each of two surfaces.
struct VolumesAbove {
    double earlier = 0;
    double own = 0;
    double earlierAlone = 0;
    double ownAlone = 0;
};

VolumesAbove volumesAbove(const SurfaceLevels& earlier, const SurfaceLevels& own, const Grid& grid,
                          const LevelSurface& natural) {
    VolumesAbove volumes;
    const double area = 1.0 / (own.perSide * own.perSide);
    for (int y = 0; y < own.depth; ++y) {
        for (int x = 0; x < own.width; ++x) {
            const double top = natural.levels()[grid.column(x / own.perSide, y / own.perSide)];
            const auto above = [&](double level) { return level < top ? area * (top - level) : 0; };
            const double ofEarlier = above(earlier.at(x, y));
            const double ofOwn = above(own.at(x, y));
            volumes.earlier += ofEarlier;
            volumes.own += ofOwn;
            volumes.earlierAlone += std::max(ofEarlier - ofOwn, 0.0);
            volumes.ownAlone += std::max(ofOwn - ofEarlier, 0.0);
        }
    }
    return volumes;
}

std::optional<Doubt> doubtOfNesting(const FixedPhase& phase, const VolumesAbove& volumes) {
    // Two triangulations of one wall differ a little.
    if (volumes.earlierAlone <= 1e-3 * volumes.earlier) {
        return std::nullopt;
    }
    const bool addsNothing = volumes.ownAlone <= 1e-3 * volumes.own;
    return Doubt{
        Doubt::Kind::phasesNotNested,
        {phase.surface},
        fmt::format(
            "the phases are not nested: {} leaves {}% of the rock that those before it take. That "
            "rock counts once, in the earlier phase. {}",
            inQuotes(phase.name), shortDecimal(100 * volumes.earlierAlone / volumes.earlier, 1),
            addsNothing
                ? "It adds nothing to them: give the phases in the order of mining, smallest first."
                : "That is right if it is a cutback of only some walls."),
        {std::ceil(volumes.earlierAlone), Doubt::Unit::cells},
        "fixed_pit"};
}

} // namespace

PhaseLevels levelsOfPhase(const FixedPhase& phase, const BlockModel& model) {
    if (phase.frozen) {
        return levelsOfFrozen(*phase.frozen, model.grid);
    }
    CuttingSurface surface =
        readCuttingSurface(phase.surface, phase.layers, model, "fixed_pit", "‹fixed_pit.layers›");
    SurfaceLevels levels = cuttingLevelsOf(surface.mesh, model.grid, phase.surface);
    return {std::move(levels), std::move(surface.doubts), std::move(surface.sources)};
}

CutPhases cutPhases(const Deposit& deposit, const FixedPit& fixed,
                    std::span<const std::shared_ptr<const PhaseLevels>> levels) {
    const BlockModel& model = deposit.model();
    const Grid& grid = model.grid;
    const LevelSurface natural = groundSurface(model, deposit.ground);
    int perSide = 1;
    for (const auto& phase : levels) {
        perSide = std::max(perSide, phase->levels.perSide);
    }
    CutPhases result;
    const auto raise = [&](const Doubt& doubt) {
        raiseDoubt(doubt, result.doubts, result.warnings);
    };
    SurfaceLevels asRead(grid, perSide);
    SurfaceLevels dug(grid, perSide);
    for (std::size_t index = 0; index < levels.size(); ++index) {
        const FixedPhase& phase = fixed.phases[index];
        std::ranges::for_each(levels[index]->doubts, raise);
        SurfaceLevels own = refinedTo(perSide, levels[index]->levels, grid);
        lowerTo(own, asRead);
        if (!phase.frozen) {
            own = withoutNaturalGround(std::move(own), model, natural);
        }
        const VolumesAbove volumes = volumesAbove(dug, own, grid, natural);
        // Mining may have finished an early phase.
        if (volumes.own == 0 && !model.minedOut && !phase.frozen) {
            throw Error({phase.surface},
                        fmt::format("the phase {} takes no rock: it is wholly above the ground. Is "
                                    "it in the model's unit and datum?",
                                    inQuotes(phase.name)));
        }
        if (const auto doubt = volumes.own > 0 ? doubtOfNesting(phase, volumes) : std::nullopt) {
            raise(*doubt);
        }
        lowerTo(own, dug);
        SurfaceCut cut = cutBy(dug, model, deposit.ground, natural);
        // What is amiss with one phase is amiss with all that hold it.
        if (const Doubt form{.kind = Doubt::Kind::designCoverage,
                             .place = {phase.surface},
                             .setting = "fixed_pit"};
            !phase.frozen && std::ranges::count(result.doubts, form.kind, &Doubt::kind) == 0) {
            std::ranges::for_each(doubtsOfCut(asRead, cut, model, deposit.ground, natural, form),
                                  raise);
        }
        Pit& pit = result.pits.emplace_back(Pit{.floors = std::move(cut.floors), .verdict = {}});
        if (perSide > 1) {
            pit.parts = std::make_shared<const PartCells>(std::move(cut.parts));
        }
    }
    return result;
}

} // namespace pitwright
