#pragma once

#include "ui/contour/contour_canvas.h"
#include "ui/contour/contour_editor.h"
#include "ui/contour/tools.h"

#include <QCoreApplication>

namespace batten::ui {

/// A tool whose edits between press and release are one undo step, which Esc takes back.
class ContourTool : public Tool {
public:
    ContourTool(ContourEditor& editor, Description description)
        : Tool(std::move(description)), editor_(editor) {}

    bool cancel() override {
        if (!std::exchange(editing_, false)) {
            return false;
        }
        editor_.document().cancelGesture();
        editor_.invalidate();
        return true;
    }

    void release(const Pointer& /*pointer*/) override {
        if (std::exchange(editing_, false)) {
            editor_.document().commitGesture();
        }
        editor_.invalidate();
    }

protected:
    void beginEditing() {
        editing_ = true;
        editor_.document().beginGesture();
    }

    ContourEditor& editor() const { return editor_; }
    const contour::Contour& contour() const { return editor_.contour(); }
    Lens lens() const { return editor_.canvas().lens(); }
    const Theme& theme() const { return editor_.canvas().theme(); }

    std::optional<std::size_t> pointUnder(const Pointer& pointer) const {
        return pointNear(contour(), lens(), pointer.pixel, grabDistance);
    }

    /// A place on the curve as it is now.
    struct CurvePlace {
        std::size_t span;
        Vec3 position;
    };
    std::optional<CurvePlace> curveUnder(const Pointer& pointer, double reach = grabDistance) const;

    /// Shows a point's coordinates beside it.
    void drawCoordinates(QPainter& painter, Vec3 position) const;

private:
    ContourEditor& editor_;
    bool editing_ = false;
};

} // namespace batten::ui
