#include "core/project/study/reserve_statement.h"

#include "core/pit/mined_shares.h"
#include "core/project/shell_fitting.h"
#include "core/project/shell_solving.h"
#include "core/support/interruption.h"

namespace pitwright {
namespace {

Tally& sumsOfClass(TallyByClass& rock, ResourceClass kind) {
    return rock[static_cast<std::size_t>(kind)];
}

MineralResources resourcesIn(const Excavation& shell, double factor, const Excavation& study) {
    const Valuation& valuation = shell.deposit->valuation;
    const Valuation& atBase = study.deposit->valuation;
    MineralResources resources{.factor = factor, .sidesTouched = shell.survey.sidesTouched};
    double oreWithin = 0;
    forEachRockPiece(valuation, shell.deposit->ground, shell.pit, [&](const Piece& piece) {
        const RowOutcome outcome =
            piece.isFill() ? RowOutcome{} : valuation.outcomeOf(piece.row, factor);
        if (outcome.destination == 0) {
            return;
        }
        const ResourceClass kind = valuation.inputs().classOf(piece.row);
        const bool isOre = atBase.outcomeOf(piece.row).destination > 0;
        const double mined =
            isOre ? shareIn(study.pit, valuation.model().grid, piece.cell, piece.row) : 0;
        sumsOfClass(resources.inclusive, kind).addShare(valuation, piece.row, outcome, 1);
        sumsOfClass(resources.exclusive, kind).addShare(valuation, piece.row, outcome, 1 - mined);
        oreWithin += mined * valuation.inputs().tonnes[piece.row];
    });
    const double ore = study.reserves().total.oreTonnes;
    resources.oreBeyond = ore - oreWithin > 1e-9 * ore ? ore - oreWithin : 0;
    return resources;
}

} // namespace

std::string ReserveStatement::categoryOf(ResourceClass kind) const {
    if (!isOfReserves) {
        return titleOf(kind);
    }
    return kind == ResourceClass::measured ? "Proved" : "Probable";
}

std::vector<ResourceClass> ReserveStatement::categories() const {
    using enum ResourceClass;
    if (!hasClasses) {
        return {unclassified};
    }
    return isOfReserves ? std::vector{measured, indicated}
                        : std::vector{measured, indicated, inferred};
}

ValueOf<ResourceShellKey> ResourceShellKey::compute(Stages& stages,
                                                    const Progress& progress) const {
    // Through a stage, it would displace the study's own deposit.
    const auto value = [&] {
        return std::make_shared<const Deposit>(stages.model(), rules.economics);
    };
    const auto deposit = unlessCancelled(progress, value).value_or(nullptr);
    if (!deposit) {
        return nullptr;
    }
    const auto solved = fitShells(
        *deposit, solveShellsAt({factor}, *deposit, rules.scenario(), progress), {}, progress);
    if (!solved) {
        return nullptr;
    }
    PitResult result = solved->resultOf(*deposit, solved->shells.list.front(), false);
    result.shell = {0, factor};
    return excavationOf(deposit, std::move(result));
}

ValueOf<StatementKey> StatementKey::compute(Stages& stages, const Progress& progress) const {
    using enum ResourceClass;
    const Valuation& valuation = pit->deposit->valuation;
    const RowInputs& inputs = valuation.inputs();
    const auto statement = std::make_shared<ReserveStatement>(ReserveStatement{pit});
    statement->hasClasses = inputs.classes != nullptr;
    statement->isOfReserves =
        statement->hasClasses && !valuation.economics().classes.earns(inferred);
    statement->ore.resize(valuation.destinations().size() - 1);
    forEachRockPiece(valuation, pit->deposit->ground, pit->pit, [&](const Piece& piece) {
        if (piece.isFill()) {
            return;
        }
        const ResourceClass kind = inputs.classOf(piece.row);
        if (const RowOutcome outcome = valuation.outcomeOf(piece.row); outcome.destination > 0) {
            addPiece(sumsOfClass(statement->ore[outcome.destination - 1], kind), valuation, piece,
                     outcome);
        }
        if (kind == inferred) {
            addPiece(statement->inferred, valuation, piece, valuation.outcomeIfEarning(piece.row));
        }
    });
    if (!statement->hasClasses) {
        return statement;
    }
    ResourceShellKey key{PitRules::of(pit->scenario), resourceFactor};
    key.rules.economics.classes.earning = {measured, indicated, inferred};
    const SharedExcavation shell = stages.get(key, progress);
    if (!shell) {
        return nullptr;
    }
    if (!shell->isProven()) {
        throw Error(Error::Kind::internalFault, {},
                    "the resource shell failed its check, because " + shell->verdict.flaw);
    }
    statement->resources = resourcesIn(*shell, resourceFactor, *pit);
    return statement;
}

} // namespace pitwright
