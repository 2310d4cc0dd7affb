#include "ui/beam/section_view.h"

#include "core/project/section_drawing.h"
#include "ui/beam/beam_editor.h"
#include "ui/beam/tools.h"
#include "ui/widgets/size_handles.h"

#include <QPainterPath>
#include <QWheelEvent>

namespace batten::ui::beams {
namespace {

constexpr double captionHeight = 20;

CrossSection sectionOf(Part part, const Shape& shape) {
    constexpr int circleSides = 64;
    CrossSection section{part, {outlineOf(shape, circleSides)}, shape};
    for (const Vec2 point : section.polygons.front().outline) {
        section.bounds.add(point);
    }
    return section;
}

} // namespace

std::vector<CrossSection> crossSections(const Sketch& sketch, std::size_t segment) {
    const beam::Segment& own = sketch.beam().segments[segment];
    if (const beam::DrawnSection* drawn = sketch.drawnSection(own)) {
        CrossSection section{.bounds = {drawn->low, drawn->high}};
        for (const beam::DrawnSection::Region& region : drawn->regions) {
            section.polygons.push_back(region.polygon);
        }
        return {section};
    }
    if (!own.hasShape()) {
        return {};
    }
    const auto& [start, end] = std::tie(own.section->start, own.section->end);
    std::vector<CrossSection> sections;
    if (fits(start)) {
        sections.push_back(sectionOf(start == end ? Part::Level : Part::Start, start));
    }
    if (start != end && fits(end)) {
        sections.push_back(sectionOf(Part::End, end));
    }
    return sections;
}

std::vector<Viewport> arrange(const std::vector<CrossSection>& sections, const QRectF& area) {
    std::vector<Viewport> viewports;
    const double width = area.width() / static_cast<double>(sections.size());
    QRectF cell(area.left() + 14, area.top() + 12, width - 28, area.height() - 14 - captionHeight);
    double scale = std::numeric_limits<double>::infinity();
    for (const CrossSection& section : sections) {
        scale = std::min(scale, Viewport::fitting(section.bounds, cell).scale);
    }
    for (const CrossSection& section : sections) {
        const Bounds& box = section.bounds;
        viewports.push_back(
            {{(box.low.x + box.high.x) / 2, box.low.y}, {cell.center().x(), cell.bottom()}, scale});
        cell.translate(width, 0);
    }
    return viewports;
}

void drawCrossSection(QPainter& painter, const CrossSection& section, const Viewport& viewport,
                      const QString& caption, const Theme& theme) {
    for (const Polygon& polygon : section.polygons) {
        QPainterPath path;
        const auto add = [&](const Ring& ring) {
            QPolygonF points;
            for (const Vec2 point : ring) {
                points << viewport.toPixel(point);
            }
            path.addPolygon(points);
            path.closeSubpath();
        };
        add(polygon.outline);
        std::ranges::for_each(polygon.holes, add);
        painter.setPen(QPen(theme.ink, 1));
        painter.setBrush(theme.body);
        painter.drawPath(path);
    }
    drawLabel(painter, labelBox(painter.font(), viewport.centrePixel, Qt::AlignBottom, caption),
              caption, theme.muted, theme);
}

SectionView::SectionView(BeamEditor& editor) : editor_(editor) {
    setFixedHeight(136);
    setFocusPolicy(Qt::ClickFocus);
    setAccessibleName(tr("Cross-section"));
    addTool(makeSelectTool(editor, *this, *this))->setObjectName({});
}

void SectionView::showSections(std::vector<CrossSection> sections) {
    const bool asMany = sections.size() == sections_.size();
    sections_ = std::move(sections);
    if (!asMany || !editor_.document().inGesture() || !pressed()) {
        fit();
    }
    update();
}

void SectionView::fit() {
    viewports_ = arrange(sections_, rect());
}

std::vector<Handle> SectionView::handlesOf(const Item& item) const {
    std::vector<Handle> handles;
    for (std::size_t i = 0; item.kind == Item::Kind::Segment && i < sections_.size(); ++i) {
        if (!sections_[i].shape) {
            continue;
        }
        for (const SizeHandle& handle : sizeHandles(*sections_[i].shape)) {
            handles.push_back({{item, sections_[i].part, {}, handle.size},
                               viewports_[i].toPixel(handle.at),
                               QPointF(handle.gain.x, -handle.gain.y) / viewports_[i].scale});
        }
    }
    return handles;
}

std::optional<Handle> SectionView::bodyAt(QPointF pixel) const {
    const auto& item = editor_.selection();
    return item ? std::optional(Handle{{*item, Part::Level}, pixel}) : std::nullopt;
}

void SectionView::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

void SectionView::resizeEvent(QResizeEvent* /*event*/) {
    fit();
}

void SectionView::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.background);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(drawingFont());
    for (std::size_t i = 0; i < sections_.size(); ++i) {
        const QString caption = sections_[i].part == Part::Level   ? tr("cross-section")
                                : sections_[i].part == Part::Start ? tr("left end")
                                                                   : tr("right end");
        drawCrossSection(painter, sections_[i], viewports_[i], caption, theme);
    }
    tool()->paint(painter);
}

} // namespace batten::ui::beams
