#pragma once

#include "core/project/units.h"
#include "ui/widgets/theme.h"

#include <QPainter>

#include <functional>
#include <optional>

// Small pieces of drawing that the canvases, the plots and the report share.
namespace batten::ui {

/// Draws itself into a rectangle, in logical pixels, on screen or on paper.
using Figure = std::function<void(QPainter& painter, const QRectF& area, const Theme& theme)>;

/// How near, in pixels, the pointer must be to grab something.
inline constexpr double grabDistance = 8;

/// The smallest of 1, 2 or 5 times a power of ten that is at least `least`.
double roundStep(double least);

/// The nearest multiple of `step`, without rounding noise in its decimal digits.
double snapped(double value, double step);

/// The box that drawLabel fills. `side` says where the text lies as seen from the anchor:
/// Qt::AlignTop | Qt::AlignHCenter puts it above. The box is moved to stay inside `within`.
QRectF labelBox(const QFont& font, QPointF anchor, Qt::Alignment side, const QString& text,
                const QRectF& within = {});

/// Plain text in the painter's font, on a patch of background so that lines do not cross it.
void drawLabel(QPainter& painter, const QRectF& box, const QString& text, const QColor& colour,
               const Theme& theme);

/// A polyline. On screen, solid lines up to 2 px are built from hairlines, which Qt draws many
/// times faster than a wide pen.
void drawCurve(QPainter& painter, const QPolygonF& points, const QPen& pen);

void drawArrow(QPainter& painter, QPointF from, QPointF to, const QColor& colour,
               double width = 1.5);

enum class HandleState { Plain, Hovered, Selected };

/// Something to drag: a ring, or a filled square when selected.
void drawHandle(QPainter& painter, QPointF centre, HandleState state, const Theme& theme);

/// A message at the top of `area`, in a box. With a target, a line leads to a ring round it.
void drawNotice(QPainter& painter, const QRectF& area, const QString& text, const QColor& colour,
                const Theme& theme, std::optional<QPointF> target = {});

/// A colourMap bar for stored values from `low` to `high`. It needs about 90 by 160 pixels.
void drawColourLegend(QPainter& painter, const QRectF& area, const QString& title, double low,
                      double high, const Unit& unit, const Theme& theme);

} // namespace batten::ui
