#pragma once

#include "core/project/section_study.h"
#include "ui/widgets/drawing.h"
#include "ui/widgets/viewport.h"

// Pictures of a section, for the canvas, the report and exported figures.
namespace batten::ui {

enum class SectionMap { Materials, ShearStress, Warping };

struct SectionScene {
    struct Region {
        Polygon polygon; ///< Its bare vertices, if its fillets or its thickness do not fit.
        std::string material;
    };

    std::vector<Region> regions;
    std::vector<std::string> materials; ///< In order of first use.
    LengthUnit unit = LengthUnit::Millimetre;
    UnitSystem units = UnitSystem::Millimetre;
    std::optional<section::Moments> moments; ///< Weighted by E.
    std::shared_ptr<const section::Result> result;
    bool resultLags = false; ///< It is of a moment ago in a drag, so its field does not fit.
    SectionMap map = SectionMap::Materials;
    bool mesh = false;

    bool hasField() const { return result && !resultLags; }
    bool showsMap() const { return hasField() && map != SectionMap::Materials; }
};

/// The regions as far as they can be drawn, with no results.
SectionScene sceneOf(const SectionStudy& study, const Project& project);

/// With the shear centre.
Bounds boundsOf(const SectionScene& scene);

/// Room for the legend and the labels.
inline constexpr QMarginsF sectionMargins{96, 52, 170, 48};

QPolygonF toPixels(const Viewport& viewport, std::span<const Vec2> points, bool closed);

void paintRegions(QPainter& painter, const Viewport& viewport, const SectionScene& scene,
                  bool filled, const Theme& theme);

/// Everything, with `field` from fieldImage() for the same area.
void paintSection(QPainter& painter, const QRectF& area, const Viewport& viewport,
                  const SectionScene& scene, const QImage& field, const Theme& theme);

Figure sectionFigure(SectionScene scene);

} // namespace batten::ui
