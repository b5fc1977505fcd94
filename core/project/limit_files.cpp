#include "core/project/limit_files.h"

#include "core/project/limit_drawings.h"

namespace pitwright {

std::vector<LimitArea> readLimits(const std::filesystem::path& file, LimitArea::Kind kind,
                                  std::optional<double> cost) {
    const LimitDrawing drawing{file, kind, cost};
    return readLimitDrawings({&drawing, 1}).areas;
}

} // namespace pitwright
