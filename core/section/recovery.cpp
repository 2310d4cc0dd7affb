#include "core/section/recovery.h"

#include "core/geometry/box_tree.h"
#include "core/section/corners.h"

namespace batten::section {
namespace {

/// Cells are drawn in fewer pieces than this in all, as long as each has one.
constexpr int mostFieldTriangles = 30'000;

/// Integrals over one part, weighted by E, about its centroid.
struct PartSums {
    double area = 0; ///< Unweighted.
    double weight = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double warping = 0;
    Vec2 warpingMoment;

    /// The slope of the linear function whose first moments are `moment`.
    Vec2 slopeFor(Vec2 moment) const {
        return Vec2{yy * moment.x - xy * moment.y, xx * moment.y - xy * moment.x} /
               (xx * yy - xy * xy);
    }
};

/// Evenly spaced points of the unit cell, and the triangles between them.
struct Lattice {
    std::vector<Sample> samples;
    std::vector<std::array<int, 3>> triangles;
};

Lattice latticeOf(const ReferenceElement& element, int steps) {
    Lattice lattice;
    const auto rowLength = [&](int row) { return steps + 1 - (element.sides == 3 ? row : 0); };
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column < rowLength(row); ++column) {
            const int here = static_cast<int>(lattice.samples.size());
            const int above = here + rowLength(row);
            lattice.samples.push_back(element.sample(Vec2{1.0 * column, 1.0 * row} / steps));
            if (row < steps && column + 1 < rowLength(row)) {
                lattice.triangles.push_back({here, here + 1, above});
            }
            if (row < steps && column + 1 < rowLength(row + 1)) {
                lattice.triangles.push_back({here + 1, above + 1, above});
            }
        }
    }
    return lattice;
}

class Recovery {
public:
    Recovery(const TorsionSolution& solution, const Layout& layout, double share)
        : solution_(solution), layout_(layout), mesh_(solution.space().mesh),
          element_(solution.space().element), share_(share), stiffness_(between(solution.bounds())),
          sums_(solution.centroids().size()) {}

    Torsion run() {
        const auto [lower, upper] = solution_.bounds();
        torsion_.J = stiffness_ * length(4);
        torsion_.bounds = {lower * length(4), upper * length(4)};
        torsion_.unknowns = solution_.warpingSolver().unknowns();
        torsion_.elements = mesh_.cells();
        integrate();
        describeParts();
        solveShear();
        findPeaks();
        sampleField();
        return std::move(torsion_);
    }

private:
    double length(int power) const { return std::pow(layout_.scale, power); }
    double between(Bounds bounds) const {
        return bounds.lower + share_ * (bounds.upper - bounds.lower);
    }
    Vec2 armAt(int cell, Vec2 point) const {
        return point - solution_.centroids()[solution_.partOf(cell)];
    }

    /// Calls visit(cell, map, sample, area) for each point of the quadrature.
    template <class Visit>
    void forEachPoint(const Visit& visit) const {
        for (int cell = 0; cell < mesh_.cells(); ++cell) {
            const CellMap map = mesh_.map(cell);
            for (const Sample& sample : element_.quadrature) {
                visit(cell, map, sample, sample.weight * map.determinant());
            }
        }
    }

    void integrate() {
        forEachPoint([this](int cell, const CellMap& map, const Sample& sample, double area) {
            PartSums& sums = sums_[solution_.partOf(cell)];
            const double weight = area * solution_.moduliOf(cell).E;
            const Vec2 arm = armAt(cell, map(sample.at));
            const double warping = solution_.warping().value(cell, sample);
            sums.area += area;
            sums.weight += weight;
            sums.xx += weight * arm.x * arm.x;
            sums.xy += weight * arm.x * arm.y;
            sums.yy += weight * arm.y * arm.y;
            sums.warping += weight * warping;
            sums.warpingMoment += weight * warping * arm;
        });
    }

    /// Moving the axis of twist by (x, y) adds the plane x·Y − y·X to ω. Trefftz's shear centre is
    /// the axis that leaves ω no part that bending or tension could give.
    double warpingAboutShearCentre(int cell, const CellMap& map, const Sample& sample) const {
        const PartSums& sums = sums_[solution_.partOf(cell)];
        return solution_.warping().value(cell, sample) - sums.warping / sums.weight -
               dot(sums.slopeFor(sums.warpingMoment), armAt(cell, map(sample.at)));
    }

    void describeParts() {
        std::vector<Part>& parts = torsion_.parts;
        for (std::size_t index = 0; index < sums_.size(); ++index) {
            const Vec2 centroid = solution_.centroids()[index];
            const Vec2 tilt = sums_[index].slopeFor(sums_[index].warpingMoment);
            parts.push_back({.area = sums_[index].area * length(2),
                             .centroid = layout_.toDrawing(centroid),
                             .J = between(solution_.partBounds()[index]) * length(4),
                             .shearCentre = layout_.toDrawing(centroid + Vec2{-tilt.y, tilt.x})});
        }
        const double sixth = length(6);
        forEachPoint([&](int cell, const CellMap& map, const Sample& sample, double area) {
            const double warping = warpingAboutShearCentre(cell, map, sample);
            parts[solution_.partOf(cell)].warpingConstant +=
                area * solution_.moduliOf(cell).E * warping * warping * sixth;
        });
        for (int cell = 0; cell < mesh_.cells(); ++cell) {
            std::vector<int>& regions = parts[solution_.partOf(cell)].regions;
            const auto place = std::ranges::lower_bound(regions, mesh_.regions[cell]);
            if (place == regions.end() || *place != mesh_.regions[cell]) {
                regions.insert(place, mesh_.regions[cell]);
            }
        }
        for (const Loop& loop : solution_.space().topology.loops) {
            parts[loop.part].cells += loop.area < 0 ? 1 : 0;
        }
        if (parts.size() == 1) {
            torsion_.shearCentre = parts.front().shearCentre;
            torsion_.warpingConstant = parts.front().warpingConstant;
        }
        std::stable_sort(parts.begin(), parts.end(),
                         [](const Part& a, const Part& b) { return a.regions < b.regions; });
    }

