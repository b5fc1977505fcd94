#include "ui/steps/export/export_step.h"

#include "ui/steps/export/export_panel.h"

namespace pitwright {

WorkStep makeExportStep(const StepParts& parts) {
    auto* panel = new ExportPanel(parts);
    return {.key = "export",
            .title = "Export",
            .glyph = Glyph::exports,
            .settings = panel,
            .lastWord = panel->footer(),
            .results = {parts.reserves, parts.section, parts.block},
            .status = [panel] { return panel->status(); },
            .firstLook = [](Look& look) { look.rock = RockStyle::hidden; },
            .subject = [panel] { return panel->subject(); }};
}

} // namespace pitwright
