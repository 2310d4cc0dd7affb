#include "ui/solid/raster.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/viewport.h"

namespace batten::ui {
namespace {

constexpr int shades = 256;

/// The first pixel whose centre is at or past a coordinate, from `low` to `high`.
int firstPixel(double coordinate, int low, int high) {
    return static_cast<int>(std::clamp<double>(std::ceil(coordinate - 0.5), low, high));
}

/// `share` of 256 of the way from one opaque colour to another.
QRgb mixed(QRgb from, QRgb to, unsigned share) {
    const auto part = [&](unsigned mask) {
        return (((from & mask) * (256 - share) + (to & mask) * share) >> 8) & mask;
    };
    return 0xff000000 | part(0xff00ff) | part(0xff00);
}

QRect boxRound(std::span<const Raster::Vertex> vertices, const QRect& clip) {
    Bounds bounds;
    for (const Raster::Vertex& vertex : vertices) {
        bounds.add({vertex.at.x, vertex.at.y});
    }
    // A clear border leaves room for the outline.
    const QRectF all(QPointF(bounds.low.x - 3, bounds.low.y - 3),
                     QPointF(bounds.high.x + 3, bounds.high.y + 3));
    return bounds.empty() ? QRect() : (all & QRectF(clip)).toAlignedRect();
}

} // namespace

Raster::Raster(std::span<const Vertex> vertices, std::span<const solid::Surface::Facet> facets,
               const QRect& clip)
    : box_(boxRound(vertices, clip)),
      samples_(static_cast<std::size_t>(box_.width()) * box_.height()) {
    constexpr Vec3 lamp{-0.36, -0.66, 0.66};
    for (const solid::Surface::Facet& facet : facets) {
        const auto& [a, b, c, d] = facet.vertices;
        // Pixels run downward, which mirrors the facet's sense.
        const Vec3 area = cross(vertices[d].at - vertices[b].at, vertices[c].at - vertices[a].at);
        if (area.z > 0) {
            const Vec3 normal = area / norm(area);
            const int plane = static_cast<int>(planes_.size());
            planes_.push_back({(vertices[a].at + vertices[c].at) / 2, normal, facet.cell,
                               qRound(90 * (dot(normal, lamp) - 0.6))});
            fill({vertices[a], vertices[b], vertices[c]}, plane);
            fill({vertices[a], vertices[c], vertices[d]}, plane);
        }
    }
}

void Raster::fill(std::array<Vertex, 3> corners, int plane) {
    std::ranges::sort(corners, {}, [](const Vertex& corner) { return corner.at.y; });
    const auto& [top, middle, bottom] = corners;
    const int endRow = firstPixel(bottom.at.y, box_.top(), box_.bottom() + 1);
    for (int row = firstPixel(top.at.y, box_.top(), box_.bottom() + 1); row < endRow; ++row) {
        const auto crossing = [y = row + 0.5](const Vertex& a, const Vertex& b) {
            const double s = (y - a.at.y) / (b.at.y - a.at.y);
            return Vertex{a.at + s * (b.at - a.at), a.level + s * (b.level - a.level)};
        };
        const Vertex far = crossing(top, bottom);
        const Vertex near =
            row + 0.5 < middle.at.y ? crossing(top, middle) : crossing(middle, bottom);
        const int first = firstPixel(std::min(far.at.x, near.at.x), box_.left(), box_.right() + 1);
        const int end = firstPixel(std::max(far.at.x, near.at.x), box_.left(), box_.right() + 1);
        Sample* line = samples_.data() + (row - box_.top()) * box_.width();
        const double step = 1 / (near.at.x - far.at.x);
        for (int column = first; column < end; ++column) {
            const double s = (column + 0.5 - far.at.x) * step;
            const auto nearness = static_cast<float>(far.at.z + s * (near.at.z - far.at.z));
            if (Sample& sample = line[column - box_.left()]; nearness > sample.nearness) {
                sample = {nearness, static_cast<float>(far.level + s * (near.level - far.level)),
                          plane};
            }
        }
    }
}

int Raster::lineBetween(int first, int second, bool outlinesCells) const {
    constexpr int strong = 200;
    constexpr int faint = 110;
    if (first == second) {
        return 0;
    }
    if (first < 0 || second < 0) {
        return strong;
    }
    const Plane& a = planes_[first];
    const Plane& b = planes_[second];
    const Vec3 apart = b.centre - a.centre;
    const double step = dot(a.normal + b.normal, apart) / 2;
    if (dot(a.normal, b.normal) < 0.85 || step * step > 0.04 * dot(apart, apart)) {
        return strong;
    }
    return outlinesCells && a.cell != b.cell ? faint : 0;
}

QImage Raster::image(const Style& style) const {
    const std::vector<QRgb> colours =
        style.fill ? std::vector<QRgb>(shades, style.fill->rgb()) : colourShades(shades);
    const QRgb ink = style.line.rgb();
    QImage image(box_.size(), QImage::Format_ARGB32_Premultiplied);
    const int width = box_.width();
    for (int row = 0; row < box_.height(); ++row) {
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(row));
        const Sample* line = samples_.data() + row * width;
        const Sample* above = row > 0 ? line - width : line;
        for (int column = 0; column < width; ++column) {
            const Sample& sample = line[column];
            const int left = line[std::max(column - 1, 0)].plane;
            const int strength =
                sample.plane == left && sample.plane == above[column].plane
                    ? 0
                    : std::max(lineBetween(sample.plane, left, style.outlinesCells),
                               lineBetween(sample.plane, above[column].plane, style.outlinesCells));
            if (sample.plane < 0) {
                pixels[column] = strength > 0 ? ink : 0;
                continue;
            }
            const float level = sample.level > 0 ? std::min(sample.level, 1.0F) : 0;
            const int light = planes_[sample.plane].light;
            const QRgb lit = mixed(colours[static_cast<int>(level * (shades - 1))],
                                   light > 0 ? 0xffffff : 0, std::abs(light));
            // A dark line would be lost on the darkest colours.
            const bool isDark = strength > 0 && !style.fill && qGray(lit) < 64;
            pixels[column] = strength > 0 ? mixed(lit, isDark ? 0xb0b0c0 : ink, strength) : lit;
        }
    }
    return image;
}

std::optional<double> Raster::levelAt(QPoint pixel) const {
    if (!box_.contains(pixel)) {
        return std::nullopt;
    }
    const QPoint within = pixel - box_.topLeft();
    const Sample& sample = samples_[within.y() * box_.width() + within.x()];
    return sample.plane < 0 ? std::nullopt : std::optional<double>(sample.level);
}

} // namespace batten::ui
