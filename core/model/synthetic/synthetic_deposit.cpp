#include "core/model/synthetic/synthetic_deposit.h"

#include "core/model/synthetic/noise.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

double bell(double distance) {
    return std::exp(-distance * distance);
}

double rounded(double number, int decimals) {
    const double scale = std::pow(10.0, decimals);
    return std::round(number * scale) / scale;
}

/// A position with x and y from -1 to 1 across the grid, and z from 0 to 1 up it.
struct Place {
    CellIndex cell;
    double x = 0;
    double y = 0;
    double z = 0;
    double cover = 0; ///< The height of the ground above it.
};

/// What the three kinds share: the hills, and the way from rock to money.
class Landscape : public SyntheticDeposit {
public:
    const Grid& grid() const override { return grid_; }

    std::optional<SyntheticBlock> blockAt(CellIndex cell) const override {
        const double z = (cell.z + 0.5) / grid_.nz;
        const double cover = ground_[grid_.column(cell.x, cell.y)] - z;
        if (cover < 0) {
            return std::nullopt;
        }
        SyntheticBlock block =
            rockAt({cell, across(cell.x, grid_.nx), across(cell.y, grid_.ny), z, cover});
        for (std::size_t grade = 0; grade < block.grades.size(); ++grade) {
            block.grades[grade] = rounded(block.grades[grade], grades()[grade].decimals);
        }
        block.density = rounded(block.density, 2);
        const Point size = grid_.blockSize;
        const double tonnes = size.x * size.y * size.z * block.density;
        block.value = std::round(tonnes * (std::max(margin(block), 0.0) - miningCost_));
        return block;
    }

protected:
    Landscape(const Grid& grid, std::uint64_t seed, double miningCost, double relief)
        : shape(Noise(seed).another(1)), richness(Noise(seed).another(2)),
          nugget(Noise(seed).another(3)), grid_(grid), miningCost_(miningCost) {
        grid.requireValid();
        const Noise hills = Noise(seed).another(0);
        ground_.reserve(grid.columnCount());
        for (int row = 0; row < grid.ny; ++row) {
            for (int column = 0; column < grid.nx; ++column) {
                const double x = across(column, grid.nx);
                const double y = across(row, grid.ny);
                const double valley =
                    bell((y + 0.45 * x + 0.75 + 0.2 * hills.smooth(2 * x, 0, 9)) / 0.3);
                ground_.push_back(0.2 * y - 0.15 * x - 0.55 * valley +
                                  0.45 * hills.smooth(1.5 * x, 1.5 * y, 0, 4));
            }
        }
        const auto [lowest, highest] = std::ranges::minmax(ground_);
        for (double& height : ground_) {
            height = 1 - relief * (highest - height) / std::max(highest - lowest, 1e-9);
        }
    }

    virtual SyntheticBlock rockAt(const Place& place) const = 0;

    /// Revenue less processing, in dollars a tonne.
    virtual double margin(const SyntheticBlock& block) const = 0;

    /// A lognormal factor near 1, part patchy and part block by block.
    double scatter(const Place& at, double patchy, double nuggety, int which) const {
        return std::exp(patchy * richness.smooth(6 * at.x + 31 * which, 6 * at.y, 5 * at.z) +
                        nuggety * nugget.white(at.cell.x, at.cell.y, 2 * at.cell.z + which));
    }

    const Noise shape;
    const Noise richness;
    const Noise nugget;

private:
    static double across(int index, int count) { return (2 * index + 1.0) / count - 1; }

    Grid grid_;
    double miningCost_;
    std::vector<double> ground_;
};

/// A leaning stock with a lean core, a rich shell round it and a pyritic halo. Weathering has
/// leached its top and enriched a blanket below.
class Porphyry : public Landscape {
public:
    Porphyry(std::array<int, 3> counts, std::uint64_t seed)
        : Landscape({counts[0], counts[1], counts[2], {20, 20, 15}, {412'000, 7'654'000, 2'700}},
                    seed, 2.6, 0.3) {}

    std::array<Grade, 2> grades() const override { return {{{"cu_pct", 2}, {"au_gpt", 2}}}; }

private:
    SyntheticBlock rockAt(const Place& at) const override {
        const double radius = std::hypot((at.x - 0.2 * (at.z - 0.5)) / 1.1, (at.y - 0.03) / 0.92) *
                              (1 + 0.2 * shape.smooth(2.5 * at.x, 2.5 * at.y, 1.5 * at.z));
        const double weathered = 0.09 + 0.04 * shape.smooth(3 * at.x, 3 * at.y, 40, 2);
        const double root = 1 / (1 + std::exp((0.24 - at.z) / 0.07));
        const double primary =
            root * (0.52 * bell((radius - 0.22) / 0.15) + 0.3 * bell(radius / 0.5));
        const double copper = (0.015 + primary) * scatter(at, 0.35, 0.25, 0);
        const double gold = (0.01 + 0.38 * root * bell(radius / 0.27)) * scatter(at, 0.4, 0.35, 1);
        if (at.cover < weathered) {
            return {{0.15 * copper, gold}, 2.3, radius < 0.55 ? "leached cap" : "overburden"};
        }
        if (at.cover < weathered + 0.08 && radius < 0.48) {
            return {{1.8 * copper, gold}, 2.55, "supergene"};
        }
        if (radius < 0.24) {
            return {{copper, gold}, 2.65, "potassic"};
        }
        return {{copper, gold}, radius < 0.5 ? 2.7 : 2.75, radius < 0.5 ? "phyllic" : "andesite"};
    }

