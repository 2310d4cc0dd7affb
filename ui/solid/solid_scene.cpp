#include "ui/solid/solid_scene.h"

#include "core/base/text.h"
#include "ui/widgets/labels.h"

namespace batten::ui {
namespace {

constexpr double legendWidth = 104;

double valueOf(const solid::Surface::Vertex& vertex, SolidMap map) {
    return map == SolidMap::Stress       ? vertex.stress
           : map == SolidMap::Deflection ? vertex.displacement.y
                                         : norm(vertex.displacement);
}

/// Draws in logical pixels, with the origin at the area's corner.
class SolidPainter {
public:
    SolidPainter(QPainter& painter, QSizeF size, const Camera& camera, const SolidScene& scene,
                 double pixelRatio, const Theme& theme)
        : painter_(painter), area_({}, size), camera_(camera), scene_(scene), ratio_(pixelRatio),
          theme_(theme), project_(camera, stageOf(area_).center()) {}

    std::optional<Raster> paint() {
        if (scene_.atRest && (!scene_.deformed || (scene_.ghost && scene_.scale > 0))) {
            painter_.setOpacity(scene_.deformed ? 0.4 : 1);
            paintSurface(*scene_.atRest, {theme_.body, theme_.muted});
            painter_.setOpacity(1);
        }
        if (scene_.atRest || scene_.deformed) {
            paintAxes();
        }
        if (!scene_.deformed) {
            return std::nullopt;
        }
        paintSupports();
        Raster raster = paintSurface(scene_.deformed->surface, {{}, Qt::black, scene_.cells});
        paintLoads();
        paintLegend();
        return raster;
    }

private:
    QPointF placeOf(const solid::Marker& marker) const {
        return pixelOf(project_(marker.point + scene_.scale * marker.displacement));
    }

    Raster paintSurface(const solid::Surface& surface, const Raster::Style& style) {
        const Projection project(camera_, stageOf(area_).center(), ratio_);
        const Range range = style.fill ? Range() : scene_.range();
        std::vector<Raster::Vertex> vertices;
        vertices.reserve(surface.vertices.size());
        for (const solid::Surface::Vertex& vertex : surface.vertices) {
            vertices.push_back({project(vertex.point + scene_.scale * vertex.displacement),
                                (valueOf(vertex, scene_.map) - range.low) / range.size()});
        }
        Raster raster(vertices, surface.facets, QRect({0, 0}, (area_.size() * ratio_).toSize()));
        const QRectF box = raster.box();
        painter_.drawImage(QRectF(box.topLeft() / ratio_, box.size() / ratio_),
                           raster.image(style));
        return raster;
    }

    /// The middle of the lowest part of its cross-section on the screen.
    QPointF footOf(const solid::SupportMarker& support) const {
        QPolygonF corners;
        for (const solid::Marker& corner : support.corners) {
            corners << placeOf(corner);
        }
        corners.removeIf(
            [low = corners.boundingRect().bottom()](QPointF at) { return at.y() < low - 1; });
        return corners.boundingRect().center();
    }

    void paintSupports() {
        painter_.setPen(QPen(theme_.ink, 1.2));
        for (const solid::SupportMarker& support : scene_.deformed->markers.supports) {
            const QPointF at = footOf(support);
            painter_.setBrush(support.builtIn ? theme_.muted : theme_.background);
            const double top = support.builtIn ? 8 : 0;
            painter_.drawPolygon(QPolygonF{at + QPointF(-top, 0), at + QPointF(top, 0),
                                           at + QPointF(8, 14), at + QPointF(-8, 14)});
            painter_.drawLine(at + QPointF(-12, 14), at + QPointF(12, 14));
        }
    }

    void paintLoads() {
        for (const solid::LoadMarker& load : scene_.deformed->markers.loads) {
            const QPointF along = pixelOf(project_.direction(load.direction)) *
                                  ((load.spread ? 20 : 38) / camera_.scale);
            // An arrow stands outside the member, whichever way it points.
            const QPointF tip = placeOf(load) + (load.direction.y > 0 ? along : QPointF());
            drawArrow(painter_, tip - along, tip, theme_.load, load.spread ? 1 : 2);
            if (load.turns) {
                drawArrow(painter_, tip - along, tip - 0.25 * along, theme_.load,
                          load.spread ? 1 : 2);
            }
        }
    }

    void paintAxes() {
        const QPointF origin = area_.bottomRight() + QPointF(-legendWidth / 2 - 8, -54);
        painter_.setFont(drawingFont());
        for (const auto& [axis, name] :
             {std::pair(Vec3{1, 0, 0}, "x"), {Vec3{0, 1, 0}, "y"}, {Vec3{0, 0, 1}, "z"}}) {
            const QPointF along = pixelOf(project_.direction(axis)) / camera_.scale;
            if (along.manhattanLength() > 0.25) {
                drawArrow(painter_, origin, origin + 25 * along, theme_.muted, 1);
                const QPointF end = origin + along * (25 + 8 / std::hypot(along.x(), along.y()));
                painter_.setPen(theme_.muted);
                painter_.drawText(labelBox(painter_.font(), end, {}, name), Qt::AlignCenter, name);
            }
        }
    }

