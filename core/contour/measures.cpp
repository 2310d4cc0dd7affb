#include "core/contour/measures.h"

namespace batten::contour {
namespace {

constexpr std::size_t piecesBetweenReports = 16'384;

/// r′ × r″ is a quadratic in s; these are its Bernstein coefficients.
std::array<Vec3, 3> turningOf(const Bezier& piece) {
    const auto& [p, q, r, s] = piece.points;
    return {18 * cross(q - p, r - q), 9 * cross(q - p, s - r), 18 * cross(r - q, s - r)};
}

/// Follows the curve, and notes each reversal of the last curvature that counted.
class InflectionWalk {
public:
    InflectionWalk(std::span<const Bezier> pieces, double straight)
        : pieces_(pieces), straight_(straight) {}

    void walk(std::size_t index) {
        const auto [a, b, c] = turningOf(pieces_[index]);
        if (dot(a, side_) > 0 && dot(b, side_) > 0 && dot(c, side_) > 0) {
            crossing_.reset();
            if (c.x != 0 || c.y != 0) {
                visit({index, 1});
            }
            return;
        }
        // The extreme of the quadratic finds a reversal that is too short for the even samples.
        constexpr int intervals = 8;
        const Vec3 bow = a - 2 * b + c;
        const double extreme = dot(a - b, bow) / dot(bow, bow);
        previous_ = 0;
        for (int i = 0; i <= intervals; ++i) {
            const double s = static_cast<double>(i) / intervals;
            if (extreme > previous_ && extreme < s) {
                visit({index, extreme});
            }
            visit({index, s});
        }
    }

    /// Passes a closed curve's start again, as far as the first place that counted.
    void close() {
        if (!first_) {
            return;
        }
        const Location first = *first_;
        previous_ = first.s;
        if (!crossing_) {
            crossing_ = Location{};
        }
        visit(first);
    }

    std::vector<Location> found;

private:
    void visit(Location where) {
        const Vec3 curvature = curvatureAt(pieces_[where.piece], where.s);
        const bool reversed = dot(curvature, side_) < 0;
        if (!reversed) {
            crossing_.reset();
        } else if (!crossing_) {
            crossing_ = {where.piece, zeroBefore(where)};
        }
        if (dot(curvature, curvature) >= straight_ * straight_) {
            if (reversed) {
                found.push_back(*crossing_);
            }
            crossing_.reset();
            side_ = curvature;
            first_ = first_.value_or(where);
        }
        previous_ = where.s;
    }

    /// The last place before `where` in its piece at which the curve turned to the old side.
    double zeroBefore(Location where) const {
        const auto [p, q, r] = turningOf(pieces_[where.piece]);
        const double c = dot(p, side_);
        const double b = dot(q, side_) - c;
        const double a = dot(r, side_) - c - 2 * b;
        const double root = std::sqrt(std::max(0.0, b * b - a * c));
        const double falling = b < 0 ? c / (root - b) : (-b - root) / a;
        return falling > previous_ ? std::min(falling, where.s) : previous_;
    }

    std::span<const Bezier> pieces_;
    double straight_;
    Vec3 side_;
    double previous_ = 0;
    std::optional<Location> crossing_;
    std::optional<Location> first_;
};

/// Whether a piece's curvature can exceed `level`, judged from its control points.
bool mayExceed(const Bezier& piece, double level) {
    const auto& [p, q, r, s] = piece.points;
    const Vec3 chord = s - p;
    const double slowest =
        3 * std::min({dot(q - p, chord), dot(r - q, chord), dot(s - r, chord)}) / norm(chord);
    const auto [a, b, c] = turningOf(piece);
    return !(std::sqrt(std::max({dot(a, a), dot(b, b), dot(c, c)})) <=
             level * slowest * slowest * slowest);
}

/// Samples the piece, then narrows in on the best sample.
double sharpestOn(const Bezier& piece) {
    constexpr int intervals = 16;
    double best = 0;
    double most = -1;
    const auto consider = [&](double s) {
        const Vec3 curvature = curvatureAt(piece, s);
        if (s >= 0 && s <= 1 && dot(curvature, curvature) > most) {
            most = dot(curvature, curvature);
            best = s;
        }
    };
    for (int i = 0; i <= intervals; ++i) {
        consider(static_cast<double>(i) / intervals);
    }
    for (int halving = 1; halving <= 16; ++halving) {
        const double centre = best;
        const double reach = 1.0 / (intervals << halving);
        consider(centre - reach);
        consider(centre + reach);
    }
    return best;
}

} // namespace

std::vector<Location> inflectionsOf(std::span<const Bezier> pieces, bool closed, double straight) {
    InflectionWalk walk(pieces, straight);
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        walk.walk(i);
    }
    if (closed) {
        walk.close();
    }
    return std::move(walk.found);
}

double lengthOf(std::span<const Bezier> pieces, const Progress& progress) {
    double length = 0;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (i % piecesBetweenReports == 0) {
            advance(progress, static_cast<double>(i) / static_cast<double>(pieces.size()));
        }
        length += arcLength(pieces[i]);
    }
    return length;
}

void measure(Result& result, bool closed, const Progress& progress) {
    const auto& pieces = result.pieces;
    result.length = lengthOf(pieces, stage(progress, 0, 0.6));
    result.inflections = inflectionsOf(pieces, closed, 1 / (straightRadius * result.length));
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (i % piecesBetweenReports == 0) {
            advance(progress,
                    0.8 + 0.2 * static_cast<double>(i) / static_cast<double>(pieces.size()));
        }
        if (mayExceed(pieces[i], result.maxCurvature)) {
            const double s = sharpestOn(pieces[i]);
            if (const double most = norm(curvatureAt(pieces[i], s)); most > result.maxCurvature) {
                result.maxCurvature = most;
                result.sharpest = {i, s};
            }
        }
    }
}

} // namespace batten::contour
