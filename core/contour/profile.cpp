#include "core/contour/profile.h"

namespace batten::contour {
namespace {

constexpr double samplesAlongCurve = 1000;
constexpr std::size_t manyPieces = 2000; ///< Beyond this, a piece needs few samples.

/// Simpson's rule, which is ample for a diagram.
double roughLength(const Bezier& piece, double from, double to) {
    const auto speed = [&piece](double s) { return norm(derivativeAt(piece, s)); };
    return (to - from) * (speed(from) + 4 * speed((from + to) / 2) + speed(to)) / 6;
}

void addCurvatures(const Contour& contour, const Result& result, Profile& profile,
                   const Progress& progress) {
    const std::size_t count = result.pieces.size();
    const double fewest = count > manyPieces ? 1 : 8;
    double distance = 0;
    double turning = 0;
    for (std::size_t i = 0; i < count; ++i) {
        if (i % manyPieces == 0) {
            advance(progress, static_cast<double>(i) / static_cast<double>(count));
        }
        const Bezier& piece = result.pieces[i];
        const double share = roughLength(piece, 0, 1) / result.length;
        const int intervals =
            static_cast<int>(std::max(fewest, std::min(share, 1.0) * samplesAlongCurve));
        profile.pieceStarts.push_back(distance);
        double previous = 0;
        const auto sample = [&](double s) {
            const double step = s > 0 ? roughLength(piece, previous, s) : 0;
            const Vec3 curvature = curvatureAt(piece, s);
            profile.distances.push_back(distance += step);
            profile.curvatures.push_back(contour.dimensions == 2 ? curvature.z : norm(curvature));
            turning += std::min(1.0, step * std::abs(profile.curvatures.back()));
            previous = s;
        };
        for (int k = 0; k <= intervals; ++k) {
            const double s = static_cast<double>(k) / intervals;
            if (i == result.sharpest.piece && previous < result.sharpest.s &&
                result.sharpest.s < s) {
                sample(result.sharpest.s);
            }
            sample(s);
        }
    }
    profile.pieceStarts.push_back(distance);
    profile.meanCurvature = distance > 0 ? turning / distance : 0;
}

void addDeviations(const Contour& contour, const Result& result, Profile& profile) {
    // Sampled distances by parameter serve a million points, where integrating for each would not.
    constexpr int steps = 8;
    std::vector<double> table;
    for (std::size_t piece = 0; piece < result.pieces.size(); ++piece) {
        for (int k = 0; k < steps; ++k) {
            table.push_back(profile.distanceTo(result, {piece, static_cast<double>(k) / steps}));
        }
    }
    table.push_back(profile.pieceStarts.back());

    std::vector<std::pair<double, double>> found;
    found.reserve(result.deviations.size());
    for (const Point& point : contour.points) {
        const std::size_t i = found.size();
        const Location where = locate(result, result.parameters[i]);
        const int k = std::min(static_cast<int>(where.s * steps), steps - 1);
        const std::size_t entry = where.piece * steps + k;
        const Bezier& piece = result.pieces[where.piece];
        const bool right =
            contour.dimensions == 2 &&
            cross(derivativeAt(piece, where.s), point.position - pointAt(piece, where.s)).z < 0;
        found.emplace_back(table[entry] + (table[entry + 1] - table[entry]) * (where.s * steps - k),
                           right ? -result.deviations[i] : result.deviations[i]);
    }
    std::sort(found.begin(), found.end());
    for (const auto& [distance, deviation] : found) {
        profile.pointDistances.push_back(distance);
        profile.deviations.push_back(deviation);
    }
}

} // namespace

double Profile::distanceTo(const Result& result, Location where) const {
    const double along = arcLength(part(result.pieces[where.piece], 0, where.s), 1e-6);
    return std::min(pieceStarts[where.piece] + along, pieceStarts[where.piece + 1]);
}

Location Profile::locationAt(const Result& result, double distance) const {
    const auto after = std::upper_bound(pieceStarts.begin() + 1, pieceStarts.end() - 1, distance);
    Location where{static_cast<std::size_t>(after - pieceStarts.begin() - 1), 0.5};
    for (int halving = 2; halving <= 20; ++halving) {
        where.s += std::ldexp(distanceTo(result, where) < distance ? 1 : -1, -halving);
    }
    return where;
}

Profile profileOf(const Contour& contour, const Result& result, const Progress& progress) {
    Profile profile;
    addCurvatures(contour, result, profile, progress);
    if (!result.deviations.empty()) {
        addDeviations(contour, result, profile);
    }
    return profile;
}

} // namespace batten::contour
