#include "ui/steps/schedule/schedule_step.h"

#include "ui/steps/schedule/development_page.h"
#include "ui/steps/schedule/haulage_page.h"
#include "ui/steps/schedule/schedule_view.h"
#include "ui/steps/shells/shells_panel.h"
#include "ui/widgets/folds.h"
#include "ui/widgets/number_text.h"

namespace pitwright {
namespace {

class SchedulePanel : public BoundPanel {
public:
    explicit SchedulePanel(Document& document) : BoundPanel(document) {}

private:
    QStringList shape() const override { return {}; }

    void build(QFormLayout& form) override {
        QFormLayout& rates = *addFold(form, "In each period", true);
        for (const char* key : periodSettings) {
            addSetting(rates, key);
        }
        QFormLayout& order = *addFold(form, "Order of mining", true);
        Field pushbacks = claimField("shells.pushbacks", "Pushbacks end at");
        pushbacks.whenEmpty = "three of even tonnes";
        addSetting(order, pushbacks);
        addOtherSettings(order, "schedule");
    }
};

} // namespace

WorkStep makeScheduleStep(const StepParts& parts) {
    const Results& results = parts.document.results();
    const auto npv = [&results] {
        return "NPV " +
               briefNumber(results.schedule().value()->plan->of(results.pickedPeriod().kind).npv);
    };
    return {.key = "schedule",
            .title = "Schedule",
            .glyph = Glyph::schedule,
            .guide = "Give what can be mined and milled in a period, then play the pit's growth.",
            .sections = {"schedule", "development", "haulage"},
            .settings = new SchedulePanel(parts.document),
            .results = {{"Periods", new ScheduleView(parts.document)},
                        parts.section,
                        parts.reserves,
                        parts.block},
            .widePages = {{"Development", new DevelopmentPage(parts.document)},
                          {"Haulage", new HaulagePage(parts.document)}},
            .status = [=, &results] { return statusOf(results, Results::Subject::period, npv); },
            .firstLook =
                [](Look& look) {
                    look.wallColours = {Measure::period};
                    look.blockColours = {Measure::period};
                    look.rock = RockStyle::hidden;
                },
            .subject = [] { return Results::Subject::period; },
            .isOptional = true};
}

} // namespace pitwright
