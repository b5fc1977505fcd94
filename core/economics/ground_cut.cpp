#include "core/economics/ground_cut.h"

#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>

namespace pitwright {

bool isCutToGround(InputReader& reader, const std::string& column,
                   const std::function<double(std::size_t)>& quantityOf,
                   const std::function<double(std::size_t)>& wholeOf) {
    const BlockModel& model = reader.model();
    if (model.groundLevels.empty() || model.isCutToGround) {
        return model.isCutToGround.value_or(false);
    }
    const double usualRatio = reader.typical([&](std::size_t row) {
        return model.shareLeftByGround(row) == 1 ? quantityOf(row) / wholeOf(row) : 0;
    });
    std::size_t cutRows = 0;
    std::size_t matching = 0;
    std::size_t light = 0;
    std::size_t firstRow = 0;
    for (std::size_t row = 0; usualRatio > 0 && row < model.table.rowCount; ++row) {
        const double share = model.shareLeftByGround(row);
        const double ratio = share > 0.02 && share < 0.9 && reader.isRock(row)
                                 ? quantityOf(row) / wholeOf(row) / usualRatio
                                 : 0;
        if (ratio > 0 && std::isfinite(ratio)) {
            firstRow = cutRows++ == 0 ? row : firstRow;
            matching +=
                std::abs(ratio - share) < std::min(0.05 + 0.2 * share, std::abs(ratio - 1)) ? 1 : 0;
            light += ratio < 0.55 ? 1 : 0;
        }
    }
    const bool isCut = cutRows > 0 && matching * 10 >= cutRows * 6;
    // Tonnes and values that are both small have one cause.
    const bool isSaid =
        std::ranges::count(reader.doubts(), "model.quantities", &Doubt::setting) > 0;
    if (isCut || (cutRows > 0 && light * 4 >= cutRows && !isSaid)) {
        reader.raise(
            {Doubt::Kind::partFilledBlocks,
             {model.table.file, model.table.lines.lineOf(firstRow), column},
             isCut ? fmt::format("it seems to allow for the ground already, in the {} that the "
                                 "topography cuts, so it is not reduced again. Confirm that with "
                                 "--quantities cut, or give whole.",
                                 counted(cutRows, "block"))
                   : fmt::format("it is small in many of the {} that the topography cuts, and is "
                                 "reduced again by their share below ground. If it allows for the "
                                 "ground already, give --quantities cut; if not, whole.",
                                 counted(cutRows, "block")),
             Doubt::Size::rows(cutRows),
             "model.quantities"});
    }
    return isCut;
}

} // namespace pitwright
