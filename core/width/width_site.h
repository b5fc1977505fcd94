#pragma once

#include "core/economics/block_values.h"
#include "core/width/working_room.h"

namespace pitwright {

/// The ground, slopes, limits and width that every pit of a search shares. Any thread may read it.
///
/// In a search, each pit takes all the air that it can, since air costs nothing and would otherwise
/// have to be decided too. finished() gives that back.
class WidthSite {
public:
    /// `tops` is by column, one bench above the highest rock. `values` only says what may never be
    /// mined. All but those must outlive it. It is of no use if cancelled.
    WidthSite(const Grid& grid, const PrecedencePattern& pattern, const Floors& tops,
              const BlockValues& values, Footprint footprint, const Progress& progress);

    const Grid& grid() const { return arcs_.grid(); }
    const Progress& progress() const { return progress_; }
    const WallClosure& walls() const { return walls_; }
    const WallClosure& quickWalls() const { return quickWalls_; }
    bool hasWidth() const { return footprint_.alongX > 1 || footprint_.alongY > 1; }

    /// The largest pit within the limits.
    const Floors& allowed() const { return allowed_; }
    /// The largest pit that holds no rock.
    const Floors& freeAir() const { return freeAir_; }

    WorkingRoom roomAfter(Floors before) const {
        return {grid(), footprint_, tops_, std::move(before)};
    }

    bool holdTheSameRock(const Floors& one, const Floors& other) const;

    /// The same rock, with only the air of `inner`, the air that it needs, and the air that gives
    /// its benches their width: outlines and designs are drawn round that too. `inner` obeys the
    /// slopes, and holds no other rock.
    Floors finished(const Floors& floors, const Floors& inner) const;

private:
    const SlopeArcs arcs_;
    const Floors& tops_;
    Footprint footprint_;
    const Progress& progress_;
    WallClosure walls_;
    WallClosure quickWalls_;
    Floors allowed_;
    Floors freeAir_;
};

} // namespace pitwright
