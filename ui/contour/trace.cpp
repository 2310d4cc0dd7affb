#include "ui/contour/trace.h"

#include <QLineF>

namespace batten::ui {
namespace {

class Tracer {
public:
    explicit Tracer(const Lens& lens) : lens_(lens) {}

    void addRun(std::span<const Bezier> pieces, std::size_t first, std::size_t last,
                const contour::Extent* box) {
        if (box != nullptr) {
            const QPointF low = lens_.toPixel(box->low);
            const QPointF high = lens_.toPixel(box->high);
            if (hidden(low.x(), high.x(), high.y(), low.y())) {
                return;
            }
            if ((high - low).manhattanLength() < tiny) {
                addChord(lens_.toPixel(pieces[first].points[0]), first,
                         lens_.toPixel(pieces[last - 1].points[3]), last);
                return;
            }
        }
        for (std::size_t i = first; i < last; ++i) {
            const auto& [a, b, c, d] = pieces[i].points;
            addPiece({lens_.toPixel(a), lens_.toPixel(b), lens_.toPixel(c), lens_.toPixel(d)}, i,
                     i + 1.0);
        }
    }

    std::vector<Trace> traces;

private:
    static constexpr double tiny = 1.5;
    static constexpr double flatness = 0.4; ///< In second differences, so chords stray by less.
    static constexpr double longestChord = 24;

    /// Also ends the current trace if so.
    bool hidden(double left, double right, double top, double bottom) {
        const QRectF& area = lens_.area;
        const bool seen = right >= area.left() && left <= area.right() && bottom >= area.top() &&
                          top <= area.bottom();
        open_ = open_ && seen;
        return !seen;
    }

    void addChord(QPointF from, double fromPlace, QPointF to, double toPlace) {
        if (!std::exchange(open_, true)) {
            traces.push_back({QPolygonF{from}, {fromPlace}});
        }
        Trace& trace = traces.back();
        const qsizetype count = trace.pixels.size();
        if (count > 1 &&
            (trace.pixels[count - 1] - trace.pixels[count - 2]).manhattanLength() < tiny) {
            trace.pixels.back() = to;
            trace.places.back() = toPlace;
        } else {
            trace.pixels.append(to);
            trace.places.push_back(toPlace);
        }
    }

    void addPiece(const std::array<QPointF, 4>& controls, double from, double to) {
        const auto& [a, b, c, d] = controls;
        const auto [left, right] = std::minmax({a.x(), b.x(), c.x(), d.x()});
        const auto [top, bottom] = std::minmax({a.y(), b.y(), c.y(), d.y()});
        if (hidden(left, right, top, bottom)) {
            return;
        }
        const double size = right - left + bottom - top;
        const double bend =
            std::max((a - 2 * b + c).manhattanLength(), (b - 2 * c + d).manhattanLength());
        const double middle = (from + to) / 2;
        if (size < tiny || (bend < flatness && size < longestChord) ||
            !(from < middle && middle < to)) {
            addChord(a, from, d, to);
            return;
        }
        const QPointF before = (a + 2 * b + c) / 4;
        const QPointF after = (b + 2 * c + d) / 4;
        addPiece({a, (a + b) / 2, before, (before + after) / 2}, from, middle);
        addPiece({(before + after) / 2, after, (c + d) / 2, d}, middle, to);
    }

    const Lens& lens_;
    bool open_ = false;
};

double squaredLength(QPointF v) {
    return QPointF::dotProduct(v, v);
}

} // namespace

std::vector<Trace> traceCurve(std::span<const Bezier> pieces,
                              std::span<const contour::Extent> boxes, const Lens& lens) {
    Tracer tracer(lens);
    constexpr std::size_t run = ContourSolution::piecesInBox;
    for (std::size_t first = 0; first < pieces.size(); first += run) {
        tracer.addRun(pieces, first, std::min(first + run, pieces.size()),
                      boxes.empty() ? nullptr : &boxes[first / run]);
    }
    return std::move(tracer.traces);
}

contour::Location locationOf(double place, std::size_t pieceCount) {
    const std::size_t piece = std::min(static_cast<std::size_t>(place), pieceCount - 1);
    return {piece, place - static_cast<double>(piece)};
}

std::optional<contour::Location> curveNear(const ContourSolution& solution, const Lens& lens,
                                           QPointF pixel, double reach) {
    Lens close = lens;
    close.area = QRectF(pixel - QPointF(reach, reach), pixel + QPointF(reach, reach));
    std::optional<contour::Location> nearest;
    double least = reach * reach;
    for (const Trace& trace : traceCurve(solution.result.pieces, solution.boxes, close)) {
        for (qsizetype i = 1; i < trace.pixels.size(); ++i) {
            const QPointF offset = pixel - trace.pixels[i - 1];
            const QPointF chord = trace.pixels[i] - trace.pixels[i - 1];
            const double share = std::clamp(QPointF::dotProduct(offset, chord) /
                                                std::max(squaredLength(chord), 1e-12),
                                            0.0, 1.0);
            if (const double squared = squaredLength(offset - share * chord); squared < least) {
                least = squared;
                nearest = locationOf(std::lerp(trace.places[i - 1], trace.places[i], share),
                                     solution.result.pieces.size());
            }
        }
    }
    return nearest;
}

std::optional<std::size_t> pointNear(const contour::Contour& contour, const Lens& lens,
                                     QPointF pixel, double reach) {
    std::optional<std::size_t> nearest;
    double least = reach * reach;
    std::size_t index = 0;
    for (const contour::Point& point : contour.points) {
        if (const double squared = squaredLength(lens.toPixel(point.position) - pixel);
            squared < least) {
            least = squared;
            nearest = index;
        }
        ++index;
    }
    return nearest;
}

std::vector<std::size_t> pointsInside(const contour::Contour& contour, const Lens& lens,
                                      const QRectF& box) {
    std::vector<std::size_t> inside;
    std::size_t index = 0;
    for (const contour::Point& point : contour.points) {
        if (box.contains(lens.toPixel(point.position))) {
            inside.push_back(index);
        }
        ++index;
    }
    return inside;
}

} // namespace batten::ui
