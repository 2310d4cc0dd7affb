#include "core/section/properties.h"

#include "core/geometry/box_tree.h"
#include "core/geometry/polygon_integrals.h"

#include <numbers>

namespace batten::section {
namespace {

/// A product of inertia below this fraction of the polar moment is rounding.
constexpr double symmetryTolerance = 1e-14;

using Weight = double (*)(const Region&);

double unweighted(const Region&) {
    return 1;
}

double modulusOf(const Region& region) {
    return region.material ? region.material->E : 1;
}

/// The weighted integrals to degree 2 in axes through `origin`, the first of them along `axis`.
Monomials weightedIntegrals(std::span<const Region> regions, Weight weight, Vec2 origin,
                            Vec2 axis = {1, 0}) {
    const auto turn = [&](Ring& ring) {
        for (Vec2& point : ring) {
            point = {dot(axis, point - origin), cross(axis, point - origin)};
        }
    };
    Monomials sum(2);
    for (const Region& region : regions) {
        Polygon polygon = region.polygon;
        turn(polygon.outline);
        std::ranges::for_each(polygon.holes, turn);
        const Monomials part = monomialIntegrals(polygon, 2);
        for (int m = 0; m <= 2; ++m) {
            for (int n = 0; m + n <= 2; ++n) {
                sum(m, n) += weight(region) * part(m, n);
            }
        }
    }
    return sum;
}

/// Takes out what is left of the first moments, since a far centroid is itself rounded.
double centralMoment(const Monomials& sums, int m, int n) {
    const double first = m > 0 ? sums(1, 0) : sums(0, 1);
    const double second = n > 0 ? sums(0, 1) : sums(1, 0);
    return sums(m, n) - first / sums(0, 0) * second;
}

Moments momentsOf(const Layout& layout, Weight weight) {
    const Monomials first = weightedIntegrals(layout.regions, weight, layout.origin);
    Moments moments{.area = first(0, 0)};
    const auto offset = [&](double moment) {
        const double mean = moment / moments.area;
        return std::abs(mean) > symmetryTolerance * layout.scale ? mean : 0;
    };
    moments.centroid = layout.origin + Vec2{offset(first(1, 0)), offset(first(0, 1))};

    const Monomials second = weightedIntegrals(layout.regions, weight, moments.centroid);
    moments.Ixx = centralMoment(second, 0, 2);
    moments.Iyy = centralMoment(second, 2, 0);
    moments.Ixy = centralMoment(second, 1, 1);
    const double noise = 100 * symmetryTolerance * (moments.Ixx + moments.Iyy);
    if (std::abs(moments.Ixy) <= noise) {
        moments.Ixy = 0;
        moments.I1 = std::max(moments.Ixx, moments.Iyy);
        moments.I2 = std::min(moments.Ixx, moments.Iyy);
        moments.principalAngle = moments.Iyy - moments.Ixx > noise ? std::numbers::pi / 2 : 0;
        return moments;
    }
    // Mohr's circle would lose I2 of a slender slanted section to cancellation.
    const double angle = std::atan2(-2 * moments.Ixy, moments.Ixx - moments.Iyy) / 2;
    const Monomials principal = weightedIntegrals(layout.regions, weight, moments.centroid,
                                                  {std::cos(angle), std::sin(angle)});
    moments.I1 = centralMoment(principal, 0, 2);
    moments.I2 = centralMoment(principal, 2, 0);
    moments.principalAngle = angle;
    return moments;
}

double areaOf(const Annulus& annulus) {
    return std::numbers::pi * (annulus.outerRadius - annulus.innerRadius) *
           (annulus.outerRadius + annulus.innerRadius);
}

Moments momentsOf(const Annulus& annulus, double weight) {
    const double inertia = weight * polarMoment(annulus) / 2;
    return {weight * areaOf(annulus), annulus.centre, inertia, inertia, 0, inertia, inertia, 0};
}

} // namespace

double polarMoment(const Annulus& annulus) {
    const Vec2 radii{annulus.outerRadius, annulus.innerRadius};
    return areaOf(annulus) * dot(radii, radii) / 2;
}

Properties propertiesOf(const Section& section, const Layout& layout) {
    Properties properties{.regions = layout.regions, .unit = section.unit};
    if (const std::optional<Annulus>& annulus = section.annulus) {
        const Vec2 corner{annulus->outerRadius, annulus->outerRadius};
        properties.low = annulus->centre - corner;
        properties.high = annulus->centre + corner;
        properties.geometric = momentsOf(*annulus, 1);
        properties.elastic = momentsOf(*annulus, modulusOf(layout.regions.front()));
    } else {
        const Box box = boxOf(layout.points);
        properties.low = layout.toDrawing(box.low);
        properties.high = layout.toDrawing(box.high);
        properties.geometric = momentsOf(layout, unweighted);
        properties.elastic =
            properties.hasMaterials() ? momentsOf(layout, modulusOf) : properties.geometric;
    }
    const Moments& moments = properties.geometric;
    const Vec2 above = properties.high - moments.centroid;
    const Vec2 below = moments.centroid - properties.low;
    properties.moduli = {moments.Ixx / above.y, moments.Ixx / below.y, moments.Iyy / below.x,
                         moments.Iyy / above.x};
    return properties;
}

} // namespace batten::section
