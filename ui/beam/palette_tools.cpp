#include "ui/beam/beam_editor.h"
#include "ui/beam/beam_views.h"
#include "ui/beam/conversions.h"
#include "ui/beam/sketch_drawing.h"
#include "ui/beam/snapping.h"
#include "ui/beam/titles.h"
#include "ui/beam/tools.h"
#include "ui/widgets/keys.h"
#include "ui/widgets/labels.h"

#include <QAction>
#include <QApplication>
#include <QMouseEvent>

namespace batten::ui::beams {
namespace {

using beam::Beam;

/// Puts something on the member at x, or from x to `to`, and returns it.
using Put = std::function<Item(Beam& beam, double x, double to)>;

class PaletteTool : public Tool {
public:
    PaletteTool(BeamEditor& editor, Description description, Put put, bool spreads)
        : Tool(std::move(description)), editor_(editor), put_(std::move(put)), spreads_(spreads) {}

    void hover(const Pointer& pointer) override { from_ = to_ = placeOf(pointer); }
    void leave() override { to_.reset(); }
    void press(const Pointer& pointer) override { hover(pointer); }

    void drag(const Pointer& pointer) override {
        to_ = placeOf(pointer);
        from_ = spreads_ ? from_ : to_;
    }

    void release(const Pointer& pointer) override {
        if (to_) {
            finish(pointer.modifiers);
        }
    }

    bool cancel() override {
        to_.reset();
        return false;
    }

    bool key(const QKeyEvent& event) override {
        const int key = event.key();
        if (const double steps = nudgeOf(event).x; steps != 0) {
            editor_.stepCursor(steps);
            from_ = to_ = editor_.member().cursorX();
        } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
            from_ = to_ = to_.value_or(lengthOf(editor_.beam()) / 2);
            finish(event.modifiers());
        } else {
            return false;
        }
        return true;
    }

    void paint(QPainter& painter) const override {
        if (!to_ || editor_.beam().segments.empty()) {
            return;
        }
        const MemberView& view = editor_.member();
        const SketchLayout& layout = view.sketchLayout();
        const QPointF at(layout.pixel(*to_), layout.scale().top);
        // The preview needs no segments, of which there may be very many.
        Beam preview{.segments = {{.length = layout.boundaries().back()}},
                     .loadCases = editor_.beam().loadCases};
        const Item item = put(preview);
        if (item.kind == Item::Kind::Segment) {
            painter.setPen(QPen(view.theme().selection, 2));
            painter.drawLine(at - QPointF(0, 8), QPointF(at.x(), layout.scale().bottom + 8));
        } else {
            drawItem(painter, layout, preview, item, view.theme().selection, view.theme());
        }
        drawTag(painter, view, at, formatted(*to_, editor_.unit(Quantity::Length), 5));
    }

private:
    double placeOf(const Pointer& pointer) const {
        const MemberView& view = editor_.member();
        const double x = view.frame().xAt(pointer.pixel.x());
        const PlaceSnapper snapper(editor_.beam(), view.metresPerPixel(),
                                   editor_.unit(Quantity::Length));
        const double length = lengthOf(editor_.beam());
        return tidied(std::max(std::min(pointer.snaps() ? snapper(x) : x, length), 0.0), length);
    }

    Item put(Beam& beam) const {
        return put_(beam, std::min(*from_, *to_), std::max(*from_, *to_));
    }

    void finish(Qt::KeyboardModifiers modifiers) {
        if (!editor_.beam().segments.empty()) {
            editor_.addItem(description().text, [this](Beam& next) { return put(next); });
        }
        to_.reset();
        if (!modifiers.testFlag(Qt::ShiftModifier)) {
            editor_.member().chooseTool(selectToolId);
        }
    }

    BeamEditor& editor_;
    Put put_;
    bool spreads_;
    std::optional<double> from_;
    std::optional<double> to_;
};

/// Gives the one that is there, if any: a support dropped on another takes its place.
Item putItem(Beam& beam, Item like, double x) {
    const double near = beam::samePlace * lengthOf(beam);
    for (; exists(beam, like); ++like.index) {
        if (std::abs(positionOf(beam, like) - x) <= near) {
            return like;
        }
    }
    const Item item = appendItem(beam, like);
    moveItem(beam, item, x);
    return item;
}

/// As large as the last of its type, or else a round figure in the display units.
double usualLoad(const std::vector<beam::Load>& loads, beam::LoadType type, const Unit& unit) {
    const auto last = std::ranges::find(loads.rbegin(), loads.rend(), type, &beam::Load::type);
    if (last != loads.rend() && last->value != 0) {
        return last->value;
    }
    const double usual =
        std::array{-1e3, 100.0, 1e3, 100.0, -1e3, 1e3, 100.0}[static_cast<int>(type)];
    return std::copysign(roundStepIn(unit, 0.99 * std::abs(usual)), usual);
}

Item putLoad(const BeamEditor& editor, Beam& beam, beam::LoadType type, double from, double to) {
    ensureLoadCase(beam);
    const std::size_t loadCase = editor.activeLoadCase();
    std::vector<beam::Load>& loads = beam.loadCases[loadCase].loads;
    const double value = usualLoad(loads, type, editor.unit(loadQuantity(type)));
    if (!isDistributed(type)) {
        loads.push_back({type, from, value});
    } else if (from < to) {
        loads.push_back({type, from, value, to, value});
    } else {
        const double length = lengthOf(beam);
        loads.push_back({type, 0, value, tidied(length, length), value});
    }
    return {Item::Kind::Load, loads.size() - 1, loadCase};
}

/// Passes a drag that leaves a palette button on to the member.
class Dropper : public QObject {
public:
    Dropper(QWidget* button, QAction* action, QWidget* member)
        : QObject(button), action_(action), member_(member) {}

