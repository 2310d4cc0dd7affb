#include "ui/section/section_scene.h"

#include "core/project/section_drawing.h"
#include "core/project/section_tables.h"
#include "ui/section/field_image.h"
#include "ui/section/section_editor.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/labels.h"

#include <QPaintEngine>
#include <QPainterPath>

namespace batten::ui {
namespace {

constexpr double legendWidth = 104;

/// Paper takes a finer line than a screen, which keeps the inside of a thin wall visible.
double fineLine(const QPainter& painter) {
    return painter.paintEngine()->type() == QPaintEngine::Raster ? 1 : 0.4;
}

/// Hatched as well as tinted, so that materials differ in more than colour.
void fillAsMaterial(QPainter& painter, const QPainterPath& path, const SectionScene& scene,
                    const std::string& material, const Theme& theme) {
    if (scene.materials.size() < 2) {
        painter.fillPath(path, theme.body);
        return;
    }
    constexpr std::array hatches{Qt::BDiagPattern, Qt::FDiagPattern, Qt::NoBrush,
                                 Qt::DiagCrossPattern, Qt::HorPattern};
    const std::size_t index =
        std::ranges::find(scene.materials, material) - scene.materials.begin();
    const QColor colour = theme.series[index % theme.series.size()];
    painter.fillPath(path, withAlpha(colour, 0.3));
    painter.fillPath(path, QBrush(withAlpha(colour, 0.6), hatches[index % hatches.size()]));
}

void labelBeside(QPainter& painter, QPointF anchor, Qt::Alignment side, const QString& text,
                 const QColor& colour, const Theme& theme) {
    drawLabel(painter, labelBox(painter.font(), anchor, side, text), text, colour, theme);
}

void paintPrincipalAxes(QPainter& painter, const Viewport& viewport, const SectionScene& scene,
                        const Theme& theme) {
    const section::Moments& moments = *scene.moments;
    const Vec2 first{std::cos(moments.principalAngle), std::sin(moments.principalAngle)};
    for (const Vec2 axis : {first, Vec2{-first.y, first.x}}) {
        double behind = 0;
        double ahead = 0;
        for (const SectionScene::Region& region : scene.regions) {
            for (const Vec2 point : region.polygon.outline) {
                behind = std::min(behind, dot(point - moments.centroid, axis));
                ahead = std::max(ahead, dot(point - moments.centroid, axis));
            }
        }
        const double overhang = 22 / viewport.scale;
        const QPointF end = viewport.toPixel(moments.centroid + (ahead + overhang) * axis);
        painter.setPen(QPen(theme.muted, std::max(fineLine(painter), 0.7), Qt::DashDotLine));
        painter.drawLine(viewport.toPixel(moments.centroid + (behind - overhang) * axis), end);
        labelBeside(painter, end, Qt::AlignCenter, axis == first ? "1" : "2", theme.muted, theme);
    }
}

void paintCentroid(QPainter& painter, QPointF at, const Theme& theme) {
    constexpr int quarter = 90 * 16;
    const QRectF disc(at - QPointF(6, 6), QSizeF(12, 12));
    painter.setPen(QPen(theme.ink, 1));
    painter.setBrush(theme.background);
    painter.drawEllipse(disc);
    painter.setBrush(theme.ink);
    painter.drawPie(disc, 0, quarter);
    painter.drawPie(disc, 2 * quarter, quarter);
    labelBeside(painter, at + QPointF(5, -5), Qt::AlignRight | Qt::AlignTop,
                SectionEditor::tr("Centroid"), theme.ink, theme);
}

void paintShearCentres(QPainter& painter, const Viewport& viewport,
                       std::span<const section::Part> parts, const Theme& theme) {
    constexpr std::size_t mostLabelled = 8;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const QPointF at = viewport.toPixel(parts[index].shearCentre);
        for (const QPen& pen : {QPen(theme.background, 4), QPen(theme.load, 2)}) {
            painter.setPen(pen);
            painter.drawLine(at - QPointF(6, 6), at + QPointF(6, 6));
            painter.drawLine(at - QPointF(6, -6), at + QPointF(6, -6));
        }
        if (parts.size() <= mostLabelled) {
            const bool right = at.x() > viewport.toPixel(parts[index].centroid).x() + 1;
            labelBeside(painter, at + QPointF(right ? 5 : -5, 5),
                        (right ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignBottom,
                        parts.size() == 1 ? SectionEditor::tr("Shear centre")
                                          : SectionEditor::tr("Part %1").arg(index + 1),
                        theme.load, theme);
        }
    }
}

void paintSingularMark(QPainter& painter, QPointF at, double radius, const Theme& theme) {
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(theme.bad, 1.5));
    painter.drawEllipse(at, radius, radius);
}

bool showsSingularities(const SectionScene& scene) {
    return scene.showsMap() && scene.map == SectionMap::ShearStress &&
           !scene.result->torsion.sharpCorners.empty();
}

void paintSectionLegend(QPainter& painter, const QRectF& area, const SectionScene& scene,
                        const Theme& theme) {
    const QRectF box(area.right() - legendWidth - 8, area.top() + 14, legendWidth, 190);
    if (scene.showsMap()) {
        const auto [low, high] = mapRange(scene);
        const TorqueScale scale = torqueScale(scene.unit, scene.units);
        const bool warping = scene.map == SectionMap::Warping;
        painter.fillRect(box.adjusted(-6, -4, 4, 4), withAlpha(theme.background, 0.85));
        drawColourLegend(painter, box,
                         warping ? SectionEditor::tr("Warping")
                                 : SectionEditor::tr("Shear stress at %1").arg(qs(scale.torque)),
                         low, high, warping ? unitOf(scene.unit, 2) : scale.stress, theme);
        if (showsSingularities(scene)) {
            const QPointF key = box.bottomLeft() + QPointF(7, 18);
            paintSingularMark(painter, key, 7, theme);
            labelBeside(painter, key + QPointF(7, 0), Qt::AlignRight, SectionEditor::tr("singular"),
                        theme.bad, theme);
        }
        return;
    }
    for (std::size_t row = 0; scene.materials.size() > 1 && row < scene.materials.size(); ++row) {
        QPainterPath swatch;
        swatch.addRect(box.left() - 40, box.top() + 22.0 * static_cast<double>(row), 16, 16);
        fillAsMaterial(painter, swatch, scene, scene.materials[row], theme);
        painter.strokePath(swatch, QPen(theme.ink, 0));
        labelBeside(painter, swatch.boundingRect().center() + QPointF(8, 0), Qt::AlignRight,
                    painter.fontMetrics().elidedText(qs(scene.materials[row]), Qt::ElideRight, 120),
                    theme.ink, theme);
    }
}

} // namespace

