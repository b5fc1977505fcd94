#include "core/project/study/drawn_designs.h"

#include "core/model/cuts/surface_cut.h"
#include "core/pit/ultimate_pit.h"
#include "core/project/precedence_choice.h"
#include "core/project/review/pit_warnings.h"
#include "core/project/study/fixed_phases.h"
#include "core/project/study/freezing.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

/// An obstacle that the shell moves is paid for already, and so is no longer in the way.
Limits limitsToKeep(const Excavation& shell, std::optional<double> minWidth) {
    Limits kept{.lowestElevation = shell.scenario.limits.lowestElevation, .minWidth = minWidth};
    std::size_t obstacle = 0;
    for (const LimitArea& area : shell.scenario.limits.areas) {
        if (area.kind != LimitArea::Kind::obstacle || !shell.obstacles.at(obstacle++).isMoved) {
            kept.areas.push_back(area);
        }
    }
    return kept;
}

/// See DesignRequest::smallerShell.
std::optional<Pit> smallerShellOf(const Excavation& whole, const Pit& shell,
                                  std::span<const Bench> lowest) {
    const Deposit& deposit = *whole.deposit;
    const Grid& grid = deposit.model().grid;
    PitResult unused;
    PlacedLimits limits(deposit.model(), deposit.ground, whole.scenario.limits, unused.warnings);
    limits.allowedFrom = shell.floors;
    double valueAsItIs = 0;
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        Bench& floor = limits.allowedFrom[column];
        floor = std::max(floor, std::min(lowest[column], deposit.ground.top[column]));
        for (int z = floor; z < grid.nz; ++z) {
            valueAsItIs += deposit.values.money()[grid.cell(column, z)];
        }
    }
    const BlockValues values = limits.applyTo(deposit.values);
    const std::optional<PrecedencePattern> pattern =
        patternFor(deposit, whole.scenario.slopes, unused);
    if (!pattern) {
        return std::nullopt;
    }
    std::optional<Pit> smaller =
        resultOrStop(pitUnderSlopes(grid, values, *pattern, {}, currentProgress()));
    return values.toMoney(smaller->value) - valueAsItIs > 0.005 * whole.value ? smaller
                                                                              : std::nullopt;
}

/// Any other was chosen for more than its value at today's prices, and must not shrink to suit
/// them.
bool isBestWithinItself(const Excavation& shell) {
    const auto* origin = std::get_if<Excavation::OfShells>(&shell.origin);
    return shell.kind == Excavation::Kind::ultimatePit ||
           (origin != nullptr && origin->study->shells().list[origin->index].factor <= 1);
}

std::vector<PitDesign> designsRound(const Excavation& shell, const DesignSettings& settings,
                                    std::optional<double> minWidth) {
    const Deposit& deposit = *shell.deposit;
    const Slopes& slopes = shell.scenario.slopes;
    const auto zones =
        slopes.varyByBlock()
            ? deposit.zoneMaps->mapOf(deposit.model(), deposit.ground.airRows, slopes)
            : nullptr;
    const Limits limits = limitsToKeep(shell, minWidth);
    const std::vector<const Pit*> shells =
        settings.designsEachPushback ? stepsOfDigging(shell) : std::vector{&shell.pit};
    DesignRequest request{deposit.model(), deposit.ground, deposit.values, slopes,
                          zones.get(),     limits,         settings};
    if (isBestWithinItself(shell)) {
        request.smallerShell = [&](const Pit& pit, std::span<const Bench> lowest) {
            return smallerShellOf(shell, pit, lowest);
        };
    }
    return designPits(request, shells);
}

std::string warningOf(const SteepestWall& wall) {
    return fmt::format(
        "One wall is {:.1f} degrees overall, from a floor to the rim at {:.0f}, {:.0f}, {:.0f}. At "
        "the slope of {:.0f} it would be {:.1f}, from toe to crest. "
        "Have it checked: the pit that it follows, or the ramp's cut, is steeper there.",
        wall.angle.value, wall.crest.x, wall.crest.y, wall.crest.z, wall.slope.value,
        wall.asked.value);
}

std::vector<Doubt> doubtsOfChecks(const PitDesign& design, const std::string& name) {
    std::vector<Doubt> doubts;
    for (const DesignCheck& check : design.checks) {
        if (!check.holds) {
            const Point where = check.where.value_or(Point{});
            doubts.push_back(
                {Doubt::Kind::failedCheck,
                 {},
                 fmt::format("{} fails a check, and must be mended before it is dug. {}: {} at "
                             "{:.0f}, {:.0f}, {:.0f}, where {} is asked.",
                             name, check.label, shortDecimal(check.worst.value_or(0), 2), where.x,
                             where.y, where.z, shortDecimal(check.asked, 2)),
                 Doubt::Size::of(1, Doubt::Unit::points),
                 "design"});
        }
    }
    if (design.steepestWall && design.steepestWall->isFarTooSteep()) {
        doubts.push_back(
            {Doubt::Kind::failedCheck,
             {},
             name + " is much steeper than its slope. " + warningOf(*design.steepestWall),
             Doubt::Size::of(1, Doubt::Unit::points),
             "design"});
    }
    return doubts;
}