    void paintLegend() {
        const Range range = scene_.range();
        const QRectF legend(area_.right() - legendWidth, 12, legendWidth - 6,
                            std::clamp(area_.height() - 118, 100.0, 200.0));
        painter_.fillRect(legend.adjusted(-6, -6, 6, 6), withAlpha(theme_.background, 0.8));
        drawColourLegend(painter_, legend, titleOf(scene_.map), range.low, range.high,
                         scene_.unit(), theme_);
        const QString scale = scene_.scale == 1
                                  ? QObject::tr("Motion to scale")
                                  : QObject::tr("Motion × %1").arg(qs(rounded(scene_.scale, 3)));
        painter_.setFont(drawingFont());
        drawLabel(
            painter_,
            labelBox(painter_.font(), area_.bottomRight(), Qt::AlignTop | Qt::AlignLeft, scale),
            scale, theme_.muted, theme_);
    }

    QPainter& painter_;
    QRectF area_;
    const Camera& camera_;
    const SolidScene& scene_;
    double ratio_;
    const Theme& theme_;
    Projection project_;
};

} // namespace

QString titleOf(SolidMap map) {
    return map == SolidMap::Stress       ? QObject::tr("Von Mises stress")
           : map == SolidMap::Deflection ? QObject::tr("Deflection")
                                         : QObject::tr("Displacement");
}

DeformedSolid::DeformedSolid(const solid::Result& result, std::size_t loadCase)
    : surface(solid::surfaceOf(result.model.mesh, result.field, loadCase)),
      markers(solid::markersOf(result.model, result.field, loadCase)),
      usualStress(result.cases[loadCase].stress) {
    // A section swells as its twist is exaggerated, so twist sets a limit of its own.
    constexpr double shareOfLength = 0.08;
    constexpr double mostTwist = 0.45;
    double furthest = 0;
    for (const solid::Surface::Vertex& vertex : surface.vertices) {
        furthest = std::max(furthest, norm(vertex.displacement));
    }
    const double twist = solid::largestOf(result.cases[loadCase].curve, &solid::Motion::twist);
    const double share =
        std::max(furthest / (shareOfLength * result.model.mesh.length()), twist / mostTwist);
    naturalScale = share > 0 ? roundStep(0.5 / share) : 1;
}

std::vector<Vec3> SolidScene::points() const {
    std::vector<Vec3> all;
    for (const solid::Surface* surface : {atRest.get(), deformed ? &deformed->surface : nullptr}) {
        for (std::size_t i = 0; surface != nullptr && i < surface->vertices.size(); ++i) {
            all.push_back(surface->vertices[i].point + scale * surface->vertices[i].displacement);
        }
    }
    return all;
}

Range SolidScene::range() const {
    Range range{0, 0};
    if (map == SolidMap::Stress) {
        range.high = deformed->usualStress;
    } else {
        for (const solid::Surface::Vertex& vertex : deformed->surface.vertices) {
            range = {std::min(range.low, valueOf(vertex, map)),
                     std::max(range.high, valueOf(vertex, map))};
        }
    }
    // A trace past zero, as at a support, would only clutter the legend.
    const double trace = 2e-3 * range.size();
    range = {-range.low < trace ? 0 : range.low, range.high < trace ? 0 : range.high};
    return range.size() > 0 ? range : Range{0, unit().scale};
}

Unit SolidScene::unit() const {
    return unitOf(map == SolidMap::Stress ? Quantity::Stress : Quantity::SmallLength, units);
}

QRectF stageOf(const QRectF& area) {
    return area.adjusted(28, 42, -legendWidth - 20, -24);
}

std::optional<Raster> paintSolid(QPainter& painter, const QRectF& area, const Camera& camera,
                                 const SolidScene& scene, double pixelRatio, const Theme& theme) {
    painter.save();
    painter.translate(area.topLeft());
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform |
                           QPainter::LosslessImageRendering);
    auto raster = SolidPainter(painter, area.size(), camera, scene, pixelRatio, theme).paint();
    painter.restore();
    return raster;
}

Figure solidFigure(SolidScene scene, ViewAngles angles) {
    return [scene = std::move(scene), angles](QPainter& painter, const QRectF& area,
                                              const Theme& theme) {
        constexpr double printRatio = 3;
        paintSolid(painter, area, Camera::fitting(angles, scene.points(), stageOf(area).size()),
                   scene, printRatio, theme);
    };
}

} // namespace batten::ui
