#pragma once

#include "core/project/section_editing.h"
#include "ui/section/section_canvas.h"

namespace batten::ui {

/// Where a pointer comes to rest, and why.
struct Snap {
    Vec2 point;
    bool onDrawing = false;   ///< On a vertex or an edge.
    std::vector<Vec2> inLine; ///< The vertices that it is level with, or above or below.
};

/// What a pointer can snap to.
struct SnapTargets {
    std::vector<Vec2> vertices;
    std::vector<std::array<Vec2, 2>> edges;

    /// The drawn vertices and the edges of the study on show, but for any vertex that is `moving`
    /// and the edges of its region.
    SnapTargets(const SectionStudy& study, const SectionScene& scene,
                std::span<const SectionPlace> moving = {});

    /// To a vertex, or else into line with one or to the grid, and then on to an edge.
    Snap snap(const Canvas& canvas, const Pointer& pointer) const;
};

/// The grid to which sizes and free points snap.
double drawingStep(const Canvas& canvas);

/// The guides and the coordinates of a snap.
void paintSnap(QPainter& painter, const SectionCanvas& canvas, const Snap& snap);

} // namespace batten::ui
