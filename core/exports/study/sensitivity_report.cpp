#include "core/exports/study/sensitivity_report.h"

#include "core/exports/currency.h"
#include "core/exports/rock_columns.h"
#include "core/exports/study/series_inks.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace pitwright {
namespace {

using SensitivityMeasure = SensitivitySettings::Measure;

double worthOfCase(const Sensitivity::Case& one, SensitivityMeasure measure) {
    return measure == SensitivityMeasure::npv ? one.npv : one.value;
}

std::string nameOfMeasure(const Sensitivity& study, SensitivityMeasure measure) {
    return measure == SensitivityMeasure::npv
               ? "NPV at " + shortDecimal(study.discountPercent, 4) + "%"
               : "Undiscounted value";
}

std::string stepInWords(double percent) {
    return (percent > 0 ? "+" : "") + shortDecimal(percent, 3) + "%";
}

Plot::Span spanOfWorth(const Sensitivity& study, SensitivityMeasure measure) {
    Plot::Span span{worthOfCase(study.base, measure), worthOfCase(study.base, measure)};
    for (const Sensitivity::Parameter& parameter : study.parameters) {
        for (const Sensitivity::Case& one : parameter.cases) {
            span = {std::min(span.from, worthOfCase(one, measure)),
                    std::max(span.to, worthOfCase(one, measure))};
        }
    }
    return span;
}

} // namespace

ReportTable sensitivityTable(const Sensitivity& study) {
    std::vector<ReserveColumn> columns = rockColumns(*study.pit->deposit);
    columns.resize(2);
    ReportTable table{"Sensitivity",
                      {{"Parameter"},
                       {"Step, %", 1},
                       moneyColumn("NPV"),
                       {"NPV change, %", 1},
                       moneyColumn("Value"),
                       {"Value change, %", 1}}};
    addHeadings(table, columns);
    const auto addRow = [&](const std::string& name, const Sensitivity::Case& one) {
        std::vector<ReportTable::Cell> row{name, one.stepPercent};
        for (const SensitivityMeasure measure :
             {SensitivityMeasure::npv, SensitivityMeasure::value}) {
            row.insert(row.end(), {worthOfCase(one, measure), {}});
            if (const double base = worthOfCase(study.base, measure); base != 0) {
                row.back() = 100 * (worthOfCase(one, measure) - base) / std::abs(base);
            }
        }
        addFigures(row, columns, one.rock);
        table.rows.push_back(std::move(row));
    };
    addRow("Base", study.base);
    table.subtotalRows = {0};
    for (const Sensitivity::Parameter& parameter : study.parameters) {
        for (const Sensitivity::Case& one : parameter.cases) {
            addRow(parameter.name, one);
        }
    }
    return table;
}

std::string methodOf(const Sensitivity& study) {
    return fmt::format(
        "{}. The NPV is at {}%, after finance, with the pushbacks mined one after another and no "
        "limit on benches or periods, so it differs from the schedule's.",
        study.isOfFixedPit
            ? "The " + lowerCase(study.pit->title) + " is kept, and each case chooses its own ore"
            : "Each case has its own ultimate pit",
        shortDecimal(study.discountPercent, 4));
}

Figure spiderChart(const Sensitivity& study, SensitivityMeasure measure, double width,
                   double height) {
    Figure figure{.title = "Spider chart", .height = height, .width = width};
    const std::vector<Sensitivity::Case>& steps = study.parameters.front().cases;
    const Plot::Span across{60, width - 150};
    const Plot::Span down{26, height - 44};
    Plot plot(figure, across, down,
              {std::min(steps.front().stepPercent, 0.0), std::max(steps.back().stepPercent, 0.0)},
              roundSpanUp(spanOfWorth(study, measure), down));
    plot.xAxis("Change in the parameter, %", Plot::Ticks::positions);
    plot.yAxis(nameOfMeasure(study, measure), Plot::Ticks::amounts);
    std::vector<std::pair<std::string, Colour>> keys;
    for (const Sensitivity::Parameter& parameter : study.parameters) {
        const Colour colour = seriesInk(keys.size());
        std::vector<Sensitivity::Case> cases = parameter.cases;
        cases.insert(std::ranges::lower_bound(cases, 0.0, {}, &Sensitivity::Case::stepPercent),
                     study.base);
        Figure::Path path;
        for (const Sensitivity::Case& one : cases) {
            plot.mark(path.emplace_back(plot.at(one.stepPercent, worthOfCase(one, measure))),
                      colour, 4);
        }
        plot.stroke(std::move(path), colour, 2);
        keys.emplace_back(parameter.name, colour);
    }
    addKeyList(figure, across.to + 16, keys);
    return figure;
}

Figure tornadoChart(const Sensitivity& study, SensitivityMeasure measure, double width,
                    double height) {
    Figure figure{.title = "Tornado chart", .height = height, .width = width};
    const double base = worthOfCase(study.base, measure);
    std::vector<Sensitivity::Parameter> parameters = study.parameters;
    std::ranges::stable_sort(parameters, {}, [&](const Sensitivity::Parameter& parameter) {
        const auto [low, high] = std::minmax({base, worthOfCase(parameter.cases.front(), measure),
                                              worthOfCase(parameter.cases.back(), measure)});
        return high - low;
    });
    const Plot::Span across{124, width - 26};
    const Plot::Span places{-0.5, static_cast<double>(parameters.size()) - 0.5};
    Plot plot(figure, across, {26, height - 44},
              roundSpanAcross(spanOfWorth(study, measure), across), places);
    plot.xAxis(nameOfMeasure(study, measure), Plot::Ticks::amounts);
    for (double place = 0; const Sensitivity::Parameter& parameter : parameters) {
        std::vector ends{std::pair{worthOfCase(parameter.cases.front(), measure), ink::ore},
                         std::pair{worthOfCase(parameter.cases.back(), measure), ink::accent}};
        // Where both lie on one side, the shorter must be drawn last.
        std::ranges::stable_sort(ends, std::greater(),
                                 [&](const auto& end) { return std::abs(end.first - base); });
        for (const auto& [worth, colour] : ends) {
            plot.fill({plot.box({base, worth}, {place - 0.32, place + 0.32})}, colour);
        }
        figure.labels.push_back(
            {{across.from - 8, plot.at(base, place)[1]}, parameter.name, Figure::Label::end});
        place += 1;
    }
    plot.stroke({plot.at(base, places.from), plot.at(base, places.to)}, ink::dark, 1.5);
    const std::vector<Sensitivity::Case>& steps = parameters.front().cases;
    plot.key(stepInWords(steps.back().stepPercent), ink::accent);
    if (steps.size() > 1) {
        plot.key(stepInWords(steps.front().stepPercent), ink::ore);
    }
    return figure;
}

} // namespace pitwright
