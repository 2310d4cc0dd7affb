#include "ui/widgets/plot.h"

#include "ui/widgets/figure_export.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plot_annotations.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPointer>

#include <algorithm>

namespace batten::ui {
namespace {

/// The value just to the right of a jump, but the last one at the right end.
std::optional<double> valueAt(const std::vector<double>& xs, const std::vector<double>& ys,
                              double x) {
    if (xs.empty() || ys.size() < xs.size() || x < xs.front() || x > xs.back()) {
        return std::nullopt;
    }
    const std::size_t after = std::ranges::upper_bound(xs, x) - xs.begin();
    if (after == xs.size()) {
        return ys[after - 1];
    }
    const double share = (x - xs[after - 1]) / (xs[after] - xs[after - 1]);
    return ys[after - 1] + share * (ys[after] - ys[after - 1]);
}

} // namespace

struct Plot::SharedAxis {
    std::vector<QPointer<Plot>> plots;
    std::optional<Range> view;
    std::optional<double> cursor;

    template <class Action>
    void each(const Action& action) {
        std::erase(plots, nullptr);
        for (Plot* plot : std::vector(plots)) {
            action(*plot);
        }
    }
};

Plot::Plot(QWidget* parent) : ToolSurface(parent), axis_(std::make_shared<SharedAxis>()) {
    axis_->plots.emplace_back(this);
    setMinimumSize(220, 58);
}

void Plot::setContent(PlotContent content) {
    content_ = std::move(content);
    setAccessibleName(content_.title);
    invalidate();
}

void Plot::invalidate() {
    if (!pressed()) {
        frame_.reset();
    }
    pictureIsCurrent_ = false;
    update();
}

const PlotFrame& Plot::frame() const {
    if (!frame_) {
        frame_ = PlotFrame::of(content_, rect(), axis_->view);
    }
    return *frame_;
}

void Plot::linkTo(Plot* other) {
    const std::shared_ptr<SharedAxis> old = axis_;
    if (old != other->axis_) {
        old->each([other](Plot& plot) {
            plot.axis_ = other->axis_;
            other->axis_->plots.emplace_back(&plot);
            plot.invalidate();
        });
    }
}

std::optional<double> Plot::cursorX() const {
    return axis_->cursor;
}

void Plot::setCursorX(std::optional<double> x) {
    if (std::exchange(axis_->cursor, x) != x) {
        axis_->each([x](Plot& plot) {
            plot.update();
            emit plot.cursorMoved(x);
        });
    }
}

QString Plot::readout() const {
    if (!axis_->cursor) {
        return {};
    }
    if (content_.readout) {
        return content_.readout(*axis_->cursor);
    }
    QStringList values;
    for (const PlotContent::Series& series : content_.series) {
        for (const auto* ys : {&series.lowerY, &series.y}) {
            const auto y = valueAt(series.x, *ys, *axis_->cursor);
            if (y && series.style != PlotContent::Style::Points && values.size() < 4) {
                values.append(formatted(*y, content_.yUnit));
            }
        }
    }
    return content_.showsY ? values.join("  |  ") : QString();
}

void Plot::fit() {
    showView(std::nullopt);
}

std::optional<Range> Plot::view() const {
    return axis_->view;
}

void Plot::showView(std::optional<Range> view) {
    axis_->view = view;
    axis_->each([](Plot& plot) { plot.invalidate(); });
    axis_->each([](Plot& plot) { emit plot.viewChanged(); });
}

void Plot::setView(Range view) {
    const Range whole = wholeX(content_);
    if (view.size() >= whole.size()) {
        fit();
    } else if (view.size() > 1e-6 * whole.size()) {
        const double low = std::max(whole.low, std::min(view.low, whole.high - view.size()));
        showView(Range{low, low + view.size()});
    }
}

void Plot::zoom(QPointF about, double factor) {
    const Range x = frame().x;
    const double centre = std::clamp(frame().xAt(about.x()), x.low, x.high);
    setView({centre - (centre - x.low) / factor, centre + (x.high - centre) / factor});
}

void Plot::pan(QPointF pixels) {
    const Range x = frame().x;
    const double shift = -pixels.x() / frame().data.width() * x.size();
    if (axis_->view) {
        setView({x.low + shift, x.high + shift});
    }
}

Figure Plot::figure() const {
    return plotFigure(content_, axis_->view);
}

bool Plot::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange) {
        frame_.reset();
        invalidate();
    } else if (event->type() == QEvent::Leave) {
        setCursorX(std::nullopt);
    }
    return ToolSurface::event(event);
}

