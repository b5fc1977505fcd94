#pragma once

#include "core/io/drawings/layered_drawing.h"

namespace pitwright {

/// The areas that a drawing bounds, in plan.
struct Boundaries {
    std::vector<RingedArea> filled; ///< Whose holes the drawing gives.
    std::vector<Polygon> rings;     ///< Closed lines, each once, that do not say which are holes.
    std::vector<Doubt> doubts;
    FileAccount account;
};

/// From the `layers` that are named, or with none from those that are shown. Lines and arcs that
/// meet end to end are joined. Throws Error if there is no area, or any line is left open: that may
/// be a boundary which was meant to count.
Boundaries boundariesOf(LayeredDrawing drawing, const std::vector<std::string>& layers,
                        const std::filesystem::path& file);

} // namespace pitwright