    /// Under a unit vertical shear force on each part, G∇ψ balances the change of bending stress
    /// along the member. The parts then share a force as springs in parallel.
    void solveShear() {
        shear_ = solution_.warpingSolver().solve(
            [this](int cell, const CellMap& map, const Sample& sample) {
                const Vec2 slope = sums_[solution_.partOf(cell)].slopeFor({0, 1});
                return LoadDensity{solution_.moduliOf(cell).E *
                                   dot(slope, armAt(cell, map(sample.at)))};
            });
        shearCompliances_.resize(sums_.size());
        forEachPoint([this](int cell, const CellMap& map, const Sample& sample, double area) {
            const Vec2 strain = shear_.gradient(cell, map, sample);
            shearCompliances_[solution_.partOf(cell)] +=
                area * solution_.moduliOf(cell).G * dot(strain, strain);
        });
        for (const double compliance : shearCompliances_) {
            shearStiffness_ += 1 / compliance;
        }
        torsion_.shearArea = shearStiffness_ * length(2);
    }

    /// For a unit torque. The mean of the two solutions is half the gap from the truth, in energy.
    double torsionStress(int cell, const CellMap& map, const Sample& sample) const {
        return norm((1 - share_) * solution_.stress(cell, map, sample, true) +
                    share_ * solution_.stress(cell, map, sample, false)) /
               (stiffness_ * layout_.scale * layout_.scale * layout_.scale);
    }

    double shearForceStress(int cell, const CellMap& map, const Sample& sample) const {
        return solution_.moduliOf(cell).G * norm(shear_.gradient(cell, map, sample)) /
               (shearCompliances_[solution_.partOf(cell)] * shearStiffness_ * layout_.scale *
                layout_.scale);
    }

    void findPeaks() {
        auto [corners, gentle] = innerCorners(mesh_, solution_.space().topology);
        for (const auto& [point, reach] : corners) {
            torsion_.sharpCorners.push_back({layout_.toDrawing(point), reach * layout_.scale});
        }
        corners.insert(corners.end(), gentle.begin(), gentle.end());
        std::vector<Box> boxes;
        boxes.reserve(corners.size());
        for (const auto& [point, reach] : corners) {
            boxes.push_back(boxAround(point, point, reach));
        }
        const BoxTree tree(boxes);
        const auto clearOfCorners = [&, &corners = corners](Vec2 point) {
            bool clear = true;
            tree.forEachMeeting({point, point}, [&](int index) {
                clear = clear && norm(point - corners[index].point) >= corners[index].reach;
            });
            return clear;
        };
        const Lattice lattice = latticeOf(element_, 4);
        for (int cell = 0; cell < mesh_.cells(); ++cell) {
            const CellMap map = mesh_.map(cell);
            for (const Sample& sample : lattice.samples) {
                const double twisting = torsionStress(cell, map, sample);
                const double shearing = shearForceStress(cell, map, sample);
                if (twisting > torsion_.peakStress && clearOfCorners(map(sample.at))) {
                    torsion_.peakStress = twisting;
                    torsion_.peakStressAt = layout_.toDrawing(map(sample.at));
                }
                if (shearing > torsion_.peakShearForceStress && clearOfCorners(map(sample.at))) {
                    torsion_.peakShearForceStress = shearing;
                }
            }
        }
    }

    void sampleField() {
        const int pieces = mesh_.cells() * (mesh_.sides - 2);
        const int steps =
            std::clamp(static_cast<int>(std::sqrt(mostFieldTriangles / pieces)), 1, 4);
        const Lattice lattice = latticeOf(element_, steps);
        Field& field = torsion_.field;
        const double square = length(2);
        for (int cell = 0; cell < mesh_.cells(); ++cell) {
            const CellMap map = mesh_.map(cell);
            const int first = static_cast<int>(field.nodes.size());
            for (const Sample& sample : lattice.samples) {
                field.nodes.push_back({layout_.toDrawing(map(sample.at)),
                                       torsionStress(cell, map, sample),
                                       warpingAboutShearCentre(cell, map, sample) * square});
            }
            for (const auto& [a, b, c] : lattice.triangles) {
                field.triangles.push_back({first + a, first + b, first + c});
            }
        }
        for (int side = 0; side < std::ssize(mesh_.twins); ++side) {
            if (mesh_.twins[side] < side) {
                field.meshEdges.push_back({layout_.toDrawing(mesh_.at(side)),
                                           layout_.toDrawing(mesh_.at(mesh_.next(side)))});
            }
        }
    }

    const TorsionSolution& solution_;
    const Layout& layout_;
    const Mesh& mesh_;
    const ReferenceElement& element_;
    double share_;
    double stiffness_;
    std::vector<PartSums> sums_;
    Potential shear_;
    std::vector<double> shearCompliances_;
    double shearStiffness_ = 0;
    Torsion torsion_;
};

} // namespace

Torsion recover(const TorsionSolution& solution, const Layout& layout, double share) {
    return Recovery(solution, layout, share).run();
}

} // namespace batten::section
