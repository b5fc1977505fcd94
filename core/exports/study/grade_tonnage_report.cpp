#include "core/exports/study/grade_tonnage_report.h"

#include "core/exports/metal_text.h"
#include "core/exports/study/series_inks.h"

#include <algorithm>

namespace pitwright {
namespace {

std::string gradeHeadingOf(const GradeTonnage& inventory) {
    return inventory.gradeName + (inventory.gradeUnit.empty() ? "" : ", " + inventory.gradeUnit);
}

std::string weightHeadingOf(const GradeTonnage& inventory) {
    return inventory.hasTonnes ? "Tonnes, " + symbolOf(inventory.ton) : "Volume";
}

struct CurveOfRock {
    std::string name;
    Colour colour;
    const std::vector<GradeTonnage::Line>* lines = nullptr;
};

std::vector<CurveOfRock> curvesOf(const GradeTonnage& inventory) {
    constexpr std::size_t mostGroups = 8;
    std::vector<CurveOfRock> curves;
    for (const GradeTonnage::Group& group : inventory.groups) {
        curves.push_back({group.name, {}, &group.lines});
    }
    std::ranges::stable_sort(curves, std::greater(), [](const CurveOfRock& curve) {
        return curve.lines->front().gradeTonnes;
    });
    curves.resize(std::min(curves.size(), mostGroups));
    for (std::size_t index = 0; index < curves.size(); ++index) {
        curves[index].colour = seriesInk(index);
    }
    curves.insert(curves.begin(), {"All", ink::dark, &inventory.all});
    return curves;
}

} // namespace

ReportTable gradeTonnageTable(const GradeTonnage& inventory) {
    const bool isGrouped = !inventory.groups.empty();
    // A grade in oz/t needs more than one in percent.
    const double least = std::abs(inventory.all.front().grade().value_or(0));
    const int decimals = least > 0 && least < 0.05 ? 5 : 3;
    ReportTable table{"Grade and tonnage", {{"Cut-off", decimals}}};
    if (isGrouped) {
        table.columns.push_back({"By " + inventory.groupColumn});
    }
    table.columns.insert(table.columns.end(),
                         {{weightHeadingOf(inventory) + ", in " + inventory.extent, 0},
                          {gradeHeadingOf(inventory), decimals}});
    std::optional<MetalAmount> metalInATon;
    if (const auto& product = inventory.product; product && inventory.hasTonnes) {
        metalInATon = metalAsQuoted(unitsInATon(*product, inventory.ton), *product, inventory.ton);
        table.columns.push_back({product->name + " contained, " + metalInATon->unit, 0});
    }
    const auto addRow = [&](double cutoff, const std::string& group,
                            const GradeTonnage::Line& line) {
        std::vector<ReportTable::Cell>& row = table.rows.emplace_back(1, cutoff);
        if (isGrouped) {
            row.emplace_back(group);
        }
        row.insert(row.end(), {line.tonnes, {}});
        if (const auto grade = line.grade()) {
            row.back() = *grade;
        }
        if (metalInATon) {
            row.emplace_back(line.gradeTonnes * metalInATon->amount);
        }
    };
    for (std::size_t index = 0; index < inventory.cutoffs.size(); ++index) {
        for (const GradeTonnage::Group& group : inventory.groups) {
            if (group.lines[index].tonnes > 0) {
                addRow(inventory.cutoffs[index], group.name, group.lines[index]);
            }
        }
        if (isGrouped) {
            table.subtotalRows.push_back(table.rows.size());
        }
        addRow(inventory.cutoffs[index], "All", inventory.all[index]);
    }
    return table;
}

Figure gradeTonnageChart(const GradeTonnage& inventory, double width, double height) {
    const std::vector<CurveOfRock> curves = curvesOf(inventory);
    const std::vector<double>& cutoffs = inventory.cutoffs;
    // At a cut-off of 0 the waste would dwarf all that matters.
    const std::size_t first = cutoffs.size() > 2 && cutoffs.front() == 0 ? 1 : 0;
    Figure figure{
        .title = "Grade-tonnage curve, in " + inventory.extent, .height = height, .width = width};
    const double half = (width - (curves.size() > 1 ? 150 : 0)) / 2;
    const Plot::Span down{26, height - 44};
    const auto addPanel = [&](double left, const std::string& title, const auto& numberOf) {
        Plot::Span heights;
        for (const CurveOfRock& curve : curves) {
            for (const GradeTonnage::Line& line : std::span(*curve.lines).subspan(first)) {
                const double number = numberOf(line).value_or(0);
                heights = {std::min(heights.from, number), std::max(heights.to, number)};
            }
        }
        const Plot::Span across{left + 60, left + half - 18};
        Plot plot(figure, across, down, roundSpanAcross({cutoffs.front(), cutoffs.back()}, across),
                  roundSpanUp(heights, down));
        plot.xAxis("Cut-off, " + gradeHeadingOf(inventory), Plot::Ticks::positions);
        plot.yAxis(title, Plot::Ticks::amounts);
        for (const CurveOfRock& curve : curves) {
            Figure::Path path;
            for (std::size_t index = first; index < cutoffs.size(); ++index) {
                if (const auto number = numberOf((*curve.lines)[index])) {
                    plot.mark(path.emplace_back(plot.at(cutoffs[index], *number)), curve.colour,
                              3.5);
                }
            }
            plot.stroke(std::move(path), curve.colour, 2);
        }
    };
    addPanel(0, weightHeadingOf(inventory),
             [](const GradeTonnage::Line& line) { return std::optional(line.tonnes); });
    addPanel(half, "Mean " + gradeHeadingOf(inventory),
             [](const GradeTonnage::Line& line) { return line.grade(); });
    if (curves.size() > 1) {
        std::vector<std::pair<std::string, Colour>> keys;
        std::ranges::transform(curves, std::back_inserter(keys), [](const CurveOfRock& curve) {
            return std::pair(curve.name, curve.colour);
        });
        addKeyList(figure, 2 * half, keys);
    }
    return figure;
}

} // namespace pitwright
