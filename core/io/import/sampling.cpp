#include "core/io/import/sampling.h"

#include "core/base/text.h"
#include "core/contour/result.h"
#include "core/io/import/notices.h"
#include "core/io/import/points.h"

#include <numbers>

namespace batten::io::importing {
namespace {

constexpr double oneDegree = std::numbers::pi / 180;
constexpr double leastCorner = 0.05 * oneDegree;
constexpr double slightBend = 30 * oneDegree;
constexpr double polygonStep = 3 * oneDegree;

double angleBetween(Vec3 a, Vec3 b) {
    return std::atan2(norm(cross(a, b)), dot(a, b));
}

bool isLine(Segment segment) {
    return segment.size() == 2;
}

/// Halves the spans of a spline through points of a path until it keeps to the path.
class Refinement {
public:
    Refinement(const Path& path, bool smooth) : segments_(path.segments()), closed_(path.closed) {
        Extent extent;
        for (std::size_t i = 0; i < segments_.size(); ++i) {
            extent.add(segments_[i].front().position);
            extent.add(pointOn(segments_[i], 0.5));
            const Segment before = segments_[i == 0 ? segments_.size() - 1 : i - 1];
            const double bend = angleBetween(endTangent(before), startTangent(segments_[i]));
            const int lines = (isLine(before) ? 1 : 0) + (isLine(segments_[i]) ? 1 : 0);
            const bool slight = lines == 2 && bend < slightBend;
            slightBends += slight && bend > leastCorner ? 1 : 0;
            corners_.push_back((i > 0 || closed_) && !(slight && smooth) &&
                               (lines > 0 || bend > leastCorner));
            stations_.push_back(static_cast<double>(i));
        }
        extent.add(path.back());
        stations_.push_back(static_cast<double>(segments_.size()));
        size_ = extent.size();
    }

    ImportedCurve run(Warnings& notices) {
        if (std::ranges::all_of(segments_, isLine)) {
            return curveAtStations();
        }
        if (const auto own = throughJointsAlone()) {
            return *own;
        }
        // Three points at least on each curved segment keep a loop from collapsing.
        constexpr int maxRounds = 20;
        std::vector<bool> coarse;
        coarse.reserve(segments_.size());
        for (const Segment segment : segments_) {
            coarse.push_back(!isLine(segment) && segments_.size() < 1000);
        }
        ImportedCurve curve;
        for (int round = 0; round < maxRounds; ++round) {
            halve(coarse);
            curve = curveAtStations();
            coarse = coarseSpans(curve);
            if (std::ranges::count(coarse, true) == 0) {
                return curve;
            }
            if (stations_.size() > 200 * segments_.size() + 2000) {
                break;
            }
        }
        notify(notices, text("the curve from (", curve.points[0].x, ", ", curve.points[0].y,
                             ") has a cusp, and is followed less closely there"));
        return curve;
    }

    std::size_t slightBends = 0;

private:
    /// A station is a segment's index plus the parameter within it.
    Vec3 positionAt(double station) const {
        const auto index = std::min(static_cast<std::size_t>(station), segments_.size() - 1);
        return pointOn(segments_[index], station - static_cast<double>(index));
    }

    /// Also removes the stations that would repeat a point.
    ImportedCurve curveAtStations() {
        ImportedCurve curve{.dimensions = 3};
        std::vector<double> kept;
        for (const double station : stations_) {
            const Vec3 point = positionAt(station);
            if (curve.points.empty() ||
                norm(point - curve.points.back()) > 10 * samePoint * size_) {
                curve.points.push_back(point);
                kept.push_back(station);
            }
            const auto index = static_cast<std::size_t>(station);
            if (station == std::floor(station) && index < corners_.size() && corners_[index] &&
                (curve.corners.empty() || curve.corners.back() + 1 < curve.points.size())) {
                curve.corners.push_back(curve.points.size() - 1);
            }
        }
        stations_ = kept.size() > 1 ? kept : stations_;
        curve.closed = closed_ && curve.points.size() > 3;
        if (curve.closed) {
            curve.points.pop_back();
        }
        std::erase(curve.corners, curve.points.size());
        return curve;
    }

    std::vector<bool> coarseSpans(const ImportedCurve& curve) const {
        std::vector<bool> coarse(stations_.size() - 1, true);
        if (curve.points.size() < 2) {
            return coarse;
        }
        const contour::Result spline = contour::solve(contourOf(curve, {}));
        for (std::size_t i = 0; i < coarse.size(); ++i) {
            const Bezier& piece = spline.pieces.at(i);
            const auto strays = [&](double s) {
                const Vec3 point = positionAt(std::lerp(stations_[i], stations_[i + 1], s));
                return nearestPoint(piece, point).distance > 0.7 * drawingTolerance * size_;
            };
            coarse[i] = !isLine(segments_[static_cast<std::size_t>(stations_[i])]) &&
                        (strays(0.5) || strays(0.25) || strays(0.75));
        }
        return coarse;
    }

