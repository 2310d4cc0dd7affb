#include "ui/beam/sketch.h"

#include "ui/beam/symbols.h"

#include <algorithm>

namespace batten::ui::beams {
namespace {

constexpr double lawDepth = 18;
constexpr double leastDepth = 9;
constexpr double roomBelow = supportHeight + 20;
constexpr double labelHeight = 17;
constexpr double shortestLoad = 9;
constexpr double farPixel = 1e5;
constexpr std::size_t crowd = 100;

double stiffnessOf(const beam::Segment& segment, double s) {
    for (const auto& law : segment.laws) {
        if (law) {
            return std::max(law->start + s * (law->end - law->start), 0.0);
        }
    }
    return 0;
}

} // namespace

const beam::DrawnSection* Sketch::drawnSection(const beam::Segment& segment) const {
    if (!outcome || !segment.section || segment.hasShape()) {
        return nullptr;
    }
    const auto found = outcome->context.sections.find({segment.section->study, segment.material});
    return found != outcome->context.sections.end() ? &found->second : nullptr;
}

std::vector<std::pair<std::size_t, double>> Sketch::loadCases() const {
    std::vector<std::pair<std::size_t, double>> cases;
    for (std::size_t i = 0; i < beam().loadCases.size(); ++i) {
        if (shown.kind == Shown::Kind::Combination) {
            const auto& factors = beam().combinations[shown.index].factors;
            if (const auto found = factors.find(beam().loadCases[i].name); found != factors.end()) {
                cases.emplace_back(i, found->second);
            }
        } else if (shown.kind == Shown::Kind::Envelope || shown == Shown{.index = i}) {
            cases.emplace_back(i, 1);
        }
    }
    return cases;
}

std::size_t segmentAt(const std::vector<double>& boundaries, double x) {
    return std::upper_bound(boundaries.begin() + 1, boundaries.end() - 1, x) -
           (boundaries.begin() + 1);
}

SketchLayout::SketchLayout(Sketch sketch, const PlotFrame& frame,
                           const std::optional<SketchScale>& held)
    : sketch_(std::move(sketch)), frame_(frame), boundaries_(boundariesOf(beam())),
      scale_(held ? *held : fittedScale()) {
    for (const auto& [loadCase, factor] : sketch_.loadCases()) {
        gather({Item::Kind::Load, 0, loadCase});
    }
    using enum Item::Kind;
    for (const Item::Kind kind : {Station, Support, Mass, Hinge}) {
        gather({kind});
    }
}

void SketchLayout::gather(Item like) {
    const QRectF view = frame_.data.adjusted(-1, 0, 1, 0);
    const std::size_t count = countLike(beam(), like);
    constexpr double spacing = 5;
    std::vector<bool> taken(static_cast<std::size_t>(std::max(view.width(), 0.0) / spacing) + 1);
    for (like.index = 0; like.index < count; ++like.index) {
        const double from = pixel(positionOf(beam(), like));
        const bool spread =
            like.kind == Item::Kind::Load && isDistributed(loadOf(beam(), like).type);
        const double to = spread ? pixel(loadOf(beam(), like).endX) : from;
        if (from > view.right() || to < view.left()) {
            continue;
        }
        const auto slot = static_cast<std::size_t>(std::max(from - view.left(), 0.0) / spacing);
        if (count + items_.size() <= crowd || !taken[slot]) {
            taken[slot] = true;
            items_.push_back(like);
        }
    }
}

std::optional<double> SketchLayout::depth(const beam::Segment& segment, double s) const {
    if (segment.hasShape()) {
        const beam::Section& section = *segment.section;
        const Size size = depthOf(section.start.kind);
        return std::max((1 - s) * section.start[size] + s * section.end[size], 0.0);
    }
    const beam::DrawnSection* drawn = sketch_.drawnSection(segment);
    return drawn != nullptr ? std::optional(drawn->high.y - drawn->low.y) : std::nullopt;
}

SketchScale SketchLayout::fittedScale() const {
    SketchScale scale;
    double deepest = 0;
    double band = leastDepth;
    for (const beam::Segment& segment : beam().segments) {
        for (const double s : {0.0, 1.0}) {
            if (const auto here = depth(segment, s)) {
                deepest = std::max(deepest, *here);
            } else {
                scale.stiffest = std::max(scale.stiffest, stiffnessOf(segment, s));
                band = lawDepth;
            }
        }
    }
    const QRectF& area = frame_.data;
    const double room = std::max(area.height() - roomBelow - labelHeight, 2 * lawDepth);
    const double trueScale = area.width() / frame_.x.size();
    const double trueDepth = deepest * trueScale;
    if (trueDepth > 0.75 * room) {
        scale.exaggeration = 1 / roundStep(trueDepth / (0.75 * room));
    } else if (trueDepth > 0 && trueDepth < leastDepth) {
        scale.exaggeration = roundStep(leastDepth / trueDepth);
    }
    scale.perMetre = trueScale * scale.exaggeration;
    band = std::max(band, std::min(deepest * scale.perMetre, room));
    scale.loadHeight = std::clamp(0.8 * (room - band), shortestLoad + 5, 64.0);
    scale.bottom = std::round(area.bottom() - roomBelow -
                              std::max(room - band - scale.loadHeight / 0.8, 0.0) / 2);
    scale.top = scale.bottom - band;
    for (const auto& [loadCase, factor] : sketch_.loadCases()) {
        for (const beam::Load& load : beam().loadCases[loadCase].loads) {
            double& largest = scale.largestLoads[static_cast<std::size_t>(load.type)];
            largest = std::max({largest, std::abs(load.value), std::abs(load.endValue)});
        }
    }
    return scale;
}

double SketchLayout::pixel(double x) const {
    const double at = frame_.xToPixel(x);
    return at > -farPixel ? std::min(at, farPixel) : -farPixel;
}

Edges SketchLayout::edges(std::size_t segment, double s) const {
    double height = lawDepth;
    if (segment < beam().segments.size()) {
        const beam::Segment& own = beam().segments[segment];
        if (const auto metres = depth(own, s)) {
            height = std::min(farPixel, *metres * scale_.perMetre);
        } else if (!own.section && scale_.stiffest > 0) {
            height *= std::clamp(std::cbrt(stiffnessOf(own, s) / scale_.stiffest), 0.2, 2.0);
        }
    }
    const double above = std::array{0.5, 0.0, 1.0}[static_cast<std::size_t>(beam().align)];
    const double top = scale_.top + above * (scale_.bottom - scale_.top - height);
    return {top, top + height};
}

Edges SketchLayout::edgesAt(double x) const {
    if (beam().segments.empty()) {
        return edges(0, 0);
    }
    const std::size_t segment = segmentAt(boundaries_, x);
    const double s = (x - boundaries_[segment]) / beam().segments[segment].length;
    return edges(segment, s > 0 ? std::min(s, 1.0) : 0);
}

double SketchLayout::loadPerPixel(beam::LoadType type) const {
    const double largest = scale_.largestLoads[static_cast<std::size_t>(type)];
    return (largest > 0 ? largest : 1000) / scale_.loadHeight;
}

double SketchLayout::loadTop(beam::LoadType type, double value) const {
    const double height = std::abs(value) / loadPerPixel(type);
    return std::max(scale_.top - std::max(height, isDistributed(type) ? 0 : shortestLoad),
                    frame_.data.top() + 4);
}

QRectF SketchLayout::loadBox(const beam::Load& load) const {
    const double x = pixel(load.x);
    const Edges member = edgesAt(load.x);
    if (isDistributed(load.type)) {
        const double top =
            loadTop(load.type, std::max(std::abs(load.value), std::abs(load.endValue)));
        return QRectF(QPointF(x, std::min(top, scale_.top - shortestLoad)),
                      QPointF(pixel(load.endX), scale_.top))
            .normalized();
    }
    if (load.type == beam::LoadType::Force) {
        return {QPointF(x - 7, loadTop(load.type, load.value)), QPointF(x + 7, member.top)};
    }
    if (load.type == beam::LoadType::Moment) {
        return {x - momentRadius - 3, member.middle() - momentRadius - 3, 2 * momentRadius + 6,
                2 * momentRadius + 6};
    }
    return {load.value < 0 ? x - axialArrow : x, member.middle() - 7, axialArrow, 14};
}

QRectF SketchLayout::boxOf(const Item& item) const {
    if (item.kind == Item::Kind::Load) {
        return loadBox(loadOf(beam(), item));
    }
    const double position = positionOf(beam(), item);
    const double x = pixel(position);
    const Edges member = edgesAt(position);
    if (item.kind == Item::Kind::Support) {
        const bool clamps = holds(beam().supports[item.index].type, beam::Freedom::Slope);
        return {QPointF(x - 13, clamps ? member.top - clampReach : member.bottom),
                QPointF(x + 13, member.bottom + (clamps ? clampReach : supportHeight))};
    }
    if (item.kind == Item::Kind::Station) {
        return {x - 5, member.bottom, 10, 11};
    }
    return {x - 8, member.middle() - 8, 16, 16};
}

} // namespace batten::ui::beams
