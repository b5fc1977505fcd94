#include "core/model/cuts/mined_out.h"

#include "core/model/cuts/cut_doubts.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

/// Returns the volume that it takes.
double depleteBy(const SurfaceCut& cut, BlockModel& model) {
    const Grid& grid = model.grid;
    const auto shareMined = [&](std::uint32_t cell, std::uint32_t row) {
        if (cut.parts.isCut[cell]) {
            return cut.parts.shareOf(cell, row);
        }
        return grid.indexOf(cell).z >= cut.floors[grid.columnOf(cell)] ? 1.0 : 0.0;
    };
    const std::size_t rows = model.table.rowCount;
    LargeArray<std::uint32_t> cellOfRow(rows);
    LargeArray<double> belowGround(rows);
    LargeArray<float> unmined(rows);
    double volume = 0;
    for (std::size_t row = 0; row < rows; ++row) {
        const std::uint32_t cell = model.cellOf(row);
        const double mined =
            cell == BlockModel::none ? 0 : shareMined(cell, static_cast<std::uint32_t>(row));
        unmined[row] = static_cast<float>(1 - mined);
        belowGround[row] = model.shareBelowGround(row) * unmined[row];
        cellOfRow[row] = mined == 1 ? BlockModel::none : cell;
        volume += mined * model.volumeOf(row) * model.shareBelowGround(row);
    }
    for (std::uint32_t cell = 0; cell < model.fill.size(); ++cell) {
        if (model.fill[cell] > 0) {
            const double mined = shareMined(cell, BlockModel::none);
            volume += mined * model.fill[cell] * grid.cellVolume();
            model.fill[cell] *= static_cast<float>(1 - mined);
        }
    }
    model.sharesBelowGround = std::move(belowGround);
    model.sharesUnmined = std::move(unmined);
    model.placeRows(std::move(cellOfRow));
    return volume;
}

std::size_t columnsWellUnder(const SurfaceLevels& survey, const Grid& grid,
                             const LevelSurface& natural) {
    std::size_t count = 0;
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        const CellIndex at = grid.indexOf(column);
        count += survey.nearest(at.x + 0.5, at.y + 0.5) > natural.levels()[column] + 1 ? 1 : 0;
    }
    return count;
}

} // namespace

void applyMinedOut(BlockModel& model, const TriangleMesh& survey,
                   const std::filesystem::path& file) {
    const Ground ground = findGround(model, [](std::size_t) { return false; });
    const LevelSurface natural = groundSurface(model, ground);
    const SurfaceLevels asRead = cuttingLevelsOf(survey, model.grid, file);
    SurfaceLevels workings = withoutNaturalGround(asRead, model, natural);
    SurfaceCut cut = cutBy(workings, model, ground, natural);
    const Doubt form{
        .kind = Doubt::Kind::groundCoverage, .place = {file}, .setting = "model.mined_out"};
    const auto raise = [&](const std::string& cause, std::size_t columns) {
        Doubt doubt = form;
        doubt.cause = cause;
        doubt.size = {double(columns) * model.grid.blockSize.x * model.grid.blockSize.y,
                      Doubt::Unit::area};
        model.raise(doubt);
    };
    for (const Doubt& doubt : doubtsOfCut(asRead, cut, model, ground, natural, form)) {
        model.raise(doubt);
    }
    if (depleteBy(cut, model) == 0) {
        raise("no rock lies above this survey, so nothing is mined out.", model.grid.columnCount());
    } else if (const std::size_t columns = columnsWellUnder(asRead, model.grid, natural);
               columns > 0) {
        raise(fmt::format(
                  "the survey is over a bench above the ground in {}. If dumps or backfill lie "
                  "there, they are not added, and a pit under them is worth less than it shows.",
                  counted(columns, "column")),
              columns);
    }
    model.minedLevels = std::move(cut.parts.levels);
    model.minedOut = std::make_shared<const SurfaceLevels>(std::move(workings));
}

} // namespace pitwright
