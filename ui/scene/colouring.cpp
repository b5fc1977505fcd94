#include "ui/scene/colouring.h"

#include "core/economics/smelter_return.h"
#include "core/slopes/slope_rules.h"
#include "core/slopes/zone_map.h"
#include "core/support/text.h"
#include "ui/scene/light.h"
#include "ui/scene/row_filter.h"
#include "ui/widgets/number_text.h"

#include <algorithm>
#include <cmath>

namespace pitwright {

Colour categoryColour(std::size_t category) {
    constexpr std::array<Colour, 10> colours{{{86, 132, 184},
                                              {238, 148, 56},
                                              {214, 84, 88},
                                              {112, 182, 176},
                                              {98, 168, 84},
                                              {232, 202, 80},
                                              {170, 120, 170},
                                              {250, 160, 172},
                                              {158, 118, 92},
                                              {60, 84, 110}}};
    return shaded(colours[category % colours.size()], category / colours.size() % 2 == 0 ? 1 : 0.7);
}

std::string Measure::title() const {
    constexpr std::array titles{"Plain",  "Wall angle", "Slope zone",  "Shell",     "Pushback",
                                "Period", "Value",      "Destination", "Elevation", "NSR"};
    return kind == attribute ? column : titles[kind];
}

std::string angleRangeText(const Rosette& rosette) {
    const std::string flattest = shortDecimal(rosette.flattest().value, 2) + "°";
    const std::string steepest = shortDecimal(rosette.steepest().value, 2) + "°";
    return flattest == steepest ? flattest : flattest + " to " + steepest;
}

const Excavation::CellNumbering* numberingOf(const SharedExcavation& excavation,
                                             const Measure& measure) {
    if (!excavation) {
        return nullptr;
    }
    const auto found = std::ranges::find(excavation->numberings, measure.title(),
                                         &Excavation::CellNumbering::label);
    return found == excavation->numberings.end() ? nullptr : &*found;
}

ColouringKey ColouringKey::of(const SharedExcavation& shown, const Measure& measure,
                              std::optional<BlockFilter> filter,
                              std::span<const SharedExcavation> others) {
    ColouringKey key{shown->deposit, measure, std::move(filter)};
    if (measure.kind == Measure::wallAngle) {
        key.excavation = shown;
    } else if (measure.kind == Measure::zone && shown->scenario.slopes.varyByBlock()) {
        key.slopes = shown->scenario.slopes;
    } else if (measure.kind == Measure::zone) {
        key.measure = {};
    } else if (measure.isOfMining()) {
        const auto numbered = std::ranges::find_if(others, [&](const SharedExcavation& other) {
            return numberingOf(other, measure) != nullptr && other->deposit == shown->deposit;
        });
        if (numbered == others.end()) {
            key.measure = {};
        } else {
            key.excavation = *numbered;
        }
    }
    return key;
}

std::shared_ptr<const Colouring> ColouringKey::compute(Stages& /*stages*/,
                                                       const Progress& /*progress*/) const {
    return std::make_shared<const Colouring>(*this);
}

Colouring::Colouring(ColouringKey key) : key_(std::move(key)) {
    const Table& table = key_.deposit->model().table;
    const Measure& measure = key_.measure;
    if (measure.kind == Measure::plain) {
        return;
    }
    legend_.title = measure.title();
    if (measure.kind == Measure::wallAngle) {
        measureWalls();
    } else if (measure.kind == Measure::zone) {
        mapZones();
    } else if (measure.isOfMining()) {
        numberMining();
    } else if (measure.kind == Measure::destination) {
        nameCategories(key_.deposit->valuation.destinations());
    } else {
        if (measure.kind == Measure::attribute) {
            const Attribute& attribute = table.attributes[table.find(measure.column).value()];
            attribute_ = attribute.numbers;
            nameCategories(attribute.categories);
        }
        chooseRange();
    }
}

void Colouring::nameCategories(const std::vector<std::string>& names) {
    for (const std::string& name : names) {
        legend_.categories.push_back({name, categoryColour(legend_.categories.size())});
    }
}

void Colouring::measureWalls() {
    const BlockModel& model = key_.deposit->model();
    const Degrees flattest = key_.excavation->slope.value_or(Rosette()).flattest();
    angles_ = achievedAngles(model.grid, wallsOf(model, key_.excavation->pit), flattest);
    const double steepest = 5 * std::ceil(std::ranges::max(angles_) / 5);
    legend_ = {"Wall angle, °", {}, std::max(steepest - 20, 0.0), std::max(steepest, 20.0), true};
}

void Colouring::mapZones() {
    const Deposit& deposit = *key_.deposit;
    const Slopes& slopes = key_.slopes;
    zones_ = deposit.zoneMaps->mapOf(deposit.model(), deposit.ground.airRows, slopes);
    const std::vector<Rosette> rosettes = rosettesOf(slopes);
    for (ZoneMap::MixedCell mixed : zones_->mixedCells) {
        zoneOfMixedCell_[mixed.cell] = governingRosettes(mixed.shares, rosettes).front();
    }
    // In the order of the rosettes.
    std::vector<std::string> names;
    for (const SlopeZone& zone : slopes.zones) {
        names.push_back(zone.name + ", " + angleRangeText(zone.rosette));
    }
    nameCategories(names);
    legend_.categories.push_back(
        {"General, " + angleRangeText(slopes.rosette.value_or(Rosette())), plainWall});
    if (slopes.angleColumn) {
        legend_.categories.push_back({"By " + *slopes.angleColumn, categoryColour(names.size())});
    }
}

void Colouring::numberMining() {
    numbering_ = numberingOf(key_.excavation, key_.measure);
    const int first = numbering_->none + 1;
    auto count = static_cast<int>(key_.excavation->phases.size());
    if (key_.measure.kind == Measure::shell) {
        const auto& origin = std::get<Excavation::OfShells>(key_.excavation->origin);
        count = static_cast<int>(origin.study->shells().list.size());
    }
    constexpr int mostCategories = 12;
    if (count > mostCategories) {
        legend_.low = first;
        legend_.high = first + 4 * std::ceil((count - 1) / 4.0);
        return;
    }
    // In order along the ramp, so that early and late can be told at a glance.
    for (int index = 0; index < count; ++index) {
        legend_.categories.push_back(
            {std::to_string(first + index), rampColour((index + 0.5) / count)});
    }
}

void Colouring::chooseRange() {
    const BlockModel& model = key_.deposit->model();
    const RowFilter filter(*key_.deposit, key_.filter.value_or(BlockFilter{}));
    std::vector<double> sample;
    // An odd stride, so that it does not fall in step with the grid.
    const std::size_t stride = model.table.rowCount / 50'000 | 1;
    for (std::uint32_t row = 0; row < model.table.rowCount; row += std::uint32_t(stride)) {
        if (model.cellOf(row) != BlockModel::none && (!key_.filter || filter.passes(row))) {
            if (const double number = numberAt(model.cellOf(row), row); std::abs(number) < 1e18) {
                sample.push_back(number);
            }
        }
    }
    if (sample.empty()) {
        return;
    }
    std::ranges::sort(sample);
    const std::size_t tail = sample.size() / 25;
    const bool spread = sample[tail] < sample[sample.size() - 1 - tail];
    const double low = spread ? sample[tail] : sample.front();
    const double high = spread ? sample[sample.size() - 1 - tail] : sample.back();
    // Four equal steps, each a round number.
    const double wanted = (high > low ? high - low : 1) / 4;
    double step = roundStep(wanted);
    for (const double share : {0.8, 0.75, 0.6}) {
        const double finer = roundStep(wanted) * share;
        const bool isRound =
            std::abs(std::remainder(finer / std::pow(10, std::floor(std::log10(finer))), 0.5)) <
            1e-6;
        if (isRound && finer >= wanted * 0.9) {
            step = finer;
        }
    }
    legend_.low = std::floor(low / step) * step;
    legend_.high = legend_.low + 4 * step;
    legend_.clipsLow = sample.front() < legend_.low;
    legend_.clipsHigh = sample.back() > legend_.high;
}

double Colouring::numberAt(std::size_t cell, std::uint32_t row) const {
    const Deposit& deposit = *key_.deposit;
    const Grid& grid = deposit.model().grid;
    const bool isListed = row != BlockModel::none;
    switch (key_.measure.kind) {
    case Measure::wallAngle:
        return angles_[grid.columnOf(cell)];
    case Measure::zone: {
        const auto mixed = zoneOfMixedCell_.find(cell);
        const std::size_t rosette =
            mixed == zoneOfMixedCell_.end() ? zones_->rosetteOfCell[cell] : mixed->second;
        return double(std::min(rosette, legend_.categories.size() - 1));
    }
    case Measure::elevation:
        return grid.floorElevation(grid.indexOf(cell).z + 1);
    case Measure::value:
        return isListed ? deposit.valuation.valueOf(row, 1) : deposit.values.money()[cell];
    case Measure::nsr:
        return isListed ? smelterReturnOf(deposit.valuation.inputs(), row) : NAN;
    case Measure::destination:
        return isListed ? double(deposit.valuation.outcomeOf(row).destination) : 0;
    case Measure::attribute:
        return isListed ? (*attribute_)[row] : NAN;
    default: {
        const int number = numbering_->numberOf(cell);
        if (number == numbering_->none) {
            return NAN;
        }
        return legend_.categories.empty() ? number : number - numbering_->none - 1;
    }
    }
}

std::optional<Colour> Colouring::of(std::size_t cell, std::uint32_t row) const {
    if (key_.measure.kind == Measure::plain) {
        return plainWall;
    }
    const double number = numberAt(cell, row);
    if (std::isnan(number)) {
        return std::nullopt;
    }
    if (legend_.categories.empty()) {
        return rampColour((number - legend_.low) / (legend_.high - legend_.low));
    }
    return legend_.categories.at(static_cast<std::size_t>(number)).colour;
}

} // namespace pitwright
