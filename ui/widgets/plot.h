#pragma once

#include "ui/widgets/plot_renderer.h"
#include "ui/widgets/tool_surface.h"

#include <QPixmap>

namespace batten::ui {

/// A diagram with a cursor that reads it. The wheel zooms x. To make one editable, give it a Tool
/// and draw the handles in paintOverlay; its axes then hold still during a drag.
class Plot : public ToolSurface {
    Q_OBJECT

public:
    explicit Plot(QWidget* parent = nullptr);

    void setContent(PlotContent content);
    const PlotContent& content() const { return content_; }
    const PlotFrame& frame() const;
    const Theme& theme() const { return Theme::of(palette()); }

    /// Gives two plots one x range and one cursor, together with any that either is linked to.
    void linkTo(Plot* other);

    void setCursorX(std::optional<double> x);
    std::optional<double> cursorX() const;

    /// The text that the cursor shows.
    QString readout() const;

    void fit() override;

    /// The stretch of x that the user has zoomed to, if any.
    std::optional<Range> view() const;

    /// The plot as it is now, for export.
    virtual Figure figure() const;

signals:
    void cursorMoved(std::optional<double> x);
    void viewChanged();
    /// A left click on a plot that has no tool.
    void clicked(QPointF pixel);

protected:
    /// Drawn over the plot, in pixels; see frame().
    virtual void paintOverlay(QPainter& /*painter*/) {}

    void zoom(QPointF about, double factor) override;
    void pan(QPointF pixels) override;
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct SharedAxis;

    void setView(Range view);
    void showView(std::optional<Range> view);
    void invalidate();
    void paintCursor(QPainter& painter);
    /// A guide, a mark or an end that is near, or else a round figure.
    double cursorPlace(double pixel) const;

    PlotContent content_;
    std::shared_ptr<SharedAxis> axis_;
    mutable std::optional<PlotFrame> frame_;
    std::unique_ptr<PlotRenderer> renderer_;
    QPixmap picture_;
    std::vector<QRectF> labels_; ///< In the picture.
    bool pictureIsCurrent_ = false;
};

/// Plots one above the other as one figure, with their heights in the same proportion.
Figure stackedFigure(const std::vector<const Plot*>& plots);

/// Figures one above the other, each with its share of the height.
Figure stacked(const std::vector<std::pair<Figure, double>>& parts);

} // namespace batten::ui
