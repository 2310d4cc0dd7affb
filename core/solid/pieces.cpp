#include "core/solid/pieces.h"

#include "core/base/text.h"

#include <algorithm>
#include <limits>

namespace batten::solid {
namespace {

/// Relative to each size: the largest step that smoothing closes, and how far a taper may stray.
constexpr double smallStep = 0.05;
constexpr double smoothingTolerance = 0.002;

/// One segment, or several that continue each other.
struct Stretch {
    double from = 0;
    double to = 0;
    Shape start;
    Shape end;
    const beam::Segment* segment = nullptr;

    double length() const { return to - from; }
    const std::string& study() const { return segment->section->study; }
    bool isChannel() const { return study().empty() && start.kind == ShapeKind::Channel; }
};

std::vector<Stretch> stretchesOf(const beam::Beam& beam) {
    const std::vector<double> x = beam::boundariesOf(beam);
    std::vector<Stretch> stretches;
    for (std::size_t i = 0; i < beam.segments.size(); ++i) {
        const double from = stretches.empty() ? 0 : stretches.back().to;
        if (const beam::Segment& segment = beam.segments[i];
            x[i + 1] - from > 2 * samePlace * x.back()) {
            stretches.push_back(
                {from, x[i + 1], segment.section->start, segment.section->end, &segment});
        }
    }
    stretches.back().to = x.back();
    return stretches;
}

/// Whether the two are of one kind and material, and no size steps by more than `share` of itself.
bool meetWithin(const Stretch& left, const Stretch& right, double share) {
    return left.study() == right.study() && left.segment->material == right.segment->material &&
           left.end.kind == right.start.kind &&
           std::equal(left.end.sizes.begin(), left.end.sizes.end(), right.start.sizes.begin(),
                      [&](double a, double b) { return std::abs(a - b) <= share * a; });
}

/// Joins stretches for as long as one taper passes within `tolerance` of all their ends.
std::vector<Stretch> joined(const std::vector<Stretch>& stretches, double tolerance) {
    constexpr double any = std::numeric_limits<double>::infinity();
    std::vector<Stretch> result;
    std::array<std::pair<double, double>, sizeNames.size()> slopes; // The range still allowed.
    for (const Stretch& next : stretches) {
        bool fits = !result.empty() && meetWithin(result.back(), next, 1e-12);
        for (std::size_t k = 0; fits && k < slopes.size(); ++k) {
            const Stretch& run = result.back();
            const double rise = run.end.sizes[k] - run.start.sizes[k];
            const double slack = tolerance * run.end.sizes[k];
            auto& [low, high] = slopes[k];
            low = std::max(low, (rise - slack) / run.length());
            high = std::min(high, (rise + slack) / run.length());
            const double slope = (next.end.sizes[k] - run.start.sizes[k]) / (next.to - run.from);
            fits = slope >= low && slope <= high;
        }
        if (fits) {
            result.back().to = next.to;
            result.back().end = next.end;
        } else {
            result.push_back(next);
            slopes.fill({-any, any});
        }
    }
    return result;
}

/// The shorter side of each small step gives way the more.
void closeSmallSteps(std::vector<Stretch>& stretches) {
    const double shortLength = 2 * stretches.back().to / maxExactPieces;
    for (std::size_t i = 1; i < stretches.size(); ++i) {
        Stretch& left = stretches[i - 1];
        Stretch& right = stretches[i];
        if (std::min(left.length(), right.length()) < shortLength &&
            meetWithin(left, right, smallStep)) {
            left.end = between(left.end, right.start, right.length() / (right.to - left.from));
            right.start = left.end;
        }
    }
}

/// A tip that tapers to nothing keeps a trace of section, on which a load can act.
void blunt(Shape& tip, const Shape& root) {
    if (std::ranges::any_of(sizesOf(tip.kind), [&](Size size) { return tip[size] <= 0; })) {
        tip = between(tip, root, 1e-3);
    }
}

/// Where a wall steps aside by much of its thickness, its load crowds through the junctions. Many
/// steps would make the cells for that too costly.
bool needsGrading(const std::vector<Stretch>& stretches) {
    constexpr std::size_t mostStretches = 30;
    const auto stepsAside = [](const Stretch& left, const Stretch& right) {
        const double wall = std::min(left.end[Size::Thickness], right.start[Size::Thickness]);
        return wall > 0 &&
               std::max(std::abs(left.end[Size::Height] - right.start[Size::Height]),
                        std::abs(left.end[Size::Width] - right.start[Size::Width])) > wall / 2;
    };
    return stretches.size() <= mostStretches &&
           std::ranges::adjacent_find(stretches, stepsAside) != stretches.end();
}

/// The joints between cells side by side are so much stiffer than a very slender bar that rounding
/// would spoil it, and its sections hardly warp.
Detail detailFor(const std::vector<Stretch>& stretches) {
    const auto isWire = [length = stretches.back().to](const Stretch& stretch) {
        const ShapeKind kind = stretch.start.kind;
        const Size depth = facetsOf(kind) > 0 ? Size::Diameter : Size::Height;
        return stretch.study().empty() && (kind == ShapeKind::Rectangle || facetsOf(kind) > 0) &&
               length > 250 * std::max(stretch.start[depth], stretch.end[depth]);
    };
    return std::ranges::all_of(stretches, isWire) ? Detail::Whole
           : needsGrading(stretches)              ? Detail::Graded
                                                  : Detail::Plates;
}

void shift(std::vector<Vec2>& vertices, Vec2 by) {
    for (Vec2& vertex : vertices) {
        vertex += by;
    }
}

/// Makes pieces of stretches, from left to right.
class PieceMaker {
public:
    PieceMaker(const beam::Context& context, beam::Align align, Detail detail)
        : context_(context), detail_(detail), rise_(align == beam::Align::Top      ? -0.5
                                                    : align == beam::Align::Bottom ? 0.5
                                                                                   : 0) {}

