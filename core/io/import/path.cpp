#include "core/io/import/path.h"

#include "core/contour/result.h"
#include "core/io/import/import.h"

#include <numbers>

namespace batten::io::importing {
namespace {

/// Interpolates in homogeneous coordinates.
Control mix(const Control& a, const Control& b, double s) {
    const double weight = (1 - s) * a.weight + s * b.weight;
    const double share = s * b.weight / weight;
    return {(1 - share) * a.position + share * b.position, weight};
}

template <class Iterator>
Vec3 leavingDirection(const Iterator& first, const Iterator& last) {
    double size = 0;
    for (Iterator control = first; control != last; ++control) {
        size = std::max(size, norm(control->position - first->position));
    }
    for (Iterator control = first; control != last; ++control) {
        const Vec3 step = control->position - first->position;
        if (norm(step) > 1e-9 * size) {
            return step / norm(step);
        }
    }
    return {};
}

bool isStraight(Segment segment) {
    const Vec3 chord = segment.back().position - segment.front().position;
    const double square = dot(chord, chord);
    return std::ranges::all_of(segment, [&](const Control& control) {
        const Vec3 offset = control.position - segment.front().position;
        return norm(cross(offset, chord)) <= 1e-10 * square && dot(offset, chord) >= 0 &&
               dot(offset, offset) <= square;
    });
}

/// The Bézier controls of the span from knots[degree − 1] to knots[degree], by inserting each of
/// these until it stands `degree` times.
std::vector<Control> bezierOfSpan(std::span<const double> knots, std::span<const Control> local) {
    const std::size_t degree = local.size() - 1;
    const double from = knots[degree - 1];
    const double to = knots[degree];
    std::vector<Control> c(local.begin(), local.end());
    for (std::size_t level = 1; level < degree; ++level) {
        for (std::size_t i = 0; i + level < degree; ++i) {
            const double low = knots[i + level - 1];
            c[i] = mix(c[i], c[i + 1], (from - low) / (knots[i + degree] - low));
        }
    }
    for (std::size_t level = 1; level < degree; ++level) {
        for (std::size_t i = degree; i > level; --i) {
            c[i] = mix(c[i - 1], c[i], (to - from) / (knots[degree + i - level] - from));
        }
    }
    return c;
}

} // namespace

Vec3 pointOn(Segment segment, double s) {
    // Horner's rule on the Bernstein form.
    const std::size_t degree = segment.size() - 1;
    Vec3 sum;
    double weight = 0;
    double basis = 1;
    for (std::size_t i = 0; i <= degree; ++i) {
        sum = (1 - s) * sum + basis * segment[i].weight * segment[i].position;
        weight = (1 - s) * weight + basis * segment[i].weight;
        basis *= s * static_cast<double>(degree - i) / static_cast<double>(i + 1);
    }
    return sum / weight;
}

Vec3 startTangent(Segment segment) {
    return leavingDirection(segment.begin(), segment.end());
}

Vec3 endTangent(Segment segment) {
    return -leavingDirection(segment.rbegin(), segment.rend());
}

std::vector<Segment> Path::segments() const {
    std::vector<Segment> all;
    for (std::size_t first = 0, last = 1; last < controls.size(); ++last) {
        if (controls[last].joint) {
            all.emplace_back(&controls[first], last + 1 - first);
            first = last;
        }
    }
    return all;
}

void Path::lineTo(Vec3 point) {
    if (controls.empty() || norm(point - back()) > 1e-13 * norm(point)) {
        controls.push_back({point});
    }
}

void Path::bulgeTo(Vec3 point, double bulge) {
    if (controls.empty() || std::abs(bulge) < 1e-7 || point == back()) {
        lineTo(point);
        return;
    }
    const Vec3 chord = point - back();
    const Vec3 u = -0.5 * chord - (1 / bulge - bulge) / 4 * Vec3{-chord.y, chord.x, 0};
    addArc(back() - u, u, {-u.y, u.x, 0}, 0, 4 * std::atan(bulge));
    controls.back().position = point;
}

void Path::addArc(Vec3 centre, Vec3 u, Vec3 v, double from, double sweep) {
    const auto radial = [&](double t) { return std::cos(t) * u + std::sin(t) * v; };
    const int count =
        std::max(1, static_cast<int>(std::abs(sweep) / (std::numbers::pi / 2) + 0.99));
    const double step = sweep / count;
    const double weight = std::cos(step / 2);
    if (controls.empty()) {
        lineTo(centre + radial(from));
    }
    for (int i = 1; i <= count; ++i) {
        controls.push_back({centre + radial(from + (i - 0.5) * step) / weight, weight, false});
        controls.push_back({centre + radial(from + i * step)});
    }
}

void Path::addSegment(std::vector<Control> segment) {
    if (controls.empty()) {
        lineTo(segment.front().position);
    }
    if (isStraight(segment)) {
        lineTo(segment.back().position);
        return;
    }
    // Weights in geometric progression change only the parameter, so both ends can be made 1.
    const auto degree = static_cast<double>(segment.size() - 1);
    const double ratio = std::pow(segment.front().weight / segment.back().weight, 1 / degree);
    double factor = 1 / segment.front().weight;
    for (std::size_t i = 1; i + 1 < segment.size(); ++i) {
        factor *= ratio;
        controls.push_back({segment[i].position, segment[i].weight * factor, false});
    }
    controls.push_back({segment.back().position});
}

void Path::close() {
    controls.back().position = front();
    closed = true;
}

Path splinePath(int degree, std::span<const double> knots, std::span<const Control> controls) {
    Path path;
    const auto order = static_cast<std::size_t>(degree) + 1;
    for (std::size_t i = 0; i + order <= controls.size(); ++i) {
        if (knots[i + order] > knots[i + order - 1]) {
            path.addSegment(bezierOfSpan(knots.subspan(i + 1), controls.subspan(i, order)));
        }
        if (path.controls.size() > maxImportedPoints) {
            break; // The caller refuses it.
        }
    }
    return path;
}

Path fittedPath(std::vector<Vec3> points, bool closed, std::optional<Vec3> startDirection,
                std::optional<Vec3> endDirection) {
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (closed && points.size() > 3 && points.front() == points.back()) {
        points.pop_back();
    }
    const auto endOf = [](std::optional<Vec3> direction) {
        return direction && norm(*direction) > 0
                   ? contour::End{contour::EndType::Derivative, *direction / norm(*direction)}
                   : contour::End{contour::EndType::SecondDerivative};
    };
    contour::Contour curve{.points = contour::pointsAt(points), .dimensions = 3};
    curve.closed = closed && points.size() > 2;
    if (!curve.closed) {
        curve.start = endOf(startDirection);
        curve.end = endOf(endDirection);
    }
    Path path;
    for (const Bezier& piece : contour::solve(curve).pieces) {
        const auto& [a, b, c, d] = piece.points;
        path.addSegment({{a}, {b}, {c}, {d}});
    }
    return path;
}

} // namespace batten::io::importing
