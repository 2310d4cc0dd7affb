#pragma once

#include "core/base/error.h"
#include "ui/widgets/drawing.h"
#include "ui/widgets/tool_surface.h"
#include "ui/widgets/viewport.h"

namespace batten::ui {

/// Grid lines with their coordinates along the left and bottom edges.
void drawGrid(QPainter& painter, const QRectF& area, const Viewport& viewport, const QString& unit,
              const Theme& theme);

/// A drawing at true proportions over a grid. It fits the scene when first shown and when resized,
/// until the user zooms or pans; edits never move the view.
class Canvas : public ToolSurface {
    Q_OBJECT

public:
    explicit Canvas(QWidget* parent = nullptr);

    const Viewport& viewport() const { return viewport_; }
    const Theme& theme() const { return Theme::of(palette()); }
    void fit() override;

    /// The symbol of the drawing's unit, for the grid.
    void setUnit(const QString& symbol);

    /// Why the study cannot be solved, shown at its place; std::nullopt clears it.
    void setFault(std::optional<Error> fault);
    const std::optional<Error>& fault() const { return fault_; }

    /// Quiet advice, such as how to begin on an empty canvas.
    void setPrompt(const QString& prompt);

    /// A round distance of a few pixels at this zoom, for snapping and nudging.
    double snapStep() const;

    /// The scene point under the pointer, on the snapping grid unless the user holds that off.
    Vec2 snappedPoint(const Pointer& pointer) const;

protected:
    /// Draws in pixels, over the grid.
    virtual void paintScene(QPainter& painter) = 0;
    /// What fit() shows. For an empty drawing, give a sensible sheet.
    virtual Bounds sceneBounds() const = 0;
    /// Room that fit() leaves round the scene, as for a legend.
    virtual QMarginsF fitMargins() const { return {56, 36, 36, 44}; }

    void zoom(QPointF about, double factor) override;
    void pan(QPointF pixels) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    Viewport viewport_;
    bool userMovedView_ = false;
    QString unit_;
    QString prompt_;
    std::optional<Error> fault_;
};

} // namespace batten::ui
