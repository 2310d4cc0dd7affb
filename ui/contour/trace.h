#pragma once

#include "core/project/contour_placement.h"
#include "ui/contour/solution.h"
#include "ui/widgets/viewport.h"

#include <QPolygonF>

namespace batten::ui {

/// How a contour's space falls on a rectangle of pixels.
struct Lens {
    Viewport viewport;
    Projection projection;
    QRectF area;

    QPointF toPixel(Vec3 point) const { return viewport.toPixel(projection.flat(point)); }
};

/// An unbroken stretch of a curve that is in view, as fine as the pixels need.
struct Trace {
    QPolygonF pixels;
    std::vector<double> places; ///< Piece + s, for each pixel.
};

/// `boxes` are a ContourSolution's, or empty.
std::vector<Trace> traceCurve(std::span<const Bezier> pieces,
                              std::span<const contour::Extent> boxes, const Lens& lens);

contour::Location locationOf(double place, std::size_t pieceCount);

/// Where a solved curve comes nearest to a pixel, if that is within `reach` pixels.
std::optional<contour::Location> curveNear(const ContourSolution& solution, const Lens& lens,
                                           QPointF pixel, double reach);

/// The nearest point within `reach` pixels.
std::optional<std::size_t> pointNear(const contour::Contour& contour, const Lens& lens,
                                     QPointF pixel, double reach);

/// The rising indices of the points inside a box of pixels.
std::vector<std::size_t> pointsInside(const contour::Contour& contour, const Lens& lens,
                                      const QRectF& box);

} // namespace batten::ui
