#include "ui/steps/model/model_step.h"

#include "ui/steps/model/doubt_list.h"
#include "ui/steps/model/model_panel.h"
#include "ui/widgets/number_text.h"

namespace pitwright {

WorkStep makeModelStep(const StepParts& parts, const ModelCommands& commands) {
    const Document& document = parts.document;
    auto* panel = new ModelPanel(parts.document, commands);
    return {.key = "model",
            .title = "Model",
            .glyph = Glyph::model,
            .guide = "Check what was read against what you know, and settle any doubt.",
            .sections = {"model"},
            .settings = panel,
            .results = {{"Totals", panel->totals()},
                        {"Doubts", new DoubtList(parts.document)},
                        {"Columns", panel->columns()},
                        {"What Was Read", panel->contents()},
                        parts.section,
                        parts.block},
            .status =
                [&document] {
                    const auto rows = static_cast<double>(document.model()->table.rowCount);
                    return StepStatus{StepStatus::Kind::done, briefNumber(rows, " blocks")};
                },
            .firstLook =
                [](Look& look) {
                    look.rock = RockStyle::blocks;
                    look.groundOpacity = 40;
                    look.showsPit = false;
                }};
}

} // namespace pitwright
