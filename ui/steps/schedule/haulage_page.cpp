#include "ui/steps/schedule/haulage_page.h"

#include "core/exports/haulage_report.h"
#include "core/exports/pit_report.h"
#include "core/project/settings/setting_text.h"
#include "ui/charts/figure_view.h"
#include "ui/forms/bound_panel.h"
#include "ui/forms/setting_records.h"
#include "ui/steps/results/subject_choice.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/theme.h"

#include <QHeaderView>
#include <QPushButton>

#include <cmath>

namespace pitwright {
namespace {

class HaulCosts : public BoundPanel {
public:
    explicit HaulCosts(Document& document) : BoundPanel(document) {
        setFixedHeight(4 * fontMetrics().height() + 8);
    }

private:
    QStringList shape() const override { return {}; }

    void build(QFormLayout& form) override {
        form.setContentsMargins({});
        addOtherSettings(form, "haulage");
    }
};

} // namespace

HaulagePage::HaulagePage(Document& document)
    : PlanPage(document, "haulageOutcome"),
      dumps_(new SettingRecords(document, "haulage.dumps", {.haulage = {.dumps = {Dump()}}})),
      totals_(makeTable("dumpTotals")), hauls_(makeTable("hauls")),
      map_(new FigureView("haulMap")) {
    document.awaitSideWork(haulage_.job());
    totals_->verticalHeader()->hide();
    hauls_->verticalHeader()->hide();
    QComboBox* subject = makeSubjectChoice("hauledPit", document.results());
    subject->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    figures().insertWidget(0, packedLeft({new QLabel("The waste of"), subject}));
    settings().addWidget(dumps_, 2);
    settings().addWidget(packedLeft({makeButton("addDump", "Add", [this] { addDump(); }),
                                     makeButton("removeDump", "Remove", [this] {
                                         changeHaulage("Remove Dump", [&](HaulageSettings& it) {
                                             if (const int row = dumps_->currentRow(); row >= 0) {
                                                 it.dumps.erase(it.dumps.begin() + row);
                                             }
                                         });
                                     })}));
    settings().addWidget(new HaulCosts(document));
    settings().addWidget(totals_, 2);
    settings().addWidget(hauls_, 3);
    figures().addWidget(map_, 1);
}

void HaulagePage::changeHaulage(const QString& what,
                                const std::function<void(HaulageSettings&)>& change) {
    document().change(what, [&](Scenario& scenario) { change(scenario.haulage); });
}

/// A draft to type over: at the model's edge, with room for half of the waste.
void HaulagePage::addDump() {
    const auto [low, high] = document().model()->grid.extent();
    const SharedExcavation& excavation = document().shown();
    const double room =
        roundStep(std::max(excavation ? excavation->reserves().total.wasteTonnes / 2 : 0, 1.0));
    changeHaulage("Add Dump", [&, low = low, high = high](HaulageSettings& haulage) {
        const double turn = 2.4 * double(haulage.dumps.size());
        haulage.dumps.push_back(
            {unusedName("Dump", haulage.dumps),
             {std::round(std::lerp(low.x, high.x, 0.5 + 0.6 * std::sin(turn))),
              std::round(std::lerp(low.y, high.y, 0.5 + 0.6 * std::cos(turn))), std::round(high.z)},
             room});
    });
}

void HaulagePage::refresh() {
    const HaulageSettings& haulage = document().scenario().haulage;
    dumps_->refresh();
    const SharedExcavation& shown = document().shown();
    std::optional<HaulageKey> key;
    if (!haulage.dumps.empty() && shown && !shown->isPreview()) {
        key = {shown, haulage};
    }
    const QString reason =
        haulage.dumps.empty() ? "Add a dump, with its place and capacity." : "There is no pit yet.";
    if (follow(haulage_, std::move(key), reason)) {
        showPlan(haulage_.value(), *shown);
    }
}

void HaulagePage::showAbsence(const QString& reason) {
    map_->showMessage(reason);
    totals_->setRowCount(0);
    hauls_->setRowCount(0);
}

void HaulagePage::showPlan(const std::shared_ptr<const PlannedHaulage>& planned,
                           const Excavation& excavation) {
    const HaulPlan& plan = planned->plan;
    const QStringList warnings = toQStrings(warningsAboutHauls(*excavation.deposit, plan));
    const Valuation& valuation = excavation.deposit->valuation;
    const QString unit =
        valuation.inputs().hasTonnes ? " " + toQString(symbolOf(valuation.economics().ton)) : "";
    const QString finding = plan.shortfall > 0
                                ? toQString(shortfallOf(plan))
                                : QString("%1%2 of waste is hauled at a cost of %3")
                                      .arg(fullNumber(plan.tonnes), unit,
                                           (toQString(document().scenario().finance.currency) +
                                            " " + fullNumber(plan.cost))
                                               .trimmed());
    outcome().setText(
        (QStringList{toQString(excavation.title) + ": " + finding + "."} + warnings).join("\n"));
    outcome().show();
    setTone(outcome(), plan.shortfall > 0 ? Tone::fault
                       : warnings.empty() ? Tone::good
                                          : Tone::caution);
    fillTable(*totals_, dumpTable(plan), document().scenario().finance.currency);
    fillTable(*hauls_, haulTable(plan), document().scenario().finance.currency);
    if (plan.shortfall > 0) {
        totals_->setRowCount(0);
    }
    map_->showFigure([planned](double width, double height) {
        return haulMap(planned->outlines, planned->plan, width, height);
    });
}

} // namespace pitwright
