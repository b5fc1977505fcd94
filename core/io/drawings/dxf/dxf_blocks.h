#pragma once

#include "core/io/drawings/dxf/dxf_geometry.h"
#include "core/io/drawings/layered_drawing.h"

namespace pitwright {

/// Layers by name, in any letter case, in the order in which they were met.
class LayerSet {
public:
    /// Valid until the next call.
    DrawingLayer& named(const std::string& name);

    std::vector<DrawingLayer> all;

private:
    std::map<std::string, std::size_t> numbers_;
    std::string lastName_;
    std::size_t lastNumber_ = 0;
};

/// A block's definition, or the drawing itself.
struct DxfBlock {
    LayerSet layers;
    std::vector<DxfRecord> inserts;
    Vector3 base = Vector3::Zero();
    bool isExternal = false;
};

/// By name, in folded case.
using DxfBlocks = std::map<std::string, DxfBlock>;

/// Copies into `drawing` all that it inserts. Throws Error, naming `file`, for a block that inserts
/// itself, and once more than `mostPoints` would be made.
void insertBlocks(DxfBlock& drawing, const DxfBlocks& blocks, std::size_t mostPoints,
                  const std::filesystem::path& file);

} // namespace pitwright
