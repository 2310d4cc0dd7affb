#include "ui/contour/contour_tool.h"
#include "ui/widgets/keys.h"

#include <QKeyEvent>

namespace batten::ui {
namespace {

/// The handle that sets an open contour's derivative at one end. It points out of the curve, where
/// no points lie in its way.
struct TangentHandle {
    bool atStart;
    Vec3 end;
    Vec3 derivative;
    double pixelsPerUnit; ///< Of the derivative; negative at the start.

    QPointF pixel(const Lens& lens) const {
        const Vec2 seen = lens.projection.flat(derivative);
        return lens.toPixel(end) + pixelsPerUnit * QPointF(seen.x, -seen.y);
    }
};

class SelectTool : public ContourTool {
    Q_DECLARE_TR_FUNCTIONS(SelectTool)

public:
    explicit SelectTool(ContourEditor& editor)
        : ContourTool(
              editor,
              {selectToolId, tr("Select"), "mouse-pointer-2", Qt::Key_V,
               tr("Drag a point or an end tangent, or box-select. Double-click the curve to insert "
                  "a point. Shift adds to the selection; Ctrl turns snapping off.")}) {}

    void hover(const Pointer& pointer) override { hovered_ = pointUnder(pointer); }
    void leave() override { hovered_.reset(); }

    void press(const Pointer& pointer) override {
        pressPixel_ = pointer.pixel;
        dragged_ = false;
        before_ = contour();
        grabbed_ = hovered_ = pointUnder(pointer);
        tangent_ = grabbed_ ? std::nullopt : tangentUnder(pointer);
        if (grabbed_ && !isSelected(*grabbed_) && !adds(pointer)) {
            editor().select({*grabbed_});
        }
    }

    void drag(const Pointer& pointer) override {
        const bool first = !std::exchange(dragged_, true);
        if (!grabbed_ && !tangent_) {
            box_ = QRectF(pressPixel_, pointer.pixel).normalized();
            return;
        }
        if (first) {
            beginEditing();
            if (grabbed_ && !isSelected(*grabbed_)) {
                toggle(*grabbed_);
            }
        }
        if (grabbed_) {
            movePoints(pointer);
        } else {
            turnTangent(pointer);
        }
    }

    void release(const Pointer& pointer) override {
        if (box_) {
            selectAlso(pointsInside(contour(), lens(), *box_), adds(pointer));
        } else if (!dragged_ && !tangent_) {
            click(pointer);
        }
        forgetPress();
        ContourTool::release(pointer);
    }

    void doubleClick(const Pointer& pointer) override {
        if (const auto point = pointUnder(pointer)) {
            editor().select({*point});
            editor().toggleMark(&contour::Point::corner);
        } else if (const auto handle = tangentUnder(pointer)) {
            editor().editContour(tr("Free end"), [&](contour::Contour& next) {
                contour::End& end = handle->atStart ? next.start : next.end;
                end = {.extras = end.extras};
            });
        } else if (const auto place = curveUnder(pointer)) {
            editor().insertPoint(place->span + 1, place->position);
        }
        press(pointer);
    }

    bool cancel() override {
        const bool busy = box_ || grabbed_ || tangent_;
        forgetPress();
        return ContourTool::cancel() || busy;
    }

    bool key(const QKeyEvent& event) override {
        if (event.key() == Qt::Key_BracketLeft || event.key() == Qt::Key_BracketRight) {
            step(event.key() == Qt::Key_BracketRight);
            return true;
        }
        const Vec2 steps = nudgeOf(event);
        if (steps == Vec2{} || editor().selection().empty()) {
            return false;
        }
        const Vec3 shift = lens().projection.lift(editor().canvas().snapStep() * steps);
        editor().editContour(
            tr("Move points"),
            [&](contour::Contour& next) {
                next.points.update(editor().selection(),
                                   [&](contour::Point& point) { point.position += shift; });
            },
            QString("nudge %1 %2")
                .arg(editor().selection().front())
                .arg(editor().selection().size()));
        return true;
    }

    void paint(QPainter& painter) const override {
        for (const TangentHandle& handle : tangents()) {
            const bool held = (handle.atStart ? contour().start : contour().end).type ==
                              contour::EndType::Derivative;
            const QColor colour = held ? theme().ink : theme().muted;
            QLineF stem(lens().toPixel(handle.end), handle.pixel(lens()));
            stem.setP1(stem.pointAt(5 / std::max(stem.length(), 5.0)));
            painter.setPen(QPen(colour, 1, held ? Qt::SolidLine : Qt::DashLine));
            painter.drawLine(stem);
            painter.setPen(QPen(colour, 1));
            painter.setBrush(held ? colour : theme().background);
            painter.drawRect(QRectF(stem.p2() - QPointF(3, 3), QSizeF(6, 6)));
        }
        if (box_) {
            painter.setPen(QPen(theme().selection, 1));
            painter.setBrush(withAlpha(theme().selection, 0.1));
            painter.drawRect(*box_);
        } else if (hovered_ && *hovered_ < contour().points.size()) {
            const Vec3 position = contour().points[*hovered_].position;
            if (!isSelected(*hovered_)) {
                drawHandle(painter, lens().toPixel(position), HandleState::Hovered, theme());
            }
            drawCoordinates(painter, position);
        }
    }

private:
    static bool adds(const Pointer& pointer) {
        return pointer.modifiers.testFlag(Qt::ShiftModifier);
    }

