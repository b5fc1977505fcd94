#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace pitwright {

/// How well rock is known, as the reporting codes have it.
enum class ResourceClass : std::uint8_t { unclassified, measured, indicated, inferred };

/// In the order of the enumeration.
inline std::vector<std::string> namesOf(ResourceClass /*tag*/) {
    return {"unclassified", "measured", "indicated", "inferred"};
}

/// Which rock is of which class, and which classes may be ore. Any other rock is waste.
struct ResourceClasses {
    static constexpr std::size_t count = 4;
    /// As reports list them.
    static constexpr std::array inOrder{ResourceClass::measured, ResourceClass::indicated,
                                        ResourceClass::inferred, ResourceClass::unclassified};

    std::optional<std::string> column; ///< With none, all rock earns.
    // The column's values.
    std::vector<std::string> measured;
    std::vector<std::string> indicated;
    std::vector<std::string> inferred;
    std::vector<std::string> unclassified; ///< Known to be of no class, and so in no doubt.
    std::vector<ResourceClass> earning{ResourceClass::measured, ResourceClass::indicated};

    const std::vector<std::string>& valuesOf(ResourceClass kind) const;
    bool earns(ResourceClass kind) const;
    bool operator==(const ResourceClasses&) const = default;
};

/// "Measured".
std::string titleOf(ResourceClass kind);

} // namespace pitwright
