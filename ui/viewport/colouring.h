#pragma once

#include "core/project/pipeline.h"
#include "ui/viewport/mesh.h"

namespace pitwright {

Colour mix(Colour from, Colour to, double share);
Colour shaded(Colour colour, double light);

/// Viridis, whose steps look equal and survive colour blindness. `share` is from 0 to 1.
Colour rampColour(double share);
Colour categoryColour(std::size_t category);

/// Colours blocks by one attribute, or by elevation.
class Colouring {
public:
    static constexpr Colour absent{150, 150, 150};

    Colouring(std::shared_ptr<const Deposit> deposit, std::optional<std::size_t> attribute);

    Colour ofCell(std::size_t cell) const;

    std::string title() const;
    const std::vector<std::string>* categories() const; ///< Null unless the attribute is text.

    /// Round numbers that leave out the rarest extremes, which would flatten all the rest.
    double low() const { return low_; }
    double high() const { return high_; }
    bool clipsLow() const { return clipsLow_; }
    bool clipsHigh() const { return clipsHigh_; }

private:
    void chooseRange(const LargeArray<double>& numbers);

    std::shared_ptr<const Deposit> deposit_;
    const Attribute* attribute_ = nullptr;
    double low_ = 0;
    double high_ = 1;
    bool clipsLow_ = false;
    bool clipsHigh_ = false;
};

/// The attribute that best shows the ore: the first that looks like a grade, if any does.
std::optional<std::size_t> defaultColourAttribute(const BlockModel& model);

} // namespace pitwright
