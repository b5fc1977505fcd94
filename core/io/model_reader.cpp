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

} // namespace

bool isTableFile(const std::filesystem::path& file) {
    return std::ranges::find(modelFormats, extensionOf(file), &ModelFormat::extension) ==
           modelFormats.end();
}

std::optional<BlockModel> readModel(const std::filesystem::path& file, const ModelOptions& options,
                                    KeptColumns kept, const Progress& progress) {
    options.grid.requireValid();
    const auto* format =
        std::ranges::find(modelFormats, extensionOf(file), &ModelFormat::extension);
    auto model = (format == modelFormats.end() ? readTableModel : format->read)(file, options, kept,
                                                                                progress);
    if (model && !progress.cancelled()) {
        model->lengthUnit = options.lengthUnit.value_or(model->lengthUnit);
        if (options.reblockTo || options.padding > 0 || options.topography) {
            progress.report("Shaping the model", 0);
            reshape(*model, options);
        }
    }
    return progress.cancelled() ? std::nullopt : std::move(model);
}

} // namespace pitwright
