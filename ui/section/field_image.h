#pragma once

#include "ui/section/section_scene.h"

namespace batten::ui {

/// The values at the two ends of a scene's colour map.
section::Bounds mapRange(const SectionScene& scene);

/// The colour map and the mesh that a scene asks for, or a null image. Qt has no shaded triangles,
/// so they are filled here.
QImage fieldImage(const SectionScene& scene, const QRectF& area, const Viewport& viewport,
                  double pixelRatio, const Theme& theme);

} // namespace batten::ui
