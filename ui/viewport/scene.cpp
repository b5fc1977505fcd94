#include "ui/viewport/scene.h"

#include "core/exports/plot.h"
#include "core/pit/outlines.h"
#include "ui/viewport/block_mesh.h"
#include "ui/viewport/terrain_mesh.h"

namespace pitwright {
namespace {

/// 0 if only the first pit mines the cell, 1 if only the second does.
std::optional<std::size_t> differenceAt(const Scene& scene, std::size_t column, int z) {
    const bool inFirst = scene.excavation->pit.mines(scene.excavation->model(), column, z);
    const bool inSecond = scene.compared->pit.mines(scene.excavation->model(), column, z);
    return inFirst == inSecond || z >= scene.excavation->deposit->ground.top[column]
               ? std::nullopt
               : std::optional<std::size_t>(inFirst ? 0 : 1);
}

/// A schedule shows what is left to mine, so that the pit is seen to eat into it.
bool showsWhatIsLeft(const Excavation& excavation) {
    return excavation.kind == Excavation::Kind::period;
}

bool drawsBlock(const Scene& scene, std::size_t column, int z) {
    const Deposit& deposit = *scene.excavation->deposit;
    if (scene.showsNarrow()) {
        const std::vector<bool>& narrow = scene.excavation->narrow->cells;
        return !narrow.empty() && narrow[deposit.model().grid.cell(column, z)];
    }

    const bool isInView = showsWhatIsLeft(*scene.excavation)
                              ? z < scene.excavation->pit.floors[column]
                              : column >= scene.firstColumnOfBlocks;
    if (scene.compared) {
        return differenceAt(scene, column, z).has_value();
    }
    return scene.settings.showsBlocks && isInView && z < deposit.ground.top[column] &&
           scene.settings.filter.passes(deposit, deposit.model().grid.cell(column, z));
}

std::size_t firstColumnAfterCut(const Scene& scene) {
    const Grid& grid = scene.excavation->model().grid;
    std::vector<int> rows;
    for (std::size_t cell = 0; cell < grid.cellCount(); cell += grid.cellCount() / 100'000 | 1) {
        if (scene.settings.filter.passes(*scene.excavation->deposit, cell)) {
            rows.push_back(grid.indexOf(cell).y);
        }
    }
    std::ranges::sort(rows);
    return rows.empty() || scene.settings.cutAway == 0
               ? 0
               : grid.column(0, rows[(rows.size() - 1) * scene.settings.cutAway / 100]);
}

SharedLayer blockLayer(const Scene& scene) {
    const Grid& grid = scene.excavation->model().grid;
    const auto isDrawn = [&](std::size_t column, int z) { return drawsBlock(scene, column, z); };
    if (scene.showsNarrow()) {
        return std::make_shared<Layer>(
            Layer{exposedFaces(grid, isDrawn, [](std::size_t) { return ink::narrow; }), {}});
    }
    if (scene.compared) {
        return std::make_shared<Layer>(
            Layer{exposedFaces(grid, isDrawn,
                               [&](std::size_t cell) {
                                   return categoryColour(*differenceAt(
                                       scene, cell % grid.columnCount(), grid.indexOf(cell).z));
                               }),
                  {"Mined only in", {"this scenario", "the other"}}});
    }
    const Colouring colouring(scene.excavation, scene.settings.blockColours, [&](std::size_t cell) {
        return scene.settings.filter.passes(*scene.excavation->deposit, cell);
    });
    return std::make_shared<Layer>(
        Layer{exposedFaces(grid, isDrawn, [&](std::size_t cell) { return colouring.ofCell(cell); }),
              colouring.key()});
}

SharedLayer outlineLayer(const Excavation& excavation) {
    const auto layer = std::make_shared<Layer>();
    for (const BenchOutline& outline : outlinesOf(excavation.model(), excavation.deposit->ground,
                                                  excavation.pit, OutlineStyle::smooth)
                                           .benches) {
        for (const Ring& ring : outline.rings) {
            for (std::size_t end = 1; end <= 2 * ring.size(); ++end) {
                layer->mesh.add(excavation.model().grid, ring[end / 2 % ring.size()],
                                {170, 30, 30});
            }
        }
    }
    return layer;
}

} // namespace

Scene buildScene(const SharedExcavation& excavation, const SharedExcavation& compared,
                 const ViewSettings& settings, const Scene& before) {
    Scene scene{excavation, compared, settings};
    Pit shown{excavation->pit.floors};
    if (compared) {
        for (std::size_t column = 0; column < shown.floors.size(); ++column) {
            shown.floors[column] = std::min(shown.floors[column], compared->pit.floors[column]);
        }
    }
    const Colouring walls(excavation, settings.wallColours);
    scene.relief =
        before.excavation && before.excavation->deposit == excavation->deposit
            ? before.relief
            : std::make_shared<const Relief>(excavation->model().grid, excavation->deposit->ground);
    auto [ground, pit] = terrainMeshes(*excavation->deposit, *scene.relief, shown, walls);
    scene.ground =
        settings.showsGround ? std::make_shared<Layer>(Layer{std::move(ground)}) : nullptr;
    scene.pit =
        settings.showsPit ? std::make_shared<Layer>(Layer{std::move(pit), walls.key()}) : nullptr;

    // While a price is dragged, the blocks wait for the proven pit.
    const bool blocksStand =
        before.blocks && !before.compared && !before.showsNarrow() && !scene.showsNarrow() &&
        !showsWhatIsLeft(*before.excavation) && !showsWhatIsLeft(*excavation) &&
        &before.excavation->model() == &excavation->model() &&
        before.settings.filter == settings.filter && before.settings.cutAway == settings.cutAway &&
        before.settings.blockColours == settings.blockColours &&
        (before.blocksOf.lock() == excavation->deposit || excavation->isPreview());
    if (compared || settings.showsBlocks || scene.showsNarrow()) {
        scene.firstColumnOfBlocks =
            blocksStand ? before.firstColumnOfBlocks : firstColumnAfterCut(scene);
        scene.blocks = blocksStand && !compared ? before.blocks : blockLayer(scene);
        scene.blocksOf = scene.blocks == before.blocks ? before.blocksOf : excavation->deposit;
    }
    if (settings.showsOutlines && !excavation->isPreview()) {
        scene.outlines = before.outlines && before.excavation == excavation
                             ? before.outlines
                             : outlineLayer(*excavation);
    }
    return scene;
}

std::optional<std::size_t> Scene::cellAlong(Point from, Point direction) const {
    const BlockModel& model = excavation->model();
    const Grid& grid = model.grid;
    // The stretch of the ray that is inside the grid.
    double near = -HUGE_VAL;
    double far = HUGE_VAL;
    for (const auto& [start, rate, count] : {std::tuple{from.x, direction.x, grid.nx},
                                             {from.y, direction.y, grid.ny},
                                             {from.z, direction.z, grid.nz}}) {
        const auto [enter, leave] =
            std::minmax({-start / (rate + 1e-300), (count - start) / (rate + 1e-300)});
        near = std::max(near, enter);
        far = std::min(far, leave);
    }
    const double stride = 0.02 / std::hypot(direction.x, direction.y, direction.z);
    for (std::int64_t step = 0; near + (double(step) + 0.5) * stride < far; ++step) {
        const double along = near + (double(step) + 0.5) * stride;
        const std::size_t column =
            grid.column(std::min(int(from.x + along * direction.x), grid.nx - 1),
                        std::min(int(from.y + along * direction.y), grid.ny - 1));
        const int z = std::min(int(from.z + along * direction.z), grid.nz - 1);
        const int floor = excavation->pit.floors[column];
        const int top = excavation->deposit->ground.top[column];
        const bool isSolid =
            z < std::min(floor, top) && model.isRock(grid.cell(column, z)) &&
            (floor < top ? settings.showsPit : settings.showsGround && settings.groundOpacity > 50);
        if (isSolid || drawsBlock(*this, column, z)) {
            return grid.cell(column, z);
        }
    }
    return std::nullopt;
}

} // namespace pitwright
