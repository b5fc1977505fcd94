#include "core/io/model_reader.h"

#include "core/io/minelib.h"
#include "core/io/omf.h"
#include "core/io/surface_reader.h"
#include "core/io/table_model.h"
#include "core/io/text_input.h"
#include "core/model/regrid.h"

namespace pitwright {
namespace {

struct ModelFormat {
    std::string_view extension;
    decltype(&readModel) read;
};

/// Any other extension is a table.
constexpr std::array<ModelFormat, 5> modelFormats{{
    {".upit", readMineLib},
    {".cpit", readMineLib},
    {".prec", readMineLib},
    {".blocks", readMineLib},
    {".omf", readOmf},
}};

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
        applyTopography(model, readSurface(*options.topography, model), *options.topography);
    }
}

std::optional<FileStamp> stampOf(const std::filesystem::path& file) {
    std::error_code failure;
    const std::uintmax_t bytes = std::filesystem::file_size(file, failure);
    return failure
               ? std::nullopt
               : std::optional<FileStamp>({bytes, std::filesystem::last_write_time(file, failure)});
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
    return std::ranges::find(modelFormats, extensionOf(file), &ModelFormat::extension) ==
           modelFormats.end();
}

std::optional<BlockModel> readModel(const std::filesystem::path& file, const ModelOptions& options,
                                    KeptColumns kept, const Progress& progress) {
    options.grid.requireValid();
    const auto* format =
        std::ranges::find(modelFormats, extensionOf(file), &ModelFormat::extension);
    const auto stamp = stampOf(file);
    auto model = (format == modelFormats.end() ? readTableModel : format->read)(file, options, kept,
                                                                                progress);
    if (model && !progress.cancelled()) {
        model->stamp = model->table.file == file ? stamp : stampOf(model->table.file);
        model->lengthUnit = options.lengthUnit.value_or(model->lengthUnit);
        if (options.reblockTo || options.padding > 0 || options.topography) {
            progress.report("Shaping the model", 0);
            reshape(*model, options);
        }
    }
    return progress.cancelled() ? std::nullopt : std::move(model);
}

} // namespace pitwright
