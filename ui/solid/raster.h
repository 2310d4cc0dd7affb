#pragma once

#include "core/solid/surface.h"

#include <QImage>

#include <optional>

namespace batten::ui {

/// Draws a surface with a depth buffer, on the processor alone.
class Raster {
public:
    struct Vertex {
        Vec3 at;          ///< In pixels, with z toward the viewer.
        double level = 0; ///< From 0 to 1 over the colour map, or beyond.
    };

    struct Style {
        std::optional<QColor> fill; ///< In place of the colour map.
        QColor line;
        bool outlinesCells = false;
    };

    /// Finds the nearest facet at each pixel of `clip` that the surface reaches.
    Raster(std::span<const Vertex> vertices, std::span<const solid::Surface::Facet> facets,
           const QRect& clip);

    /// The pixels that image() covers.
    const QRect& box() const { return box_; }

    /// Lit from the upper left, with lines at outlines and creases. The background is clear.
    QImage image(const Style& style) const;

    /// Nothing where the background shows.
    std::optional<double> levelAt(QPoint pixel) const;

private:
    struct Plane {
        Vec3 centre;
        Vec3 normal;
        int cell = 0;
        int light = 0; ///< Out of 256, toward white or, if negative, black.
    };

    struct Sample {
        float nearness = -std::numeric_limits<float>::infinity();
        float level = 0;
        int plane = -1;
    };

    void fill(std::array<Vertex, 3> corners, int plane);

    /// How strong a line runs between two neighbouring pixels, out of 256.
    int lineBetween(int first, int second, bool outlinesCells) const;

    QRect box_;
    std::vector<Plane> planes_;
    std::vector<Sample> samples_; ///< Row by row over the box.
};

} // namespace batten::ui
