#pragma once

#include "core/beam/beam.h"
#include "ui/widgets/drawing.h"

// The usual signs for supports and loads, in pixels.
namespace batten::ui::beams {

inline constexpr double supportHeight = 24;
inline constexpr double clampReach = 13;
inline constexpr double momentRadius = 15;
inline constexpr double axialArrow = 30;

/// `across` runs down through the member. `outward` is −1 or 1 at its ends, and 0 between.
void drawSupport(QPainter& painter, beam::SupportType type, const QLineF& across, int outward,
                 const QColor& colour, const Theme& theme);

void drawMoment(QPainter& painter, QPointF centre, bool counterClockwise, const QColor& colour);

/// An arrow along the member; that of a torque has two heads.
void drawAxialArrow(QPainter& painter, QPointF from, double length, bool torque,
                    const QColor& colour, double width);

} // namespace batten::ui::beams
