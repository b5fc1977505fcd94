#include "core/exports/flat_plan.h"

#include "core/exports/rock_columns.h"
#include "core/exports/shell_report.h"
#include "core/exports/study/study_parts.h"

namespace pitwright {
namespace {

using FlatRow = std::vector<ReportTable::Cell>;

FlatRow flatRowOf(const Deposit& deposit, const char* group, std::size_t number,
                  const Tally& rock) {
    FlatRow row{group, std::to_string(number)};
    addFigures(row, reserveColumns(deposit.valuation), rock);
    return row;
}

void addFlatShells(const Deposit& deposit, const ShellStudy& study, ReportTable& flat) {
    const std::vector<Shell>& shells = study.shells().list;
    const ReportTable pitByPit = pitByPitTable(deposit, study);
    // It has the shell and its factor, then rock, which the flat table has already, then the rest.
    const auto rest = static_cast<std::ptrdiff_t>(2 + rockColumns(deposit).size());
    flat.columns.push_back(pitByPit.columns[1]);
    flat.columns.insert(flat.columns.end(), pitByPit.columns.begin() + rest,
                        pitByPit.columns.end());
    for (std::size_t index = 0; index < shells.size(); ++index) {
        FlatRow row = flatRowOf(deposit, "Shell", index + 1, shells[index].total);
        row.emplace_back(shells[index].factor);
        row.insert(row.end(), pitByPit.rows[index].begin() + rest, pitByPit.rows[index].end());
        flat.rows.push_back(std::move(row));
    }
    std::size_t first = 0;
    for (std::size_t number = 1; const std::size_t last : study.pitByPit.pushbacks) {
        Tally rock;
        for (const Shell& shell : std::span(shells).subspan(first, last + 1 - first)) {
            std::ranges::for_each(shell.added, [&](const Tally& bench) { rock += bench; });
        }
        FlatRow row = flatRowOf(deposit, "Pushback", number++, rock);
        row.insert(row.end(), {shells[last].factor,
                               shells[last].value - (first == 0 ? 0 : shells[first - 1].value)});
        flat.rows.push_back(std::move(row));
        first = last + 1;
    }
}

void addFlatPeriods(const Deposit& deposit, const ProductionPlan& plan, ScheduleKind kind,
                    ReportTable& flat) {
    flat.columns.insert(flat.columns.end(), {{"Cash", 0}, {"Discounted", 0}});
    for (const std::string& resource : plan.resources) {
        flat.columns.push_back({"Use of " + resource, 0});
    }
    for (std::size_t number = 0; const auto& period : plan.of(kind).periods) {
        FlatRow row = flatRowOf(deposit, "Period", number++, period.rock);
        row.insert(row.end(), {period.cash, period.discounted});
        row.insert(row.end(), period.use.begin(), period.use.end());
        flat.rows.push_back(std::move(row));
    }
}

/// Its first column gives the rows' names, and the rest are new ones.
void appendBesideAndBelow(const ReportTable& table, ReportTable& flat) {
    const std::size_t first = flat.columns.size();
    for (const ReportTable::Column& column : std::span(table.columns).subspan(1)) {
        flat.columns.push_back(
            {table.title + (column.heading.empty() ? "" : ": " + column.heading), column.decimals});
    }
    for (const FlatRow& cells : table.rows) {
        FlatRow row{table.title, cells.front()};
        row.resize(first);
        row.insert(row.end(), cells.begin() + 1, cells.end());
        flat.rows.push_back(std::move(row));
    }
}

} // namespace

void addFlatPlan(const Excavation& excavation, ReportTable& flat) {
    if (const auto* shell = std::get_if<Excavation::OfShells>(&excavation.origin)) {
        addFlatShells(*excavation.deposit, *shell->study, flat);
    } else if (const auto* end = std::get_if<Excavation::OfSchedule>(&excavation.origin)) {
        addFlatPeriods(*excavation.deposit, *end->plan, end->period.kind, flat);
    }
    if (excavation.kind == Excavation::Kind::fixed) {
        for (std::size_t phase = 0; phase < excavation.fixed->names.size(); ++phase) {
            flat.rows.push_back(flatRowOf(*excavation.deposit, "Phase", phase + 1,
                                          excavation.fixed->rockOf(phase)));
            flat.rows.back()[1] = excavation.fixed->names[phase];
        }
    }
    for (FlatRow& row : flat.rows) {
        row.resize(flat.columns.size());
    }
}

void addFlatStudy(const Project& project, const SharedExcavation& excavation, Stages& stages,
                  ReportTable& flat) {
    ReportDocument parts;
    parts.headlines.emplace_back();
    StudyParts study(project, excavation, stages, parts);
    if (project.scenario().economics.classes.column) {
        study.addStatement();
    }
    if (project.scenario().finance.hasTerms()) {
        study.addCashFlow();
    }
    study.addReconciliation();
    study.addSensitivity();
    if (project.scenario().inventory != InventorySettings{}) {
        study.addGradeTonnage();
    }
    for (const auto& part : parts.parts) {
        if (const auto* table = std::get_if<ReportTable>(&part)) {
            appendBesideAndBelow(*table, flat);
        }
    }
    for (const std::string& warning : parts.warnings) {
        flat.rows.push_back({"Warning", warning});
    }
    for (FlatRow& row : flat.rows) {
        row.resize(flat.columns.size());
    }
}

} // namespace pitwright
