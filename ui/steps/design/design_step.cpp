#include "ui/steps/design/design_step.h"

#include "core/project/study/drawn_designs.h"
#include "ui/steps/design/design_panel.h"
#include "ui/steps/design/design_panes.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/number_text.h"

namespace pitwright {

WorkStep makeDesignStep(const StepParts& parts) {
    using Subject = Results::Subject;
    Document& document = parts.document;
    const auto share = [&document] {
        const Excavation& design = *document.results().excavationOf(Subject::design);
        const double ofShell = drawnDesignsOf(design)->shell->value;
        return ofShell > 0 ? fullNumber(100 * design.value / ofShell, 1) + "% kept"
                           : briefMoney(design.value, document.scenario().finance.currency);
    };
    const auto status = [=, &document] {
        StepStatus own = statusOf(document.results(), Subject::design, share);
        if (own.kind == StepStatus::Kind::done &&
            !drawnDesignsOf(*document.results().excavationOf(Subject::design))->areSound()) {
            return StepStatus{StepStatus::Kind::failed, "Fails a check"};
        }
        return own;
    };
    return {.key = "design",
            .title = "Design",
            .glyph = Glyph::design,
            .guide = "Benches and a ramp round the study's pit. Drag the exit along the rim.",
            .sections = {"design"},
            .settings = new DesignPanel(document, parts.viewport.exitHandle()),
            .results = {{"Checks", new DesignTablesPane(document, DesignTablesKey::Part::checks)},
                        {"Against the Shell",
                         new DesignTablesPane(document, DesignTablesKey::Part::value)},
                        parts.section,
                        parts.reserves,
                        parts.block},
            .widePages = {{"Plan of Strings", new DesignPlanPage(document), Subject::design}},
            .usualPage = "The Design",
            .status = status,
            .firstLook =
                [](Look& look) {
                    look.rock = RockStyle::hidden;
                    look.showsBenchLines = false;
                },
            .subject = [] { return Subject::design; },
            .isOptional = true};
}

} // namespace pitwright
