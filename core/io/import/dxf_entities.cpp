#include "core/io/import/dxf_entities.h"

#include "core/base/text.h"
#include "core/io/import/import.h"
#include "core/io/import/notices.h"

#include <numbers>

namespace batten::io::importing {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

struct Vertex {
    Vec3 position;
    double bulge = 0;
};

/// Counter-clockwise from one angle to the other; a whole turn if they agree.
Path arcPath(Vec3 centre, Vec3 u, Vec3 v, double from, double to) {
    double sweep = std::fmod(std::fmod(to, fullTurn) - std::fmod(from, fullTurn), fullTurn);
    sweep += sweep < 0 ? fullTurn : 0;
    // Files hold 2π to as few as six digits.
    const bool whole =
        from == to || (std::abs(to - from) > 1 && std::min(sweep, fullTurn - sweep) < 1e-5);
    Path path;
    path.addArc(centre, u, v, from, whole ? fullTurn : sweep);
    if (whole) {
        path.close();
    }
    return path;
}

Path circlePath(const Record& entity) {
    const double radius = entity.number(40);
    if (radius < 0) {
        entity.refuse("has a negative radius");
    }
    const double perDegree = entity.type() == "ARC" ? fullTurn / 360 : 0;
    Path path = arcPath(entity.point(10), {radius, 0, 0}, {0, radius, 0},
                        perDegree * entity.number(50), perDegree * entity.number(51));
    objectFrame(entity).move(path);
    return path;
}

Path ellipsePath(const Record& entity) {
    const Vec3 major = entity.point(11);
    return arcPath(entity.point(10), major,
                   entity.number(40, 1) * cross(objectFrame(entity).z, major), entity.number(41),
                   entity.number(42, fullTurn));
}

Path polylinePath(const std::vector<Vertex>& vertices, bool closed) {
    Path path;
    double bulge = 0;
    for (const Vertex& vertex : vertices) {
        path.bulgeTo(vertex.position, bulge);
        bulge = vertex.bulge;
        checkPointCount(path.controls.size());
    }
    if (closed && path.controls.size() > 1) {
        path.bulgeTo(path.front(), bulge);
        path.close();
    }
    return path;
}

void checkCount(const Record& entity, int stated, std::size_t found, const char* what) {
    if (stated != 0 && static_cast<std::size_t>(stated) != found) {
        entity.refuse(text("should have ", stated, ' ', what, " but has ", found));
    }
}

Path lightPolylinePath(const Record& entity) {
    std::vector<Vertex> vertices;
    const double elevation = entity.number(38);
    int stated = 0;
    entity.forEach([&](const Group& group) {
        if (group.code == 10) {
            vertices.push_back({{group.number(), 0, elevation}});
            checkPointCount(vertices.size());
        } else if (group.code == 20 && !vertices.empty()) {
            vertices.back().position.y = group.number();
        } else if (group.code == 42 && !vertices.empty()) {
            vertices.back().bulge = group.number();
        } else if (group.code == 90) {
            stated = group.integer();
        }
    });
    checkCount(entity, stated, vertices.size(), "vertices");
    Path path = polylinePath(vertices, (entity.integer(70) & 1) != 0);
    objectFrame(entity).move(path);
    return path;
}

std::optional<Path> heavyPolylinePath(const Record& entity, GroupReader& rest) {
    constexpr int inSpace = 8;
    constexpr int mesh = 16 | 64;
    constexpr int splineFrame = 16;
    const int flags = entity.integer(70);
    std::vector<Vertex> vertices;
    for (GroupReader ahead = rest;; rest = ahead) {
        const Record vertex(ahead);
        if (vertex.type() != "VERTEX") {
            break;
        }
        if ((vertex.integer(70) & splineFrame) == 0) {
            vertices.push_back({vertex.point(10), vertex.number(42)});
            checkPointCount(vertices.size());
            if ((flags & inSpace) == 0 && vertices.back().position.z == 0) {
                vertices.back().position.z = entity.number(30);
            }
        }
    }
    if ((flags & mesh) != 0) {
        return std::nullopt;
    }
    Path path = polylinePath(vertices, (flags & 1) != 0);
    ((flags & inSpace) != 0 ? Frame() : objectFrame(entity)).move(path);
    return path;
}

struct SplineData {
    std::vector<Control> controls;
    std::vector<double> knots;
    std::vector<double> weights;
    std::vector<Vec3> fitPoints;

