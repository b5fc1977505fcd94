#include "ui/steps/reserves/reserves_step.h"

#include "ui/steps/reserves/change_page.h"
#include "ui/steps/reserves/grade_tonnage_page.h"
#include "ui/steps/reserves/phases_pane.h"
#include "ui/steps/reserves/reserves_panel.h"
#include "ui/steps/reserves/statement_pane.h"
#include "ui/widgets/number_text.h"

namespace pitwright {

WorkStep makeReservesStep(const StepParts& parts) {
    using Subject = Results::Subject;
    Document& document = parts.document;
    const auto value = [&document] {
        return briefMoney(document.results().excavationOf(Subject::chosen)->value,
                          document.scenario().finance.currency);
    };
    const auto status = [=, &document] {
        if (!document.scenario().fixedPit.isInUse()) {
            return StepStatus{StepStatus::Kind::notRun, "Not fixed"};
        }
        return statusOf(document.results(), Subject::chosen, value);
    };
    return {.key = "reserves",
            .title = "Reserves",
            .glyph = Glyph::reserves,
            .guide = "Fix the study's pit, say which classes earn, and read the statement.",
            .sections = {"fixed_pit", "classes", "statement", "inventory", "reconciliation"},
            .settings = new ReservesPanel(document),
            .results = {{"Statement", new StatementPane(document)},
                        {"Phases", new PhasesPane(document)},
                        parts.section,
                        parts.reserves,
                        parts.block},
            .widePages = {{"Grade and Tonnage", new GradeTonnagePage(document), Subject::chosen},
                          {"Change in Reserves", new ChangePage(document), Subject::chosen}},
            .usualPage = "The Study's Pit",
            .status = status,
            .firstLook =
                [](Look& look) {
                    look.rock = RockStyle::hidden;
                    look.blockColours = {Measure::destination};
                },
            .subject = [] { return Subject::chosen; },
            .isOptional = true};
}

} // namespace pitwright
