#pragma once

#include "core/base/progress.h"
#include "core/beam/solver/chain.h"

namespace batten::beam {

/// The eigenvalues ω² of a chain with masses at its nodes. They are found by counting those below a
/// trial value, so none is missed, however close or often repeated.
class Spectrum {
public:
    Spectrum(std::span<const Joint> joints, std::span<const SpanFlexibility> spans,
             std::span<const double> masses);

    /// One for each mass that is free to move.
    int size() const { return size_; }

    /// Eigenvalues `first` to `last`, counted from 0, to a relative tolerance. None may be zero.
    std::vector<double> eigenvalues(int first, int last, double tolerance,
                                    const Progress& progress = {}) const;

private:
    /// A node, and the span after it as rigid arms with a turning and a sliding spring between.
    struct Link {
        Joint joint;
        double mass = 0;
        double before = 0; ///< The arm to the span's elastic centre.
        double after = 0;
        double turning = 0; ///< Flexibilities.
        double sliding = 0;
    };

    int countBelow(double eigenvalue) const;

    std::vector<Link> links_;
    int size_ = 0;
};

} // namespace batten::beam
