#pragma once

#include "core/io/drawings/dxf/dxf_geometry.h"
#include "core/io/drawings/layered_drawing.h"

namespace pitwright {

/// What is kept of a POLYLINE's VERTEX.
struct DxfVertex {
    explicit DxfVertex(const DxfRecord& record);

    BulgedCorner corner;
    int flags = 0;
    std::array<int, 4> faceCorners{}; ///< From 1; 0 for none.
};

/// True for text, dimensions and their like.
bool isDxfLabel(const std::string& type);

/// Adds an entity's shape to `layer`, and counts it as read; or else as unread. An INSERT is not
/// one of these.
void addDxfEntity(const DxfRecord& record, std::span<const DxfVertex> vertices, Fineness fineness,
                  DrawingLayer& layer);

} // namespace pitwright
