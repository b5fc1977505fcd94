#include "core/exports/schedule_report.h"

#include "core/exports/currency.h"
#include "core/exports/metal_text.h"
#include "core/exports/plot.h"
#include "core/exports/rock_columns.h"
#include "core/pit/mined_shares.h"
#include "core/project/study/fixed_phases.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>
#include <map>

namespace pitwright {
namespace {

using PeriodFigures = MineSchedule::PeriodFigures;

struct BarSeries {
    std::string name;
    Colour colour;
    std::function<double(const PeriodFigures&)> heightOf;
};

struct BarPanel {
    std::string title;
    std::vector<BarSeries> series; ///< Each is drawn over the one before.
};

std::vector<BarPanel> barPanelsOf(const Deposit& deposit) {
    std::vector<BarPanel> panels{
        {deposit.valuation.inputs().hasTonnes ? "Tonnes mined" : "Volume mined",
         {{"Waste", ink::waste, [](const PeriodFigures& period) { return period.rock.tonnes(); }},
          {"Ore", ink::ore, [](const PeriodFigures& period) { return period.rock.oreTonnes; }}}}};
    if (const auto& products = deposit.valuation.economics().products; !products.empty()) {
        panels.push_back(
            {products.front().name + " grade, " + nameOfUnit(products.front().gradeUnit),
             {{"", {70, 160, 110}, [](const PeriodFigures& period) {
                   return period.rock.grade(0).value_or(0);
               }}}});
    }
    panels.push_back({"Cash flow",
                      {{"", mix(ink::accent, ink::white, 0.45), &PeriodFigures::cash},
                       {"Discounted", ink::accent, &PeriodFigures::discounted}}});
    return panels;
}

/// Without the room for its axis.
Plot::Span spanOfPanel(std::size_t index, std::size_t count, double width) {
    const double each = width / static_cast<double>(count);
    const double left = each * static_cast<double>(index);
    return {left + 58, left + each - 8};
}

void addBarPanel(Figure& figure, Plot::Span across, const BarPanel& panel,
                 const std::vector<PeriodFigures>& periods, std::size_t highlighted) {
    Plot::Span heights;
    for (const PeriodFigures& period : periods) {
        const double height = panel.series.front().heightOf(period);
        heights = {std::min(heights.from, height), std::max(heights.to, height)};
    }
    const auto count = static_cast<double>(periods.size());
    const Plot::Span down{26, figure.height - 22};
    heights = roundSpanUp(heights, down);
    Plot plot(figure, across, down, {-0.5, count - 0.5}, heights);
    const auto barAt = [](std::size_t period, double half) {
        return Plot::Span{double(period) - half, double(period) + half};
    };
    if (highlighted != nothingHighlighted) {
        plot.fill({plot.box(barAt(highlighted, 0.5), heights)}, ink::faint);
    }
    plot.yAxis(panel.title, Plot::Ticks::amounts);
    for (const BarSeries& series : panel.series) {
        for (std::size_t period = 0; period < periods.size(); ++period) {
            plot.fill({plot.box(barAt(period, 0.36), {0, series.heightOf(periods[period])})},
                      series.colour);
        }
        if (!series.name.empty()) {
            plot.key(series.name, series.colour);
        }
    }
    const auto stride =
        static_cast<std::size_t>(std::ceil(24 * count / std::max(across.length(), 1.0)));
    for (std::size_t period = 0; period < periods.size(); period += stride) {
        figure.labels.push_back({{plot.at(double(period), 0)[0], figure.height - 10},
                                 std::to_string(period),
                                 Figure::Label::middle});
    }
}

struct BenchInPeriod {
    int period = 0;
    std::size_t pushback = 0; ///< From 0. Their count, for rock beyond the last.
    int benchesDown = 0;      ///< From the model's top.

