#include "core/solid/motion.h"

#include "core/numerics/parallel.h"

#include <algorithm>

namespace batten::solid {

Motions motionsAt(const FieldSolver& solver, const Field& field, const std::vector<double>& places,
                  const Progress& progress) {
    constexpr std::array parts{
        std::pair(Action::Vertical, &Motion::deflection), std::pair(Action::Turn, &Motion::twist),
        std::pair(Action::Axial, &Motion::axial), std::pair(Action::Lateral, &Motion::sideways)};
    Motions motions(field.unknowns.size(), std::vector<Motion>(places.size()));
    parallelFor(
        places.size(),
        [&](std::size_t place) {
            for (const auto& [action, part] : parts) {
                const auto works = solver.workOf(Load::at(action, places[place]), field);
                for (std::size_t i = 0; i < works.size(); ++i) {
                    motions[i][place].x = places[place];
                    motions[i][place].*part = works[i];
                }
            }
        },
        progress);
    return motions;
}

void dropNoise(std::vector<Motion>& motions, const std::vector<Motion>& whole, double size) {
    const double noise =
        2e-6 * std::max({largestOf(whole, &Motion::deflection), largestOf(whole, &Motion::axial),
                         size * largestOf(whole, &Motion::twist)});
    for (Motion& motion : motions) {
        for (double* length : {&motion.deflection, &motion.axial, &motion.sideways}) {
            *length = std::abs(*length) < noise ? 0 : *length;
        }
        motion.twist = size * std::abs(motion.twist) < noise ? 0 : motion.twist;
    }
}

std::vector<double> placesAlong(const Mesh& mesh, int count) {
    std::vector<double> places{0};
    for (const Slice& slice : mesh.slices) {
        const int parts = 1 + static_cast<int>(count * (slice.to - slice.from) / mesh.length());
        for (int part = 1; part <= parts; ++part) {
            places.push_back(std::lerp(slice.from, slice.to, static_cast<double>(part) / parts));
        }
    }
    return places;
}

double largestOf(const std::vector<Motion>& motions, double Motion::* part) {
    double largest = 0;
    for (const Motion& motion : motions) {
        largest = std::max(largest, std::abs(motion.*part));
    }
    return largest;
}

} // namespace batten::solid
