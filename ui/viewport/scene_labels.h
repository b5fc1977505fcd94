#pragma once

#include "ui/scene/camera.h"
#include "ui/scene/scene.h"

class QPainter;
class QPalette;

namespace pitwright {

/// All that is written over a scene, on the screen and in a saved picture alike: legends, limits,
/// coordinates, elevations, north and the scale. The scene must have its terrain.
void paintSceneLabels(QPainter& painter, const QPalette& palette, const Scene& scene,
                      const Camera& camera, QSizeF view);

} // namespace pitwright
