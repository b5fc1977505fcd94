#pragma once

#include "core/model/level_surface.h"
#include "core/pit/pit.h"

namespace pitwright {

/// The ground after mining, as a terrain model that passes through the middle of each column's
/// floor. The volume between it and the ground before is the volume mined.
class PitShell {
public:
    enum class Extent {
        pit,     ///< Out to where it meets the ground, with any island inside.
        merged,  ///< With all the ground round it.
        stepped, ///< As `pit`, but along the blocks' faces, so that it holds just the blocks mined.
    };

    PitShell(const BlockModel& model, const Ground& ground, const Pit& pit, Extent extent);
    /// Of a drawn excavation that ends on the ground. It has no steps to follow.
    PitShell(const BlockModel& model, const Ground& ground, const TriangleMesh& drawn,
             Extent extent);

    TriangleMesh mesh() const {
        if (drawn_) {
            return *drawn_;
        }
        return isStepped_ ? surface_.steppedMesh(covered_) : surface_.mesh(covered_);
    }
    /// North up, whatever the model's rotation.
    Raster raster() const;

private:
    Grid grid_;
    LevelSurface surface_;
    std::vector<bool> covered_;
    bool isStepped_;
    std::optional<TriangleMesh> drawn_;
};

/// By column: 1 where the pit takes any rock.
std::vector<std::uint8_t> footprintOf(const Ground& ground, const Pit& pit);

} // namespace pitwright
