#include "ui/beam/beam_views.h"

#include "ui/beam/beam_editor.h"
#include "ui/beam/sketch_drawing.h"

#include <QContextMenuEvent>
#include <QTimer>

#include <numbers>

namespace batten::ui::beams {
namespace {

/// A narrower segment has no room for handles until it is selected.
constexpr double roomForHandles = 28;

} // namespace

EditablePlot::EditablePlot(BeamEditor& editor) : editor_(editor) {}

std::optional<Handle> EditablePlot::boundaryAt(const std::vector<double>& boundaries,
                                               QPointF pixel) const {
    const double x = frame().xAt(pixel.x());
    const std::size_t segment = segmentAt(boundaries, x);
    const double from = boundaries[segment];
    const double to = boundaries[segment + 1];
    const std::size_t nearest = x - from < to - x ? segment : segment + 1;
    const double reach = std::min(5 * metresPerPixel(), (to - from) / 4);
    if (nearest == 0 || std::abs(boundaries[nearest] - x) > reach) {
        return std::nullopt;
    }
    return Handle{{{Item::Kind::Segment, nearest - 1}, Part::Boundary},
                  {frame().xToPixel(boundaries[nearest]), pixel.y()},
                  {metresPerPixel(), 0}};
}

void EditablePlot::paintFaultLine(QPainter& painter, double top) const {
    if (const auto x = editor_.faultPixel()) {
        painter.setPen(QPen(theme().bad, 1.5, Qt::DashLine));
        painter.drawLine(QLineF(*x, top, *x, height()));
    }
}

void EditablePlot::contextMenuEvent(QContextMenuEvent* event) {
    if (const auto under = bodyAt(event->pos());
        under && event->reason() == QContextMenuEvent::Mouse) {
        editor_.select(under->target.item);
    }
    Plot::contextMenuEvent(event);
}

MemberView::MemberView(BeamEditor& editor)
    : EditablePlot(editor), sketch_{editor.study()}, animation_(new QTimer(this)) {
    setObjectName("member");
    setMinimumHeight(140);
    constexpr int frameMilliseconds = 30;
    constexpr double framesPerSwing = 50;
    animation_->setInterval(frameMilliseconds);
    connect(animation_, &QTimer::timeout, this, [this] {
        phase_ += 2 * std::numbers::pi / framesPerSwing;
        update();
    });
}

void MemberView::showSketch(Sketch sketch, PlotContent plot, bool animated) {
    if (!editor().document().inGesture() || !pressed()) {
        heldScale_.reset();
    } else if (!heldScale_) {
        heldScale_ = sketchLayout().scale();
    }
    sketch_ = std::move(sketch);
    layout_.reset();
    if (plot.xRange != content().xRange || plot.xUnit != content().xUnit) {
        setContent(std::move(plot));
        setAccessibleName(tr("Member"));
    }
    animated_ = animated;
    if (!animated) {
        animation_->stop();
        phase_ = 0;
    } else if (!animation_->isActive()) {
        animation_->start();
    }
    update();
}

bool MemberView::event(QEvent* event) {
    if (event->type() == QEvent::Hide) {
        animation_->stop();
    } else if (event->type() == QEvent::Show && animated_) {
        animation_->start();
    }
    return EditablePlot::event(event);
}

const SketchLayout& MemberView::sketchLayout() const {
    if (!layout_ || layout_->frame().data != frame().data || layout_->frame().x != frame().x) {
        layout_.emplace(sketch_, frame(), heldScale_);
    }
    return *layout_;
}

Handle MemberView::heightHandle(std::size_t segment, Part part, bool onTop) const {
    const SketchLayout& layout = sketchLayout();
    const double s = fractionOf(part);
    const Edges edges = layout.edges(segment, s);
    const double x = layout.boundaries()[segment] + s * layout.beam().segments[segment].length;
    const double sides = layout.beam().align == beam::Align::Centre ? 2 : 1;
    return {{{Item::Kind::Segment, segment}, part},
            {layout.pixel(x), onTop ? edges.top : edges.bottom},
            {0, (onTop ? -sides : sides) / layout.scale().perMetre}};
}

std::vector<Handle> MemberView::loadHandles(const Item& item) const {
    const SketchLayout& layout = sketchLayout();
    const beam::Load& load = loadOf(layout.beam(), item);
    const auto magnitude = [&](Part part, double x, double value) {
        const double sign = (value != 0 ? value : load.value + load.endValue) > 0 ? -1 : 1;
        return Handle{{item, part},
                      {layout.pixel(x), layout.loadTop(load.type, value)},
                      {0, sign * layout.loadPerPixel(load.type)}};
    };
    if (!isDistributed(load.type)) {
        return {magnitude(Part::Level, load.x, load.value)};
    }
    std::vector handles{
        magnitude(Part::Level, (load.x + load.endX) / 2, (load.value + load.endValue) / 2),
        magnitude(Part::Start, load.x, load.value), magnitude(Part::End, load.endX, load.endValue)};
    for (const auto& [part, x] : {std::pair(Part::From, load.x), {Part::To, load.endX}}) {
        // Clear of the handle of a load that starts from nothing.
        const double top = handles[part == Part::From ? 1 : 2].at.y();
        handles.push_back({{item, part},
                           {layout.pixel(x), std::max(layout.scale().top - 5, top + 10)},
                           {metresPerPixel(), 0}});
    }
    return handles;
}

std::vector<Handle> MemberView::handlesOf(const Item& item) const {
    const beam::Beam& beam = sketch_.beam();
    if (item.kind == Item::Kind::Load) {
        return loadHandles(item);
    }
    if (item.kind != Item::Kind::Segment || !beam.segments[item.index].hasShape() ||
        (beam.segments[item.index].length < roomForHandles * metresPerPixel() &&
         item != editor().selection())) {
        return {};
    }
    const bool onTop = beam.align != beam::Align::Top;
    return {heightHandle(item.index, Part::Level, onTop),
            heightHandle(item.index, Part::Start, onTop),
            heightHandle(item.index, Part::End, onTop)};
}

std::optional<Handle> MemberView::bodyAt(QPointF pixel) const {
    const SketchLayout& layout = sketchLayout();
    // The smallest wins, so that a force can be picked out of a distributed load.
    std::optional<Handle> found;
    double least = std::numeric_limits<double>::infinity();
    for (const Item& item : layout.items()) {
        const QRectF box = layout.boxOf(item).adjusted(-2, -2, 2, 2);
        const double rank = box.width() + std::abs(box.center().x() - pixel.x()) -
                            (item == editor().selection() ? 1 : 0);
        if (box.contains(pixel) && rank < least) {
            least = rank;
            found = Handle{{item, Part::Position}, pixel, {metresPerPixel(), 0}};
        }
    }
    const double x = frame().xAt(pixel.x());
    const Edges edges = layout.edgesAt(x);
    if (found || layout.beam().segments.empty() || pixel.y() < edges.top - 4 ||
        pixel.y() > edges.bottom + 4) {
        return found;
    }
    const auto boundary = boundaryAt(layout.boundaries(), pixel);
    if (boundary || x < 0 || x > layout.boundaries().back()) {
        return boundary;
    }
    const beam::Align align = layout.beam().align;
    const std::size_t segment = segmentAt(layout.boundaries(), x);
    Handle body = heightHandle(segment, Part::Level,
                               align == beam::Align::Centre ? pixel.y() <= edges.middle()
                                                            : align == beam::Align::Bottom);
    body.gain *= layout.beam().segments[segment].hasShape() ? 1 : 0;
    return body;
}

Figure MemberView::figure() const {
    return sketchFigure(sketch_, content(), view());
}

void MemberView::paintOverlay(QPainter& painter) {
    const SketchLayout& layout = sketchLayout();
    if (editor().mirrors()) {
        const double middle = layout.pixel(layout.boundaries().back() / 2);
        painter.setPen(QPen(theme().accent, 1, Qt::DashDotLine));
        painter.drawLine(QLineF(middle, 2, middle, height()));
    }
    drawSketch(painter, layout, {.selected = editor().selection(), .swing = swing()}, theme());
    if (const auto x = editor().faultPixel()) {
        constexpr double ring = 12;
        const double y = layout.edgesAt(frame().xAt(*x)).middle();
        paintFaultLine(painter, y + ring);
        painter.setPen(QPen(theme().bad, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(QPointF(*x, y), ring, ring);
    }
}

ProfileView::ProfileView(BeamEditor& editor) : EditablePlot(editor) {
    setObjectName("profile");
    setMinimumHeight(70);
}

void ProfileView::showProfile(PlotContent plot, beam::Property property) {
    property_ = property;
    setContent(std::move(plot));
}

const std::vector<double>& ProfileView::boundaries() const {
    return editor().member().sketchLayout().boundaries();
}

std::optional<Handle> ProfileView::levelHandle(const Item& item, Part part) const {
    const Target target{item, part, property_};
    const auto value = valueAt(editor().beam(), editor().project().materials, target);
    if (!value || content().series.empty()) {
        return std::nullopt;
    }
    const double x =
        boundaries()[item.index] + fractionOf(part) * editor().beam().segments[item.index].length;
    return Handle{target,
                  {frame().xToPixel(x), std::max(frame().yToPixel(*value), 4.0)},
                  {0, -frame().y.size() / frame().data.height()}};
}

std::vector<Handle> ProfileView::handlesOf(const Item& item) const {
    if (item.kind != Item::Kind::Segment) {
        return {};
    }
    const beam::Segment& segment = editor().beam().segments[item.index];
    if (segment.length < roomForHandles * metresPerPixel() && item != editor().selection()) {
        return {};
    }
    const auto& law = segment[property_];
    std::vector<Handle> handles;
    for (const Part part :
         {law && law->start != law->end ? Part::Middle : Part::Level, Part::Start, Part::End}) {
        if (const auto handle = levelHandle(item, part)) {
            handles.push_back(*handle);
        }
    }
    return handles;
}

std::optional<Handle> ProfileView::bodyAt(QPointF pixel) const {
    if (editor().beam().segments.empty() || pixel.y() < frame().data.top() - 4) {
        return std::nullopt;
    }
    const double x = frame().xAt(pixel.x());
    const auto boundary = boundaryAt(boundaries(), pixel);
    if (boundary || x < 0 || x > boundaries().back()) {
        return boundary;
    }
    const Item item{Item::Kind::Segment, segmentAt(boundaries(), x)};
    return levelHandle(item, Part::Level).value_or(Handle{{item, Part::Level, property_}, pixel});
}

void ProfileView::paintOverlay(QPainter& painter) {
    const QRectF& data = frame().data;
    const auto column = [&](double from, double to) {
        return QRectF(QPointF(std::max(frame().xToPixel(from), data.left()), data.top()),
                      QPointF(std::min(frame().xToPixel(to) + 1, data.right() + 1), data.bottom()));
    };
    const std::vector<double>& ends = boundaries();
    for (std::size_t i = 1; i + 1 < ends.size(); ++i) {
        const QRectF line = column(ends[i], ends[i]);
        if (ends[i + 1] - ends[i - 1] > 10 * metresPerPixel() && line.isValid()) {
            painter.fillRect(line.toRect(), withAlpha(theme().muted, 0.35));
        }
    }
    if (const auto& item = editor().selection(); item && item->kind == Item::Kind::Segment) {
        if (const QRectF own = column(ends[item->index], ends[item->index + 1]); own.isValid()) {
            painter.fillRect(own.toRect(), withAlpha(theme().selection, 0.13));
        }
    }
    paintFaultLine(painter, 0);
}

} // namespace batten::ui::beams
