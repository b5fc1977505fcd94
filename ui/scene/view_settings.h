#pragma once

#include "core/model/grid.h"

#include <cmath>
#include <optional>
#include <set>
#include <string>

namespace pitwright {

/// What colours stand for.
struct Measure {
    /// Saved by the names in saved_view.cpp, which are in this order.
    enum Kind {
        plain,
        wallAngle,
        zone,
        shell,
        pushback,
        period,
        value,
        destination,
        elevation,
        nsr,
        attribute,
    };

    Kind kind = plain;
    std::string column; ///< Of an attribute.

    std::string title() const;
    /// True for one that numbers mined rock, and says nothing of the rest.
    bool isOfMining() const { return kind == shell || kind == pushback || kind == period; }
    bool operator==(const Measure&) const = default;
};

/// Which blocks are drawn in colour.
struct BlockFilter {
    std::string column; ///< If empty, ore passes.
    double least = -HUGE_VAL;
    double greatest = HUGE_VAL;
    std::set<std::string> hiddenCategories;

    bool operator==(const BlockFilter&) const = default;
};

enum class RockStyle {
    hidden,
    body,   ///< One smooth, see-through skin.
    blocks, ///< Each block and sub-block.
};

/// The layers and their colours. Each step of the work has its own.
struct Look {
    bool showsGround = true;
    int groundOpacity = 100;
    bool showsPit = true;
    bool showsBenchLines = true;
    bool showsGrid = true;
    bool showsNarrow = false; ///< Of a shell study, in place of the blocks.
    RockStyle rock = RockStyle::body;
    Measure wallColours;
    Measure blockColours{Measure::value};

    bool operator==(const Look&) const = default;
};

/// An upright plane through the model, or one bench in plan.
struct SectionPlace {
    bool isPlan = false;
    Degrees azimuth{90};          ///< From the section's left to its right.
    std::optional<Point> through; ///< In the world. Until it is set, the pit's bottom.

    /// Level unit vectors: to the right, and the way that one looks at it.
    Point along() const { return {std::sin(azimuth.radians()), std::cos(azimuth.radians())}; }
    Point ahead() const { return {-along().y, along().x}; }
    bool operator==(const SectionPlace&) const = default;
};

struct ViewSettings {
    Look look;
    BlockFilter filter;
    double exaggeration = 1;
    SectionPlace section;
    bool isCutOpen = false; ///< All that is in front of the section is taken away.

    bool operator==(const ViewSettings&) const = default;
};

} // namespace pitwright
