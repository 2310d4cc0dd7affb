#include "core/geometry/polygon_drawing.h"
#include "ui/section/section_editor.h"
#include "ui/section/section_tools.h"
#include "ui/section/snapping.h"
#include "ui/widgets/keys.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/size_handles.h"

#include <QKeyEvent>

namespace batten::ui {
namespace {

/// A loop with more vertices than this is a curve, and shows only the handle under the pointer.
constexpr std::size_t mostHandles = 120;

/// What lies under the pointer. An edge goes by the vertex at which it starts.
struct SectionHit {
    SectionPlace place;
    bool edge = false;
    std::optional<SizeHandle> size;
};

class SectionSelectTool : public Tool {
public:
    explicit SectionSelectTool(SectionEditor& editor)
        : Tool({"select", SectionEditor::tr("Select"), "mouse-pointer-2", Qt::Key_V,
                SectionEditor::tr("Drag a handle, an edge or a region. Double-click an edge to add "
                                  "a vertex. Shift parts joined regions; Ctrl stops snapping.")}),
          editor_(editor), canvas_(editor.canvas()) {}

    void hover(const Pointer& pointer) override { hit_ = hitAt(pointer.pixel); }
    void leave() override { hit_ = {}; }

    void press(const Pointer& pointer) override {
        hover(pointer);
        pressed_ = pointer;
        const bool wholeLoop =
            hit_.edge || (hit_.place.region >= 0 && circleOf(loopAt(editor_.inputs(), hit_.place)));
        editor_.select(wholeLoop ? SectionPlace{hit_.place.region, hit_.place.loop} : hit_.place);
    }

    void drag(const Pointer& pointer) override {
        if (!hit_.size && hit_.place.region < 0) {
            return;
        }
        if (!drag_) {
            beginDrag();
        }
        if (hit_.size) {
            dragSize(pointer);
        } else if (const auto circle = circleOf(loopAt(drag_->before, hit_.place));
                   circle && hit_.place.vertex >= 0) {
            dragRadius(pointer, *circle);
        } else {
            dragVertices(pointer);
        }
    }

    void release(const Pointer& pointer) override {
        if (std::exchange(drag_, {})) {
            editor_.document().commitGesture();
            editor_.invalidate();
        }
        hover(pointer);
    }

    bool cancel() override {
        hit_ = {};
        if (std::exchange(drag_, {})) {
            editor_.document().cancelGesture();
            editor_.invalidate();
            return true;
        }
        const bool selected = editor_.selection().region >= 0;
        editor_.select({});
        return selected;
    }

    void doubleClick(const Pointer& pointer) override {
        press(pointer);
        if (!hit_.edge || circleOf(loopAt(editor_.inputs(), hit_.place))) {
            return;
        }
        const auto [from, to] = edgeAt(editor_.inputs(), hit_.place);
        const Vec2 point = nearestOnSegment(canvas_.snappedPoint(pointer), from, to);
        ++hit_.place.vertex;
        hit_.edge = false;
        editor_.change(SectionEditor::tr("Add vertex"),
                       [&](SectionStudy& study) { insertVertex(study, hit_.place, point); });
        editor_.select(hit_.place);
    }

    bool key(const QKeyEvent& event) override {
        const Vec2 steps = nudgeOf(event);
        const SectionPlace place = editor_.selection();
        if (steps == Vec2{} || place.region < 0) {
            return false;
        }
        editor_.change(
            SectionEditor::tr("Move"),
            [&](SectionStudy& study) {
                moveVertices(study, verticesOf(study, place), {}, drawingStep(canvas_) * steps);
            },
            QString("nudge %1 %2 %3").arg(place.region).arg(place.loop).arg(place.vertex));
        return true;
    }

