#pragma once

#include "core/model/grid.h"

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pitwright {

struct SyntheticBlock {
    std::array<double, 2> grades{};
    double density = 0; ///< t/m3.
    std::string_view rock;
    double value = 0; ///< Whole dollars.
};

/// An invented deposit under invented hills. Its shape is scaled to the grid, and depends on
/// nothing but its kind, its grid and its seed.
class SyntheticDeposit {
public:
    struct Grade {
        std::string_view name;
        int decimals = 0;
    };

    /// "porphyry", "vein" and "iron".
    static std::vector<std::string> kinds();

    /// Throws Error (a bad setting) for an unknown kind or an invalid grid.
    static std::unique_ptr<SyntheticDeposit> make(std::string_view kind, std::array<int, 3> counts,
                                                  std::uint64_t seed);

    SyntheticDeposit() = default;
    SyntheticDeposit(const SyntheticDeposit&) = delete;
    SyntheticDeposit& operator=(const SyntheticDeposit&) = delete;
    virtual ~SyntheticDeposit() = default;

    virtual const Grid& grid() const = 0;
    virtual std::array<Grade, 2> grades() const = 0;

    /// Empty above the ground.
    virtual std::optional<SyntheticBlock> blockAt(CellIndex cell) const = 0;
};

} // namespace pitwright
