#include "ui/viewport/colouring.h"

#include "core/support/text.h"
#include "ui/number_text.h"

#include <algorithm>
#include <cmath>

namespace pitwright {

Colour mix(Colour from, Colour to, double share) {
    Colour mixed;
    for (std::size_t channel = 0; channel < mixed.size(); ++channel) {
        mixed[channel] =
            static_cast<std::uint8_t>(from[channel] + (to[channel] - from[channel]) * share);
    }
    return mixed;
}

Colour shaded(Colour colour, double light) {
    for (std::uint8_t& channel : colour) {
        channel = static_cast<std::uint8_t>(std::min(channel * light, 255.0));
    }
    return colour;
}

Colour rampColour(double share) {
    // The darkest eighth is left out: shading cannot be seen on it.
    constexpr std::array<Colour, 8> stops{{{71, 45, 123},
                                           {59, 82, 139},
                                           {44, 114, 142},
                                           {33, 145, 140},
                                           {40, 174, 128},
                                           {94, 201, 98},
                                           {173, 220, 48},
                                           {253, 231, 37}}};
    const double position = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    return mix(stops[below], stops[below + 1], position - static_cast<double>(below));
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

Colouring::Colouring(std::shared_ptr<const Deposit> deposit, std::optional<std::size_t> attribute)
    : deposit_(std::move(deposit)) {
    const BlockModel& model = deposit_->model;
    if (!attribute) {
        low_ = model.grid.floorElevation(0);
        high_ = model.grid.floorElevation(model.grid.nz);
        return;
    }
    attribute_ = &model.table.attributes.at(*attribute);
    if (!attribute_->isText) {
        chooseRange(*attribute_->numbers);
    }
}

void Colouring::chooseRange(const LargeArray<double>& numbers) {
    std::vector<double> sample;
    // An odd stride, so that it does not fall in step with the grid.
    for (std::size_t row = 0; row < numbers.size(); row += numbers.size() / 50'000 | 1) {
        if (std::abs(numbers[row]) < 1e18) {
            sample.push_back(numbers[row]);
        }
    }
    if (sample.empty()) {
        return;
    }
    std::ranges::sort(sample);
    const std::size_t tail = sample.size() / 50;
    const bool spread = sample[tail] < sample[sample.size() - 1 - tail];
    const double low = spread ? sample[tail] : sample.front();
    const double high = spread ? sample[sample.size() - 1 - tail] : sample.back();
    const double step = roundStep((high > low ? high - low : 1) / 8);
    low_ = std::floor(low / step) * step;
    high_ = std::max(std::ceil(high / step) * step, low_ + step);
    clipsLow_ = sample.front() < low_;
    clipsHigh_ = sample.back() > high_;
}

Colour Colouring::ofCell(std::size_t cell) const {
    const BlockModel& model = deposit_->model;
    if (cell >= model.grid.cellCount()) {
        return absent;
    }
    double number = NAN;
    if (attribute_ == nullptr) {
        number = model.grid.floorElevation(static_cast<int>(cell / model.grid.columnCount()) + 1);
    } else if (model.isListed(cell)) {
        number = (*attribute_->numbers)[model.rowAt(cell)];
    }
    if (std::isnan(number)) {
        return absent;
    }
    return categories() != nullptr ? categoryColour(static_cast<std::size_t>(number))
                                   : rampColour((number - low_) / (high_ - low_));
}

std::string Colouring::title() const {
    return attribute_ != nullptr ? attribute_->name : "Elevation";
}

const std::vector<std::string>* Colouring::categories() const {
    return attribute_ != nullptr && attribute_->isText ? &attribute_->categories : nullptr;
}

std::optional<std::size_t> defaultColourAttribute(const BlockModel& model) {
    const auto& attributes = model.table.attributes;
    for (std::size_t column = 0; column < attributes.size(); ++column) {
        const std::string name = lowerCase(attributes[column].name);
        for (const char* start : {"au", "cu", "fe", "ag", "zn", "ni", "grade", "ley", "teor"}) {
            if (name.starts_with(start) && !attributes[column].isText) {
                return column;
            }
        }
    }
    return std::nullopt;
}

} // namespace pitwright