    void paint(QPainter& painter) const override {
        const SectionStudy& study = editor_.inputs();
        if (study.shape) {
            paintSizes(painter, study);
            return;
        }
        paintSelection(painter, study);
        for (const SectionPlace& place : verticesOf(study)) {
            const std::vector<Vec2>& points = loopAt(study, place).points;
            const HandleState state = place == editor_.selection()        ? HandleState::Selected
                                      : place == hit_.place && !hit_.edge ? HandleState::Hovered
                                                                          : HandleState::Plain;
            if (state != HandleState::Plain || points.size() <= mostHandles) {
                drawHandle(painter, pixelOf(points[place.vertex]), state, canvas_.theme());
            }
        }
        if (drag_ && drag_->snap) {
            paintSnap(painter, canvas_, *drag_->snap);
        }
    }

private:
    struct Drag {
        SectionStudy before;
        std::vector<SectionPlace> moving;
        SnapTargets targets;
        Vec2 anchor; ///< The moving vertex that snaps.
        std::optional<Snap> snap;
    };

    QPointF pixelOf(Vec2 point) const { return canvas_.viewport().toPixel(point); }

    SectionHit hitAt(QPointF pixel) const {
        const SectionStudy& study = editor_.inputs();
        const Vec2 point = canvas_.viewport().toScene(pixel);
        double nearest = grabDistance / canvas_.viewport().scale;
        SectionHit hit;
        const auto offer = [&](Vec2 at, const SectionHit& candidate) {
            const double distance = norm(at - point);
            // Of coincident vertices, that of the selected region is meant.
            if (distance < nearest ||
                (distance == nearest && candidate.place.region == editor_.selection().region)) {
                nearest = distance;
                hit = candidate;
            }
        };
        if (study.shape) {
            for (const SizeHandle& handle : sizeHandles(study.shape->shape)) {
                offer(handle.at, {.size = handle});
            }
            return hit;
        }
        const std::vector<SectionPlace> vertices = verticesOf(study);
        for (const SectionPlace& place : vertices) {
            offer(loopAt(study, place).points[place.vertex], {place});
        }
        if (hit.place.region < 0) {
            nearest /= 2;
            for (const SectionPlace& place : vertices) {
                const auto [from, to] = edgeAt(study, place);
                offer(nearestOnSegment(point, from, to), {place, true});
            }
        }
        return hit.place.region >= 0 ? hit : SectionHit{areaAt(point)};
    }

    /// A region, or else a drawn hole.
    SectionPlace areaAt(Vec2 point) const {
        const std::vector<SectionScene::Region>& regions = canvas_.scene().regions;
        SectionPlace found;
        for (int index = 0; index < std::ssize(regions); ++index) {
            if (contains(regions[index].polygon, point)) {
                return {index};
            }
            const std::vector<Ring>& holes = regions[index].polygon.holes;
            const auto drawn = std::ssize(editor_.inputs().regions[index].holes);
            for (int hole = 1; hole <= drawn; ++hole) {
                if (contains(holes[std::ssize(holes) - drawn + hole - 1], point)) {
                    found = {index, hole};
                }
            }
        }
        return found;
    }

    void beginDrag() {
        const SectionStudy& study = editor_.inputs();
        std::vector<SectionPlace> moving;
        if (!hit_.size) {
            moving = verticesOf(study, hit_.place);
        }
        if (hit_.edge) {
            const auto count = static_cast<int>(loopAt(study, hit_.place).points.size());
            moving.push_back({hit_.place.region, hit_.place.loop, (hit_.place.vertex + 1) % count});
        }
        if (hit_.place.vertex >= 0 && !pressed_.modifiers.testFlag(Qt::ShiftModifier)) {
            moving = withCoincident(study, moving);
        }
        const Vec2 grabbed = canvas_.viewport().toScene(pressed_.pixel);
        std::optional<Vec2> anchor;
        for (const SectionPlace& place : moving) {
            const Vec2 point = loopAt(study, place).points[place.vertex];
            anchor = anchor && norm(*anchor - grabbed) <= norm(point - grabbed) ? *anchor : point;
        }
        drag_ = {study, moving, {study, canvas_.scene(), moving}, anchor.value_or(grabbed)};
        editor_.document().beginGesture();
    }

