#pragma once

#include "core/width/working_room.h"

namespace pitwright {

/// Gives one pushback its width, with no thought for value. Each pit that it is given obeys the
/// slopes and holds the pit before, and so does each that it returns. If cancelled, it stops short.
///
/// A union of pits that keep the rule keeps it too. So every pit has a largest such part, and
/// whatever lies in the largest of all can be widened.
class WidthRepair {
public:
    /// `allowed` is the largest pit that the limits allow. All must outlive it.
    WidthRepair(const WorkingRoom& room, const WallClosure& walls, const Floors& allowed,
                const Progress& progress);

    const WorkingRoom& room() const { return room_; }
    const WallClosure& walls() const { return walls_; }

    /// The largest pit within the limits that keeps the rule.
    const Floors& deepest() const { return deepest_; }

    /// Its largest part that keeps the rule. See WallClosure::grown for `broken`.
    Floors trimmed(Floors floors, std::vector<CellArc>* broken = nullptr) const;

    /// A pit that keeps the rule, and holds all of this one that any such pit can.
    Floors widened(Floors floors, std::vector<CellArc>* broken = nullptr) const;

private:
    Floors widenedByLists(const Floors& sound, const WorkingRoom::NarrowCells& narrow) const;
    std::int64_t costToOpen(const Floors& floors, std::size_t column, int z) const;

    const WorkingRoom& room_;
    const WallClosure& walls_;
    const Progress& progress_;
    Floors deepest_;
};

/// The same without its narrow cells, and all that needs them.
Floors trimmedToWidth(const WorkingRoom& room, const WallClosure& walls, Floors floors,
                      const Progress& progress, std::vector<CellArc>* broken = nullptr);

} // namespace pitwright
