#pragma once

#include "core/geometry/triangle_mesh.h"
#include "core/model/block_model.h"

namespace pitwright {

/// A design or a survey, with what its reading had to say.
struct CuttingSurface {
    TriangleMesh mesh;
    std::vector<Doubt> doubts;
    std::vector<std::filesystem::path> sources;
    std::vector<FileAccount> accounts;
};

/// As readPitSurface. Its messages lead to `setting`, and say `layerAdvice` for how layers are
/// chosen.
CuttingSurface readCuttingSurface(const std::filesystem::path& file,
                                  const std::vector<std::string>& layers, const BlockModel& model,
                                  const std::string& setting, const std::string& layerAdvice);

} // namespace pitwright
