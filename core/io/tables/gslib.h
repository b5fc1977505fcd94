#pragma once

#include "core/io/tables/stated_grid.h"

namespace pitwright {

// GSLIB has a title, the number of variables, a line for each one's name, and then free-format
// numbers. A grid may be stated after that number; in the title, as SGeMS does; or between the two
// as counts, corner and block size, as GslibIO.jl does.

/// Empty if `start` is not in that layout.
std::optional<TableLayout> gslibLayoutOf(std::string_view start);

StatedGrid gslibGridOf(const TableLayout& layout);

/// Sets out records that run over line ends, or share lines, one to a line.
class RecordUnwrapper {
public:
    explicit RecordUnwrapper(std::size_t width) : width_(width) {}

    /// Whole lines, in order. A record lands on the line where it ends, if it is alone there.
    void unwrap(std::string& lines);

    bool keptLineNumbers() const { return keptLineNumbers_; }
    bool isWithinARecord() const { return count_ > 0; }

private:
    std::size_t width_;
    std::string record_;
    std::size_t count_ = 0;
    bool keptLineNumbers_ = true;
};

} // namespace pitwright
