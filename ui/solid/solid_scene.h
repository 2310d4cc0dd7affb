#pragma once

#include "core/solid/markers.h"
#include "core/solid/solve.h"
#include "ui/solid/camera.h"
#include "ui/solid/raster.h"
#include "ui/widgets/drawing.h"
#include "ui/widgets/plot_content.h"

namespace batten::ui {

enum class SolidMap { Deflection, Displacement, Stress };

QString titleOf(SolidMap map);

/// The member in one case, ready to draw.
struct DeformedSolid {
    solid::Surface surface;
    solid::Markers markers;
    double usualStress = 0;
    double naturalScale = 1; ///< A round exaggeration that shows the motion plainly.

    DeformedSolid(const solid::Result& result, std::size_t loadCase);
};

/// What the 3D view shows. Copies are cheap.
struct SolidScene {
    std::shared_ptr<const solid::Surface> atRest;
    std::shared_ptr<const DeformedSolid> deformed; ///< Null while there is no result.
    SolidMap map = SolidMap::Deflection;
    double scale = 1;
    bool cells = false;
    bool ghost = true; ///< Draws the member at rest behind the deformed one.
    UnitSystem units = UnitSystem::Millimetre;

    bool operator==(const SolidScene&) const = default;

    /// All that a fitted view must hold.
    std::vector<Vec3> points() const;

    /// What the colours span, in stored units.
    Range range() const;
    Unit unit() const;
};

/// The part of an area that is left for the member, beside the legend.
QRectF stageOf(const QRectF& area);

/// Draws all but the background, with `pixelRatio` samples across each logical pixel. Returns the
/// raster of the deformed member, if there is one, in samples from the area's corner.
std::optional<Raster> paintSolid(QPainter& painter, const QRectF& area, const Camera& camera,
                                 const SolidScene& scene, double pixelRatio, const Theme& theme);

/// The scene fitted to whatever area it is given.
Figure solidFigure(SolidScene scene, ViewAngles angles = {});

} // namespace batten::ui
