#include "core/width/width_cut.h"

#include "core/closure/pseudoflow.h"

#include <algorithm>
#include <unordered_map>

namespace pitwright {
namespace {

/// The closure problem of the cells in a band round a pit's floors. All above the band is mined.
class BandOfFootprints {
public:
    BandOfFootprints(const Floors& floors, const Floors& kept, const WidthRepair& repair,
                     const BlockValues& values, const CutVariation& variation)
        : floors_(floors), repair_(repair), room_(repair.room()), grid_(room_.grid),
          values_(values), variation_(variation), low_(floors.size()), high_(kept),
          firstSlot_(floors.size()), chooser_(room_) {
        std::size_t slots = 0;
        for (std::size_t column = 0; column < floors.size(); ++column) {
            low_[column] = static_cast<Bench>(
                std::max<int>(levelOf(column) - variation.benches, repair.deepest()[column]));
            firstSlot_[column] = slots;
            slots += std::max(high_[column] - low_[column], 0);
        }
        vertexOfSlot_.assign(slots, noVertex);
    }

    std::optional<Floors> solve(std::span<const CellArc> lines, const Progress& progress) {
        for (int y = 0; y < grid_.ny && !progress.cancelled(); ++y) {
            for (int x = 0; x < grid_.nx; ++x) {
                tieOreOfColumn(x, y);
            }
        }
        // Each may add more.
        for (std::size_t next = 0; next < cells_.size() && !progress.cancelled(); ++next) {
            addNeedsOf(cells_[next], lines);
        }
        addCharges();
        const Digraph graph(worth_.size(), arcs_);
        arcs_ = {};
        const auto closure = pseudoflow(graph, worth_, Extreme::smallest, Progress(&progress));
        if (!closure || progress.cancelled()) {
            return std::nullopt;
        }
        Floors cut = high_;
        for (const auto& [vertex, column, z] : cells_) {
            if (closure->chosen[vertex]) {
                cut[column] = std::min(cut[column], z);
            }
        }
        return cut;
    }

private:
    struct BandCell {
        Vertex vertex = 0;
        std::uint32_t column = 0;
        Bench z = 0;
    };

    int levelOf(std::size_t column) const { return std::min(floors_[column], room_.tops[column]); }

    Vertex addVertex(Amount worth) {
        worth_.push_back(worth);
        return static_cast<Vertex>(worth_.size() - 1);
    }

    /// It bears only a loss. A gain goes to the footprint that the cell is tied to.
    Vertex vertexOf(std::size_t column, int z) {
        Vertex& vertex = vertexOfSlot_[firstSlot_[column] + z - low_[column]];
        if (vertex == noVertex) {
            vertex = addVertex(std::min<Amount>(values_[grid_.cell(column, z)], 0));
            cells_.push_back({vertex, static_cast<std::uint32_t>(column), static_cast<Bench>(z)});
        }
        return vertex;
    }

    void addNeed(Vertex tail, std::size_t column, int z) {
        if (z < high_[column]) {
            arcs_.push_back({tail, z < low_[column] ? outOfReach : vertexOf(column, z)});
        }
    }

    void addNeedsOf(BandCell cell, std::span<const CellArc> lines) {
        CellIndex index = grid_.indexOf(cell.column);
        index.z = cell.z;
        repair_.walls().forEachNeedThat(
            index, [&](std::size_t column, int z) { return z < high_[column]; },
            [&](std::size_t column, int z) { addNeed(cell.vertex, column, z); });
        const auto tail = static_cast<std::uint32_t>(grid_.cell(cell.column, cell.z));
        for (auto line = std::ranges::lower_bound(lines, tail, {}, &CellArc::tail);
             line != lines.end() && line->tail == tail; ++line) {
            addNeed(cell.vertex, grid_.columnOf(line->head), grid_.indexOf(line->head).z);
        }
    }

    void addCharges() {
        for (const Charge& charge : values_.charges()) {
            const auto isPaidAnyway = [&](std::uint32_t cell) {
                return grid_.indexOf(cell).z >= high_[grid_.columnOf(cell)];
            };
            if (std::ranges::any_of(charge.cells, isPaidAnyway)) {
                continue;
            }
            const Vertex payment = addVertex(values_.toAmount(-charge.cost));
            for (const std::uint32_t cell : charge.cells) {
                const std::size_t column = grid_.columnOf(cell);
                if (const int z = grid_.indexOf(cell).z; z >= low_[column]) {
                    const Vertex payer = vertexOfSlot_[firstSlot_[column] + z - low_[column]];
                    if (payer != noVertex) {
                        arcs_.push_back({payer, payment});
                    }
                }
            }
        }
    }