void warnOfLostDepth(const DrawnDesigns& drawn, const DesignSettings& settings, Excavation& made) {
    const Excavation& shell = *drawn.shell;
    const PitDesign& design = drawn.designs.back();
    if (!settings.rampWidth || shell.value <= 0 || made.value >= 0.85 * shell.value ||
        design.floorElevation <= shell.survey.floorElevation) {
        return;
    }
    made.warnings.push_back(
        fmt::format("The design keeps only {:.0f}% of the shell's value, and stops at elevation {} "
                    "where the shell goes on to {}. Below that, with its benches, any limits and a "
                    "floor {} wide, a ramp {} wide is too wide for the pit. See "
                    "‹design.ramp_width›, ‹design.single_lane_benches› and ‹limits.min_width›.",
                    100 * made.value / shell.value, shortDecimal(design.floorElevation, 1),
                    shortDecimal(shell.survey.floorElevation, 1),
                    shortDecimal(design.floorWidth, 1), shortDecimal(*settings.rampWidth, 1)));
}

void addNotes(const DrawnDesigns& drawn, const DesignSettings& settings, Excavation& made) {
    for (const Doubt& doubt : drawn.shell->doubts) {
        if (doubt.kind != Doubt::Kind::brokenLimit &&
            std::ranges::count(made.doubts, doubt.kind, &Doubt::kind) == 0) {
            made.warnings.insert(made.warnings.begin() + std::ssize(made.doubts), doubt.message());
            made.doubts.push_back(doubt);
        }
    }
    const bool meetsASide =
        !drawn.shell->survey.sidesTouched.empty() || !made.survey.sidesTouched.empty();
    if (meetsASide) {
        // Unlike a shell that touches one, it has paid for all its waste.
        std::erase(made.warnings, warningOfSides(made.survey));
        made.warnings.emplace_back("The pit reaches the model's side. The design keeps its walls "
                                   "inside the model, and so leaves ore there: extend the model.");
    }
    for (std::size_t phase = 0; phase < drawn.designs.size(); ++phase) {
        std::vector<std::string> warnings = drawn.designs[phase].warnings;
        if (const std::optional<SteepestWall>& wall = drawn.designs[phase].steepestWall;
            wall && !wall->holds() && !wall->isFarTooSteep()) {
            warnings.push_back(warningOf(*wall));
        }
        for (const std::string& warning : warnings) {
            made.warnings.push_back(phase + 1 == drawn.designs.size()
                                        ? warning
                                        : made.fixed->names[phase] + ": " + warning);
        }
    }
    if (!meetsASide) {
        warnOfLostDepth(drawn, settings, made);
    }
    if (settings.designsEachPushback && drawn.designs.size() == 1) {
        made.warnings.emplace_back("There is only one design, because the study has no pushbacks. "
                                   "See ‹shells.pushbacks›.");
    }
}

} // namespace

SharedExcavation designRound(const SharedExcavation& shell, const DesignSettings& settings,
                             std::optional<double> minWidth) {
    const BlockModel& model = shell->model();
    if (!model.hasPositions || model.expectsPrecedence || model.blockSizeIsAssumed) {
        throw Error({model.table.file},
                    model.expectsPrecedence || !model.hasPositions
                        ? "a MineLib problem cannot be designed, since it has no ground"
                        : "a design needs the true size of the blocks: give ‹model.block_size›");
    }
    if (!shell->isProven()) {
        throw Error(Error::Kind::internalFault, {},
                    "the shell failed its check, because " + shell->verdict.flaw);
    }
    const auto drawn = std::make_shared<const DrawnDesigns>(
        DrawnDesigns{designsRound(*shell, settings, minWidth), shell});

    currentProgress().report("Valuing the design", 0);
    Scenario scenario = shell->scenario;
    // Or it would be said to be unchecked, as it is of any other fixed pit.
    scenario.limits.minWidth.reset();
    scenario.fixedPit = {.origin = "Drawn round the " + lowerCase(shell->title)};
    std::vector<std::shared_ptr<const PhaseLevels>> levels;
    for (const PitDesign& design : drawn->designs) {
        const bool isAlone = drawn->designs.size() == 1;
        const std::string name =
            isAlone ? "Final pit" : fmt::format("Pushback {}", levels.size() + 1);
        scenario.fixedPit.phases.push_back({name});
        SurfaceLevels surface = cuttingLevelsOf(design.surface, model.grid, {});
        levels.push_back(std::make_shared<const PhaseLevels>(PhaseLevels{
            std::move(surface), doubtsOfChecks(design, isAlone ? "The design" : name)}));
    }
    FixedPhases phases = valueFixedPit(shell->deposit, scenario, levels);
    phases.drawn = drawn;

    Excavation made = *excavationOf(std::make_shared<const FixedPhases>(std::move(phases)), false);
    made.title = "Design";
    made.statement =
        drawn->areSound() ? "Designed, and every check holds" : "Designed, but it fails a check";
    made.valueName =
        drawn->areSound() ? "Value of the design" : "Value of a design that fails a check";
    addNotes(*drawn, settings, made);
    return std::make_shared<const Excavation>(std::move(made));
}

const DrawnDesigns* drawnDesignsOf(const Excavation& excavation) {
    return excavation.kind == Excavation::Kind::fixed ? excavation.fixed->drawn.get() : nullptr;
}

const PitDesign* designOf(const Excavation& excavation, const Pit& pit) {
    const DrawnDesigns* drawn = drawnDesignsOf(excavation);
    if (drawn == nullptr) {
        return nullptr;
    }
    const auto phase = std::ranges::find(excavation.phases, &pit, &Excavation::Phase::pit);
    return phase == excavation.phases.end() ? &drawn->designs.back()
                                            : &drawn->designs[phase->number - 1];
}

} // namespace pitwright
