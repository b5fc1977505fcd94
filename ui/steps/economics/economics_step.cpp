#include "ui/steps/economics/economics_step.h"

#include "ui/steps/economics/cutoff_pane.h"
#include "ui/steps/economics/economics_panel.h"
#include "ui/steps/economics/rock_grid.h"

namespace pitwright {
namespace {

StepStatus economicsStatus(const Document& document) {
    const Economics& economics = document.scenario().economics;
    if (!document.results().pit().failure().isEmpty() &&
        !document.stages()->find(DepositKey{economics})) {
        return {StepStatus::Kind::failed, "To be mended"};
    }
    QStringList products;
    for (const Product& product : economics.products) {
        products << toQString(product.name);
    }
    return {StepStatus::Kind::done, products.empty() ? "Value column" : products.join(", ")};
}

} // namespace

WorkStep makeEconomicsStep(const StepParts& parts) {
    return {.key = "economics",
            .title = "Economics",
            .glyph = Glyph::economics,
            .guide = "Give prices and costs here, and recoveries in the grid under the view.",
            .sections = {"economics", "finance"},
            .settings = new EconomicsPanel(parts.document),
            .results = {{"Recoveries and Costs", new RockGrid(parts.document)},
                        {"Cut-offs", makeCutoffPane(parts.document)},
                        parts.block,
                        parts.section},
            .status = [&document = parts.document] { return economicsStatus(document); },
            .firstLook = [](Look& look) { look.blockColours = {Measure::destination}; }};
}

} // namespace pitwright
