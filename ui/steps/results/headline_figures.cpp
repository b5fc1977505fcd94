#include "ui/steps/results/headline_figures.h"

#include "core/exports/metal_text.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"

namespace pitwright {
namespace {

const QString noFigure = "–";

QString figureText(std::optional<double> number, int decimals, const QString& unit = {}) {
    return number ? (fullNumber(*number, decimals) + " " + unit).trimmed() : noFigure;
}

} // namespace

QString lengthSymbolOf(const BlockModel& model) {
    if (model.blockSizeIsAssumed) {
        return {};
    }
    return model.lengthUnit == LengthUnit::feet ? "ft" : "m";
}

QString rockAmountText(double amount, const Deposit& deposit) {
    if (deposit.valuation.inputs().hasTonnes) {
        return briefNumber(amount, toQString(symbolOf(deposit.valuation.economics().ton)));
    }
    const QString length = lengthSymbolOf(deposit.model());
    return briefNumber(amount, length.isEmpty() ? " cells" : " " + length + "³");
}

std::vector<PitFigure> headlineFiguresOf(const Excavation& excavation) {
    const Deposit& deposit = *excavation.deposit;
    const Economics& economics = deposit.valuation.economics();
    const Tally& total = excavation.reserves().total;
    const auto ifSummed = [&](const QString& text) {
        return excavation.isPreview() ? noFigure : text;
    };
    const bool isOfAPeriod = excavation.kind == Excavation::Kind::period;
    std::vector<PitFigure> figures{
        {"value", isOfAPeriod ? "Cash so far" : "Value",
         fullNumber(excavation.value, std::abs(excavation.value) < 1e6 ? 2 : 0)},
        {"ore", "Ore", ifSummed(rockAmountText(total.oreTonnes, deposit))},
        {"waste", "Waste", ifSummed(rockAmountText(total.wasteTonnes, deposit))},
        {"stripRatio", "Strip ratio", figureText(total.stripRatio(), 2)}};
    if (economics.miningRecovery != Formula(1.0) || economics.dilution != Formula()) {
        figures[1].label = "Ore, as it lies";
    }
    for (std::size_t index = 0; index < economics.products.size(); ++index) {
        const Product& product = economics.products[index];
        const QString name = toQString(product.name);
        const double metal = excavation.isPreview() ? 0 : total.metal(index, deposit.valuation);
        figures.push_back(
            {name + "Grade", name + " grade",
             figureText(total.grade(index), 3, toQString(nameOfUnit(product.gradeUnit)))});
        figures.push_back({name + "Metal", name + " in ore",
                           ifSummed(toQString(metalText(metal, product, economics.ton)))});
    }
    const PitSurvey& survey = excavation.survey;
    const bool hasShape = deposit.model().hasPositions && survey.benches > 0;
    const QString length = lengthSymbolOf(deposit.model());
    figures.push_back({"blocks", "Blocks", fullNumber(double(survey.blocks))});
    figures.push_back(
        {"depth", "Depth", hasShape ? figureText(survey.depth, 0, length) : noFigure});
    figures.push_back(
        {"floor", "Floor", hasShape ? figureText(survey.floorElevation, 1, length) : noFigure});
    figures.push_back({"slopeError", "Slope error",
                       excavation.slopeError
                           ? fullNumber(excavation.slopeError->angle.value, 2) + "°"
                           : noFigure});
    for (const auto& [name, cost, isMoved] : excavation.obstacles) {
        if (isMoved) {
            figures.push_back({"moved" + toQString(name), "Moving " + toQString(name).left(14),
                               briefNumber(cost)});
        }
    }
    return figures;
}

} // namespace pitwright
