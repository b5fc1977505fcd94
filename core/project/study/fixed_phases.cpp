#include "core/project/study/fixed_phases.h"

#include "core/project/precedence_choice.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

std::optional<Doubt> doubtOfBrokenLimits(const Deposit& deposit, const PlacedLimits& limits,
                                         const Pit& pit) {
    const Grid& grid = deposit.model().grid;
    std::size_t cells = 0;
    Point example;
    for (std::size_t column = 0; column < limits.allowedFrom.size(); ++column) {
        for (int z = pit.floors[column]; z < limits.allowedFrom[column]; ++z) {
            if (deposit.model().isRock(grid.cell(column, z))) {
                ++cells;
                example = grid.centre(grid.indexOf(grid.cell(column, z)));
            }
        }
    }
    if (cells == 0) {
        return std::nullopt;
    }
    return Doubt{Doubt::Kind::brokenLimit,
                 {},
                 fmt::format("The fixed pit takes {} that the limits forbid, such as at {:.0f}, "
                             "{:.0f}, {:.0f}. That rock is counted all the same.",
                             counted(cells, "cell"), example.x, example.y, example.z),
                 Doubt::Size::of(cells, Doubt::Unit::cells),
                 "limits"};
}

} // namespace

Tally FixedPhases::rockOf(std::size_t phase) const {
    Tally rock;
    for (const Tally& bench : shells().list[phase].added) {
        rock += bench;
    }
    return rock;
}

double FixedPhases::valueOf(std::size_t phase) const {
    return shells().list[phase].value - (phase == 0 ? 0 : shells().list[phase - 1].value);
}

void requireFixable(const BlockModel& model) {
    if (!model.hasPositions || model.expectsPrecedence) {
        throw Error({model.table.file}, "a MineLib problem cannot have a fixed pit, which lies in "
                                        "the ground and not in a list of blocks");
    }
}

FixedPhases valueFixedPit(std::shared_ptr<const Deposit> deposit, const Scenario& scenario,
                          std::span<const std::shared_ptr<const PhaseLevels>> levels) {
    CutPhases cut = cutPhases(*deposit, scenario.fixedPit, levels);
    FixedPhases fixed{.origin = scenario.fixedPit.origin};
    for (std::size_t index = 0; index < levels.size(); ++index) {
        fixed.names.push_back(scenario.fixedPit.phases[index].name);
        fixed.isDesigned = fixed.isDesigned || !scenario.fixedPit.phases[index].frozen;
        for (const std::filesystem::path& source : levels[index]->sources) {
            if (std::ranges::count(fixed.sources, source) == 0) {
                fixed.sources.push_back(source);
            }
        }
    }
    PitResult common;
    common.scenario = scenario.ofPit();
    common.isFixed = true;
    common.warnings = std::move(cut.warnings);
    common.doubts = std::move(cut.doubts);
    PlacedLimits limits(deposit->model(), deposit->ground, scenario.limits, common.warnings);
    std::ranges::copy(limits.doubts, std::back_inserter(common.doubts));
    if (const auto doubt = doubtOfBrokenLimits(*deposit, limits, cut.pits.back())) {
        raiseDoubt(*doubt, common.doubts, common.warnings);
    }
    // Faces and berms would fail an audit that is made for whole cells.
    std::optional<PrecedencePattern> pattern;
    if (!cut.pits.back().parts) {
        pattern = patternFor(*deposit, scenario.slopes, common);
    }
    Shells shells(deposit->valuation, deposit->ground, limits, std::move(cut.pits));
    for (std::size_t index = 0; index < levels.size(); ++index) {
        const double added = shells.list[index].total.volume -
                             (index == 0 ? 0 : shells.list[index - 1].total.volume);
        if (added <= 1e-6 * shells.list.back().total.volume) {
            common.warnings.push_back(
                fmt::format("The phase {} takes no rock: it is {}{}.", inQuotes(fixed.names[index]),
                            deposit->model().minedOut ? "mined out" : "above the ground",
                            index == 0 ? "" : ", or inside the phases before it"));
        }
    }
    fixed.solved = std::make_shared<const SolvedShells>(
        SolvedShells{std::move(shells), std::move(common), std::move(pattern), std::move(limits)});
    fixed.deposit = std::move(deposit);
    return fixed;
}

} // namespace pitwright
