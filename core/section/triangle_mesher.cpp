// CGAL makes the first mesh. It is then refined by Rivara's bisection of longest sides, which keeps
// the angles above half of what they were and makes each space contain the one before.
#include "core/numerics/disjoint_sets.h"
#include "core/section/mesher.h"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <queue>
#include <utility>

namespace batten::section {
namespace {

/// The mesher may add this many points, and three for each vertex. Very thin walls would need more,
/// but long triangles serve there: the solution is a polynomial, except near the ends.
constexpr std::size_t spareMeshPoints = 3000;
constexpr std::size_t mostFirstPoints = 30'000;

/// Below this height rounding could turn a triangle over.
constexpr double lowestTriangle = 1e-13;

/// Gives each triangle the region of a segment that it can reach without crossing another.
std::vector<int> regionsOf(const Triangulation& triangles, const Layout& layout) {
    const Mesh shape;
    const std::vector<int> twins = twinsOf(triangles.corners, 3);
    DisjointSets patches(twins.size() / 3);
    for (int side = 0; side < std::ssize(twins); ++side) {
        if (twins[side] >= 0 && triangles.onSegment[side] == 0) {
            patches.join(side / 3, twins[side] / 3);
        }
    }
    std::vector<std::vector<std::pair<int, int>>> leaving(layout.points.size());
    for (const auto& [from, to, left, right] : layout.segments) {
        leaving[from].emplace_back(to, left);
        leaving[to].emplace_back(from, right);
    }
    std::vector<int> regions(twins.size() / 3, -1);
    for (int side = 0; side < std::ssize(twins); ++side) {
        const int start = triangles.corners[side];
        if (triangles.onSegment[side] == 0 || start >= std::ssize(leaving)) {
            continue;
        }
        const Vec2 from = layout.points[start];
        const Vec2 along = triangles.points[triangles.corners[shape.next(side)]] - from;
        double closest = std::numbers::pi;
        for (const auto& [end, region] : leaving[start]) {
            const Vec2 segment = layout.points[end] - from;
            const double angle = std::abs(std::atan2(cross(along, segment), dot(along, segment)));
            if (region >= 0 && angle < closest) {
                closest = angle;
                regions[patches.find(side / 3)] = region;
            }
        }
    }
    for (int cell = 0; cell < std::ssize(regions); ++cell) {
        regions[cell] = regions[patches.find(cell)];
    }
    return regions;
}

/// The bounds hold only if the mesh is the section.
void checkCover(const Mesh& mesh, const Layout& layout) {
    std::vector<double> missing = regionAreas(layout);
    bool sound = true;
    for (int cell = 0; cell < mesh.cells() && sound; ++cell) {
        const double area = mesh.map(cell).determinant() / 2;
        sound = area > 0 && mesh.regions[cell] >= 0;
        missing[std::max(mesh.regions[cell], 0)] -= area;
    }
    if (!sound || std::ranges::any_of(missing, [](double a) { return std::abs(a) > 1e-11; })) {
        throw Error("the section has a detail that is too fine to mesh");
    }
}

class TriangleMesher final : public Mesher {
public:
    TriangleMesher(const Layout& layout, int order) {
        const std::size_t vertices = layout.points.size();
        const std::size_t budget =
            std::max(std::min(4 * vertices + spareMeshPoints, mostFirstPoints), vertices + 1000);
        Triangulation triangles =
            triangulateRegions(layout.points, layout.segments, coarsestSide(layout), budget);
        mesh_.regions = regionsOf(triangles, layout);
        mesh_.points = std::move(triangles.points);
        mesh_.corners = std::move(triangles.corners);
        mesh_.drawn.assign(vertices, 1);
        mesh_.drawn.resize(mesh_.points.size(), 0);
        connect(mesh_);
        checkCover(mesh_, layout);
        predictRates(order);
    }

    const Mesh& mesh() const override { return mesh_; }

