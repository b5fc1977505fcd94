#include "ui/steps/schedule/schedule_step.h"

#include "core/project/study/schedule_finance.h"
#include "ui/steps/schedule/cash_flow_page.h"
#include "ui/steps/schedule/development_page.h"
#include "ui/steps/schedule/haulage_page.h"
#include "ui/steps/schedule/schedule_view.h"
#include "ui/steps/schedule/sensitivity_page.h"
#include "ui/steps/shells/shells_panel.h"
#include "ui/widgets/folds.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/widgets.h"

#include <QFormLayout>
#include <QLabel>

namespace pitwright {
namespace {

class SchedulePanel : public BoundPanel {
public:
    explicit SchedulePanel(Document& document) : BoundPanel(document) {}

private:
    QStringList shape() const override {
        const Scenario& scenario = document().scenario();
        return {scenario.fixedPit.isInUse() ? "fixed" : "",
                scenario.shells.choosesPushbacks() ? "chosen" : ""};
    }

    void build(QFormLayout& form) override {
        QFormLayout& rates = *addFold(form, "In each period", true);
        for (const char* key : periodSettings) {
            addSetting(rates, key);
        }
        QFormLayout& order = *addFold(form, "Order of mining", true);
        Field pushbacks = claimField("shells.pushbacks", "Pushbacks end at");
        pushbacks.whenEmpty = "three of even tonnes";
        if (document().scenario().fixedPit.isInUse()) {
            order.addRow(makeHint("", "The pushbacks are the phases of the fixed pit."));
        } else if (document().scenario().shells.choosesPushbacks()) {
            order.addRow(makeHint("", "The pushbacks are those chosen under Shells."));
        } else {
            addSetting(order, pushbacks);
        }
        addOtherSettings(order, "schedule");
    }
};

} // namespace

WorkStep makeScheduleStep(const StepParts& parts) {
    const Results& results = parts.document.results();
    const auto npv = [&results, &document = parts.document] {
        const ProductionPlan& plan = *results.schedule().value()->plan;
        return "NPV " +
               briefNumber(npvAfterFinance(plan.of(results.pickedPeriod().kind),
                                           document.scenario().finance, plan.discountPercent));
    };
    return {.key = "schedule",
            .title = "Schedule",
            .glyph = Glyph::schedule,
            .guide = "Give what can be mined and milled in a period, then play the pit's growth.",
            .sections = {"schedule", "sensitivity", "development", "haulage"},
            .settings = new SchedulePanel(parts.document),
            .results = {{"Periods", new ScheduleView(parts.document)},
                        parts.section,
                        parts.reserves,
                        parts.block},
            .widePages = {{"Cash Flow", new CashFlowPage(parts.document), Results::Subject::period},
                          {"Sensitivity", new SensitivityPage(parts.document),
                           Results::Subject::chosen},
                          {"Development", new DevelopmentPage(parts.document)},
                          {"Haulage", new HaulagePage(parts.document)}},
            .usualPage = "Production",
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
