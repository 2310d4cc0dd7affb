#include "ui/beam/beam_editor.h"
#include "ui/beam/beam_views.h"
#include "ui/beam/snapping.h"
#include "ui/beam/tools.h"
#include "ui/widgets/keys.h"
#include "ui/widgets/labels.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace batten::ui::beams {
namespace {

class SelectTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(batten::ui::BeamEditor)

public:
    SelectTool(BeamEditor& editor, ToolSurface& surface, const Draggable& view)
        : Tool({selectToolId, tr("Select"), "mouse-pointer-2", Qt::Key_V,
                tr("Drag a support, a load, a level or a segment's end; arrow keys nudge. "
                   "Double-click a segment to split it. Ctrl turns snapping off.")}),
          editor_(editor), surface_(surface), view_(view) {}

    void hover(const Pointer& pointer) override {
        const auto before = std::exchange(hovered_, handleAt(pointer.pixel));
        if (before.has_value() == hovered_.has_value() &&
            (!before || before->target == hovered_->target)) {
            return;
        }
        const QPointF gain = hovered_ ? hovered_->gain : QPointF();
        surface_.setCursor(gain.x() != 0   ? gain.y() != 0 ? Qt::SizeBDiagCursor : Qt::SizeHorCursor
                           : gain.y() != 0 ? Qt::SizeVerCursor
                                           : Qt::ArrowCursor);
        emit editor_.hintChanged(hint());
    }

    void leave() override { hovered_.reset(); }

    void press(const Pointer& pointer) override {
        hover(pointer);
        const auto handle = hovered_;
        editor_.select(handle ? std::optional(handle->target.item) : std::nullopt);
        const auto value = handle ? current(handle->target) : std::nullopt;
        if (value && (handle->gain.x() != 0 || handle->gain.y() != 0)) {
            grip_ = Grip{*handle, pointer.pixel, *value, editor_.study(), snapper()};
            editor_.beginDrag();
        }
    }

    void drag(const Pointer& pointer) override {
        if (!grip_) {
            return;
        }
        const Target& target = grip_->handle.target;
        const QPointF gain = grip_->handle.gain;
        double value = grip_->value + QPointF::dotProduct(pointer.pixel - grip_->pixel, gain);
        if (pointer.snaps()) {
            const double perPixel = std::hypot(gain.x(), gain.y());
            value = isAlong(target.part) ? grip_->snapper(value)
                                         : snapped(value, roundStepIn(unit(target), perPixel / 2));
        }
        // From the beam as it was, so that nothing stays pushed aside by an earlier step.
        BeamStudy next = *grip_->study.as<BeamStudy>();
        const Materials& materials = editor_.project().materials;
        const auto neighbour = neighbourOf(next.beam, materials, target);
        setValueAt(next.beam, materials, target, value, editor_.mirrors());
        if (neighbour && pointer.modifiers.testFlag(Qt::ShiftModifier)) {
            setValueAt(next.beam, materials, *neighbour, value, editor_.mirrors());
        }
        editor_.setValue(undoText(target), std::move(next));
        tagAt_ = pointer.pixel;
    }

    void release(const Pointer& /*pointer*/) override { finish(true); }
    bool cancel() override {
        if (grip_) {
            finish(false);
            return true;
        }
        const bool selected = editor_.selection().has_value();
        editor_.select({});
        return selected;
    }

    void doubleClick(const Pointer& pointer) override {
        const auto* plot = qobject_cast<const Plot*>(&surface_);
        const auto body = view_.bodyAt(pointer.pixel);
        if (plot == nullptr || !body || body->target.item.kind != Item::Kind::Segment) {
            press(pointer);
        } else if (body->target.part == Part::Boundary) {
            editor_.mergeWithNext(body->target.item.index);
        } else {
            const double x = plot->frame().xAt(pointer.pixel.x());
            editor_.split(pointer.snaps() ? snapper()(x) : x);
        }
        hovered_.reset();
    }

    bool key(const QKeyEvent& event) override {
        const Vec2 arrow = nudgeOf(event);
        const bool along = arrow.x != 0;
        const double steps = along ? arrow.x : arrow.y;
        if (steps == 0) {
            return false;
        }
        if (const auto item = editor_.selection()) {
            const Part place = item->kind == Item::Kind::Segment ? Part::Boundary : Part::Position;
            nudge({*item, along ? place : Part::Level, view_.property()}, steps);
        } else if (along) {
            editor_.stepCursor(steps);
        }
        return true;
    }

    void paint(QPainter& painter) const override {
        const Theme& theme = Theme::of(surface_.palette());
        const auto active = grip_ ? std::optional(grip_->handle) : hovered_;
        const bool live = active && exists(editor_.beam(), active->target.item);
        for (const Item& item : candidates(live ? active : std::nullopt)) {
            for (const Handle& handle : view_.handlesOf(item)) {
                const bool hot = live && handle.target == active->target;
                drawHandle(painter, handle.at,
                           !hot    ? HandleState::Plain
                           : grip_ ? HandleState::Selected
                                   : HandleState::Hovered,
                           theme);
            }
        }
        if (const auto value = tagAt_ ? current(grip_->handle.target) : std::nullopt) {
            drawTag(painter, surface_, *tagAt_, formatted(*value, unit(grip_->handle.target), 5));
        }
    }

private:
    struct Grip {
        Handle handle;
        QPointF pixel;
        double value;
        Study study;
        PlaceSnapper snapper;
    };

