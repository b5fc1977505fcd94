#include "core/solver/forward/zoned_steps.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <map>

namespace pitwright {
namespace {

/// By cell: whether two zones meet on its bench, within reach of it in plan.
LargeArray<std::uint8_t> nearContacts(const Grid& grid, const PrecedencePattern& pattern) {
    const Step reach = longestOf(pattern.steps);
    const LargeArray<std::uint8_t>& zone = pattern.zones->field.rosetteOfCell;
    LargeArray<std::uint8_t> near(grid.cellCount());
    const auto widen = [&](std::size_t first, std::size_t stride, int count, int by) {
        std::vector<int> marked{0};
        for (int at = 0; at < count; ++at) {
            marked.push_back(marked.back() + near[first + at * stride]);
        }
        for (int at = 0; at < count; ++at) {
            near[first + at * stride] =
                marked[std::min(at + by + 1, count)] > marked[std::max(at - by, 0)] ? 1 : 0;
        }
    };
    tbb::parallel_for(0, grid.nz, [&](int z) {
        for (int y = 0; y < grid.ny; ++y) {
            for (int x = 0; x < grid.nx; ++x) {
                const std::size_t cell = grid.cell(x, y, z);
                near[cell] = (x > 0 && zone[cell] != zone[cell - 1]) ||
                                     (y > 0 && zone[cell] != zone[cell - grid.nx])
                                 ? 1
                                 : 0;
            }
            widen(grid.cell(0, y, z), 1, grid.nx, reach.dx);
        }
        for (int x = 0; x < grid.nx; ++x) {
            widen(grid.cell(x, 0, z), grid.nx, grid.ny, reach.dy);
        }
    });
    return near;
}

/// Picks the steps that bind, less those straight above another.
class StepPicker {
public:
    explicit StepPicker(const std::vector<Step>& steps)
        : steps_(steps), below_(steps.size(), -1), bound_(steps.size()) {
        std::map<std::pair<int, int>, int> lastOfColumn;
        for (int index = 0; index < std::ssize(steps); ++index) {
            auto& last =
                lastOfColumn.try_emplace({steps[index].dx, steps[index].dy}, -1).first->second;
            below_[index] = std::exchange(last, index);
        }
    }

    template <class Binds>
    std::vector<std::uint16_t> pick(int benchesAbove, Binds binds) {
        picked_.clear();
        for (std::uint16_t index = 0; index < steps_.size() && steps_[index].dz <= benchesAbove;
             ++index) {
            const bool isImplied = below_[index] >= 0 && bound_[below_[index]] != 0;
            bound_[index] = isImplied || binds(index) ? 1 : 0;
            if (bound_[index] != 0 && !isImplied) {
                picked_.push_back(index);
            }
        }
        return picked_;
    }

private:
    const std::vector<Step>& steps_;
    std::vector<int> below_; ///< By step: the next lower one to the same column.
    std::vector<std::uint8_t> bound_;
    std::vector<std::uint16_t> picked_;
};

} // namespace

ZonedSteps::ZonedSteps(const Grid& grid, const PrecedencePattern& pattern,
                       const ActiveRegion& region, const Progress& progress)
    : lists_(region.size()), storage_(grid.ny) {
    const ZonedPrecedence& zones = *pattern.zones;
    const LargeArray<std::uint8_t> near = nearContacts(grid, pattern);
    const StepPicker freshPicker(pattern.steps);
    tbb::parallel_for(0, grid.ny, [&](int y) {
        StepPicker picker = freshPicker;
        std::map<std::u8string, std::span<const std::uint16_t>> ofLayers;
        std::vector<std::uint8_t> layers;
        const auto listOf = [&](int x, int z) -> std::span<const std::uint16_t> {
            bool isLayered = true;
            layers.clear();
            for (int above = z; isLayered && above <= std::min(z + pattern.benches, grid.nz - 1);
                 ++above) {
                isLayered = near[grid.cell(x, y, above)] == 0;
                layers.push_back(zones.field.rosetteOfCell[grid.cell(x, y, above)]);
            }
            if (!isLayered) {
                return storage_[y].emplace_back(
                    picker.pick(grid.nz - 1 - z, [&](std::size_t index) {
                        const Step& step = pattern.steps[index];
                        return grid.hasColumn(x + step.dx, y + step.dy) &&
                               zones.lines[index].binds(grid.cell(x, y, z));
                    }));
            }
            if (const auto& own = zones.ownSteps[layers[0]];
                !own.empty() && std::ranges::count(layers, layers[0]) == std::ssize(layers)) {
                return own;
            }
            const auto [entry, isNew] = ofLayers.try_emplace({layers.begin(), layers.end()});
            if (isNew) {
                entry->second = storage_[y].emplace_back(
                    picker.pick(int(layers.size()) - 1, [&](std::size_t index) {
                        return zones.lines[index].bindsInLayers(layers);
                    }));
            }
            return entry->second;
        };
        for (int x = 0; x < grid.nx && !progress.cancelled(); ++x) {
            const std::size_t column = grid.column(x, y);
            for (int z = region.floor(column); z < region.ceiling(column); ++z) {
                lists_[region.vertexAt(column, z)] = listOf(x, z);
            }
        }
    });
}

} // namespace pitwright
