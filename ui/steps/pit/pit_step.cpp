#include "ui/steps/pit/pit_step.h"

#include "ui/steps/pit/compare_pane.h"
#include "ui/steps/pit/limits_panel.h"
#include "ui/widgets/number_text.h"

namespace pitwright {

WorkStep makePitStep(const StepParts& parts) {
    const Document& document = parts.document;
    const auto value = [&document] {
        const Excavation& pit = *document.results().pit().latest();
        return pit.survey.blocks == 0 ? "No pit"
                                      : briefMoney(pit.value, document.scenario().finance.currency);
    };
    auto* compare = new ComparePane(parts.document, parts.scene);
    return {
        .key = "pit",
        .title = "Pit",
        .glyph = Glyph::pit,
        .guide =
            "This is the pit of greatest value. Limit it by depth, width, lease or keep-out area.",
        .sections = {"limits", "pit"},
        .settings = new LimitsPanel(parts.document, parts.view),
        .results = {parts.section, parts.reserves, {"Compare", compare}, parts.block},
        .status =
            [=, &document] { return statusOf(document.results(), Results::Subject::pit, value); },
        .onLeft = [compare] { compare->stop(); }};
}

} // namespace pitwright