SectionScene sceneOf(const SectionStudy& study, const Project& project) {
    SectionScene scene{.unit = study.unit};
    const auto add = [&](const SectionRegion& region) {
        const std::string& material = region.material.empty() ? study.material : region.material;
        Polygon polygon{region.outline.points};
        try {
            polygon = polygonOf(region, study.unit, project);
        } catch (const Error&) {
            for (const SectionLoop& hole : region.holes) {
                polygon.holes.push_back(hole.points);
            }
        }
        scene.regions.push_back({std::move(polygon), material});
        if (std::ranges::count(scene.materials, material) == 0) {
            scene.materials.push_back(material);
        }
    };
    std::ranges::for_each(study.regions, add);
    if (study.shape && fits(study.shape->shape)) {
        add(regionOf({study.shape->shape, std::max(study.shape->innerRadius, 0.0),
                      std::max(study.shape->outerRadius, 0.0)}));
    }
    return scene;
}

Bounds boundsOf(const SectionScene& scene) {
    Bounds bounds;
    for (const SectionScene::Region& region : scene.regions) {
        for (const Vec2 point : region.polygon.outline) {
            bounds.add(point);
        }
    }
    if (scene.result && scene.result->torsion.shearCentre) {
        bounds.add(*scene.result->torsion.shearCentre);
    }
    return bounds;
}

QPolygonF toPixels(const Viewport& viewport, std::span<const Vec2> points, bool closed) {
    QPolygonF pixels;
    pixels.reserve(std::ssize(points) + 1);
    for (const Vec2 point : points) {
        pixels.append(viewport.toPixel(point));
    }
    if (closed && !points.empty()) {
        pixels.append(viewport.toPixel(points.front()));
    }
    return pixels;
}

void paintRegions(QPainter& painter, const Viewport& viewport, const SectionScene& scene,
                  bool filled, const Theme& theme) {
    for (const SectionScene::Region& region : scene.regions) {
        QPainterPath path;
        path.addPolygon(toPixels(viewport, region.polygon.outline, true));
        for (const Ring& hole : region.polygon.holes) {
            path.addPolygon(toPixels(viewport, hole, true));
        }
        if (filled) {
            fillAsMaterial(painter, path, scene, region.material, theme);
        }
        painter.strokePath(path, QPen(theme.ink, fineLine(painter)));
    }
}

void paintSection(QPainter& painter, const QRectF& area, const Viewport& viewport,
                  const SectionScene& scene, const QImage& field, const Theme& theme) {
    if (scene.showsMap()) {
        painter.drawImage(area, field);
    }
    paintRegions(painter, viewport, scene, !scene.showsMap(), theme);
    if (!scene.showsMap() && !field.isNull()) {
        painter.drawImage(area, field);
    }
    if (scene.moments) {
        paintPrincipalAxes(painter, viewport, scene, theme);
        paintCentroid(painter, viewport.toPixel(scene.moments->centroid), theme);
    }
    if (scene.result) {
        paintShearCentres(painter, viewport, scene.result->torsion.parts, theme);
    }
    if (showsSingularities(scene)) {
        for (const auto& [point, reach] : scene.result->torsion.sharpCorners) {
            paintSingularMark(painter, viewport.toPixel(point),
                              std::clamp(reach * viewport.scale, 7.0, 2000.0), theme);
        }
    }
    paintSectionLegend(painter, area, scene, theme);
}

Figure sectionFigure(SectionScene scene) {
    return [scene = std::move(scene)](QPainter& painter, const QRectF& area, const Theme& theme) {
        constexpr double printRatio = 3;
        const Viewport viewport =
            Viewport::fitting(boundsOf(scene), area.marginsRemoved({96, 34, 160, 34}));
        painter.save();
        painter.setClipRect(area, Qt::IntersectClip);
        drawGrid(painter, area, viewport, qs(unitOf(scene.unit).symbol), theme);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setFont(drawingFont());
        paintSection(painter, area, viewport, scene,
                     fieldImage(scene, area, viewport, printRatio, theme), theme);
        painter.restore();
    };
}

} // namespace batten::ui
