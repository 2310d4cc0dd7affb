#include "core/beam/modes/modes.h"

#include "core/base/text.h"
#include "core/beam/modes/lumping.h"
#include "core/beam/modes/spectrum.h"
#include "core/beam/solver/stability.h"
#include "core/beam/solver/tracing.h"

#include <algorithm>
#include <numbers>

namespace batten::beam {
namespace {

constexpr std::size_t mostElements = 60'000;
constexpr std::size_t mostElementsTimesModes = 1'000'000;
constexpr double largestError = 0.02;
constexpr double eigenvalueTolerance = 1e-11;

std::vector<double> placesOf(std::span<const PointMass> points) {
    std::vector<double> places;
    places.reserve(points.size());
    for (const PointMass& point : points) {
        places.push_back(point.x);
    }
    return places;
}

std::vector<double> nodeMasses(const Skeleton& skeleton, std::span<const PointMass> points) {
    std::vector<double> masses(skeleton.nodes.size());
    for (const PointMass& point : points) {
        masses[skeleton.nodeAt(point.x)] += point.mass;
    }
    return masses;
}

/// The member with all of its mass at nodes.
class LumpedModel {
public:
    LumpedModel(const Skeleton& base, std::span<const PointMass> points)
        : skeleton_(base.member, base.supports, base.hinges, placesOf(points)),
          joints_(skeleton_.joints(Direction::Bending)), masses_(nodeMasses(skeleton_, points)),
          flexibility_(skeleton_, Direction::Bending), spans_(flexibility_.spans(skeleton_)),
          spectrum_(joints_, spans_, masses_) {}

    const Spectrum& spectrum() const { return spectrum_; }

    /// A motion that meets neither stiffness nor mass has no frequency at all.
    void requireMassOnMechanisms() const {
        const Mechanisms massless = mechanismsOf(skeleton_, withInertia(-1));
        if (massless.count > 0) {
            throw Error("the member is a mechanism: " + massless.description, {massless.x});
        }
    }

    /// Inverse iteration, close to the eigenvalue. `twins` holds the nodal shapes of the earlier
    /// modes of nearly this frequency, from which this one must differ, and gains this one.
    Response shape(double shift, std::vector<std::vector<double>>& twins) const {
        const Chain chain(withInertia(shift), spans_);
        std::vector<double> deflections(masses_.size());
        for (std::size_t node = 0; node < deflections.size(); ++node) {
            const auto turn = static_cast<double>((node + 1) * (node + 2 + 7 * twins.size()));
            deflections[node] = std::fmod(turn * std::numbers::phi, 1) - 0.4;
        }
        std::vector<PointLoad> loads(masses_.size());
        for (int step = 0; step < 3; ++step) {
            if (step > 0) {
                const std::vector<NodeState> states = chain.solve(loads, {}, false);
                std::ranges::transform(states, deflections.begin(), &NodeState::deflection);
            }
            orthonormalise(deflections, twins);
            for (std::size_t node = 0; node < loads.size(); ++node) {
                loads[node].force = masses_[node] * deflections[node];
            }
        }
        twins.push_back(std::move(deflections));
        return Response(respond(chain, loads));
    }

private:
    /// At a frequency ω, a mass acts as a spring of stiffness −ω²m.
    std::vector<Joint> withInertia(double eigenvalue) const {
        std::vector<Joint> joints = joints_;
        for (std::size_t node = 0; node < joints.size(); ++node) {
            joints[node].deflection.spring -= eigenvalue * masses_[node];
        }
        return joints;
    }

    void orthonormalise(std::vector<double>& shape,
                        const std::vector<std::vector<double>>& others) const {
        const auto product = [&](const std::vector<double>& other) {
            double sum = 0;
            for (std::size_t node = 0; node < shape.size(); ++node) {
                sum += masses_[node] * shape[node] * other[node];
            }
            return sum;
        };
        for (const std::vector<double>& other : others) {
            const double share = product(other);
            for (std::size_t node = 0; node < shape.size(); ++node) {
                shape[node] -= share * other[node];
            }
        }
        const double size = std::sqrt(product(shape));
        for (double& value : shape) {
            value /= size;
        }
    }

