#include "core/economics/resource_classes.h"

#include <algorithm>

namespace pitwright {

const std::vector<std::string>& ResourceClasses::valuesOf(ResourceClass kind) const {
    return *std::array{&unclassified, &measured, &indicated,
                       &inferred}[static_cast<std::size_t>(kind)];
}

bool ResourceClasses::earns(ResourceClass kind) const {
    return !column || std::ranges::count(earning, kind) > 0;
}

std::string titleOf(ResourceClass kind) {
    return std::array{"Unclassified", "Measured", "Indicated",
                      "Inferred"}[static_cast<std::size_t>(kind)];
}

} // namespace pitwright