    double margin(const SyntheticBlock& block) const override {
        return block.grades[0] / 100 * 0.86 * (8'500 - 1'100) + block.grades[1] * 0.65 * (62 - 2) -
               16;
    }
};

/// A quartz vein that dips east, with a splay in its hanging wall and plunging ore shoots.
class Vein : public Landscape {
public:
    Vein(std::array<int, 3> counts, std::uint64_t seed)
        : Landscape({counts[0], counts[1], counts[2], {10, 10, 5}, {356'500, 6'598'200, 240}}, seed,
                    3.4, 0.3) {}

    std::array<Grade, 2> grades() const override { return {{{"au_gpt", 2}, {"ag_gpt", 1}}}; }

private:
    SyntheticBlock rockAt(const Place& at) const override {
        const double offset = at.x + 0.15 - 0.22 * at.y - 0.42 * (0.8 - at.z) +
                              0.07 * shape.smooth(0, 2 * at.y, 2 * at.z);
        const double thickness = 0.05 + 0.018 * shape.smooth(20, 3 * at.y, 3 * at.z, 2);
        const double lode =
            std::max(bell(offset / thickness),
                     0.55 * bell((offset - 0.12 - 0.3 * at.y) / 0.03) * bell((at.y - 0.15) / 0.4));
        const double shoots = std::exp(0.9 * shape.smooth(50, 4 * at.y + 2 * at.z, at.z, 2));
        const double fade = bell(std::pow(at.y / 0.62, 2)) * (0.25 + 0.85 * at.z) /
                            (1 + std::exp((0.2 - at.z) / 0.04));
        const double gold = (0.02 + 3.1 * lode * shoots * fade) * scatter(at, 0.3, 0.4, 0);
        const std::array grades{gold, 6 * gold * scatter(at, 0.3, 0.1, 1)};
        if (lode > 0.4) {
            return {grades, 2.65, "quartz vein"};
        }
        if (at.cover < 0.12) {
            return {grades, 1.9, "saprolite"};
        }
        return {grades, offset > 0 ? 2.9 : 2.75, offset > 0 ? "basalt" : "greywacke"};
    }

    double margin(const SyntheticBlock& block) const override {
        return block.grades[0] * 0.92 * (62 - 1) + block.grades[1] * 0.6 * (0.8 - 0.05) - 26;
    }
};

/// Banded iron formation folded into a basin, enriched to hematite near the surface and capped by
/// canga.
class Iron : public Landscape {
public:
    Iron(std::array<int, 3> counts, std::uint64_t seed)
        : Landscape({counts[0], counts[1], counts[2], {25, 25, 10}, {612'400, 7'761'300, 980}},
                    seed, 3.1, 0.36) {}

    std::array<Grade, 2> grades() const override { return {{{"fe_pct", 1}, {"sio2_pct", 1}}}; }

private:
    SyntheticBlock rockAt(const Place& at) const override {
        const double across = at.y - 0.25 * at.x;
        const double level = at.z - 0.2 - 1.7 * across * across - 0.95 * at.x * at.x +
                             0.07 * std::cos(7 * at.x) +
                             0.06 * shape.smooth(3 * at.x, 3 * at.y, at.z);
        const bool lowerBed = level > 0 && level < 0.24;
        if (!lowerBed && !(level > 0.33 && level < 0.45)) {
            const double iron = 6 * scatter(at, 0.3, 0.15, 0);
            return level <= 0 ? SyntheticBlock{{iron / 2, 88 - iron}, 2.65, "quartzite"}
                              : SyntheticBlock{{iron, 64 - iron}, 2.4, "phyllite"};
        }
        const double enriched = std::clamp(
            0.85 - 1.3 * at.cover + 0.55 * shape.smooth(4 * at.x, 4 * at.y, 60), 0.0, 1.0);
        const double iron = std::min(68.5, (33 + 32 * enriched) * scatter(at, 0.04, 0.035, 0));
        const std::string_view rock = at.cover < 0.05 ? "canga"
                                      : iron > 56     ? "hematite"
                                                      : "itabirite";
        return {{iron, std::max(0.6, 98 - 1.43 * iron)}, 1.9 + 0.032 * iron, rock};
    }

    double margin(const SyntheticBlock& block) const override {
        return block.grades[0] / 100 * 0.8 * (135 - 45) - 27;
    }
};

} // namespace

std::vector<std::string> SyntheticDeposit::kinds() {
    return {"porphyry", "vein", "iron"};
}

std::unique_ptr<SyntheticDeposit>
SyntheticDeposit::make(std::string_view kind, std::array<int, 3> counts, std::uint64_t seed) {
    if (kind == "porphyry") {
        return std::make_unique<Porphyry>(counts, seed);
    }
    if (kind == "vein") {
        return std::make_unique<Vein>(counts, seed);
    }
    if (kind == "iron") {
        return std::make_unique<Iron>(counts, seed);
    }
    throw Error::badSetting(inQuotes(kind) + " is not a kind of deposit. The kinds are " +
                            listed(kinds()));
}

} // namespace pitwright
