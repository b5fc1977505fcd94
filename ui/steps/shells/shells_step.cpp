#include "ui/steps/shells/shells_step.h"

#include "core/support/text.h"
#include "ui/steps/shells/pit_by_pit_view.h"
#include "ui/steps/shells/shells_panel.h"

namespace pitwright {

WorkStep makeShellsStep(const StepParts& parts) {
    const Results& results = parts.document.results();
    const auto count = [&results] {
        const ShellStudy& study = *results.shells().value()->study;
        return toQString(!study.settings.hasPushbacks()
                             ? counted(study.shells().list.size(), "shell")
                             : counted(study.pitByPit.pushbacks.size(), "pushback"));
    };
    return {
        .key = "shells",
        .title = "Shells",
        .glyph = Glyph::shells,
        .guide =
            "The pit at each price. Click a bar to see it; double-click to end a pushback there.",
        .sections = {"shells"},
        .settings = new ShellsPanel(parts.document, parts.view),
        .results = {{"Pit by Pit", new PitByPitView(parts.document)},
                    parts.section,
                    parts.reserves,
                    parts.block},
        .status = [=, &results] { return statusOf(results, Results::Subject::shell, count); },
        .firstLook = [](Look& look) { look.blockColours = {Measure::shell}; },
        .subject = [] { return Results::Subject::shell; },
        .isOptional = true};
}

} // namespace pitwright
