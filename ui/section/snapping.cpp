#include "ui/section/snapping.h"

#include "core/base/text.h"
#include "core/geometry/polygon_drawing.h"
#include "ui/widgets/labels.h"

#include <set>

namespace batten::ui {
namespace {

constexpr double inLinePixels = 4;
constexpr double onEdgePixels = 5;

/// The vertex with the least `distance`, if that is within `reach`.
template <class Distance>
std::optional<Vec2> nearestVertex(std::span<const Vec2> vertices, double reach,
                                  const Distance& distance) {
    const auto nearest = std::ranges::min_element(vertices, {}, distance);
    return nearest != vertices.end() && distance(*nearest) <= reach ? std::optional(*nearest)
                                                                    : std::nullopt;
}

} // namespace

SnapTargets::SnapTargets(const SectionStudy& study, const SectionScene& scene,
                         std::span<const SectionPlace> moving) {
    vertices.emplace_back(); // The origin.
    const std::set<SectionPlace> moved(moving.begin(), moving.end());
    std::set<int> movedRegions;
    for (const SectionPlace& place : moving) {
        movedRegions.insert(place.region);
    }
    for (const SectionPlace& place : verticesOf(study)) {
        if (!moved.contains(place)) {
            vertices.push_back(loopAt(study, place).points[place.vertex]);
        }
    }
    for (int index = 0; index < std::ssize(scene.regions); ++index) {
        if (movedRegions.contains(index)) {
            continue;
        }
        const Polygon& polygon = scene.regions[index].polygon;
        const bool derived = study.shape || study.regions[index].thickness;
        for (std::size_t loop = 0; loop <= polygon.holes.size(); ++loop) {
            const Ring& ring = loop == 0 ? polygon.outline : polygon.holes[loop - 1];
            for (std::size_t i = 0; i < ring.size(); ++i) {
                edges.push_back({ring[i], ring[(i + 1) % ring.size()]});
            }
            if (derived) {
                vertices.insert(vertices.end(), ring.begin(), ring.end());
            }
        }
    }
}

Snap SnapTargets::snap(const Canvas& canvas, const Pointer& pointer) const {
    const Vec2 free = canvas.viewport().toScene(pointer.pixel);
    if (!pointer.snaps()) {
        return {free};
    }
    const double pixel = 1 / canvas.viewport().scale;
    if (const auto vertex = nearestVertex(vertices, grabDistance * pixel,
                                          [free](Vec2 v) { return norm(v - free); })) {
        return {*vertex, true};
    }
    Snap result;
    for (const auto axis : {&Vec2::x, &Vec2::y}) {
        const auto guide = nearestVertex(vertices, inLinePixels * pixel,
                                         [&](Vec2 v) { return std::abs(v.*axis - free.*axis); });
        result.point.*axis = guide ? (*guide).*axis : snapped(free.*axis, drawingStep(canvas));
        if (guide) {
            result.inLine.push_back(*guide);
        }
    }
    const auto away = [free](const std::array<Vec2, 2>& edge) {
        return norm(nearestOnSegment(free, edge[0], edge[1]) - free);
    };
    const auto edge = std::ranges::min_element(edges, {}, away);
    if (edge != edges.end() && away(*edge) <= onEdgePixels * pixel) {
        const auto [a, b] = *edge;
        const Vec2 on = nearestOnSegment(result.point, a, b);
        // Along a level or upright edge the other coordinate keeps its round value.
        const Vec2 off = on - result.point;
        const double noise = 1e-6 * pixel;
        return {{std::abs(off.x) < noise ? result.point.x : on.x,
                 std::abs(off.y) < noise ? result.point.y : on.y},
                true};
    }
    return result;
}

double drawingStep(const Canvas& canvas) {
    return roundStep(3 / canvas.viewport().scale);
}

void paintSnap(QPainter& painter, const SectionCanvas& canvas, const Snap& snap) {
    const Theme& theme = canvas.theme();
    const QPointF at = canvas.viewport().toPixel(snap.point);
    painter.setPen(QPen(theme.selection, 0, Qt::DotLine));
    for (const Vec2 guide : snap.inLine) {
        painter.drawLine(canvas.viewport().toPixel(guide), at);
    }
    drawHandle(painter, at, snap.onDrawing ? HandleState::Selected : HandleState::Hovered, theme);
    const QString label = qs(
        text(snap.point.x, ", ", snap.point.y, ' ', nameOf(lengthUnitNames, canvas.scene().unit)));
    drawLabel(painter,
              labelBox(painter.font(), at + QPointF(10, 10), Qt::AlignRight | Qt::AlignBottom,
                       label, canvas.rect()),
              label, theme.ink, theme);
}

} // namespace batten::ui
