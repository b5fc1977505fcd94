#pragma once

#include "core/pit/outlines.h"
#include "core/project/pipeline.h"

namespace pitwright {

/// The files to write. Each one's extension picks its format.
struct Exports {
    std::optional<std::filesystem::path> outlines;
    OutlineStyle outlineStyle = OutlineStyle::smooth;
    std::optional<std::filesystem::path> surface;
};

/// Throws Error for an unknown format or an unwritable place, so that it is known before a solve.
void requireWritable(const Exports& exports);

/// No file is replaced until all are whole. Throws Error for a pit that is not proven, and rather
/// than overwrite an input.
void writeExports(const Exports& exports, const Deposit& deposit, const PitResult& result);

} // namespace pitwright
