#include "app/arguments/pit_arguments.h"
#include "app/cli/command.h"
#include "app/cli/export_steps.h"
#include "app/cli/reserves_report.h"
#include "core/exports/schedule_report.h"
#include "core/exports/study/cash_flow_report.h"
#include "core/project/settings/setting_text.h"
#include "core/project/stages/schedule_stages.h"
#include "core/support/stopwatch.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

struct ScheduleRequest {
    StudyArguments study;
    Exports exports;
    ScheduleKind kind = ScheduleKind::blocks;
    std::optional<std::size_t> periodToExport;
};

Json jsonOfSchedule(const Deposit& deposit, const ProductionPlan& plan, ScheduleKind kind) {
    Json json{{"npv", plan.of(kind).npv}, {"gap", plan.gapOf(kind)}, {"periods", Json::array()}};
    for (const MineSchedule::PeriodFigures& period : plan.of(kind).periods) {
        json["periods"].push_back({{"period", json["periods"].size()},
                                   {"blocks", period.blocks},
                                   {"cash", period.cash},
                                   {"discounted", period.discounted},
                                   {"use", period.use},
                                   {"reserves", jsonOfTally(deposit.valuation, period.rock)}});
    }
    return json;
}

Report reportOfPlan(const Deposit& deposit, const ProductionPlan& plan, ScheduleKind kind) {
    Report report{.json = jsonOfSchedule(deposit, plan, kind)};
    const bool feasible = plan.byBlocks.verdict.proven() && plan.byPushbacks.verdict.proven();
    report.json.update({{"upper_bound", plan.bound},
                        {"feasible", feasible},
                        {"block_npv", plan.byBlocks.npv},
                        {"pushback_npv", plan.byPushbacks.npv},
                        {"pushbacks", plan.pushbacks},
                        {"lead", plan.lead},
                        {"horizon", plan.horizon},
                        {"discount_percent", plan.discountPercent},
                        {"resources", plan.resources}});
    if (!feasible) {
        report.fail("a schedule failed its check. This is a fault in Pitwright; please report it",
                    badInputOrOutput);
    }
    report.table(periodTable(deposit, plan, kind));
    report.table(scheduleSummary(plan));
    return report;
}

void addFinance(const CashFlowReport& flow, const FinanceSettings& settings, Report& report) {
    const ScheduleFinance& finance = flow.finance();
    Json json{{"cash", finance.sheet.cash()},
              {"npv", finance.sheet.npv},
              {"irr_percent", jsonOrNull(finance.rate.percent)},
              {"payback", jsonOrNull(finance.payback)},
              {"timing", nameOfUnit(settings.timing)},
              {"unit_costs",
               {{"feed", jsonOrNull(finance.unitCosts.forEachTonOfFeed)},
                {"cash", jsonOrNull(finance.unitCosts.cash)},
                {"all_in", jsonOrNull(finance.unitCosts.allIn)}}},
              {"periods", Json::array()}};
    for (const FinancialModel::Period& period : finance.sheet.periods) {
        json["periods"].push_back({{"period", json["periods"].size()},
                                   {"mining_cash", period.miningCash},
                                   {"fixed_cost", period.fixedCost},
                                   {"capital", period.capital},
                                   {"closure_cost", period.closure},
                                   {"depreciation", period.depreciation},
                                   {"tax", period.tax},
                                   {"cash", period.cash},
                                   {"discounted", period.discounted}});
    }
    report.json["finance"] = std::move(json);
    std::ranges::copy(finance.warnings, std::back_inserter(report.warnings));
    if (settings.hasTerms()) {
        report.section(flow.sheet(), settings.currency);
        report.section(flow.summary());
    }
}

std::optional<Report> run(const ScheduleRequest& request, const Progress& progress) {
    const Stopwatch stopwatch;
    Project project = request.study.project();
    const Exports exports = checkedExports(request.exports, project);
    const auto stages = loadStages(project, columnsNeededBy(exports), progress);
    const double readSeconds = stopwatch.seconds();
    const auto production =
        stages ? stages->get(ScheduleKey::of(project.scenario()), progress) : nullptr;
    if (!production) {
        return std::nullopt;
    }
    const auto& [deposit, plan] = *production;
    const double solveSeconds = stopwatch.seconds() - readSeconds;
    const std::size_t last = plan->of(request.kind).periods.size() - 1;
    if (request.periodToExport > last) {
        throw Error::badSetting(fmt::format("there is no period {}: they run from 0 to {}",
                                            *request.periodToExport, last));
    }
    const OnePeriodKey period{production, request.kind, request.periodToExport.value_or(last),
                              project.scenario().auditsSlopes};
    const SharedExcavation result = stages->get(period, progress);
    const auto exported =
        result ? exportIfSound(request.study, exports, project, stages, result, progress)
               : std::nullopt;
    if (!exported) {
        return std::nullopt;
    }
    Report report = reportOfPlan(*deposit, *plan, request.kind);
    report.warnings = result->warnings;
    const FinanceSettings& finance = project.scenario().finance;
    addFinance(CashFlowReport(*deposit, *plan, request.kind, finance), finance, report);
    if (plan->fixed) {
        report.json["phases"] = plan->fixed->names;
    }
    addDoubts(request.study, project, result->doubts, report);
    addScenarioName(project, report);
    addExported(*exported, report);
    report.json["seconds"] = {
        {"read", readSeconds}, {"solve", solveSeconds}, {"total", stopwatch.seconds()}};
    report.line("Time", fmt::format("{:.2f} s", stopwatch.seconds()));
    return report;
}

Command::Run declareSchedule(const Arguments& arguments) {
    const auto request = std::make_shared<ScheduleRequest>();
    StudyArguments& study = request->study;
    study.declareInput(arguments, Arguments::Need::required);
    study.declareSlopes(arguments);
    study.declareLimits(arguments);
    study.declareSolving(arguments);
    study.declareStrict(arguments);
    study.declareShells(arguments);
    study.declareDesigns(arguments);
    study.declareFinance(arguments);
    const Arguments schedule = arguments.under("Schedule");
    for (const char* name : {"--time-limit", "--periods", "--benches-per-period", "--lead"}) {
        study.declareSettingFlag(schedule, name);
    }
    schedule.option(
        "--kind", "blocks|pushbacks", "The schedule to list and export. Default: blocks",
        [=](const std::string& text) {
            request->kind = static_cast<ScheduleKind>(choiceIn(text, {"blocks", "pushbacks"}));
        });
    declareExports(arguments, request->exports);
    const Arguments files = arguments.under("Exports");
    files.option("--solution", "FILE",
                 "Rows of block, destination, period and fraction, as in MineLib",
                 [=](const std::string& text) { request->exports.solution = text; });
    files.option("--period", "N",
                 "Export the pit at the end of this one, from 0. Default: the last",
                 [=](const std::string& text) {
                     request->periodToExport = wholeNumberIn(text, 0, INT_MAX);
                 });
    files.flag("--each-period", "Outlines and a surface for each period, in numbered files",
               [=] { request->exports.inStages = true; });
    return [=](const Progress& progress) { return run(*request, progress); };
}

} // namespace

Command scheduleCommand() {
    return {"schedule", "Choose when to mine each block, and bound what any schedule is worth",
            "pitwright-cli schedule sample_deposits/porphyry.pitwright --kind pushbacks --outlines "
            "year.dxf --each-period",
            declareSchedule};
}

} // namespace pitwright
