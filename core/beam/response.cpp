#include "core/beam/response.h"

#include "core/beam/solver/tracing.h"

namespace batten::beam {

const std::vector<Reaction>& Response::reactions() const {
    return solution_->reactions;
}

double Response::compliance() const {
    return solution_->compliance();
}

bool Response::has(Field field) const {
    return solution_->has(field);
}

double Response::value(Field field, double x, Side side) const {
    return solution_->value(field, solution_->locate(x, side));
}

InternalForces Response::forcesAt(double x, Side side) const {
    return solution_->forces(solution_->locate(x, side));
}

Station Response::at(double x, Side side) const {
    const Spot spot = solution_->locate(x, side);
    Station station{x};
    for (const auto& field : fieldNames) {
        station[field.value] = solution_->value(field.value, spot);
    }
    return station;
}

Extremes Response::extremes(Field field, Range range) const {
    return extremesOf(*solution_, field, range);
}

std::vector<Vec2> Response::diagram(Field field, Range range, int columns) const {
    return diagramOf(*solution_, field, range, columns);
}

} // namespace batten::beam