    bool isSelected(std::size_t index) const {
        return std::ranges::binary_search(editor().selection(), index);
    }

    void forgetPress() {
        box_.reset();
        grabbed_.reset();
        tangent_.reset();
        before_ = {};
    }

    void selectAlso(std::vector<std::size_t> indices, bool keep) {
        if (keep) {
            std::vector<std::size_t> both;
            std::ranges::set_union(editor().selection(), indices, std::back_inserter(both));
            indices = std::move(both);
        }
        editor().select(std::move(indices));
    }

    void toggle(std::size_t index) {
        std::vector<std::size_t> next;
        std::ranges::set_symmetric_difference(editor().selection(), std::array{index},
                                              std::back_inserter(next));
        editor().select(std::move(next));
    }

    /// On the curve, a click selects both ends of that span.
    void click(const Pointer& pointer) {
        if (grabbed_ && adds(pointer)) {
            toggle(*grabbed_);
        } else if (grabbed_) {
            editor().select({*grabbed_});
        } else if (const auto place = curveUnder(pointer)) {
            const std::size_t next = (place->span + 1) % contour().points.size();
            selectAlso({std::min(place->span, next), std::max(place->span, next)}, adds(pointer));
        } else {
            selectAlso({}, adds(pointer));
        }
    }

    void step(bool forward) {
        const auto& selection = editor().selection();
        if (const std::size_t count = contour().points.size(); count > 0) {
            const std::size_t from =
                selection.empty() ? (forward ? count - 1 : 0) : selection.front();
            editor().select({(from + (forward ? 1 : count - 1)) % count});
        }
    }

    /// With Shift, along one axis only.
    void movePoints(const Pointer& pointer) {
        const Lens view = lens();
        const Vec3 from = before_.points[*grabbed_].position;
        const QPointF moved = pointer.pixel - pressPixel_;
        Vec2 to = editor().canvas().placeUnder({view.toPixel(from) + moved, pointer.modifiers});
        if (adds(pointer)) {
            const Vec2 start = view.projection.flat(from);
            to = std::abs(moved.x()) > std::abs(moved.y()) ? Vec2{to.x, start.y}
                                                           : Vec2{start.x, to.y};
        }
        const Vec3 target = view.projection.lift(to, from);
        editor().editContour(tr("Move points"), [&](contour::Contour& next) {
            next = before_;
            next.points.update(editor().selection(), [&](contour::Point& point) {
                point.position = point.position == from ? target : point.position + (target - from);
            });
        });
    }

    /// Snaps to the horizontal and the vertical.
    void turnTangent(const Pointer& pointer) {
        constexpr double snapPixels = 4;
        const QPointF reach = pointer.pixel - lens().toPixel(tangent_->end);
        const auto component = [&](double pixels) {
            return pointer.snaps() && std::abs(pixels) < snapPixels
                       ? 0
                       : pixels / tangent_->pixelsPerUnit;
        };
        editor().editContour(tr("Turn end tangent"), [&](contour::Contour& next) {
            contour::End& end = tangent_->atStart ? next.start : next.end;
            end.type = contour::EndType::Derivative;
            end.value = lens().projection.lift({component(reach.x()), component(-reach.y())},
                                               tangent_->derivative);
        });
    }

    std::vector<TangentHandle> tangents() const {
        const SharedSolution& solution = editor().scene().solution;
        if (!solution || contour().closed || contour().points.size() < 2) {
            return {};
        }
        const contour::Result& result = solution->result;
        std::vector<TangentHandle> handles;
        for (const bool atStart : {true, false}) {
            const std::size_t piece = atStart ? 0 : result.pieces.size() - 1;
            const contour::End& end = atStart ? contour().start : contour().end;
            const Vec3 derivative = end.type == contour::EndType::Derivative
                                        ? end.value
                                        : contour::endDerivative(result, atStart);
            const double scale = tangent_ && tangent_->atStart == atStart
                                     ? tangent_->pixelsPerUnit
                                     : (atStart ? -1 : 1) * tangentHandleLength *
                                           result.knots.back() / result.length;
            if (std::isfinite(scale * norm(derivative))) {
                handles.push_back(
                    {atStart, result.pieces[piece].points[atStart ? 0 : 3], derivative, scale});
            }
        }
        return handles;
    }

    std::optional<TangentHandle> tangentUnder(const Pointer& pointer) const {
        for (const TangentHandle& handle : tangents()) {
            if (QLineF(handle.pixel(lens()), pointer.pixel).length() < grabDistance) {
                return handle;
            }
        }
        return std::nullopt;
    }

    std::optional<std::size_t> hovered_;
    std::optional<std::size_t> grabbed_;
    std::optional<TangentHandle> tangent_;
    std::optional<QRectF> box_;
    contour::Contour before_;
    QPointF pressPixel_;
    bool dragged_ = false;
};

} // namespace

std::unique_ptr<Tool> makeSelectTool(ContourEditor& editor) {
    return std::make_unique<SelectTool>(editor);
}

} // namespace batten::ui
