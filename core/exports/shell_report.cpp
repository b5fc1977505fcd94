#include "core/exports/shell_report.h"

#include "core/exports/currency.h"
#include "core/exports/rock_columns.h"
#include "core/support/text.h"

#include <cmath>

namespace pitwright {
namespace {

using Cell = ReportTable::Cell;

constexpr double chartMargin = 58;

int decimalsOfFactors(const Shells& shells) {
    std::size_t longest = 4;
    for (const Shell& shell : shells.list) {
        longest = std::max(longest, shortDecimal(1 + std::fmod(shell.factor, 1), 6).size());
    }
    return static_cast<int>(longest) - 2;
}

std::string marksOf(const ShellStudy& study, std::size_t shell) {
    const PitByPit& chart = study.charted();
    std::vector<std::string> most;
    for (const auto& [at, name] : {std::pair{chart.mostCash, "cash"},
                                   {chart.mostBest, "best"},
                                   {chart.mostChosen, "chosen"},
                                   {chart.mostWorst, "worst"}}) {
        if (at == shell) {
            most.emplace_back(name);
        }
    }
    std::vector<std::string> marks;
    if (study.shells().list[shell].part > 0) {
        marks.emplace_back("Cut short of its factor");
    }
    if (!most.empty()) {
        marks.push_back("Greatest " + joined(most, ", "));
    }
    if (std::ranges::binary_search(chart.pushbacks, shell)) {
        marks.push_back(shell == study.finalPit()
                            ? "Final pit"
                            : "Pushback " + std::to_string(study.pushbackOf(shell)));
    }
    return joined(marks, ". ");
}

} // namespace

ReportTable pitByPitTable(const Deposit& deposit, const ShellStudy& study) {
    const std::vector<ReserveColumn> columns = rockColumns(deposit);
    ReportTable table{"Pit by pit", {{"Shell", 0}, {"Factor", decimalsOfFactors(study.shells())}}};
    addHeadings(table, columns);
    const std::string net = study.afterFinance ? " after finance" : "";
    table.columns.insert(table.columns.end(), {moneyColumn("Cash"),
                                               moneyColumn("Best case" + net),
                                               moneyColumn("Chosen" + net),
                                               moneyColumn("Worst case" + net),
                                               {"Periods", 1},
                                               {"Notes"}});
    for (const Shell& shell : study.shells().list) {
        const std::size_t index = table.rows.size();
        const PitByPit::Cases& cases = study.charted().cases[index];
        std::vector<Cell> row{static_cast<double>(index + 1), shell.factor};
        addFigures(row, columns, shell.total);
        row.insert(row.end(), {shell.value, cases.best.npv, cases.chosen.npv, cases.worst.npv,
                               cases.chosen.life, marksOf(study, index)});
        table.rows.push_back(std::move(row));
    }
    return table;
}

ReportTable pushbackTable(const Deposit& deposit, const ShellStudy& study) {
    const std::vector<ReserveColumn> columns = rockColumns(deposit);
    const std::vector<Shell>& shells = study.shells().list;
    ReportTable table{
        "Pushbacks",
        {{"Pushback", 0}, {"To shell", 0}, {"Factor", decimalsOfFactors(study.shells())}}};
    addHeadings(table, columns);
    table.columns.push_back(moneyColumn("Cash"));
    for (std::size_t first = 0; const std::size_t last : study.pitByPit.pushbacks) {
        Tally rock;
        for (const Shell& shell : std::span(shells).subspan(first, last + 1 - first)) {
            std::ranges::for_each(shell.added, [&](const Tally& bench) { rock += bench; });
        }
        std::vector<Cell> row{static_cast<double>(table.rows.size() + 1),
                              static_cast<double>(last + 1), shells[last].factor};
        addFigures(row, columns, rock);
        row.emplace_back(shells[last].value - (first == 0 ? 0 : shells[first - 1].value));
        table.rows.push_back(std::move(row));
        first = last + 1;
    }
    return table;
}

std::string choiceOfPushbacksInWords(const ShellStudy& study) {
    if (!study.settings.choosesPushbacks() || study.pitByPit.pushbacks.size() < 2) {
        return "";
    }
    const std::optional<Degrees>& advance = study.solved->advance;
    return "The best NPV of the plans tried, not proven optimal. They " +
           (advance ? "advance towards azimuth " + shortDecimal(advance->value, 2)
                    : "grow round the richest column");
}

ReportTable narrowPlaceTable(const Deposit& deposit, const ShellStudy& study) {
    ReportTable table{"Too narrow to mine",
                      {{"Pushback", 0},
                       {"Bench", 1},
                       {"Cells", 0},
                       {"Such as easting", 0},
                       {"Northing", 0},
                       {"Where"}}};
    for (const NarrowPlace& place : study.narrow.places) {
        table.rows.push_back({static_cast<double>(place.pushback + 1),
                              deposit.model().grid.floorElevation(place.bench),
                              static_cast<double>(place.cells), place.example.x, place.example.y,
                              place.isBottom ? "Pit bottom" : "Beside the pushback before"});
    }
    return table;
}

Figure pitByPitChart(const Deposit& deposit, const ShellStudy& study, std::size_t highlighted,
                     double width, double height) {
    const std::vector<Shell>& shells = study.shells().list;
    const PitByPit& chart = study.charted();
    Plot::Span money;
    for (std::size_t index = 0; index < shells.size(); ++index) {
        const auto [low, high] =
            std::minmax({shells[index].value, chart.cases[index].best.npv,
                         chart.cases[index].worst.npv, chart.cases[index].chosen.npv});
        money = {std::min(money.from, low), std::max(money.to, high)};
    }
    Figure figure{.title = "Pit-by-pit chart", .height = height, .width = width};
    const Plot::Span across{chartMargin, width - chartMargin};
    const Plot::Span down{26, height - 22};
    const Plot::Span places{-0.5, static_cast<double>(shells.size()) - 0.5};
    money = roundSpanUp(money, down);
    Plot values(figure, across, down, places, money);
    Plot rock(figure, across, down, places,
              roundSpanUp({0, 1.2 * shells.back().total.tonnes()}, down));
    const auto barAt = [](std::size_t shell, double half) {
        return Plot::Span{double(shell) - half, double(shell) + half};
    };
    if (highlighted != nothingHighlighted) {
        values.fill({values.box(barAt(highlighted, 0.5), money)},
                    mix(ink::accent, ink::white, 0.6));
    }
    values.yAxis(study.afterFinance ? "NPV after finance" : "Value", Plot::Ticks::amounts);
    rock.rightAxis(deposit.valuation.inputs().hasTonnes ? "Tonnes" : "Volume");
    const auto stride =
        static_cast<std::size_t>(std::ceil(46 * places.length() / std::max(across.length(), 1.0)));
    for (std::size_t index = 0; index < shells.size(); ++index) {
        const Tally& total = shells[index].total;
        const double pale = std::ranges::binary_search(chart.pushbacks, index) ? 0 : 0.45;
        rock.fill({rock.box(barAt(index, 0.36), {0, total.oreTonnes})},
                  mix(ink::ore, ink::white, pale));
        rock.fill({rock.box(barAt(index, 0.36), {total.oreTonnes, total.tonnes()})},
                  pale == 0 ? mix(ink::waste, ink::dark, 0.4) : mix(ink::waste, ink::white, pale));
        if (index % (stride > 2 ? (stride + 4) / 5 * 5 : stride) == 0) {
            figure.labels.push_back({{rock.at(double(index), 0)[0], down.to + 12},
                                     shortDecimal(shells[index].factor, 4),
                                     Figure::Label::middle});
        }
    }
    figure.labels.push_back({{width - 4, down.to + 12}, "Factor", Figure::Label::end});
    const auto addLine = [&](const char* name, Colour colour, std::size_t greatest, auto valueOf) {
        Figure::Path path;
        for (std::size_t index = 0; index < shells.size(); ++index) {
            path.push_back(values.at(double(index), valueOf(index)));
        }
        values.stroke(path, colour, 2);
        values.mark(path[greatest], colour);
        values.key(name, colour);
    };
    values.key("Waste", mix(ink::waste, ink::white, 0.3));
    values.key("Ore", mix(ink::ore, ink::white, 0.3));
    addLine("Worst", ink::red, chart.mostWorst,
            [&](std::size_t shell) { return chart.cases[shell].worst.npv; });
    if (study.settings.hasPushbacks()) {
        addLine("Chosen", ink::green, chart.mostChosen,
                [&](std::size_t shell) { return chart.cases[shell].chosen.npv; });
    }
    addLine("Best", ink::accent, chart.mostBest,
            [&](std::size_t shell) { return chart.cases[shell].best.npv; });
    addLine("Cash", ink::dark, chart.mostCash,
            [&](std::size_t shell) { return shells[shell].value; });
    return figure;
}

std::size_t shellOnChartAt(const ShellStudy& study, double across, double width) {
    const auto count = static_cast<double>(study.shells().list.size());
    return static_cast<std::size_t>(std::clamp(
        (across - chartMargin) / std::max(width - 2 * chartMargin, 1.0) * count, 0.0, count - 1));
}

} // namespace pitwright
