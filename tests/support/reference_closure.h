#pragma once

#include "core/closure/closure.h"

namespace pitwright {

struct ReferenceClosure {
    std::vector<bool> chosen;
    Amount value = 0;
};

/// By LEMON's preflow, which has no code in common with ours. The extreme is forced by making each
/// vertex cost, or gain, less than any true difference in value; so values must be modest.
ReferenceClosure referenceClosure(std::span<const Arc> arcs, std::span<const Amount> values,
                                  Extreme extreme);

} // namespace pitwright
