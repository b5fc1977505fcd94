#include "ui/scene/rock_layer.h"

#include "core/exports/plot.h"
#include "ui/scene/body_mesh.h"
#include "ui/scene/row_filter.h"

namespace pitwright {
namespace {

constexpr Colour bodyColour{250, 120, 16};

void meshDifference(const RockKey& key, RockLayer& layer) {
    const Grid& grid = key.deposit->model().grid;
    layer.chooses = [pits = key.differenceOf](const BlockPart&, std::size_t column, int z) {
        const Grid& cells = pits[0]->model().grid;
        return z < pits[0]->deposit->ground.top[column] &&
               pits[0]->pit.takes(cells, column, z) != pits[1]->pit.takes(cells, column, z);
    };
    layer.legend = {"Mined only in", {key.sides[0], key.sides[1]}};
    layer.mesh = exposedFaces(grid, *layer.parts, layer.chooses, [&](const BlockPart& part) {
        const bool isInFirst = key.differenceOf[0]->pit.takes(grid, grid.columnOf(part.cell),
                                                              grid.indexOf(part.cell).z);
        return key.sides[isInFirst ? 0 : 1].colour;
    });
}

void meshNarrow(const RockKey& key, RockLayer& layer) {
    layer.chooses = [shell = key.narrowOf](const BlockPart& part, std::size_t, int) {
        return !shell->narrow->cells.empty() && shell->narrow->cells[part.cell];
    };
    layer.legend = {"Blocks", {{"Too narrow", ink::narrow}}};
    layer.mesh = exposedFaces(key.deposit->model().grid, *layer.parts, layer.chooses,
                              [](const BlockPart&) { return ink::narrow; });
}

ChoosesPart passingParts(const RockKey& key) {
    return [deposit = key.deposit, gone = key.gone, filter = RowFilter(*key.deposit, key.filter)](
               const BlockPart& part, std::size_t column, int z) {
        return z < deposit->ground.top[column] &&
               !(gone && gone->pit.takes(deposit->model().grid, column, z)) &&
               filter.passes(part.row);
    };
}

} // namespace

std::shared_ptr<const RockLayer> RockKey::compute(Stages& stages, const Progress& progress) const {
    const BlockModel& model = deposit->model();
    const auto layer = std::make_shared<RockLayer>();
    layer->parts = stages.get(BlockPartsKey{}, progress);
    const auto colouring = colours ? stages.get(*colours, progress) : nullptr;
    if (progress.cancelled()) {
        return nullptr;
    }
    if (differenceOf[0]) {
        meshDifference(*this, *layer);
    } else if (narrowOf) {
        meshNarrow(*this, *layer);
    } else if (colouring) {
        layer->chooses = passingParts(*this);
        layer->legend = colouring->legend();
        layer->mesh =
            exposedFaces(model.grid, *layer->parts, layer->chooses, [&](const BlockPart& part) {
                return colouring->of(part.cell, part.row).value_or(Colouring::absent);
            });
    } else {
        layer->chooses = passingParts(*this);
        layer->isSeeThrough = true;
        layer->legend = {"Body",
                         {{filter.column.empty() ? "Ore" : "By " + filter.column, bodyColour}}};
        layer->mesh =
            skinOf(model.grid, *layer->parts, !model.boxes.empty(), layer->chooses, bodyColour);
    }
    return layer;
}

} // namespace pitwright
