#include "core/exports/study/study_parts.h"

#include "core/exports/assumptions.h"
#include "core/exports/reported_doubts.h"
#include "core/exports/study/cash_flow_report.h"
#include "core/exports/study/design_report.h"
#include "core/exports/study/grade_tonnage_report.h"
#include "core/exports/study/phase_report.h"
#include "core/exports/study/reconciliation_report.h"
#include "core/exports/study/sensitivity_report.h"
#include "core/exports/study/statement_notes.h"
#include "core/exports/study/statement_tables.h"
#include "core/project/settings/setting_labels.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

bool isPartWayThrough(const Excavation& excavation) {
    const auto* end = std::get_if<Excavation::OfSchedule>(&excavation.origin);
    return end != nullptr && end->period.index + 1 < end->plan->of(end->period.kind).periods.size();
}

bool isTheChosenPit(const Excavation& excavation, const Scenario& scenario) {
    const auto* shell = std::get_if<Excavation::OfShells>(&excavation.origin);
    if (excavation.fixed || excavation.kind == Excavation::Kind::period ||
        chosenPitInWords(scenario).empty()) {
        return true;
    }
    return !scenario.fixedPit.isInUse() && shell != nullptr &&
           shell->index == shell->study->finalPit();
}

} // namespace

template <class Key>
ValueOf<Key> StudyParts::valueOf(const Key& key) {
    return resultOrStop(stages_.get(key, currentProgress()));
}

void StudyParts::attempt(const char* what, const std::function<void()>& add) {
    try {
        add();
    } catch (const Error& error) {
        warn({fmt::format("There is no {}: {}.", what, error.what())});
    }
}

void StudyParts::warn(const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) {
        if (std::ranges::count(report_.warnings, inLabels(warning)) == 0) {
            report_.warnings.push_back(inLabels(warning));
        }
    }
}

void StudyParts::mentionChosenPit() {
    if (!isTheChosenPit(*excavation_, scenario_)) {
        warn({fmt::format("This report is not of the study's own pit, which is {}.",
                          chosenPitInWords(scenario_))});
    }
}

void StudyParts::addStatement() {
    const RowInputs& inputs = excavation_->deposit->valuation.inputs();
    if ((!inputs.hasTonnes && !inputs.classes) || isPartWayThrough(*excavation_)) {
        return;
    }
    attempt("statement", [&] {
        // A study has one statement, however much of its pit a schedule mines.
        const bool isOfASchedule = excavation_->kind == Excavation::Kind::period;
        const SharedExcavation pit = isOfASchedule && !chosenPitInWords(scenario_).empty()
                                         ? valueOf(ChosenPitKey::of(scenario_))
                                         : excavation_;
        const auto statement = valueOf(StatementKey{pit, scenario_.statement.resourceFactor});
        std::ranges::move(statementTables(*statement, scenario_.statement.figures),
                          std::back_inserter(report_.parts));
        report_.parts.emplace_back(statementNotes(*statement, project_));
        // Any shell has an inventory, and nobody signs that.
        if (statement->hasClasses) {
            warn(warningsAbout(*statement));
        }
    });
}

void StudyParts::addCashFlow() {
    const auto* end = std::get_if<Excavation::OfSchedule>(&excavation_->origin);
    if (end == nullptr) {
        return;
    }
    const CashFlowReport flow(*excavation_->deposit, *end->plan, end->period.kind,
                              scenario_.finance);
    if (scenario_.finance.hasTerms()) {
        const std::string& currency = scenario_.finance.currency;
        const auto& rate = flow.finance().rate.percent;
        report_.headlines.front().label = "NPV before finance";
        report_.headlines.insert(
            report_.headlines.begin(),
            {{"NPV after finance",
              grouped(flow.finance().sheet.npv) + (currency.empty() ? "" : " " + currency)},
             {"IRR", rate ? grouped(*rate, 1) + "%" : "None"}});
    }
    report_.parts.insert(report_.parts.end(), {flow.summary(), flow.chart(Figure::pageWidth, 300),
                                               flow.sheet(), flow.production()});
    warn(flow.finance().warnings);
    if (flow.finance().sheet.npv < 0 &&
        !scenario_.economics.classes.earns(ResourceClass::inferred)) {
        warn({"The NPV after finance is negative, and a reserve must be economic to mine."});
    }
}

void StudyParts::addPhases() {
    if (!excavation_->fixed) {
        return;
    }
    report_.parts.emplace_back(phaseTable(*excavation_->fixed));
    if (const DrawnDesigns* drawn = drawnDesignsOf(*excavation_)) {
        addDesign(*drawn);
        return;
    }
    attempt("comparison with the optimum", [&] {
        const SharedExcavation optimum = valueOf(PitKey::of(excavation_->scenario));
        report_.parts.emplace_back(
            comparisonTable(*excavationOf(excavation_->fixed, false), *optimum));
    });
}

void StudyParts::addDesign(const DrawnDesigns& drawn) {
    report_.parts.emplace_back(comparisonTable(*excavation_, *drawn.shell));
    for (std::size_t phase = 0; phase < drawn.designs.size(); ++phase) {
        report_.parts.emplace_back(designPlan(*excavation_, phase, Figure::pageWidth, 640));
    }
    report_.parts.emplace_back(designCheckTable(*excavation_));
    if (ReportTable ramps = rampTable(*excavation_); !ramps.rows.empty()) {
        report_.parts.emplace_back(std::move(ramps));
    }
}

void StudyParts::addReconciliation() {
    if (scenario_.earlier.file.empty() || !isTheChosenPit(*excavation_, scenario_)) {
        return;
    }
    attempt("reconciliation", [&] {
        const auto change = valueOf(ReconciliationKey::of(project_));
        report_.parts.insert(
            report_.parts.end(),
            {reconciliationTable(*change), reconciliationChart(*change, Figure::pageWidth, 260)});
        std::ranges::copy(doubtsToReport(project_, change->doubts),
                          std::back_inserter(report_.doubts));
        warn(change->warnings);
    });
}

void StudyParts::addSensitivity() {
    if (!scenario_.sensitivity.isInReport) {
        return;
    }
    attempt("sensitivity study", [&] {
        const auto study = valueOf(SensitivityKey::of(scenario_));
        const SensitivitySettings::Measure measure = scenario_.sensitivity.measure;
        ReportTable method = factsTable("Sensitivity method");
        method.rows.push_back({"Cases", methodOf(*study)});
        const double height = 80 + 30 * static_cast<double>(study->parameters.size());
        report_.parts.insert(report_.parts.end(),
                             {spiderChart(*study, measure, Figure::pageWidth, 360),
                              tornadoChart(*study, measure, Figure::pageWidth, height),
                              sensitivityTable(*study), method});
        warn(study->warnings);
    });
}

void StudyParts::addGradeTonnage() {
    const Economics& economics = excavation_->deposit->valuation.economics();
    if (!hasGradeToTabulate(scenario_.inventory, economics)) {
        return;
    }
    attempt("grade-tonnage table", [&] {
        const bool isOfPit = scenario_.inventory.extent == InventorySettings::Extent::pit;
        const auto inventory = valueOf(
            GradeTonnageKey{economics, scenario_.inventory, isOfPit ? excavation_ : nullptr});
        report_.parts.insert(
            report_.parts.end(),
            {gradeTonnageChart(*inventory, Figure::pageWidth, 300), gradeTonnageTable(*inventory)});
        warn(inventory->warnings);
    });
}

} // namespace pitwright