    bool operator<(const BenchInPeriod& other) const {
        return std::tie(period, pushback, benchesDown) <
               std::tie(other.period, other.pushback, other.benchesDown);
    }
};

std::map<BenchInPeriod, Tally> rockByPeriodAndBench(const Deposit& deposit,
                                                    const ProductionPlan& plan, ScheduleKind kind) {
    const BlockModel& model = deposit.model();
    const Shells& shells = plan.solved->shells;
    const Shells& growth = plan.of(kind).growth;
    std::map<BenchInPeriod, Tally> rock;
    const std::vector<const Pit*> periods = growth.pits();
    const std::vector<const Pit*> phases = shells.pits();
    const auto add = [&](std::size_t period, std::size_t pushback, const Piece& piece) {
        addPiece(rock[{static_cast<int>(period), pushback, model.grid.nz - 1 - piece.bench}],
                 deposit.valuation, piece);
    };
    forEachRockPiece(deposit.valuation, deposit.ground, *periods.back(), [&](const Piece& piece) {
        if (!plan.fixed) {
            const std::size_t shell = shells.numberOfCell[piece.cell];
            const auto& ends = plan.pushbackShells;
            const auto end = shell == 0 ? ends.end() : std::ranges::lower_bound(ends, shell - 1);
            add(growth.numberOfCell[piece.cell] - 1, end - ends.begin(), piece);
            return;
        }
        // What a phase takes of a block is all mined in one period.
        double reached = 0;
        splitAmong(phases, model.grid, piece, [&](std::size_t phase, const Piece& part) {
            const double middle = reached + part.share / 2;
            reached += part.share;
            const auto end = std::ranges::find_if(periods, [&](const Pit* pit) {
                return shareIn(*pit, model.grid, piece.cell, piece.row) >= middle;
            });
            add(end - periods.begin(), phase, part);
        });
    });
    std::erase_if(rock, [](const auto& bench) { return bench.second.volume == 0; });
    return rock;
}

std::string nameOfPushback(const ProductionPlan& plan, std::size_t index) {
    if (plan.fixed) {
        return plan.fixed->names[index];
    }
    return index < plan.pushbacks.size() ? std::to_string(index + 1) : "Beyond";
}

std::string pushbacksInWords(const ProductionPlan& plan) {
    std::vector<std::string> factors;
    std::ranges::transform(plan.pushbacks, std::back_inserter(factors),
                           [](double factor) { return shortDecimal(factor, 6); });
    const std::size_t count = plan.fixed ? plan.fixed->names.size() : factors.size();
    std::string words = "To factor " + joined(factors, ", ");
    if (plan.fixed) {
        words = "The fixed pit's " + counted(count, "phase");
    } else if (const auto& fitting = plan.solved->fittedTo;
               fitting && fitting->choosesPushbacks()) {
        words = counted(count, "chosen pushback") + ", to factor " + factors.back();
    }
    return words + (count > 1 ? "; a lead of " + counted(plan.lead, "bench") : "");
}

std::string scopeOfBound(const ProductionPlan& plan) {
    if (plan.fixed) {
        return " within the fixed pit";
    }
    return plan.solved->common.scenario.limits.minWidth ? " within the minable pit" : "";
}

} // namespace

ReportTable scheduleSummary(const ProductionPlan& plan) {
    ReportTable table{"Production schedule",
                      {{"Schedule"}, moneyColumn("NPV"), {"Below the bound, %", 2}, {"Notes"}}};
    table.rows = {
        {"Upper bound",
         plan.bound,
         {},
         fmt::format("No schedule of {}{} is worth more, at {}%", counted(plan.horizon, "period"),
                     scopeOfBound(plan), shortDecimal(plan.discountPercent, 4))},
        {titleOf(ScheduleKind::blocks), plan.byBlocks.npv, 100 * plan.gapOf(ScheduleKind::blocks),
         "Each block in its own period"},
        {titleOf(ScheduleKind::pushbacks), plan.byPushbacks.npv,
         100 * plan.gapOf(ScheduleKind::pushbacks), pushbacksInWords(plan)}};
    return table;
}

ReportTable periodTable(const Deposit& deposit, const ProductionPlan& plan, ScheduleKind kind) {
    const std::vector<ReserveColumn> columns = rockColumns(deposit);
    ReportTable table{titleOf(kind), {{"Period"}}, {}, true};
    addHeadings(table, columns);
    for (const std::string& resource : plan.resources) {
        table.columns.push_back({"Use of " + resource, 0});
    }
    table.columns.insert(table.columns.end(), {moneyColumn("Cash"), moneyColumn("Discounted")});
    const std::vector<ReserveColumn> metals = quotedMetalColumns(deposit.valuation);
    addHeadings(table, metals);
    const auto addRow = [&](const std::string& name, const PeriodFigures& period) {
        auto& row = table.rows.emplace_back(1, name);
        addFigures(row, columns, period.rock);
        row.insert(row.end(), period.use.begin(), period.use.end());
        row.insert(row.end(), {period.cash, period.discounted});
        addFigures(row, metals, period.rock);
    };
    PeriodFigures total{.use = std::vector<double>(plan.resources.size())};
    for (const PeriodFigures& period : plan.of(kind).periods) {
        addRow(std::to_string(table.rows.size()), period);
        total.rock += period.rock;
        total.cash += period.cash;
        total.discounted += period.discounted;
        std::ranges::transform(total.use, period.use, total.use.begin(), std::plus<>());
    }
    addRow("Total", total);
    return table;
}

ReportTable periodBenchTable(const Deposit& deposit, const ProductionPlan& plan,
                             ScheduleKind kind) {
    const Grid& grid = deposit.model().grid;
    const std::vector<ReserveColumn> columns = rockColumns(deposit);
    ReportTable table{"Benches by period", {{"Period"}, {"Pushback"}, {"Bench"}}, {}, true};
    addHeadings(table, columns);
    Tally total;
    for (const auto& [place, rock] : rockByPeriodAndBench(deposit, plan, kind)) {
        table.rows.push_back(
            {std::to_string(place.period), nameOfPushback(plan, place.pushback),
             shortDecimal(grid.floorElevation(grid.nz - 1 - place.benchesDown), 3)});
        addFigures(table.rows.back(), columns, rock);
        total += rock;
    }
    table.rows.push_back({"Total", "", ""});
    addFigures(table.rows.back(), columns, total);
    return table;
}

Figure scheduleChart(const Deposit& deposit, const MineSchedule& schedule, std::size_t highlighted,
                     double width, double height) {
    const std::vector<BarPanel> panels = barPanelsOf(deposit);
    Figure figure{.title = "Tonnes, grade and cash by period", .height = height, .width = width};
    for (std::size_t index = 0; index < panels.size(); ++index) {
        addBarPanel(figure, spanOfPanel(index, panels.size(), width), panels[index],
                    schedule.periods, highlighted);
    }
    return figure;
}

std::optional<std::size_t> periodInChartAt(const Deposit& deposit, const MineSchedule& schedule,
                                           double width, double x) {
    const std::size_t panelCount = barPanelsOf(deposit).size();
    for (std::size_t index = 0; index < panelCount; ++index) {
        const Plot::Span across = spanOfPanel(index, panelCount, width);
        if (across.from <= x && x < across.to && !schedule.periods.empty()) {
            const double share = (x - across.from) / across.length();
            return static_cast<std::size_t>(share * static_cast<double>(schedule.periods.size()));
        }
    }
    return std::nullopt;
}

} // namespace pitwright