    bool refine(std::span<const double> errors, double goal, int maxCells) override {
        errors_.assign(errors.begin(), errors.end());
        total_ = std::accumulate(errors.begin(), errors.end(), 0.0);
        worstFirst_ = {};
        for (int cell = 0; cell < mesh_.cells(); ++cell) {
            worstFirst_.emplace(errors_[cell], cell);
        }
        while (total_ > goal && mesh_.cells() < maxCells && !worstFirst_.empty()) {
            const auto [error, cell] = worstFirst_.top();
            worstFirst_.pop();
            if (error == errors_[cell] && !bisect(cell)) {
                total_ -= std::exchange(errors_[cell], 0);
            }
        }
        return mesh_.cells() > std::ssize(errors);
    }

private:
    /// Bisection leaves each half about 2^−(order + 1) of the error. But at a corner of angle θ the
    /// solution goes as r^λ with λ = π/θ, and the half that keeps the corner keeps 2^−λ.
    void predictRates(int order) {
        smoothRate_ = 1.5 * std::exp2(-order - 1);
        std::vector<double> angles(mesh_.points.size());
        for (int corner = 0; corner < std::ssize(mesh_.corners); ++corner) {
            const Vec2 a = mesh_.at(mesh_.next(corner)) - mesh_.at(corner);
            const Vec2 b = mesh_.at(mesh_.next(mesh_.next(corner))) - mesh_.at(corner);
            angles[mesh_.corners[corner]] += std::atan2(cross(a, b), dot(a, b));
        }
        for (std::size_t point = 0; point < angles.size(); ++point) {
            const double singular = std::exp2(-std::numbers::pi / angles[point]);
            rates_.push_back(std::max(mesh_.drawn[point] != 0 ? singular : 0, smoothRate_));
        }
    }

    /// Ties go by the ends, so that both triangles on a side rank it alike.
    int longestSide(int cell) const {
        const auto rank = [this](int side) {
            const int end = mesh_.next(side);
            const Vec2 along = mesh_.at(end) - mesh_.at(side);
            return std::pair<double, std::pair<int, int>>(
                dot(along, along), std::minmax(mesh_.corners[side], mesh_.corners[end]));
        };
        const int better = rank(3 * cell) > rank(3 * cell + 1) ? 3 * cell : 3 * cell + 1;
        return rank(better) > rank(3 * cell + 2) ? better : 3 * cell + 2;
    }

    /// Halves first the longer triangles beyond the cell, until its longest side can be split on
    /// both sides at once.
    bool bisect(int cell) {
        for (std::vector<int> path{cell}; !path.empty();) {
            const int side = longestSide(path.back());
            const int twin = mesh_.twins[side];
            if (twin >= 0 && longestSide(twin / 3) != twin) {
                path.push_back(twin / 3);
            } else if (split(side)) {
                path.pop_back();
            } else {
                return false;
            }
        }
        return true;
    }

    bool split(int side) {
        const int twin = mesh_.twins[side];
        const Vec2 a = mesh_.at(side);
        const Vec2 b = mesh_.at(mesh_.next(side));
        for (const int each : {side, twin}) {
            if (each >= 0 && mesh_.map(each / 3).determinant() < lowestTriangle * norm(b - a)) {
                return false;
            }
        }
        mesh_.points.push_back((a + b) / 2);
        mesh_.drawn.push_back(0);
        rates_.push_back(smoothRate_);
        const int rest = halve(side);
        if (twin >= 0) {
            link(side, halve(twin));
            link(twin, rest);
        }
        return true;
    }

    /// Cuts (a, b, c) at the newest point m into (a, m, c) and a new (m, b, c); gives its side mb.
    int halve(int side) {
        const int cell = side / 3;
        const int atB = mesh_.next(side);
        const int middle = static_cast<int>(mesh_.points.size()) - 1;
        const int fresh = static_cast<int>(mesh_.corners.size());
        const int b = std::exchange(mesh_.corners[atB], middle);
        mesh_.corners.insert(mesh_.corners.end(), {middle, b, mesh_.corners[mesh_.next(atB)]});
        mesh_.twins.resize(mesh_.corners.size(), -1);
        mesh_.regions.push_back(mesh_.regions[cell]);
        link(fresh + 1, mesh_.twins[atB]);
        link(fresh + 2, atB);

        const double before = errors_[cell];
        errors_.push_back(0);
        total_ -= before;
        for (const int half : {cell, fresh / 3}) {
            const int* corners = &mesh_.corners[3 * static_cast<std::size_t>(half)];
            errors_[half] =
                before * std::max({rates_[corners[0]], rates_[corners[1]], rates_[corners[2]]});
            total_ += errors_[half];
            if (before > 0) {
                worstFirst_.emplace(errors_[half], half);
            }
        }
        return fresh;
    }

    void link(int side, int twin) {
        mesh_.twins[side] = twin;
        if (twin >= 0) {
            mesh_.twins[twin] = side;
        }
    }

    Mesh mesh_;
    double smoothRate_ = 0;
    std::vector<double> rates_;  ///< For each point: the share of error left in a half beside it.
    std::vector<double> errors_; ///< Predicted, during a refinement.
    double total_ = 0;
    std::priority_queue<std::pair<double, int>> worstFirst_;
};

} // namespace

std::unique_ptr<Mesher> triangleMesher(const Layout& layout, int order) {
    return std::make_unique<TriangleMesher>(layout, order);
}

} // namespace batten::section
