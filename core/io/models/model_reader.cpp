#include "core/io/models/model_reader.h"

#include "core/io/drawings/cutting_surface.h"
#include "core/io/drawings/ground_reader.h"
#include "core/io/file_formats.h"
#include "core/io/files/file_watch.h"
#include "core/io/files/text_input.h"
#include "core/io/models/table_model.h"
#include "core/model/columns/unread_columns.h"
#include "core/model/cuts/mined_out.h"
#include "core/model/parent_totals.h"
#include "core/model/regrid.h"
#include "core/model/rock_shares.h"
#include "core/support/interruption.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

/// A file of any other kind is tried as a table.
auto modelReaderOf(const std::filesystem::path& file) {
    const auto read = formatOfFile(file).readModel;
    return read != nullptr ? read : readTableModel;
}

std::optional<BlockModel> readInItsFormat(const std::filesystem::path& file,
                                          const ModelOptions& options, KeptColumns kept,
                                          const Progress& progress) {
    const FileFormat& format = formatOfFile(file);
    if (format.readModel == nullptr && isShownToBe(file, format)) {
        throw Error({file}, "is a drawing or a surface (" + format.name +
                                "), and holds no blocks. Open the block model, and give this as "
                                "‹model.topography› or as a limit");
    }
    try {
        return modelReaderOf(file)(file, options, kept, progress);
    } catch (const Error& error) {
        if (!format.refusalIfNoTable || !stampOf(file)) {
            throw;
        }
        throw Error(error.kind(), {file},
                    fmt::format("is named as {}, which Pitwright does not read. {}. If it is a "
                                "plain table, this is what is wrong: {}",
                                format.refusalIfNoTable->what, format.refusalIfNoTable->advice,
                                error.what()));
    }
}

void reshape(BlockModel& model, const ModelOptions& options) {
    if (!model.hasPositions) {
        throw Error({model.table.file}, "with no .blocks file, the blocks have no positions to "
                                        "reblock, pad or cut by a topography");
    }
    // The file's own precedence knows nothing of new cells.
    model.precedence.reset();
    if (options.reblockTo) {
        reblock(model, *options.reblockTo);
    }
    if (options.padding > 0) {
        padWithWaste(model, *options.padding);
    }
    if (options.topography) {
        applyTopography(model, readGround(*options.topography, options.topographyLayers, model),
                        *options.topography);
    }
}

void depleteBySurvey(BlockModel& model, const std::filesystem::path& file,
                     const std::vector<std::string>& layers) {
    if (!model.hasPositions || model.expectsPrecedence) {
        throw Error({model.table.file}, "a MineLib problem cannot be depleted by a survey");
    }
    const CuttingSurface survey =
        readCuttingSurface(file, layers, model, "model.mined_out", "‹model.mined_out_layer›");
    for (const Doubt& doubt : survey.doubts) {
        model.raise(doubt);
    }
    std::ranges::copy(survey.sources, std::back_inserter(model.sources));
    std::ranges::copy(survey.accounts, std::back_inserter(model.accounts));
    applyMinedOut(model, survey.mesh, file);
}

std::size_t rowsLeftOut(const BlockModel& model) {
    std::size_t count = 0;
    if (model.rowsAreCells()) {
        return count;
    }
    for (std::size_t row = 0; row < model.table.rowCount; ++row) {
        count += model.cellOf(row) == BlockModel::none ? 1 : 0;
    }
    return count;
}

void accountForRows(BlockModel& model, std::size_t neverPlaced, std::size_t beforeMining) {
    const std::size_t leftOut = rowsLeftOut(model);
    FileAccount& account = model.accounts.front();
    account.addUsed("Rows", model.table.rowCount - leftOut, "blocks");
    const char* why = "off the grid";
    if (!model.coordinateAttributes) {
        why = model.format.starts_with("omf") ? "no data at all, so air" : "of other realisations";
    }
    account.addLeftOut("Rows", neverPlaced, why);
    account.addLeftOut("Rows", beforeMining - neverPlaced, "above the topography");
    account.addLeftOut("Rows", leftOut - beforeMining, "mined out");
}

std::optional<BlockModel> readAndShape(const std::filesystem::path& file,
                                       const ModelOptions& options, KeptColumns kept,
                                       const Progress& progress) {
    const FileWatch watch(file);
    const auto stamp = stampOf(file);
    auto model = readInItsFormat(file, options, kept, progress);
    if (!model) {
        return std::nullopt;
    }
    model->stamp = model->table.file == file ? stamp : stampOf(model->table.file);
    model->lengthUnit = options.lengthUnit.value_or(model->lengthUnit);
    model->isCutToGround = options.isCutToGround;
    model->valueBasis = options.valueBasis;
    if (model->accounts.empty()) {
        model->accounts.push_back({file});
    }
    if (options.element && !model->format.starts_with("omf")) {
        model->warnings.push_back(
            describe({file}, "holds one model, so ‹model.element› is not used."));
    }
    if (options.dialect.sheet && model->table.linesAreRows) {
        model->warnings.push_back(describe({file}, "has no sheets, so ‹model.sheet› is not used."));
    }
    const std::size_t neverPlaced = rowsLeftOut(*model);
    applyParentTotals(*model, options.parentTotalColumns);
    applyRockShares(*model, options.rockShareColumn);
    if (options.reblockTo || options.padding > 0 || options.topography) {
        progress.report("Shaping the model", 0);
        reshape(*model, options);
    }
    const std::size_t beforeMining = rowsLeftOut(*model);
    if (options.minedOut) {
        depleteBySurvey(*model, *options.minedOut, options.minedOutLayers);
    }
    accountForRows(*model, neverPlaced, beforeMining);
    if (kept == KeptColumns::affordable || !options.keptColumns.empty()) {
        dropUnreadColumns(*model);
    }
    watch.requireUnchanged();
    return model;
}

} // namespace

void requireUnchanged(const BlockModel& model) {
    if (stampOf(model.table.file) != model.stamp) {
        throw Error(
            {model.table.file},
            "has changed or gone since it was read, so it may not match the pit. Open it again");
    }
}

bool isTableFile(const std::filesystem::path& file) {
    return modelReaderOf(file) == readTableModel;
}

std::optional<BlockModel> readModel(const std::filesystem::path& file, const ModelOptions& options,
                                    KeptColumns kept, const Progress& progress) {
    options.grid.requireValid();
    if (!options.topographyLayers.empty() && !options.topography) {
        throw Error(
            Error::Kind::needsModelOption, {file},
            "layers are named with ‹model.topography_layer›, and there is no ‹model.topography›");
    }
    if (!options.minedOutLayers.empty() && !options.minedOut) {
        throw Error(
            Error::Kind::needsModelOption, {file},
            "layers are named with ‹model.mined_out_layer›, and there is no ‹model.mined_out›");
    }
    return unlessCancelled(progress, [&] { return readAndShape(file, options, kept, progress); })
        .value_or(std::nullopt);
}

} // namespace pitwright
