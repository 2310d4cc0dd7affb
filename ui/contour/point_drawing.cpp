#include "ui/contour/point_drawing.h"

namespace batten::ui {
namespace {

constexpr std::size_t mostHandles = 250;

/// Points in view. Past mostHandles, it keeps one for each pixel.
class PointCloud {
public:
    explicit PointCloud(const QRectF& area)
        : left_(area.left()), top_(area.top()), width_(area.width()), height_(area.height()),
          columns_(static_cast<std::size_t>(width_) + 1) {}

    void add(QPointF pixel, const contour::Point& point) {
        const double x = pixel.x() - left_;
        const double y = pixel.y() - top_;
        if (!(x >= 0 && x < width_ && y >= 0 && y < height_)) {
            return;
        }
        if (!crowded()) {
            handles_.emplace_back(pixel, point);
            taken_.resize(columns_ * (static_cast<std::size_t>(height_) + 1));
        }
        if (auto cell = taken_[static_cast<int>(y) * columns_ + static_cast<int>(x)]; !cell) {
            cell = true;
            dots_.push_back(pixel);
        }
    }

    bool crowded() const { return handles_.size() > mostHandles; }

    void draw(QPainter& painter, HandleState state, const Theme& theme) const {
        const bool selected = state == HandleState::Selected;
        if (crowded()) {
            const double size = selected ? 4 : 2;
            painter.setRenderHint(QPainter::Antialiasing, false);
            for (const QPointF dot : dots_) {
                painter.fillRect(QRectF(dot.x() - size / 2, dot.y() - size / 2, size, size),
                                 selected ? theme.selection : theme.muted);
            }
            painter.setRenderHint(QPainter::Antialiasing);
            return;
        }
        for (const auto& [pixel, point] : handles_) {
            drawMarkedHandle(painter, pixel, point, state, theme);
        }
    }

private:
    /// A corner is framed by a diamond, and a pinned point has a pin in it.
    static void drawMarkedHandle(QPainter& painter, QPointF pixel, const contour::Point& point,
                                 HandleState state, const Theme& theme) {
        if (point.corner) {
            constexpr double r = 9;
            painter.setPen(QPen(theme.ink, 1));
            painter.setBrush(Qt::NoBrush);
            painter.drawPolygon(QPolygonF{{r, 0}, {0, r}, {-r, 0}, {0, -r}}.translated(pixel));
        }
        drawHandle(painter, pixel, state, theme);
        if (point.pinned) {
            const QPointF head = pixel + QPointF(6, -10);
            painter.setPen(QPen(theme.ink, 1.2));
            painter.setBrush(theme.ink);
            painter.drawLine(pixel, head);
            painter.drawEllipse(head, 2.2, 2.2);
        }
    }

    double left_;
    double top_;
    double width_;
    double height_;
    std::size_t columns_;
    std::vector<bool> taken_;
    std::vector<QPointF> dots_;
    std::vector<std::pair<QPointF, contour::Point>> handles_;
};

} // namespace

void drawPoints(QPainter& painter, const contour::Contour& contour,
                std::span<const std::size_t> selected, const Lens& lens, const Theme& theme,
                const std::function<void()>& drawCurve) {
    PointCloud all(lens.area);
    PointCloud marked(lens.area);
    PointCloud chosen(lens.area);
    auto next = selected.begin();
    std::size_t index = 0;
    for (const contour::Point& point : contour.points) {
        const QPointF pixel = lens.toPixel(point.position);
        all.add(pixel, point);
        if (next != selected.end() && *next == index) {
            chosen.add(pixel, point);
            ++next;
        } else if (point.corner || point.pinned) {
            marked.add(pixel, point);
        }
        ++index;
    }
    if (all.crowded()) {
        all.draw(painter, HandleState::Plain, theme);
    }
    drawCurve();
    (all.crowded() ? marked : all).draw(painter, HandleState::Plain, theme);
    chosen.draw(painter, HandleState::Selected, theme);
}

} // namespace batten::ui
