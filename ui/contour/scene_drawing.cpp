#include "core/project/contour_tables.h"
#include "ui/contour/point_drawing.h"
#include "ui/contour/scene.h"
#include "ui/widgets/labels.h"

namespace batten::ui {
namespace {

constexpr std::size_t tipsToATooth = 4;
constexpr std::size_t mostTips = 8000;
constexpr std::size_t mostInflectionMarks = 150;

/// The curve's direction at a place, as a unit vector in pixels, or zero if it is seen end on.
QPointF headingAt(const Bezier& piece, double s, const Lens& lens) {
    const Vec2 seen = lens.projection.flat(derivativeAt(piece, s));
    return norm(seen) > 0 ? QPointF(seen.x, -seen.y) / norm(seen) : QPointF();
}

QPointF leftOf(QPointF heading) {
    return {heading.y(), -heading.x()};
}

/// From a place towards its centre of curvature, in pixels; its length is the curvature as seen.
QPointF bendAt(const Bezier& piece, double s, const Lens& lens) {
    const Vec3 velocity = derivativeAt(piece, s);
    const Vec2 seen = lens.projection.flat(cross(curvatureAt(piece, s), velocity));
    return norm(velocity) > 0 ? QPointF(seen.x, -seen.y) / norm(velocity) : QPointF();
}

void drawTeeth(QPainter& painter, const ContourSolution& solution, std::span<const Trace> traces,
               const CombStyle& style, const Lens& lens, const Theme& theme) {
    const auto& pieces = solution.result.pieces;
    const double usual =
        std::max(solution.profile.meanCurvature, 0.05 / solution.result.length) / style.gain;
    QList<QLineF> teeth;
    std::size_t count = 0;
    for (const Trace& trace : traces) {
        QPolygonF tips;
        double ahead = 0;
        for (qsizetype i = 1; i < trace.pixels.size(); ++i) {
            const double length = QLineF(trace.pixels[i - 1], trace.pixels[i]).length();
            for (; ahead < length && count < mostTips; ahead += style.spacing / tipsToATooth) {
                const auto [piece, s] = locationOf(
                    std::lerp(trace.places[i - 1], trace.places[i], ahead / length), pieces.size());
                const QPointF root = lens.toPixel(pointAt(pieces[piece], s));
                const QPointF bend = bendAt(pieces[piece], s, lens);
                tips.append(root - style.length * bend / (usual + std::hypot(bend.x(), bend.y())));
                // A line of no length is a syntax error in a PDF.
                if (count++ % tipsToATooth == 0 && (tips.back() - root).manhattanLength() > 0.1) {
                    teeth.append({root, tips.back()});
                }
            }
            ahead -= length;
        }
        drawCurve(painter, tips, QPen(withAlpha(theme.series[1], 0.8), 0.8));
    }
    painter.setPen(QPen(withAlpha(theme.series[1], 0.4), 0.8));
    painter.drawLines(teeth);
}

/// A band along the curve that widens with the stiffness.
void drawStiffness(QPainter& painter, const ContourSolution& solution,
                   std::span<const Trace> traces, const Lens& lens, const Theme& theme) {
    const auto& pieces = solution.result.pieces;
    const double middle = std::clamp(1.0, solution.softest, solution.stiffest);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(theme.series[3], 0.3));
    for (const Trace& trace : traces) {
        const qsizetype count = trace.pixels.size();
        QPolygonF band(2 * count);
        for (qsizetype i = 0; i < count; ++i) {
            const contour::Location where = locationOf(trace.places[i], pieces.size());
            const double width =
                std::clamp(4 * std::sqrt(solution.stiffnessAt(where) / middle), 1.2, 14.0);
            const QPointF side = width * leftOf(headingAt(pieces[where.piece], where.s, lens));
            band[i] = trace.pixels[i] + side;
            band[2 * count - 1 - i] = trace.pixels[i] - side;
        }
        painter.drawPolygon(band, Qt::WindingFill);
    }
}

/// Each inflection is a stroke across the curve.
void drawInflections(QPainter& painter, const contour::Result& result, const Lens& lens,
                     const Theme& theme) {
    QList<QLineF> strokes;
    for (const auto& [piece, s] : result.inflections) {
        const QPointF pixel = lens.toPixel(pointAt(result.pieces[piece], s));
        if (lens.area.contains(pixel)) {
            const QPointF side = 9 * leftOf(headingAt(result.pieces[piece], s, lens));
            strokes.append({pixel - side, pixel + side});
        }
        if (strokes.size() > qsizetype{mostInflectionMarks}) {
            return; // They would hide the curve; zooming in shows them.
        }
    }
    painter.setPen(QPen(theme.series[4], 2));
    painter.drawLines(strokes);
}

void drawSmallestRadius(QPainter& painter, const ContourSolution& solution, const Lens& lens,
                        const Theme& theme) {
    const contour::Result& result = solution.result;
    const QPointF pixel = lens.toPixel(pointAt(result, result.sharpest));
    const QPointF bend = bendAt(result.pieces[result.sharpest.piece], result.sharpest.s, lens);
    const double seen = std::hypot(bend.x(), bend.y());
    if (seen * result.length * contour::straightRadius < 1 || !lens.area.contains(pixel)) {
        return;
    }
    const QPointF tail = pixel + 34 * bend / seen;
    drawArrow(painter, tail, pixel + 4 * bend / seen, theme.ink, 1);
    const QString label = "R " + qs(smallestRadiusText(result, solution.contour.unit));
    const Qt::Alignment side = std::abs(bend.x()) > std::abs(bend.y())
                                   ? (bend.x() > 0 ? Qt::AlignRight : Qt::AlignLeft)
                                   : (bend.y() > 0 ? Qt::AlignBottom : Qt::AlignTop);
    drawLabel(painter, labelBox(painter.font(), tail, side, label, lens.area), label, theme.ink,
              theme);
}

void drawReference(QPainter& painter, const ReferenceCurve& reference, const Lens& lens,
                   const Theme& theme) {
    const auto traces =
        traceCurve(reference.solution->result.pieces, reference.solution->boxes, lens);
    for (const Trace& trace : traces) {
        drawCurve(painter, trace.pixels, QPen(theme.muted, 1));
    }
    if (!traces.empty()) {
        const QPolygonF& line = traces.front().pixels;
        const QRectF box = labelBox(painter.font(), line[line.size() / 3],
                                    Qt::AlignBottom | Qt::AlignRight, reference.name, lens.area);
        drawLabel(painter, box, reference.name, theme.muted, theme);
    }
}

/// Shows the order of a few points that have no curve.
void drawChords(QPainter& painter, const contour::Contour& contour, const Lens& lens,
                const Theme& theme) {
    constexpr std::size_t mostChords = 500;
    if (contour.points.size() > mostChords) {
        return;
    }
    std::vector<Bezier> chords;
    for (std::size_t i = 0; i < contour.spanCount(); ++i) {
        const Vec3 from = contour.points[i].position;
        const Vec3 to = contour.points[(i + 1) % contour.points.size()].position;
        chords.push_back(hermite(from, to - from, to, to - from));
    }
    drawPieces(painter, chords, lens, QPen(theme.muted, 1, Qt::DashLine));
}

} // namespace