    void add(const Group& group) {
        const int axis = group.code / 10 - 1;
        if (group.code == 10) {
            controls.push_back({{group.number()}});
        } else if (group.code == 11) {
            fitPoints.push_back({group.number()});
        } else if ((group.code == 20 || group.code == 30) && !controls.empty()) {
            controls.back().position[axis] = group.number();
        } else if ((group.code == 21 || group.code == 31) && !fitPoints.empty()) {
            fitPoints.back()[axis] = group.number();
        } else if (group.code == 40 || group.code == 41) {
            (group.code == 40 ? knots : weights).push_back(group.number());
        }
        checkPointCount(
            std::max({controls.size(), fitPoints.size(), knots.size(), weights.size()}));
    }
};

/// For a spline that gives none: even steps, with clamped ends unless it is closed.
void addEvenKnots(SplineData& spline, int degree, bool closed) {
    for (int i = 0; closed && i < degree; ++i) {
        spline.controls.push_back(spline.controls[i]);
    }
    const int count = static_cast<int>(spline.controls.size());
    for (int i = 0; i <= count + degree; ++i) {
        spline.knots.push_back(closed ? i : std::clamp(i, degree, count));
    }
}

Path splineEntityPath(const Record& entity) {
    SplineData spline;
    entity.forEach([&spline](const Group& group) { spline.add(group); });
    const bool closed = (entity.integer(70) & 1) != 0;
    if (spline.controls.empty()) {
        const Vec3 start = entity.point(12);
        const Vec3 end = entity.point(13);
        try {
            return fittedPath(spline.fitPoints, closed, start, end);
        } catch (const Error& error) {
            entity.refuse(text("has fit points that make no curve: ", error.what()));
        }
    }
    const int degree = entity.integer(71, 3);
    const std::size_t count = spline.controls.size();
    if (degree < 1 || degree > maxSplineDegree || count <= static_cast<std::size_t>(degree)) {
        entity.refuse(text("has degree ", degree, " and ", counted(count, "control point"),
                           "; the degree must be from 1 to ", maxSplineDegree,
                           " and below the number of points"));
    }
    if (!spline.weights.empty()) {
        checkCount(entity, static_cast<int>(count), spline.weights.size(), "weights");
    }
    for (std::size_t i = 0; i < spline.weights.size(); ++i) {
        if (!(spline.weights[i] > 1e-12 && spline.weights[i] < 1e12)) {
            entity.refuse("has a weight that is not positive, or is out of range");
        }
        spline.controls[i].weight = spline.weights[i];
    }
    if (spline.knots.empty()) {
        addEvenKnots(spline, degree, closed);
    }
    checkCount(entity, static_cast<int>(spline.controls.size()) + degree + 1, spline.knots.size(),
               "knots");
    if (!std::ranges::is_sorted(spline.knots) ||
        spline.knots[degree] == spline.knots[spline.controls.size()]) {
        entity.refuse("has knots that do not rise");
    }
    return splinePath(degree, spline.knots, spline.controls);
}

} // namespace

Frame objectFrame(const Record& entity) {
    const Vec3 extrusion{entity.number(210), entity.number(220), entity.number(230, 1)};
    if (!(norm(extrusion) > 0)) {
        return {};
    }
    const Vec3 z = extrusion / norm(extrusion);
    const bool nearZ = std::abs(z.x) < 1.0 / 64 && std::abs(z.y) < 1.0 / 64;
    const Vec3 across = cross(nearZ ? Vec3{0, 1, 0} : Vec3{0, 0, 1}, z);
    const Vec3 x = across / norm(across);
    return {{}, x, cross(z, x), z};
}

std::optional<Path> pathOf(const Record& entity, GroupReader& rest) {
    const std::string_view type = entity.type();
    if (type == "POINT") {
        return Path{{{entity.point(10)}}};
    }
    if (type == "LINE") {
        return Path{{{entity.point(10)}, {entity.point(11)}}};
    }
    if (type == "ARC" || type == "CIRCLE") {
        return circlePath(entity);
    }
    if (type == "ELLIPSE") {
        return ellipsePath(entity);
    }
    if (type == "LWPOLYLINE") {
        return lightPolylinePath(entity);
    }
    if (type == "POLYLINE") {
        return heavyPolylinePath(entity, rest);
    }
    if (type == "SPLINE") {
        return splineEntityPath(entity);
    }
    return std::nullopt;
}

} // namespace batten::io::importing
