// The only file that includes CGAL, which is slow to compile.
#include "core/section/cgal/triangulation.h"

#include "core/base/error.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesh_size_criteria_2.h>
#include <CGAL/Delaunay_mesher_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

namespace batten::section {
namespace {

struct Number {
    int value = -1;
};

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Delaunay = CGAL::Constrained_Delaunay_triangulation_2<
    Kernel, CGAL::Triangulation_data_structure_2<
                CGAL::Triangulation_vertex_base_with_info_2<Number, Kernel>,
                CGAL::Delaunay_mesh_face_base_2<Kernel>>>;
using Criteria = CGAL::Delaunay_mesh_size_criteria_2<Delaunay>;
using Mesher = CGAL::Delaunay_mesher_2<Delaunay, Criteria>;

[[noreturn]] void refuseTangle() {
    throw Error("edges of the section lie too close together to tell whether they cross");
}

/// Triangulates, and marks the faces that lie in a region.
void build(Delaunay& delaunay, std::span<const Vec2> points, std::span<const Segment> segments) {
    std::vector<std::pair<Delaunay::Point, Number>> numbered;
    const auto add = [&](Vec2 p) {
        numbered.emplace_back(Delaunay::Point(p.x, p.y), Number{static_cast<int>(numbered.size())});
    };
    for (const Vec2 point : points) {
        add(point);
    }
    // The frame keeps the segments off the hull, where a rounded midpoint could fall outside.
    for (const Vec2 corner : {Vec2{-4, -4}, Vec2{4, -4}, Vec2{4, 4}, Vec2{-4, 4}}) {
        add(corner);
    }
    delaunay.insert(numbered.begin(), numbered.end());
    if (delaunay.number_of_vertices() != numbered.size()) {
        refuseTangle();
    }
    std::vector<Delaunay::Vertex_handle> vertices(numbered.size());
    for (const Delaunay::Vertex_handle vertex : delaunay.finite_vertex_handles()) {
        vertices[vertex->info().value] = vertex;
    }
    try {
        for (const Segment& segment : segments) {
            delaunay.insert_constraint(vertices[segment.from], vertices[segment.to]);
        }
    } catch (const Delaunay::Intersection_of_constraints_exception&) {
        refuseTangle();
    }

    for (const Delaunay::Face_handle face : delaunay.all_face_handles()) {
        face->set_in_domain(false);
    }
    for (const Segment& segment : segments) {
        Delaunay::Face_handle face;
        int side = 0;
        if (!delaunay.is_edge(vertices[segment.from], vertices[segment.to], face, side)) {
            refuseTangle();
        }
        const bool onLeft = face->vertex(Delaunay::ccw(side)) == vertices[segment.from];
        for (const auto& [beside, region] :
             {std::pair(face, onLeft ? segment.left : segment.right),
              std::pair(face->neighbor(side), onLeft ? segment.right : segment.left)}) {
            if (region >= 0 && !beside->is_in_domain()) {
                Mesher::propagate_marks(beside, true);
            }
        }
    }
}

Triangulation extract(Delaunay& delaunay, int numbered, bool regionsOnly) {
    Triangulation result;
    result.points.resize(delaunay.number_of_vertices());
    for (const Delaunay::Vertex_handle vertex : delaunay.finite_vertex_handles()) {
        int& number = vertex->info().value;
        if (number < 0) {
            number = numbered++;
        }
        result.points[number] = {vertex->point().x(), vertex->point().y()};
    }
    for (const Delaunay::Face_handle face : delaunay.finite_face_handles()) {
        if (regionsOnly && !face->is_in_domain()) {
            continue;
        }
        for (int corner = 0; corner < 3; ++corner) {
            result.corners.push_back(face->vertex(corner)->info().value);
            result.onSegment.push_back(face->is_constrained(Delaunay::cw(corner)) ? 1 : 0);
        }
    }
    return result;
}

} // namespace

Triangulation triangulatePlane(std::span<const Vec2> points, std::span<const Segment> segments) {
    Delaunay delaunay;
    build(delaunay, points, segments);
    return extract(delaunay, static_cast<int>(delaunay.number_of_vertices()), false);
}

Triangulation triangulateRegions(std::span<const Vec2> points, std::span<const Segment> segments,
                                 double longestSide, std::size_t maxPoints) {
    Delaunay delaunay;
    build(delaunay, points, segments);
    const int numbered = static_cast<int>(delaunay.number_of_vertices());
    constexpr double sineSquaredOfSmallestAngle = 0.125;
    Mesher mesher(delaunay, Criteria(sineSquaredOfSmallestAngle, longestSide));
    mesher.init(true);
    for (std::size_t step = 0; !mesher.is_refinement_done(); ++step) {
        if (delaunay.number_of_vertices() > maxPoints || step > 10 * maxPoints) {
            break;
        }
        mesher.try_one_step_refine_mesh();
    }
    return extract(delaunay, numbered, true);
}

} // namespace batten::section
