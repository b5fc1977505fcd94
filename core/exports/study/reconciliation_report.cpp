#include "core/exports/study/reconciliation_report.h"

#include "core/exports/metal_text.h"
#include "core/exports/plot.h"
#include "core/support/text.h"

#include <algorithm>

namespace pitwright {
namespace {

std::string nameOfChange(const Reconciliation& change) {
    const ResourceClasses& classes = change.pit->deposit->valuation.economics().classes;
    return classes.earns(ResourceClass::inferred) ? "Change in inventory" : "Change in reserves";
}

std::string feedHeadingOf(const Valuation& valuation) {
    return valuation.inputs().hasTonnes ? "Feed, " + symbolOf(valuation.economics().ton)
                                        : "Volume of ore";
}

} // namespace

ReportTable reconciliationTable(const Reconciliation& change) {
    const Valuation& valuation = change.pit->deposit->valuation;
    const Economics& economics = valuation.economics();
    ReportTable table{
        nameOfChange(change), {{"Cause"}, {feedHeadingOf(valuation), 0}}, {}, true, {0}};
    for (const Product& product : economics.products) {
        table.columns.push_back({product.name + ", " + nameOfUnit(product.gradeUnit), 3});
        table.columns.push_back(
            {product.name + " contained, " + metalAsQuoted(1, product, economics.ton).unit, 0});
    }
    const auto addRow = [&](const std::string& name, const Reconciliation::Ore& ore,
                            bool hasGrade) {
        std::vector<ReportTable::Cell> row{name, ore.feed};
        for (std::size_t index = 0; index < ore.metal.size(); ++index) {
            const Product& product = economics.products[index];
            row.emplace_back();
            if (hasGrade && ore.feed != 0) {
                row.back() = ore.metal[index] / unitsInATon(product, economics.ton) / ore.feed;
            }
            row.emplace_back(metalAsQuoted(ore.metal[index], product, economics.ton).amount);
        }
        table.rows.push_back(std::move(row));
    };
    addRow("Earlier: " + change.earlierName, change.opening, true);
    for (const Reconciliation::Cause& cause : change.causes) {
        // Any other change is a net of rock that came and went, and has no grade.
        addRow(cause.name, cause.change, cause.key == "depletion");
    }
    addRow("Today", change.closing, true);
    return table;
}

Figure reconciliationChart(const Reconciliation& change, double width, double height) {
    const Valuation& valuation = change.pit->deposit->valuation;
    const Economics& economics = valuation.economics();
    std::string heading = feedHeadingOf(valuation);
    MetalAmount one;
    if (!economics.products.empty()) {
        one = metalAsQuoted(1, economics.products.front(), economics.ton);
        heading = economics.products.front().name + " contained, " + one.unit;
    }
    const auto amountOf = [&](const Reconciliation::Ore& ore) {
        return ore.metal.empty() ? ore.feed : ore.metal.front() * one.amount;
    };
    struct Bar {
        std::string name;
        Plot::Span span;
        Colour colour;
    };
    std::vector<Bar> bars{{"Earlier", {0, amountOf(change.opening)}, ink::accent}};
    for (const Reconciliation::Cause& cause : change.causes) {
        const double from = bars.back().span.to;
        const double amount = amountOf(cause.change);
        std::string name = cause.key;
        name.front() = static_cast<char>(name.front() - 'a' + 'A');
        bars.push_back({name, {from, from + amount}, amount < 0 ? ink::red : ink::green});
    }
    bars.push_back({"Today", {0, amountOf(change.closing)}, ink::accent});

    Figure figure{.title = nameOfChange(change) + ", by cause", .height = height, .width = width};
    const Plot::Span down{26, height - 24};
    const double greatest =
        std::ranges::max(bars, {}, [](const Bar& bar) { return bar.span.to; }).span.to;
    Plot plot(figure, {60, width - 10}, down, {-0.5, static_cast<double>(bars.size()) - 0.5},
              roundSpanUp({0, greatest}, down));
    plot.yAxis(heading, Plot::Ticks::amounts);
    for (double place = 0; const auto& [name, span, colour] : bars) {
        plot.fill({plot.box({place - 0.36, place + 0.36}, span)}, colour);
        const double end = name == "Today" ? 0.36 : 0.64;
        plot.stroke({plot.at(place - 0.36, span.to), plot.at(place + end, span.to)}, ink::dark, 1);
        figure.labels.push_back(
            {{plot.at(place, 0)[0], down.to + 13}, name, Figure::Label::middle});
        place += 1;
    }
    return figure;
}

} // namespace pitwright
