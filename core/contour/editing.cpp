#include "core/contour/editing.h"

#include "core/base/text.h"
#include "core/contour/parameters.h"

namespace batten::contour {
namespace {

bool bySpan(const Contour& contour) {
    return contour.stiffnessAt == StiffnessAt::Spans;
}

void requireRoom(std::size_t count) {
    if (count > maxPoints) {
        throw Error(text("a contour can have at most ", maxPoints, " points"));
    }
}

double geometricMean(double a, double b) {
    return a == b ? a : std::sqrt(std::abs(a * b));
}

/// The power of a change of scale by which the parameter changes.
double parameterDimension(Parameterization kind) {
    if (kind == Parameterization::Uniform || kind == Parameterization::Angle) {
        return 0;
    }
    return kind == Parameterization::Centripetal ? 0.5 : 1;
}

/// The parameter's first and last step, or zeros if it has none. Chords stand for iterated steps.
std::array<double, 2> endSteps(Contour contour) {
    if (contour.parameterization == Parameterization::ArcLength ||
        contour.parameterization == Parameterization::MinEnergy) {
        contour.parameterization = Parameterization::Chord;
    }
    try {
        validate(contour);
        Warnings warnings;
        const std::vector<double> steps = parameterSteps(contour, warnings);
        return {steps.front(), steps.back()};
    } catch (const Error&) {
        return {};
    }
}

} // namespace

void clearUnusedStiffness(Contour& contour) {
    if (bySpan(contour) && !contour.closed && !contour.points.empty() &&
        contour.points.back().stiffness != 1) {
        Point last = contour.points.back();
        last.stiffness = 1;
        contour.points.set(contour.points.size() - 1, last);
    }
}

void insertPoint(Contour& contour, std::size_t index, Vec3 position) {
    auto& points = contour.points;
    const std::size_t count = points.size();
    requireRoom(count + 1);
    Point point{position};
    if (count > 0) {
        const Point& before = index > 0        ? points[index - 1]
                              : contour.closed ? points.back()
                                               : points.front();
        const Point& after = index < count    ? points[index]
                             : contour.closed ? points.front()
                                              : before;
        point.stiffness =
            bySpan(contour) ? before.stiffness : geometricMean(before.stiffness, after.stiffness);
    }
    points.insert(index, point);
}

void removePoints(Contour& contour, std::span<const std::size_t> indices) {
    if (indices.empty()) {
        return;
    }
    const std::size_t first = indices.front();
    std::vector<Point> kept;
    auto point = contour.points.from(first);
    auto removed = indices.begin();
    for (std::size_t i = first; removed != indices.end(); ++i, ++point) {
        if (i == *removed) {
            ++removed;
        } else {
            kept.push_back(*point);
        }
    }
    contour.points.replace(first, indices.back() + 1 - first, kept);
    contour.closed = contour.closed && contour.points.size() >= 3;
    clearUnusedStiffness(contour);
    if (contour.points.empty()) {
        setDimensions(contour, 2);
    }
}

void setStiffness(Contour& contour, std::span<const std::size_t> indices, double stiffness) {
    contour.points.update(indices, [stiffness](Point& point) { point.stiffness = stiffness; });
    clearUnusedStiffness(contour);
}

void setStiffnessAt(Contour& contour, StiffnessAt where) {
    if (where == contour.stiffnessAt) {
        return;
    }
    const std::vector<Point> old = contour.points.toVector();
    std::vector<Point> points = old;
    const std::size_t count = old.size();
    for (std::size_t i = 0; i < count && count > 1; ++i) {
        if (where == StiffnessAt::Spans) {
            points[i].stiffness = geometricMean(old[i].stiffness, old[(i + 1) % count].stiffness);
        } else {
            const std::size_t before = i > 0 ? i - 1 : contour.closed ? count - 1 : 0;
            const std::size_t after = std::min(i, contour.spanCount() - 1);
            points[i].stiffness = geometricMean(old[before].stiffness, old[after].stiffness);
        }
    }
    contour.points = points;
    contour.stiffnessAt = where;
    clearUnusedStiffness(contour);
}

void setParameterization(Contour& contour, Parameterization kind) {
    const std::array<double, 2> before = endSteps(contour);
    contour.parameterization = kind;
    const std::array<double, 2> after = endSteps(contour);
    for (std::size_t i = 0; i < 2; ++i) {
        End& end = i == 0 ? contour.start : contour.end;
        if (before[i] > 0 && after[i] > 0) {
            end.value =
                std::pow(before[i] / after[i], end.type == EndType::SecondDerivative ? 2 : 1) *
                end.value;
        }
    }
}

void setClosed(Contour& contour, bool closed) {
    const std::size_t count = contour.points.size();
    contour.closed = closed;
    if (closed && count > 3 && contour.points.front().position == contour.points.back().position) {
        contour.points.replace(count - 1, 1, {});
    }
    clearUnusedStiffness(contour);
}

void setDimensions(Contour& contour, int dimensions) {
    contour.dimensions = dimensions;
    if (dimensions == 2) {
        transform(contour, [](Vec3 v) { return Vec3{v.x, v.y, 0}; }, 1, {});
    }
}

void reverse(Contour& contour) {
    std::vector<Point> points = contour.points.toVector();
    if (points.empty()) {
        return;
    }
    std::reverse(points.begin() + (contour.closed ? 1 : 0), points.end());
    if (bySpan(contour)) {
        // Each span now leaves the point at which it used to arrive.
        const double first = points.front().stiffness;
        for (std::size_t i = 0; i < points.size(); ++i) {
            points[i].stiffness = i + 1 < points.size() ? points[i + 1].stiffness : first;
        }
    }
    contour.points = points;
    std::swap(contour.start, contour.end);
    for (End* end : {&contour.start, &contour.end}) {
        if (end->type == EndType::Derivative) {
            end->value = Vec3{} - end->value;
        }
    }
}

void transform(Contour& contour, const std::function<Vec3(Vec3)>& turn, double scale, Vec3 shift) {
    std::vector<Point> points = contour.points.toVector();
    for (Point& point : points) {
        point.position = scale * turn(point.position) + shift;
    }
    contour.points = points;
    contour.tolerance *= scale;
    if (contour.centre) {
        const Vec3 centre = scale * turn({contour.centre->x, contour.centre->y, 0}) + shift;
        contour.centre = Vec2{centre.x, centre.y};
    }
    for (End* end : {&contour.start, &contour.end}) {
        const double order = end->type == EndType::SecondDerivative ? 2 : 1;
        end->value = std::pow(scale, 1 - order * parameterDimension(contour.parameterization)) *
                     turn(end->value);
    }
}

void mirror(Contour& contour, int axis, double at) {
    Vec3 shift;
    shift[axis] = 2 * at;
    const auto reflect = [axis](Vec3 v) {
        v[axis] = 0 - v[axis];
        return v;
    };
    transform(contour, reflect, 1, shift);
}

void appendMirrorImage(Contour& contour, int axis) {
    const std::size_t count = contour.points.size();
    if (contour.closed || count < 2) {
        throw Error("a mirror image continues an open contour of two points or more");
    }
    requireRoom(2 * count - 1);
    Contour image = contour;
    const double plane = contour.points.back().position[axis];
    mirror(image, axis, plane);
    reverse(image);
    contour.points.replace(count - 1, 1, image.points.toVector());
    contour.end = image.end;
    if (contour.points.front().position[axis] == plane) {
        setClosed(contour, count > 2);
    }
}

std::size_t spanAt(const Contour& contour, const Result& result, Location where) {
    // A noisy scan's parameters need not rise throughout, but bisection still finds a span that
    // passes t.
    const double t = parameterAt(result, where);
    std::size_t low = 0;
    for (std::size_t high = contour.spanCount(); high - low > 1;) {
        const std::size_t middle = (low + high) / 2;
        (result.parameters[middle] <= t ? low : high) = middle;
    }
    return low;
}

std::vector<Bezier> previewAround(const Contour& contour, std::size_t index, std::size_t reach) {
    const std::size_t first = index - std::min(index, reach);
    const std::size_t last = std::min(contour.points.size(), index + reach + 1);
    Contour part{.points = std::vector(contour.points.from(first), contour.points.from(last)),
                 .dimensions = contour.dimensions,
                 .stiffnessAt = contour.stiffnessAt};
    if (parameterDimension(contour.parameterization) < 1 &&
        contour.parameterization != Parameterization::Angle) {
        part.parameterization = contour.parameterization;
    }
    try {
        return solve(part).pieces;
    } catch (const Error&) {
        return {}; // The whole contour's solution will say why.
    }
}

} // namespace batten::contour
