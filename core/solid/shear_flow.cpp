#include "core/solid/shear_flow.h"

#include "core/numerics/quadrature.h"
#include "core/numerics/skyline.h"
#include "core/solid/point_numbers.h"

#include <algorithm>
#include <numeric>
#include <set>

// The warping ω, bilinear on each tile, minimises ∫|∇ω + (−y, x)|² dA. That is coarse, but it holds
// Bredt's flow, and the stress has no resultant force.
namespace batten::solid {
namespace {

std::array<Vec2, 4> gradientsOf(const Quad& quad, double u, double v) {
    const Vec2 alongU = pointOf(quad, 1, v) - pointOf(quad, 0, v);
    const Vec2 alongV = pointOf(quad, u, 1) - pointOf(quad, u, 0);
    const Vec2 ofU = Vec2{alongV.y, -alongV.x} / cross(alongU, alongV);
    const Vec2 ofV = Vec2{-alongU.y, alongU.x} / cross(alongU, alongV);
    return {(v - 1) * ofU + (u - 1) * ofV, (1 - v) * ofU - u * ofV, v * ofU + u * ofV,
            (1 - u) * ofV - v * ofU};
}

Vec2 turningAt(const Quad& quad, double u, double v) {
    const Vec2 r = pointOf(quad, u, v);
    return {-r.y, r.x};
}

} // namespace

ShearFlow::ShearFlow(const Piece& piece, double x) {
    PointNumbers numberOf(piece.sizeAt(x));
    std::set<std::pair<int, int>> edges;
    for (const Tile& tile : piece.pattern.tiles) {
        const Quad& quad = quads_.emplace_back(piece.quadAt(tile, x));
        if (!(areaOf(quad) > 0)) {
            return;
        }
        std::array<int, 4>& corners = corners_.emplace_back();
        std::ranges::transform(quad, corners.begin(),
                               [&](Vec2 at) { return numberOf(inSpace(0, at)); });
        for (int i = 0; i < 4; ++i) {
            if (corners[i] != corners[(i + 1) % 4]) {
                edges.insert(std::minmax(corners[i], corners[(i + 1) % 4]));
            }
        }
    }
    // By Euler's formula.
    if (numberOf.size() + quads_.size() <= edges.size()) {
        solve(numberOf.size());
    }
}

void ShearFlow::solve(std::size_t vertices) {
    std::vector<std::size_t> first(vertices);
    std::iota(first.begin(), first.end(), 0);
    for (const auto& corners : corners_) {
        for (const int corner : corners) {
            first[corner] = std::min<std::size_t>(first[corner], std::ranges::min(corners));
        }
    }
    SkylineMatrix matrix(first);
    warping_.resize(vertices);
    const auto add = [&](std::size_t tile, double u, double v, double weight) {
        const std::array<int, 4>& corners = corners_[tile];
        const std::array<Vec2, 4> gradients = gradientsOf(quads_[tile], u, v);
        for (int i = 0; i < 4; ++i) {
            warping_[corners[i]] -= weight * dot(gradients[i], turningAt(quads_[tile], u, v));
            for (int j = 0; j < 4; ++j) {
                if (corners[j] <= corners[i]) {
                    matrix(corners[i], corners[j]) += weight * dot(gradients[i], gradients[j]);
                }
            }
        }
    };
    for (std::size_t tile = 0; tile < quads_.size(); ++tile) {
        for (const auto& [u, uWeight] : gaussLegendre(3)) {
            for (const auto& [v, vWeight] : gaussLegendre(3)) {
                add(tile, u, v, uWeight * vWeight * jacobianOf(quads_[tile], u, v));
            }
        }
    }
    matrix(0, 0) *= 2; // Settles the constant.
    matrix.factorise();
    matrix.solve(warping_);
}

Vec2 ShearFlow::at(int tile, double u, double v) const {
    const std::array<Vec2, 4> gradients = gradientsOf(quads_[tile], u, v);
    Vec2 stress = turningAt(quads_[tile], u, v);
    for (int i = 0; i < 4; ++i) {
        stress += warping_[corners_[tile][i]] * gradients[i];
    }
    return stress;
}

} // namespace batten::solid
