#pragma once

#include "core/base/progress.h"
#include "core/beam/response.h"

namespace batten::beam {

/// A natural bending mode.
struct Mode {
    double frequency = 0; ///< In Hz; 0 for a motion that nothing resists.
    Response shape;       ///< Scaled so that its largest deflection is +1.
    double error = 0;     ///< An estimate for the frequency, as a fraction of it.
};

struct CaseResult {
    std::string name;
    Response response;
};

struct Result {
    Member member;
    std::vector<CaseResult> cases; ///< The load cases, then the combinations.
    std::vector<Mode> modes;       ///< Lowest first; fewer than asked if the masses allow no more.
    Warnings warnings;
};

/// Throws Error, with the place, for a value out of range, a mechanism or an infinite result.
Result solve(const Beam& beam, const Context& context = {}, const Progress& progress = {});

class Structure;

/// A beam on its supports, which keeps the factorisation for any number of loadings. A direction
/// needs stiffness and support only once it is loaded. Use it from one thread at a time.
class Analysis {
public:
    /// Reads all but the load cases, and keeps no reference to its arguments. Throws Error.
    Analysis(const Beam& beam, const Context& context);

    const Member& member() const;

    /// Such as respond({.loads = {{LoadType::Force, x, 1}}}), or one of loadingsOf(beam). Throws
    /// Error.
    Response respond(const Loading& loading) const;

    /// Throws Error.
    std::vector<Mode> modes(int count, const Progress& progress = {}) const;

private:
    std::shared_ptr<Structure> structure_;
};

} // namespace batten::beam
