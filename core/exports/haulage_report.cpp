#include "core/exports/haulage_report.h"

#include "core/exports/currency.h"
#include "core/exports/plot.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>

namespace pitwright {
namespace {

ReportTable::Cell ratioCell(double part, double whole) {
    return whole > 0 ? ReportTable::Cell(part / whole) : ReportTable::Cell();
}

Colour dumpInk(std::size_t dump) {
    constexpr std::array<Colour, 6> inks{
        {ink::accent, ink::ore, ink::green, {150, 70, 200}, {204, 62, 62}, {30, 160, 170}}};
    return inks[dump % inks.size()];
}

/// With one scale both ways, and room for every point.
Plot mapAround(Figure& figure, const std::vector<Point>& points) {
    const Plot::Span across{70, std::max(figure.width - 16, 80.0)};
    const Plot::Span down{28, std::max(figure.height - 42, 40.0)};
    const auto [west, east] = std::ranges::minmax(points, {}, &Point::x);
    const auto [south, north] = std::ranges::minmax(points, {}, &Point::y);
    const double perPixel = 1.3 * std::max({(east.x - west.x) / across.length(),
                                            (north.y - south.y) / down.length(), 1e-3});
    const auto around = [&](double low, double high, double pixels) {
        return Plot::Span{(low + high - perPixel * pixels) / 2,
                          (low + high + perPixel * pixels) / 2};
    };
    return {figure, across, down, around(west.x, east.x, across.length()),
            around(south.y, north.y, down.length())};
}

} // namespace

std::string shortfallOf(const HaulPlan& plan) {
    const int decimals = plan.shortfall < 10 ? 2 : 0;
    return fmt::format("the dumps are {} short: they hold {}, and the pit has {} of waste",
                       grouped(plan.shortfall, decimals),
                       grouped(plan.tonnes - plan.shortfall, decimals),
                       grouped(plan.tonnes, decimals));
}

std::vector<std::string> warningsAboutHauls(const Deposit& deposit, const HaulPlan& plan) {
    std::vector<std::string> warnings;
    if (!deposit.valuation.inputs().hasTonnes) {
        warnings.emplace_back("The model has no tonnes or density, so waste, capacities and "
                              "haulage costs are by volume.");
    }
    const auto [low, high] = deposit.model().grid.extent();
    const double size = std::hypot(high.x - low.x, high.y - low.y);
    for (const Dump& dump : plan.dumps) {
        if (const double away = std::hypot(dump.place.x - low.x, dump.place.y - low.y);
            away > 20 * size) {
            warnings.push_back(
                fmt::format("The dump {} is {} from the model. Are they in one coordinate system?",
                            inQuotes(dump.name), grouped(away)));
        }
    }
    return warnings;
}

ReportTable dumpTable(const HaulPlan& plan) {
    ReportTable table{
        "Dumps",
        {{"Dump"}, {"Waste", 0}, {"Full, %", 1}, moneyColumn("Cost"), moneyColumn("Unit cost", 3)},
        {},
        true};
    double room = 0;
    for (const Dump& dump : plan.dumps) {
        const Haul total = plan.totalTo(table.rows.size());
        table.rows.push_back({dump.name, total.tonnes, ratioCell(100 * total.tonnes, dump.capacity),
                              total.cost, ratioCell(total.cost, total.tonnes)});
        room += dump.capacity;
    }
    table.rows.push_back({"Total", plan.tonnes, ratioCell(100 * plan.tonnes, room), plan.cost,
                          ratioCell(plan.cost, plan.tonnes)});
    return table;
}

ReportTable haulTable(const HaulPlan& plan) {
    ReportTable table{
        "Waste haulage",
        {{"Bench"}, {"Dump"}, {"Waste", 0}, {"Distance", 0}, {"Lift", 0}, moneyColumn("Cost")}};
    for (const Haul& haul : plan.hauls) {
        table.rows.push_back({shortDecimal(plan.benches[haul.bench].centre.z, 3),
                              plan.dumps[haul.dump].name, haul.tonnes, haul.distance, haul.lift,
                              haul.cost});
    }
    return table;
}

Figure haulMap(const Outlines& outlines, const HaulPlan& plan, double width, double height) {
    std::vector<Point> points;
    std::ranges::transform(plan.dumps, std::back_inserter(points), &Dump::place);
    for (const Ring& ring : outlines.rim) {
        points.insert(points.end(), ring.begin(), ring.end());
    }
    Figure figure{.title = "Waste flows in plan", .height = height, .width = width};
    Plot plot = mapAround(figure, points);
    plot.xAxis("Easting", Plot::Ticks::positions);
    plot.yAxis("Northing", Plot::Ticks::positions);
    for (const BenchOutline& bench : outlines.benches) {
        figure.shapes.push_back({plot.pathsOf(bench.rings), std::nullopt, ink::waste, 0.6});
    }
    figure.shapes.push_back({plot.pathsOf(outlines.rim), std::nullopt, ink::dark, 1.6});
    for (const Haul& haul : plan.hauls) {
        const Point& from = plan.benches[haul.bench].centre;
        const Point& to = plan.dumps[haul.dump].place;
        plot.stroke({plot.at(from.x, from.y), plot.at(to.x, to.y)}, dumpInk(haul.dump),
                    0.6 + 50 * std::min(haul.tonnes / plan.tonnes, 0.2));
    }
    for (std::size_t dump = 0; dump < plan.dumps.size(); ++dump) {
        const Figure::Position at = plot.at(plan.dumps[dump].place.x, plan.dumps[dump].place.y);
        plot.mark(at, dumpInk(dump), 11);
        figure.labels.push_back({{at[0], at[1] + (at[1] < height / 2 ? -20 : 20)},
                                 plan.dumps[dump].name,
                                 Figure::Label::middle});
    }
    return figure;
}

} // namespace pitwright
