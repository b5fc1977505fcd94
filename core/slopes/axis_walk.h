#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>

namespace pitwright {

/// Follows one axis of a line through the middles of its half benches. Counting in 2^-32 of a cell,
/// rounded up, errs by too little to change a cell on any line that a grid can hold.
class AxisWalk {
public:
    AxisWalk(int cells, int benches, std::ptrdiff_t stride)
        : stride_(cells < 0 ? -stride : stride) {
        const std::int64_t quarterBench = (std::int64_t{std::abs(cells)} << 30) / benches + 1;
        position_ = (std::int64_t{1} << 31) + quarterBench;
        halfBench_ = 2 * quarterBench;
    }

    std::ptrdiff_t nextOffset() {
        const std::int64_t cells = position_ >> 32;
        position_ += halfBench_;
        return cells * stride_;
    }

private:
    std::ptrdiff_t stride_;
    std::int64_t position_ = 0;
    std::int64_t halfBench_ = 0;
};

} // namespace pitwright
