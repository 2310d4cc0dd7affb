#pragma once

#include "core/contour/result.h"
#include "tests/support/test.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <random>

// Contours for tests and benchmarks.
namespace batten::test {

inline contour::Contour contourThrough(const std::vector<Vec3>& positions, bool closed = false) {
    const bool space = std::ranges::any_of(positions, [](Vec3 p) { return p.z != 0; });
    return {.points = contour::pointsAt(positions), .dimensions = space ? 3 : 2, .closed = closed};
}

/// The points of the example, all of stiffness 1.
inline contour::Contour vazOutline() {
    QFile file(sourcePath("resources/examples/vaz-2106-outline.batten"));
    file.open(QIODevice::ReadOnly);
    std::vector<Vec3> positions;
    const QJsonArray points =
        QJsonDocument::fromJson(file.readAll())["studies"][0]["points"].toArray();
    for (const QJsonValue point : points) {
        positions.push_back({point[0].toDouble(), point[1].toDouble()});
    }
    return contourThrough(positions);
}

/// Points at equal steps of u from 0 to 1, each moved by up to `noise` in x and in y.
inline contour::Contour scanOf(const std::function<Vec3(double u)>& curve, std::size_t count,
                               double noise, bool closed = false) {
    std::mt19937 random(1);
    const auto jitter = [&] { return noise * (2.0 * random() / std::mt19937::max() - 1); };
    std::vector<Vec3> positions;
    for (std::size_t i = 0; i < count; ++i) {
        const double u = static_cast<double>(i) / static_cast<double>(closed ? count : count - 1);
        positions.push_back(curve(u) + Vec3{jitter(), jitter()});
    }
    return contourThrough(positions, closed);
}

inline contour::Contour vazScan(std::size_t count, double noise = 0.25) {
    const contour::Result outline = contour::solve(vazOutline());
    return scanOf(
        [&](double u) { return pointAt(outline, locate(outline, u * outline.knots.back())); },
        count, noise);
}

inline void changePoint(contour::Contour& contour, std::size_t index,
                        const std::function<void(contour::Point&)>& change) {
    contour.points.update({&index, 1}, change);
}

/// The derivative of that order in the parameter, from 1 to 3.
inline Vec3 derivativeOf(const contour::Result& result, contour::Location where, int order) {
    const Bezier& piece = result.pieces[where.piece];
    const Vec3 inS = order == 1   ? derivativeAt(piece, where.s)
                     : order == 2 ? secondDerivativeAt(piece, where.s)
                                  : secondDerivativeAt(piece, 1) - secondDerivativeAt(piece, 0);
    return inS / std::pow(result.knots[where.piece + 1] - result.knots[where.piece], order);
}

inline double distanceFrom(const contour::Result& result, Vec3 point) {
    double least = std::numeric_limits<double>::infinity();
    for (const Bezier& piece : result.pieces) {
        least = std::min(least, nearestPoint(piece, point).distance);
    }
    return least;
}

} // namespace batten::test
