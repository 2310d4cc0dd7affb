#include "core/solid/loads.h"

#include "core/numerics/quadrature.h"
#include "core/solid/shear_flow.h"

#include <algorithm>

namespace batten::solid {
namespace {

/// The moments of weights that are held, for now, in each force's x.
struct Moments {
    double total = 0;
    Vec3 centre;
    double yy = 0;
    double yz = 0;
    double zz = 0;
};

Moments momentsOf(const std::vector<PointForce>& points) {
    Moments moments;
    for (const PointForce& each : points) {
        moments.total += each.force.x;
        moments.centre += each.force.x * each.point;
    }
    moments.centre = moments.centre / moments.total;
    for (const PointForce& each : points) {
        const Vec3 r = each.point - moments.centre;
        moments.yy += each.force.x * r.y * r.y;
        moments.yz += each.force.x * r.y * r.z;
        moments.zz += each.force.x * r.z * r.z;
    }
    return moments;
}

/// The traction of a unit load at `r` from the centre, for each unit of weight.
Vec3 tractionOf(Action action, const Moments& m, Vec3 r) {
    const double determinant = m.yy * m.zz - m.yz * m.yz;
    switch (action) {
    case Action::Lateral:
        return {0, 0, 1 / m.total};
    case Action::Axial:
        return {1 / m.total, 0, 0};
    case Action::Turn:
    case Action::Torque:
        return Vec3{0, -r.z, r.y} / (m.yy + m.zz);
    case Action::Couple:
        return {(m.yz * r.z - m.zz * r.y) / determinant, 0, 0};
    case Action::Yaw:
        return {(m.yz * r.y - m.yy * r.z) / determinant, 0, 0};
    case Action::Weight:
        return {0, 1, 0};
    default:
        return {0, 1 / m.total, 0};
    }
}

double weightFor(Action action, const Material& material) {
    if (action == Action::Weight) {
        return material.density;
    }
    const bool strains =
        action == Action::Axial || action == Action::Couple || action == Action::Yaw;
    return strains ? material.E : 1;
}

/// Turns weights into a unit torque that runs as the flow does.
void spreadAsFlow(std::vector<PointForce>& points, const ShearFlow& flow, const Moments& moments) {
    Vec3 drift; // Quadrature can leave a trace of force.
    for (const PointForce& each : points) {
        drift += each.force.x / moments.total *
                 inSpace(0, flow.at(each.tile, each.natural.x, each.natural.y));
    }
    double torque = 0;
    for (PointForce& each : points) {
        each.force =
            each.force.x * (inSpace(0, flow.at(each.tile, each.natural.x, each.natural.y)) - drift);
        torque += cross(each.point - moments.centre, each.force).x;
    }
    for (PointForce& each : points) {
        each.force = each.force / torque;
    }
}

} // namespace

LoadSpreader::LoadSpreader(const Mesh& mesh) : mesh_(mesh) {
    for (const Piece& piece : mesh.pieces) {
        bearings_.push_back(bearingsOf(piece.pattern));
    }
}

std::vector<PointForce> LoadSpreader::unitPressure(int slice, double x, int order) const {
    constexpr std::array<Vec2, 5> corners{{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}}};
    const Piece& piece = mesh_.pieceOf(mesh_.slices[slice]);
    std::vector<PointForce> points;
    for (const Bearing& bearing : bearings_[mesh_.slices[slice].piece]) {
        const Quad quad = piece.quadAt(piece.pattern.tiles[bearing.tile], x);
        const double width =
            (quad[bearing.edge].x - quad[(bearing.edge + 1) % 4].x) * (bearing.to - bearing.from);
        for (const auto& [s, weight] : gaussLegendre(order)) {
            const double along = std::lerp(bearing.from, bearing.to, s);
            const Vec2 at = (1 - along) * corners[bearing.edge] + along * corners[bearing.edge + 1];
            points.push_back({slice,
                              bearing.tile,
                              {at.x, at.y},
                              inSpace(x, pointOf(quad, at.x, at.y)),
                              {weight * width}});
        }
    }
    return points;
}

std::vector<PointForce> LoadSpreader::unitLoad(Action action, int slice, double x,
                                               int order) const {
    const Slice& along = mesh_.slices[slice];
    const Piece& piece = mesh_.pieceOf(along);
    std::vector<PointForce> points;
    if (action == Action::Press) {
        points = unitPressure(slice, x, order);
    } else {
        for (int tile = 0; tile < std::ssize(piece.pattern.tiles); ++tile) {
            const Quad quad = piece.quadAt(piece.pattern.tiles[tile], x);
            const double scale =
                weightFor(action, mesh_.materials[piece.pattern.tiles[tile].region].material);
            for (const auto& [u, uWeight] : gaussLegendre(order)) {
                for (const auto& [v, vWeight] : gaussLegendre(order)) {
                    points.push_back({slice,
                                      tile,
                                      {u, v},
                                      inSpace(x, pointOf(quad, u, v)),
                                      {scale * uWeight * vWeight * jacobianOf(quad, u, v)}});
                }
            }
        }
    }
    const Moments moments = momentsOf(points);
    for (PointForce& each : points) {
        each.natural.z = (x - along.from) / (along.to - along.from);
    }
    if (action == Action::Torque) {
        if (const ShearFlow flow(piece, x); flow.isHollow()) {
            spreadAsFlow(points, flow, moments);
            return points;
        }
    }
    for (PointForce& each : points) {
        each.force = each.force.x * tractionOf(action, moments, each.point - moments.centre);
    }
    return points;
}

void LoadSpreader::spread(const Load& load, int order,
                          const std::function<void(const PointForce&)>& visit) const {
    const auto apply = [&](int slice, double x, double value) {
        for (PointForce& each : unitLoad(load.action, slice, x, order)) {
            each.force = value * each.force;
            visit(each);
        }
    };
    const int first = mesh_.slicesAt(load.from)[0];
    const int last = mesh_.slicesAt(load.to)[1];
    for (int slice = first; slice <= last; ++slice) {
        const double from = std::max(load.from, mesh_.slices[slice].from);
        const double to = std::min(load.to, mesh_.slices[slice].to);
        if (load.from == load.to) {
            apply(slice, std::min(from, mesh_.slices[slice].to), load.start / (last - first + 1));
        } else if (to > from) {
            for (const auto& [s, weight] : gaussLegendre(order)) {
                const double x = std::lerp(from, to, s);
                const double value =
                    std::lerp(load.start, load.end, (x - load.from) / (load.to - load.from));
                apply(slice, x, weight * (to - from) * value);
            }
        }
    }
}

} // namespace batten::solid
