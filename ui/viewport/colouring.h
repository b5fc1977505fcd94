#pragma once

#include "core/project/excavation.h"
#include "ui/viewport/mesh.h"

namespace pitwright {

Colour shaded(Colour colour, double light);

Colour categoryColour(std::size_t category);

/// What colours stand for.
struct Measure {
    enum Kind { plain, wallAngle, value, destination, elevation, attribute };

    Kind kind = plain;
    std::size_t column = 0;

    std::string title(const BlockModel& model) const;
    bool operator==(const Measure&) const = default;
};

/// What a legend shows: categories, or else a range. With no title there is nothing to show.
struct ColourKey {
    std::string title;
    std::vector<std::string> categories;
    double low = 0;
    double high = 1;
    bool clipsLow = false;
    bool clipsHigh = false;

    bool operator==(const ColourKey&) const = default;
};

class Colouring {
public:
    static constexpr Colour absent{150, 150, 150};

    /// The range is of round numbers, over the cells that `counts`, less the rarest extremes, which
    /// would flatten all the rest.
    Colouring(SharedExcavation excavation, Measure measure,
              const std::function<bool(std::size_t cell)>& counts = {});

    Colour ofCell(std::size_t cell) const;
    const ColourKey& key() const { return key_; }

private:
    double numberAt(std::size_t cell) const;
    void chooseRange(std::vector<double> sample);

    SharedExcavation excavation_;
    Measure measure_;
    std::vector<float> angles_;
    ColourKey key_;
};

} // namespace pitwright