    /// Least for a footprint that is well inside the pit, and then for one that is nearly open.
    std::int64_t costOf(std::size_t column, int z, bool mustBeOpen, int lean) const {
        if (z >= room_.tops[column]) {
            return 0;
        }
        const int toDig = levelOf(column) - z;
        if (z < low_[column] || z >= room_.before[column] || (mustBeOpen && toDig > 0)) {
            return PlacingChooser::barred;
        }
        const int margin = std::max(toDig + variation_.benches, 0);
        return std::int64_t{100 + lean} * (margin + 2 * std::max(toDig, 0));
    }

    void tieOreOfColumn(int x, int y) {
        const std::size_t own = grid_.column(x, y);
        for (int z = low_[own]; z < std::min(high_[own], room_.tops[own]); ++z) {
            const Amount gain = values_[grid_.cell(own, z)];
            if (gain <= 0) {
                continue;
            }
            if (const auto placing = placingFor({x, y, z}, z >= floors_[own])) {
                const Vertex footprint = footprintAt(*placing, z);
                worth_[footprint] += gain;
            }
        }
    }

    /// A choice takes time by the footprint's area, so where that is large, neighbours share one.
    std::optional<Placing> placingFor(const CellIndex& cell, bool isMined) {
        constexpr int patchesAcross = 8;
        const Footprint& size = room_.footprint;
        const std::size_t patch =
            grid_.cell(cell.x - cell.x % std::max(size.alongX / patchesAcross, 1),
                       cell.y - cell.y % std::max(size.alongY / patchesAcross, 1), cell.z);
        std::optional<Placing> unshared;
        std::optional<Placing>& last = std::max(size.alongX, size.alongY) < 2 * patchesAcross
                                           ? unshared
                                           : placingOfPatch_[2 * patch + (isMined ? 1 : 0)];
        if (last && last->x <= cell.x && cell.x < last->x + size.alongX && last->y <= cell.y &&
            cell.y < last->y + size.alongY) {
            return last;
        }
        const bool mustBeOpen = isMined && !variation_.isBold;
        const auto [placing, cost] =
            chooser_.cheapestOver(cell.x, cell.y, [&](std::size_t column, int dx, int dy) {
                const int lean =
                    variation_.leanX * dx / size.alongX + variation_.leanY * dy / size.alongY;
                return costOf(column, cell.z, mustBeOpen, lean);
            });
        if (cost >= PlacingChooser::barred) {
            return std::nullopt;
        }
        last = placing;
        return placing;
    }

    Vertex footprintAt(Placing placing, int z) {
        const std::int64_t key =
            (std::int64_t{z} * 2 * grid_.ny + placing.y + grid_.ny) * 2 * grid_.nx + placing.x;
        const auto [entry, isNew] = vertexOfPlacing_.try_emplace(key);
        if (isNew) {
            const Vertex footprint = addVertex(0);
            entry->second = footprint;
            room_.forEachColumnOf(placing, [&](std::size_t column) {
                if (z < room_.tops[column]) {
                    addNeed(footprint, column, z);
                }
            });
        }
        return entry->second;
    }

    /// Stands for every cell below the band.
    static constexpr Vertex outOfReach = 0;

    const Floors& floors_;
    const WidthRepair& repair_;
    const WorkingRoom& room_;
    const Grid& grid_;
    const BlockValues& values_;
    CutVariation variation_;

    // By column. The band runs from `low_` up to `high_`.
    Floors low_;
    const Floors& high_;
    std::vector<std::size_t> firstSlot_;

    PlacingChooser chooser_;
    std::vector<Vertex> vertexOfSlot_;
    std::unordered_map<std::int64_t, Vertex> vertexOfPlacing_;
    std::unordered_map<std::size_t, std::optional<Placing>> placingOfPatch_;
    std::vector<BandCell> cells_;
    std::vector<Amount> worth_{-amountLimit}; ///< By vertex.
    std::vector<Arc> arcs_;
};

} // namespace

std::optional<Floors> bestCutNear(const Floors& floors, const Floors& kept,
                                  const WidthRepair& repair, const BlockValues& values,
                                  std::span<const CellArc> lines, const CutVariation& variation,
                                  const Progress& progress) {
    return BandOfFootprints(floors, kept, repair, values, variation).solve(lines, progress);
}

} // namespace pitwright
