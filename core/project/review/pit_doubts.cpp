#include "core/project/review/pit_doubts.h"

#include "core/project/review/air_doubts.h"
#include "core/project/review/overburden_doubt.h"
#include "core/project/review/pit_warnings.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

bool reads(const Formula& formula, const std::string& column, const BlockModel& model) {
    return std::ranges::any_of(columnsNamedIn(formula, model), [&](std::size_t named) {
        return model.table.attributes[named].name == column;
    });
}

/// Whether an expression already allows for the column of shares that the doubt is about.
bool isAllowedFor(const Doubt& doubt, const Valuation& valuation) {
    const Economics& economics = valuation.economics();
    const auto readsIt = [&](const std::optional<Formula>& formula) {
        return formula && reads(*formula, doubt.place.column, valuation.model());
    };
    if (readsIt(economics.density) || readsIt(economics.tonnes)) {
        return true;
    }
    // A share of ore is in a block's value already, or else bears on its grade.
    return doubt.setting == "economics.products" &&
           (economics.usesValueColumn() ||
            std::ranges::any_of(economics.products, readsIt, &Product::grade));
}

bool bearsOn(const Doubt& doubt, const Valuation& valuation) {
    switch (doubt.kind) {
    // Whatever reads a marked number has a doubt of its own about it.
    case Doubt::Kind::missingMarks:
        return false;
    case Doubt::Kind::suspectValues:
        return valuation.economics().usesValueColumn();
    case Doubt::Kind::partFilledBlocks:
        return !isAllowedFor(doubt, valuation);
    default:
        return true;
    }
}

std::optional<Doubt> doubtOfDraft(const Valuation& valuation) {
    // In economics written by hand, one or two round figures may well be meant.
    const std::size_t allowed = valuation.economics().beganAsDraft ? 0 : 2;
    const std::vector<std::string> figures =
        draftFiguresIn(valuation.economics(), valuation.model());
    if (figures.size() <= allowed) {
        return std::nullopt;
    }
    return Doubt{Doubt::Kind::draftFigures,
                 {},
                 "Still only a draft: " + joined(figures, ", ") +
                     ". Enter your own under Economics.",
                 Doubt::Size::of(figures.size(), Doubt::Unit::settings),
                 "economics"};
}

} // namespace

std::vector<Doubt> doubtsOfDeposit(const Deposit& deposit) {
    const Valuation& valuation = deposit.valuation;
    std::vector<Doubt> doubts;
    if (const auto draft = doubtOfDraft(valuation)) {
        doubts.push_back(*draft);
    }
    std::ranges::copy_if(deposit.model().doubts, std::back_inserter(doubts),
                         [&](const Doubt& doubt) { return bearsOn(doubt, valuation); });
    std::ranges::copy(valuation.doubts(), std::back_inserter(doubts));
    std::ranges::copy(doubtsAboutAir(valuation, deposit.values, deposit.ground),
                      std::back_inserter(doubts));
    if (const auto doubt = doubtOfOreAlone(deposit)) {
        doubts.push_back(*doubt);
    }
    if (deposit.values.isCoarse()) {
        doubts.push_back(
            {Doubt::Kind::roundedValues,
             {},
             fmt::format("Some values are so much larger than the rest that all were rounded to "
                         "the nearest {}. The pit is optimal for the rounded values.",
                         deposit.values.resolution()),
             Doubt::Size::rows(deposit.model().table.rowCount),
             "model.missing"});
    }
    return doubts;
}

std::vector<Doubt> doubtsAbout(const Deposit& deposit, const PitResult& result) {
    const BlockModel& model = deposit.model();
    std::vector<Doubt> own = result.doubts;
    if (result.slope && model.expectsPrecedence && model.blockSizeIsAssumed) {
        own.push_back({Doubt::Kind::guessedGrid,
                       {},
                       "The file does not give the blocks' size, so the slope treats them as "
                       "cubes. Give the block size if they are not.",
                       Doubt::Size::rows(model.table.rowCount),
                       "model.block_size"});
    }
    if (const std::size_t cells = result.survey.buriedAbsentCells;
        cells > 0 && model.hasPositions) {
        own.push_back(
            {Doubt::Kind::absentCells,
             {},
             fmt::format("The pit takes {} under listed blocks. They count as air; if they are "
                         "rock, the value is too high. With a topography they count as waste.",
                         counted(cells, "absent cell")),
             Doubt::Size::of(cells, Doubt::Unit::cells),
             "model.topography"});
    }
    std::vector<Doubt> doubts = deposit.doubts;
    for (const Doubt& doubt : own) {
        if (std::ranges::find(doubts, doubt) == doubts.end()) {
            doubts.push_back(doubt);
        }
    }
    return doubts;
}

void completeNotes(const Deposit& deposit, PitResult& result) {
    result.warnings = warningsAbout(deposit, result);
    result.doubts = doubtsAbout(deposit, result);
}

} // namespace pitwright
