#include "ui/section/field_image.h"

namespace batten::ui {
namespace {

constexpr int shades = 256;

struct ShadedVertex {
    QPointF pixel;
    double shade; ///< From 0 to 1, or beyond.
};

ShadedVertex atHeight(const ShadedVertex& a, const ShadedVertex& b, double y) {
    const double s = (y - a.pixel.y()) / (b.pixel.y() - a.pixel.y());
    return {a.pixel + s * (b.pixel - a.pixel), a.shade + s * (b.shade - a.shade)};
}

/// The first pixel whose centre is at or past a coordinate.
int pixelFrom(double coordinate, int count) {
    return static_cast<int>(std::clamp(std::ceil(coordinate - 0.5), 0.0, 1.0 * count));
}

void fillShaded(QImage& image, std::array<ShadedVertex, 3> corners, std::span<const QRgb> colours) {
    std::ranges::sort(corners, {}, [](const ShadedVertex& corner) { return corner.pixel.y(); });
    const auto& [top, middle, bottom] = corners;
    const int lastRow = pixelFrom(bottom.pixel.y(), image.height());
    for (int row = pixelFrom(top.pixel.y(), image.height()); row < lastRow; ++row) {
        const double y = row + 0.5;
        ShadedVertex left = atHeight(top, bottom, y);
        ShadedVertex right =
            y < middle.pixel.y() ? atHeight(top, middle, y) : atHeight(middle, bottom, y);
        if (right.pixel.x() < left.pixel.x()) {
            std::swap(left, right);
        }
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(row));
        const double slope = (right.shade - left.shade) / (right.pixel.x() - left.pixel.x());
        const int end = pixelFrom(right.pixel.x(), image.width());
        for (int column = pixelFrom(left.pixel.x(), image.width()); column < end; ++column) {
            const double shade = left.shade + slope * (column + 0.5 - left.pixel.x());
            line[column] =
                colours[shade > 0 ? static_cast<int>(std::min(shade, 1.0) * (shades - 1)) : 0];
        }
    }
}

void fillMap(QImage& image, const SectionScene& scene, const Viewport& viewport) {
    const std::vector<QRgb> colours = colourShades(shades);
    const section::Field& field = scene.result->torsion.field;
    const section::Bounds range = mapRange(scene);
    const auto vertex = [&](int index) {
        const section::Field::Node& node = field.nodes[index];
        const double value = scene.map == SectionMap::Warping ? node.warping : node.shearStress;
        return ShadedVertex{viewport.toPixel(node.point),
                            (value - range.lower) / (range.upper - range.lower)};
    };
    for (const auto& [a, b, c] : field.triangles) {
        fillShaded(image, {vertex(a), vertex(b), vertex(c)}, colours);
    }
}

} // namespace

section::Bounds mapRange(const SectionScene& scene) {
    if (scene.map != SectionMap::Warping) {
        return {0, scene.result->torsion.peakStress};
    }
    // A section that does not warp is one colour, not its rounding noise.
    const Vec2 size = scene.result->properties.high - scene.result->properties.low;
    double largest = 1e-6 * size.x * size.y;
    for (const section::Field::Node& node : scene.result->torsion.field.nodes) {
        largest = std::max(largest, std::abs(node.warping));
    }
    return {-largest, largest};
}

QImage fieldImage(const SectionScene& scene, const QRectF& area, const Viewport& viewport,
                  double pixelRatio, const Theme& theme) {
    if (!scene.showsMap() && !(scene.hasField() && scene.mesh)) {
        return {};
    }
    QImage image((area.size() * pixelRatio).toSize(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    const Viewport inImage{viewport.centre, (viewport.centrePixel - area.topLeft()) * pixelRatio,
                           viewport.scale * pixelRatio};
    if (scene.showsMap()) {
        fillMap(image, scene, inImage);
    }
    if (scene.mesh) {
        QList<QLineF> lines;
        for (const auto& [from, to] : scene.result->torsion.field.meshEdges) {
            lines.append({inImage.toPixel(from), inImage.toPixel(to)});
        }
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(withAlpha(scene.showsMap() ? QColor(Qt::black) : theme.ink, 0.55), 0));
        painter.drawLines(lines);
    }
    return image;
}

} // namespace batten::ui
