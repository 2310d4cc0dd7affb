#include "core/beam/editing.h"

#include "core/base/error.h"
#include "core/numerics/quadrature.h"

#include <algorithm>

namespace batten::beam {
namespace {

/// The least share of the member's length that an edit leaves a segment.
constexpr double sliver = 1e-6;

std::optional<PowerLaw> curveOf(const Law& law) {
    try {
        return powerLawOf(law);
    } catch (const Error&) {
        return std::nullopt;
    }
}

/// `like` with this curve, given by the same measure.
Law expressed(const PowerLaw& curve, Law like) {
    like.start = curve.start;
    like.end = curve.end;
    if (like.fit != Fit::Exponent) {
        like.parameter = like.fit == Fit::Middle ? curve(0.5) : curve.mean();
    }
    if (like.fit == Fit::Exponent || !curveOf(like)) {
        like.fit = Fit::Exponent;
        like.parameter = curve.exponent;
    }
    return like;
}

/// The nearest value that some moderate exponent gives.
double strictlyBetween(double value, double start, double end) {
    const double margin = 1e-3 * std::abs(end - start);
    return std::clamp(value, std::min(start, end) + margin, std::max(start, end) - margin);
}

Law joinedLaw(const Law& first, const Law& second, double firstShare) {
    const auto a = curveOf(first);
    const auto b = curveOf(second);
    if (!a || !b || first.start == second.end) {
        return {first.start, second.end, 1, Fit::Exponent, first.extras};
    }
    PowerLaw joined{first.start, second.end, a->exponent};
    const double mean = firstShare * a->mean() + (1 - firstShare) * b->mean();
    const bool valid = joined.exponent > 0 || std::min(joined.start, joined.end) > 0;
    if (!valid || std::abs(joined.mean() - mean) > 1e-12 * mean) {
        joined.exponent = exponentForMean(joined.start, mean, joined.end).value_or(1);
    }
    return expressed(joined, first);
}

template <class Items, class IsImage>
std::optional<std::size_t> findImage(const Items& items, std::size_t index,
                                     const IsImage& isImage) {
    if (isImage(items[index])) {
        return index;
    }
    const auto found = std::ranges::find_if(items, isImage);
    return found == items.end() ? std::nullopt : std::optional<std::size_t>(found - items.begin());
}

/// Looser than `samePlace`, since mirrored places come from rounded input.
bool areMirrored(double a, double b, double length) {
    return std::abs(a + b - length) <= 1e-7 * length;
}

template <class Items, class Place>
std::optional<std::size_t> findMirrored(const Items& items, std::size_t index, double length,
                                        const Place& place) {
    const double x = std::invoke(place, items[index]);
    return findImage(items, index, [&](const auto& item) {
        return areMirrored(std::invoke(place, item), x, length);
    });
}

void followEnd(Beam& beam, double oldLength, double newLength) {
    const auto follow = [&](double& x) {
        x = x >= std::min(oldLength * (1 - samePlace), newLength) ? newLength : x;
    };
    for (Support& support : beam.supports) {
        follow(support.x);
    }
    for (PointMass& mass : beam.masses) {
        follow(mass.x);
    }
    for (LoadCase& loadCase : beam.loadCases) {
        for (Load& load : loadCase.loads) {
            follow(load.x);
            if (isDistributed(load.type)) {
                follow(load.endX);
            }
        }
    }
    std::ranges::for_each(beam.hinges, follow);
    std::ranges::for_each(beam.stations, follow);
}

} // namespace

Segment partOf(const Segment& segment, double from, double to) {
    Segment part = segment;
    part.length = segment.length * (to - from);
    for (std::optional<Law>& law : part.laws) {
        if (!law || law->start == law->end) {
            continue;
        }
        if (const auto curve = curveOf(*law)) {
            law = expressed({(*curve)(from), (*curve)(to), curve->exponent}, *law);
        }
    }
    if (segment.hasShape()) {
        part.section->start = between(segment.section->start, segment.section->end, from);
        part.section->end = between(segment.section->start, segment.section->end, to);
    }
    return part;
}

Segment reversed(Segment segment) {
    for (std::optional<Law>& law : segment.laws) {
        if (law) {
            std::swap(law->start, law->end);
        }
    }
    if (segment.section) {
        std::swap(segment.section->start, segment.section->end);
    }
    return segment;
}

void splitAt(Beam& beam, std::span<const double> places) {
    const std::vector<double> boundaries = boundariesOf(beam);
    const double tolerance = samePlace * boundaries.back();
    std::vector<Segment> segments;
    segments.reserve(beam.segments.size() + places.size());
    auto place = places.begin();
    for (std::size_t i = 0; i < beam.segments.size(); ++i) {
        Segment& segment = beam.segments[i];
        double from = 0;
        for (; place != places.end() && *place < boundaries[i + 1] - tolerance; ++place) {
            const double to = (*place - boundaries[i]) / segment.length;
            if (segment.length > 0 && (to - from) * segment.length > tolerance) {
                segments.push_back(partOf(segment, from, to));
                from = to;
            }
        }
        segments.push_back(from > 0 ? partOf(segment, from, 1) : std::move(segment));
    }
    beam.segments = std::move(segments);
}

std::size_t splitAt(Beam& beam, double x) {
    splitAt(beam, std::span<const double>(&x, 1));
    const std::vector<double> boundaries = boundariesOf(beam);
    const auto found = std::ranges::find_if(
        boundaries, [&](double boundary) { return boundary >= x - samePlace * boundaries.back(); });
    return std::min<std::size_t>(found - boundaries.begin(), beam.segments.size());
}

bool canMerge(const Beam& beam, std::size_t segment) {
    if (segment >= beam.segments.size() || segment + 1 == beam.segments.size()) {
        return false;
    }
    const std::optional<Section>& a = beam.segments[segment].section;
    const std::optional<Section>& b = beam.segments[segment + 1].section;
    if (!a || !b) {
        return !a && !b;
    }
    return a->study == b->study && (!a->study.empty() || a->start.kind == b->start.kind);
}

void merge(Beam& beam, std::size_t segment) {
    if (!canMerge(beam, segment)) {
        return;
    }
    Segment& first = beam.segments[segment];
    const Segment& second = beam.segments[segment + 1];
    const double length = first.length + second.length;
    for (std::size_t i = 0; i < first.laws.size(); ++i) {
        if (first.laws[i] && second.laws[i]) {
            first.laws[i] = joinedLaw(*first.laws[i], *second.laws[i], first.length / length);
        } else if (second.laws[i]) {
            first.laws[i] = second.laws[i];
        }
    }
    if (first.hasShape()) {
        first.section->end = second.section->end;
    }
    first.length = length;
    beam.segments.erase(beam.segments.begin() + static_cast<std::ptrdiff_t>(segment) + 1);
}

double moveBoundary(Beam& beam, std::size_t boundary, double x) {
    const std::vector<double> boundaries = boundariesOf(beam);
    if (boundary == 0 || boundary >= boundaries.size()) {
        return 0;
    }
    const double from = boundaries[boundary - 1];
    const double least = sliver * std::abs(boundaries.back());
    x = std::max(x, from + least);
    if (boundary == beam.segments.size()) {
        beam.segments.back().length = x - from;
        followEnd(beam, boundaries.back(), lengthOf(beam));
        return x;
    }
    const double to = boundaries[boundary + 1];
    x = to - from > 2 * least ? std::min(x, to - least) : boundaries[boundary];
    beam.segments[boundary - 1].length = x - from;
    beam.segments[boundary].length = to - x;
    return x;
}

Law withFit(const Law& law, Fit fit) {
    const auto curve = curveOf(law);
    return curve && fit != law.fit ? expressed(*curve, {.fit = fit, .extras = law.extras}) : law;
}

Law withMiddle(const Law& law, double middle) {
    middle = strictlyBetween(middle, law.start, law.end);
    const auto exponent = exponentForMiddle(law.start, middle, law.end);
    if (!exponent) {
        return law;
    }
    return law.fit == Fit::Middle ? Law{law.start, law.end, middle, law.fit, law.extras}
                                  : expressed({law.start, law.end, *exponent}, law);
}

Law withEnds(const Law& law, double start, double end) {
    const auto curve = curveOf(law);
    const double exponent = curve ? curve->exponent : 1;
    if (!curveOf({start, end, exponent})) {
        return {start, end, 1, Fit::Exponent, law.extras};
    }
    return expressed({start, end, exponent}, law);
}

Law fittedLaw(const std::function<double(double s)>& curve, Fit fit) {
    const double start = curve(0);
    const double end = curve(1);
    if (fit != Fit::Mean) {
        return withMiddle({start, end, 1, fit}, curve(0.5));
    }
    double mean = 0;
    for (const auto& point : gaussLegendre(32)) {
        mean += point.weight * curve(point.s);
    }
    return {start, end, strictlyBetween(mean, start, end), fit};
}

Load mirrored(const Load& load, double length) {
    // Mirroring reverses what points along the member, and the sense of a bending moment.
    const bool reverses = load.type == LoadType::Moment || load.type == LoadType::AxialForce ||
                          load.type == LoadType::AxialDistributed;
    const double sign = reverses ? -1 : 1;
    if (isDistributed(load.type)) {
        return {load.type,       length - load.endX, sign * load.endValue,
                length - load.x, sign * load.value,  load.extras};
    }
    return {load.type, length - load.x, sign * load.value, 0, 0, load.extras};
}

std::optional<std::size_t> mirrorBoundary(const Beam& beam, std::size_t boundary) {
    const std::vector<double> boundaries = boundariesOf(beam);
    return findMirrored(boundaries, boundary, boundaries.back(), std::identity());
}

std::optional<std::size_t> mirrorSegment(const Beam& beam, std::size_t segment) {
    const auto start = mirrorBoundary(beam, segment + 1);
    return start && mirrorBoundary(beam, segment) == *start + 1 ? start : std::nullopt;
}

std::optional<std::size_t> mirrorSupport(const Beam& beam, std::size_t support) {
    return findMirrored(beam.supports, support, lengthOf(beam), &Support::x);
}

std::optional<std::size_t> mirrorHinge(const Beam& beam, std::size_t hinge) {
    return findMirrored(beam.hinges, hinge, lengthOf(beam), std::identity());
}

std::optional<std::size_t> mirrorMass(const Beam& beam, std::size_t mass) {
    return findMirrored(beam.masses, mass, lengthOf(beam), &PointMass::x);
}

std::optional<std::size_t> mirrorLoad(const Beam& beam, std::size_t loadCase, std::size_t load) {
    const std::vector<Load>& loads = beam.loadCases[loadCase].loads;
    const Load& own = loads[load];
    const double length = lengthOf(beam);
    return findImage(loads, load, [&](const Load& other) {
        return other.type == own.type &&
               (isDistributed(own.type) ? areMirrored(own.x, other.endX, length) &&
                                              areMirrored(own.endX, other.x, length)
                                        : areMirrored(own.x, other.x, length));
    });
}

void renameLoadCase(Beam& beam, std::size_t loadCase, const std::string& name) {
    for (Combination& combination : beam.combinations) {
        if (auto factor = combination.factors.extract(beam.loadCases[loadCase].name)) {
            combination.factors[name] = factor.mapped();
        }
    }
    beam.loadCases[loadCase].name = name;
}

void removeLoadCase(Beam& beam, std::size_t loadCase) {
    for (Combination& combination : beam.combinations) {
        combination.factors.erase(beam.loadCases[loadCase].name);
    }
    beam.loadCases.erase(beam.loadCases.begin() + static_cast<std::ptrdiff_t>(loadCase));
}

} // namespace batten::beam
