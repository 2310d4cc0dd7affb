#pragma once

#include "ui/widgets/drawing.h"
#include "ui/widgets/plot_frame.h"

namespace batten::ui {

QColor seriesColour(int index, const Theme& theme);

/// Places labels where they cover no earlier one, and leaves out those that find no room.
class LabelPlacer {
public:
    LabelPlacer(QPainter& painter, const QRectF& room, const Theme& theme)
        : painter_(painter), room_(room), theme_(theme) {}

    /// On the first of `sides` that is free, and if possible crosses no curve; see labelBox.
    void place(QPointF anchor, std::initializer_list<Qt::Alignment> sides, const QString& text,
               const QColor& colour);

    void keepClear(const QRectF& box) { taken_.push_back(box); }

    const std::vector<QRectF>& placed() const { return placed_; }

    /// A curve, in ascending x, that labels had better not cover.
    void avoid(QPolygonF curve) { curves_.push_back(std::move(curve)); }

private:
    QPainter& painter_;
    QRectF room_;
    const Theme& theme_;
    std::vector<QRectF> taken_;
    std::vector<QRectF> placed_;
    std::vector<QPolygonF> curves_;
};

/// The right ends of a plot's title and of its note, in pixels from its left edge.
Range headerEnds(const PlotContent& content);

/// Draws what a plot says in words: title, legend, limits, marks and message. Labels keep clear of
/// each other. Returns their boxes.
std::vector<QRectF> drawAnnotations(QPainter& painter, const QRectF& area,
                                    const PlotContent& content, const PlotFrame& frame,
                                    const Theme& theme);

} // namespace batten::ui
