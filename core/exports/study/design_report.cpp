#include "core/exports/study/design_report.h"

#include "core/exports/pit_figures.h"
#include "core/exports/plot.h"
#include "core/project/study/fixed_phases.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

/// With a first column that names the phase, if there are several.
class PhasedTable {
public:
    PhasedTable(const Excavation& design, ReportTable start)
        : table(std::move(start)), names_(design.fixed->names) {
        if (names_.size() > 1) {
            table.columns.insert(table.columns.begin(), {"Phase"});
        }
    }

    void add(std::size_t phase, std::vector<ReportTable::Cell> row) {
        if (names_.size() > 1) {
            row.insert(row.begin(), names_[phase]);
        }
        table.rows.push_back(std::move(row));
    }

    ReportTable table;

private:
    const std::vector<std::string>& names_;
};

std::string placeText(const Point& place) {
    return fmt::format("{:.0f}, {:.0f}, {:.0f}", place.x, place.y, place.z);
}

std::string labelOf(const DesignCheck& check, const BlockModel& model) {
    const std::string length = ", " + lengthUnitOf(model);
    return check.label +
           std::array<std::string, 5>{length, length + "²", ", degrees", ", %", ""}.at(
               check.measure);
}

Figure::Path pathOf(const Plot& plot, const std::vector<Point>& points) {
    Figure::Path path;
    for (const Point& point : points) {
        path.push_back(plot.at(point.x, point.y));
    }
    return path;
}

void drawRamps(const PitDesign& design, double unitsInAPixel, double width, Plot& plot) {
    for (const PitLine& line : design.lines) {
        if (line.kind == PitLine::Kind::rampCentre) {
            plot.stroke(pathOf(plot, line.path()), mix(ink::ore, ink::white, 0.45),
                        0.8 * width / unitsInAPixel);
        }
    }
    for (const PitLine& line : design.lines) {
        if (line.kind == PitLine::Kind::rampEdge) {
            plot.stroke(pathOf(plot, line.path()), ink::ore, 1.2);
        }
    }
    for (const Ramp& ramp : design.ramps) {
        if (ramp.exitAzimuth) {
            plot.mark(plot.at(ramp.top.x, ramp.top.y), ink::green);
        }
    }
    if (!design.ramps.empty()) {
        plot.key("Exit", ink::green);
        plot.key("Ramp", ink::ore);
    }
}

} // namespace

ReportTable designCheckTable(const Excavation& design) {
    PhasedTable checks(design,
                       {"Checks of the design",
                        {{"Check"}, {"Result"}, {"Bound"}, {"Asked", 2}, {"Worst", 2}, {"At"}}});
    const std::vector<PitDesign>& designs = drawnDesignsOf(design)->designs;
    for (std::size_t phase = 0; phase < designs.size(); ++phase) {
        for (const DesignCheck& check : designs[phase].checks) {
            checks.add(phase, {labelOf(check, design.model()), check.holds ? "Holds" : "FAILS",
                               check.bound == DesignCheck::Bound::atMost ? "at most" : "at least",
                               check.asked,
                               check.worst ? ReportTable::Cell(*check.worst) : ReportTable::Cell(),
                               check.where ? placeText(*check.where) : ""});
        }
        if (const std::optional<SteepestWall>& wall = designs[phase].steepestWall) {
            checks.add(phase,
                       {"Overall angle, degrees", wall->holds() ? "Holds" : "Steeper", "about",
                        wall->asked.value, wall->angle.value, placeText(wall->crest)});
        }
    }
    return std::move(checks.table);
}

ReportTable rampTable(const Excavation& design) {
    const std::string unit = ", " + lengthUnitOf(design.model());
    PhasedTable ramps(design, {"Ramps",
                               {{"Ramp"},
                                {"From" + unit, 0},
                                {"To" + unit, 0},
                                {"Length" + unit, 0},
                                {"Climbs"},
                                {"Switchbacks"},
                                {"Ends"}}});
    const std::vector<PitDesign>& designs = drawnDesignsOf(design)->designs;
    for (std::size_t phase = 0; phase < designs.size(); ++phase) {
        for (std::size_t number = 1; const Ramp& ramp : designs[phase].ramps) {
            std::vector<std::string> turns;
            std::ranges::transform(ramp.switchbacks, std::back_inserter(turns),
                                   [](double elevation) { return shortDecimal(elevation, 1); });
            const std::string end =
                ramp.exitAzimuth
                    ? fmt::format("On the ground at azimuth {:.0f}", ramp.exitAzimuth->value)
                    : "On another ramp";
            ramps.add(phase, {std::to_string(number++), ramp.foot.z, ramp.top.z, ramp.length,
                              ramp.isClockwise ? "Clockwise" : "Anticlockwise",
                              turns.empty() ? "None" : "At " + joined(turns, ", "),
                              fmt::format("{}: {:.0f}, {:.0f}", end, ramp.top.x, ramp.top.y)});
        }
    }
    return std::move(ramps.table);
}

Figure designPlan(const Excavation& design, std::size_t phase, double width, double height) {
    const std::vector<PitDesign>& designs = drawnDesignsOf(design)->designs;
    // All phases are at the last one's scale.
    const std::vector<Point>& points = designs.back().surface.points;
    const auto [west, east] = std::ranges::minmax(points, {}, &Point::x);
    const auto [south, north] = std::ranges::minmax(points, {}, &Point::y);
    const Plot::Span across{80, width - 20};
    const Plot::Span down{36, height - 44};
    const double unitsInAPixel =
        1.05 * std::max((east.x - west.x) / across.length(), (north.y - south.y) / down.length());
    const auto spanRound = [&](double middle, Plot::Span pixels) {
        return Plot::Span{middle - unitsInAPixel * pixels.length() / 2,
                          middle + unitsInAPixel * pixels.length() / 2};
    };
    Figure figure{designs.size() == 1 ? "Design"
                                      : "Design of " + lowerCase(design.fixed->names[phase]),
                  height, width};
    Plot plot(figure, across, down, spanRound((west.x + east.x) / 2, across),
              spanRound((south.y + north.y) / 2, down));
    plot.xAxis("Easting, " + lengthUnitOf(design.model()), Plot::Ticks::positions);
    plot.yAxis("Northing, " + lengthUnitOf(design.model()), Plot::Ticks::positions);

    const PitDesign& drawn = designs[phase];
    const Colour toe = mix(ink::accent, ink::white, 0.45);
    for (const PitLine& line : drawn.lines) {
        if (line.kind == PitLine::Kind::rim) {
            plot.stroke(pathOf(plot, line.path()), ink::dark, 1.5);
        } else if (line.bench) {
            plot.stroke(pathOf(plot, line.path()),
                        line.kind == PitLine::Kind::toe ? toe : ink::dark, 0.6);
        }
    }
    drawRamps(drawn, unitsInAPixel, drawn.narrowestRoad, plot);
    plot.key("Toe", toe);
    plot.key("Crest", ink::dark);
    for (const DesignCheck& check : drawn.checks) {
        if (!check.holds && check.where) {
            const Figure::Position at = plot.at(check.where->x, check.where->y);
            plot.mark(at, ink::red, 8);
            figure.labels.push_back({{at[0] + 12, at[1]}, "Fails: " + lowerCase(check.label)});
        }
    }
    return figure;
}

} // namespace pitwright
