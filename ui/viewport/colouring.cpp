#include "ui/viewport/colouring.h"

#include "ui/widgets/number_text.h"

#include <algorithm>
#include <cmath>

namespace pitwright {

Colour shaded(Colour colour, double light) {
    for (std::uint8_t& channel : colour) {
        channel = static_cast<std::uint8_t>(std::min(channel * light, 255.0));
    }
    return colour;
}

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

std::string Measure::title(const BlockModel& model) const {
    return kind == attribute
               ? model.table.attributes[column].name
               : std::array{"Plain", "Wall angle", "Value", "Destination", "Elevation"}[kind];
}

Colouring::Colouring(SharedExcavation excavation, Measure measure,
                     const std::function<bool(std::size_t)>& counts)
    : excavation_(std::move(excavation)), measure_(measure) {
    const BlockModel& model = excavation_->model();
    key_.title = measure.kind == Measure::plain ? "" : measure.title(model);
    if (measure.kind == Measure::destination) {
        key_.categories = excavation_->deposit->valuation.destinations();
    } else if (measure.kind == Measure::attribute) {
        key_.categories = model.table.attributes[measure.column].categories;
    } else if (measure.kind == Measure::wallAngle) {
        const Degrees flattest = excavation_->slope.value_or(Rosette()).flattest();
        angles_ = achievedAngles(model.grid, wallsOf(model, excavation_->pit), flattest);
        const double steepest = 5 * std::ceil(std::ranges::max(angles_) / 5);
        key_ = {"Wall angle, °", {}, std::max(steepest - 20, 0.0), std::max(steepest, 20.0), true};
        return;
    }
    std::vector<double> sample;
    // An odd stride, so that it does not fall in step with the grid.
    if (measure.kind != Measure::plain) {
        for (std::size_t cell = 0; cell < model.grid.cellCount();
             cell += model.grid.cellCount() / 50'000 | 1) {
            if ((!counts || counts(cell)) && std::abs(numberAt(cell)) < 1e18) {
                sample.push_back(numberAt(cell));
            }
        }
    }
    if (!sample.empty()) {
        chooseRange(std::move(sample));
    }
}

void Colouring::chooseRange(std::vector<double> sample) {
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
    key_.low = std::floor(low / step) * step;
    key_.high = key_.low + 4 * step;
    key_.clipsLow = sample.front() < key_.low;
    key_.clipsHigh = sample.back() > key_.high;
}

double Colouring::numberAt(std::size_t cell) const {
    const BlockModel& model = excavation_->model();
    const std::uint32_t row = model.rowAt(cell);
    switch (measure_.kind) {
    case Measure::wallAngle:
        return angles_[cell % model.grid.columnCount()];
    case Measure::elevation:
        return model.grid.floorElevation(model.grid.indexOf(cell).z + 1);
    case Measure::value:
        return excavation_->deposit->values.money()[cell];
    case Measure::destination:
        return row == BlockModel::none
                   ? 0
                   : double(excavation_->deposit->valuation.outcomeOf(row).destination);
    default:
        return row == BlockModel::none ? NAN
                                       : (*model.table.attributes[measure_.column].numbers)[row];
    }
}

Colour Colouring::ofCell(std::size_t cell) const {
    if (measure_.kind == Measure::plain) {
        return {232, 220, 200};
    }
    const double number = cell < excavation_->model().grid.cellCount() ? numberAt(cell) : NAN;
    if (std::isnan(number)) {
        return absent;
    }
    return key_.categories.empty() ? rampColour((number - key_.low) / (key_.high - key_.low))
                                   : categoryColour(static_cast<std::size_t>(number));
}

} // namespace pitwright
