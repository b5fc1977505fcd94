#include "core/exports/pit_report.h"

#include "core/exports/assumptions.h"
#include "core/exports/currency.h"
#include "core/exports/development_report.h"
#include "core/exports/excavation_exports.h"
#include "core/exports/flat_plan.h"
#include "core/exports/haulage_report.h"
#include "core/exports/metal_text.h"
#include "core/exports/pit_figures.h"
#include "core/exports/reported_doubts.h"
#include "core/exports/rock_columns.h"
#include "core/exports/schedule_report.h"
#include "core/exports/shell_report.h"
#include "core/exports/study/cutoff_table.h"
#include "core/exports/study/study_parts.h"
#include "core/io/models/model_reader.h"
#include "core/project/minable_pit.h"
#include "core/project/review/input_review.h"
#include "core/project/settings/setting_labels.h"
#include "core/project/study/drawn_designs.h"
#include "core/support/runtime.h"
#include "core/support/text.h"

#include <fmt/chrono.h>
#include <fmt/format.h>

namespace pitwright {
namespace {

std::string pointText(Point point, std::string_view between) {
    return joined({shortDecimal(point.x, 3), shortDecimal(point.y, 3), shortDecimal(point.z, 3)},
                  between);
}

ReportTable reservesTable(std::span<const ReserveColumn> columns, const std::string& by,
                          std::vector<ReserveLine> lines, const Tally& total) {
    ReportTable table{
        .title = "Reserves by " + lowerCase(by), .columns = {{by}}, .endsWithTotal = true};
    addHeadings(table, columns);
    lines.push_back({"Total", total});
    for (const ReserveLine& line : lines) {
        addFigures(table.rows.emplace_back(1, line.name), columns, line.tally);
    }
    return table;
}

std::vector<ReportTable> reservesTables(std::span<const ReserveColumn> columns,
                                        const Reserves& reserves) {
    std::vector tables{
        reservesTable(columns, "Bench", reserves.byBench, reserves.total),
        reservesTable(columns, "Destination", reserves.byDestination, reserves.total)};
    if (!reserves.byRock.empty()) {
        tables.push_back(reservesTable(columns, "Rock", reserves.byRock, reserves.total));
    }
    if (!reserves.byClass.empty()) {
        tables.push_back(reservesTable(columns, "Class", reserves.byClass, reserves.total));
    }
    return tables;
}

std::vector<ReportDocument::Headline>
headlinesOf(const Project& project, const Excavation& excavation, const Tally& total) {
    const BlockModel& model = excavation.model();
    const Valuation& valuation = excavation.deposit->valuation;
    const std::string unit = valuation.inputs().hasTonnes
                                 ? " " + symbolOf(valuation.economics().ton)
                             : model.blockSizeIsAssumed ? " blocks"
                                                        : " " + lengthUnitOf(model) + "³";
    const bool isOptimumInDoubt = excavation.claim == Excavation::Claim::optimal &&
                                  openCount(markAccepted(excavation.doubts, project.accepted)) > 0;
    const std::string& currency = project.scenario().finance.currency;
    const auto moneyText = [&](double amount) {
        return grouped(amount) + (currency.empty() ? "" : " " + currency);
    };
    std::vector<ReportDocument::Headline> headlines{
        {isOptimumInDoubt ? "Value, for the input as read" : excavation.valueName,
         moneyText(excavation.value)},
        {"Blocks", grouped(static_cast<double>(excavation.survey.blocks))},
        {total.feed == total.oreTonnes ? "Ore" : "Ore, as it lies",
         grouped(total.oreTonnes) + unit},
        {"Waste", grouped(total.wasteTonnes) + unit}};
    if (const auto* end = std::get_if<Excavation::OfSchedule>(&excavation.origin)) {
        headlines.insert(headlines.begin(),
                         {"NPV of all periods", moneyText(end->plan->of(end->period.kind).npv)});
    }
    if (const auto ratio = total.stripRatio()) {
        headlines.push_back({"Strip ratio", grouped(*ratio, 2)});
    }
    const Economics& economics = valuation.economics();
    for (std::size_t index = 0; const Product& product : economics.products) {
        headlines.push_back(
            {product.name + (total.feed == total.oreTonnes ? " in ore" : " in ore, before loss"),
             metalText(total.metal(index++, valuation), product, economics.ton)});
    }
    if (model.hasPositions) {
        headlines.push_back(
            {"Depth", shortDecimal(excavation.survey.depth, 1) + " " + lengthUnitOf(model)});
    }
    return headlines;
}

ReportTable slopeAuditOf(const BlockModel& model, const Excavation& excavation) {
    ReportTable table = factsTable("Slope audit");
    if (drawnDesignsOf(excavation) != nullptr) {
        return table; // Its checks take the place of this.
    }
    if (excavation.fixed && !excavation.slope) {
        table.rows.push_back(
            {"Slope error",
             "Not measured. The walls are the fixed pit's own, and do not follow whole cells"});
        return table;
    }
    if (!excavation.slope) {
        table.rows.push_back({"Precedence", "The model file's own, so there is no slope to audit"});
        return table;
    }
    const Slopes& slopes = excavation.scenario.slopes;
    table.rows.push_back(
        {"Slope asked for",
         excavation.slope->toString() + " degrees" +
             (slopes.varyByBlock() ? ", where no zone or angle column gives another" : "")});
    table.rows.push_back({"Reach of precedence", counted(excavation.benches, "bench") +
                                                     (slopes.benches ? "" : " (automatic)")});
    const auto& error = excavation.slopeError;
    table.rows.push_back(
        {"Slope error",
         error ? fmt::format(
                     "{:.2f} degrees: the most by which a line from a mined block's centre, up to "
                     "an unmined one's, is steeper than asked",
                     error->angle.value)
               : "Not measured"});
    if (error && error->place) {
        table.rows.push_back(
            {"Foot of that line", pointText(model.grid.centre(*error->place), ", ")});
    }
    return table;
}

ReportTable widthAndPushbacksOf(const Excavation& excavation) {
    ReportTable table = factsTable("Mining width and pushbacks");
    const auto* shell = std::get_if<Excavation::OfShells>(&excavation.origin);
    if (const auto width = excavation.scenario.limits.minWidth;
        width && (shell != nullptr || excavation.bound)) {
        table.rows.push_back({"Minimum width", minWidthInWords(excavation.model().grid, *width)});
        table.rows.push_back({"This pit", excavation.statement});
    }
    if (const auto& bound = excavation.bound) {
        const std::string prices = shell != nullptr ? ", at the shell's factor" : "";
        table.rows.push_back(
            {"Upper bound", grouped(bound->upper) + ": the proven optimum with no width" + prices});
        table.rows.push_back({"Under the bound by", grouped(bound->upper - bound->value)});
    }
    if (const std::string choice = shell != nullptr ? choiceOfPushbacksInWords(*shell->study) : "";
        !choice.empty()) {
        table.rows.push_back({"Pushbacks", choice});
    }
    return table;
}

ReportTable obstaclesOf(const Excavation& excavation) {
    ReportTable table{"Obstacles", {{"Obstacle"}, moneyColumn("Cost"), {"Outcome"}}};
    for (const auto& [name, cost, isMoved] : excavation.obstacles) {
        table.rows.push_back({name, cost,
                              isMoved
                                  ? "Moved. The pit's value bears this cost; the reserves do not"
                                  : "Left in place"});
    }
    return table;
}

/// By destination, after loss and dilution.
ReportTable feedTable(const Excavation& excavation) {
    const Valuation& valuation = excavation.deposit->valuation;
    std::vector<ReserveColumn> columns = quotedFeedColumns(valuation);
    if (columns.empty()) {
        return {};
    }
    columns.insert(columns.begin(), {"feed_tonnes", "Feed, " + symbolOf(valuation.economics().ton),
                                     0, &Tally::feed});
    std::vector<ReserveLine> processes = excavation.reserves().byDestination;
    processes.pop_back();
    ReportTable table = reservesTable(columns, "Process", processes, excavation.reserves().total);
    table.title = "Feed and product";
    return table;
}

ReportTable sourcesOf(const Project& project, const Excavation& excavation) {
    const BlockModel& model = excavation.model();
    const Grid& grid = model.grid;
    ReportTable table = factsTable("Model and program");
    requireUnchanged(model);
    std::vector<std::filesystem::path> files = model.sources;
    if (excavation.fixed) {
        std::ranges::copy(excavation.fixed->sources, std::back_inserter(files));
    }
    for (const std::filesystem::path& file : files) {
        // The project file may have changed since, and its settings are listed above.
        if (file != project.file && !isProjectFile(file) &&
            std::filesystem::is_regular_file(file)) {
            const Fingerprint print = fingerprintOf(file);
            table.rows.push_back(
                {"File", fmt::format("{}: {}, CRC-32 checksum {}", file.filename().string(),
                                     counted(print.bytes, "byte"), print.crc32)});
        }
    }
    table.rows.push_back(
        {"Rows", grouped(static_cast<double>(model.table.rowCount)) + " (" + model.format + ")"});
    if (model.hasPositions) {
        table.rows.push_back(
            {"Grid", fmt::format("{} × {} × {} cells of {} {}", grid.nx, grid.ny, grid.nz,
                                 pointText(grid.blockSize, " × "),
                                 model.blockSizeIsAssumed ? "(assumed)" : lengthUnitOf(model))});
        table.rows.push_back(
            {"Origin", fmt::format("{}, turned {} degrees clockwise", pointText(grid.origin, ", "),
                                   shortDecimal(grid.rotation.value, 4))});
    }
    if (excavation.scenario.economics.usesValueColumn() && model.valueAttribute) {
        table.rows.push_back(
            {"Values",
             "From the column " + inQuotes(model.table.attributes[*model.valueAttribute].name)});
    }
    table.rows.push_back({"Program", fmt::format("Pitwright {}", version())});
    return table;
}

/// Settings that cannot be met are a warning here, so that the rest of the report is still made.
void addDevelopmentAndHaulage(const Project& project, const Excavation& excavation,
                              ReportDocument& report) {
    const Scenario& scenario = project.scenario();
    const Deposit& deposit = *excavation.deposit;
    try {
        if (!scenario.development.tasks.empty()) {
            const DevelopmentPlan plan = planDevelopment(scenario.development).value();
            report.parts.insert(
                report.parts.end(),
                {ganttChart(plan, Figure::pageWidth, 70 + 24 * double(plan.tasks.size())),
                 costCurveChart(plan, Figure::pageWidth, 260), taskTable(plan)});
        }
    } catch (const Error& error) {
        report.warnings.push_back(
            fmt::format("There is no development schedule: {}.", error.what()));
    }
    try {
        if (!scenario.haulage.dumps.empty()) {
            const HaulPlan plan =
                planHaulage(wasteByBench(deposit.valuation, deposit.ground, excavation.pit),
                            scenario.haulage)
                    .value();
            std::ranges::copy(warningsAboutHauls(deposit, plan),
                              std::back_inserter(report.warnings));
            if (plan.shortfall > 0) {
                throw Error({}, shortfallOf(plan));
            }
            report.parts.insert(report.parts.end(),
                                {haulMap(outlinesOf(deposit.model(), deposit.ground, excavation.pit,
                                                    OutlineStyle::smooth),
                                         plan, Figure::pageWidth, 520),
                                 dumpTable(plan), haulTable(plan)});
        }
    } catch (const Error& error) {
        report.warnings.push_back(fmt::format("There is no haulage plan: {}.", error.what()));
    }
}

std::vector<std::string> sectionsUnusedBy(const Excavation& excavation, const Scenario& scenario) {
    // The parts that these shape say so themselves.
    std::vector<std::string> unused{"statement", "inventory", "sensitivity", "reconciliation",
                                    "fixed_pit"};
    if (!scenario.economics.classes.column) {
        unused.emplace_back("classes");
    }
    if (drawnDesignsOf(excavation) == nullptr) {
        unused.emplace_back("design");
    }
    if (excavation.kind != Excavation::Kind::period) {
        unused.emplace_back("schedule");
    }
    const bool isDiscounted = excavation.kind == Excavation::Kind::period ||
                              excavation.kind == Excavation::Kind::shell ||
                              scenario.sensitivity.isInReport;
    if (!isDiscounted) {
        unused.emplace_back("shells");
    }
    return unused;
}

} // namespace

ReportDocument reportOn(const Project& project, const SharedExcavation& subject, Stages& stages) {
    const Excavation& excavation = *subject;
    const Deposit& deposit = *excavation.deposit;
    const Reserves& reserves = excavation.reserves();
    const auto* shell = std::get_if<Excavation::OfShells>(&excavation.origin);
    const auto* periodEnd = std::get_if<Excavation::OfSchedule>(&excavation.origin);
    ReportDocument report;
    report.title = excavation.title + ": " +
                   (project.file.empty() ? project.modelFile : project.file).stem().stem().string();
    report.subtitle =
        fmt::format("Scenario {} · {:%Y-%m-%d} · Pitwright {}", inQuotes(project.scenario().name),
                    fmt::localtime(std::time(nullptr)), version());
    report.headlines = headlinesOf(project, excavation, reserves.total);
    std::ranges::transform(excavation.warnings, std::back_inserter(report.warnings), inLabels);
    report.doubts = doubtsToReport(project, excavation.doubts);
    const auto addTable = [&](const ReportTable& table) {
        if (!table.rows.empty()) {
            report.parts.emplace_back(table);
        }
    };
    StudyParts study(project, subject, stages, report);
    study.mentionChosenPit();
    study.addStatement();
    study.addReconciliation();
    study.addPhases();
    addTable(widthAndPushbacksOf(excavation));
    const bool hasFinance = project.scenario().finance.hasTerms();
    if (hasFinance) {
        study.addCashFlow();
    }
    if (shell != nullptr) {
        report.parts.emplace_back(
            pitByPitChart(deposit, *shell->study, nothingHighlighted, Figure::pageWidth, 340));
        addTable(pushbackTable(deposit, *shell->study));
    }
    if (periodEnd != nullptr) {
        const auto& [plan, period] = *periodEnd;
        addTable(scheduleSummary(*plan));
        report.parts.emplace_back(scheduleChart(deposit, plan->of(period.kind), nothingHighlighted,
                                                Figure::pageWidth, 320));
        addTable(periodTable(deposit, *plan, period.kind));
    }
    if (!hasFinance) {
        study.addCashFlow();
    }
    study.addSensitivity();
    std::ranges::move(figuresOf(excavation, reserves), std::back_inserter(report.parts));
    std::ranges::for_each(reservesTables(quotedReserveColumns(deposit.valuation), reserves),
                          addTable);
    addTable(feedTable(excavation));
    addTable(obstaclesOf(excavation));
    if (shell != nullptr) {
        addTable(pitByPitTable(deposit, *shell->study));
        addTable(narrowPlaceTable(deposit, *shell->study));
    }
    if (periodEnd != nullptr) {
        addTable(periodBenchTable(deposit, *periodEnd->plan, periodEnd->period.kind));
    }
    addDevelopmentAndHaulage(project, excavation, report);
    study.addGradeTonnage();
    addTable(cutoffTable(excavation, project.scenario().finance.currency));
    addTable(slopeAuditOf(deposit.model(), excavation));
    addTable(assumptionsOf(project, sectionsUnusedBy(excavation, project.scenario())));
    addTable(sourcesOf(project, excavation));
    addTable(contentsTable(deposit.model().accounts));
    for (auto& part : report.parts) {
        if (auto* table = std::get_if<ReportTable>(&part)) {
            nameCurrency(*table, project.scenario().finance.currency);
        }
    }
    return report;
}

ReportTable flatReservesOf(const Project& project, const Excavation& excavation) {
    const Deposit& deposit = *excavation.deposit;
    const std::vector<ReportTable> tables =
        reservesTables(reserveColumns(deposit.valuation), excavation.reserves());
    ReportTable flat{"Reserves", tables.front().columns};
    flat.columns.front().heading = "Name";
    flat.columns.insert(flat.columns.begin(), {"Group"});
    for (const ReportTable& table : tables) {
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const bool isTotal = row + 1 == table.rows.size();
            if (!isTotal || &table == &tables.back()) {
                auto& cells = flat.rows.emplace_back(table.rows[row]);
                cells.insert(cells.begin(), isTotal ? "Total" : table.columns.front().heading);
            }
        }
    }
    for (const auto& [name, cost, isMoved] : excavation.obstacles) {
        if (isMoved) {
            auto& cells =
                flat.rows.emplace_back(std::vector<ReportTable::Cell>{"Obstacle moved", name});
            cells.resize(flat.columns.size());
            cells.back() = -cost;
        }
    }
    const std::vector<Doubt> doubts = doubtsToReport(project, excavation.doubts);
    const auto addNote = [&](const std::string& group, const std::string& text) {
        flat.rows.push_back({group, text});
        flat.rows.back().resize(flat.columns.size());
    };
    if (openCount(doubts) > 0) {
        addNote("Doubts", caveatOf(doubts));
    }
    for (const Doubt& doubt : doubts) {
        addNote("Doubt", reportLineOf(doubt));
    }
    addFlatPlan(excavation, flat);
    return flat;
}

} // namespace pitwright