    bool eventFilter(QObject* /*button*/, QEvent* event) override {
        if (event->type() != QEvent::MouseMove && event->type() != QEvent::MouseButtonRelease) {
            return false;
        }
        const auto& mouse = static_cast<const QMouseEvent&>(*event);
        const QPointF at = member_->mapFromGlobal(mouse.globalPosition());
        if (!(mouse.buttons() | mouse.button()).testFlag(Qt::LeftButton) ||
            !member_->rect().contains(at.toPoint())) {
            return false;
        }
        if (!action_->isChecked()) {
            action_->trigger();
        }
        const auto send = [&](QEvent::Type type, Qt::MouseButton button) {
            QMouseEvent passed(type, at, mouse.globalPosition(), button, {}, mouse.modifiers());
            QApplication::sendEvent(member_, &passed);
        };
        if (event->type() == QEvent::MouseMove) {
            send(QEvent::MouseMove, Qt::NoButton);
        } else {
            send(QEvent::MouseButtonPress, Qt::LeftButton);
            send(QEvent::MouseButtonRelease, Qt::LeftButton);
        }
        return false;
    }

private:
    QAction* action_;
    QWidget* member_;
};

} // namespace

std::vector<std::vector<std::unique_ptr<Tool>>> makePaletteTools(BeamEditor& editor) {
    std::vector<std::vector<std::unique_ptr<Tool>>> groups;
    const auto add = [&](std::string_view name, const QString& text, const QKeySequence& keys,
                         Put put, bool spreads = false) {
        const QString hint =
            spreads ? BeamEditor::tr("Drag along the member, or click to load all of it.")
                    : BeamEditor::tr("Click on the member, or drag the button there.");
        groups.back().push_back(std::make_unique<PaletteTool>(
            editor,
            Tool::Description{"put_" + qs(name), text, "beam-" + qs(name).replace('_', '-'), keys,
                              hint + BeamEditor::tr(" Shift keeps the tool."), Qt::CrossCursor},
            std::move(put), spreads));
    };
    groups.emplace_back();
    for (const auto& [type, name] : beam::supportTypeNames) {
        add(name, BeamEditor::tr("%1 support").arg(title(type)), Qt::Key_1 + static_cast<int>(type),
            [&editor, type = type](Beam& beam, double x, double) {
                const Item item = putItem(beam, {Item::Kind::Support}, x);
                changeItem(beam, item, editor.mirrors(),
                           [&] { setSupportType(beam.supports[item.index], type); });
                return item;
            });
    }
    groups.emplace_back();
    const std::array<QKeySequence, beam::loadTypeNames.size()> loadKeys{Qt::Key_P,
                                                                        Qt::Key_M,
                                                                        Qt::Key_A,
                                                                        Qt::Key_T,
                                                                        Qt::Key_Q,
                                                                        Qt::SHIFT | Qt::Key_A,
                                                                        Qt::SHIFT | Qt::Key_T};
    for (const auto& [type, name] : beam::loadTypeNames) {
        add(
            name, title(type), loadKeys[static_cast<std::size_t>(type)],
            [&editor, type = type](Beam& beam, double from, double to) {
                return putLoad(editor, beam, type, from, to);
            },
            isDistributed(type));
    }
    groups.emplace_back();
    for (const auto& [name, kind, key] : {std::tuple("hinge", Item::Kind::Hinge, Qt::Key_H),
                                          {"mass", Item::Kind::Mass, Qt::Key_W}}) {
        add(name, title(kind), key,
            [kind = kind](Beam& beam, double x, double) { return putItem(beam, {kind}, x); });
    }
    add("split", BeamEditor::tr("Split segment"), Qt::Key_S,
        [&editor](Beam& beam, double x, double) {
            return splitSegment(beam, x, editor.mirrors());
        });
    return groups;
}

void allowDropping(QWidget* button, QAction* action, QWidget* member) {
    button->installEventFilter(new Dropper(button, action, member));
}

} // namespace batten::ui::beams
