#pragma once

#include "core/pit/pit_lines.h"
#include "ui/scene/colouring.h"
#include "ui/scene/mesh.h"

namespace pitwright {

/// The very lines that an export will write.
struct OutlinePreview {
    Mesh lines{Mesh::Kind::lines};
    Legend legend;
    std::size_t lineCount = 0;
    std::size_t specksDropped = 0;
};

struct OutlineKey {
    using Value = OutlinePreview;

    SharedExcavation excavation;
    LineChoice choice;
    bool inStages = false;

    static std::size_t mostHeld(const BlockModel& /*model*/) { return 0; }
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const OutlineKey&) const = default;
};

} // namespace pitwright