    void dragSize(const Pointer& pointer) {
        const Viewport& viewport = canvas_.viewport();
        const Vec2 moved = viewport.toScene(pointer.pixel) - viewport.toScene(pressed_.pixel);
        SectionStudy next = drag_->before;
        double& size = next.shape->shape[hit_.size->size];
        size += dot(hit_.size->gain, moved);
        if (pointer.snaps()) {
            const bool wall = hit_.size->size == Size::Thickness;
            size = snapped(size, wall ? roundStep(0.7 / viewport.scale) : drawingStep(canvas_));
        }
        if (fits(next.shape->shape)) {
            editor_.setValue(SectionEditor::tr("Change size"), std::move(next));
        }
    }

    void dragRadius(const Pointer& pointer, SectionCircle circle) {
        const Vec2 arm = canvas_.viewport().toScene(pointer.pixel) - circle.centre;
        const double step = drawingStep(canvas_) / 2;
        const double radius = std::max({std::abs(arm.x), std::abs(arm.y), step});
        SectionStudy next = drag_->before;
        setCircle(loopAt(next, hit_.place),
                  {circle.centre, pointer.snaps() ? snapped(radius, step) : radius});
        editor_.setValue(SectionEditor::tr("Change diameter"), std::move(next));
    }

    void dragVertices(const Pointer& pointer) {
        const Vec2 anchor = drag_->anchor;
        const QPointF carried = pixelOf(anchor) + pointer.pixel - pressed_.pixel;
        drag_->snap = drag_->targets.snap(canvas_, {carried, pointer.modifiers});
        Vec2& target = drag_->snap->point;
        if (hit_.edge) {
            const auto [from, to] = edgeAt(drag_->before, hit_.place);
            const Vec2 along = from == to ? Vec2{} : (to - from) / norm(to - from);
            const Vec2 square = target - dot(target - anchor, along) * along;
            target = {along.y == 0 ? anchor.x : square.x, along.x == 0 ? anchor.y : square.y};
            drag_->snap->inLine.clear();
        }
        SectionStudy next = drag_->before;
        moveVertices(next, drag_->moving, anchor, target);
        editor_.setValue(SectionEditor::tr("Move"), std::move(next));
    }

    void paintSizes(QPainter& painter, const SectionStudy& study) const {
        const Shape& shape = study.shape->shape;
        for (const SizeHandle& handle : sizeHandles(shape)) {
            const bool active = hit_.size && hit_.size->size == handle.size;
            const QPointF at = pixelOf(handle.at);
            const bool above = handle.gain.x == 0;
            const QString label =
                sizeTitle(handle.size) + ' ' + formatted(shape[handle.size], unitOf(study.unit), 5);
            drawLabel(
                painter,
                labelBox(painter.font(), at + (above ? QPointF(-14, -6) : QPointF(6, 0)),
                         above ? Qt::AlignTop | Qt::AlignRight : Qt::Alignment(Qt::AlignRight),
                         label, canvas_.rect()),
                label, canvas_.theme().accent, canvas_.theme());
            drawHandle(painter, at, active ? HandleState::Hovered : HandleState::Plain,
                       canvas_.theme());
        }
    }

    void paintSelection(QPainter& painter, const SectionStudy& study) const {
        const QColor colour = canvas_.theme().selection;
        if (const SectionPlace place = editor_.selection(); place.region >= 0) {
            const SectionLoop& loop = loopAt(study, place);
            const Ring& whole = canvas_.scene().regions[place.region].polygon.outline;
            drawCurve(painter,
                      loop.contour.empty()
                          ? toPixels(canvas_.viewport(), loop.points, isClosed(study, place))
                          : toPixels(canvas_.viewport(), whole, true),
                      QPen(colour, 2));
        }
        if (hit_.edge && exists(study, hit_.place)) {
            const auto [from, to] = edgeAt(study, hit_.place);
            painter.setPen(QPen(colour, 3));
            painter.drawLine(pixelOf(from), pixelOf(to));
        }
    }

    SectionEditor& editor_;
    SectionCanvas& canvas_;
    SectionHit hit_;
    Pointer pressed_;
    std::optional<Drag> drag_;
};

} // namespace

std::unique_ptr<Tool> sectionSelectTool(SectionEditor& editor) {
    return std::make_unique<SectionSelectTool>(editor);
}

} // namespace batten::ui