    const std::vector<NamedMaterial>& materials() const { return materials_; }

    void restart() {
        middle_ = 0;
        back_.reset();
    }

    Piece next(const Stretch& stretch) {
        Piece piece{stretch.from, stretch.to,
                    stretch.study().empty() ? named(stretch) : drawn(*stretch.segment)};
        Vec2 middles{middle_, middle_};
        if (stretch.isChannel()) {
            back_ = back_.value_or(middle_ - stretch.start[Size::Width] / 2);
            middles = {*back_ + stretch.start[Size::Width] / 2,
                       *back_ + stretch.end[Size::Width] / 2};
        } else {
            back_.reset();
        }
        shift(piece.pattern.start, {middles.x, 0});
        shift(piece.pattern.end, {middles.y, 0});
        middle_ = middles.y;
        return piece;
    }

private:
    int numberOf(const std::string& name, const Material& material) {
        const auto number =
            std::ranges::find(materials_, material, &NamedMaterial::material) - materials_.begin();
        if (number == std::ssize(materials_)) {
            materials_.push_back({name, material});
        }
        return static_cast<int>(number);
    }

    Pattern named(const Stretch& stretch) {
        const auto lift = [&](const Shape& shape) {
            return Vec2{0, rise_ * shape[facetsOf(shape.kind) > 0 ? Size::Diameter : Size::Height]};
        };
        Pattern pattern = shapePattern(stretch.start, stretch.end, detail_);
        shift(pattern.start, lift(stretch.start));
        shift(pattern.end, lift(stretch.end));
        const std::string& name = stretch.segment->material;
        const int material = numberOf(name, context_.materials.at(name));
        for (Tile& tile : pattern.tiles) {
            tile.region = material;
        }
        return pattern;
    }

    const Pattern& drawn(const beam::Segment& segment) {
        const std::pair key(segment.section->study, segment.material);
        if (const auto known = patterns_.find(key); known != patterns_.end()) {
            return known->second;
        }
        const beam::DrawnSection& section = context_.sections.at(key);
        std::vector<Polygon> polygons;
        std::vector<int> materials;
        for (const auto& [polygon, material] : section.regions) {
            polygons.push_back(polygon);
            materials.push_back(numberOf(text(key.first, ", region ", polygons.size()), material));
        }
        Pattern pattern;
        try {
            pattern = polygonPattern(polygons);
        } catch (const Error& error) {
            throw Error(text("in \"", key.first, "\", ", error.what()));
        }
        for (Tile& tile : pattern.tiles) {
            tile.region = materials[tile.region];
        }
        shift(pattern.start,
              Vec2{0, rise_ * (section.high.y - section.low.y)} - (section.low + section.high) / 2);
        pattern.end = pattern.start;
        return patterns_[key] = std::move(pattern);
    }

    const beam::Context& context_;
    Detail detail_;
    double rise_; ///< Of a section's middle, as a share of its height.
    double middle_ = 0;
    std::optional<double> back_;
    std::vector<NamedMaterial> materials_;
    std::map<std::pair<std::string, std::string>, Pattern> patterns_;
};

MassProperties massOf(const Piece& piece, const std::vector<NamedMaterial>& materials) {
    std::map<int, Polyhedron> parts;
    for (const Tile& tile : piece.pattern.tiles) {
        addPrism(parts[tile.region], piece, tile, piece.from, piece.to);
    }
    MassProperties sum;
    for (const auto& [material, part] : parts) {
        sum = sum + massProperties(part, materials[material].material.density);
    }
    return sum;
}

} // namespace

Body bodyOf(const beam::Beam& beam, const beam::Context& context, const Progress& progress) {
    Body body;
    const std::vector<Stretch> given = joined(stretchesOf(beam), 1e-12);
    std::vector<Stretch> stretches = given;
    if (given.size() > maxExactPieces) {
        closeSmallSteps(stretches);
        stretches = joined(stretches, smoothingTolerance);
    }
    if (stretches.size() > maxSlices) {
        throw Error(text("the solid is too large: its section changes ", stretches.size() - 1,
                         " times, and the limit is ", maxSlices, " slices"));
    }
    if (stretches.size() < given.size()) {
        body.warnings.push_back(
            text("the solid smooths small steps and kinks, so that the member's ", given.size(),
                 " lengths of section become ", stretches.size()));
    }
    blunt(stretches.front().start, stretches.front().end);
    blunt(stretches.back().end, stretches.back().start);

    PieceMaker maker(context, beam.align, detailFor(stretches));
    for (const Stretch& stretch : stretches) {
        body.mesh.pieces.push_back(maker.next(stretch));
        if (const int facets = facetsOf(stretch.start.kind);
            facets > 0 && stretch.study().empty()) {
            body.facets = body.facets == 0 ? facets : std::min(body.facets, facets);
        }
        advance(progress, 0.0);
    }
    maker.restart();
    for (const Stretch& stretch : given) {
        const Piece piece = maker.next(stretch);
        body.mass = body.mass + massOf(piece, maker.materials());
        advance(progress, stretch.to / given.back().to);
    }
    body.mesh.materials = maker.materials();
    return body;
}

} // namespace batten::solid