    PlaceSnapper snapper() const {
        return {editor_.beam(), editor_.member().metresPerPixel(), editor_.unit(Quantity::Length)};
    }

    std::optional<double> current(const Target& target) const {
        return exists(editor_.beam(), target.item)
                   ? valueAt(editor_.beam(), editor_.project().materials, target)
                   : std::nullopt;
    }

    Unit unit(const Target& target) const {
        return editor_.unit(quantityAt(editor_.beam(), target));
    }

    /// The items whose handles are on show.
    std::vector<Item> candidates(const std::optional<Handle>& under) const {
        std::vector<Item> items;
        if (editor_.selection()) {
            items.push_back(*editor_.selection());
        }
        if (under && under->target.item != editor_.selection()) {
            items.push_back(under->target.item);
        }
        return items;
    }

    std::optional<Handle> handleAt(QPointF pixel) const {
        std::optional<Handle> found = view_.bodyAt(pixel);
        std::vector<Item> items = candidates(found);
        // A handle may stand clear of the item whose body brought it out.
        if (hovered_ && exists(editor_.beam(), hovered_->target.item)) {
            items.push_back(hovered_->target.item);
        }
        if (found && found->target.part == Part::Boundary) {
            items.push_back({Item::Kind::Segment, found->target.item.index + 1});
        }
        double nearest = grabDistance;
        for (const Item& item : items) {
            for (const Handle& handle :
                 exists(editor_.beam(), item) ? view_.handlesOf(item) : std::vector<Handle>()) {
                if (const double distance = QLineF(handle.at, pixel).length();
                    distance < nearest - 1) {
                    nearest = distance;
                    found = handle;
                }
            }
        }
        return found;
    }

    QString hint() const {
        if (!hovered_ || hovered_->target.item.kind != Item::Kind::Segment) {
            return description().hint;
        }
        switch (hovered_->target.part) {
        case Part::Boundary:
            return tr("Drag to move the segment's end. Double-click to merge it with the next.");
        case Part::Start:
        case Part::End:
            return tr("Drag to taper the segment. With Shift, its neighbour's end comes along.");
        case Part::Middle:
            return tr("Drag to bend the law between its ends.");
        default:
            return description().hint;
        }
    }

    static QString undoText(const Target& target) {
        if (isAlong(target.part)) {
            return tr("Move");
        }
        return target.item.kind != Item::Kind::Segment ? tr("Change magnitude")
               : target.property                       ? tr("Change stiffness")
                                                       : tr("Change size");
    }

    void nudge(const Target& target, double steps) {
        const auto value = current(target);
        if (!value) {
            return;
        }
        // Up makes a load larger, as it is drawn.
        const double step =
            isAlong(target.part)
                ? snapper().step()
                : std::copysign(
                      roundStepIn(unit(target), std::abs(*value) / (target.property ? 50 : 100)),
                      *value);
        const Item& item = target.item;
        editor_.editBeam(
            undoText(target),
            [&](beam::Beam& next) {
                setValueAt(next, editor_.project().materials, target,
                           tidied(*value + steps * step, std::abs(*value) + std::abs(step)),
                           editor_.mirrors());
            },
            QString("nudge %1 %2 %3")
                .arg(static_cast<int>(item.kind))
                .arg(item.index)
                .arg(item.loadCase));
    }

    void finish(bool keep) {
        tagAt_.reset();
        if (std::exchange(grip_, std::nullopt)) {
            editor_.endDrag(keep);
        }
    }

    BeamEditor& editor_;
    ToolSurface& surface_;
    const Draggable& view_;
    std::optional<Handle> hovered_;
    std::optional<Grip> grip_;
    std::optional<QPointF> tagAt_;
};

} // namespace

std::unique_ptr<Tool> makeSelectTool(BeamEditor& editor, ToolSurface& surface,
                                     const Draggable& view) {
    return std::make_unique<SelectTool>(editor, surface, view);
}

void drawTag(QPainter& painter, const QWidget& surface, QPointF at, const QString& text) {
    const Theme& theme = Theme::of(surface.palette());
    painter.setFont(drawingFont(true));
    const QRectF box = labelBox(painter.font(), at + QPointF(10, -4), Qt::AlignRight | Qt::AlignTop,
                                text, surface.rect().adjusted(3, 2, -3, -2));
    painter.setPen(QPen(theme.selection, 1));
    painter.setBrush(theme.background);
    painter.drawRoundedRect(box.adjusted(-2, -1, 2, 1), 3, 3);
    drawLabel(painter, box, text, theme.ink, theme);
}

} // namespace batten::ui::beams