void drawPieces(QPainter& painter, std::span<const Bezier> pieces, const Lens& lens,
                const QPen& pen) {
    for (const Trace& trace : traceCurve(pieces, {}, lens)) {
        drawCurve(painter, trace.pixels, pen);
    }
}

void drawComb(QPainter& painter, const ContourSolution& solution, const Lens& lens,
              const Theme& theme, const CombStyle& style) {
    drawTeeth(painter, solution, traceCurve(solution.result.pieces, solution.boxes, lens), style,
              lens, theme);
}

void drawScene(QPainter& painter, const ContourScene& scene, std::span<const std::size_t> selected,
               const Lens& lens, const Theme& theme) {
    for (const ReferenceCurve& reference : scene.references) {
        drawReference(painter, reference, lens, theme);
    }
    if (!scene.solution) {
        drawPoints(painter, scene.study.contour, selected, lens, theme,
                   [&] { drawChords(painter, scene.study.contour, lens, theme); });
        return;
    }
    constexpr double notableStiffnessRatio = 1.5;
    const ContourSolution& solution = *scene.solution;
    const std::vector<Trace> traces = traceCurve(solution.result.pieces, solution.boxes, lens);
    if (scene.display.stiffness || solution.stiffest > notableStiffnessRatio * solution.softest) {
        drawStiffness(painter, solution, traces, lens, theme);
    }
    // With many inflections to a tooth, the comb would show only noise.
    const auto inflections = static_cast<double>(solution.result.inflections.size());
    if (scene.display.comb &&
        inflections * CombStyle{}.spacing < solution.result.length * lens.viewport.scale) {
        drawTeeth(painter, solution, traces, {scene.display.combGain}, lens, theme);
    }
    drawPoints(painter, scene.study.contour, selected, lens, theme, [&] {
        if (scene.display.markers) {
            drawInflections(painter, solution.result, lens, theme);
        }
        for (const Trace& trace : traces) {
            drawCurve(painter, trace.pixels, QPen(theme.accent, 2));
        }
    });
    if (scene.display.markers) {
        drawSmallestRadius(painter, solution, lens, theme);
    }
}

} // namespace batten::ui
