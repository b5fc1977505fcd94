#include "core/io/model_reader.h"

#include "core/io/minelib.h"
#include "core/io/table_model.h"
#include "core/io/text_input.h"

#include <array>

namespace pitwright {
namespace {

struct ModelFormat {
    std::string_view extension;
    decltype(&readModel) read;
};

/// Any other extension is a table.
constexpr std::array<ModelFormat, 4> formats{{
    {".upit", readMineLib},
    {".cpit", readMineLib},
    {".prec", readMineLib},
    {".blocks", readMineLib},
}};

} // namespace

std::optional<BlockModel> readModel(const std::filesystem::path& file, const ModelOptions& options,
                                    KeptColumns kept, const Progress& progress) {
    options.grid.requireValid();
    const std::string extension = extensionOf(file);
    for (const ModelFormat& format : formats) {
        if (format.extension == extension) {
            return format.read(file, options, kept, progress);
        }
    }
    return readTableModel(file, options, kept, progress);
}

} // namespace pitwright