    void halve(const std::vector<bool>& coarse) {
        std::vector<double> finer{stations_.front()};
        for (std::size_t i = 1; i < stations_.size(); ++i) {
            if (i > coarse.size() || coarse[i - 1]) {
                finer.push_back((stations_[i - 1] + stations_[i]) / 2);
            }
            finer.push_back(stations_[i]);
        }
        checkPointCount(finer.size());
        stations_ = std::move(finer);
    }

    /// A spline that was drawn through points comes back as those points, with its end conditions.
    std::optional<ImportedCurve> throughJointsAlone() const {
        if (!std::ranges::all_of(segments_, [](Segment s) { return s.size() == 4 || isLine(s); })) {
            return std::nullopt;
        }
        Refinement joints = *this;
        ImportedCurve curve = joints.curveAtStations();
        using contour::End;
        using contour::EndType;
        const End straight{EndType::SecondDerivative};
        const End start{EndType::Derivative, startTangent(segments_.front())};
        const End end{EndType::Derivative, endTangent(segments_.back())};
        const std::array<std::array<End, 2>, 5> choices{
            {{}, {straight, straight}, {start, end}, {start, straight}, {straight, end}}};
        for (std::size_t i = 0; i < (closed_ ? 1 : choices.size()); ++i) {
            curve.start = choices[i][0];
            curve.end = choices[i][1];
            if (std::ranges::count(joints.coarseSpans(curve), true) == 0) {
                return curve;
            }
        }
        return std::nullopt;
    }

    std::vector<Segment> segments_;
    bool closed_;
    std::vector<bool> corners_; ///< At the start of each segment.
    std::vector<double> stations_;
    double size_ = 0;
};

/// Adds the inner vertices of a curved segment. Each chord cuts off a sliver of ⅔·chord·sagitta,
/// which its inner ends win back by moving outwards.
void addInnerVertices(Segment segment, std::vector<Vec3>& vertices) {
    double turn = 0;
    for (std::size_t i = 1; i + 1 < segment.size(); ++i) {
        turn += angleBetween(endTangent(segment.first(i + 1)), startTangent(segment.subspan(i)));
    }
    const int count = std::max(2, static_cast<int>(std::ceil(turn / polygonStep - 0.01)));
    const auto at = [&](double step) { return pointOn(segment, step / count); };
    const auto sliver = [&](int chord) {
        const Vec3 along = at(chord + 1) - at(chord);
        const double length = norm(along);
        const Vec3 rise = at(chord + 0.5) - at(chord);
        const double share = chord == 0 || chord + 1 == count ? 1 : 0.5;
        return length > 0 ? share * 2 / 3 * (length * rise - dot(rise, along) / length * along)
                          : Vec3{};
    };
    for (int i = 1; i < count; ++i) {
        const double base = norm(at(i + 1) - at(i - 1)) / 2;
        vertices.push_back(at(i) + (base > 0 ? (sliver(i - 1) + sliver(i)) / base : Vec3{}));
    }
}

} // namespace

ImportedCurve splinePoints(const Path& path, bool smooth, Warnings& notices) {
    Refinement refinement(path, smooth);
    if (!smooth && refinement.slightBends >= 5) {
        notify(notices, "every vertex of a polyline is a corner; if it stands for a smooth curve, "
                        "smooth its slight bends (--smooth)");
    }
    return refinement.run(notices);
}

ImportedCurve polygonPoints(const Path& path) {
    ImportedCurve curve{.dimensions = 3};
    for (const Segment segment : path.segments()) {
        curve.points.push_back(segment.front().position);
        if (!isLine(segment)) {
            addInnerVertices(segment, curve.points);
        }
        checkPointCount(curve.points.size());
    }
    curve.points.push_back(path.back());
    const double reach = 10 * samePoint * extentOf(curve.points).size();
    const auto same = [reach](Vec3 a, Vec3 b) { return norm(a - b) <= reach; };
    curve.points.erase(std::unique(curve.points.begin(), curve.points.end(), same),
                       curve.points.end());
    curve.closed = path.closed && curve.points.size() > 3;
    if (curve.closed) {
        curve.points.pop_back();
    }
    return curve;
}

} // namespace batten::io::importing