    std::shared_ptr<Solution> respond(const Chain& chain, std::span<const PointLoad> loads) const {
        AppliedLoads applied = applyLoads(skeleton_, {}, {});
        DirectionLoads inertia{std::vector<State>(applied.pieces.size()),
                               std::vector<PointLoad>(applied.pieces.size())};
        for (std::size_t node = 0; node < loads.size(); ++node) {
            inertia.points[applied.nodePieces[node]] = loads[node];
        }
        DirectionSolution solved =
            solveDirection(skeleton_, flexibility_, chain, applied, std::move(inertia), false);
        // The chain counts the inertia at a support as part of its spring.
        for (std::size_t node = 0; node < loads.size(); ++node) {
            solved.nodeReactions[node].force -=
                (joints_[node].deflection.spring - chain.joints()[node].deflection.spring) *
                solved.states[applied.nodePieces[node]].deflection;
        }
        auto solution = std::make_shared<Solution>(skeleton_);
        solution->add(Direction::Bending, std::move(solved), skeleton_, joints_, false);
        solution->pieces = std::move(applied.pieces);
        solution->scale(1 / extremesOf(*solution, Field::Deflection, {}).largest().value);
        return solution;
    }

    Skeleton skeleton_;
    std::vector<Joint> joints_;
    std::vector<double> masses_;
    Flexibility flexibility_;
    std::vector<SpanFlexibility> spans_;
    Spectrum spectrum_;
};

/// A coarse model gives the highest frequency wanted, which says how fine the lumps must be.
std::vector<PointMass> lumpedMasses(const Skeleton& skeleton, Lumping& lumping,
                                    std::span<const PointMass> masses, int count, int rigid) {
    const auto allPoints = [&] {
        std::vector<PointMass> points = lumping.points();
        for (const PointMass& point : masses) {
            if (point.mass > 0) {
                points.push_back({point.x, point.mass});
            }
        }
        return points;
    };
    if (lumping.size() > 0) {
        lumping.refine(INFINITY, lumping.size() + 2 * std::size_t(count + 2));
        const LumpedModel coarse(skeleton, allPoints());
        coarse.requireMassOnMechanisms();
        const int highest = std::min(count, coarse.spectrum().size()) - 1;
        if (highest >= rigid) {
            const double eigenvalue = coarse.spectrum().eigenvalues(highest, highest, 0.1).front();
            lumping.refine(eigenvalue, std::min(mostElements, mostElementsTimesModes / count));
            if (lumping.frequencyError(eigenvalue) > largestError) {
                throw Error(text(
                    "the member has too many spans for ", count,
                    " accurate natural frequencies; ask for fewer modes, or use fewer supports"));
            }
        }
    }
    return allPoints();
}

} // namespace

std::vector<Mode> findModes(const Skeleton& skeleton, std::span<const PointMass> masses, int count,
                            const Progress& progress) {
    if (count < 0 || count > maxModes) {
        throw Error(text("the number of modes must be from 0 to ", maxModes, ", not ", count));
    }
    if (count == 0) {
        return {};
    }
    const std::vector<Joint> joints = skeleton.joints(Direction::Bending);
    requireStiffness(skeleton, joints, Direction::Bending);
    const int rigid = mechanismsOf(skeleton, joints).count;
    Lumping lumping(skeleton);
    const LumpedModel model(skeleton, lumpedMasses(skeleton, lumping, masses, count, rigid));
    const int available = model.spectrum().size();
    if (available == 0) {
        throw Error("natural frequencies need a mass that can move: give the segments a "
                    "mass_per_length or a section, or add a point mass away from the supports");
    }
    model.requireMassOnMechanisms();
    count = std::min(count, available);
    const std::vector<double> elastic =
        rigid < available
            ? model.spectrum().eigenvalues(rigid, std::max(rigid, count - 1), eigenvalueTolerance,
                                           stage(progress, 0, 0.5))
            : std::vector<double>{1};

    std::vector<Mode> modes;
    std::vector<std::vector<double>> twins;
    double previous = 0;
    for (int k = 0; k < count; ++k) {
        advance(progress, 0.5 + 0.5 * k / count);
        const double eigenvalue = k < rigid ? 0 : elastic[k - rigid];
        if (eigenvalue > previous * (1 + 1e-5)) {
            twins.clear();
        }
        // Just off the eigenvalue, so that repeated modes are amplified alike.
        const double shift = k < rigid ? -1e-9 * elastic.front() : eigenvalue * (1 - 1e-9);
        modes.push_back({std::sqrt(eigenvalue) / (2 * std::numbers::pi), model.shape(shift, twins),
                         lumping.frequencyError(eigenvalue)});
        previous = eigenvalue;
    }
    return modes;
}

} // namespace batten::beam
