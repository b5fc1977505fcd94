#include "core/project/study/fixed_pit.h"

#include "core/support/text.h"

#include <algorithm>
#include <tuple>

namespace pitwright {

bool FrozenPit::operator==(const FrozenPit& other) const {
    const auto partsOf = [](const Grid& of) {
        return std::tuple(of.nx, of.ny, of.nz, of.blockSize.x, of.blockSize.y, of.blockSize.z,
                          of.origin.x, of.origin.y, of.origin.z, of.rotation.value);
    };
    return partsOf(grid) == partsOf(other.grid) &&
           (floors == other.floors || (floors && other.floors && *floors == *other.floors));
}

FixedPhase designedPhase(const std::filesystem::path& surface, std::vector<std::string> layers,
                         const std::vector<FixedPhase>& others) {
    const std::string stem =
        asUtf8(layers.empty() ? surface.stem().string() : joined(layers, ", "));
    std::string name = stem;
    for (int number = 2; std::ranges::count(others, name, &FixedPhase::name) > 0; ++number) {
        name = stem + " " + std::to_string(number);
    }
    return {name, std::nullopt, surface, std::move(layers)};
}

} // namespace pitwright
