#include "core/beam/modes/spectrum.h"

#include <algorithm>

namespace batten::beam {
namespace {

/// The dynamic stiffness K of all that lies to the left of a place, as (1, K, det K) times any
/// factor. Every step is linear in these five, an infinite stiffness is no special case, and each
/// change of sign in `scale` is a negative pivot: one more eigenvalue below the trial value.
struct LeftStiffness {
    double scale = 1;
    double vv = 0; ///< Deflection and slope.
    double vs = 0;
    double ss = 0;
    double determinant = 0;
    bool negative = false;
    int signChanges = 0;

    void note(double newScale) {
        scale = newScale;
        if (scale != 0 && (scale < 0) != negative) {
            negative = !negative;
            ++signChanges;
        }
    }

    void become(double newVv, double newSs, double newDeterminant) {
        vv = newVv;
        vs = 0;
        ss = newSs;
        determinant = newDeterminant;
    }

    void restrainDeflection(const Restraint& restraint, double inertia) {
        if (restraint.held()) {
            become(scale, 0, ss);
            scale = 0;
        } else {
            vv += (restraint.spring - inertia) * scale;
            determinant += (restraint.spring - inertia) * ss;
        }
    }

    void restrainSlope(const Restraint& restraint) {
        if (restraint.held()) {
            become(0, scale, vv);
            scale = 0;
        } else {
            ss += restraint.spring * scale;
            determinant += restraint.spring * vv;
        }
    }

    void releaseSlope() {
        note(ss);
        become(determinant, 0, 0);
    }

    void carry(double arm) {
        ss += arm * (arm * vv - 2 * vs);
        vs -= arm * vv;
    }

    void yield(double turning, double sliding) {
        note(scale + turning * ss);
        vv += turning * determinant;
        note(scale + sliding * vv);
        ss += sliding * determinant;
    }

    void normalise() {
        const double size = std::abs(scale) + std::abs(vv) + std::abs(ss) + std::abs(determinant);
        if (size > 0 && (size > 1e30 || size < 1e-30)) {
            for (double* part : {&scale, &vv, &vs, &ss, &determinant}) {
                *part /= size;
            }
        }
    }
};

} // namespace

Spectrum::Spectrum(std::span<const Joint> joints, std::span<const SpanFlexibility> spans,
                   std::span<const double> masses) {
    links_.reserve(joints.size());
    for (std::size_t node = 0; node < joints.size(); ++node) {
        Link link{joints[node], masses[node]};
        if (node < spans.size()) {
            const SpanFlexibility& f = spans[node];
            link.turning = f.start + 2 * f.mutual + f.end;
            link.before = f.length * (f.mutual + f.end) / link.turning;
            link.after = f.length * (f.mutual + f.start) / link.turning;
            const double spread = std::max(0.0, f.start * f.end - f.mutual * f.mutual);
            link.sliding = f.length * (f.length * spread / link.turning + f.shear);
        }
        links_.push_back(link);
        size_ += link.mass > 0 && !link.joint.deflection.held() ? 1 : 0;
    }
}

int Spectrum::countBelow(double eigenvalue) const {
    LeftStiffness stiffness;
    for (const Link& link : links_) {
        stiffness.restrainDeflection(link.joint.deflection, eigenvalue * link.mass);
        if (!link.joint.hinge) {
            stiffness.restrainSlope(link.joint.slope);
        } else if (&link != &links_.front() && &link != &links_.back()) {
            stiffness.releaseSlope();
        }
        stiffness.carry(link.before);
        stiffness.yield(link.turning, link.sliding);
        stiffness.carry(link.after);
        stiffness.normalise();
    }
    stiffness.note(stiffness.ss);
    stiffness.note(stiffness.determinant);
    return stiffness.signChanges;
}

std::vector<double> Spectrum::eigenvalues(int first, int last, double tolerance,
                                          const Progress& progress) const {
    constexpr double stride = 100;
    constexpr double farthest = 1e150;
    double low = 1e4;
    double high = low;
    while (countBelow(low) > first && low > 1 / farthest) {
        low /= stride;
    }
    while (countBelow(high) <= last && high < farthest) {
        high *= stride;
    }
    if (low <= 1 / farthest || high >= farthest) {
        throw Error("the natural frequencies are out of range; check the masses and stiffnesses");
    }
    const int count = last - first + 1;
    std::vector<double> lower(count, low);
    std::vector<double> upper(count, high);
    for (int k = 0; k < count; ++k) {
        while (upper[k] > lower[k] * (1 + tolerance)) {
            advance(progress, static_cast<double>(k) / count);
            const double trial = std::sqrt(lower[k] * upper[k]);
            const int below = countBelow(trial) - first;
            for (int other = k; other < count; ++other) {
                if (other < below) {
                    upper[other] = std::min(upper[other], trial);
                } else {
                    lower[other] = std::max(lower[other], trial);
                }
            }
        }
    }
    return upper;
}

} // namespace batten::beam
