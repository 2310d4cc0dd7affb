#pragma once

#include "core/beam/solver/cells.h"
#include "core/numerics/roots.h"

namespace batten::beam {

/// One direction on one piece: a cell with no point load inside it. Values are those just after its
/// start, and u runs from 0 to 1 along it.
struct State {
    std::array<double, 3> load{}; ///< For each unit of length, in powers of u.
    double shear = 0;
    double moment = 0;
    double slope = 0;
    double endSlope = 0; ///< Differs from the next piece's slope at a hinge.
    double deflection = 0;

    UnitPolynomial<4> shearCurve(double length) const {
        return {{shear, length * load[0], length * load[1] / 2, length * load[2] * (1.0 / 3)}};
    }
    UnitPolynomial<5> momentCurve(double length) const {
        const double square = length * length;
        return {{moment, shear * length, square * load[0] / 2, square * load[1] * (1.0 / 6),
                 square * load[2] * (1.0 / 12)}};
    }

    /// The same state on the piece's part from 0 to u.
    State upTo(double u) const {
        return {{load[0], load[1] * u, load[2] * u * u}, shear, moment, slope, 0, deflection};
    }
};

/// How a piece deforms.
struct Strain {
    double turn = 0;  ///< ∫M/EI dx
    double lever = 0; ///< ∫u·M/EI dx
    double slip = 0;  ///< ∫V/GAs dx

    void bend(const State& state, double length, const Moments& flexibility) {
        const auto moment = state.momentCurve(length).terms;
#pragma GCC unroll 5
        for (std::size_t k = 0; k < moment.size(); ++k) {
            turn += moment[k] * flexibility[k];
            lever += moment[k] * flexibility[k + 1];
        }
        turn *= length;
        lever *= length;
    }

    /// On a uniform piece.
    void bend(const State& state, double length, double flexibility) {
        const auto& q = state.load;
        const double square = length * length;
        const double rise = state.shear * length;
        turn = flexibility * length *
               (state.moment + rise / 2 +
                square * (q[0] * (1.0 / 6) + q[1] * (1.0 / 24) + q[2] * (1.0 / 60)));
        lever = flexibility * length *
                (state.moment / 2 + rise * (1.0 / 3) +
                 square * (q[0] / 8 + q[1] * (1.0 / 30) + q[2] * (1.0 / 72)));
    }

    void shear(const State& state, double length, const Moments& flexibility) {
        const auto force = state.shearCurve(length).terms;
        slip = length * (force[0] * flexibility[0] + force[1] * flexibility[1] +
                         force[2] * flexibility[2] + force[3] * flexibility[3]);
    }

    /// The deflection at the piece's end less that at its start.
    double rise(double startSlope, double length) const {
        return length * (startSlope + (turn - lever)) - slip;
    }
};

} // namespace batten::beam