void Plot::paintEvent(QPaintEvent* /*event*/) {
    // The cursor and the handles move over a kept picture.
    const QSize pixels = size() * devicePixelRatio();
    if (picture_.size() != pixels) {
        picture_ = QPixmap(pixels);
        picture_.setDevicePixelRatio(devicePixelRatio());
        pictureIsCurrent_ = false;
    }
    if (!std::exchange(pictureIsCurrent_, true)) {
        if (!renderer_) {
            renderer_ = std::make_unique<PlotRenderer>();
        }
        picture_.fill(theme().background);
        labels_ = renderer_->draw(picture_, size(), content_, frame(), theme());
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(drawingFont());
    painter.save();
    paintOverlay(painter);
    painter.restore();
    if (tool() != nullptr) {
        tool()->paint(painter);
    }
    paintCursor(painter);
}

void Plot::paintCursor(QPainter& painter) {
    const auto x = axis_->cursor;
    if (!x || *x < frame().x.low || *x > frame().x.high) {
        return;
    }
    const QRectF& data = frame().data;
    const double pixel = std::floor(frame().xToPixel(*x));
    painter.fillRect(QRectF(pixel, data.top(), 1, data.height()), withAlpha(theme().ink, 0.45));
    painter.setFont(drawingFont(true));
    const auto show = [&](const QRectF& box, const QString& text) {
        painter.fillRect(box.toRect().adjusted(-3, 0, 3, 0), theme().background);
        drawLabel(painter, box, text, theme().accent, theme());
    };
    if (const QString text = readout(); !text.isEmpty()) {
        // It stops short of the title, and takes the place of the note.
        const Range ends = headerEnds(content_);
        const QRectF box =
            labelBox(painter.font(), {pixel, data.top() - plotHeaderHeight / 2 + 1},
                     Qt::AlignCenter, text, QRectF(rect()).adjusted(ends.low + 6, 0, 0, 0));
        if (box.left() < ends.high + 3) {
            painter.fillRect(QRectF(ends.low + 3, box.top(), ends.size(), box.height()).toRect(),
                             theme().background);
        }
        // Half a figure could be misread, so one that it touches is hidden whole.
        for (const QRectF& label : labels_) {
            if (label.intersects(box.adjusted(-3, 0, 3, 0))) {
                painter.fillRect(label.toRect(), theme().background);
            }
        }
        show(box, text);
    }
    if (content_.showsXAxis) {
        const QString text = formatted(*x, content_.xUnit, 5);
        const QRectF box =
            labelBox(painter.font(), {pixel, data.bottom() + 26}, Qt::AlignCenter, text, rect());
        // It takes the place of the axis's title.
        painter.fillRect(QRectF(data.left(), box.top(), data.width(), box.height()).toRect(),
                         theme().background);
        show(box, text);
    }
}

double Plot::cursorPlace(double pixel) const {
    const Range x = frame().x;
    const double at = frame().xAt(pixel);
    const double perPixel = x.size() / frame().data.width();
    const double scale = content_.xUnit.scale;
    double place = snapped(at / scale, roundStep(perPixel / scale)) * scale;
    double reach = 3 * perPixel;
    std::vector<double> magnets = content_.guides;
    magnets.insert(magnets.end(), {x.low, x.high});
    for (const PlotContent::Mark& mark : content_.marks) {
        magnets.push_back(mark.x);
    }
    for (const double magnet : magnets) {
        if (std::abs(magnet - at) < reach) {
            reach = std::abs(magnet - at);
            place = magnet;
        }
    }
    return std::clamp(place, x.low, x.high);
}

void Plot::mousePressEvent(QMouseEvent* event) {
    frame();
    ToolSurface::mousePressEvent(event);
    if (tool() == nullptr && event->button() == Qt::LeftButton) {
        emit clicked(event->position());
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
    ToolSurface::mouseMoveEvent(event);
    setCursorX(pressed() ? std::nullopt : std::optional(cursorPlace(event->position().x())));
}

void Plot::mouseReleaseEvent(QMouseEvent* event) {
    ToolSurface::mouseReleaseEvent(event);
    invalidate();
}

void Plot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (tool() == nullptr && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        const Range x = frame().x;
        const double step = (key == Qt::Key_Left ? -1 : 1) * x.size() / 100;
        setCursorX(std::clamp(cursorX() ? *cursorX() + step : x.low, x.low, x.high));
        return;
    }
    const bool wasPressed = pressed();
    ToolSurface::keyPressEvent(event);
    if (wasPressed && !pressed()) {
        invalidate();
    }
}

void Plot::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu;
    menu.addActions(actions());
    menu.addAction(tr("&Fit"), Qt::Key_F, this, &Plot::fit);
    menu.addAction(tr("&Export this plot…"), this, [this] {
        exportThroughDialog(this, tr("Export plot"), content_.title, figureFilters(),
                            [this](const QString& path) {
                                exportFigure(figure(), {width(), std::max(height(), 300)}, path);
                                return Warnings();
                            });
    });
    menu.exec(event->globalPos());
}

Figure stackedFigure(const std::vector<const Plot*>& plots) {
    std::vector<std::pair<Figure, double>> parts;
    parts.reserve(plots.size());
    for (const Plot* plot : plots) {
        parts.emplace_back(plot->figure(), plot->height());
    }
    return stacked(parts);
}

Figure stacked(const std::vector<std::pair<Figure, double>>& parts) {
    double total = 0;
    for (const auto& part : parts) {
        total += part.second;
    }
    return [parts, total](QPainter& painter, const QRectF& area, const Theme& theme) {
        double top = area.top();
        for (const auto& [figure, share] : parts) {
            const double height = area.height() * share / total;
            figure(painter, {area.left(), top, area.width(), height}, theme);
            top += height;
        }
    };
}

} // namespace batten::ui
