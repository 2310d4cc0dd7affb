#include "core/contour/editing.h"
#include "ui/contour/contour_tool.h"

#include <QKeyEvent>

namespace batten::ui {
namespace {

class DrawTool : public ContourTool {
    Q_DECLARE_TR_FUNCTIONS(DrawTool)

public:
    explicit DrawTool(ContourEditor& editor)
        : ContourTool(
              editor,
              {drawToolId, tr("Draw"), "pen-tool", Qt::Key_D,
               tr("Click to add a point, on the curve to insert one, or on the other end to close. "
                  "Backspace takes one back; Enter finishes."),
               Qt::CrossCursor}) {}

    void hover(const Pointer& pointer) override { target_ = targetOf(pointer); }
    void leave() override { target_.reset(); }

    void press(const Pointer& pointer) override {
        const Target target = targetOf(pointer);
        target_.reset();
        closing_ = target.existing && closes(target.index);
        beginEditing();
        if (target.existing) {
            editor().select({target.index});
        } else {
            editor().insertPoint(target.index, target.position);
        }
        adding_ = !target.existing;
        held_ = target.index < contour().points.size() ? std::optional(target.index) : std::nullopt;
    }

    void drag(const Pointer& pointer) override {
        closing_ = false;
        if (!held_) {
            return;
        }
        editor().editContour(
            adding_ ? tr("Add point") : tr("Move points"), [&](contour::Contour& next) {
                contour::Point point = next.points[*held_];
                point.position =
                    lens().projection.lift(editor().canvas().placeUnder(pointer), point.position);
                next.points.set(*held_, point);
            });
    }

    void release(const Pointer& pointer) override {
        const bool closing = std::exchange(closing_, false);
        if (closing) {
            editor().editContour(tr("Close contour"),
                                 [](contour::Contour& next) { contour::setClosed(next, true); });
        }
        held_.reset();
        ContourTool::release(pointer);
        if (closing) {
            editor().canvas().chooseTool(selectToolId);
        }
    }

    void doubleClick(const Pointer& pointer) override {
        if (pointUnder(pointer)) {
            editor().canvas().chooseTool(selectToolId);
        } else {
            press(pointer);
        }
    }

    bool cancel() override {
        held_.reset();
        target_.reset();
        closing_ = false;
        return ContourTool::cancel();
    }

    bool key(const QKeyEvent& event) override {
        if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
            editor().canvas().chooseTool(selectToolId);
            return true;
        }
        if (event.key() != Qt::Key_Backspace || contour().points.empty()) {
            return false;
        }
        const bool atStart = growsAtStart();
        target_.reset();
        editor().select({atStart ? 0 : contour().points.size() - 1});
        editor().removeSelectedPoints();
        if (atStart) {
            editor().select({0});
        }
        return true;
    }

    void paint(QPainter& painter) const override {
        if (held_ && *held_ < contour().points.size()) {
            drawCoordinates(painter, contour().points[*held_].position);
        }
        if (!target_ || target_->index > contour().points.size()) {
            return;
        }
        if (!target_->existing && contour().points.size() < contour::maxPoints) {
            constexpr std::size_t reach = 4;
            contour::Contour next = contour();
            contour::insertPoint(next, target_->index, target_->position);
            drawPieces(painter, contour::previewAround(next, target_->index, reach), lens(),
                       QPen(theme().selection, 1, Qt::DashLine));
        }
        drawHandle(painter, lens().toPixel(target_->position), HandleState::Hovered, theme());
        drawCoordinates(painter, target_->position);
    }

private:
    /// A point that is there, or the place and index of a new one.
    struct Target {
        std::size_t index;
        Vec3 position;
        bool existing = false;
    };

    /// Selecting the first point makes the contour grow from its start.
    bool growsAtStart() const {
        return contour().points.size() > 1 && editor().selection() == std::vector<std::size_t>{0};
    }

    bool closes(std::size_t index) const {
        const std::size_t count = contour().points.size();
        return !contour().closed && count > 2 && index == (growsAtStart() ? count - 1 : 0);
    }

    Target targetOf(const Pointer& pointer) const {
        const auto& points = contour().points;
        if (const auto point = pointUnder(pointer)) {
            return {*point, points[*point].position, true};
        }
        const Vec2 seen = editor().canvas().placeUnder(pointer);
        if (const auto place = curveUnder(pointer)) {
            // When tracing, a click beside the curve is meant to correct it.
            return {place->span + 1, editor().inputs().blueprint
                                         ? lens().projection.lift(seen, place->position)
                                         : place->position};
        }
        if (const auto place =
                contour().closed ? curveUnder(pointer, lens().area.width()) : std::nullopt) {
            return {place->span + 1, lens().projection.lift(seen, place->position)};
        }
        const bool atStart = growsAtStart();
        const Vec3 neighbour =
            points.empty() ? Vec3{} : (atStart ? points.front() : points.back()).position;
        return {atStart ? 0 : points.size(), lens().projection.lift(seen, neighbour)};
    }

    std::optional<Target> target_;
    std::optional<std::size_t> held_;
    bool adding_ = false;
    bool closing_ = false;
};

} // namespace

std::unique_ptr<Tool> makeDrawTool(ContourEditor& editor) {
    return std::make_unique<DrawTool>(editor);
}

} // namespace batten::ui
