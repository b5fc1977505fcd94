#pragma once

#include "core/economics/block_values.h"
#include "core/model/column_cover.h"
#include "core/model/ground.h"
#include "core/pit/pit.h"

namespace pitwright {

struct LimitArea {
    enum class Kind {
        lease,    ///< Only a column that lies wholly in the leases may be mined.
        keepOut,  ///< No column that it overlaps may be mined.
        obstacle, ///< Mining any column that it overlaps costs `cost`, once.
    };

    std::string name;
    Kind kind = Kind::keepOut;
    Polygon polygon;
    std::optional<double> cost;
    std::vector<Polygon> holes; ///< No part of the area.
    std::vector<Doubt> doubts;  ///< About the drawing that it was read from.
    /// That drawing's name, if it had other areas too.
    std::optional<std::string> drawing;

    std::vector<Polygon> rings() const {
        std::vector<Polygon> all = holes;
        all.insert(all.begin(), polygon);
        return all;
    }
    bool operator==(const LimitArea&) const = default;
};

inline std::vector<std::string> namesOf(LimitArea::Kind /*tag*/) {
    return {"lease", "keep_out", "obstacle"};
}

/// What may not be mined. Limits bind rock: a wall may still pass through the air above it.
struct Limits {
    std::vector<LimitArea> areas;
    /// No block that reaches below this may be mined.
    std::optional<double> lowestElevation;
    /// The mining width that is enforced, in the model's unit.
    std::optional<double> minWidth;

    bool operator==(const Limits&) const = default;
};

/// Limits, laid on a model's columns.
struct PlacedLimits {
    /// Throws Error for an obstacle with no cost, and for a model with no positions. Warns of an
    /// area that has no effect.
    PlacedLimits(const BlockModel& model, const Ground& ground, const Limits& limits,
                 std::vector<std::string>& warnings);

    /// With the forbidden cells unpayable and the obstacles as charges, so that any closure method
    /// honours them exactly.
    BlockValues applyTo(const BlockValues& values) const;

    /// By column: the lowest bench that may be mined. Empty if nothing is forbidden.
    std::vector<Bench> allowedFrom;
    /// By obstacle: its top rock, which all below must need.
    std::vector<Charge> charges;
    std::vector<std::string> obstacleNames;
    std::vector<Doubt> doubts; ///< With those of the areas.
};

/// The highest bench on which the pit takes rock from under an obstacle, if it does.
std::optional<int> benchOfContact(const Grid& grid, const Pit& pit, const Charge& obstacle);

} // namespace pitwright
