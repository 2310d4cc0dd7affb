#pragma once

#include "ui/widgets/plot.h"

namespace batten::ui {

class Document;

/// Drags the limit lines of a plot up and down, as one undo step.
class LimitTool : public Tool {
public:
    /// Given the line that was pressed, returns what sets its magnitude.
    using Grab = std::function<std::function<void(double)>(const PlotContent::Limit& line)>;

    LimitTool(Plot& plot, Document& document, Grab grab);

    void hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;
    void paint(QPainter& painter) const override;

private:
    const PlotContent::Limit* lineAt(QPointF pixel) const;

    Plot& plot_;
    Document& document_;
    Grab grab_;
    std::function<void(double)> set_; ///< During a drag.
    double sign_ = 1;
};

} // namespace batten::ui
