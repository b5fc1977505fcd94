#include "ui/steps/slopes/slopes_step.h"

#include "core/support/text.h"
#include "ui/steps/slopes/slope_chart.h"
#include "ui/steps/slopes/slope_panel.h"
#include "ui/viewport/viewport.h"

namespace pitwright {
namespace {

QString slopesInBrief(const Document& document) {
    const Slopes& slopes = document.scenario().slopes;
    if (slopes.angleColumn) {
        return "By column";
    }
    if (!slopes.rosette && !slopes.varyByBlock() && document.model()->precedence) {
        return "The file's own";
    }
    const std::string zones =
        slopes.zones.empty() ? "" : ", " + counted(slopes.zones.size(), "zone");
    return toQString(angleRangeText(slopes.rosette.value_or(Rosette())) + zones);
}

} // namespace

WorkStep makeSlopesStep(const StepParts& parts) {
    return {.key = "slopes",
            .title = "Slopes",
            .glyph = Glyph::slopes,
            .guide = "Type or drag the wall angle. A handle on the pit's rim changes one side.",
            .sections = {"slopes"},
            .settings = new SlopePanel(parts.document, parts.viewport.rimHandles()),
            .results = {parts.section,
                        {"Value of a Degree", new SlopeChart(parts.document)},
                        parts.block},
            .status =
                [&document = parts.document] {
                    const Slopes& slopes = document.scenario().slopes;
                    if (!slopes.rosette && !slopes.varyByBlock() && !document.model()->precedence) {
                        return StepStatus{StepStatus::Kind::notRun,
                                          slopesInBrief(document) + " assumed"};
                    }
                    return StepStatus{StepStatus::Kind::done, slopesInBrief(document)};
                },
            .firstLook =
                [&document = parts.document](Look& look) {
                    look.wallColours = {Measure::zone};
                    // It would tint the zones' colours.
                    if (document.scenario().slopes.varyByBlock()) {
                        look.rock = RockStyle::hidden;
                    }
                }};
}

} // namespace pitwright
